"""Lines that name their own fields: `Character: a, Frequency: 5, Code: 010`."""

from __future__ import annotations

import re

from huffterm.reading.symbol_names import QUOTED, as_token
from huffterm.reading.tables.columns import read_table
from huffterm.reading.tables.grid import TableRow, numbered_lines, pairs_matching
from huffterm.reading.tables.kinds import TableKind, is_symbol_heading
from huffterm.reading.tables.listing import Listing, noted, skipped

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
        names, values, rest = pairs_matching(FIELD, line[start.end() :], kind)
        header, cells = [start[1], *map(str.strip, names)], [as_token(start[2]), *values]
        rows = rows or [TableRow(number, header)]
        if header != rows[0].cells or rest.strip(" ,;"):
            return []
        rows.append(TableRow(number, cells))
    if len(rows) < 3 or any(rows[0].line < number < rows[-1].line for number in others):
        return []
    return noted(read_table(rows, kind), [skipped(f"line {n}", "a remark") for n in others])
