"""The keys that work in the focused pane: as many as fit, each clickable."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.targets import Button
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.ways_back import WayBack
from huffterm.ui.panes.hints import (
    DECODE_HINTS,
    DECODE_HINTS_BY_MODE,
    EDITOR_HINTS,
    HAND_HINTS,
    Hint,
    idle_commands,
)
from huffterm.ui.panes.pane import Pane


class Footer(Pane):
    can_focus = False
    pinned = False  # whether there is anything to reset
    can_resume = False  # whether there is earlier work
    has_filled_pane = False
    folded = False  # whether the tree has stubs
    ways_back: Sequence[WayBack] = ()
    way_out = "quit", "quit"  # the word for its plain key, and the command

    def depends_on(self) -> Hashable:
        return tuple(self._offers())

    def face(self, width: int, height: int) -> Face:
        *main, help, quit = self._offers()
        last = [offer for offer in (help, quit) if offer[0]]
        while main and sum(len(key + word) + 3 for key, word, _ in (*main, *last)) > width + 1:
            main.pop()
        return Face([[span for offer in (*main, *last) for span in key_hint(*offer)]])

    def _offers(self) -> list[tuple[str, str, str]]:
        """Return the keys, word and command of each hint that applies. Help and quit come last."""
        view, typing, offered = self.view, self.hints is EDITOR_HINTS, self.hints
        if view.hand is not None and not typing:
            offered = HAND_HINTS
        elif offered is DECODE_HINTS:
            offered = DECODE_HINTS_BY_MODE[type(view.mode)]
        way_out, leaving = self.way_out
        idle = idle_commands(view) | {leaving}  # which has its own place, at the end
        if not self.pinned:
            idle.add("reset")
        if view.offer or not self.can_resume:  # an offer names the key itself
            idle.add("accept")
        if not self.folded:
            idle |= {"stub", "unfold"}
        words = {
            "part": view.activity(DecodeSteps).part_noun,
            "bit": view.stepper.noun if view.front == "decode" else "step",
            "play": "pause" if view.playing else "play",
            "present": "back" if view.presenting else "present",
        }
        back = [Hint(way.words, (way.command,)) for way in self.ways_back]
        if view.hand is None and (self.has_filled_pane or (back and view.front != "decode")):
            back[1:1] = [Hint("back", ("leave",))]
        leading = {names for _, names in back}
        offered = (*back, *(hint for hint in offered if hint.commands not in leading))
        offers = [
            (view.keys.labels(names, typing, view.labels.ascii), words.get(word, word), names[-1])
            for word, names in offered
            if names[-1] not in idle and not view.refusal(names[-1])
        ]
        return [
            *(offer for offer in offers if all(offer)),
            (view.keys.label("help", typing), "help", "help"),
            (view.keys.label(leaving, typing), leaving if typing else way_out, leaving),
        ]


def key_hint(key: str, word: str, command: str) -> Row:
    return [Span(f" {key} ", "key", Button(command)), Span(word + " ", "", Button(command))]
