"""The sizes: bars where there is room, and one line where there is not."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.drawing.frame import Face
from huffterm.drawing.sizes import brief_size_rows, figure_rows, opening_rows, size_line
from huffterm.drawing.spans import Row, Span, shorten, width_of, wrap
from huffterm.drawing.targets import Button
from huffterm.drawing.words.narration import sentence
from huffterm.state.keys.defaults import Scope
from huffterm.state.keys.needs import Need
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.pane import Pane

LARGE = 12  # rows of a pane that has room for the picture, with its border
UNFIT = "Sizes need a text or weights that the code fits."


class SizePane(Pane):
    BINDINGS = bindings(Scope.STEPS)

    def depends_on(self) -> Hashable:
        view = self.view
        if view.mode.meets(Need.REAL_STREAM):
            return view
        return view.exploration, view.labels, self._is_large and view.lit_symbol

    @property
    def _is_large(self) -> bool:
        return self.filling or self.outer_size.height >= LARGE

    def face(self, width: int, height: int) -> Face:
        exploration, title = self.view.exploration, self.heading("Size")
        if self.view.mode.meets(Need.REAL_STREAM):
            return self._real(title, width, height)
        cost, figures = exploration.cost, exploration.figures
        if self._is_large and exploration.code:
            return self._scrolled(self._in_full(width, height), title, height)
        if cost is None or figures is None:
            text = UNFIT if exploration.tree else "The saving is measured here."
            tools = self._way_to_more if exploration.tree else []
            return Face(self.notice(text, width, height), title, tools)
        if self.outer_size.height == 1:
            return self._line(size_line(exploration, cost, figures, width - 1), width)
        return self._scrolled(
            brief_size_rows(exploration, cost, figures, width, height), title, height
        )

    def _in_full(self, width: int, height: int) -> list[Row]:
        """Return the picture of the shares; in a pane that fills the screen, among all the rest."""
        from huffterm.drawing.shares import SharePicture  # not needed for the launch

        view, exploration = self.view, self.view.exploration
        picture = SharePicture(exploration, view.labels, view.lit_symbol)
        cost, figures = exploration.cost, exploration.figures
        if not (self.filling and cost and figures):
            return picture.rows(width, height)
        above = [*opening_rows(exploration, cost, width), []]
        below = [[], *figure_rows(exploration, cost, figures, width, view.labels)]
        return above + picture.rows(width, height - len(above + below)) + below

    @property
    def _way_to_more(self) -> Row:
        if self._is_large:
            return []
        if self.view.mode.meets(Need.REAL_STREAM):
            return self.offer("size", "in full")
        return self.offer("size", "click to see why" if self.typing else "why these lengths")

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

    def _line(self, row: Row, width: int = 0) -> Face:
        margin = Span(" " if width_of(row) + 3 > width > 0 else "  ")
        line = [span._replace(target=Button("size")) for span in [margin, *row]]
        return Face(self.body([line]))

    def _scrolled(self, rows: list[Row], title: Row, height: int) -> Face:
        visible = [rows[y] for y in self.visible_rows(len(rows), height)]
        return Face(self.body(visible), title, self._way_to_more, extent=(self.top, len(rows)))
