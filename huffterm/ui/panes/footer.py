"""The keys that work in the focused pane: as many as fit, each clickable."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import partial

from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Span
from huffterm.state.decoding import Decoding
from huffterm.ui.panes.hints import ADAPTING, DECODING, EDITING, INSPECTING, Hint, hints
from huffterm.ui.panes.pane import Button, Pane

LAST = hints("help", "quit")


class Footer(Pane):
    can_focus = False
    pinned = False

    def depends_on(self) -> Hashable:
        view = self.view
        return (
            self.hints,
            self.pinned,
            view.playing,
            view.presenting,
            view.tabs,
            view.the(Decoding).part_noun,
        )

    def face(self, width: int, height: int) -> Face:
        def keyed(hints: Iterable[Hint]) -> list[tuple[str, str, str]]:
            label = partial(self.view.keys.labels, typing=self.hints is EDITING)
            return [(label(names), word, names[-1]) for word, names in hints if label(names)]

        last = keyed(LAST)
        view, part = self.view, self.view.the(Decoding).part_noun
        offered = self.hints
        if offered is DECODING and (view.exploration.real or view.exploration.options.adaptive):
            offered = INSPECTING if view.exploration.real else ADAPTING
        words = {"part": part, "reset": "reset" if self.pinned else ""}
        named = (hint._replace(word=words.get(hint.word, hint.word)) for hint in offered)
        main = keyed(hint for hint in named if hint.word and not view.refusal(hint.commands[-1]))
        while main and sum(len(key + word) + 3 for key, word, _ in main + last) > width + 1:
            main.pop()
        row = []
        for key, word, command in main + last:
            if command == "play" and self.view.playing:
                word = "pause"
            elif command == "present" and self.view.presenting:
                word = "back"
            row += [Span(f" {key} ", "key", Button(command)), Span(word + " ", "", Button(command))]
        return Face([row])
