"""What the footer offers in each pane: the most needed first, since the last give way."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.state.keys.needs import Need
from huffterm.state.modes import AdaptiveMode, AmbiguousMode, StaticMode, StreamMode
from huffterm.state.view import View


class Hint(NamedTuple):
    word: str
    commands: tuple[str, ...]  # a click on a key runs its own, and one on the word runs the last


def hints(*lines: str) -> tuple[Hint, ...]:
    """Make hints from "some words: command command", or from the name of a command alone."""
    parts = (line.partition(": ") for line in lines)
    return tuple(Hint(word, tuple((commands or word).split())) for word, _, commands in parts)


BIT, BACK, SWAP = "bit: back forward", "back: leave", "swap 0/1: swap"
MORE = ("examples", "export", "practice", "fill", "copy")

# fmt: off
EDITOR_HINTS = hints(
    "step through: leave", "next tab: next_tab", "reset", "recent: accept", "examples",
    "commands: palette", "keep code: keep",
    "afresh", "export", "open", "undo",
)
DECODE_HINTS = hints(
    BIT, "symbol: symbol_back symbol", "play", "edit", "move", "present", "flip", "keep code: keep",
    "encode", "find", *MORE,
)
ADAPTIVE_HINTS = hints(
    BIT, "symbol: symbol_back symbol", "update: update_back update", "play", "edit", "present",
    "flip", "find", *MORE,
)
FILE_HINTS = hints(
    BIT, "field: symbol_back symbol", "part: previous_part next_part", "play", "edit", "present",
    "flip", "find", "open", *MORE,
)
ENCODE_HINTS = hints(
    "step: back forward", "symbol: symbol_back symbol", "play", BACK, "edit", "present", *MORE
)
LOOKUP_HINTS = hints(
    "look up: back forward", "bits to peek at: narrower wider", "play", BACK, "edit", "present",
    *MORE,
)
OUTLINE_HINTS = hints("choose: previous_row next_row", "go there: jump", BACK, "edit")
BUILD_HINTS = hints(
    "step: back forward", "play", "tie", "move", BACK, "present", "hide next: hide_next", SWAP,
    "edit", *MORE,
)
HAND_HINTS = hints("choose: back symbol_back symbol forward", "move", "find", "put back: leave")
TABLE = hints("choose: row_up row_down", "move", "sort", "find", BIT, "edit", BACK, *MORE)
TREE = hints(
    "node: node_up node_down", "move", "open/close: stub", "unfold", "find", SWAP, BACK, "turn",
    "fill", BIT, "pan: pan_right", "ascii", "edit",
)
COMPARE_HINTS = hints("choose: previous_row next_row", "explore", BACK, "edit")
OPTIONS_HINTS = hints(
    "option: previous_row next_row", "change: previous_value next_value", BACK, "edit"
)
# fmt: on
DECODE_HINTS_BY_MODE = {
    StaticMode: DECODE_HINTS,
    AmbiguousMode: DECODE_HINTS,
    AdaptiveMode: ADAPTIVE_HINTS,
    StreamMode: FILE_HINTS,
}


def idle_commands(view: View) -> set[str]:
    """Return the commands that would do nothing just now."""
    stepper, idle = view.stepper, set[str]()
    if not stepper.last:
        idle |= {"forward", "symbol", "play", "flip", "update"}
    if not (view.exploration.tree or stepper.tree):
        idle |= {"present", "find", "sort", "row_down", "node_down", "turn", "wider", "explore"}
        idle.add("keep")
        if view.mode.meets(Need.OUR_CODE):
            idle |= {"copy", "export"}
    if view.exploration.undecodable:
        idle |= {"wider", "move"}
    if stepper.tree is None:
        idle.add("swap")
    if not stepper.waiting_trees:
        idle |= {"hide_next"} if stepper.tree else {"hide_next", "move"}
    if not stepper.at_a_tie:
        idle.add("tie")
    if not view.unfolded:
        idle.add("pan_right")
    return idle
