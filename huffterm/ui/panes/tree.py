"""The tree, or in the build view the forest, with the path lit."""

from __future__ import annotations

from textual.geometry import clamp

from huffterm.drawing.fitting import Layout, fit, is_small
from huffterm.drawing.frame import Face
from huffterm.drawing.scene import Trail
from huffterm.drawing.spans import Row, Span, crop
from huffterm.drawing.topdown import TopDown
from huffterm.state.keys import Scope
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.hints import TREE
from huffterm.ui.panes.pane import Button, Pane, offer

INVITATION = "Type anything, and its Huffman tree grows here. Or press ctrl+l for examples."


class TreePane(Pane):
    BINDINGS = bindings(Scope.TREE)
    hints = TREE

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self.drawing: Layout | None = None
        self._fitted_to: object = None
        self._followed: object = None
        self._measured = True

    @property
    def top_down(self) -> bool:
        return isinstance(self.drawing, TopDown)

    def face(self, width: int, height: int) -> Face:
        view, scene = self.view, self.view.scene
        if scene is None:
            return Face(self.notice(INVITATION, width, height), self.heading("Tree"))
        roots, captions, marks, trails = scene
        fitted_to = (tuple(roots), view.labels, width, height, view.top_down)
        if self.drawing is None or fitted_to != self._fitted_to:
            self.drawing = fit(roots, captions, width, height, view.top_down)
            self._fitted_to, self._measured = fitted_to, self.top_down or is_small(roots)
        drawing = self.drawing
        if self._followed != (drawing, trails):
            self._followed = drawing, trails
            self._follow(drawing, trails, width, height)

        # Finding the width of a huge tree can wait until it is scrolled across.
        spare = width - drawing.width if self._measured or self.left else -1
        self.left = clamp(self.left, 0, max(-spare, 0))
        margin, left = Span(" " * (spare // 2)), self.left
        rows: list[Row] = [[]] * ((height - drawing.height) // 2)
        for y in self.visible_rows(drawing.height, height):
            rows.append([margin, *crop(drawing.row(y, marks, left, left + width), left, width)])

        return Face(
            self.body(rows),
            self.heading("Queue" if len(roots) > 1 else "Tree"),
            offer("d", "turn"),
            self._status(more_left=self.left > 0, more_right=self._measured and self.left < -spare),
            (self.top, drawing.height),
        )

    def _follow(self, drawing: Layout, trails: tuple[Trail, ...], width: int, height: int) -> None:
        """Bring into view the path, the branches ahead and, above all, the current node."""
        first = trails[0]
        wanted = [first[:depth] for depth in range(max(len(first) - 12, 1), len(first))]
        wanted += [(*trail, child) for trail in trails for child in trail[-1].children]
        wanted += trails
        for trail in wanted:
            x, y, size = drawing.locate(trail)
            self.reveal(y, height, margin=1)
            self.left = max(min(max(self.left, x + size + 1 - width), x - 1), 0)

    def _status(self, more_left: bool, more_right: bool) -> Row:
        parts = []
        if self.view.scripted:
            parts.append(Span("your choices: ^r resets", "muted", Button("reset")))
        if self.is_maximized:
            parts.append(Span(self.view.stepper.counter, "bold"))
        if more_left:
            parts.append(Span("◀ more", "muted", Button("pan_left")))
        if more_right:
            parts.append(Span("more ▶", "muted", Button("pan_right")))
        return [span for part in parts for span in (Span("  "), part)][1:]
