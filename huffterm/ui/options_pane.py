"""The conventions and the kinds of code, switched while the tree is in view."""

from __future__ import annotations

from huffterm.coding.numbers import rounded
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, width_of
from huffterm.ui.commands import bindings
from huffterm.ui.pane import Pane
from huffterm.ui.settings import MEANINGS, settings

MEANING_COLUMN = 45


class OptionsPane(Pane):
    BINDINGS = bindings("options")
    scope = "options"

    def face(self, width: int, height: int) -> Face:
        view = self.view
        rows: list[Row] = []
        for number, (name, meaning) in enumerate(MEANINGS.items()):
            here = number == view.row
            row = [Span(f"{'▸' if here else ' '} {name.replace('_', '-'):<11}", "bold" * here)]
            for setting in settings(view, name):
                look = "muted"
                if setting.value == getattr(view.options, name):
                    look = "focus lit" if here else "selected bold"
                row.append(Span(f" {setting.text} ", look, setting))
            if width >= MEANING_COLUMN + max(map(len, MEANINGS.values())):
                gap = " " * max(MEANING_COLUMN - width_of(row), 1)
                row.append(Span(gap + meaning, "" if here else "muted"))
            rows.append(row)
        self.reveal(view.row, height)
        status = []
        if figures := view.exploration.figures:
            average, variance = rounded(figures.average_per_symbol, 4), rounded(figures.variance, 4)
            status = [Span(f"average {average} · variance {variance}", "bold")]
        shown = [rows[y] for y in self.visible_rows(len(rows), height)]
        return Face(shown, self.heading("Options"), status=status, extent=(self.top, len(rows)))
