"""Code trees, and the ways between a tree and its codewords.

A prefix code is a tree. Each symbol is a leaf, each edge is labelled with a digit, and a symbol's
codeword is the digits on the way down from the root. `read_codewords` goes from a tree to its code,
and `tree_of` goes back.

A tree can be thousands of levels deep, which is more than Python lets a function recurse. So each
walk here keeps its own list of the nodes that it has yet to visit.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import MAX_NODES
from huffterm.coding.numbers import Weight
from huffterm.coding.symbols import Codewords, Symbol, Weights

DIGITS = "0123456789"


class Tally(NamedTuple):
    """A tally counts the symbols in a subtree, and lists the heaviest few with their weights."""

    symbols: int
    heaviest: list[tuple[Symbol, Weight]]


@dataclass(slots=True, eq=False, repr=False)  # never changed; freezing would slow each keystroke
class Node:
    """Child `i` hangs from the edge labelled `i`. Nodes of equal weight are still distinct."""

    weight: Weight
    children: tuple[Node, ...] = ()
    symbol: Symbol | None = None

    @property
    def spare(self) -> bool:
        """Say whether this is a dummy leaf, or the end of a branch that no codeword uses."""
        return self.symbol is None and not self.children

    def tally(self, most: int) -> Tally:
        """Count the symbols at or beneath this node, and find the `most` heaviest of them."""
        nodes = [self]
        for node in nodes:
            nodes += node.children
        found = [(node.symbol, node.weight) for node in nodes if node.symbol is not None]
        return Tally(len(found), sorted(found, key=itemgetter(1), reverse=True)[:most])


def parent_of(children: list[Node]) -> Node:
    weight: Weight = 0
    for child in children:
        weight += child.weight
    return Node(weight, tuple(children))


def preorder(*roots: Node) -> Iterator[Node]:
    """Yield the nodes, with each parent before its children, and the 0-branch before the 1."""
    stack = list(reversed(roots))
    while stack:
        node = stack.pop()
        yield node
        if node.children:
            stack += node.children[::-1]


def symbols_under(node: Node) -> Iterator[Symbol]:
    return (each.symbol for each in preorder(node) if each.symbol is not None)


def name_of_node(node: Node) -> frozenset[Symbol]:
    """Return the symbols under a node, by which it can be found again in the next tree."""
    return frozenset(symbols_under(node))


def paths(root: Node) -> Iterator[tuple[str, Node]]:
    """Yield each node in preorder, after the digits on the way down to it."""
    stack = [("", root)]
    while stack:
        path, node = stack.pop()
        yield path, node
        for digit in range(len(node.children) - 1, -1, -1):
            stack.append((path + DIGITS[digit], node.children[digit]))


def path_to(node: Node, tree: Tree) -> str:
    return next(path for path, each in paths(tree.root) if each is node)


def read_codewords(root: Node) -> dict[Symbol, str]:
    """Return the codeword of each leaf. A symbol's codeword is the digits on the way down to it."""
    codewords: dict[Symbol, str] = {}
    digits = DIGITS[: len(root.children)]
    level, paths = list(root.children), list(digits)
    while level:  # a level at a time, since this runs on every keystroke
        forks, stems = [], []
        for node, path in zip(level, paths, strict=True):
            if node.children:
                forks.append(node.children)
                stems.append(path)
            elif node.symbol is not None:
                codewords[node.symbol] = path
        level = list(chain.from_iterable(forks))
        paths = [stem + digit for stem in stems for digit in digits]
    return codewords


@dataclass(frozen=True, eq=False)
class Tree:
    root: Node
    codewords: Codewords
    padded: bool = False  # whether its spare leaves are dummies that Huffman's algorithm added
    name: str = ""  # where a stream has several trees
    numbers: Mapping[Node, int] | None = None  # in an adaptive code, whose spare leaf is NYT
    partial: bool = False  # whether its spare leaves may stand for codewords that are not drawn

    @property
    def radix(self) -> int:
        return len(self.root.children) or 2  # NYT starts alone

    @cached_property
    def lengths(self) -> dict[Symbol, int]:
        return dict(zip(self.codewords, map(len, self.codewords.values()), strict=True))

    @cached_property
    def depth(self) -> int:
        return max(set(self.lengths.values()), default=0)

    @property
    def heaviest_first(self) -> list[Symbol] | None:
        """Return the symbols by weight and then by code point, if that needs no sorting."""
        return None

    def weight_by_length(self, weights: Weights) -> Mapping[int, Weight]:
        """Return how much of `weights` is sent with a codeword of each length."""
        return weight_by_length(weights, self.codewords)

    def trail(self, path: str) -> list[Node]:
        """Return the nodes from the root along `path`, for as far as the tree goes."""
        nodes = [self.root]
        for digit in map(int, path):
            if digit >= len(nodes[-1].children):
                break
            nodes.append(nodes[-1].children[digit])
        return nodes


def weight_by_length(weights: Weights, codewords: Codewords) -> Mapping[int, Weight]:
    by_length: defaultdict[int, Weight] = defaultdict(int)
    for symbol, weight in weights.items():
        by_length[len(codewords[symbol])] += weight
    return by_length


def tree_of(codewords: Codewords, weights: Weights, radix: int, padded: bool = False) -> Tree:
    """Return the tree that spells `codewords`, with a spare leaf on each unused branch.

    A codeword that begins another puts its symbol on an inner node.
    """
    branches: list[dict[str, int]] = [{}]
    symbols: dict[int, Symbol] = {}
    for symbol, codeword in codewords.items():
        at = 0
        for digit in codeword:
            at = branches[at].setdefault(digit, len(branches))
            if at == len(branches):
                branches.append({})
        symbols.setdefault(at, symbol)
        if len(branches) > MAX_NODES:
            raise HufftermError(f"code: its tree passes the limit of {MAX_NODES:,} nodes")

    nodes: dict[int, Node] = {}
    for at in reversed(range(len(branches))):  # children were numbered after their parents
        below = branches[at]
        digits = DIGITS[:radix] if below else ""
        children = tuple([nodes.pop(below[d]) if d in below else Node(0) for d in digits])
        own = weights.get(symbols[at], 0) if at in symbols else 0
        nodes[at] = Node(sum([child.weight for child in children], own), children, symbols.get(at))
    return Tree(nodes[0], codewords, padded)


def swapped(codewords: Codewords, path: str, radix: int) -> dict[Symbol, str]:
    """Return the code with the branches of the node at `path` in the opposite order."""
    at = len(path)
    return {
        symbol: f"{path}{radix - 1 - int(word[at])}{word[at + 1 :]}"
        if word.startswith(path) and len(word) > at
        else word
        for symbol, word in codewords.items()
    }
