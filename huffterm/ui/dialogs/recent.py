"""Choose a piece of earlier work to bring back, or to forget."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import ClassVar

from textual.binding import Binding, BindingType

from huffterm.coding.errors import HufftermError
from huffterm.state.model import Model
from huffterm.state.saved.work import Work
from huffterm.state.saved.work_store import WorkStore
from huffterm.ui.dialogs.dialog import Picker, ask

WIDTH = 74


class RecentPicker(Picker):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("delete", "forget", priority=True)]
    keys: ClassVar[Mapping[str, str]] = {
        "enter opens": "choose",
        "delete forgets": "forget",
        "esc cancels": "dismiss",
    }

    def action_forget(self) -> None:
        if option := self._list.highlighted_option:
            self.dismiss(f"forget {option.id}")


def pick_recent(model: Model, store: WorkStore, bring_back: Callable[[Work], None]) -> None:
    if not (pieces := store.others(model.workspace.piece)):
        raise HufftermError("there is no earlier work to bring back")
    choices = {str(number): piece.line(WIDTH) for number, piece in enumerate(pieces)}
    choices["all"] = "Forget all of these"

    def chosen(choice: str) -> None:
        if choice.isdigit():
            bring_back(pieces[int(choice)].open())
            return
        which = choice.removeprefix("forget ")
        doomed = pieces if which == "all" else [pieces[int(which)]]

        def confirmed(answer: str) -> None:
            store.forget(doomed if answer == "yes" else [])
            if model.page and answer == "yes":
                model.page.forget(everything=which == "all")
            if store.others(model.workspace.piece):
                pick_recent(model, store, bring_back)
            else:
                model.no_earlier_work()

        what = "all of it" if which == "all" else choices[which].partition("  ")[2]
        answers = {"no": "No, keep it", "yes": f"Yes, forget {what}"}
        ask(model, Picker("Forget it for good?", answers), confirmed)

    ask(model, RecentPicker("Recent work", choices), chosen)
