"""Find the symbols and their values in a grid of cells, or say what is ambiguous."""

from __future__ import annotations

import re

from huffterm.coding.errors import HufftermError, quote
from huffterm.reading.grid import Row
from huffterm.reading.notation import NAMES
from huffterm.reading.numbers import decimal_mark, looks_numeric, read_number
from huffterm.reading.vocabulary import (
    CODE,
    INDEX_WORDS,
    LENGTHS,
    TITLE,
    TOTAL_WORDS,
    Entry,
    Kind,
    heads_symbols,
    words_of,
)

HEAD_ROWS = 30  # how far down a header may be


def read_table(rows: list[Row], kind: Kind, notes: list[str]) -> list[Entry]:
    while len(rows) > 1 and _is_remark(rows[-1]):
        notes.append(f"{kind.name}, {rows[-1].place}: skipped as a remark")
        rows = rows[:-1]
    for at, row in enumerate(rows[:HEAD_ROWS]):
        if _is_header(row, kind) and not (at + 1 < len(rows) and _is_header(rows[at + 1], kind)):
            return _under_header(row, rows[at + 1 :], kind)
        below = (_is_header(later, kind, surely=True) for later in rows[at:HEAD_ROWS])
        if _is_data(row) and len(row.filled) > 1 and not any(below):
            break

    start = next((at for at, row in enumerate(rows) if _is_data(row)), len(rows))
    if start == len(rows):
        raise kind.error("", f"there are no {kind.noun}s here; write {kind.sample}")
    corner = rows[start].filled[0]
    labelled_below = start + 1 < len(rows) and _has_label(rows[start + 1], kind)
    if heads_symbols(corner) and len(corner) > 1 and labelled_below:
        start += 1  # that row has digits as its symbols
    if start and _is_sideways(rows[start - 1], rows[start:], kind):
        return _sideways(rows[start - 1], rows[start:], kind)
    for row in rows[:start]:
        first = row.filled[0]
        if len(row.filled) < 3 and (
            (first.isalpha() and len(first) == 1 and first != "x") or len("".join(row.filled)) <= 3
        ):
            raise kind.error(row.place, f"{quote(first)} has no {kind.noun} that is a number")
        notes.append(f"{kind.name}, {row.place}: skipped as a title")
    return _headerless(rows[start:], kind, titled=start > 0)


def _has_number(row: Row) -> bool:
    return any(map(looks_numeric, row.cells))


def _is_data(row: Row) -> bool:
    return _has_number(row) and not (TITLE.match(row.filled[0]) and len(row.filled[0]) > 1)


def _is_remark(row: Row) -> bool:
    text = " ".join(row.filled)
    wordy = len(row.filled[0]) > 1 and len(text.split()) > 2
    return wordy and (len(row.filled) == 1 or not re.search("[0-9]", text))


def _is_header(row: Row, kind: Kind, surely: bool = False) -> bool:
    """A row of single letters is not one, though it holds an f or a p: it lists symbols."""
    if _has_number(row) or not row.filled:
        return False
    values = [cell for cell in row.filled if kind.rank(cell) is not None]
    symbols = [cell for cell in row.filled if heads_symbols(cell) and cell not in values]
    if any(len(cell) > 1 for cell in values):
        return bool(symbols) or (not surely and len(row.cells) > 1)
    return bool(values and symbols) and len(row.filled) == 2


def _under_header(header: Row, rows: list[Row], kind: Kind) -> list[Entry]:
    value = kind.best(header.cells, header.place)
    assert value is not None
    others = [column for column in range(len(header.cells)) if column != value]
    named = [column for column in others if heads_symbols(header.cells[column])]
    if len(named) > 1:  # "symbol" outranks "name" or "byte"
        named = [
            c for c in named if {"symbol", "character", "letter"} & set(words_of(header.at(c)))
        ] or named
    textual = [c for c in others if not all(looks_numeric(row.at(c)) for row in rows)]
    textual = [c for c in textual if any(row.at(c).strip() for row in rows)]
    unindexed = [c for c in others if " ".join(words_of(header.cells[c])) not in INDEX_WORDS]
    symbol = (named or textual or unindexed or others)[0]
    length = LENGTHS.best(header.cells, header.place) if kind is CODE else None

    entries = []
    for row in rows:
        if row.filled == header.filled:
            continue  # repeated at the top of a page
        if any(cell.strip() for cell in row.cells[len(header.cells) :]):
            raise kind.error(
                row.place,
                "more cells than the header has; put quotes round a symbol or a number that "
                "holds the separator",
            )
        entry = _entry(row, symbol, value)
        stated = "" if length in (None, value) else row.at(length or 0)
        if entry.value and stated.isdecimal() and stated != str(len(entry.value)):
            raise kind.error(
                row.place,
                f"{quote(entry.value)} is not of the stated length {stated[:9]}; a spreadsheet "
                "may have dropped leading zeros, so format that column as text",
            )
        entries.append(entry)
    return entries


def _entry(row: Row, symbol: int, value: int) -> Entry:
    total = next((cell for cell in row.filled[:1] if cell.lower().rstrip(":") in TOTAL_WORDS), "")
    return Entry(row.at(symbol) or total, row.at(value).strip(), row.place)


def _has_label(row: Row, kind: Kind) -> bool:
    return kind.rank(_label_and_values(row)[0]) is not None


