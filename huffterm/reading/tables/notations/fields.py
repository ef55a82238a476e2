"""Lines that name their own fields: `Character: a, Frequency: 5, Code: 010`."""

from __future__ import annotations

import re

from huffterm.reading.symbol_names import QUOTED, in_quotes
from huffterm.reading.tables.columns import read_table
from huffterm.reading.tables.grid import TableRow, numbered_lines
from huffterm.reading.tables.vocabulary import Listing, TableKind, is_symbol_heading, noted, skipped

# The first field, which holds the symbol: `Character: a`.
START = re.compile(
    rf"\s*+([A-Za-z]{{3,}}+) ?[:=] ?\s*?('.'|{QUOTED}|\\?\w++|.)(?=[\s,;|]++[A-Za-z])"
)
# Each later field, with the separator before it: `, Frequency: 5`.
FIELD = re.compile(r"[\s,;|]++([A-Za-z][A-Za-z ]{0,30}+)[:=] *+([^\s,;|]++)")


def read(text: str, kind: TableKind) -> list[Listing]:
    rows: list[TableRow] = []
    others = []
    for number, line in numbered_lines(text):
        start = START.match(line[:200])
        if not start or not is_symbol_heading(start[1]):
            others.append(number)
            if len(others) > 10:
                return []
            continue
        header, cells = [start[1]], [in_quotes(start[2]) if len(start[2]) == 1 else start[2]]
        at = start.end()
        while field := FIELD.match(line, at):
            header.append(field[1].strip())
            cells.append(field[2])
            at = field.end()
        rows = rows or [TableRow(number, header)]
        if header != rows[0].cells or line[at:].strip(" ,;"):
            return []
        rows.append(TableRow(number, cells))
    if len(rows) < 3 or any(rows[0].line < number < rows[-1].line for number in others):
        return []
    return noted(read_table(rows, kind), [skipped(f"line {n}", "a remark") for n in others])
