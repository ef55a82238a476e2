"""The digits, grouped by field and wrapped, with each decoded symbol beneath."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from huffterm.coding.bitstream.stream import Stream
from huffterm.coding.symbols import Symbol
from huffterm.coding.trace import Field, Trace
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, cells, pad

# Each section starts a new line, so that any line can be found without wrapping all before it.
SECTION_DIGITS = 2048
LOOKS = {"container": "muted", "padding": "muted", "tables": "focus"}  # how plain values look


class Digits(NamedTuple):
    """This click target is a run of digits, with the place in the stream where it starts."""

    start: int
    scale: int = 1  # as in a field


class Cursor(NamedTuple):
    position: int
    resting: bool = False  # the last digit read is not lit
    peeked: range = range(0)  # the digits that a table decoder has looked at
    gaps: bool = True  # between the fields that are not yet read
    typed: range | None = None  # the digits of the last symbol that was typed
    named: bool = False  # every codeword has its symbol beneath it, even if it is not yet read


class Group(NamedTuple):
    start: int
    digits: str
    field: Field | None  # None past a fault
    caption: str
    width: int

    @property
    def scale(self) -> int:
        return self.field.scale if self.field else 1

    @property
    def target(self) -> Digits:
        return Digits(self.start, self.scale)

    @property
    def end(self) -> int:
        return self.start + len(self.digits) * self.scale


Line = list[Group]


class Bitstream:
    def __init__(self, trace: Trace, width: int, labels: Labels) -> None:
        self.trace, self._labels, width = trace, labels, max(width, 1)
        # For each section: the lines wrapped so far, and the rest of them.
        self._section = lru_cache(maxsize=8)(
            lambda number: (list[Line](), _wrap(trace, number, width, labels))
        )

    def line_at(self, index: int) -> Line:
        """Return the line that holds the digit at `index`."""
        field = self.trace.field_at(index)
        lines, rest = self._section((field.start if index < field.end else index) // SECTION_DIGITS)
        while not lines or end_of(lines[-1]) <= index:
            lines.append(next(rest))
        return lines[bisect_right(lines, index, key=lambda line: line[0].start) - 1]

    def lines_from(self, index: int, count: int) -> list[Line]:
        lines: list[Line] = []
        while index < len(self.trace) and len(lines) < count:
            lines.append(self.line_at(index))
            index = end_of(lines[-1])
        return lines

    def start_above(self, index: int, count: int) -> int:
        """Return where the line starts that is `count` lines above the one that holds `index`."""
        start = self.line_at(index)[0].start
        for _ in range(count):
            if start:
                start = self.line_at(start - 1)[0].start
        return start

    def draw(self, line: Line, cursor: Cursor, chosen: Symbol | None) -> tuple[Row, Row]:
        """Return the digits, and the symbols beneath them."""
        position, resting, peeked, gaps, typed, named = cursor
        gaps = gaps or chosen is not None or bool(self.trace.flips)  # which mark codewords ahead
        untouched_after = len(self.trace) if self.trace.flips else max(position, peeked.stop)
        above: Row = []
        below: Row = []
        for group in line:
            field = group.field
            symbol = field.symbol if field else None
            picked = symbol is not None and (symbol == chosen or group.start in (typed or ()))
            if group.start > untouched_after and not picked:
                # Most of a line lies ahead of the decoder, and this runs on every key.
                width, target = group.width + 1 if gaps else len(group.digits), group.target
                above += Span(group.digits, "unread", target), _blank(width - len(group.digits))
                below.append(
                    Span(pad(group.caption, width), "muted", target) if named else _blank(width)
                )
                continue
            wrong = field is not None and self.trace.is_wrong(field)
            if wrong:
                look = "error"
            elif field is None or field.fault:
                look = "warn"
            elif resting and group.end <= position:  # it was jumped over, and is not the point
                look = "unread"
            else:
                look = LOOKS.get(field.kind, "") if symbol is None else self._labels.role(symbol)
            above += self._digits(group, cursor, look, picked)
            # A line holds the same digits either way, so the rows stay as they are.
            reached = field is not None and field.end <= position
            width = group.width + 1 if gaps or reached else len(group.digits)
            above.append(Span(" " * (width - len(group.digits))))

            read = (position - group.start) // group.scale
            caption = Span("")
            if field and position < field.end and 0 < read <= len(group.digits):
                caption = Span(" " * (read - 1) + "▲", "path")
            elif field and field.kind == "padding" and isinstance(self.trace, Stream):
                # The decoder never enters it, but knows it as soon as it has read the marker.
                caption = Span(group.caption if position >= field.start else "", "muted")
            elif resting and group.start == position and position:
                caption = Span("▲", "path")
            elif field and (field.end <= position or picked or named or self.trace.flips):
                look = "muted" if field.end > position and not (wrong or picked) else look
                caption = Span(
                    group.caption, f"{look} lit" if field.end == position and not resting else look
                )
            below.append(Span(caption.text, caption.role, group.target))
            below.append(Span(pad("", width - cells(caption.text))))
        return above, below

    def _digits(self, group: Group, cursor: Cursor, look: str, picked: bool) -> Row:
        position, resting, peeked, *_ = cursor
        start, stop, scale = group.start, group.end, group.scale
        field = None if resting else group.field
        current = field is not None and field.start < position <= field.end
        flips = {at - (at - start) % scale for at in self.trace.flips if start <= at < stop}
        cuts = {start, stop, *flips, *(at + scale for at in flips)}
        cuts |= {at for at in (peeked.start, peeked.stop) if start < at < stop}
        if current:
            cuts |= {at for at in (position - scale, position) if start < at < stop}
        row = []
        for low, high in pairwise(sorted(cuts)):
            if low in flips:
                style = "error lit underlined"
            elif low in peeked:
                style = "path lit" if high <= position else "path underlined"
            elif current and high <= position and not peeked:
                style = "path lit" if high == position else "path"
            elif picked:
                style = f"{look} lit"
            else:
                style = f"{look} bold" if high <= position and look != "unread" else "unread"
            digits = group.digits[(low - start) // scale : (high - start) // scale]
            row.append(Span(digits, style, Digits(low, scale)))
        return row


@lru_cache(maxsize=64)
def _blank(width: int) -> Span:
    return Span(" " * width)


def _wrap(trace: Trace, section: int, room: int, labels: Labels) -> Iterator[Line]:
    line: Line = []
    used = 0
    for group in _groups(trace, section * SECTION_DIGITS, room, labels):
        if line and used + group.width > room:
            yield line
            line, used = [], 0
        line.append(group)
        used += group.width + 1
    yield line


def _groups(trace: Trace, start: int, room: int, labels: Labels) -> Iterator[Group]:
    """Yield a group for each field that begins in the section, then any digits past a fault."""
    stop = min(start + SECTION_DIGITS, len(trace))
    for field in trace.fields(start):
        if field.start >= stop:
            return
        if field.start < start:
            continue
        caption = _caption(trace, field, labels)
        if field.digits and (width := max(len(field.digits), cells(caption))) <= room:
            yield Group(field.start, field.digits, field, caption, width)
            continue
        for at in range(0, len(field.digits), room):
            digits = field.digits[at : at + room]
            width = min(max(len(digits), cells(caption)), room)
            yield Group(field.start + at * field.scale, digits, field, caption, width)
            caption = ""
    size = min(8, room)
    for at in range(max(start, field.end), stop, size):
        digits = trace.read(at, min(at + size, stop))
        yield Group(at, digits, None, "", len(digits))


def _caption(trace: Trace, field: Field, labels: Labels) -> str:
    if field.caption:
        return field.caption
    if field.symbol is None:
        return "?" if field.fault else ""
    return labels.text(field.symbol) + ("!" if trace.is_wrong(field) else "")


def end_of(line: Line) -> int:
    return line[-1].end
