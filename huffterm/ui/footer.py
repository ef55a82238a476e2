"""The keys that work in the focused pane: as many as fit, each clickable."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Span
from huffterm.ui.pane import Button, Pane


class Hint(NamedTuple):
    key: str
    word: str
    command: str


def _hints(*lines: str) -> list[Hint]:
    """From "key word", where the word is the command, or "key some words: command"."""
    hints = []
    for line in lines:
        key, rest = line.split(" ", 1)
        word, _, command = rest.partition(": ")
        hints.append(Hint(key, word, command or word))
    return hints


BIT, BACK, SWAP = "←→ bit: forward", "esc back: leave", "w swap 0/1: swap"
MORE = (
    "o options",
    "c compare",
    "l examples",
    "f fill",
    "y copy",
    "^s export",
)
# The most needed first, since those at the end give way on a narrow screen.
HINTS = {
    "editor": _hints(
        "esc step through: leave", "^t next tab: next_tab", "^r reset", "^l examples",
        "^p commands: palette", "^o open", "^z undo", "^s export",
    ),
    "steps": _hints(BIT, "↑↓ symbol", "space play", "e edit", "b build", "x flip", *MORE),
    "build": _hints(
        "←→ step: forward", "space play", "t tie", SWAP, "b back: build", "e edit", *MORE
    ),
    "table": _hints("↑↓ choose: row_down", "s sort", BIT, "e edit", BACK, *MORE),
    "tree": _hints(
        "↑↓ node: node_down", SWAP, "d turn", "f fill", BIT, BACK, "shift+arrows pan: pan_right",
        "a ascii", "e edit",
    ),
    "compare": _hints("↑↓ choose: next_row", "enter explore", BACK, "e edit"),
    "options": _hints("↑↓ option: next_row", "←→ change: next_value", BACK, "e edit"),
}  # fmt: skip


class Footer(Pane):
    can_focus = False
    pinned = False

    def depends_on(self) -> Hashable:
        return self.scope, self.pinned, self.view.playing

    def face(self, width: int, height: int) -> Face:
        last = (
            _hints("f1 help", "^q quit") if self.scope == "editor" else _hints("? help", "q quit")
        )
        main = [hint for hint in HINTS[self.scope] if hint.command != "reset" or self.pinned]
        while main and sum(len(key + word) + 3 for key, word, _ in main + last) > width + 1:
            main.pop()
        row = []
        for key, word, command in main + last:
            word = "pause" if command == "play" and self.view.playing else word
            row += [Span(f" {key} ", "key", Button(command)), Span(word + " ", "", Button(command))]
        return Face([row])
