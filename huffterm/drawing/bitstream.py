"""The digits, grouped by codeword and wrapped, with each decoded symbol beneath."""

from __future__ import annotations

from bisect import bisect_right
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from huffterm.coding.damage import DamagedStream
from huffterm.coding.stream import Stream, Word
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import label, role
from huffterm.drawing.spans import Row, Span, cells, pad

# Each section starts a new line, so that any line can be found without wrapping all before it.
SECTION_DIGITS = 2048


class Digits(NamedTuple):
    """A click target: a run of digits, and where in the stream it starts."""

    start: int


class Group(NamedTuple):
    start: int
    digits: str
    word: Word | None  # None past a fault
    caption: str
    width: int


Line = list[Group]


class Bitstream:
    def __init__(self, stream: Stream, width: int, ascii: bool) -> None:
        self.stream, self._width, self._ascii = stream, max(width, 1), ascii
        self._damaged = stream if isinstance(stream, DamagedStream) else None
        self._section = lru_cache(maxsize=8)(self._wrap)

    def line_at(self, index: int) -> Line:
        """The line that holds the digit at `index`."""
        word = self.stream.word_at(index)
        lines = self._section((word.start if index < word.end else index) // SECTION_DIGITS)
        return lines[bisect_right(lines, index, key=lambda line: line[0].start) - 1]

    def lines_from(self, index: int, count: int) -> list[Line]:
        lines: list[Line] = []
        while index < len(self.stream) and len(lines) < count:
            lines.append(self.line_at(index))
            index = end_of(lines[-1])
        return lines

    def start_above(self, index: int, count: int) -> int:
        """Where the line starts that is `count` lines above the one that holds `index`."""
        start = self.line_at(index)[0].start
        for _ in range(count):
            start = start and self.line_at(start - 1)[0].start
        return start

    def draw(self, line: Line, position: int, chosen: Symbol | None) -> tuple[Row, Row]:
        """The digits, and the symbols beneath them."""
        above: Row = []
        below: Row = []
        for group in line:
            word, symbol = group.word, group.word and group.word.node.symbol
            look = "warn" if symbol is None else role(symbol)
            if wrong := bool(word and self._damaged and self._damaged.is_wrong(word)):
                look = "error"
            picked = symbol is not None and symbol == chosen
            above += self._digits(group, position, look, picked)
            above.append(Span(" " * (group.width - len(group.digits) + 1)))

            read = position - group.start
            caption = Span("")
            if word and position < word.end and 0 < read <= len(group.digits):
                caption = Span(" " * (read - 1) + "▲", "path")
            elif word and (word.end <= position or picked or self._damaged):
                look = "muted" if word.end > position and not (wrong or picked) else look
                caption = Span(group.caption, f"{look} lit" if word.end == position else look)
            below += [caption._replace(target=Digits(group.start))]
            below.append(Span(pad("", group.width + 1 - cells(caption.text))))
        return above, below

    def _digits(self, group: Group, position: int, look: str, picked: bool) -> Row:
        start, stop = group.start, group.start + len(group.digits)
        current = group.word is not None and group.word.start < position <= group.word.end
        flips = {at for at in self._damaged.flips if start <= at < stop} if self._damaged else ()
        cuts = {start, stop, *flips, *(at + 1 for at in flips)}
        if current:
            cuts |= {at for at in (position - 1, position) if start < at < stop}
        row = []
        for low, high in pairwise(sorted(cuts)):
            if low in flips:
                style = "error lit underlined"
            elif current and high <= position:
                style = "path lit" if high == position else "path"
            elif picked:
                style = f"{look} lit"
            else:
                style = f"{look} bold" if high <= position else "unread"
            row.append(Span(group.digits[low - start : high - start], style, Digits(low)))
        return row

    def _wrap(self, section: int) -> list[Line]:
        lines: list[Line] = []
        used = self._width
        for group in self._groups(section * SECTION_DIGITS):
            if used + group.width > self._width:
                lines.append([])
                used = 0
            lines[-1].append(group)
            used += group.width + 1
        return lines

    def _groups(self, start: int) -> list[Group]:
        """Those of the codewords that begin in the section, then any digits past a fault."""
        stop = min(start + SECTION_DIGITS, len(self.stream))
        groups: list[Group] = []
        for word in self.stream.words(start):
            if word.start >= stop:
                return groups
            if word.start < start:
                continue
            caption = self._caption(word)
            for at in range(0, len(word.digits), self._width):
                digits = word.digits[at : at + self._width]
                width = min(max(len(digits), cells(caption)), self._width)
                groups.append(Group(word.start + at, digits, word, caption, width))
                caption = ""
        size = min(8, self._width)
        for at in range(max(start, word.end), stop, size):
            digits = self.stream.read(at, min(at + size, stop))
            groups.append(Group(at, digits, None, "", len(digits)))
        return groups

    def _caption(self, word: Word) -> str:
        if word.node.symbol is None:
            return "?"
        wrong = self._damaged and self._damaged.is_wrong(word)
        return label(word.node.symbol, self._ascii) + ("!" if wrong else "")


def end_of(line: Line) -> int:
    return line[-1].start + len(line[-1].digits)
