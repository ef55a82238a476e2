"""The picture of a tree in a pane: its rows, which stubs are open, and where each node is.

`lay_out` is a pure function. A picture should be as like the last one as it can be, so the last one
is among its arguments. Whoever calls it keeps that; nothing here remembers anything.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.tree import Node
from huffterm.drawing.scene import Scene
from huffterm.drawing.spans import Row, Span, cells
from huffterm.drawing.trees.fitter import Folds, Layout, TreeFitter
from huffterm.drawing.trees.fold import Fold
from huffterm.drawing.trees.sideways import Sideways
from huffterm.drawing.trees.style import Space
from huffterm.drawing.trees.topdown import TopDown
from huffterm.drawing.trees.wrapped_forest import WrappedForest


class Place(NamedTuple):
    """A place is the row of a node's caption, with its first column and its width."""

    x: int
    y: int
    width: int

    @property
    def centre(self) -> int:
        return self.x + (self.width - 1) // 2


@dataclass(frozen=True, eq=False)
class TreePicture:
    scene: Scene
    fitter: TreeFitter
    folds: Folds
    layout: Layout
    scrolls: bool = False  # the tree has been unfolded, and is larger than the pane

    @property
    def top_down(self) -> bool:
        return isinstance(self.layout, TopDown | WrappedForest)

    @property
    def fold(self) -> Fold:
        """Return the part of the tree that is drawn."""
        return Fold(self.scene.roots) if isinstance(self.layout, Sideways) else self.layout.fold

    @cached_property
    def rows(self) -> list[Row]:
        """Return the rows as they stand in the pane. One that scrolls draws only those in view."""
        layout, scene, space = self.layout, self.scene, self.fitter.space
        height = layout.rows_with_marks if isinstance(layout, TopDown) else layout.height
        margin = Span(" " * ((space.width - layout.width) // 2))
        rows = [
            scene.finished([margin, *layout.row(y, scene.marks)], space.width)
            for y in range(height if self.scrolls else min(height, space.height))
        ]
        # A root that stays on one row is easier to follow than a tree that stays in the middle.
        upright = isinstance(layout, TopDown) and len(scene.roots) == 1 and not space.tall
        if self.fitter.folded or upright:
            return rows
        return [[] for _ in range((space.height - layout.height) // 2)] + rows

    @cached_property
    def places(self) -> dict[Node, Place]:
        """Return where each drawn node is. It is read off the rows, so it serves every layout."""
        places: dict[Node, Place] = {}
        for y, row in enumerate(self.rows):
            x = 0
            for text, _, node in row:
                width = cells(text)
                if isinstance(node, Node):
                    place = places.setdefault(node, Place(x, y, 0))
                    if (place.x + place.width, place.y) == (x, y):  # the caption goes on
                        places[node] = place._replace(width=place.width + width)
                x += width
        return places

    def toggled(self) -> TreePicture:
        """Return the picture with the current node's stub opened, or with that node closed."""
        if self.scrolls:
            return self
        folds = self.fitter.toggled(self.folds, self.scene.trails[0])
        return lay_out(self.scene, self.fitter.space, replace(self, folds=folds))


def lay_out(
    scene: Scene,
    space: Space,
    earlier: TreePicture | None = None,
    edited: bool = False,
    unfolded: bool = False,
) -> TreePicture:
    """Return the picture of `scene` that follows the `earlier` one.

    Of the same tree, it keeps the open stubs. Of one that was `edited`, it keeps the style.
    """
    if earlier and earlier.fitter.suits(scene, space):
        fitter, folds = earlier.fitter, earlier.folds
    else:
        held = earlier if earlier and edited and len(earlier.scene.roots) == 1 else None
        fitter, folds = TreeFitter(scene, space, held.fitter.style if held else None), Folds()
        if held and fitter.style is held.fitter.style:
            folds = held.folds.moved_to(scene.roots[0])
    if unfolded and fitter.folded:
        return TreePicture(scene, fitter, folds, fitter.unfolded, scrolls=True)
    layout, folds = fitter.fit(scene, folds)
    return TreePicture(scene, fitter, folds, layout)
