"""The bitstream as a table decoder sees it, with a count of its lookups."""

from __future__ import annotations

from huffterm.drawing.bitstream import Cursor
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Span
from huffterm.drawing.words.narration import decoded_row
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.activities.lookup import LookupSteps
from huffterm.state.view import View
from huffterm.ui.panes.bitstream import BitstreamPane
from huffterm.ui.panes.hints import LOOKUP_HINTS


class LookupPane(BitstreamPane):
    hints = LOOKUP_HINTS

    def height_for(self, view: View, screen: int) -> int:
        return max(super().height_for(view, screen), 7)

    def face(self, width: int, height: int) -> Face:
        view, title, status = self.view, self.tabs(), self.controls(width)
        looking, decoding = view.activity(LookupSteps), view.activity(DecodeSteps)
        if (stream := view.exploration.stream) is None:
            return self.without_bits(decoding.why_empty, width, height)
        words = [*self.saying(view.choice_in_words or looking.sentence, width), looking.tally]
        words.append(decoded_row(stream, looking.at, width, view.labels))
        words = words[: max(height - 2, 0)]
        lookup = looking.lookup
        peeked = range(lookup.start, lookup.start + lookup.table.width) if lookup else range(0)
        rows = self.bit_rows(stream, Cursor(looking.at, peeked=peeked), width, height - len(words))
        return Face(self.body(rows + words), title, [Span(decoding.whose, "muted")], status)
