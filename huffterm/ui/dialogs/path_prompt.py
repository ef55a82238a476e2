"""Ask for a path, with the files that match it listed beneath."""

from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Static

from huffterm.state.paths import common_start, completed_path, completions
from huffterm.ui.dialogs.dialog import Prompt

ROWS = 8
HINTS = {
    "tab completes": "complete",
    "↑↓ choose": "choose(1)",
    "enter accepts": "accept",
    "esc cancels": "dismiss",
}


class PathPrompt(Prompt):
    DEFAULT_CSS = f"PathPrompt #files {{ height: {ROWS + 1}; text-wrap: nowrap; }}"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "complete", priority=True),
        Binding("down", "choose(1)", priority=True),
        Binding("up,shift+tab", "choose(-1)", priority=True),
    ]

    def __init__(
        self, title: str, hint: str, check: Callable[[str], object], value: str = ""
    ) -> None:
        super().__init__(title, hint, check, value)
        self.answer.joins_lines = False
        self._typed, self._names = value, completions(value)
        self._chosen: int | None = None
        self._files = Static(self._listing(), id="files")

    def compose(self) -> ComposeResult:
        box = Vertical(Static(Content(self._hint)), self.answer, self._files, Static(id="problem"))
        yield self.titled(box, self._title, HINTS)

    def on_input_changed(self) -> None:
        self._follow_typing()

    def action_accept(self) -> None:
        """Accept the path, unless it is a folder to go into."""
        typed = self.answer.value
        if self._chosen is not None and typed.endswith("/") and typed == self._choice:
            self._list(typed)
        else:
            super().action_accept()

    def action_complete(self) -> None:
        """Complete the path as far as the names agree; from there, to each in turn."""
        self._follow_typing()
        longer = completed_path(self._typed, common_start(self._names))
        if self._chosen is None and len(longer) > len(self._typed):
            self._put(longer)
            self._list(longer)
        else:
            self.action_choose(1)

    def action_choose(self, steps: int) -> None:
        self._follow_typing()
        if self._names:
            first = 0 if steps > 0 else -1
            at = first if self._chosen is None else self._chosen + steps
            self._chosen = at % len(self._names)
            self._put(self._choice)
            self._files.update(self._listing())

    @property
    def _choice(self) -> str:
        if self._chosen is None:
            return self._typed
        return completed_path(self._typed, self._names[self._chosen])

    def _follow_typing(self) -> None:
        if self.answer.value != self._choice:
            self._list(self.answer.value)

    def _put(self, path: str) -> None:
        self.answer.value = path
        self.answer.cursor_position = len(path)

    def _list(self, typed: str) -> None:
        self._typed, self._names, self._chosen = typed, completions(typed), None
        self._files.update(self._listing())

    def _listing(self) -> Content:
        first = (self._chosen or 0) // ROWS * ROWS
        lines = [
            Content.styled(name, "reverse" if number == self._chosen else "$text-muted")
            for number, name in enumerate(self._names[first : first + ROWS], first)
        ]
        if (more := len(self._names) - first - ROWS) > 0:
            lines.append(Content.styled(f"and {more:,} more", "$text-muted italic"))
        return Content("\n").join(lines)
