"""The clickable stepping controls, and the counter beside them."""

from __future__ import annotations

from huffterm.drawing.spans import Row, Span, width_of
from huffterm.state.view import View
from huffterm.ui.panes.pane import Button


def controls(view: View, width: int) -> Row:
    """As many as fit in `width`; the counter always."""

    def buttons(**signs: str) -> Row:
        return [Span(f" {sign} ", "key", Button(command)) for command, sign in signs.items()]

    counter = [Span(view.stepper.counter, "bold", Button("go_to"))]
    dot = [Span("· ", "muted")]
    moves = buttons(start="|◀", symbol_back="◀◀", back="◀", forward="▶", symbol="▶▶", end="▶|")
    play = buttons(play="pause" if view.playing else " play")
    speed = [*buttons(slower="-"), Span(f"{view.stepper.speed}/s", "muted"), *buttons(faster="+")]
    choices = (moves + play + speed + dot, moves + play + dot, play + dot)
    return next((row for row in choices if width_of(row + counter) <= width - 2), []) + counter
