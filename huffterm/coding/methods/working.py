"""A code together with how it was made, which the Build view and the worked solution explain.

A method returns whichever of these four kinds is true of it.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from huffterm.coding.huffman import Build
from huffterm.coding.symbols import Codewords, Symbol


class Merges(NamedTuple):
    """The code was made from the leaves up, by joining nodes."""

    build: Build

    @property
    def code(self) -> Codewords:
        return self.build.tree.codewords


class Splits(NamedTuple):
    """The code was made from the root down, by cutting groups of symbols."""

    code: Codewords
    rule: str  # the method in a sentence or two
    pseudocode: Sequence[str]  # five short lines: the start, the loop, two for a step, the end
    aside: str  # anything that a student should know before starting; may be empty


class Assignments(NamedTuple):
    """The code was made one whole codeword at a time, in the order of `code`."""

    code: Codewords
    rule: str
    pseudocode: Sequence[str]
    aside: str
    reason: Callable[[Symbol, str], str]  # words on why a symbol, with its label, gets its codeword
    headings: Sequence[str]  # the working's columns, between the symbol and its codeword
    cells: Callable[[Symbol], Sequence[str]]


class Lengths(NamedTuple):
    """Every length was chosen at once. The Build view shows the merges that give the same tree."""

    code: Codewords
    rule: str
    limited: bool  # whether these are the nearest to Huffman's lengths that a limit allows


Working = Merges | Splits | Assignments | Lengths
