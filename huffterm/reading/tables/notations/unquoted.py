"""Pairs in brackets, with nothing in quotes: `a(5) b(3)`, `(a, 5) (b, 3)` or `{a=5, b=3}`."""

from __future__ import annotations

import re

from huffterm.reading.symbol_names import as_token
from huffterm.reading.tables.grid import pairs_matching
from huffterm.reading.tables.kinds import TableKind
from huffterm.reading.tables.listing import Listing, paired

IN_ROUND_BRACKETS = (
    re.compile(r"\s*+(\w++|\S) ?\(([0-9.][0-9./%]*+)\)[,;]?(?: and(?= ))?"),
    re.compile(r"\s*+\(([^\W\d]\w*+|.), ?([0-9.][0-9./%]*+)\)[,;]?"),
)
# A map as Java prints it, with any label before it, and one of its items: `Codes: { =10, k=0}`.
MAP = re.compile(r"(?s)\s*+(?:[\w ]{1,60}+[:=]\s*+)?\{(.*)\}\s*+")
MAP_ITEM = re.compile(r"(?s)(.|\w++)=([0-9][0-9.E-]*+)(?:, |\Z)")


def read(text: str, kind: TableKind) -> list[Listing]:
    if whole := MAP.fullmatch(text):
        symbols, values, rest = pairs_matching(MAP_ITEM, whole[1], kind)
        if symbols and not rest:
            return [Listing(paired(map(as_token, symbols), values))]
    for pattern in IN_ROUND_BRACKETS:
        symbols, values, rest = pairs_matching(pattern, text, kind)
        if len(symbols) > 1 and rest.strip() in ("", ".", "。"):
            return [Listing(paired(map(as_token, symbols), values))]
    return []
