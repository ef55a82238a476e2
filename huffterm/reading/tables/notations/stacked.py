"""One cell a line, as copied from a PDF: symbols and values in turn, or all the symbols first."""

from __future__ import annotations

import re

from huffterm.reading.symbol_names import QUOTED
from huffterm.reading.tables.kinds import TableKind, is_symbol_heading
from huffterm.reading.tables.listing import Listing, TableEntry, unused
from huffterm.reading.tables.numbers import has_digit, looks_numeric


def read(text: str, kind: TableKind) -> list[Listing]:
    numbered = enumerate(text.split("\n"), 1)
    lines = [(n, _cell(line)) for n, line in numbered if line.strip() or line == " "]
    cells = [(n, cell) for n, cell in lines if not _is_heading(cell, kind)]
    half = len(cells) // 2
    if half < 2 or len(cells) % 2:
        return []
    for symbols, values in ((cells[::2], cells[1::2]), (cells[:half], cells[half:])):
        pairs = zip(symbols, values, strict=True)
        entries = [TableEntry(symbol, value, f"line {n}") for (_, symbol), (n, value) in pairs]
        if all(_is_value(entry.value) for entry in entries) and _are_symbols(entries):
            headings = [cell for _, cell in lines if _is_heading(cell, kind)]
            return [Listing(entries, unused("heading", headings))]
    return []


def _is_heading(cell: str, kind: TableKind) -> bool:
    is_word = len(cell) > 2 and not has_digit(cell)
    return is_word and (is_symbol_heading(cell) or kind.is_heading(cell))


def _cell(line: str) -> str:
    if line in (" ", " :", " ="):
        return '" "'
    return re.sub(r"(?<=.)[:=]$", "", line.strip()).strip()


def _is_value(cell: str) -> bool:
    return looks_numeric(cell) and " " not in cell.removesuffix(" %")


def _are_symbols(entries: list[TableEntry]) -> bool:
    cells = [entry.symbol or "" for entry in entries]
    single = all(re.fullmatch(rf"{QUOTED}|[\w\\]++|\S", cell) for cell in cells)
    return single and 2 * sum(map(looks_numeric, cells)) < len(cells)
