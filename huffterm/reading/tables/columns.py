"""Find the symbols and their values in a grid of cells, or say what is ambiguous."""

from __future__ import annotations

import re

from huffterm.coding.errors import quote
from huffterm.coding.limits import check_symbol_count
from huffterm.reading.readings import Note
from huffterm.reading.tables.grid import EXTRA_ROWS, TableRow, entry_in
from huffterm.reading.tables.headerless import read_headerless
from huffterm.reading.tables.numbers import looks_numeric
from huffterm.reading.tables.sideways import has_label, is_sideways, read_sideways, starts_sideways
from huffterm.reading.tables.vocabulary import (
    CODE,
    INDEX_WORDS,
    LENGTHS,
    TITLE,
    Listing,
    TableKind,
    is_symbol_heading,
    lines_left_out,
    noted,
    skipped,
    unused,
    words_of,
)

HEAD_ROWS = 30  # how far down a header may be


def read_table(rows: list[TableRow], kind: TableKind) -> list[Listing]:
    """Read a table that has a header, runs sideways, or has no headings that we know."""
    check_symbol_count(max([len(rows), *(len(row.cells) for row in rows)]) - EXTRA_ROWS, kind.name)
    rows, remarks = list(rows), []
    while len(rows) > 1 and _is_remark(rows[-1]):
        remarks.append(skipped(rows.pop().place, "a remark"))
    if rows and starts_sideways(rows):
        return noted(read_sideways(rows[0], rows[1:], kind), remarks)
    if (at := _header_row(rows, kind)) is None:
        return noted(_without_header(rows, kind), remarks)
    above = lines_left_out(row.line for row in rows[:at] if has_number(row))
    return noted([_under_header(rows[at], rows[at + 1 :], kind)], remarks + above)


def _header_row(rows: list[TableRow], kind: TableKind) -> int | None:
    for at, row in enumerate(rows[:HEAD_ROWS]):
        if is_header(row, kind) and not (at + 1 < len(rows) and is_header(rows[at + 1], kind)):
            return at
        below = (is_header(later, kind, surely=True) for later in rows[at:HEAD_ROWS])
        if is_data(row) and len(row.filled) > 1 and not any(below):
            break
    return None


def _without_header(rows: list[TableRow], kind: TableKind) -> list[Listing]:
    if (start := next((at for at, row in enumerate(rows) if is_data(row)), None)) is None:
        raise kind.error("", f"there are no {kind.noun}s here; write {kind.sample}")
    _refuse_ranks(rows, start, kind)
    corner = rows[start].filled[0]
    labelled_below = start + 1 < len(rows) and has_label(rows[start + 1], kind)
    if is_symbol_heading(corner) and len(corner) > 1 and labelled_below:
        start += 1  # that row has digits as its symbols
    if start and is_sideways(rows[start - 1], rows[start:], kind):
        above = lines_left_out(row.line for row in rows[: start - 1])
        return noted(read_sideways(rows[start - 1], rows[start:], kind), above)
    titles = [_as_title(row, kind) for row in rows[:start]]
    return noted(read_headerless(rows[start:], kind, titled=start > 0), titles)


def _as_title(row: TableRow, kind: TableKind) -> Note:
    """Return a note that `row` is a title. Raises HufftermError if it is more like a bad row."""
    first = row.filled[0]
    is_letter = first.isalpha() and len(first) == 1 and first != "x"
    if len(row.filled) < 3 and (is_letter or len("".join(row.filled)) <= 3):
        raise kind.error(row.place, f"{quote(first)} has no {kind.noun} that is a number")
    if kind is CODE and _is_tree_like(" ".join(row.filled)):
        cause = f"this is neither a title nor a symbol with its codeword; write {kind.sample}"
        raise kind.error(row.place, cause)
    return skipped(row.place, "a title")


def _refuse_ranks(rows: list[TableRow], start: int, kind: TableKind) -> None:
    """Raise HufftermError if the table's only numbers are headed "rank", and so are not values."""
    if start and not any(has_label(row, kind) for row in rows[start:]):
        for cell in (*rows[start - 1].filled[:3], rows[start].filled[0]):
            if "rank" in words_of(cell) and sum(map(looks_numeric, rows[-1].cells)) in (
                1,
                len(rows[-1].filled) - 1,
            ):
                raise kind.error(
                    rows[start].place, f"a rank is not a {kind.noun}; add the {kind.noun}s"
                )


