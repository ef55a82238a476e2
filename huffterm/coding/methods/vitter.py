"""Vitter's adaptive code, which keeps its tree shallower than FGK does."""

from collections.abc import Generator, Iterator

from huffterm.coding.adaptive.tree import GrowingTree
from huffterm.coding.adaptive.updates import Move, leaf_for
from huffterm.coding.methods.method import AdaptiveMethod
from huffterm.coding.symbols import Symbol


def vitter(tree: GrowingTree, symbol: Symbol) -> Iterator[Move]:
    """Update as FGK does, but keep leaves numbered below internal nodes of their weight."""
    place = yield from leaf_for(tree, symbol)
    leader = tree.leader(place)
    while not tree.is_leaf(leader):
        leader += 1
    if leader != place:
        tree.swap(place, leader)
        yield "swap leaf", leader, place
        place = leader

    # NYT's sibling weighs the same as its parent, which it must not slide past.
    put_aside = place == tree.nyt - 1
    if put_aside:
        yield "put aside", place, tree.parents[place]
        place = tree.parents[place]
    while place:
        place = yield from _slide_and_increment(tree, place)
    tree.weights[0] += 1
    yield "add", 0, 0
    if put_aside:
        yield from _slide_and_increment(tree, tree.leaves[symbol])


def _slide_and_increment(tree: GrowingTree, place: int) -> Generator[Move, None, int]:
    """Slide a node up past its neighbours, add 1 to its weight, and return where to go on.

    A leaf passes the internal nodes of its own weight, and the update goes on at its new parent. An
    internal node passes the leaves that weigh 1 more, and it goes on at the former parent.
    """
    leaf, former_parent = tree.is_leaf(place), tree.parents[place]
    passed = tree.weights[place] if leaf else tree.weights[place] + 1
    while tree.weights[place - 1] == passed and tree.is_leaf(place - 1) != leaf:
        tree.swap(place, place - 1)
        place -= 1
        yield "slide", place, place + 1
    tree.weights[place] += 1
    yield "add", place, place
    return tree.parents[place] if leaf else former_parent


VITTER = AdaptiveMethod(
    name="vitter",
    title="Vitter",
    summary="is adaptive, with a shallower tree",
    rule="Swap the symbol's leaf with the highest-numbered leaf of equal weight. Then, up to "
    "the root, slide each node and add 1 to its weight: a leaf passes the internal nodes of its "
    "own weight, and an internal node passes the leaves that weigh 1 more (Vitter).",
    update=vitter,
)
