"""The tree of a given code with thousands of symbols, quick enough to make on every key.

It is the very tree that `tree_of` makes, which is the function to read first. Once the codewords
are sorted, those beneath any node are in a row. A binary search divides that row among the node's
children, and running totals give its weight. So a `Node` is made only when somebody looks at it.
"""

from __future__ import annotations

from bisect import bisect_left
from functools import lru_cache
from itertools import accumulate, pairwise, repeat
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.checking.decodability import is_prefix_free
from huffterm.coding.huffman import MANY_SYMBOLS
from huffterm.coding.limits import MAX_NODES
from huffterm.coding.numbers import simplest
from huffterm.coding.symbols import Codewords, Symbol, Weights
from huffterm.coding.tree import DIGITS, Node, Tally, Tree


class SortedTree(Tree):
    """This is a tree that `tree_by_sorting` made, so its code is known to be prefix-free."""


def tree_by_sorting(codewords: Codewords, weights: Weights, radix: int) -> SortedTree | None:
    """Return the tree of a large prefix code, or None if the code is one for `tree_of`."""
    if len(codewords) < MANY_SYMBOLS:
        return None
    if (leaves := _left_to_right(tuple(codewords.values()))) is None:
        return None
    code = SortedCode(leaves, list(codewords), weights, radix)
    return SortedTree(SortedNode(code, "", range(len(codewords))), codewords)


class SortedWords(NamedTuple):
    order: list[int]  # where each was before it was sorted
    words: list[str]
    lengths: list[int]


@lru_cache(maxsize=1)  # a key in the text changes the weights, and leaves a given code alone
def _left_to_right(codewords: tuple[str, ...]) -> SortedWords | None:
    """Sort the codewords. Return None unless they are the leaves of a tree within the limit."""
    order = sorted(range(len(codewords)), key=codewords.__getitem__)
    words = [codewords[at] for at in order]
    lengths = list(map(len, words))
    fits = sum(lengths) < MAX_NODES and is_prefix_free(words)
    return SortedWords(order, words, lengths) if fits else None


class SortedCode:
    """This lists the leaves from left to right, which is the order of their codewords."""

    def __init__(
        self, leaves: SortedWords, symbols: list[Symbol], weights: Weights, radix: int
    ) -> None:
        self.digits, self.words, self.lengths = DIGITS[:radix], leaves.words, leaves.lengths
        self.symbols = [symbols[at] for at in leaves.order]
        self.weights = list(map(weights.get, self.symbols, repeat(0)))
        self.weight_before = list(accumulate(self.weights, initial=0))


class SortedNode(Node):
    """This is the node at `path`, above the leaves at `places` in a sorted code."""

    def __init__(self, code: SortedCode, path: str, places: range) -> None:
        self._code, self._path, self._places = code, path, places
        self.weight = simplest(code.weight_before[places.stop] - code.weight_before[places.start])
        is_leaf = places and code.words[places.start] == path
        self.symbol = code.symbols[places.start] if is_leaf else None

    @cached_property
    def children(self) -> tuple[Node, ...]:  # type: ignore[override]
        code, places = self._code, self._places
        if self.symbol is not None or not places:
            return ()
        paths = [self._path + digit for digit in code.digits]
        starts = [bisect_left(code.words, path, places.start, places.stop) for path in paths]
        rows = [range(*ends) for ends in pairwise([*starts, places.stop])]
        return tuple(map(SortedNode, repeat(code), paths, rows))

    def tally(self, most: int) -> Tally:
        """Count the symbols beneath it with no walk. Of two equal ones, the higher comes first."""
        code = self._code
        places = sorted(self._places, key=code.lengths.__getitem__)
        places.sort(key=code.weights.__getitem__, reverse=True)
        return Tally(len(places), [(code.symbols[at], code.weights[at]) for at in places[:most]])
