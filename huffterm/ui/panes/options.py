"""The conventions and the kinds of code, switched while the tree is in view."""

from __future__ import annotations

from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, width_of
from huffterm.drawing.targets import Button
from huffterm.state.activities.options import MEANINGS, TYPED, OptionsList
from huffterm.state.keys.defaults import Scope
from huffterm.state.view import View
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.bottom import CHANGE_ROWS, BottomPane
from huffterm.ui.panes.hints import OPTIONS_HINTS

MEANING_COLUMN = 45


class OptionsPane(BottomPane):
    BINDINGS = bindings(Scope.OPTIONS)
    hints = OPTIONS_HINTS

    def height_for(self, view: View, screen: int) -> int:
        """Return the height that the pane asks for.

        On a short screen the rows scroll, so that the tree stays in view.
        """
        return min(len(view.activity(OptionsList).names) + 2, max(12, screen * 2 // 5))

    def face(self, width: int, height: int) -> Face:
        view, options_list = self.view, self.view.activity(OptionsList)
        rows: list[Row] = []
        for number, name in enumerate(options_list.names):
            here = number == options_list.at
            row = [
                Span(f"{'▸' if here else ' '} {name.replace('_', '-'):<11}", "bold" if here else "")
            ]
            for setting in options_list.settings(view.options, name):
                look = "muted"
                overruled = name == "escape" and view.options.alphabet
                if setting.value == getattr(view.options, name) and not overruled:
                    look = "focus lit" if here else "selected bold"
                row.append(Span(f" {setting.text} ", look, setting))
            if name in TYPED:
                row.append(Span(" type… ", "key", Button(TYPED[name])))
            meaning = " " * max(MEANING_COLUMN - width_of(row), 1) + MEANINGS[name]
            roomy = width >= MEANING_COLUMN + max(map(len, MEANINGS.values()))
            if roomy and width_of(row) + len(meaning) <= width:
                row.append(Span(meaning, "" if here else "muted"))
            if view.options.format != "plain" and name != "format":
                row = [span._replace(role="stale") for span in row]
            rows.append(row)
        told = self.change_rows(width) if height > 2 * CHANGE_ROWS else []
        height -= len(told)
        self.reveal(options_list.at, height)
        status = [Span(options_list.effect, "bold")] if options_list.effect else []
        shown = [rows[y] for y in self.visible_rows(len(rows), height)]
        extent = self.top, len(rows) + len(told)
        return Face(shown + told, self.tabs(), status=status, extent=extent)
