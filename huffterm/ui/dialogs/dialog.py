"""Two small dialogs: pick from a list, and answer a question."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import ClassVar

from textual.app import ComposeResult
from textual.await_complete import AwaitComplete
from textual.binding import BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen
from textual.widget import Widget
from textual.widgets import Input, OptionList, Static
from textual.widgets.option_list import Option

from huffterm.coding.errors import HufftermError
from huffterm.drawing.narration import sentence
from huffterm.state.model import Model


class Dialog(ModalScreen[str]):
    BINDINGS: ClassVar[list[BindingType]] = [("escape", "dismiss", "Cancel")]

    def dismiss(self, result: str | None = None) -> AwaitComplete:
        """A held key must not close the screen beneath as well."""
        return super().dismiss(result) if self.is_active else AwaitComplete()

    def titled(self, box: Widget, title: str, keys: str) -> Widget:
        box.id, box.border_title, box.border_subtitle = "box", Content(title), Content(keys)
        return box


class Picker(Dialog):
    def __init__(self, title: str, choices: Mapping[str, str]) -> None:
        super().__init__()
        self._title, self._choices = title, choices

    def compose(self) -> ComposeResult:
        options = [Option(Content(text), id=name) for name, text in self._choices.items()]
        yield self.titled(OptionList(*options), self._title, "enter chooses · esc cancels")

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(event.option.id)


class Prompt(Dialog):
    """Stays open, with the answer as typed, for as long as `check` refuses it."""

    def __init__(
        self, title: str, hint: str, check: Callable[[str], object], value: str = ""
    ) -> None:
        super().__init__()
        self._title, self._hint, self._check, self._value = title, hint, check, value

    def compose(self) -> ComposeResult:
        answer = Input(self._value, compact=True)
        answer.cursor_blink = False
        box = Vertical(Static(Content(self._hint)), answer, Static(id="problem"))
        yield self.titled(box, self._title, "enter accepts · esc cancels")

    def on_input_submitted(self, event: Input.Submitted) -> None:
        try:
            self._check(event.value)
        except HufftermError as error:
            self.query_one("#problem", Static).update(Content(sentence(str(error))))
        else:
            self.dismiss(event.value)


def ask(model: Model, dialog: Dialog, then: Callable[[str], object]) -> None:
    def answered(answer: str | None) -> None:
        if answer is not None:
            model.watcher.attempt(lambda: then(answer))

    model.look(model.view.but(playing=False))
    dialog.app.push_screen(dialog, answered)
