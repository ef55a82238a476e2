"""The family of codes side by side."""

from __future__ import annotations

from huffterm.coding.compare import row_count
from huffterm.drawing.comparison import comparison_rows
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Span
from huffterm.drawing.targets import ListRow
from huffterm.state.activities.compare import CompareList
from huffterm.state.keys.defaults import Scope
from huffterm.state.view import View
from huffterm.ui.arrangement import TALL
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.bottom import BottomPane
from huffterm.ui.panes.hints import COMPARE_HINTS


class ComparePane(BottomPane):
    BINDINGS = bindings(Scope.COMPARE)
    hints = COMPARE_HINTS

    def height_for(self, view: View, screen: int) -> int:
        headings_and_border = 7 if screen >= TALL else 6  # with a row for the user's own code
        return row_count(view.exploration) + headings_and_border

    def face(self, width: int, height: int) -> Face:
        compare_list, title = self.view.activity(CompareList), self.tabs()
        if compare_list.comparison is None:
            text = (
                "Comparing..." if compare_list.slow_work else "Comparing needs a text or weights."
            )
            return Face(self.notice(text, width, height), title)
        header, *rows = comparison_rows(compare_list.comparison, compare_list.at, width)
        chosen = next(y for y, row in enumerate(rows) if row[0].target == ListRow(compare_list.at))
        self.reveal(chosen, max(height - 1, 1), margin=2)
        shown = [header, *(rows[y] for y in self.visible_rows(len(rows), height - 1))]
        status = [Span("choose a row to explore it", "muted")]
        if self.view.exploration.weights_meet_a_text:
            status = [Span("the averages are for the weights, and the bits for the text", "muted")]
        return Face(self.body(shown), title, status=status, extent=(self.top, len(rows) + 1))
