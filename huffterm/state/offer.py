"""One line and one key: the likeliest way on from where the user stands."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.drawing.spans import Row, Span
from huffterm.state.keys.keymap import Keymap


class Offer(NamedTuple):
    fact: str  # short, so that it fits one row under the editor
    action: str
    command: str
    detail: str = ""  # in place of the fact, in a pane that has room for it
    pane: str = "input"

    def row(self, keys: Keymap, roomy: bool = False) -> Row:
        return [
            Span(f"{self.detail if roomy else self.fact} ", "muted", self),
            Span(keys.press("accept"), "key", self),
            Span(f" {self.action}{'.' if roomy else ''}", "muted", self),
        ]


GO_ON = Offer("Your work so far:", "goes on", "resume")
