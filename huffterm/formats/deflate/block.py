"""A block and its codes: what the fast pass learns, and the slow walk needs to start anywhere."""

from __future__ import annotations

import weakref
import zlib
from array import array
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

from huffterm.coding.tree import Tree
from huffterm.formats.deflate.alphabets import CODE_LENGTH, Alphabet
from huffterm.formats.parsing.codes import code_tree
from huffterm.formats.parsing.findings import DecodedStream

PAGE_SYMBOLS = 256  # literals and copies, or stored bytes, from one checkpoint to the next

_recent_trees: deque[Tree] = deque(maxlen=24)


class BlockCode:
    """A code holds the length of each symbol's codeword, or 0, and how often each was used.

    A file may hold thousands of codes, so a tree is built only when it is asked for. It stays the
    same object for as long as it is recent, or anything else holds it.
    """

    __slots__ = ("_tree", "_uses", "alphabet", "lengths")

    def __init__(self, alphabet: Alphabet, lengths: bytes) -> None:
        self.alphabet, self.lengths = alphabet, lengths
        self._uses = b""  # a count for each symbol, packed, since most are small or zero
        self._tree: weakref.ref[Tree] | None = None

    def weigh(self, counts: Sequence[int]) -> None:
        """Record how often each symbol of the alphabet was used."""
        self._uses, self._tree = zlib.compress(array("I", counts), 1, -9), None

    def tree(self) -> Tree:
        """Return the tree of this code. There must be at least one codeword."""
        tree = self._tree() if self._tree else None
        if tree is None:
            name, symbols, _ = self.alphabet
            counts = array("I", self._uses and zlib.decompress(self._uses, -9))
            uses = {symbol: count for symbol, count in zip(symbols, counts, strict=False) if count}
            tree = code_tree(name, zip(symbols, self.lengths, strict=False), uses)
            self._tree = weakref.ref(tree)
            _recent_trees.append(tree)
        return tree

    def flaw(self) -> str:
        """Say why these lengths make no code that DEFLATE allows, if they do not.

        A codeword of n bits takes up 1/2^n of the tree, and together they must just fill it. As
        zlib does, we let the two main codes off if they have one 1-bit codeword, or none at all.
        """
        name, _, limit = self.alphabet
        whole = 1 << limit
        taken = sum([whole >> length for length in self.lengths if length])
        if taken > whole:
            return f"the lengths of the {name} ask for more codewords than a tree has room for"
        if taken < whole and (self.alphabet is CODE_LENGTH or max(self.lengths) > 1):
            return f"the lengths of the {name} leave part of its tree unused"
        return ""


@dataclass(slots=True)
class DeflateBlock:
    """A block is filled in as its header is read."""

    stream: DecodedStream
    number: int  # from 1
    last: bool = False
    type: str = ""  # "stored", "fixed" or "dynamic"
    size: int = 0  # the bytes in a stored block
    spelling: BlockCode | None = None  # the code-length code of a dynamic block
    codes: tuple[BlockCode, BlockCode] | None = None  # for literals and lengths, and for distances
