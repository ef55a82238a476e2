"""The sizes: bars where there is room, and one line where there is not."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.drawing.frame import Face
from huffterm.drawing.sizes import size_line, size_rows
from huffterm.drawing.spans import Span
from huffterm.state.keys import Scope
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.pane import Button, Pane

UNFIT = "Sizes need a text or weights that the code fits."


class SizePane(Pane):
    BINDINGS = bindings(Scope.STEPS)

    def depends_on(self) -> Hashable:
        return self.view.exploration

    def face(self, width: int, height: int) -> Face:
        exploration, title = self.view.exploration, self.heading("Size")
        cost, figures = exploration.cost, exploration.figures
        if cost is None or figures is None:
            text = UNFIT if exploration.tree else "The saving is measured here."
            return Face(self.notice(text, width, height), title)
        if self.outer_size.height == 1:
            line = [Span("  "), *size_line(exploration, cost, figures, width - 3)]
            return Face(self.body([[span._replace(target=Button("size")) for span in line]]))
        rows = size_rows(exploration, cost, figures, width)
        shown = [rows[y] for y in self.visible_rows(len(rows), height)]
        return Face(self.body(shown), title, extent=(self.top, len(rows)))
