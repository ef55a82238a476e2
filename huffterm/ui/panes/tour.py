"""The tour's words, above the ordinary panes."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.drawing.frame import SIDES, Face
from huffterm.drawing.spans import Row, Span, wrap
from huffterm.state.tour.figures import told
from huffterm.state.tour.steps import STEPS
from huffterm.state.view import View
from huffterm.ui.panes.footer import key_hint
from huffterm.ui.panes.pane import Pane

LEAST_ROWS = 3  # so that the panes beneath keep their places from step to step


class TourPane(Pane):
    can_focus = False
    number = 0  # which step this is, counted from 0

    @property
    def border_look(self) -> str:
        return "path"

    def depends_on(self) -> Hashable:
        return self.number, self.view

    def height_for(self, view: View, screen_width: int) -> int:
        return max(len(self._rows(view, screen_width - SIDES)), LEAST_ROWS) + 2

    def face(self, width: int, height: int) -> Face:
        place = f"Tour, step {self.number + 1}/{len(STEPS)}"
        title = [Span(f" {place}: {STEPS[self.number].title} ", "bold")]
        keys = [("^b", "back", "tour_back")] if self.number else []
        keys.append(("enter", "next" if STEPS[self.number + 1 :] else "practise", "tour_on"))
        keys.append(
            ("esc esc" if self.typing or self.view.front != "decode" else "esc", "leave", "tour")
        )
        status = [span for key in keys for span in key_hint(*key)]
        return Face(self._rows(self.view, width), title, status=status)

    def _rows(self, view: View, width: int) -> list[Row]:
        said, invitation = told(STEPS[self.number], view)
        self.said = f"{said} Try it: {invitation}"
        return wrap([Span(said)], width) + wrap([Span("Try it: ", "path"), Span(invitation)], width)
