"""The sizes: bars where there is room, and one line where there is not."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.drawing.frame import Face
from huffterm.drawing.sizes import size_line, size_rows
from huffterm.drawing.spans import Row, Span, shorten, width_of, wrap
from huffterm.drawing.targets import Button
from huffterm.drawing.words.narration import sentence
from huffterm.state.keys.defaults import Scope
from huffterm.state.keys.needs import Need
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.pane import Pane

UNFIT = "Sizes need a text or weights that the code fits."


class SizePane(Pane):
    BINDINGS = bindings(Scope.STEPS)

    def depends_on(self) -> Hashable:
        return self.view if self.view.mode.meets(Need.REAL_STREAM) else self.view.exploration

    def face(self, width: int, height: int) -> Face:
        exploration, title = self.view.exploration, self.heading("Size")
        if self.view.mode.meets(Need.REAL_STREAM):
            return self._real(title, width, height)
        cost, figures = exploration.cost, exploration.figures
        if cost is None or figures is None:
            text = UNFIT if exploration.tree else "The saving is measured here."
            return Face(self.notice(text, width, height), title)
        if self.outer_size.height == 1:
            return self._line(size_line(exploration, cost, figures, width - 3))
        rows = size_rows(exploration, cost, figures, width, self.view.labels, self.filling)
        return self._scrolled(rows, title, height)

    def _real(self, title: Row, width: int, height: int) -> Face:
        from huffterm.drawing.files.summary import (
            account_rows,
            remark_rows,
            spent_line,
            spent_rows,
            table_cost_rows,
            table_costs_from,
        )
        from huffterm.state.activities.decode_file import FileSteps

        file_steps = self.view.activity(FileSteps)
        parsed, part = file_steps.trace, file_steps.part
        if self.view.parsing:
            words = [Span(sentence(self.view.parsing), "muted")]
            return (
                self._line(shorten(words, width - 3))
                if height == 1
                else Face(wrap(words, width), title)
            )
        if self.outer_size.height == 1:
            more = [*self.offer("size", "what was found"), Span(" · ", "muted")]
            more = more if parsed.recovery and parsed.recovery.found else []
            return self._line(more + spent_line(parsed, width - 3 - width_of(more)))
        costs = table_costs_from(parsed, part, 200 if self.filling else 8) if part else []
        name = file_steps.tree.name if file_steps.tree and not file_steps.in_a_table else ""
        rows = spent_rows(parsed, width, next((cost for cost in costs if cost.name == name), None))
        if parsed.recovery:
            rows = [*account_rows(parsed, width, self.view.labels), [], *rows]
        elif remarks := remark_rows(parsed, width, 200 if self.filling else 8):
            rows += [[], *remarks]
        if self.filling:
            rows += [[], *table_cost_rows(parsed, costs or parsed.table_costs[-200:])]
        return self._scrolled(rows, title, height)

    def _line(self, row: Row) -> Face:
        line = [span._replace(target=Button("size")) for span in [Span("  "), *row]]
        return Face(self.body([line]))

    def _scrolled(self, rows: list[Row], title: Row, height: int) -> Face:
        visible = [rows[y] for y in self.visible_rows(len(rows), height)]
        tools = [] if self.filling else self.offer("size", "in full")
        return Face(self.body(visible), title, tools, extent=(self.top, len(rows)))
