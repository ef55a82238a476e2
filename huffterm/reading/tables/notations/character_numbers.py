"""Symbols that are given by number.

A `.code` file has a character's number and then its codeword, on two lines or as `107:0-109:10`.
infgen lists the code lengths of a DEFLATE block as `litlen 97 1`.
"""

from __future__ import annotations

import re

from huffterm.reading.readings import TwoReadings
from huffterm.reading.tables.grid import numbered_lines
from huffterm.reading.tables.kinds import CODE, LENGTHS, TableKind
from huffterm.reading.tables.listing import Listing, TableEntry, assumed, paired

# Numbers and codewords on alternate lines: `107\n0\n109\n10`.
LINES = re.compile(r"\s*+(?:[0-9]{1,5}+ *+\n\s*+[01]++ *+(?:\n\s*+|\Z)){2,}+")
# `107:0-109:10`.
DASHED = re.compile(r"\s*+[0-9]{1,5}+:[0-9]++(?:-[0-9]{1,5}+:[0-9]++)++-?\s*+")
# The name of an alphabet, a symbol in it and its length, perhaps as a comment: `! dist 4 2`.
TAGGED = re.compile(r"[!\s]*+(litlen|dist|code)\s++([0-9]++)\s++([0-9]++)\s*+(?:!.*+)?")


def read(text: str, kind: TableKind) -> list[Listing]:
    if kind is LENGTHS and (tagged := _read_tagged(text)):
        return tagged
    # With no digit above 2, the lines may all be codewords.
    lines = kind is CODE and LINES.fullmatch(text) and re.search("[3-9]", text)
    if not lines and not DASHED.fullmatch(text):
        return []
    numbers = re.findall("[0-9]++", text)
    entries = paired(numbers[::2], numbers[1::2])
    note = assumed("the symbols are read as character numbers, so 97 is a")
    return [Listing(entries, [note], numbered=True)]


def _read_tagged(text: str) -> list[Listing]:
    """Return the lengths of one alphabet: that of literals and lengths, if there are several."""
    lines = numbered_lines(text)
    alphabets: dict[str, list[TableEntry]] = {}
    for number, line in lines:
        if tagged := TAGGED.fullmatch(line):
            entry = TableEntry(tagged[2], tagged[3], f"line {number}")
            alphabets.setdefault(tagged[1], []).append(entry)
    if "litlen" not in alphabets:
        if not alphabets or sum(map(len, alphabets.values())) < len(lines):
            return []
        if len(alphabets) > 1:
            raise TwoReadings(LENGTHS.name, "", "the dist and code lines are two codes; keep one")
    entries = alphabets.get("litlen") or next(iter(alphabets.values()))
    if len({entry.symbol for entry in entries}) < len(entries):
        raise LENGTHS.error("", "a symbol is repeated; give the lines of one block only")
    note = assumed("only the litlen lines are used; give dist or code lines alone")
    return [Listing(entries, [note] if len(entries) < len(lines) else [])]
