"""Columns lined up with spaces, under headings of one word or of several."""

from __future__ import annotations

import re
from collections import Counter

from huffterm.reading.symbol_names import QUOTED
from huffterm.reading.tables.columns import is_data, is_header, read_table
from huffterm.reading.tables.grid import (
    TableRow,
    blank_as_space,
    is_border,
    most_data_lines,
    numbered_lines,
)
from huffterm.reading.tables.kinds import TableKind, is_symbol_heading, is_total
from huffterm.reading.tables.listing import Listing
from huffterm.reading.tables.sideways import has_label

# One word, with any unit after it: `45`, `' '`, `12 %` or `Length (bits)`.
CELL = re.compile(rf"'.'(?!\S)|{QUOTED}(?!\S)|\S++(?: \([^()]{{1,40}}\)| %(?<=[0-9] %))?")
# Words with single spaces between them: `Code length`.
PHRASE = re.compile(r"\S++(?: \S++)*+")
# One heading, where only a single space separates it from the next.
# Some words always belong with the word after them: `Huffman code` or `number of bits`.
COMPOUND_HEADING = re.compile(r"""(?xi) \b
    (?: (?:huffman|relative|absolute|binary|ascii|cumulative|source|(?:number|no\.)[ ]of) [ ]
      | code[ ](?=word|length) | codeword[ ](?=length$) )?
    \S++ (?: [ ]\([^()]{1,40}\) )?  # the last word, and any unit
""")


def read(text: str, kind: TableKind) -> list[Listing]:
    """Read the text or raise HufftermError, since this is the last reader to be tried."""
    lines = [(number, line) for number, line in numbered_lines(text) if not is_border(line)]
    rows = [TableRow(number, CELL.findall(line)) for number, line in lines]
    if most_data_lines(lines, lambda line: re.match(r"\s*+\S+[,;:] [^,;:]*+$", line)):
        rows = [TableRow(n, [re.sub("(?<=.)[,;:]$", "", row[0]), *row[1:]]) for n, row in rows]
    first = next((at for at, row in enumerate(rows) if is_data(row)), 0)
    top = lines[first - 1][1] if first else ""
    if not first or not (header := _header(top, rows[first:], kind)):
        return read_table(rows, kind)
    rows[first - 1] = TableRow(rows[first - 1].line, header)
    for at in range(first, len(rows)):
        if is_data(rows[at]) and not is_total(rows[at].cells[0]):
            rows[at] = _align_to_header(rows[at], lines[at][1], header, top, kind)
    return blank_as_space(read_table(rows, kind), kind)


def _header(line: str, rows: list[TableRow], kind: TableKind) -> list[str] | None:
    """Return `line` cut into one heading for each column, or None if it is not a header."""
    splits = [pattern.findall(line) for pattern in (PHRASE, CELL, COMPOUND_HEADING)]
    sideways = has_label(rows[0], kind) and len(rows[0].cells[0]) > 1
    if sideways or not any(is_header(TableRow(0, cells), kind) for cells in splits):
        return None
    widths = Counter(len(row.cells) for row in rows if is_data(row))
    width = max(widths, key=lambda width: (widths[width], width))
    if line[0] == " " and [row.cells[0] for row in rows[:2]] == ["0", "1"]:
        splits += [["", *cells] for cells in splits]  # pandas has no heading over its row numbers
    for cells in splits:
        if len(cells) == width:
            return cells
    if len(splits[0]) > 1:
        return splits[0]  # the rows are held to it by position
    if width > 2:
        cause = f"the headings do not match the {width} columns; put two spaces between them"
        raise kind.error(f"line {rows[0].line - 1}", cause)
    return None


def _align_to_header(
    row: TableRow, line: str, header: list[str], top: str, kind: TableKind
) -> TableRow:
    """Put the cells under the right headings, even if one is blank or has two words."""
    if len(row.cells) > len(header):
        phrases = PHRASE.findall(line)
        return TableRow(row.line, phrases) if len(phrases) == len(header) else row
    if len(row.cells) == len(header):
        return row
    column = next((at for at, cell in enumerate(header) if is_symbol_heading(cell)), 0)
    start = top.find(header[column])
    indented = not column and line.startswith("  ") and "  " not in top
    blank = indented or not line[start : start + len(header[column])].strip()
    if blank and len(row.cells) == len(header) - 1:
        return TableRow(row.line, [*row.cells[:column], "", *row.cells[column:]])
    if len(line.rstrip()) > top.rfind(header[-1]):
        raise kind.error(row.place, "a cell is missing; fill it in")
    return row
