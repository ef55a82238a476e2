"""Pairs or bare values, any number to a line."""

from __future__ import annotations

import re

from huffterm.reading.tables.grid import (
    has_comma_header,
    holds_pairs,
    most_data_lines,
    numbered_lines,
)
from huffterm.reading.tables.pairs import ALL_SPACED, read_pairs
from huffterm.reading.tables.vocabulary import Listing, TableKind


def read(text: str, kind: TableKind) -> list[Listing]:
    lines = numbered_lines(text)
    spaced = most_data_lines(lines, ALL_SPACED.fullmatch) and not has_comma_header(lines)
    if len(lines) < 2 or not re.search("[0-9]", text) or spaced or holds_pairs(lines):
        return [read_pairs(lines, kind)]
    return []
