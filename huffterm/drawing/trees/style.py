"""Choose how a tree is drawn in a pane: top-down or sideways, whole or folded, and how tightly.

While a text is typed, each key brings a new tree. The style of the last one is then *held*: the
next tree points the same way, and is drawn no more loosely. A style is let go only when the tree
has clearly shrunk, so that one key and its deletion never switch between two of them.
"""

from __future__ import annotations

from collections.abc import Set
from typing import NamedTuple

from huffterm.coding.numbers import Weight
from huffterm.coding.tree import Node
from huffterm.drawing.scene import Scene
from huffterm.drawing.spans import cells
from huffterm.drawing.trees.fold import Fold
from huffterm.drawing.trees.spacing import WIDTHS, Spacing, spacing_to_fill
from huffterm.drawing.trees.topdown import TopDown
from huffterm.drawing.trees.whole import WholeLayout, is_small, roomiest_top_down, sideways


class Space(NamedTuple):
    """A space is the room in a pane, with what the user has asked of it."""

    width: int
    height: int
    top_down: bool | None = None  # None leaves the choice to us
    tall: bool = False  # the tree is stretched to use all the rows


class Style(NamedTuple):
    """A style is a way of drawing, with the size of the tree that first needed it."""

    spacing: Spacing | None  # None if the tree is sideways
    folded: bool
    leaves: int
    weight: Weight

    def is_too_tight_for(self, scene: Scene) -> bool:
        """Say whether the tree has shrunk so far that there is clearly room again."""
        few_leaves = self.leaves - max(2, self.leaves // 5)
        return len(scene.tree.codewords) <= few_leaves or 2 * scene.tree.root.weight < self.weight


def choose_style(
    scene: Scene, space: Space, held: Style | None = None
) -> tuple[Style, WholeLayout | None]:
    """Return the style for `scene`, and its layout if nothing has to be folded."""
    if held and (held.is_too_tight_for(scene) or len(scene.roots) > 1):
        held = None
    if whole := None if held and held.folded else _as_a_whole(scene, space, held):
        spacing = whole.spacing if isinstance(whole, TopDown) else None
    else:
        spacing = _folded_spacing(scene, space, held)
    style = Style(spacing, not whole, len(scene.tree.codewords), scene.tree.root.weight)
    if held and (held.spacing, held.folded) == (style.spacing, style.folded):
        style = held
    return style, whole


def _as_a_whole(scene: Scene, space: Space, held: Style | None) -> WholeLayout | None:
    width, height, top_down, _ = space
    if len(scene.tree.codewords) > max(width, height) or not is_small(scene.roots):
        return None
    if held:
        top_down = held.spacing is not None
    if top_down is not False:
        upright = roomiest_top_down(scene, width, height, held.spacing if held else None)
        if upright or top_down or len(scene.roots) > 1:
            return upright
    layout = sideways(scene.roots, scene.captions, width)
    return layout if layout.width <= width and layout.height <= height else None


def _folded_spacing(scene: Scene, space: Space, held: Style | None) -> Spacing | None:
    """Return the spacing for a folded top-down tree, or None to draw an outline instead."""
    tree = scene.tree
    if space.top_down is False or len(scene.roots) > 1 or (held and not held.spacing):
        return None
    with_weights = Spacing().across(1, "all")
    tightest = Spacing().across(*WIDTHS[-1]) if scene.can_spare_weights else with_weights
    if held and held.spacing:
        # The tree turns only as a last resort, when the path to be shown fits in no other way.
        had_weights = held.folded and held.spacing.weights == "all"
        spacings = [with_weights, tightest] if had_weights else [tightest]
        trails = [list(scene.trails[0])]
    else:
        spacings = [tightest if _mostly_fits(scene, space.width) else with_weights]
        if tree.depth >= space.height and not space.top_down:
            return None
        longest = max(tree.codewords.values(), key=len, default="")
        outermost = "0" * tree.depth, str(tree.radix - 1) * tree.depth
        trails = [tree.trail(path) for path in (longest, *outermost)]
    for spacing in spacings:
        layouts = (folded_top_down(scene, set(trail), spacing, space.height) for trail in trails)
        if all(each.width <= space.width and each.height <= space.height for each in layouts):
            return spacing
    return spacings[-1] if space.top_down else None


def folded_top_down(
    scene: Scene, opened: Set[Node], spacing: Spacing, rows: int, levels: int = 0
) -> TopDown:
    """Return the tree with `opened` open, as wide as `spacing` says, and filling all the `rows`.

    The rows are shared among at least `levels` levels, even if fewer are drawn.
    """
    fold = Fold(scene.roots, opened)
    down = spacing_to_fill(max(fold.depth, levels), scene.tree.radix == 2, rows)
    return TopDown(fold, scene.captions, down.across(spacing.gap, spacing.weights), scene.in_full)


def _mostly_fits(scene: Scene, width: int) -> bool:
    """Say whether most of the leaves would fit side by side, if they had no weights."""
    symbols, labels = scene.tree.codewords, scene.captions.labels
    if len(symbols) > width:
        return False
    return sum(cells(labels.text(symbol)) + 1 for symbol in symbols) <= width * 7 // 5
