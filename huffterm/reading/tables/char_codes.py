"""Symbols that are given as character numbers, as a program that stores them in an int prints."""

from __future__ import annotations

import re

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import check_symbol_count
from huffterm.coding.symbols import Unit
from huffterm.reading.readings import Note
from huffterm.reading.tables.kinds import TableKind, is_total
from huffterm.reading.tables.listing import Listing, TableEntry, assumed

NUMBER = re.compile(r"-?[0-9]{1,9}|0[xX][0-9a-fA-F]{1,8}")
ONLY_NUMBERS = re.compile(
    r"(?:[\s,;]*+(?:0[xX][0-9a-fA-F]++|-?[0-9.][0-9./%]*+)(?![^\s,;]))++[\s,;]*+"
)
BINARY = re.compile("0b[01]++|[01]{7,16}")  # in decimal, no character that anyone uses is so long
Cell = tuple[str, str]  # a number, and its place
END_MARKERS = (256, -1)  # one past the bytes, and what C's getchar returns at the end


def with_characters(listing: Listing, kind: TableKind, unit: Unit, known: int) -> Listing:
    """Put a character in place of each number. There may be one value for each `known` symbol."""
    entries = list(listing.entries)
    if entries and entries[0].symbol is None and len(entries) != known:
        cause = "there are no character numbers here; write 97:1 for a:1, or drop --char-codes"
        raise kind.error(entries[0].place, cause)
    for at, (name, _, place, _) in enumerate(entries):
        if name is not None and not (at == len(entries) - 1 and (not name or is_total(name))):
            try:
                entries[at] = entries[at]._replace(symbol=_token_for(name, unit))
            except HufftermError as error:
                raise kind.error(place, error) from None
    return listing._replace(entries=entries)


def _token_for(written: str, unit: Unit) -> str:
    """Return the character with this number, written as `read_symbol` reads it."""
    digits = written.strip("'\"")  # JSON puts every key in quotes
    if digits == "EOF":
        return digits
    if not ((binary := BINARY.fullmatch(digits)) or NUMBER.fullmatch(digits)):
        advice = "write 97 or 0x61 for a, or drop --char-codes"
        raise HufftermError(f"{quote(digits or written)} is not a character number; {advice}")
    number = int(digits, 2 if binary else 16 if "x" in digits.lower() else 10)
    if number in END_MARKERS:
        return "EOF"
    what, last = ("byte", 255) if unit == "byte" else ("character", 0x10FFFF)
    if not 0 <= number <= last or 0xD800 <= number <= 0xDFFF:
        advice = "; if it is a signed byte, add 256" if -128 <= number < 0 else ""
        raise HufftermError(f"no {what} has the number {digits}{advice}")
    return f"0x{number:02X}" if unit == "byte" else f"U+{number:04X}"


def number_pairs(text: str, kind: TableKind, known: int) -> list[Listing]:
    """Read bare numbers in pairs, symbol first, unless there is one for each `known` symbol."""
    if not ONLY_NUMBERS.fullmatch(text):
        return []
    rows = [_cells(number, line) for number, line in enumerate(text.splitlines(), 1)]
    rows, count, notes = list(filter(None, rows)), sum(map(len, rows)), []
    check_symbol_count(count // 2, kind.name)
    if count % 2 and rows[0][0][0] == str(count // 2) != "0":
        first, _ = rows[0].pop(0)
        notes.append(assumed(f"the first number, {first}, is read as the count of symbols"))
    if count == known or not (numbers := _in_pairs(list(filter(None, rows)), kind, notes)):
        return []
    if len(numbers) % 2:
        last, place = numbers[-1]
        raise kind.error(place, f"{quote(last)} has no {kind.noun}; the numbers must come in pairs")
    pairs = zip(numbers[::2], numbers[1::2], strict=True)
    entries = [TableEntry(symbol, value, place) for (symbol, place), (value, _) in pairs]
    return [Listing(entries, notes)]


def _cells(number: int, line: str) -> list[Cell]:
    found = re.finditer(r"[^\s,;]++", line)
    return [(cell[0], f"line {number}, column {cell.start() + 1}") for cell in found]


def _in_pairs(rows: list[list[Cell]], kind: TableKind, notes: list[Note]) -> list[Cell]:
    """Return the numbers with each symbol before its value, or none if the rows are ragged."""
    numbers = [number for row in rows for number in row]
    if len(rows) == 2 and len(rows[0]) == len(rows[1]) > 2:
        if len(rows[0]) % 2:
            how = "the first line is read as the symbols, and the second as their values"
            notes.append(assumed(how))
            return [number for pair in zip(*rows, strict=True) for number in pair]
        notes.append(assumed(f"each line is read as pairs of a symbol and its {kind.noun}"))
    ragged = 1 < len(rows) < len(numbers) and any(len(row) % 2 for row in rows)
    return [] if ragged else numbers
