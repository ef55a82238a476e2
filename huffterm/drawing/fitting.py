"""Choose the way of drawing a tree that suits the room there is."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from huffterm.coding.tree import Node, preorder
from huffterm.drawing.captions import Captions
from huffterm.drawing.sideways import Sideways
from huffterm.drawing.topdown import TopDown

Layout = TopDown | Sideways
SMALL_TREE = 400  # nodes; measuring a larger one on each keystroke is not worth the time
SPACINGS = ((7, False), (3, False), (2, False), (1, False), (1, True))  # gap, and stacked
VAST = 110  # columns from which the first spacing is tried


def is_small(roots: Sequence[Node]) -> bool:
    return next(islice(preorder(*roots), SMALL_TREE, None), None) is None


def fit(
    roots: Sequence[Node], captions: Captions, width: int, height: int, top_down: bool | None = None
) -> Layout:
    """Top-down and as roomy as fits; otherwise sideways. `top_down` overrides the choice."""
    if not is_small(roots):
        return TopDown(roots, captions, 1) if top_down else Sideways(roots, captions, tight=True)
    if top_down is not False:
        for gap, stacked in SPACINGS if width >= VAST else SPACINGS[1:]:
            layout = TopDown(roots, captions, gap, stacked)
            if layout.width <= width or layout.height > height:
                break
        if top_down or (layout.width <= width and layout.height <= height):
            return layout
    roomy = Sideways(roots, captions)
    return roomy if roomy.width <= width else Sideways(roots, captions, tight=True)
