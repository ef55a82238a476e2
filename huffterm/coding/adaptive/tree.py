"""The tree that changes with each symbol."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass, field
from operator import neg

from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree, read_codewords


@dataclass
class GrowingTree:
    """This tree keeps its nodes in a list, from the highest number down.

    A *place* is an index in that list. So the root is at place 0, and NYT ("not yet transmitted")
    at the last. Siblings stand side by side, the 1-branch first, and weights never rise along the
    list. That is called the sibling property.
    """

    weights: list[int] = field(default_factory=lambda: [0])
    parents: list[int] = field(default_factory=lambda: [0])
    # A leaf's symbol, the place of an internal node's first child, or None for NYT.
    contents: list[Symbol | int | None] = field(default_factory=lambda: [None])
    leaves: dict[Symbol, int] = field(default_factory=dict)  # in order of first appearance

    def copy(self) -> GrowingTree:
        return GrowingTree(self.weights[:], self.parents[:], self.contents[:], dict(self.leaves))

    @property
    def nyt(self) -> int:
        """Return NYT's place."""
        return len(self.weights) - 1

    def is_leaf(self, place: int) -> bool:
        return not isinstance(self.contents[place], int)

    def codeword(self, place: int) -> str:
        """Read a codeword from the node up to the root. A 1-branch is always at an odd place."""
        digits = ""
        while place:
            digits = ("1" if place % 2 else "0") + digits
            place = self.parents[place]
        return digits

    def leader(self, place: int) -> int:
        """Return the highest-numbered node that weighs the same as the one at `place`."""
        return bisect_left(self.weights, -self.weights[place], 0, place, key=neg)

    def grow(self, symbol: Symbol) -> int:
        """Give NYT two weightless children, `symbol` and a new NYT. Return the symbol's place."""
        parent = self.nyt
        self.contents[parent] = self.leaves[symbol] = parent + 1
        self.contents += [symbol, None]
        self.weights += [0, 0]
        self.parents += [parent, parent]
        return parent + 1

    def swap(self, first: int, second: int) -> None:
        """Make two nodes trade places and numbers.

        Their descendants go along, and keep their own.
        """
        weights, contents = self.weights, self.contents
        weights[first], weights[second] = weights[second], weights[first]
        contents[first], contents[second] = contents[second], contents[first]
        for place in (first, second):
            content = contents[place]
            if isinstance(content, int):
                self.parents[content] = self.parents[content + 1] = place
            elif content is not None:
                self.leaves[content] = place

    def picture(self, top: int) -> Tree:
        """Return the tree as it stands now, for drawing, with the root numbered `top`."""
        nodes: dict[int, Node] = {}
        for place in reversed(range(len(self.weights))):
            weight, content = self.weights[place], self.contents[place]
            if isinstance(content, int):
                nodes[place] = Node(weight, (nodes[content + 1], nodes[content]))
            else:
                nodes[place] = Node(weight, (), content)
        numbers = {node: top - place for place, node in nodes.items()}
        return Tree(nodes[0], read_codewords(nodes[0]), numbers=numbers)
