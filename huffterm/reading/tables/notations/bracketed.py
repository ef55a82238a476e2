"""Pairs in round brackets, with nothing in quotes: `a(5) b(3)` or `(a, 5) (b, 3)`."""

from __future__ import annotations

import re

from huffterm.coding.limits import check_symbol_count
from huffterm.reading.symbol_names import in_quotes
from huffterm.reading.tables.vocabulary import Listing, TableEntry, TableKind

# One pair: `a(5)` in the first pattern, and `(a, 5)` in the second.
SHAPES = (
    re.compile(r"\s*+(\w++|\S) ?\(([0-9.][0-9./%]*+)\)[,;]?(?: and(?= ))?"),
    re.compile(r"\s*+\(([^\W\d]\w*+|.), ?([0-9.][0-9./%]*+)\)[,;]?"),
)


def read(text: str, kind: TableKind) -> list[Listing]:
    for shape in SHAPES:
        entries: list[TableEntry] = []
        at = 0
        while pair := shape.match(text, at):
            symbol = in_quotes(pair[1]) if len(pair[1]) == 1 else pair[1]
            entries.append(TableEntry(symbol, pair[2], f"item {len(entries) + 1}"))
            check_symbol_count(len(entries), kind.name)
            at = pair.end()
        if len(entries) > 1 and text[at:].strip() in ("", ".", "。"):
            return [Listing(entries)]
    return []
