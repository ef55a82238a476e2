"""The tree, or in the build view the forest, with the path lit."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from textual.geometry import clamp

from huffterm.coding.exploration import Exploration
from huffterm.coding.tree import Node
from huffterm.drawing.frame import Face
from huffterm.drawing.labels import Labels
from huffterm.drawing.scene import Scene
from huffterm.drawing.spans import Row, Span, crop
from huffterm.drawing.trees.fitter import Layout, TreeFitter
from huffterm.drawing.trees.fold import STUB_SIGN, Fold, hidden_under
from huffterm.drawing.trees.sideways import Sideways
from huffterm.drawing.trees.style import Space
from huffterm.drawing.trees.topdown import TopDown
from huffterm.drawing.trees.whole import WholeLayout, fit, is_small
from huffterm.drawing.trees.wrapped_forest import WrappedForest
from huffterm.state.keys.defaults import Scope
from huffterm.state.keys.needs import Need
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.hints import TREE
from huffterm.ui.panes.pane import Button, Pane

INVITATION = "Type anything, and its Huffman tree grows here. Or press {} for examples."


class FittedTo(NamedTuple):
    """This is all that a fitter depends on."""

    roots: tuple[Node, ...]
    labels: Labels
    space: Space


class TreePane(Pane):
    BINDINGS = bindings(Scope.TREE)
    hints = TREE

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self.drawing: Layout | None = None
        self._fitter: TreeFitter | None = None
        self._fitters: dict[Hashable, TreeFitter] = {}  # a real stream goes to and fro among trees
        self._roots: Sequence[Node] = []
        self._unfolded: WholeLayout | None = None
        self._fitted_to: FittedTo | None = None
        self._fitted_for: Exploration | None = None
        self._followed: Hashable = None

    @property
    def top_down(self) -> bool:
        return isinstance(self.drawing, TopDown | WrappedForest)

    @property
    def folded(self) -> bool:
        return self._fitter is not None and self._fitter.folded

    @property
    def fold(self) -> Fold | None:
        """Return the part of the tree that is drawn; None if that is all of it."""
        return (
            None
            if self.drawing is None or isinstance(self.drawing, Sideways)
            else self.drawing.fold
        )

    def toggle_stub(self, scene: Scene | None) -> None:
        """Open or close the current node of `scene`."""
        if scene and self._fitter and not self.view.unfolded and scene.roots == self._roots:
            self._fitter.toggle(scene.trails[0])

    def face(self, width: int, height: int) -> Face:
        view, scene = self.view, self.view.scene
        if scene is None:
            self.drawing = self._fitter = self._fitted_to = None
            invitation = view.stepper.why_no_tree or INVITATION.format(view.keys.press("examples"))
            return Face(self.notice(invitation, width, height), self.heading("Tree"))
        fitter = self._fitter_for(scene, Space(width, height, view.top_down, view.presenting))
        name = f"Tree: {scene.tree.name}" if scene.tree.name else "Tree"
        title = self.heading("Queue" if len(scene.roots) > 1 else name)
        if fitter.folded and view.unfolded:
            return self._scrolling(scene, title, width, height)

        drawing = self.drawing = fitter.picture(scene)
        margin = Span(" " * ((width - drawing.width) // 2))
        wanted = max(drawing.rows_with_marks if isinstance(drawing, TopDown) else 0, drawing.height)
        rows = [[margin, *drawing.row(y, scene.marks)] for y in range(min(wanted, height))]
        rows = list(map(scene.finished, rows))
        if not fitter.folded:
            # A root that stays on one row is easier to follow than a tree that stays in the middle.
            upright = isinstance(drawing, TopDown) and len(scene.roots) == 1 and not view.presenting
            above: list[Row] = [] if upright else [[]] * ((height - drawing.height) // 2)
            return Face(self.body(above + rows), title, self.offer("turn"), self._status([]))
        count = len(scene.tree.codewords)
        leaves = "1 leaf" if count == 1 else f"{count:,} leaves"
        hiding = self.fold and any(map(self.fold.is_stub, self.fold.nodes()))
        status = [Span(f"{leaves}, folded at {STUB_SIGN}" if hiding else leaves, "muted")]
        return Face(self.body(rows), title, self.offer("unfold"), self._status(status))

    def _fitter_for(self, scene: Scene, space: Space) -> TreeFitter:
        view, earlier = self.view, self._fitted_to
        fitted_to = FittedTo(tuple(scene.roots), view.labels, space)
        if self._fitter is None or fitted_to != earlier:
            edited = (
                view.held and view.exploration is not self._fitted_for and len(self._roots) == 1
            )
            before_edit = self._fitter if edited else None
            if view.mode.meets(Need.OUR_CODE) or len(self._fitters) > 8:
                self._fitters.clear()
                hidden_under.cache_clear()  # or it would keep the last few trees alive
            if fitted_to not in self._fitters:
                self._fitters[fitted_to] = TreeFitter(scene, space, before_edit)
            self._fitter, self._unfolded = self._fitters[fitted_to], None
        self._roots, self._fitted_to, self._fitted_for = scene.roots, fitted_to, view.exploration
        return self._fitter

    def _scrolling(self, scene: Scene, title: Row, width: int, height: int) -> Face:
        if self._unfolded is None:
            self._unfolded = fit(scene.roots, scene.captions, width, height, self.view.top_down)
        drawing = self.drawing = self._unfolded
        if self._followed != (drawing, scene.trails):
            self._followed = drawing, scene.trails
            self._follow(drawing, scene, width, height)

        # Finding the width of a huge tree can wait until it is scrolled across.
        measured = self.top_down or self.left > 0 or is_small(scene.roots)
        spare = width - drawing.width if measured else -1
        self.left = clamp(self.left, 0, max(-spare, 0))
        margin, left = Span(" " * (spare // 2)), self.left
        rows: list[Row] = [[]] * ((height - drawing.height) // 2)
        for y in self.visible_rows(drawing.height, height):
            row = scene.finished(drawing.row(y, scene.marks, left, left + width))
            rows.append([margin, *crop(row, left, width)])

        more = []
        if left > 0:
            more.append(Span("◀ more", "muted", Button("pan_left")))
        if left < -spare:
            more.append(Span("more ▶", "muted", Button("pan_right")))
        tools = self.offer("unfold", "fold")
        return Face(self.body(rows), title, tools, self._status(more), (self.top, drawing.height))

    def _follow(self, drawing: WholeLayout, scene: Scene, width: int, height: int) -> None:
        """Bring into view the path, the branches ahead and, above all, the current node."""
        first = scene.trails[0]
        wanted = [first[:depth] for depth in range(max(len(first) - 12, 1), len(first))]
        for trail in [*wanted, *reversed(scene.trails)]:
            x, y, size = drawing.locate(trail)
            self.reveal(y, height, margin=1)
            self.left = max(min(max(self.left, x + size + 1 - width), x - 1), 0)

    def _status(self, parts: Row) -> Row:
        if isinstance(self.drawing, TopDown) and (scene := self.view.scene):
            # Where the picture has no room for the current node's weight, the border gives it.
            node = scene.trails[0][-1]
            if node in scene.marks.current and not self.drawing.shows_caption(node):
                parts = [Span(f"at {scene.captions.text(node)}", "bold"), *parts]
        if self.view.scripted and self.has_tools:
            words = f"your choices: {self.view.keys.press('reset')} resets"
            parts = [Span(words, "muted", Button("reset")), *parts]
        if (difference := self.view.exploration.difference) and difference.nodes:
            parts = [Span("* differs from ours", "focus"), *parts]
        if self.filling:
            parts = [*parts, Span(self.view.stepper.counter, "bold")]
        return [span for part in parts for span in (Span("  "), part)][1:]
