"""CSV, with commas, semicolons or tabs."""

from __future__ import annotations

import csv
import io
import re
from typing import Final

from huffterm.coding.errors import quote
from huffterm.coding.limits import check_symbol_count
from huffterm.reading.tables.columns import read_table
from huffterm.reading.tables.grid import (
    EXTRA_ROWS,
    NumberedLines,
    TableRow,
    has_comma_header,
    most_data_lines,
    numbered_lines,
)
from huffterm.reading.tables.kinds import TableKind
from huffterm.reading.tables.listing import Listing, TableEntry
from huffterm.reading.tables.numbers import has_digit

# The header that `--format csv` writes. A spreadsheet may save it with another delimiter.
OWN_HEADER = re.compile(r"symbol([,;\t])weight\1probability\1code\1length\1weighted length\n")


def read(text: str, kind: TableKind) -> list[Listing]:
    lines = numbered_lines(text)
    one_comma = most_data_lines(lines, lambda line: re.fullmatch(r"[0-9]++,[0-9]++", line.strip()))
    if one_comma and all(has_digit(line) for _, line in lines):
        return _pairs_or_decimals(lines, kind)
    return read_with(delimiter, text, kind) if (delimiter := _delimiter(lines)) else []


def read_with(delimiter: str, text: str, kind: TableKind) -> list[Listing]:
    rows = _rows(text, delimiter, kind)
    if delimiter == "\t" and _padded(rows):
        rows = [TableRow(row.line, [cell for cell in row.cells if cell]) for row in rows]
    return [each._replace(european=delimiter == ";") for each in read_table(rows, kind)]


def _pairs_or_decimals(lines: NumberedLines, kind: TableKind) -> list[Listing]:
    """Return both readings of lines such as `1,5`. One of them may well turn out impossible."""
    cells = [(f"line {number}", line.strip()) for number, line in lines]
    dilemma = f"{quote(cells[0][1])} may be one number or a symbol and its {kind.noun}"
    decimals = [TableEntry(None, cell, place) for place, cell in cells]
    pairs = [TableEntry(*cell.partition(",")[::2], place) for place, cell in cells]
    return [
        Listing(decimals, form="decimal commas", dilemma=dilemma),
        Listing(pairs, form="digits as symbols", dilemma=dilemma),
    ]


def _delimiter(lines: NumberedLines) -> str | None:
    unquoted = [(number, re.sub(r'"[^"]++"', "0", line)) for number, line in lines]
    for delimiter in "\t;":
        if most_data_lines(unquoted, re.compile(delimiter).search):
            return delimiter
    separates = has_comma_header(lines) or not most_data_lines(lines, _only_decimal_commas)
    return "," if separates and most_data_lines(lines, lambda line: "," in line) else None


def _padded(rows: list[TableRow]) -> bool:
    """Say whether tabs were doubled only to line the columns up."""
    widths = {sum(map(bool, row.cells)) for row in rows}
    return len(widths) == 1 and any("" in row.cells[1:-1] for row in rows)


def _only_decimal_commas(line: str) -> bool:
    """Say whether spaces separate the cells and each comma is between digits, as in `a 0,25`."""
    return " " in line.strip() and not re.search("(?<![0-9]),|,(?![0-9])", line)


def _rows(text: str, delimiter: str, kind: TableKind) -> list[TableRow]:
    try:
        return _csv_rows(text, delimiter, strict=True)
    except csv.Error:
        try:  # a quotation mark that is itself a symbol, and was not doubled
            return _csv_rows(text, delimiter, strict=False)
        except csv.Error as error:
            raise kind.error("", f"this is not a table ({error})") from None


def _csv_rows(text: str, delimiter: str, strict: bool) -> list[TableRow]:
    quoting: Final = csv.QUOTE_MINIMAL if strict else csv.QUOTE_NONE
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, quoting=quoting, strict=True)
    rows = []
    for cells in reader:
        check_symbol_count(len(cells) - EXTRA_ROWS, "the table")
        # Padding is trimmed, but a cell of nothing but one blank may be that symbol.
        trimmed = [cell.strip() or cell[:1] for cell in cells]
        if not strict:
            trimmed = [re.sub(r'^"(.+)"$', r"\1", cell) for cell in trimmed]
        if (row := TableRow(reader.line_num, trimmed)).filled:
            rows.append(row)
    return rows
