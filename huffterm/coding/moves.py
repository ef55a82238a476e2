"""Moves made by hand, and their prices: swapping two nodes of a tree, and merging waiting ones.

A node's weight is paid once for each level above it. So swapping nodes of weights w and v, at
depths d and e, adds (w − v) × (e − d) to the total length. A merge adds the weight of the node that
it makes, since every symbol beneath that gets one more digit.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from heapq import heappop, heappush
from itertools import compress, repeat
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.huffman import Build, Script, in_digit_order
from huffterm.coding.numbers import Weight, simplest
from huffterm.coding.symbols import Codewords
from huffterm.coding.tree import Node, Tree


class Swap(NamedTuple):
    """Two nodes of a tree change places, each with all that is beneath it."""

    tree: Tree
    paths: tuple[str, str]

    @classmethod
    def between(cls, tree: Tree, first: str, second: str) -> Swap:
        """Return the swap of the nodes at these paths. Raises `HufftermError` if there is none."""
        if first.startswith(second) or second.startswith(first):
            raise HufftermError("one holds the other, and it cannot hang beneath itself")
        swap = cls(tree, (first, second))
        if all(node.spare for node in swap.nodes):
            raise HufftermError("both are free branches, so nothing would change")
        return swap

    @property
    def nodes(self) -> list[Node]:
        return [self.tree.trail(path)[-1] for path in self.paths]

    @property
    def levels(self) -> int:
        """Return how far the first node sinks, and so how far the second rises."""
        return len(self.paths[1]) - len(self.paths[0])

    @property
    def price(self) -> Weight:
        first, second = self.nodes
        return simplest((first.weight - second.weight) * self.levels)

    @property
    def code(self) -> Codewords:
        """Return the code after the swap."""
        first, second = self.paths
        return _moved(self.tree, {first: second, second: first})


class Lift(NamedTuple):
    """A node that is an only child takes the place of its parent."""

    tree: Tree
    path: str

    @property
    def node(self) -> Node:
        return self.tree.trail(self.path)[-1]

    @property
    def price(self) -> Weight:
        return -self.node.weight

    @property
    def code(self) -> Codewords:
        return _moved(self.tree, {self.path: self.path[:-1]})


def _moved(tree: Tree, moves: dict[str, str]) -> Codewords:
    """Return the code once the node at each path in `moves` has gone to its new path."""
    code, words = dict(tree.codewords), tree.codewords.values()
    for path, to in moves.items():
        beneath = map(str.startswith, words, repeat(path))
        for symbol, word in compress(tree.codewords.items(), beneath):
            code[symbol] = to + word[len(path) :]
    return code


class Merge(NamedTuple):
    """Some of the nodes that wait after `done` merges are joined, whatever they weigh."""

    build: Build
    done: int
    nodes: Sequence[Node]

    @property
    def weight(self) -> Weight:
        return simplest(sum(node.weight for node in self.nodes))

    @property
    def best_afterwards(self) -> Weight:
        """Return the least total length that can be reached once this merge is made."""
        others = [node.weight for node in self.build.queue(self.done) if node not in self.nodes]
        to_come = cost_of_merging([*others, self.weight], self.build.options.radix)
        return cost_so_far(self.build, self.done) + self.weight + to_come

    @property
    def script(self) -> Script:
        build = self.build
        children = in_digit_order(build.in_queue_order(self.nodes), build.options)
        return build.script([*(node.children for node in build.merges[: self.done]), children])


def cost_so_far(build: Build, done: int) -> Weight:
    return simplest(sum([node.weight for node in build.merges[:done]]))


def best_from(build: Build, done: int) -> Weight:
    """Return the total length if the algorithm takes over after `done` merges."""
    waiting = [node.weight for node in build.queue(done)]
    return cost_so_far(build, done) + cost_of_merging(waiting, build.options.radix)


def cost_of_merging(weights: Iterable[Weight], radix: int) -> Weight:
    """Return what Huffman's merges of nodes of these weights would add, without making a tree.

    Equal weights are counted together, so that thousands of them take only a few steps.
    """
    heap = sorted(Counter(weights).items())
    waiting = sum(count for _, count in heap)
    cost: Weight = 0
    taken: list[Weight] = []
    while waiting > 1:
        weight, count = heappop(heap)
        if not taken and count >= radix:
            merges, count = divmod(count, radix)
            parent = weight * radix
        else:
            taken.append(weight)
            merges, count, parent = len(taken) // radix, count - 1, sum(taken)
        if count:
            heappush(heap, (weight, count))
        if merges:
            heappush(heap, (parent, merges))
            cost, waiting, taken = cost + parent * merges, waiting - merges * (radix - 1), []
    return simplest(cost)
