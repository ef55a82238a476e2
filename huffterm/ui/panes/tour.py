"""The tour's words, above the ordinary panes."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable

from huffterm.drawing.frame import SIDES, Face
from huffterm.drawing.spans import Row, Span, text_of, wrap
from huffterm.drawing.targets import Button
from huffterm.state.keys.defaults import KEYS
from huffterm.state.keys.keymap import Keymap, key_label
from huffterm.state.tour.figures import told
from huffterm.state.tour.steps import STEPS
from huffterm.state.view import View
from huffterm.ui.arrangement import ROOMY
from huffterm.ui.panes.footer import key_hint
from huffterm.ui.panes.pane import Pane

# Any step fits in so many rows of this width. With that room, nothing moves from step to step.
LEAST_ROWS, USUAL_WIDTH = 4, 76
BACK_KEYS = ("ctrl+b", "f9")


def back_key(keys: Keymap) -> str:
    """Return the first key for going back that no command has. In a browser, one has ctrl+b."""
    taken = {key for name in KEYS for key in keys.keys_of(name)}
    return next((key for key in BACK_KEYS if key not in taken), "")


class TourPane(Pane):
    can_focus = False
    number = 0  # which step this is, counted from 0

    @property
    def border_look(self) -> str:
        return "path"

    def depends_on(self) -> Hashable:
        return self.number, self.view

    def height_for(self, view: View, screen_width: int) -> int:
        width, least = max(screen_width - SIDES, 1), LEAST_ROWS
        if self.app.size.height >= ROOMY:
            least = max(least, math.ceil(LEAST_ROWS * USUAL_WIDTH / width))
        return max(len(self._rows(view, width)), least) + 2

    def face(self, width: int, height: int) -> Face:
        place = f"Tour, step {self.number + 1}/{len(STEPS)}"
        title = [Span(f" {place}: {STEPS[self.number].title} ", "bold")]
        keys = [(key_label(back_key(self.view.keys)), "back", "tour_back")] if self.number else []
        onward = "next" if STEPS[self.number + 1 :] else "practise"
        escape = "esc esc" if self.typing or self.view.front != "decode" else "esc"
        # Both have the room for their longest words, so that no button moves between clicks.
        keys.append(("enter", onward.ljust(len("practise")), "tour_on"))
        keys.append((escape.rjust(len("esc esc")), "leave", "tour"))
        status = [span for key in keys for span in key_hint(*key)]
        return Face(self._rows(self.view, width), title, status=status)

    def _rows(self, view: View, width: int) -> list[Row]:
        said, invitation, outcome = told(STEPS[self.number], view)
        if outcome:
            task = [Span("✓ ", "good bold"), Span(outcome, "good")]
        else:
            task = [Span("Try it: ", "path"), Span(self._way_there(view))]
            for text in re.split("(▶)", invitation):
                task.append(Span(text, "key", Button("forward")) if text == "▶" else Span(text))
        self.said = f"{said} {text_of(task)}"
        return wrap([Span(said)], width) + wrap(task, width)

    def _way_there(self, view: View) -> str:
        """Name the key that leads into the editor or out of it, if the invitation needs that."""
        is_for_typing = not STEPS[self.number].commands
        if is_for_typing == self.typing:
            return ""
        return f"press {view.keys.press('edit' if is_for_typing else 'leave')}, then "
