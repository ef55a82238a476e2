"""A small window on a message that is too large, or too binary, to edit."""

from __future__ import annotations

from typing import NamedTuple

WINDOW_BYTES = 1024
HEX_ROW = 8


class Excerpt(NamedTuple):
    data: bytes
    start: int
    hexadecimal: bool

    @classmethod
    def around(cls, data: bytes, offset: int, hexadecimal: bool) -> Excerpt:
        """Return the window that holds `offset`.

        Windows are fixed, so stepping seldom leaves one.
        """
        start = offset - offset % WINDOW_BYTES
        stop = start + WINDOW_BYTES + 256
        if not hexadecimal:
            start, stop = (_character_start(data, at) for at in (start, stop))
        return cls(data[start:stop], start, hexadecimal)

    @property
    def text(self) -> str:
        if not self.hexadecimal:
            return self.data.decode(errors="replace")
        rows = (self.data[at : at + HEX_ROW] for at in range(0, len(self.data), HEX_ROW))
        return "\n".join(row.hex(" ").upper() for row in rows)

    def characters(self, start: int, stop: int) -> tuple[int, int]:
        """Return which characters of `text` show the message's bytes from `start` to `stop`."""
        start, stop = start - self.start, min(stop - self.start, len(self.data))
        if self.hexadecimal:
            return 3 * start, 3 * stop - 1
        first = len(self.data[:start].decode(errors="ignore"))
        return first, max(first + 1, len(self.data[:stop].decode(errors="replace")))


def _character_start(data: bytes, at: int) -> int:
    while 0 < at < len(data) and data[at] & 0xC0 == 0x80:
        at -= 1
    return at
