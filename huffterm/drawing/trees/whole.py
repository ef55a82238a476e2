"""Choose the way of drawing a whole tree that suits the room there is."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from itertools import islice

from huffterm.coding.tree import Node, preorder
from huffterm.drawing.captions import Captions
from huffterm.drawing.scene import Scene
from huffterm.drawing.trees.fold import Fold
from huffterm.drawing.trees.sideways import Sideways
from huffterm.drawing.trees.spacing import LONGEST_DROP, WIDTHS, Spacing, spacing_for_rows
from huffterm.drawing.trees.topdown import TopDown

WholeLayout = TopDown | Sideways
SMALL_TREE = 400  # nodes; measuring a larger one on each keystroke is not worth the time
USUAL_GAP = 3


def is_small(roots: Sequence[Node]) -> bool:
    return next(islice(preorder(*roots), SMALL_TREE, None), None) is None


def fit(
    roots: Sequence[Node],
    captions: Captions,
    width: int,
    height: int,
    top_down: bool | None = None,
    on_a_page: bool = False,
) -> WholeLayout:
    """Lay out the whole forest with all its weights: top-down if that fits, or else sideways.

    `top_down` overrides the choice. The result may still be larger than `width` by `height`.
    """
    if not is_small(roots):
        if top_down:
            return TopDown(Fold(roots), captions, Spacing(1))
        return Sideways(roots, captions, tight=True)
    if top_down is not False:
        fold, spacings = Fold(roots), [Spacing(gap, lines=not on_a_page) for gap in (3, 2, 1)]
        # No colour ties a weight to the symbol above it, so it is set small, which ASCII cannot do.
        if on_a_page and captions.weighted and not (captions.numbers or captions.labels.ascii):
            spacings.append(spacings[-1]._replace(stacked=True))
        layout = TopDown(fold, captions, spacings.pop())
        if layout.width <= width:  # or else no roomier one is worth trying
            roomier = (TopDown(fold, captions, spacing) for spacing in spacings)
            layout = next((each for each in roomier if each.width <= width), layout)
        if top_down or (layout.width <= width and layout.height <= height):
            return layout
    return sideways(roots, captions, width)


def sideways(roots: Sequence[Node], captions: Captions, width: int) -> Sideways:
    roomy = Sideways(roots, captions)
    return roomy if roomy.width <= width else Sideways(roots, captions, tight=True)


def roomiest_top_down(
    scene: Scene, width: int, height: int, held: Spacing | None = None
) -> TopDown | None:
    """Return the whole scene in the roomiest style that fits a pane, or None if none does.

    No style is taken that is roomier than `held`. That one is tried first, and most often fits.
    """
    # The depth is that of the finished tree, so that edges keep their length while it is built.
    down = spacing_for_rows(scene.tree.depth, scene.tree.radix == 2, height)
    if len(scene.roots) > 1:
        down = down._replace(drops_end=None)
    widths = WIDTHS
    if held:
        down, widths = down.no_taller_than(held), WIDTHS[WIDTHS.index((held.gap, held.weights)) :]
    spacings = [
        down.across(gap, weights)
        for gap, weights in widths
        # Gaps stay in proportion to the edges, or a shallow pane would get a flat, thin tree.
        if gap <= USUAL_GAP + 4 * down.drop and (weights == "all" or scene.can_spare_weights)
    ]
    fold = Fold(scene.roots)

    @cache
    def layout(number: int) -> TopDown:
        return TopDown(fold, scene.captions, spacings[number], scene.in_full)

    def is_narrow_enough(number: int) -> bool:
        room = width if spacings[number].gap <= USUAL_GAP else width * 9 // 10
        return layout(number).width <= room

    first = 0
    if not (held and spacings and is_narrow_enough(0)):
        first = bisect_left(range(len(spacings)), True, key=is_narrow_enough)
    return layout(first) if first < len(spacings) and layout(first).height <= height else None


def stretch(layout: TopDown, height: int) -> TopDown:
    """Return `layout` with the spare rows shared among its edges, the upper ones first."""
    spacing, spare = layout.spacing, height - layout.height
    levels = layout.depth if spacing.drops_end is None else min(layout.depth, spacing.drops_end)
    if spare <= 0 or not levels:
        return layout
    each, longer = divmod(spare, levels)
    if spacing.drop + each >= LONGEST_DROP:
        each, longer = LONGEST_DROP - spacing.drop, 0
    return layout.respaced(spacing._replace(drop=spacing.drop + each, longer=longer))
