"""The frequency table."""

from __future__ import annotations

from collections.abc import Hashable
from functools import lru_cache

from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Span, crop
from huffterm.drawing.table import Table, Widths, measure, room_for_numbers
from huffterm.drawing.targets import Button
from huffterm.state.keys.defaults import Scope
from huffterm.state.keys.needs import Need
from huffterm.state.view import View
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.hints import TABLE
from huffterm.ui.panes.pane import Pane


class TablePane(Pane):
    BINDINGS = bindings(Scope.TABLE)
    hints = TABLE

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self._table = lru_cache(maxsize=2)(Table)
        self._followed: Hashable = None
        self._widths: dict[int, Widths] = {}  # as last used, by the room for a number

    def widths(self, view: View, width: int = 0) -> Widths:
        """Return the widths of the columns in a pane of `width`. Typing seldom changes them."""
        room = room_for_numbers(width)
        widths = measure(view.stepper.table, view.labels, room)
        if view.mode.meets(Need.STATIC_CODE):
            widths = widths.for_typing(self._widths.get(room) if view.edited else None)
        self._widths[room] = widths
        return widths

    def depends_on(self) -> Hashable:
        view = self.view
        stage = view.stepper.at if view.stepper.known_digits else None
        return view.stepper.table, view.sort, view.lit_symbol, view.lit_change, stage

    def face(self, width: int, height: int) -> Face:
        view, listed = self.view, self.view.stepper.table
        title = self.heading(listed.title or "Frequencies")
        if not listed.code:
            return Face(
                self.notice(
                    view.stepper.why_no_tree or "Each symbol is counted here.", width, height
                ),
                title,
            )
        order, change = view.sort_in_force, view.lit_change
        table = self._table(listed, order, width, view.labels, self.widths(view, width))
        count, lit = len(table.symbols), view.lit_symbol
        known = view.stepper.known_digits
        totals = (
            [table.totals(finished=known is None)]
            if listed.total_length and count + 1 < height
            else []
        )
        room = max(height - 1, 1)
        # In a real file, a symbol may have been chosen in another table than the one now shown.
        if lit is not None and self._followed != (table, lit) and lit in table.symbols:
            self.reveal(table.symbols.index(lit), room, margin=1)
        self._followed = table, lit
        rows = []
        for number in self.visible_rows(count, room):
            symbol = table.symbols[number]
            length = change.lengths.get(symbol) if change else None
            rows.append(table.row(number, symbol == lit, known(symbol) if known else None, length))
        self.left = min(self.left, max(table.width - width, 0))
        rows = [table.header(), *rows, *totals][-height:]
        if table.width > width:
            rows = [crop(row, self.left, width) for row in rows]
        sort = [] if listed.of_lengths else [Span(f"by {order} ▼", "muted", Button("sort"))]
        status = [Span(table.summary(finished=known is None), "muted")]
        return Face(self.body(rows), title, sort, status, (self.top, count + 1))
