"""Symbols that are given as character numbers, as a program that stores them in an int prints."""

from __future__ import annotations

import re

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import check_symbol_count
from huffterm.coding.symbols import Unit
from huffterm.reading.readings import Note
from huffterm.reading.tables.vocabulary import TOTAL_WORDS, Listing, TableEntry, TableKind, assumed

NUMBER = re.compile(r"-?[0-9]{1,9}|0[xX][0-9a-fA-F]{1,8}")
ONLY_NUMBERS = re.compile(
    r"(?:[\s,;]*+(?:0[xX][0-9a-fA-F]++|-?[0-9.][0-9./%]*+)(?![^\s,;]))++[\s,;]*+"
)
BINARY = re.compile("0b[01]++|[01]{7,16}")  # in decimal, no character that anyone uses is so long
Cell = tuple[str, str]  # a number, and its place
END_MARKERS = (256, -1)  # one past the bytes, and what C's getchar returns at the end


def token_for_number(number: int, unit: Unit) -> str:
    """Return the character with this number, written as `read_symbol` reads it."""
    if number in END_MARKERS:
        return "EOF"
    return f"0x{number:02X}" if unit == "byte" and number < 256 else f"U+{number:04X}"


def token_for(written: str, unit: Unit) -> str:
    """Return the same for a number as written.

    Raises HufftermError if it is that of no character.
    """
    digits = written.strip("'\"")  # JSON puts every key in quotes
    if digits == "EOF":
        return digits
    if not ((binary := BINARY.fullmatch(digits)) or NUMBER.fullmatch(digits)):
        raise HufftermError(
            f"{quote(digits or written)} is not a character number; write 97 or 0x61 for a, "
            "or drop --char-codes"
        )
    number = int(digits, 2 if binary else 16 if "x" in digits.lower() else 10)
    last = 255 if unit == "byte" else 0x10FFFF
    if number not in END_MARKERS and (not 0 <= number <= last or 0xD800 <= number <= 0xDFFF):
        advice = "; if it is a signed byte, add 256" if -128 <= number < 0 else ""
        what = "byte" if unit == "byte" else "character"
        raise HufftermError(f"no {what} has the number {digits}{advice}")
    return token_for_number(number, unit)


def with_characters(entries: list[TableEntry], kind: TableKind, unit: Unit) -> list[TableEntry]:
    """Return the entries with a character for each number.

    A last row that is a total stays as it is.
    """
    named = []
    for entry in entries:
        name = entry.symbol
        if name is None or (
            entry is entries[-1] and name.lower().rstrip(":") in {"", *TOTAL_WORDS}
        ):
            named.append(entry)
            continue
        try:
            named.append(entry._replace(symbol=token_for(name, unit)))
        except HufftermError as error:
            raise kind.error(entry.place, error) from None
    return named


def number_pairs(text: str, kind: TableKind, known: int) -> list[Listing]:
    """Read a text of numbers alone, in which each symbol is followed by its value.

    There is no such reading if there is just one number for each of `known` symbols.
    """
    if not ONLY_NUMBERS.fullmatch(text):
        return []
    rows = [
        [
            (found[0], f"line {number}, column {found.start() + 1}")
            for found in re.finditer(r"[^\s,;]++", line)
        ]
        for number, line in enumerate(text.splitlines(), 1)
    ]
    rows, count, notes = list(filter(None, rows)), sum(map(len, rows)), []
    check_symbol_count(count // 2, kind.name)
    if count % 2 and rows[0][0][0] == str(count // 2) != "0":
        notes.append(
            assumed(f"the first number, {rows[0].pop(0)[0]}, is read as the count of symbols")
        )
    if count == known or not (numbers := _in_pairs(list(filter(None, rows)), kind, notes)):
        return []
    if len(numbers) % 2:
        last, place = numbers[-1]
        raise kind.error(place, f"{quote(last)} has no {kind.noun}; the numbers must come in pairs")
    pairs = zip(numbers[::2], numbers[1::2], strict=True)
    return [
        Listing([TableEntry(symbol, value, place) for (symbol, place), (value, _) in pairs], notes)
    ]


def _in_pairs(rows: list[list[Cell]], kind: TableKind, notes: list[Note]) -> list[Cell]:
    """Return the numbers with each symbol before its value, or none if the rows are ragged."""
    numbers = [number for row in rows for number in row]
    if len(rows) == 2 and len(rows[0]) == len(rows[1]) > 2:
        if len(rows[0]) % 2:
            notes.append(
                assumed("the first line is read as the symbols, and the second as their values")
            )
            return [number for pair in zip(*rows, strict=True) for number in pair]
        notes.append(assumed(f"each line is read as pairs of a symbol and its {kind.noun}"))
    ragged = 1 < len(rows) < len(numbers) and any(len(row) % 2 for row in rows)
    return [] if ragged else numbers
