"""What every notation gives back, and how each refuses."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.reading.readings import PlacedError

PLAIN_HEX = "hex"


class PastedBytes(NamedTuple):
    data: bytes
    reading: str  # a phrase, such as "a list of decimal numbers"
    remarks: tuple[str, ...] = ()  # on what was left out, or is in doubt

    @property
    def plain(self) -> bool:
        """Say whether it is hex that has no other reading, and so needs no remark."""
        return self.reading == PLAIN_HEX and not self.remarks

    def note(self, name: str) -> str:
        count = "1 byte" if len(self.data) == 1 else f"{len(self.data):,} bytes"
        return "; ".join([f"{name} is read as {self.reading}: {count}", *self.remarks])


def error_at(text: str, index: int, why: str) -> HufftermError:
    """Return an error to raise, which names the place of `text[index]`."""
    column = index - text.rfind("\n", 0, index)
    line = text.count("\n", 0, index) + 1
    place = f"line {line}, column {column}" if "\n" in text.strip() else f"column {column}"
    return PlacedError("", place, why)


def blanked(piece: str) -> str:
    """Return spaces in its place, so that what follows keeps its line and column."""
    return "\n".join(" " * len(line) for line in piece.split("\n"))


def only(text: str, start: int, stop: int) -> str:
    """Return `text[start:stop]`, on the line and column where it was."""
    return blanked(text[:start]) + text[start:stop]
