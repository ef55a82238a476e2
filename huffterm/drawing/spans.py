"""Rows of text whose pieces name a role; whoever shows them chooses the colours."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from rich.cells import cell_len, chop_cells, set_cell_size


class Span(NamedTuple):
    text: str
    role: str = ""  # words such as "muted", "path" or "s3 lit"
    target: object = None  # what a click here means


Row = list[Span]


class _CellWidths(dict[str, int]):
    """This remembers widths. Every span is measured on every key, and a lookup beats any call."""

    def __missing__(self, text: str) -> int:
        width = len(text) if text.isascii() else cell_len(text)
        if len(self) > 50_000:
            self.clear()
        if len(text) < 200:
            self[text] = width
        return width


cells: Callable[[str], int] = _CellWidths().__getitem__


def width_of(row: Iterable[Span]) -> int:
    return sum([cells(span.text) for span in row])


def text_of(row: Iterable[Span]) -> str:
    return "".join([span.text for span in row]).rstrip()


def pad(text: str, width: int) -> str:
    return text + " " * (width - cells(text))


def crop(row: Row, start: int, width: int) -> Row:
    """Return exactly `width` cells of `row`. Half of a wide character becomes a space."""
    if not start and (spare := width - width_of(row)) >= 0:
        return [*row, Span(" " * spare)] if spare else list(row)
    result: Row = []
    x = -start
    for span in row:
        size = cells(span.text)
        if x >= 0 and x + size <= width:
            result.append(span)
        elif x + size > 0 and x < width:
            text = span.text
            if x < 0:
                head = set_cell_size(text, -x)
                halved = not text.startswith(head)
                text = " " + text[len(head) :] if halved else text[len(head) :]
            result.append(span._replace(text=set_cell_size(text, min(x + size, width) - max(x, 0))))
        x += size
    if x < width:
        result.append(Span(" " * (width - max(x, 0))))
    return result


def shorten(row: Row, width: int) -> Row:
    """Return `row`, ending in an ellipsis if it would be wider than `width`."""
    if width_of(row) <= width:
        return row
    return [*crop(row, 0, width - 1), Span("…", "muted")] if width > 0 else []


def first_rows(rows: list[Row], count: int, width: int) -> list[Row]:
    """Return at most `count` rows, ending in an ellipsis if any words are left out."""
    kept = rows[: max(count, 0)]
    if kept and any(map(text_of, rows[count:])):
        used = min(cells(text_of(kept[-1])), width - 1)
        kept[-1] = [*crop(kept[-1], 0, used), Span("…", "muted")]
    return kept


def placed(pieces: Iterable[tuple[int, Span]]) -> Row:
    """Return a row from spans and their columns, given left to right."""
    row: Row = []
    end = 0
    for x, span in pieces:
        if x > end:
            row.append(Span(" " * (x - end)))
        row.append(span)
        end = x + cells(span.text)
    return row


def wrap(row: Row, width: int) -> list[Row]:
    """Break `row` at spaces into rows of at most `width` cells."""
    width = max(width, 2)
    if width_of(row) <= width:
        return [row]
    rows: list[Row] = [[]]
    used = 0
    for word in _words(row, width):
        if used and used + cells(text_of(word)) > width:
            rows.append([])
            used = 0
        if used or text_of(word):
            rows[-1] += word
            used += width_of(word)
    return rows


def _words(row: Row, width: int) -> Iterator[Row]:
    """Yield each word with the spaces after it. A word may run through several spans.

    One that is wider than `width` comes in pieces.
    """
    word: Row = []
    for span in row:
        for text in re.findall(r"\S+ *| +", span.text):
            for piece in chop_cells(text, width) if cells(text.rstrip()) > width else [text]:
                too_long = width_of(word) + cells(piece.rstrip()) > width
                if word and (too_long or word[-1].text.endswith(" ")):
                    yield word
                    word = []
                word.append(span._replace(text=piece))
    yield word


def flow(items: Iterable[Row], width: int) -> list[Row]:
    """Set items side by side with dots between, starting a new row rather than splitting one."""
    rows: list[Row] = []
    for item in items:
        if rows and width_of(rows[-1]) + 3 + width_of(item) <= width:
            rows[-1] += [Span(" · ", "muted"), *item]
        else:
            rows += wrap(list(item), width)
    return rows


def aligned(grid: Sequence[Sequence[str]]) -> list[Row]:
    """Set cells in columns, beneath a muted heading."""
    widths = [max(map(cells, column)) + 2 for column in zip(*grid, strict=True)]
    return [
        [Span("".join(map(pad, row, widths)).rstrip(), "" if number else "muted")]
        for number, row in enumerate(grid)
    ]
