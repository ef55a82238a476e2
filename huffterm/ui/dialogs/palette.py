"""Textual's command palette, mended so that a held key closes it, and runs its choice, once."""

from __future__ import annotations

from textual.await_complete import AwaitComplete
from textual.command import CommandPalette, SearchIcon
from textual.message import Message


class Palette(CommandPalette):
    DEFAULT_CSS = "Palette SearchIcon { color: $text-muted; }"

    def on_mount(self) -> None:
        # In place of an emoji, which ASCII and many fonts lack.
        self.query_one(SearchIcon).icon = ">"

    def dismiss(self, result: None = None) -> AwaitComplete:
        return super().dismiss(result) if self.is_active else AwaitComplete()

    def on_input_submitted(self, event: Message) -> None:
        if not self.is_active:
            event.prevent_default()

    on_option_list_option_selected = on_input_submitted
