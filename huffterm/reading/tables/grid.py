"""Lines, rows and cells, and what the notations need to know about them."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from huffterm.coding.limits import check_symbol_count
from huffterm.reading.tables.kinds import CODE, TableKind, is_total
from huffterm.reading.tables.listing import Listing, TableEntry, assumed
from huffterm.reading.tables.numbers import has_digit, looks_numeric
from huffterm.reading.tables.totals import ends_in_sum

# A line that only draws the table, such as `|---|:--:|` or `+====+====+`.
BORDER = re.compile(r"[\s|:+=-]*+")
EXTRA_ROWS = 50  # rows or columns that a table may have besides those of its symbols
NumberedLines = list[tuple[int, str]]


class TableRow(NamedTuple):
    line: int
    cells: list[str]

    @property
    def place(self) -> str:
        return f"line {self.line}"

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell.strip()]

    @property
    def has_number(self) -> bool:
        return any(map(looks_numeric, self.cells))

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
    data = [line for _, line in lines if has_digit(line)]
    return 2 * sum(bool(test(line)) for line in data) > len(data)


def has_comma_header(lines: NumberedLines) -> bool:
    """Say whether one of the first three lines has a comma and no digit, like `symbol,count`."""
    return any("," in line for _, line in lines[:3] if not has_digit(line))


def pairs_matching(
    pattern: re.Pattern[str], text: str, kind: TableKind
) -> tuple[list[str], list[str], str]:
    """Match one pair after another. Return the symbols, the values, and the rest of the text."""
    symbols, values, at = [], [], 0
    while pair := pattern.match(text, at):
        symbols.append(pair[1])
        values.append(pair[2])
        check_symbol_count(len(symbols), kind.name)
        at = pair.end()
    return symbols, values, text[at:]


def blank_as_space(listings: list[Listing], kind: TableKind) -> list[Listing]:
    """Read the first blank symbol as a space, which in a padded table looks like an empty cell."""

    def with_space(listing: Listing) -> Listing:
        entries = listing.entries
        blank = next((entry for entry in entries if entry.symbol == "" and entry.value), None)
        if blank is None or (blank is entries[-1] and kind is not CODE and ends_in_sum(entries)):
            return listing
        entries = [entry._replace(symbol="space") if entry is blank else entry for entry in entries]
        note = assumed("the blank symbol is read as a space", blank.place)
        return listing._replace(entries=entries, notes=[*listing.notes, note])

    return list(map(with_space, listings))


def entry_in(row: TableRow, symbol: int, value: int) -> TableEntry:
    """Return the entry in those two columns. A "Total" label fills in a blank symbol."""
    total = next(filter(is_total, row.filled[:1]), "")
    return TableEntry(row.at(symbol) or total, row.at(value).strip(), row.place)
