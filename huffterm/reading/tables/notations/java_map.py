"""A map as Java prints it, with nothing in quotes: `{ =10, ,=110, k=0}`."""

from __future__ import annotations

import re

from huffterm.coding.limits import check_symbol_count
from huffterm.reading.symbol_names import in_quotes
from huffterm.reading.tables.vocabulary import Listing, TableEntry, TableKind

# The whole map, with any label before it: `Codes: {k=0, m=10}`.
MAP = re.compile(r"(?s)\s*+(?:[\w ]{1,60}+[:=]\s*+)?\{(.*)\}\s*+")
# One item, with the comma after it: `k=0, `.
ITEM = re.compile(r"(?s)(.|\w++)=([0-9][0-9.E-]*+)(?:, |\Z)")


def read(text: str, kind: TableKind) -> list[Listing]:
    if not (whole := MAP.fullmatch(text)):
        return []
    entries: list[TableEntry] = []
    at = 0
    while item := ITEM.match(whole[1], at):
        symbol = in_quotes(item[1]) if len(item[1]) == 1 else item[1]
        entries.append(TableEntry(symbol, item[2], f"item {len(entries) + 1}"))
        check_symbol_count(len(entries), kind.name)
        at = item.end()
    return [Listing(entries)] if entries and at == len(whole[1]) else []
