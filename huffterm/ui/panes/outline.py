"""The parts of a real file."""

from __future__ import annotations

from huffterm.drawing.files.summary import outline_row
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Span
from huffterm.drawing.targets import ListRow
from huffterm.state.activities.decode_file import FileSteps
from huffterm.state.activities.outline import OutlineList
from huffterm.state.keys.defaults import Scope
from huffterm.state.view import View
from huffterm.ui.arrangement import TALL
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.bottom import BottomPane
from huffterm.ui.panes.hints import OUTLINE_HINTS


class OutlinePane(BottomPane):
    BINDINGS = bindings(Scope.OUTLINE)
    hints = OUTLINE_HINTS

    def height_for(self, view: View, screen: int) -> int:
        return 14 if screen >= TALL else 12

    def face(self, width: int, height: int) -> Face:
        parsed, at = self.view.activity(FileSteps).trace, self.view.front_activity.at
        parts = self.view.activity(OutlineList).parts
        self.reveal(at, height, margin=1)
        rows = []
        for number in self.visible_rows(len(parts), height):
            row = outline_row(parsed, parts, number, width, "lit" if number == at else "")
            rows.append([span._replace(target=ListRow(number)) for span in row])
        status = [Span(self.view.parsing or self.view.labels.plural(len(parts), "part"), "muted")]
        return Face(rows, self.tabs(), status=status, extent=(self.top, len(parts)))
