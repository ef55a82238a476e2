"""Find the symbols and their values in a table whose columns have no headings that we know."""

from __future__ import annotations

import re

from huffterm.reading.tables.grid import TableRow, entry_in
from huffterm.reading.tables.kinds import TableKind
from huffterm.reading.tables.listing import Listing, TableEntry, unused
from huffterm.reading.tables.numbers import looks_numeric
from huffterm.reading.tables.shapes import likely_columns
from huffterm.reading.tables.sideways import read_sideways

MOST_COLUMNS = 40  # among which the values are looked for by their shape


def read_headerless(rows: list[TableRow], kind: TableKind, under_title: bool) -> list[Listing]:
    """Take the first column of text as the symbols, and each likely column as their values."""
    filled, numeric = _columns(rows, kind)
    textual = sorted(set(filled) - set(numeric))
    if len(filled) == 1:
        return [Listing([TableEntry(None, row.filled[0], row.place) for row in rows])]
    if not textual:
        return _all_numbers(rows, filled, kind, under_title)
    if (
        under_title
        and len(rows) == 1
        and len(re.findall(r"[0-9]\S*+", " ".join(rows[0].cells[1:]))) > 1
    ):
        raise kind.error_with_sample(rows[0].place, "this does not line up with the line above")
    if len(numeric) == len(textual) > 1 and textual == filled[::2]:
        return [_side_by_side(rows, textual, numeric)]
    return _beside_symbols(rows, textual, numeric, kind)


def _columns(rows: list[TableRow], kind: TableKind) -> tuple[list[int], list[int]]:
    """Return the columns that hold anything, and those of them that hold mostly numbers."""
    width = max(len(row.cells) for row in rows)
    if width * len(rows) > 20 * sum(len(row.cells) for row in rows):
        raise kind.error(rows[0].place, "the rows differ too much in length to be a table")
    filled = [c for c in range(width) if any(row.at(c).strip() for row in rows)]
    return filled, [c for c in filled if 2 * sum(looks_numeric(r.at(c)) for r in rows) >= len(rows)]


def _side_by_side(rows: list[TableRow], symbols: list[int], values: list[int]) -> Listing:
    """Read a long table that has been cut into several, which stand next to each other."""
    halves = zip(symbols, values, strict=True)
    entries = [TableEntry(r.at(s), r.at(v).strip(), r.place) for s, v in halves for r in rows]
    return Listing([entry for entry in entries if entry.symbol or entry.value])


def _beside_symbols(
    rows: list[TableRow], textual: list[int], numeric: list[int], kind: TableKind
) -> list[Listing]:
    symbol = textual[0]
    if len(textual + numeric) > MOST_COLUMNS:
        raise kind.error(rows[0].place, f"this has over {MOST_COLUMNS} columns, and no headings")
    if not (candidates := [column for column in numeric if column > symbol] or numeric):
        raise kind.error_with_sample(rows[0].place, f"no column holds the {kind.noun}s")
    cells = [[row.at(column) for row in rows] for column in (symbol, *candidates)]
    listings = []
    for at in likely_columns(cells[1:], cells[0], kind):
        _check_values(rows, candidates[at], textual, kind)
        others = [str(c + 1) for c in sorted(textual[1:] + numeric) if c != candidates[at]]
        entries = [entry_in(row, symbol, candidates[at]) for row in rows]
        dilemma = f"several columns could hold the {kind.noun}s, and no header says which"
        form = f"column {candidates[at] + 1}"
        listings.append(Listing(entries, unused("column", others), form, dilemma=dilemma))
    return listings


def _check_values(rows: list[TableRow], column: int, textual: list[int], kind: TableKind) -> None:
    for row in rows if column + 1 in textual[1:] else ():
        if looks_numeric(row.at(column + 1)):
            raise kind.error(row.place, f"two numbers where one {kind.noun} belongs")
    ranks = [str(rank) for rank in range(1, len(rows) + 1)]
    if column < textual[0] and len(rows) > 2 and [row.at(column) for row in rows] == ranks:
        cause = f"the numbers look like ranks; if they are {kind.noun}s, write {kind.sample}"
        raise kind.error(rows[0].place, cause)


def _all_numbers(
    rows: list[TableRow], columns: list[int], kind: TableKind, under_title: bool
) -> list[Listing]:
    """Read a grid of numbers alone, whose first column or first row may be the symbols."""
    down = _could_be_symbols([row.at(columns[0]) for row in rows])
    across = len(rows) == 2 and _could_be_symbols(rows[0].filled)
    if down and len(columns) == 2 and (under_title or not across):
        return [Listing([entry_in(row, *columns) for row in rows])]
    if across and not down and len(rows[0].filled) == len(rows[1].filled):
        return read_sideways(rows[0], rows[1:], kind)
    if not (down or across or under_title):
        return [Listing([TableEntry(None, cell, r.place) for r in rows for cell in r.filled])]
    cause = "every cell is a number, so it is unclear which are symbols"
    advice = f"write {kind.sample}, or add a header such as symbol,{kind.noun}"
    raise kind.error(rows[0].place, f"{cause}; {advice}")


def _could_be_symbols(cells: list[str]) -> bool:
    return all(cell.isdecimal() for cell in cells) and len(set(cells)) == len(cells)
