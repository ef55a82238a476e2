"""A table with bars between its cells: Markdown, or a box drawn by a program."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.coding.limits import check_symbol_count
from huffterm.reading.tables.columns import is_header, read_table
from huffterm.reading.tables.grid import (
    EXTRA_ROWS,
    NumberedLines,
    TableRow,
    blank_as_space,
    is_border,
    most_data_lines,
    numbered_lines,
)
from huffterm.reading.tables.kinds import TableKind
from huffterm.reading.tables.listing import Listing, lines_left_out, noted
from huffterm.reading.tables.notations.pairs import holds_pairs
from huffterm.reading.tables.numbers import has_digit

BOX = str.maketrans("│┃║─━═┌┐└┘├┤┬┴┼╒╕╘╛╞╡╤╧╪┏┓┡┩┳╇", "|||---" + "+" * 24)


def read(text: str, kind: TableKind) -> list[Listing]:
    lines = numbered_lines(text.translate(BOX) if text.count("│") > 2 else text)
    ruled = any("|" in line and is_border(line) for _, line in lines)
    if not (ruled or most_data_lines(lines, lambda line: "|" in line)) or holds_pairs(lines):
        return []
    if not ruled and _is_csv(lines, kind):
        return []
    rows = _rows(lines)
    if len(rows) < 2:
        return []
    used = {row.line for row in rows}
    notes = lines_left_out(n for n, line in lines if n not in used and has_digit(line))
    return noted(blank_as_space(read_table(rows, kind), kind), notes)


def _is_csv(lines: NumberedLines, kind: TableKind) -> bool:
    """Say whether the bars are in symbols: under a header like `symbol,count`, or as in `k|,1`."""
    if most_data_lines(lines, lambda line: re.fullmatch(r"[^\s0-9,]++,[0-9.]++\s*+", line)):
        return True
    cells = re.split("[,;\t]", lines[0][1])
    if "|" in lines[0][1] or not is_header(TableRow(0, cells), kind, surely=True):
        return False
    return most_data_lines(lines, lambda line: re.search("[,;\t]", line))


def _rows(lines: NumberedLines) -> list[TableRow]:
    """Return the first table, without the prose around it."""
    rules = {number for number, line in lines if is_border(line)}
    # The heading of another table has a blank line above it and a rule below.
    headings = {rule - 1 for rule in rules} - {number + 1 for number, _ in lines}
    rows: list[TableRow] = []
    for row in _cut([(number, line) for number, line in lines if number not in rules]):
        heads_another = row.line in headings and not row.has_number and len(rows) > 1
        if rows and (len(row.cells) < 2 or heads_another):
            break
        if rows and len(row.cells) == len(rows[0].cells) + 1 and row.cells[:2] == ["", ""]:
            row.cells[:2] = ["|"]  # the bar itself is the symbol
        if len(row.cells) > 1 and row.filled:
            rows.append(row)
    return rows


def _cut(lines: NumberedLines) -> Iterator[TableRow]:
    """Cut each line at its bars. If most lines start with a bar, that is the table's edge."""
    barred = [line.lstrip() for _, line in lines if "|" in line]
    fenced = 2 * sum(line.startswith("|") for line in barred) > len(barred)
    for number, line in lines:
        line = line.strip().removeprefix("|") if fenced else line.rstrip()
        cells = re.findall(r"((?:[^|\\]|\\\|?)*+)\|", line + "|")
        check_symbol_count(len(cells) - EXTRA_ROWS, "the table")
        yield TableRow(number, [_unmarked(cell.strip()) for cell in cells])


def _unmarked(cell: str) -> str:
    """Return the cell's text without Markdown's backticks, bold marks and backslash escapes."""
    if code := re.fullmatch(r"(`{1,3}+)(.+?)\1", cell):
        return (code[2].strip() or code[2]).replace("\\|", "|")
    if bold := re.fullmatch(r"\*\*(.+)\*\*", cell):
        cell = bold[1]
    return re.sub(r"\\([!-/:-@\[-`{-~])", r"\1", cell)
