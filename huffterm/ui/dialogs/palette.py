"""The command palette: Textual's, with our own search."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from textual.await_complete import AwaitComplete
from textual.command import CommandPalette, DiscoveryHit, Hit, Hits, Provider, SearchIcon
from textual.content import Content
from textual.message import Message

from huffterm.drawing.words.narration import sentence
from huffterm.state.features import Feature, abbreviated, features, search
from huffterm.state.view import View


class Palette(CommandPalette):
    """This mends Textual's palette, so that a held key runs its choice only once."""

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


def feature_palette(view: View, take_up: Callable[[object], None]) -> Palette:
    listed = [
        each
        for each in features(view)
        if not isinstance(each.action, str) or view.keys.offers(each.action)
    ]

    def remark(feature: Feature) -> str:
        if feature.refusal:
            return sentence(feature.refusal)
        key = view.keys.label(feature.action) if isinstance(feature.action, str) else ""
        return key and f"key: {key}"

    class Features(Provider):
        async def discover(self) -> Hits:
            for each in sorted(listed, key=lambda feature: feature.title):
                if not each.refusal:
                    run = partial(take_up, each.action)
                    yield DiscoveryHit(each.title, run, help=remark(each))

        async def search(self, query: str) -> Hits:
            for place, each in enumerate(search(query, listed) or abbreviated(query, listed), 1):
                run = partial(take_up, each.action)
                yield Hit(1 / place, Content(each.title), run, each.title, remark(each))

    return Palette([Features], placeholder="Search: adaptive, entropy, worksheet…")
