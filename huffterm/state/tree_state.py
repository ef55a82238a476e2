"""The part of the model that says how the tree is drawn: in what room, with which stubs open."""

from __future__ import annotations

from huffterm.coding.tree import Node
from huffterm.drawing.trees.fold import hidden_under
from huffterm.drawing.trees.picture import TreePicture, lay_out
from huffterm.drawing.trees.style import Space
from huffterm.state.view import View

MOST_REMEMBERED = 8  # trees of one exploration; a real stream goes to and fro among several


class TreeState:
    def __init__(self) -> None:
        self.room = 40, 12  # the width and height inside the pane, which the screen sets
        self._view: View | None = None  # the one that `_picture` is of
        self._picture: TreePicture | None = None
        self._earlier: dict[tuple[Node, ...], TreePicture] = {}  # the last of each tree

    def picture(self, view: View) -> TreePicture | None:
        """Return the picture of the view's tree, which follows on from the last one."""
        resized = self._picture and self._picture.fitter.space[:2] != self.room
        if view is not self._view or resized:
            self._picture, self._view = self._next_picture(view), view
        return self._picture

    def toggle_stub(self, view: View) -> None:
        """Open or close the chosen node."""
        if view.choice and (picture := self.picture(view)):
            self._picture = picture.toggled()

    def _next_picture(self, view: View) -> TreePicture | None:
        if (scene := view.scene) is None:
            return None
        last = self._picture
        is_new = not self._view or view.exploration is not self._view.exploration
        if is_new or len(self._earlier) > MOST_REMEMBERED:
            self._earlier.clear()
            hidden_under.cache_clear()  # or it would keep the last few trees alive
        elif last:
            self._earlier[tuple(last.scene.roots)] = last
        space = Space(*self.room, view.top_down, view.presenting)
        earlier = self._earlier.get(tuple(scene.roots), last)
        return lay_out(scene, space, earlier, edited=is_new and view.edited, unfolded=view.unfolded)
