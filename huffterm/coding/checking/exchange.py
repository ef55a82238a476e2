"""The exchange argument: why no tree is shorter than Huffman's.

From any tree, these steps lead to one that Huffman's algorithm builds, and none adds to the length.

1. A node with one child wastes a digit, so lift the child.
2. If the two lightest leaves are not siblings, swap them with a deepest pair of siblings. The
   lighter node goes down, so that never costs more.
3. Treat the two as one leaf from now on, which is Huffman's merge, and go back to 2.

A step is found from the tree alone, so the argument can be taken up after any move by hand. With a
radix above 2, a free branch counts as a leaf of weight 0.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from huffterm.coding.checking.replay import replay
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.moves import Lift, Swap
from huffterm.coding.numbers import Weight, simplest
from huffterm.coding.options import Options
from huffterm.coding.sizes import total_length
from huffterm.coding.symbols import Codewords, Weights
from huffterm.coding.tree import Node, Tree, paths, tree_of

MOST_SYMBOLS = 500  # for the whole argument, which has about as many steps, each with its own code


class Prune(NamedTuple):
    """The codewords of symbols that have no weight are dropped, which frees their branches."""

    tree: Tree
    weights: Weights
    price: Weight = 0

    @property
    def code(self) -> Codewords:
        return {s: word for s, word in self.tree.codewords.items() if s in self.weights}


class Exchange(NamedTuple):
    move: Prune | Lift | Swap  # in a swap, the first node is the light one that goes down
    lightest: Sequence[Node] = ()  # for a swap: the nodes that Huffman would join next
    merged: Sequence[Node] = ()  # and those that already stand as he would have joined them


def next_exchange(tree: Tree, weights: Weights, options: Options) -> Exchange | None:
    """Return the next step for a prefix-free `tree`, or None if it is a Huffman tree."""
    if len(tree.codewords) > len(weights):
        return Exchange(Prune(tree, weights))
    places = {node: path for path, node in paths(tree.root)}
    for node, path in reversed(places.items()):
        used = [child for child in node.children if not child.spare]
        if len(used) == 1 and (path or used[0].children):  # a lone symbol needs its one digit
            return Exchange(Lift(tree, places[used[0]]))
    run = replay(tree, weights, options)
    if not run.wrong_merges:
        return None
    done = run.wrong_merges[0].merge - 1
    leaves = run.build.queue(done)  # what has been merged rightly counts as one leaf
    light, heavy, lightest = _out_of_place(leaves, places, tree.radix)
    swap = Swap(tree, (places[light], places[heavy]))
    return Exchange(swap, lightest, [node for node in leaves if node.children])


def _out_of_place(
    leaves: list[Node], places: Mapping[Node, str], radix: int
) -> tuple[Node, Node, list[Node]]:
    """Return one of the lightest leaves, a deepest one to swap it with, and all the lightest.

    `leaves` are in order of weight. Of the deepest sets of siblings, the one is taken that needs
    the fewest swaps, so that each step brings that same set nearer.
    """
    depth = max(len(places[leaf]) for leaf in leaves)
    families = defaultdict(list)
    for leaf in leaves:
        if len(places[leaf]) == depth:
            families[places[leaf][:-1]].append(leaf)
    wanted = Counter(leaf.weight for leaf in leaves[:radix])

    def lacking(family: list[Node]) -> Counter[Weight]:
        return wanted - Counter(leaf.weight for leaf in family)

    family = min(families.values(), key=lambda family: lacking(family).total())
    lightest: list[Node] = []
    for leaf in [*family, *(leaf for leaf in leaves if leaf not in family)]:
        if wanted[leaf.weight]:
            wanted[leaf.weight] -= 1
            lightest.append(leaf)
    light = next(leaf for leaf in lightest if leaf not in family)
    return light, family[-1], sorted(lightest, key=leaves.index)


def tree_to_improve(exploration: Exploration) -> Tree:
    """Return the exploration's tree. Raises `HufftermError` if the argument cannot use it."""
    if exploration.tree is None or not exploration.weights:
        raise HufftermError("a tree can be improved only for some weights, or for a text")
    if problem := exploration.undecodable or exploration.weights_misfit:
        raise HufftermError(problem)
    return exploration.tree


def exchanges_of(exploration: Exploration) -> Iterator[tuple[Exchange, Weight]]:
    """Yield every step to a Huffman tree, each with the total length after it."""
    tree, weights = tree_to_improve(exploration), exploration.weights
    total = total_length(weights, tree.codewords)
    while step := next_exchange(tree, weights, exploration.options):
        if len(weights) > MOST_SYMBOLS:
            raise HufftermError(
                f"the steps are written for up to {MOST_SYMBOLS} symbols; drop --steps"
            )
        total = simplest(total + step.move.price)
        yield step, total
        tree = tree_of(step.move.code, weights, tree.radix)
