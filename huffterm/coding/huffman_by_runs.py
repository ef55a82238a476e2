"""Huffman's algorithm for thousands of symbols, quick enough to run on every key.

It makes the very merges of `huffman.py`, which is the file to read first. In a large alphabet most
symbols share their count with many others, so the queues can hold *runs* of equally heavy nodes.
A whole run is taken and paired off in one step (Moffat and Turpin, 1998).

The result is the order in which the nodes were taken. A node's *place* in that order is all that
is needed to know the tree: merge k joins the nodes at places 2k and 2k + 1, and the root is last.
So a `Node` is made only when somebody looks at it.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, repeat
from operator import not_
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.conventions import Conventions
from huffterm.coding.huffman import MANY_SYMBOLS, Build
from huffterm.coding.numbers import Weight
from huffterm.coding.symbols import Symbol, Weights, in_order
from huffterm.coding.tree import Node, Tally, Tree

MOST_RUNS = 2_000  # distinct weights; with more, a worked solution loses more than a key gains


def suits_runs(weights: Weights, options: Conventions) -> bool:
    """Say whether the code is binary, and its weights are many and mostly alike."""
    if options.radix != 2 or len(weights) < MANY_SYMBOLS:
        return False
    return len(set(weights.values())) < min(len(weights) // 4, MOST_RUNS)


class EqualRun(NamedTuple):
    """A run is some leaves, or some merged nodes, of one weight that were taken in a row."""

    place: int  # where its first node is in the taking order
    weight: Weight
    merged: bool
    merged_before: int  # how many merged nodes were taken before them


def _runs_of(symbols: Sequence[Symbol], weights: Weights) -> Iterator[tuple[Weight, int]]:
    """Yield each weight of these symbols, which are lightest first, and how many have it."""
    start = 0
    while start < len(symbols):
        weight = weights[symbols[start]]
        stop = bisect_right(symbols, weight, start, key=weights.__getitem__)
        yield weight, stop - start
        start = stop


class TakingOrder:
    """This lists the nodes of a binary tree of two or more leaves, in the order they were taken."""

    def __init__(self, weights: Weights, options: Conventions) -> None:
        self.weights, self.heavy_first = weights, options.zero == "heavy"
        self.leaves = sorted(in_order(weights, options.order), key=weights.__getitem__)
        self.symbols: list[Symbol | None] = []  # at each place; None stands for a merged node
        self.runs: list[EqualRun] = []
        self.leaf_runs: list[list[Symbol]] = []  # one for each weight
        self.alphabetical = options.order == "alpha"

        leaves = deque(_runs_of(self.leaves, weights))
        merged: deque[tuple[Weight, int]] = deque()
        favoured, others = (merged, leaves) if options.ties == "merged" else (leaves, merged)
        unpaired: Weight = 0  # the weight of a node that is still waiting for its sibling
        merged_taken = 0
        while leaves or merged:
            favour = not others or (favoured and favoured[0][0] <= others[0][0])
            queue = favoured if favour else others
            weight, count = queue.popleft()
            self.runs.append(EqualRun(len(self.symbols), weight, queue is merged, merged_taken))
            if queue is merged:
                self.symbols += [None] * count
                merged_taken += count
            else:
                first = len(self.symbols) - merged_taken
                self.leaf_runs.append(self.leaves[first : first + count])
                self.symbols += self.leaf_runs[-1]
            if unpaired:
                merged.append((unpaired + weight, 1))
                count -= 1
            if count > 1:
                merged.append((2 * weight, count // 2))
            unpaired = weight if count % 2 else 0
        self.places = [run.place for run in self.runs]

    def run_at(self, place: int) -> EqualRun:
        return self.runs[bisect_right(self.places, place) - 1]

    def merged_before(self, place: int) -> int:
        """Count the merged nodes taken before `place`. They are taken in the order made."""
        run = self.run_at(place)
        return run.merged_before + (place - run.place if run.merged else 0)

    def codewords(self) -> dict[Symbol, str]:
        """Read the codewords a level at a time. Each level was taken just before the one above."""
        codewords: dict[Symbol, str] = {}
        end, stems = len(self.symbols) - 1, [""]
        while stems:
            paths = [stem + digit for stem in stems for digit in "01"]
            level = self.symbols[end - len(paths) : end][:: -1 if self.heavy_first else 1]
            codewords.update(zip(filter(None, level), compress(paths, level), strict=True))
            end, stems = end - len(paths), list(compress(paths, map(not_, level)))
        return codewords


class PlacedNode(Node):
    """This is the node at `place` in a taking order. Its children are made when they are wanted."""

    def __init__(self, order: TakingOrder, place: int, weight: Weight | None = None) -> None:
        self._order, self.place, self.symbol = order, place, order.symbols[place]
        self.weight = order.run_at(place).weight if weight is None else weight
        if self.symbol is not None:
            self.children = ()

    @cached_property
    def children(self) -> tuple[Node, ...]:  # type: ignore[override]
        first = 2 * self._order.merged_before(self.place)
        places = (first + 1, first) if self._order.heavy_first else (first, first + 1)
        return tuple([PlacedNode(self._order, place) for place in places])

    def tally(self, most: int) -> Tally:
        """Count the symbols beneath it with no walk: on each level, they were taken in a row."""
        order, count, heaviest = self._order, 0, list[Symbol]()
        start, stop = self.place, self.place + 1
        while start < stop:
            first, last = order.merged_before(start), order.merged_before(stop)
            level = order.leaves[start - first : stop - last]
            count += len(level)
            heaviest += level[: -most - 1 : -1]
            start, stop = 2 * first, 2 * last
        return Tally(count, [(symbol, order.weights[symbol]) for symbol in heaviest[:most]])


@dataclass(frozen=True, eq=False, kw_only=True)
class TreeByRuns(Tree):
    """This tree knows its levels, so it need not measure every codeword."""

    levels: Mapping[int, Sequence[Symbol]]
    order: TakingOrder

    @property
    def heaviest_first(self) -> list[Symbol] | None:
        if not self.order.alphabetical:
            return None
        symbols: list[Symbol] = []
        for run in reversed(self.order.leaf_runs):
            symbols += run
        return symbols

    @cached_property
    def lengths(self) -> dict[Symbol, int]:
        lengths: dict[Symbol, int] = {}
        for length, symbols in self.levels.items():
            lengths.update(zip(symbols, repeat(length)))
        return lengths

    @cached_property
    def depth(self) -> int:
        return max(self.levels)

    def weight_by_length(self, weights: Weights) -> Mapping[int, Weight]:
        if weights is not self.order.weights:
            return super().weight_by_length(weights)
        by_length: defaultdict[int, Weight] = defaultdict(int)
        for length, symbols in self.levels.items():
            for weight, count in _runs_of(symbols, weights):
                by_length[length] += weight * count
        return by_length


class BuildByRuns(Build):
    """This gives the same tree and merges as `huffman` does for `weights`."""

    def __init__(self, weights: Weights, options: Conventions) -> None:
        self._order, self.options = TakingOrder(weights, options), options

    @cached_property
    def tree(self) -> Tree:
        root = PlacedNode(self._order, len(self._order.symbols) - 1)
        order = self._order
        return TreeByRuns(root, order.codewords(), padded=True, levels=self.levels(), order=order)

    def levels(self) -> Mapping[int, Sequence[Symbol]]:
        """Find the levels with no codewords. Each was taken just before the one above."""
        order, levels = self._order, dict[int, Sequence[Symbol]]()
        start, stop = len(order.symbols) - 1, len(order.symbols)
        while start < stop:
            first, last = order.merged_before(start), order.merged_before(stop)
            levels[len(levels)] = order.leaves[start - first : stop - last]
            start, stop = 2 * first, 2 * last
        return levels

    @cached_property
    def nodes(self) -> tuple[Node, ...]:  # type: ignore[override]
        """Make every node, from the root down. Those that have been looked at are kept."""
        order, side = self._order, -1 if self._order.heavy_first else 1
        weights: list[Weight] = []
        for run, end in zip(order.runs, [*order.places[1:], len(order.symbols)], strict=True):
            weights += [run.weight] * (end - run.place)
        merges, leaves, first = [self.tree.root], {}, len(weights) - 1
        for node in merges:  # the last merge is first, and each took the two before its elder's
            first -= 2
            if "children" not in vars(node):
                pair = (PlacedNode(order, at, weights[at]) for at in (first, first + 1)[::side])
                node.children = tuple(pair)
            for child in node.children[::-side]:
                if child.symbol is None:
                    merges.append(child)
                else:
                    leaves[child.symbol] = child
        symbols = in_order(order.weights, self.options.order)
        return (*map(leaves.__getitem__, symbols), *reversed(merges))
