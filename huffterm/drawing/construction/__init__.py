"""The making of a tree, a step at a time, for the Build view, the worked solution and slides.

Each kind of construction gives a `Frame` for any number of steps done, says what is `known` of a
codeword by then, and has each step `told` in words.
"""

from dataclasses import replace
from functools import lru_cache
from typing import assert_never

from huffterm.coding.exploration import Exploration
from huffterm.coding.methods.canonical import numbering
from huffterm.coding.methods.working import Assignments, Lengths, Merges, Splits
from huffterm.coding.tree import Tree, tree_of
from huffterm.drawing.captions import Captions
from huffterm.drawing.construction.assigning import Assigning
from huffterm.drawing.construction.frame import Frame
from huffterm.drawing.construction.merging import Merging
from huffterm.drawing.construction.splitting import Splitting
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.prices import price_in_full

__all__ = [
    "Assigning",
    "Construction",
    "Frame",
    "Merging",
    "Splitting",
    "construction",
    "from_lengths",
]

Construction = Merging | Splitting | Assigning


@lru_cache(maxsize=1)
def construction(exploration: Exploration, labels: Labels) -> Construction | None:
    """Return how the present tree comes about, if it has weights and is prefix-free."""
    tree, options, working = exploration.tree, exploration.options, exploration.working
    if tree is None:
        return None
    renumbered = "Its lengths then give the canonical codewords." if options.canonical else ""
    if options.canonical and isinstance(working, Splits | Assignments):
        tree = tree_of(working.code, exploration.weights, options.radix)
    match working:
        case Merges() if exploration.what_if:
            price = f"{price_in_full(exploration, labels)} {renumbered}".strip()
            return Merging(working.build, Captions(labels), price)
        case Merges():
            return Merging(working.build, Captions(labels), renumbered)
        case Splits() if len(working.code) > 1:
            return Splitting(working, tree, Captions(labels), renumbered)
        case Assignments():
            return Assigning(working, tree, Captions.of(tree, labels), renumbered)
        case Lengths() | Splits() | None:  # so the merges are worked out backwards, from the tree
            if not (exploration.verdict and exploration.verdict.replay):
                return None
            afterwards = working.rule if isinstance(working, Lengths) and working.limited else ""
            return Merging(exploration.verdict.replay.build, Captions.of(tree, labels), afterwards)
        case _:
            assert_never(working)


@lru_cache(maxsize=2)
def from_lengths(tree: Tree, labels: Labels, weighted: bool = True) -> Assigning | None:
    """Return how a canonical tree follows from its lengths; None if it is not canonical."""
    if (working := numbering(tree.codewords, tree.radix)) is None:
        return None
    captions = Captions.of(tree, labels)
    return Assigning(
        working, tree, replace(captions, weighted=weighted and captions.weighted), "", True
    )
