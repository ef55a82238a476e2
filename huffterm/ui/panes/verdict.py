"""The verdict on a pinned code."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.coding.numbers import brief
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, wrap
from huffterm.drawing.verdict import headline, reasons
from huffterm.state.keys import Scope
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.pane import Pane


class VerdictPane(Pane):
    BINDINGS = bindings(Scope.STEPS)

    def depends_on(self) -> Hashable:
        return self.view.exploration, self.view.offer, self.view.judging

    def face(self, width: int, height: int) -> Face:
        exploration, verdict = self.view.exploration, self.view.exploration.verdict
        tools = self.offer("verdict", "in full")
        if verdict is None:
            why = self.view.offer_in("verdict") or "There is no code to judge yet."
            return Face(self.notice(why, width, height), self.heading("Verdict"))
        kind, finding = headline(verdict, exploration.options.digit, self.view.labels).split(":", 1)
        paragraphs = [[Span(kind + ":", "good bold" if verdict.passed else "error"), Span(finding)]]
        paragraphs += [[Span(reason)] for reason in reasons(exploration, verdict, self.view.labels)]
        rows: list[Row] = [row for paragraph in paragraphs for row in wrap(paragraph, width)]
        if len(rows) > height:  # run the reasons together, to fit more of them
            run_on = [span for row in paragraphs[1:] for span in (*row, Span(" "))]
            rows = wrap(paragraphs[0], width) + wrap(run_on, width)
        shown = [rows[y] for y in self.visible_rows(len(rows), height)]
        status = [Span(f"Kraft sum {brief(verdict.kraft)}", "muted")]
        if verdict.replay:
            status += [Span(" · ", "muted"), *self.offer("build", "replay the merges")]
        return Face(
            self.body(shown),
            self.heading("Verdict"),
            tools if len(rows) > height else [],
            status,
            (self.top, len(rows)),
        )
