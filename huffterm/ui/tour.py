"""The tour's screen: a live explorer, with the words of one step above it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType

from huffterm.state.model import Model
from huffterm.state.practice_round import PracticeRound
from huffterm.state.tour.steps import STEPS
from huffterm.state.view import View
from huffterm.state.workspace import Workspace
from huffterm.ui.arrangement import Needs
from huffterm.ui.guest import GuestExplorer
from huffterm.ui.panes.tour import TourPane


class TourExplorer(GuestExplorer):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "command('tour_on')", priority=True),
        Binding("ctrl+b", "command('tour_back')", priority=True),
    ]
    enter_types_a_line = False

    def __init__(self, home: Model) -> None:
        super().__init__(Workspace(STEPS[0].inputs), home)
        self.words = self.panes["tour"] = TourPane("tour")
        self.go_back_on("tour", "end the tour")
        self.screen_commands |= {
            "tour_on": partial(self._move, 1),
            "tour_back": partial(self._move, -1),
            "leave": self._leave_or_end,
        }

    def on_mount(self) -> None:
        self.call_later(self.attempt, partial(self._move, 0))

    def _move(self, steps: int) -> None:
        if not self.is_active:  # a held key, after the tour has ended
            return
        if (number := max(self.words.number + steps, 0)) == len(STEPS):
            self.open_practice(PracticeRound.start())
            return
        self.words.number, self.filled = number, None
        self.model.show_view(replace(self.model.view.with_tab("decode"), presenting=False))
        self.model.replace_inputs(Workspace(STEPS[number].inputs))
        self.model.show_view(self.model.view.go(0))
        self._draw()
        for name in STEPS[number].commands:
            self.screen_commands["edit"]()  # each step starts from the editor, whatever came before
            self.run(name)

    def _leave_or_end(self) -> None:
        """Do what Escape always does; but where that would be nothing, end the tour."""
        view = self.model.view
        if (
            self.focused is self.input.editor
            or self.filled
            or view.presenting
            or view.hand is not None
            or view.front != "decode"
        ):
            self._leave()
        else:
            self.go_back()

    def open_practice(self, practice: PracticeRound) -> None:
        self.go_back()
        super().open_practice(practice)

    def _needs(self, view: View) -> Needs:
        """Ask for no verdict pane, since the tour says for itself what a code costs."""
        rows = self.words.height_for(view, self.app.size.width)
        return super()._needs(view)._replace(tour_height=rows, verdict_height=0)
