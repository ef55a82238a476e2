"""Name a place in a text, and blank out parts of a text so that the rest keeps its place."""

from __future__ import annotations

from huffterm.reading.readings import PlacedError


class Places:
    """This names the line and column of positions in a text, which are asked for in order."""

    def __init__(self, text: str) -> None:
        self._text, self._several = text, "\n" in text.rstrip()
        self._at, self._line, self._start = 0, 1, 0

    def of(self, at: int) -> str:
        if ends := self._text.count("\n", self._at, at):
            self._line += ends
            self._start = self._text.rfind("\n", self._at, at) + 1
        self._at = at
        column = f"column {at - self._start + 1}"
        return f"line {self._line}, {column}" if self._several else column


def error_at(text: str, index: int, cause: str, subject: str = "") -> PlacedError:
    """Return an error to raise, which names the place of `text[index]`."""
    return PlacedError(subject, Places(text).of(index), cause)


def blanked(piece: str) -> str:
    return "\n".join(" " * len(line) for line in piece.split("\n"))


def only(text: str, start: int, stop: int) -> str:
    """Return `text[start:stop]`, on the line and column where it was."""
    return blanked(text[:start]) + text[start:stop]
