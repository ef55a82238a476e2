"""One cell a line, as when a table is copied from a PDF.

Either symbols and values alternate, or all the symbols come first and all the values after.
"""

from __future__ import annotations

import re

from huffterm.reading.symbol_names import QUOTED
from huffterm.reading.tables.numbers import looks_numeric
from huffterm.reading.tables.vocabulary import (
    Listing,
    TableEntry,
    TableKind,
    is_symbol_heading,
    unused,
)


def read(text: str, kind: TableKind) -> list[Listing]:
    lines = [
        (n, _cell(line))
        for n, line in enumerate(text.split("\n"), 1)
        if line.strip() or line == " "
    ]
    cells = [
        (n, line)
        for n, line in lines
        if len(line) < 3
        or not (is_symbol_heading(line) or kind.heading_rank(line) is not None)
        or any(map(str.isdecimal, line))
    ]
    half = len(cells) // 2
    if half < 2 or len(cells) % 2:
        return []
    for symbols, values in ((cells[::2], cells[1::2]), (cells[:half], cells[half:])):
        if all(_is_value(value) for _, value in values) and _are_symbols([s for _, s in symbols]):
            kept = {n for n, _ in cells}
            notes = unused("heading", [line for n, line in lines if n not in kept])
            pairs = zip(symbols, values, strict=True)
            return [
                Listing([TableEntry(s, value, f"line {n}") for (_, s), (n, value) in pairs], notes)
            ]
    return []


def _cell(line: str) -> str:
    if line in (" ", " :", " ="):
        return '" "'
    return re.sub(r"(?<=.)[:=]$", "", line.strip()).strip()


def _is_value(cell: str) -> bool:
    return looks_numeric(cell) and " " not in cell.removesuffix(" %")


def _are_symbols(cells: list[str]) -> bool:
    single = all(re.fullmatch(rf"{QUOTED}|[\w\\]++|\S", cell) for cell in cells)
    return single and 2 * sum(map(looks_numeric, cells)) < len(cells)
