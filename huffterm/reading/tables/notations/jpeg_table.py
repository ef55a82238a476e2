"""A code as JPEG sends it: how many codewords there are of each length, and then their symbols."""

from __future__ import annotations

import re

from huffterm.reading.tables.kinds import LENGTHS, TableKind
from huffterm.reading.tables.listing import Listing, assumed, paired

LONGEST = 16  # bits in a codeword, and so the number of counts
LONGEST_TEXT = 5000  # characters
# What names a list, or is a comment: `static const UINT8 bits[17] =`, `HUFFVAL:` or `/* 0-base */`.
NOT_DATA = re.compile(r"(?m)/\*[^*]*+\*/|//.*+|(?:^|(?<=[;\]})]))[^=:\n{]*+[=:]")
NUMBER = re.compile(r"(?i)\b(?:0x[0-9a-f]{1,2}|[0-9a-f]{2}|[0-9]{1,3})\b")


def read(text: str, kind: TableKind) -> list[Listing]:
    if kind is not LENGTHS or len(text) > LONGEST_TEXT:
        return []
    data = NOT_DATA.sub("\n=", text)
    if re.search(r"\w", NUMBER.sub("", data)):
        return []
    lists = [numbers for part in re.split(r"[=\]})]", data) if (numbers := NUMBER.findall(part))]
    tokens = [token for numbers in lists for token in numbers]
    in_hex = any(re.fullmatch("(?i)0[0-9]|[0-9]?[a-f][0-9a-f]?", token) for token in tokens)
    values = [int(token, 16 if in_hex or "x" in token.lower() else 10) for token in tokens]
    # libjpeg has a count for length 0 too. Of two lists, the first may leave out its last zeros.
    for size in [len(lists[0])] if len(lists) == 2 else [LONGEST, LONGEST + 1]:
        counts = values[max(size - LONGEST, 0) : size]
        if size <= LONGEST + (values[:1] == [0]) and 1 < sum(counts) == len(values) - size:
            return [_listing(counts, tokens[size:], in_hex)]
    return []


def _listing(counts: list[int], tokens: list[str], in_hex: bool) -> Listing:
    lengths = [str(length) for length, count in enumerate(counts, 1) for _ in range(count)]
    symbols = [f"0x{each[-2:].upper()}" if in_hex and "x" not in each else each for each in tokens]
    note = assumed("read as JPEG's counts for each length, and then its symbols in order")
    return Listing(paired(symbols, lengths), [note], "a JPEG table", ordered=True)
