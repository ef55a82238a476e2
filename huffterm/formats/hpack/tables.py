"""The tables that an index points into: the static one, and then the dynamic one."""

from __future__ import annotations

import math
from collections import deque
from typing import NamedTuple

OVERHEAD = 32  # bytes that an entry counts for, besides its name and its value
# From index 1: RFC 7541, appendix A.
STATIC = (
    (b":authority", b""),
    (b":method", b"GET"),
    (b":method", b"POST"),
    (b":path", b"/"),
    (b":path", b"/index.html"),
    (b":scheme", b"http"),
    (b":scheme", b"https"),
    (b":status", b"200"),
    (b":status", b"204"),
    (b":status", b"206"),
    (b":status", b"304"),
    (b":status", b"400"),
    (b":status", b"404"),
    (b":status", b"500"),
    (b"accept-charset", b""),
    (b"accept-encoding", b"gzip, deflate"),
    (b"accept-language", b""),
    (b"accept-ranges", b""),
    (b"accept", b""),
    (b"access-control-allow-origin", b""),
    (b"age", b""),
    (b"allow", b""),
    (b"authorization", b""),
    (b"cache-control", b""),
    (b"content-disposition", b""),
    (b"content-encoding", b""),
    (b"content-language", b""),
    (b"content-length", b""),
    (b"content-location", b""),
    (b"content-range", b""),
    (b"content-type", b""),
    (b"cookie", b""),
    (b"date", b""),
    (b"etag", b""),
    (b"expect", b""),
    (b"expires", b""),
    (b"from", b""),
    (b"host", b""),
    (b"if-match", b""),
    (b"if-modified-since", b""),
    (b"if-none-match", b""),
    (b"if-range", b""),
    (b"if-unmodified-since", b""),
    (b"last-modified", b""),
    (b"link", b""),
    (b"location", b""),
    (b"max-forwards", b""),
    (b"proxy-authenticate", b""),
    (b"proxy-authorization", b""),
    (b"range", b""),
    (b"referer", b""),
    (b"refresh", b""),
    (b"retry-after", b""),
    (b"server", b""),
    (b"set-cookie", b""),
    (b"strict-transport-security", b""),
    (b"transfer-encoding", b""),
    (b"user-agent", b""),
    (b"vary", b""),
    (b"via", b""),
    (b"www-authenticate", b""),
)


class Entry(NamedTuple):
    """A header's name or value is None if only an earlier block could tell it."""

    name: bytes | None
    value: bytes | None

    @property
    def least_size(self) -> int:
        return len(self.name or b"") + len(self.value or b"") + OVERHEAD


class DynamicTable:
    """This is as much of the dynamic table as one block shows.

    The block's own entries stand in front of any from earlier blocks. The oldest entries are
    evicted first, so an index into its own is right whatever came before. The table's size is known
    only if this block sets it.
    """

    def __init__(self) -> None:
        self._entries: deque[Entry] = deque()
        self._size, self._limit = 0, math.inf
        self._room_for_earlier = math.inf

    def resize(self, limit: int) -> None:
        """Resize the table, which is allowed only before the first entry is added."""
        self._limit, self._room_for_earlier = limit, min(limit, self._room_for_earlier)

    def add(self, entry: Entry) -> None:
        self._entries.appendleft(entry)
        self._size += entry.least_size
        self._room_for_earlier = min(self._room_for_earlier, self._limit - self._size)
        while self._size > self._limit:
            self._size -= self._entries.pop().least_size

    def find(self, index: int) -> tuple[Entry, str] | None:
        """Return the entry at an index from 1 and the table that has it, if there can be one."""
        if index <= len(STATIC):
            return Entry(*STATIC[index - 1]), "the static table"
        if (place := index - len(STATIC)) <= len(self._entries):
            return self._entries[place - 1], "the dynamic table"
        if (place - len(self._entries)) * OVERHEAD > self._room_for_earlier:
            return None
        return Entry(None, None), "an earlier block's table"
