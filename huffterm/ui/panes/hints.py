"""What the footer offers in each pane: the most needed first, since the last give way."""

from __future__ import annotations

from typing import NamedTuple


class Hint(NamedTuple):
    key: str
    word: str
    command: str


def hints(*lines: str) -> tuple[Hint, ...]:
    """From "key word", where the word is the command, or "key some words: command"."""
    found = []
    for line in lines:
        key, rest = line.split(" ", 1)
        word, _, command = rest.partition(": ")
        found.append(Hint(key, word, command or word))
    return tuple(found)


BIT, BACK, SWAP = "←→ bit: forward", "esc back: leave", "w swap 0/1: swap"
MORE = ("l examples", "f fill", "y copy", "^s export")

# fmt: off
EDITING = hints(
    "esc step through: leave", "^t next tab: next_tab", "^r reset", "^l examples",
    "^p commands: palette", "^o open", "^z undo", "^s export",
)
DECODING = hints(BIT, "↑↓ symbol", "space play", "e edit", "p present", "x flip", "/ find", *MORE)
BUILDING = hints("←→ step: forward", "space play", "t tie", "p present", SWAP, "e edit", *MORE)
TABLE = hints("↑↓ choose: row_down", "s sort", "/ find", BIT, "e edit", BACK, *MORE)
TREE = hints(
    "↑↓ node: node_down", "enter open/close: stub", "/ find", SWAP, BACK, "d turn", "f fill", BIT,
    "shift+arrows pan: pan_right",
    "a ascii", "e edit",
)
COMPARING = hints("↑↓ choose: next_row", "enter explore", BACK, "e edit")
CONFIGURING = hints("↑↓ option: next_row", "←→ change: next_value", BACK, "e edit")
# fmt: on
