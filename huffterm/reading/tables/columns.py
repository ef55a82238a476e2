"""Find the symbols and their values in a grid of cells, or say what is ambiguous."""

from __future__ import annotations

import re

from huffterm.coding.errors import quote
from huffterm.coding.limits import check_symbol_count
from huffterm.reading.readings import Note
from huffterm.reading.tables.grid import EXTRA_ROWS, TableRow, entry_in
from huffterm.reading.tables.headerless import read_headerless
from huffterm.reading.tables.kinds import (
    CODE,
    LENGTHS,
    TITLE,
    TableKind,
    is_symbol_heading,
    words_of,
)
from huffterm.reading.tables.listing import Listing, lines_left_out, noted, skipped, unused
from huffterm.reading.tables.numbers import has_digit, looks_numeric
from huffterm.reading.tables.sideways import has_label, is_sideways, read_sideways, starts_sideways

HEAD_ROWS = 30  # how far down a header may be
INDEX_WORDS = {"", "no", "nr", "id", "index", "rank", "row"}
# Letters that stand among signs and make no word, as in `^k^mw` or `((k m) w)`.
TREE_LIKE = re.compile(r"(?!.*\w{3})\W++[A-Za-z]++\W++[A-Za-z]")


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
    above = lines_left_out(row.line for row in rows[:at] if row.has_number)
    return noted([_under_header(rows[at], rows[at + 1 :], kind)], remarks + above)


def _header_row(rows: list[TableRow], kind: TableKind) -> int | None:
    """Return the place of the header. Below a row of data, it must name the symbols too."""
    below_data = False
    for at, row in enumerate(rows[:HEAD_ROWS]):
        followed = at + 1 < len(rows) and is_header(rows[at + 1], kind)
        if is_header(row, kind, surely=below_data) and not followed:
            return at
        below_data = below_data or (is_data(row) and len(row.filled) > 1)
    return None


def _without_header(rows: list[TableRow], kind: TableKind) -> list[Listing]:
    if (start := next((at for at, row in enumerate(rows) if is_data(row)), None)) is None:
        raise kind.error_with_sample("", f"there are no {kind.noun}s here")
    corner = rows[start].filled[0]
    labelled_below = start + 1 < len(rows) and has_label(rows[start + 1], kind)
    if is_symbol_heading(corner) and len(corner) > 1 and labelled_below:
        start += 1  # that row has digits as its symbols
    if start and is_sideways(rows[start - 1], rows[start:], kind):
        above = lines_left_out(row.line for row in rows[: start - 1])
        return noted(read_sideways(rows[start - 1], rows[start:], kind), above)
    titles = [_as_title(row, kind) for row in rows[:start]]
    return noted(read_headerless(rows[start:], kind, under_title=start > 0), titles)


def _as_title(row: TableRow, kind: TableKind) -> Note:
    """Return a note that `row` is a title. Raises HufftermError if it is more like a bad row."""
    first, line = row.filled[0], " ".join(row.filled)
    is_letter = first.isalpha() and len(first) == 1 and first != "x"
    if len(row.filled) < 3 and (is_letter or len("".join(row.filled)) <= 3):
        raise kind.error(row.place, f"{quote(first)} has no {kind.noun} that is a number")
    if kind is CODE and TREE_LIKE.match(line):
        cause = "this is neither a title nor a symbol with its codeword"
        raise kind.error_with_sample(row.place, cause)
    return skipped(row.place, "a title")


def is_data(row: TableRow) -> bool:
    """Say whether the row holds a number and is not a caption such as "Table 3"."""
    return row.has_number and not TITLE.match(row.filled[0])


def _is_remark(row: TableRow) -> bool:
    text = " ".join(row.filled)
    wordy = len(row.filled[0]) > 1 and len(text.split()) > 2
    return wordy and (len(row.filled) == 1 or not has_digit(text))


def is_header(row: TableRow, kind: TableKind, surely: bool = False) -> bool:
    """Say whether the row holds column headings. With `surely`, one must be that of the symbols.

    A longer row of single letters is a list of symbols, even if it includes f or p.
    """
    if row.has_number or not row.filled:
        return False
    values = [cell for cell in row.filled if kind.is_heading(cell)]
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
    if rows and not rows[0].has_number and re.fullmatch(r"-*|[(\[].+[)\]]", rows[0].at(symbol)):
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

    def unlikeliness(column: int) -> int:
        words, cells = words_of(header.at(column)), [row.at(column) for row in rows]
        if is_symbol_heading(header.at(column)):  # "symbol" outranks "name" or "byte"
            return 0 if {"symbol", "character", "letter"} & set(words) else 1
        if any(map(str.strip, cells)) and not all(map(looks_numeric, cells)):
            return 2
        return 4 if " ".join(words) in INDEX_WORDS else 3

    return min(columns, key=unlikeliness)


def _check_row(row: TableRow, width: int, value: int, length: int | None, kind: TableKind) -> None:
    if any(cell.strip() for cell in row.cells[width:]):
        advice = "put quotes round a symbol or a number that holds the separator"
        raise kind.error(row.place, f"more cells than the header has; {advice}")
    word, stated = row.at(value).strip(), "" if length in (None, value) else row.at(length or 0)
    if word and stated.isdecimal() and stated != str(len(word)):
        cause = f"{quote(word)} is not of the stated length {stated[:9]}"
        advice = "a spreadsheet may have dropped leading zeros, so format that column as text"
        raise kind.error(row.place, f"{cause}; {advice}")
