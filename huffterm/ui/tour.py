"""The tour's screen: a live explorer, with the words of one step above it."""

from __future__ import annotations

from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType

from huffterm.state.model import Model
from huffterm.state.practice_round import PracticeRound
from huffterm.state.tour.steps import PARTS, STEPS, TREE
from huffterm.state.view import View
from huffterm.state.workspace import Workspace
from huffterm.ui.arrangement import Needs
from huffterm.ui.guest import GuestExplorer
from huffterm.ui.panes.tour import BACK_KEYS, TourPane, back_key

ONLY_BITS = 3  # rows of the Decode pane, with its border


class TourExplorer(GuestExplorer):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "command('tour_on')", priority=True),
        *(Binding(key, f"back('{key}')", priority=True) for key in BACK_KEYS),
    ]
    enter_types_a_line = False

    def __init__(self, home: Model) -> None:
        super().__init__(Workspace(STEPS[0].inputs), home)
        self.words = self.panes["tour"] = TourPane("tour")
        self._own_view = "decode"  # the one that the step opened
        self.go_back_on("tour", "end the tour")
        self.screen_commands |= {
            "tour_on": partial(self._move, 1),
            "tour_back": partial(self._move, -1),
            "leave": self._leave_or_end,
        }

    def on_mount(self) -> None:
        self.call_later(self.attempt, partial(self._move, 0))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Leave a key for going back to any command that has it already."""
        return action != "back" or parameters == (back_key(self.model.view.keys),)

    def action_back(self, key: str) -> None:
        self.action_command("tour_back")

    def _move(self, steps: int) -> None:
        if not self.is_active:  # a held key, after the tour has ended
            return
        if (number := max(self.words.number + steps, 0)) == len(STEPS):
            self.open_practice(PracticeRound.start())
            return
        self.words.number, self.filled = number, None
        view = self.model.view
        self.model.show_view(View(keys=view.keys).with_labels(view.labels))
        self.model.replace_inputs(Workspace(STEPS[number].inputs))
        self.run("edit")  # each step starts from the editor, whatever came before
        self._draw()
        for name in STEPS[number].commands:
            self.run(name)
        if STEPS[number].commands:
            self.focus_on_activity(self.model.view)
        self._own_view = self.model.view.front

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
        self.words.typing = self.focused is self.input.editor
        rows, hidden = self.words.height_for(view, self.app.size.width), self._hidden(view)
        needs = super()._needs(view)._replace(tour_height=rows, verdict_height=0, hidden=hidden)
        return needs._replace(bottom_height=ONLY_BITS) if "narration" in hidden else needs

    def _hidden(self, view: View) -> frozenset[str]:
        """Return what the step does without. What the user goes on to ask for is shown."""
        hidden = PARTS - STEPS[self.words.number].shows
        is_stepping = self.focused is self.panes["decode"] and "narration" in hidden
        is_moving = view.hand is not None or view.told
        if is_stepping or is_moving or view.presenting or view.front != self._own_view:
            return hidden - TREE
        return hidden
