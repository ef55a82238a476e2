"""Huffman's algorithm, which builds the shortest prefix code for a set of weights.

Each symbol starts as a leaf. The two lightest nodes are merged under a new node that weighs their
sum, and this is repeated until one node is left, which is the root. A symbol's codeword is the
path from the root to its leaf. (With a radix above 2, that many nodes are merged at a time.)

The algorithm leaves open which of two equal nodes to take, and which branch gets 0. `Conventions`
settles both, so the same weights always give the same code. A user may also dictate the first
merges, with a *script*. `Build` keeps the nodes in the order that they were made, so that the
merges can be shown one by one.
"""

from __future__ import annotations

from bisect import bisect_left, insort
from collections import defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from operator import attrgetter

from huffterm.coding.caching import cached_property
from huffterm.coding.conventions import Conventions
from huffterm.coding.numbers import Weight
from huffterm.coding.symbols import Symbol, Weights, in_order
from huffterm.coding.tree import Node, Tree, parent_of, read_codewords, tree_of

# Merges to make before the conventions take over: for each, the numbers of its children, in
# digit order. Nodes are numbered as they come into being, leaves first.
Script = tuple[tuple[int, ...], ...]
Priority = tuple[Weight, bool, int]


def huffman(weights: Weights, options: Conventions, script: Script = ()) -> Build:
    """Merge the lightest nodes until one is left. `weights` are positive, and not empty."""
    queue = _Queue(weights, options, script)
    while len(queue) > 1:
        lightest = [queue.take_lightest() for _ in range(options.radix)]
        queue.add(parent_of(in_digit_order(lightest, options)))
    return Build(tuple(queue.every_node), options)


class _Queue:
    """The queue holds the nodes that are waiting to be merged.

    It needs no heap: the lightest node is always the first of the sorted leaves, or the first of
    the merged nodes (van Leeuwen, 1976). The algorithm's own merges never get lighter, so each
    joins the back of its line. Only a heavy merge in a script has to be overtaken.
    """

    def __init__(self, weights: Weights, options: Conventions, script: Script) -> None:
        nodes = [Node(0) for _ in range(dummies(len(weights), options.radix))]
        nodes += [Node(weights[symbol], (), symbol) for symbol in in_order(weights, options.order)]
        for numbers in script:
            nodes.append(parent_of([nodes[number] for number in numbers]))
        used = {nodes[number] for numbers in script for number in numbers}
        waiting = sorted([node for node in nodes if node not in used], key=attrgetter("weight"))
        leaves = deque([node for node in waiting if not node.children])
        self._merged = merged = deque([node for node in waiting if node.children])
        # In a tie, the favoured kind of node goes first.
        self._kinds = (merged, leaves) if options.ties == "merged" else (leaves, merged)
        self.every_node = nodes

    def __len__(self) -> int:
        return len(self._kinds[0]) + len(self._kinds[1])

    def take_lightest(self) -> Node:
        favoured, others = self._kinds
        if not others or (favoured and favoured[0].weight <= others[0].weight):
            return favoured.popleft()
        return others.popleft()

    def add(self, parent: Node) -> None:
        if self._merged and parent.weight < self._merged[-1].weight:
            insort(self._merged, parent, key=attrgetter("weight"))
        else:
            self._merged.append(parent)
        self.every_node.append(parent)


def priority(node: Node, number: int, options: Conventions) -> Priority:
    """Return a key that sorts the queue: by weight, then by the favoured kind, then by age."""
    return node.weight, bool(node.children) != (options.ties == "merged"), number


def in_digit_order(taken: list[Node], options: Conventions) -> list[Node]:
    return taken if options.zero == "light" else taken[::-1]


def dummies(symbols: int, radix: int) -> int:
    """Return the number of dummy leaves.

    Each merge shortens the queue by radix - 1, so weightless leaves make it come out at 1.
    """
    return (1 - symbols) % (radix - 1)


MANY_SYMBOLS = 500  # from here on, there are quicker ways to make a tree


class Build:
    """A build is a tree, together with the order in which it was put together."""

    def __init__(self, nodes: tuple[Node, ...], options: Conventions) -> None:
        self.nodes, self.options = nodes, options

    @cached_property
    def merges(self) -> list[Node]:
        return [node for node in self.nodes if node.children]

    def levels(self) -> Mapping[int, Sequence[Symbol]]:
        """Return the symbols for each length of codeword."""
        levels = defaultdict(list)
        for symbol, codeword in self.tree.codewords.items():
            levels[len(codeword)].append(symbol)
        return levels

    @cached_property
    def tree(self) -> Tree:
        root = self.nodes[-1]
        if root.symbol is not None:
            # An empty codeword could not be counted by a decoder, so a lone symbol gets "0".
            return tree_of({root.symbol: "0"}, {root.symbol: root.weight}, self.options.radix)
        return Tree(root, read_codewords(root), padded=True)

    @cached_property
    def _numbers(self) -> dict[Node, int]:
        return {node: number for number, node in enumerate(self.nodes)}

    @cached_property
    def _lifetimes(self) -> list[tuple[int, int, Node]]:
        """Return each node in queue order, after the first and last merge that it waits through."""
        made = {node: done for done, node in enumerate(self.merges, 1)}
        taken = {child: done for done, node in enumerate(self.merges) for child in node.children}
        return [
            (made.get(node, 0), taken.get(node, len(self.merges)), node)
            for node in self.in_queue_order(self.nodes)
        ]

    def merge_number(self, node: Node) -> int:
        """Return the number of the merge that makes `node`, counting from 1."""
        return self._numbers[node] - (len(self.nodes) - len(self.merges)) + 1

    def in_queue_order(self, nodes: Iterable[Node]) -> list[Node]:
        return sorted(nodes, key=lambda node: priority(node, self._numbers[node], self.options))

    def queue(self, done: int) -> list[Node]:
        """Return the forest after `done` merges, next to be taken first."""
        return [node for first, last, node in self._lifetimes if first <= done <= last]

    def wrong_merges(self, among: int) -> list[int]:
        """Return the numbers of those of the first merges that pass over a lighter node."""
        waiting = sorted([node.weight for node in self.nodes if not node.children])
        wrong = []
        for number, parent in enumerate(self.merges[:among], 1):
            taken = sorted([child.weight for child in parent.children])
            if taken != waiting[: len(taken)]:
                wrong.append(number)
            for weight in taken:
                del waiting[bisect_left(waiting, weight)]
            insort(waiting, parent.weight)
        return wrong

    def script(self, groups: Iterable[Iterable[Node]]) -> Script:
        return tuple(tuple(self._numbers[node] for node in group) for group in groups)
