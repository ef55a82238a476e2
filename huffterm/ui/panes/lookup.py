"""The Lookup view's two panes: the bitstream as a table decoder sees it, and the table itself."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.drawing.bitstream import Cursor
from huffterm.drawing.frame import Face
from huffterm.drawing.lookup_rows import lookup_header, lookup_row, table_name
from huffterm.drawing.spans import Span, first_rows, shorten
from huffterm.drawing.words.narration import decoded_row
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.activities.lookup import LookupSteps
from huffterm.state.keys.defaults import Scope
from huffterm.state.view import View
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.bitstream import BitstreamPane
from huffterm.ui.panes.hints import LOOKUP_HINTS
from huffterm.ui.panes.pane import Pane

NO_TABLE = "A table needs a prefix-free code. The Decode view steps through this one."


class LookupPane(BitstreamPane):
    hints = LOOKUP_HINTS

    def height_for(self, view: View, screen: int) -> int:
        return max(super().height_for(view, screen), 7)

    def face(self, width: int, height: int) -> Face:
        view, title, status = self.view, self.tabs(), self.controls(width)
        looking, decoding = view.activity(LookupSteps), view.activity(DecodeSteps)
        if (stream := view.exploration.stream) is None:
            why = NO_TABLE if view.exploration.undecodable else decoding.why_empty
            return self.without_bits(why, width, height)
        said = self.remark_rows(width) or self.saying(looking.sentence, width)
        words = [*first_rows(said, height - 2, width), shorten(looking.tally, width)]
        words.append(decoded_row(stream, looking.at, width, view.labels))
        words = words[: max(height - 2, 0)]
        lookup = looking.lookup
        peeked = range(lookup.start, lookup.start + lookup.table.width) if lookup else range(0)
        rows = self.bit_rows(stream, Cursor(looking.at, peeked=peeked), width, height - len(words))
        return Face(self.body(rows + words), title, [Span(decoding.whose, "muted")], status)


class LookupTablePane(Pane):
    BINDINGS = bindings(Scope.STEPS)
    hints = LOOKUP_HINTS

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self._followed: Hashable = None

    def face(self, width: int, height: int) -> Face:
        looking = self.view.activity(LookupSteps)
        lookup = looking.lookup
        if (first := looking.first) is None:
            why = "A lookup table is made from a prefix-free code."
            return Face(self.notice(why, width, height), self.heading("Lookup table"))
        table = lookup.table if lookup else first
        lit = int(lookup.peeked, table.tree.radix) if lookup else None
        room = max(height - 1, 1)
        if lit is not None and self._followed != lookup:
            self.reveal(lit, room, margin=2)
        self._followed = lookup
        labels = self.view.labels
        rows = [
            lookup_row(first, table, n, n == lit, labels)
            for n in self.visible_rows(len(table), room)
        ]
        title = "Lookup table"
        if table.prefix:
            after = table.prefix if len(table.prefix) <= 10 else "…" + table.prefix[-9:]
            title = f"{table_name(first, table).capitalize()}, after {after}"
        size = f"{labels.plural(table.width, looking.noun)}, {labels.plural(len(table), 'row')}"
        status = [Span(size, "muted")]
        if not (table.prefix or self.typing):
            (less, _), (more, _) = self.offer("narrower"), self.offer("wider")
            status += [
                Span(" "),
                less,
                more._replace(text=more.text.strip()),
            ]  # where they stay put
        extent = self.top, len(table) + 1
        return Face(
            self.body([lookup_header(first, table), *rows]), self.heading(title), [], status, extent
        )
