"""A stream that its file holds in pieces: PNG's chunks, or JPEG's data between stuffed bytes."""

from __future__ import annotations

import io
from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from huffterm.coding.trace import Field
from huffterm.formats.parsing.reader import FormatError, digits_of

Gap = Callable[[int, int], Iterable[Field]]  # the fields between two pieces, given their bits


def _no_gap(start: int, stop: int) -> list[Field]:
    return []


class Spliced(NamedTuple):
    """This joins the pieces, so that decoders read `data` as one run.

    It can place a bit in the file.
    """

    data: bytes
    starts: Sequence[int] = (0,)  # the byte of `data` at which each piece starts
    places: Sequence[int] = (0,)  # the byte of the file at which each piece starts
    gap: Gap = _no_gap

    @classmethod
    def from_pieces(cls, file: bytes, pieces: Iterable[tuple[int, int]], gap: Gap) -> Spliced:
        """Join one piece or more, each given by its first byte and the byte after its last."""
        data, starts, places = io.BytesIO(), array("q"), array("q")
        for first, stop in pieces:
            if stop > first or not places:
                starts.append(data.tell())
                places.append(first)
                data.write(memoryview(file)[first:stop])
        return cls(data.getvalue(), starts, places, gap)  # which makes no second copy

    def place(self, index: int) -> int:
        """Return where in the file the bit at `index` is."""
        piece = bisect_right(self.starts, index // 8) - 1
        return index + 8 * (self.places[piece] - self.starts[piece])

    def place_after(self, position: int) -> int:
        """Return where the file stands after `position` bits, before any gap that comes next."""
        return self.place(position - 1) + 1 if position else self.place(0)

    def into_file(self, fields: Iterable[Field]) -> Iterator[Field]:
        """Yield the fields, each with the gap before it, if any.

        A field that spans a gap is broken in two.
        """
        if len(self.places) == 1 and self.places[0] == 0:  # every bit is in its place already
            yield from fields
            return
        for field in fields:
            at = field.start
            while at < field.end:
                start = self.place(at)
                if (reached := self.place_after(at)) < start:
                    yield from self.gap(reached, start)
                piece = bisect_right(self.starts, at // 8)
                end = (
                    min(field.end, 8 * self.starts[piece])
                    if piece < len(self.starts)
                    else field.end
                )
                yield _part(field, at - field.start, end - field.start, start)
                at = end

    def error_in_file(self, error: FormatError) -> FormatError:
        """Move `error` to the file's bit numbers. If it spans a gap, keep only its last piece."""
        if error.end == error.start:
            error.start = error.end = self.place_after(error.end)
            return error
        piece = bisect_right(self.starts, (error.end - 1) // 8) - 1
        start = max(error.start, 8 * self.starts[piece])
        error.before = digits_of(self.data, error.start, start, error.low_first)
        error.start, error.end = self.place(start), self.place_after(error.end)
        return error


def _part(field: Field, first: int, stop: int, place: int) -> Field:
    """Return the digits of `field` from `first` up to `stop`, as a field at bit `place`."""
    if stop - first == len(field.digits):  # nearly always
        return field._replace(start=place, end=place + stop)
    part = field._replace(
        start=place,
        end=place + stop - first,
        digits=field.digits[first:stop],
        before=field.digits[:first],
    )
    if stop == len(field.digits):
        return part
    what = "codeword" if field.tree else "value"
    meaning = f"the {what} breaks off here, and goes on after the bytes that interrupt it"
    return part._replace(
        symbol=None, output=None, meaning=meaning, caption="…", detail=None, value=None
    )
