"""What the panes at the bottom share: their tabs and, for stepping, their controls."""

from __future__ import annotations

from huffterm.drawing.frame import SIDES
from huffterm.drawing.spans import Row, Span, text_of, width_of, wrap
from huffterm.drawing.targets import Button
from huffterm.state.activities.activity import SPEEDS
from huffterm.state.keys.defaults import Scope
from huffterm.state.view import View
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.pane import Pane

CHANGE_ROWS = 2  # what the sentences on an edit usually take


class BottomPane(Pane):
    can_shrink = False  # to make room for the verdict

    def height_for(self, view: View, screen: int) -> int:
        """Return the rows that the pane asks for, with its border, on a screen of that many."""
        raise NotImplementedError

    def tabs(self) -> Row:
        row: Row = []
        for name in self.view.mode.tabs:
            key = self.view.keys.label(name)
            row += self.tab(f" {name.capitalize()} ", name, name == self.view.front, key)
        return [*row, Span("out of date ", "warn")] if self.view.stale else row

    def remark_rows(self, width: int) -> list[Row]:
        """Return the sentences on a chosen node, a held one or a move; most often, no rows."""
        if not (self.view.choice or self.view.told):
            return []
        from huffterm.state.remarks import remarks  # not needed for the launch

        said = remarks(self.view)
        if said:
            self.said = " ".join(map(text_of, said))
        return [row for each in said for row in wrap(each, width)]

    def room_for_a_move(self, view: View) -> int:
        """Return the rows that the words on the last move take. They are never cut."""
        said, width = view.told.rows if view.told else (), self.app.size.width - SIDES
        return sum(len(wrap(each, width)) for each in said)

    def change_rows(self, width: int) -> list[Row]:
        """Return the sentences on the last edit, or no rows if that is not being shown."""
        if (change := self.view.lit_change) is None:
            return []
        from huffterm.drawing.words.change import change_rows  # not needed for the launch

        return change_rows(change, self.view.exploration, self.view.labels, width)

    def controls(self, width: int) -> Row:
        """Return as many controls as fit in `width`.

        Each has the room for its longest words, so that none moves under repeated clicks.
        With no step to take, there is only the counter.
        """

        def buttons(**signs: str) -> Row:
            return [Span(f" {sign} ", "key", Button(command)) for command, sign in signs.items()]

        stepper = self.view.stepper
        counter = [Span(stepper.counter.ljust(stepper.counter_width), "bold", Button("go_to"))]
        if not stepper.last:
            return counter
        dot = [Span("· ", "muted")]
        moves = buttons(start="|◀", symbol_back="◀◀", back="◀", forward="▶", symbol="▶▶", end="▶|")
        play = buttons(play="pause" if self.view.playing else " play")
        rate = Span(f"{stepper.speed}/s".center(len(f"{max(SPEEDS)}/s")), "muted")
        speed = [*buttons(slower="-"), rate, *buttons(faster="+")]
        steps = buttons(back="◀", forward="▶")
        choices = (moves + play + speed + dot, moves + play + dot, steps + play + dot, play + dot)
        return next((row for row in choices if width_of(row + counter) <= width - 2), []) + counter


class StepsPane(BottomPane):
    """This is the pane of a view that has steps, so it takes the stepping keys."""

    BINDINGS = bindings(Scope.STEPS)
