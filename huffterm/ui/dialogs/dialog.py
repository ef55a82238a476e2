"""Two small dialogs: pick from a list, and answer a question."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import ClassVar

from textual.app import ComposeResult
from textual.await_complete import AwaitComplete
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen
from textual.style import Style
from textual.widget import Widget
from textual.widgets import Input, OptionList, Static
from textual.widgets.option_list import Option

from huffterm.coding.errors import HufftermError
from huffterm.drawing.words.narration import sentence
from huffterm.drawing.words.options import without_flags
from huffterm.state.model import Model
from huffterm.ui.bindings import selecting_all, with_priority


class Dialog(ModalScreen[str]):
    """A dialog's keys have priority, as the main screen's do, so they act in the order typed."""

    DEFAULT_CSS = """
    Dialog {
        align: center middle;
        background: $background 60%;

        #box {
            width: 80;
            max-width: 100%;
            height: auto;
            max-height: 100%;
            padding: 0 1;
            border: round $primary;
            border-title-style: bold;
            border-title-color: $foreground;
            border-subtitle-color: $text-muted;
            background: $background;
            scrollbar-size-vertical: 1;
        }
        OptionList, OptionList:focus { height: auto; max-height: 100%; background: $background; }
        Input, Input:focus { margin: 1 0; }
        #problem { color: $text-error; }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "dismiss", priority=True)]

    def dismiss(self, result: str | None = None) -> AwaitComplete:
        """Close only once, since a held key must not close the screen beneath as well."""
        return super().dismiss(result) if self.is_active else AwaitComplete()

    def on_mount(self) -> None:
        self.set_focus(next(iter(self.query("OptionList, Input, VerticalScroll"))))

    def titled(self, box: Widget, title: str, keys: Mapping[str, str]) -> Widget:
        """Give `box` its title, and hints on `keys`. A click on a hint runs its action."""
        if box.id is None:
            box.id = "box"
        hints = [clickable(Content(hint), action) for hint, action in keys.items()]
        box.auto_links = False
        box.border_title, box.border_subtitle = Content(title), Content(" · ").join(hints)
        return box


def clickable(content: Content, action: str) -> Content:
    """Return `content`, made to run one of its screen's actions when it is clicked."""
    return content.stylize(Style.from_meta({"@click": f"screen.{action}"}))


class Choices(OptionList, inherit_bindings=False):
    BINDINGS = with_priority(OptionList.BINDINGS, but="select")


class Picker(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "choose", priority=True)]
    keys: ClassVar[Mapping[str, str]] = {"enter chooses": "choose", "esc cancels": "dismiss"}

    def __init__(self, title: str, choices: Mapping[str, str]) -> None:
        super().__init__()
        self._title = title
        self._list = Choices(*(Option(Content(text), id=name) for name, text in choices.items()))

    def compose(self) -> ComposeResult:
        yield self.titled(self._list, self._title, self.keys)

    def action_choose(self) -> None:
        if option := self._list.highlighted_option:
            self.dismiss(option.id)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(event.option.id)


class Prompt(Dialog):
    """A prompt stays open, with the answer as typed, for as long as `check` refuses it."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "accept", priority=True)]

    def __init__(
        self, title: str, hint: str, check: Callable[[str], object], value: str = ""
    ) -> None:
        super().__init__()
        self._title, self._hint, self._check = title, hint, check
        self.answer = Answer(value)

    def compose(self) -> ComposeResult:
        box = Vertical(Static(Content(self._hint)), self.answer, Static(id="problem"))
        yield self.titled(box, self._title, {"enter accepts": "accept", "esc cancels": "dismiss"})

    def action_accept(self) -> None:
        try:
            self._check(self.answer.value)
        except HufftermError as error:
            self.query_one("#problem", Static).update(Content(sentence(without_flags(str(error)))))
        else:
            self.dismiss(self.answer.value)


class Answer(Input, inherit_bindings=False):
    BINDINGS = with_priority(selecting_all(Input.BINDINGS), but="submit")
    joins_lines = True  # of a paste, such as a table; otherwise only its first line is taken

    def __init__(self, value: str) -> None:
        super().__init__(value, compact=True, select_on_focus=False)
        self.cursor_blink = False

    def on_mount(self) -> None:
        self.select_all()

    def take_typing(self, text: str) -> None:
        self.replace(text, *self.selection)


def ask(model: Model, dialog: Dialog, then: Callable[[str], object]) -> None:
    def answered(answer: str | None) -> None:
        if answer is not None:
            model.display.attempt(lambda: then(answer))

    model.show_view(replace(model.view, playing=False))
    dialog.app.push_screen(dialog, answered)
