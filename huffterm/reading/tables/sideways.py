"""Read a table that runs sideways: a row of symbols over a row of values."""

from __future__ import annotations

import re

from huffterm.coding.errors import quote
from huffterm.reading.symbol_names import NAMES
from huffterm.reading.tables.grid import TableRow
from huffterm.reading.tables.kinds import TableKind, is_symbol_heading
from huffterm.reading.tables.listing import Listing, TableEntry, paired, unused
from huffterm.reading.tables.numbers import looks_numeric
from huffterm.reading.tables.shapes import likely_columns


def has_label(row: TableRow, kind: TableKind) -> bool:
    """Say whether the row starts with a heading for the values, as in `Frequency 5 2 1`."""
    return kind.is_heading(_label_and_values(row)[0])


def _label_and_values(row: TableRow) -> tuple[str, list[str]]:
    """Return the text before the row's first number, and the cells from that number on."""
    cells = row.filled
    first = next((at for at, cell in enumerate(cells) if looks_numeric(cell)), 0)
    return " ".join(cells[:first]), cells[first:]


def is_sideways(top: TableRow, rows: list[TableRow], kind: TableKind) -> bool:
    """Say whether `top` lists the symbols, with their values in a row beneath."""
    label, values = _label_and_values(rows[0])
    if len(top.filled) < 2:
        return False
    if len(label) > 1 and label.lower() not in NAMES and len(values) > 1:
        known = len(rows) == 1 or any(has_label(row, kind) for row in rows)
        return known or _are_letters(top.filled[-len(values) :])
    if label:  # one letter: `p .2 .8` under `x a b`, or else a symbol with further columns
        return len(values) > 1 and has_label(rows[0], kind) and len(rows) == 1
    return len(rows) == 1 or (len(values) > 2 and _are_letters(top.filled))


def starts_sideways(rows: list[TableRow]) -> bool:
    """Say whether a row of single characters, digits among them, stands over a row of numbers."""
    top, below = rows[0].filled, rows[1].filled if rows[1:] else []
    single = all(re.fullmatch(r""".|(['"])\\?.\1""", cell) for cell in top)
    letters = sum(not looks_numeric(cell) for cell in top)
    return single and letters > 1 and len(top) == len(below) > 2 and all(map(looks_numeric, below))


def _are_letters(cells: list[str]) -> bool:
    return len(cells) > 2 and all(len(cell) == 1 for cell in cells)


def read_sideways(top: TableRow, rows: list[TableRow], kind: TableKind) -> list[Listing]:
    """Pair the symbols in `top` with a row of values, chosen by its label or by what it holds."""
    labels, values = zip(*map(_label_and_values, rows), strict=True)
    several = f"several rows could hold the {kind.noun}s"
    if (named := kind.best_heading(labels, rows[0].place)) is not None:
        chosen = [named]
    elif len(set(map(len, values))) == 1:
        chosen = likely_columns(values, top.filled[-len(values[0]) :], kind)
    else:
        raise kind.error(rows[1].place, f"{several}; label one {kind.noun}")
    dilemma = f"{several}, and no label says which"
    listings = []
    for row in map(rows.__getitem__, chosen):
        notes = unused("line", [str(other.line) for other in rows if other is not row])
        listings.append(Listing(_paired(top, row, kind), notes, row.place, dilemma=dilemma))
    return listings


def _paired(top: TableRow, row: TableRow, kind: TableKind) -> list[TableEntry]:
    """Return the entries of `row`. Raises HufftermError unless `top` has a symbol for each."""
    label, values = _label_and_values(row)
    if re.search(r"[:=] *+[.0-9]", label):
        cause = f"{quote(label)} holds both a heading and a {kind.noun}; part them"
        raise kind.error(row.place, cause)
    symbols = [
        cell
        for at, cell in enumerate(top.cells)
        if cell.strip() or (cell and row.at(at).strip() and row.at(at) != label)
    ]
    del symbols[: _corner_cells(symbols, len(values), bool(label))]
    if len(symbols) != len(values):
        raise kind.mismatch(row.place, len(values), "under", len(symbols))
    return [each._replace(place=f"{row.place}, {each.place}") for each in paired(symbols, values)]


def _corner_cells(cells: list[str], values: int, labelled: bool) -> int:
    """Count the cells at the start of the top row that are its heading, and not symbols."""
    if (extra := len(cells) - values) <= 0:
        return int(labelled and len(cells[0]) > 1 and is_symbol_heading(cells[0]))
    corner = " ".join(cells[:extra])
    if is_symbol_heading(corner) and (len(corner) > 1 or labelled):
        return extra
    return int(labelled and extra == 1 and len(corner) > 1)