def _is_tree_like(line: str) -> bool:
    """Say whether letters stand among signs and make no word, as in `^k^mw` or `((k m) w)`."""
    return bool(re.match(r"\W++[A-Za-z]++\W++[A-Za-z]", line)) and not re.search(r"\w{3}", line)


def has_number(row: TableRow) -> bool:
    return any(map(looks_numeric, row.cells))


def is_data(row: TableRow) -> bool:
    """Say whether the row holds a number and is not a caption such as "Table 3"."""
    return has_number(row) and not (TITLE.match(row.filled[0]) and len(row.filled[0]) > 1)


def _is_remark(row: TableRow) -> bool:
    text = " ".join(row.filled)
    wordy = len(row.filled[0]) > 1 and len(text.split()) > 2
    return wordy and (len(row.filled) == 1 or not re.search("[0-9]", text))


def is_header(row: TableRow, kind: TableKind, surely: bool = False) -> bool:
    """Say whether the row holds column headings. With `surely`, one must be that of the symbols.

    A longer row of single letters is a list of symbols, even if it includes f or p.
    """
    if has_number(row) or not row.filled:
        return False
    values = [cell for cell in row.filled if kind.heading_rank(cell) is not None]
    symbols = [cell for cell in row.filled if is_symbol_heading(cell) and cell not in values]
    if any(len(cell) > 1 for cell in values):
        return bool(symbols) or (not surely and len(row.cells) > 1)
    return bool(values and symbols) and len(row.filled) == 2


def _under_header(header: TableRow, rows: list[TableRow], kind: TableKind) -> Listing:
    """Read `rows`, from the columns that `header` names as symbols and as values."""
    value = kind.best_heading(header.cells, header.place)
    assert value is not None
    others = [column for column in range(len(header.cells)) if column != value]
    symbol = _symbol_column(header, rows, others)
    length = LENGTHS.best_heading(header.cells, header.place) if kind is CODE else None
    idle = [header.cells[column] for column in others if column not in (symbol, length)]
    notes = unused("column", [heading for heading in idle if heading.strip()])
    if rows and not has_number(rows[0]) and re.fullmatch(r"-*|[(\[].+[)\]]", rows[0].at(symbol)):
        notes.append(skipped(rows[0].place, "a row of units"))
        rows = rows[1:]
    entries, headings = [], header.filled
    for row in rows:
        if row.filled != headings:  # which are repeated at the top of a page
            _check_row(row, len(header.cells), value, length, kind)
            entries.append(entry_in(row, symbol, value)._replace(headed=True))
    return Listing(entries, notes)


def _symbol_column(header: TableRow, rows: list[TableRow], columns: list[int]) -> int:
    """Return the column that is headed as the symbols, or else the first that holds text."""

    def holds_text(column: int) -> bool:
        cells = [row.at(column) for row in rows]
        return any(map(str.strip, cells)) and not all(map(looks_numeric, cells))

    def unlikeliness(column: int) -> int:
        words = words_of(header.at(column))
        if is_symbol_heading(header.at(column)):  # "symbol" outranks "name" or "byte"
            return 0 if {"symbol", "character", "letter"} & set(words) else 1
        return 2 if holds_text(column) else 3 if " ".join(words) not in INDEX_WORDS else 4

    return min(columns, key=unlikeliness)


def _check_row(row: TableRow, width: int, value: int, length: int | None, kind: TableKind) -> None:
    if any(cell.strip() for cell in row.cells[width:]):
        raise kind.error(
            row.place,
            "more cells than the header has; put quotes round a symbol or a number that "
            "holds the separator",
        )
    word, stated = row.at(value).strip(), "" if length in (None, value) else row.at(length or 0)
    if word and stated.isdecimal() and stated != str(len(word)):
        raise kind.error(
            row.place,
            f"{quote(word)} is not of the stated length {stated[:9]}; a spreadsheet "
            "may have dropped leading zeros, so format that column as text",
        )
