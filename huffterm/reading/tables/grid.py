"""Lines, rows and cells, and what the notations need to know about them."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.reading.tables.numbers import decimal_mark, read_number
from huffterm.reading.tables.pairs import STARTS_WITH_PAIR
from huffterm.reading.tables.vocabulary import (
    CODE,
    TOTAL_WORDS,
    Listing,
    TableEntry,
    TableKind,
    assumed,
    is_symbol_heading,
)

# A line that only draws the table, such as `|---|:--:|` or `+====+====+`.
BORDER = re.compile(r"[\s|:+=-]*+")
EXTRA_ROWS = 50  # rows or columns that a table may have besides those of its symbols
NumberedLines = list[tuple[int, str]]


class TableRow(NamedTuple):
    """One row of a table in the input: its line number and the text of its cells."""

    line: int
    cells: list[str]

    @property
    def place(self) -> str:
        return f"line {self.line}"

    @property
    def filled(self) -> list[str]:
        """Return the cells that are not blank."""
        return [cell for cell in self.cells if cell.strip()]

    def at(self, column: int) -> str:
        """Return the cell in `column`, or "" if the row is too short to have one."""
        return self.cells[column] if column < len(self.cells) else ""


def is_border(line: str) -> bool:
    return ("--" in line or "|-" in line or "===" in line) and bool(BORDER.fullmatch(line))


def numbered_lines(text: str) -> NumberedLines:
    """Return the lines that are not blank, each with its line number, counted from 1."""
    return [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]


def most_data_lines(lines: NumberedLines, test: Callable[[str], object]) -> bool:
    """Say whether most of the lines that hold a number pass `test`."""
    data = [line for _, line in lines if re.search("[0-9]", line)]
    return 2 * sum(bool(test(line)) for line in data) > len(data)


def has_comma_header(lines: NumberedLines) -> bool:
    """Say whether one of the first three lines has a comma and no digit, like `symbol,count`."""
    return any("," in line for _, line in lines[:3] if not re.search("[0-9]", line))


def holds_pairs(lines: NumberedLines) -> bool:
    """Say whether most lines start with a pair such as `a: 5`.

    `Symbol: a b c` does not count, despite its colon: it begins a sideways table.
    """
    labels = (re.match(r"\s*+(\w\w++):\s++\S++\s++\S", line) for _, line in lines[:5])
    labelled = len(lines) > 1 and any(label and is_symbol_heading(label[1]) for label in labels)
    return most_data_lines(lines, STARTS_WITH_PAIR.match) and not labelled


def blank_as_space(listings: list[Listing], kind: TableKind) -> list[Listing]:
    """Read the first blank symbol as the space character, with a note that says so.

    In a padded table, a space looks like an empty cell. A blank in the last row is left alone if
    its value is the total of the others.
    """

    def with_space(listing: Listing) -> Listing:
        entries = listing.entries
        blank = next((entry for entry in entries if entry.symbol == "" and entry.value), None)
        if blank is None or (blank is entries[-1] and kind is not CODE and _adds_up(entries)):
            return listing
        entries = [entry._replace(symbol="space") if entry is blank else entry for entry in entries]
        note = assumed("the blank symbol is read as a space", blank.place)
        return listing._replace(entries=entries, notes=[*listing.notes, note])

    return list(map(with_space, listings))


def _adds_up(entries: list[TableEntry]) -> bool:
    """Say whether the last value is the sum of the others, give or take their rounding."""
    mark = decimal_mark(entry.value for entry in entries)
    try:
        values = [read_number(entry.value, mark) for entry in entries]
        *parts, total = map(float, values)
    except (HufftermError, OverflowError):
        return True
    return abs(sum(parts) - total) <= (total / 50 if total in (1, 100) else total / 1e9)


def entry_in(row: TableRow, symbol: int, value: int) -> TableEntry:
    """Return the entry in the columns `symbol` and `value`.

    A "Total" label fills in a blank symbol.
    """
    total = next((cell for cell in row.filled[:1] if cell.lower().rstrip(":") in TOTAL_WORDS), "")
    return TableEntry(row.at(symbol) or total, row.at(value).strip(), row.place)
