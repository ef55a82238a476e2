"""The family of codes side by side."""

from __future__ import annotations

from huffterm.drawing.comparison import comparison_rows
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Span
from huffterm.ui.commands import bindings
from huffterm.ui.pane import Pane


class ComparePane(Pane):
    BINDINGS = bindings("compare")
    scope = "compare"

    def face(self, width: int, height: int) -> Face:
        view, title = self.view, self.heading("Compare")
        if view.comparison is None:
            text = (
                "Comparing..." if view.exploration.weights else "Comparing needs a text or weights."
            )
            return Face(self.notice(text, width, height), title)
        header, *rows = comparison_rows(view.comparison, view.options, view.row, width)
        self.reveal(view.row + 1, max(height - 1, 1), margin=1)
        shown = [header, *(rows[y] for y in self.visible_rows(len(rows), height - 1))]
        status = [Span("choose a row to explore it", "muted")]
        return Face(self.body(shown), title, status=status, extent=(self.top, len(rows) + 1))
