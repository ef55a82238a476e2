"""Where the slow walk can start in a stream. There may be a million places, so they are packed."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from collections.abc import Callable
from functools import partial

from huffterm.formats.deflate.walk import walk_stored
from huffterm.formats.parsing.pages import PageWalk, spliced_fields
from huffterm.formats.parsing.reader import Reader
from huffterm.formats.parsing.splicing import Spliced

Walk = partial[None]  # it still needs the bytes of output so far, and a reader


class StreamCheckpoints:
    """Each is a place where the slow walk can start. Bits count as in `source`, up to `stop`."""

    __slots__ = ("_bits", "_made", "_source", "_stop", "_walks")

    def __init__(self, source: Spliced, stop: int) -> None:
        self._source, self._stop = source, stop
        self._bits, self._made = array("I"), array("I")
        self._walks: list[Walk] = []

    def __len__(self) -> int:
        return len(self._bits)

    def add(self, at: int, made: int, walk: Walk) -> None:
        self._bits.append(at)
        self._made.append(made)
        self._walks.append(walk)

    def page_round(self, index: int) -> tuple[int, PageWalk]:
        """Return the page that holds the file's bit at `index`, after the bit where it starts."""
        source = self._source
        number = bisect_right(self._bits, index, key=source.place_after) - 1
        at, walk = self._bits[number], self._walks[number]
        read: Callable[[Reader], None] = partial(walk, self._made[number])
        low_first = walk.func is not walk_stored
        page = partial(spliced_fields, source, at, self._stop, low_first, read)
        return source.place_after(at), page
