"""The adaptive code of Faller, Gallager and Knuth (FGK)."""

from collections.abc import Iterator

from huffterm.coding.adaptive.tree import GrowingTree
from huffterm.coding.adaptive.updates import Move, leaf_for
from huffterm.coding.methods.method import AdaptiveMethod
from huffterm.coding.symbols import Symbol


def fgk(tree: GrowingTree, symbol: Symbol) -> Iterator[Move]:
    """Update the tree, going from the symbol's leaf up to the root.

    Each node is swapped with the highest-numbered one of its weight, and then gains 1.
    """
    place = yield from leaf_for(tree, symbol)
    while True:
        leader = tree.leader(place)
        if place and leader == tree.parents[place]:
            yield "stay", place, leader
        elif leader != place:
            tree.swap(place, leader)
            yield "swap", leader, place
            place = leader
        tree.weights[place] += 1
        yield "add", place, place
        if place == 0:
            return
        place = tree.parents[place]


FGK = AdaptiveMethod(
    name="fgk",
    title="FGK",
    summary="is adaptive",
    rule="From the symbol's leaf up to the root, swap each node with the highest-numbered node "
    "of equal weight, unless that is its parent, and then add 1 to its weight (FGK).",
    update=fgk,
)