def _label_and_values(row: Row) -> tuple[str, list[str]]:
    first = next((at for at, cell in enumerate(row.filled) if looks_numeric(cell)), 0)
    return " ".join(row.filled[:first]), row.filled[first:]


def _is_sideways(top: Row, rows: list[Row], kind: Kind) -> bool:
    """Whether `top` lists the symbols, with their values in a row beneath."""
    label, values = _label_and_values(rows[0])
    if len(top.filled) < 2:
        return False
    if len(label) > 1 and label.lower() not in NAMES and len(values) > 1:
        return len(rows) == 1 or any(_has_label(row, kind) for row in rows)
    if label:  # one letter: `p .2 .8` under `x a b`, or else a symbol with further columns
        return len(values) > 1 and _has_label(rows[0], kind) and len(rows) == 1
    return len(rows) == 1 or (len(values) > 2 and all(len(cell) == 1 for cell in top.filled))


def _sideways(top: Row, rows: list[Row], kind: Kind) -> list[Entry]:
    chosen = kind.best([_label_and_values(row)[0] for row in rows], rows[0].place)
    if chosen is None and len(rows) > 1:
        raise kind.error(
            rows[1].place, f"several rows could hold the {kind.noun}s; label one {kind.noun}"
        )
    row = rows[chosen or 0]
    label, values = _label_and_values(row)
    symbols = [
        cell
        for at, cell in enumerate(top.cells)
        if cell.strip() or (cell and row.at(at).strip() and row.at(at) != label)
    ]
    extra = len(symbols) - len(values)
    corner = " ".join(symbols[: max(extra, 0)])
    if extra == 0 and label and heads_symbols(symbols[0]) and len(symbols[0]) > 1:
        extra, corner = -1, ""
        symbols = symbols[1:]
    is_corner = heads_symbols(corner) and (len(corner) > 1 or bool(label))
    if extra < 0 or (extra and not is_corner and not (label and extra == 1 and len(corner) > 1)):
        raise kind.error(
            row.place,
            f"{len(values)} {kind.noun}s stand under {len(symbols)} symbols; give each symbol one",
        )
    return [
        Entry(symbol, value, f"{row.place}, item {item}")
        for item, (symbol, value) in enumerate(zip(symbols[extra:], values, strict=True), 1)
    ]


def _headerless(rows: list[Row], kind: Kind, titled: bool) -> list[Entry]:
    width = max(len(row.cells) for row in rows)
    if width * len(rows) > 20 * sum(len(row.cells) for row in rows):
        raise kind.error(rows[0].place, "the rows differ too much in length to be a table")
    columns = [c for c in range(width) if any(row.at(c).strip() for row in rows)]
    numeric = [c for c in columns if 2 * sum(looks_numeric(r.at(c)) for r in rows) > len(rows) - 1]
    textual = [c for c in columns if c not in numeric]
    if len(columns) == 1:
        return [Entry(None, row.filled[0], row.place) for row in rows]
    if not textual:
        return _all_numbers(rows, columns, kind, titled)
    values = [c for c in numeric if c > textual[0]] or numeric
    if not values:
        raise kind.error(rows[0].place, f"no column holds the {kind.noun}s; write {kind.sample}")
    if not all(kind is not CODE and _proportional(rows, values[0], c) for c in values[1:]):
        raise kind.error(
            rows[0].place,
            f"several columns could hold the {kind.noun}s; add a header such as symbol,{kind.noun}",
        )
    for row in rows:
        if any(looks_numeric(row.at(c)) for c in textual[1:] if c == values[0] + 1):
            raise kind.error(row.place, f"two numbers where one {kind.noun} belongs")
    return [_entry(row, textual[0], values[0]) for row in rows]


def _all_numbers(rows: list[Row], columns: list[int], kind: Kind, titled: bool) -> list[Entry]:
    """Digits can be symbols too, so only some grids of numbers have one reading."""

    def could_be_symbols(cells: list[str]) -> bool:
        return all(cell.isdecimal() for cell in cells) and len(set(cells)) == len(cells)

    down = could_be_symbols([row.at(columns[0]) for row in rows])
    across = len(rows) == 2 and could_be_symbols(rows[0].filled)
    if down and len(columns) == 2 and (titled or len(rows) > 2 or not across):
        return [_entry(row, *columns) for row in rows]
    if across and not down and len(rows[0].filled) == len(rows[1].filled):
        return _sideways(rows[0], rows[1:], kind)
    if not down and not across and not titled:
        return [Entry(None, cell, row.place) for row in rows for cell in row.filled]
    raise kind.error(
        rows[0].place,
        f"every cell is a number, so it is unclear which are symbols; write {kind.sample}, "
        f"or add a header such as symbol,{kind.noun}",
    )


def _proportional(rows: list[Row], first: int, second: int) -> bool:
    """Whether one column restates another, as rounded shares do counts."""
    shares = []
    for column in (first, second):
        cells = [row.at(column) for row in rows]
        mark = decimal_mark(cells)
        try:
            values = [read_number(cell, mark) for cell in cells]
        except HufftermError:
            return False
        total = sum(values) or 1
        shares.append([value / total for value in values])
    return all(abs(a - b) < 0.006 for a, b in zip(*shares, strict=True))
