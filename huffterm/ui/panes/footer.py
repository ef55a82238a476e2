"""The keys that work in the focused pane: as many as fit, each clickable."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import NamedTuple

from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, width_of
from huffterm.drawing.targets import Button
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.keys.keymap import Keymap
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


class DrawnHint(NamedTuple):
    """This is a hint as it is drawn."""

    command: str  # the one that its word runs
    spans: tuple[Span, ...]


@lru_cache(maxsize=256)  # every key asks for the whole footer
def _drawn_hint(
    keys: Keymap, word: str, commands: tuple[str, ...], typing: bool, ascii: bool
) -> DrawnHint:
    """Return a hint in which each key runs its own command. With no key, it is empty."""
    if not (rest := keys.labels(commands, typing, ascii)):
        return DrawnHint("", ())
    spans, margin = [], " "
    for command in commands[:-1]:
        if label := keys.labels([command], typing, ascii):
            between, label, rest = rest.partition(label)
            spans.append(Span(margin + between + label, "key", Button(command)))
            margin = ""
    last = Button(commands[-1])
    spans += [Span(f"{margin}{rest} ", "key", last), Span(word + " ", "", last)]
    return DrawnHint(commands[-1], tuple(spans))


def _row(entries: Sequence[DrawnHint]) -> Row:
    return [span for entry in entries for span in entry.spans]


def _kept_at(column: int, command: str, entries: list[DrawnHint]) -> list[DrawnHint]:
    """Return the entries with that of `command` at `column`, and the others round it in order."""
    kept = [entry for entry in entries if entry.command == command][:1]
    if not kept:
        return entries
    before, after = list[DrawnHint](), [entry for entry in entries if entry not in kept]
    while after and width_of(_row([*before, after[0]])) <= column:
        before.append(after.pop(0))
    gap = DrawnHint("", (Span(" " * (column - width_of(_row(before)))),))
    return [*before, gap, *kept, *after]


class Footer(Pane):
    can_focus = False
    pinned = False  # whether there is anything to reset
    can_resume = False  # whether there is earlier work
    has_filled_pane = False
    folded = False  # whether the tree has stubs
    ways_back: Sequence[WayBack] = ()
    way_out = "quit", "quit"  # the word for its plain key, and the command
    _shown: Sequence[DrawnHint] = ()

    def depends_on(self) -> Hashable:
        return tuple(self._entries())

    def face(self, width: int, height: int) -> Face:
        *main, help, quit = self._entries()
        main = _kept_at(*self._under_the_pointer(), main)
        while main and width_of(_row([*main, help, quit])) > width + 1:
            main.pop()
        self._shown = [*main, help, quit]
        return Face([_row(self._shown)])

    def _under_the_pointer(self) -> tuple[int, str]:
        """Return the column and the command of the hint that may be clicked again, if any."""
        column, (x, y) = 0, self.app.mouse_position - self.region.offset
        for entry in self._shown if y == 0 else ():
            if x < column + width_of(entry.spans):
                return column, entry.command
            column += width_of(entry.spans)
        return 0, ""

    def _entry(self, word: str, commands: Sequence[str]) -> DrawnHint:
        typing, view = self.hints is EDITOR_HINTS, self.view
        return _drawn_hint(view.keys, word, tuple(commands), typing, view.labels.ascii)

    def _entries(self) -> list[DrawnHint]:
        """Return each hint that applies. Help and quit come last."""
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
        entries = [
            self._entry(words.get(word, word), names)
            for word, names in offered
            if words.get(word, word) and names[-1] not in idle and not view.refusal(names[-1])
        ]
        return [
            *(entry for entry in entries if entry.spans),
            self._entry("help", ["help"]),
            self._entry(leaving if typing else way_out, [leaving]),
        ]


def key_hint(key: str, word: str, command: str) -> Row:
    return [Span(f" {key} ", "key", Button(command)), Span(word + " ", "", Button(command))]
