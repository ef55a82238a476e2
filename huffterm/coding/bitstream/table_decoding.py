"""Decoding by table, as zlib does: peek at k digits, and let them pick a row.

A codeword shorter than k fills every row that begins with it, and only its own length is consumed.
The first k digits of a longer one pick a row that points to a second table, for the rest.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from huffterm.coding.numbers import Weight
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import DIGITS, Node, Tree

WIDEST = 12  # digits


class LookupEntry(NamedTuple):
    length: int  # the digits to consume
    symbol: Symbol | None = None
    onward: LookupTable | None = None  # with neither, no codeword begins this way


@dataclass(frozen=True)
class LookupTable:
    """This is a decoder's lookup table, whose rows are worked out as they are asked for."""

    tree: Tree
    width: int
    prefix: str = ""  # the digits that lead to it from the first table

    def __len__(self) -> int:
        return int(self.tree.radix**self.width)

    def digits(self, row: int) -> str:
        radix = self.tree.radix
        return "".join(DIGITS[row // radix**place % radix] for place in reversed(range(self.width)))

    def entry(self, digits: str) -> LookupEntry:
        trail = self.tree.trail(self.prefix + digits)
        node, length = trail[-1], len(trail) - 1 - len(self.prefix)
        if not node.children:
            return LookupEntry(length, node.symbol)
        onward = LookupTable(self.tree, _height(node), self.prefix + digits)
        return LookupEntry(length, onward=onward)


class Lookup(NamedTuple):
    start: int
    table: LookupTable
    peeked: str  # past the end of the stream, zeros
    entry: LookupEntry

    @property
    def end(self) -> int:
        return self.start + self.entry.length


def lookups(first: LookupTable, digits: str, start: int = 0) -> Iterator[Lookup]:
    """Yield the lookups that read one codeword from `digits`, which stand at `start`."""
    table: LookupTable | None = first
    used = 0
    while table is not None and used < len(digits):
        peeked = digits[used : used + table.width].ljust(table.width, "0")
        entry = table.entry(peeked)
        yield Lookup(start + used, table, peeked, entry)
        table, used = entry.onward, used + entry.length


def lookups_for(first: LookupTable, words: Mapping[str, Weight]) -> Weight:
    """Return how many lookups it takes to read each of `words` as often as it occurs."""
    return sum(
        count if len(word) <= first.width else count * len(list(lookups(first, word)))
        for word, count in words.items()
    )


@lru_cache(maxsize=4096)
def _height(node: Node) -> int:
    """Return the number of digits that this table is indexed by.

    A further table is as wide as its longest codeword needs, within reason.
    """
    level, height = [node], 0
    while height < WIDEST and (level := [child for each in level for child in each.children]):
        height += 1
    return height
