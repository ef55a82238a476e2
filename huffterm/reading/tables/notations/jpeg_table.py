"""A code as JPEG sends it: how many codewords there are of each length, and then their symbols."""

from __future__ import annotations

import re

from huffterm.reading.tables.vocabulary import (
    LENGTHS,
    Listing,
    TableKind,
    assumed,
    numbered_entries,
)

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
            lengths = [str(length) for length, n in enumerate(counts, 1) for _ in range(n)]
            symbols = [
                f"0x{token[-2:].upper()}" if in_hex and "x" not in token else token
                for token in tokens[size:]
            ]
            note = assumed("read as JPEG's counts for each length, and then its symbols in order")
            entries = numbered_entries(zip(symbols, lengths, strict=True))
            return [Listing(entries, [note], "a JPEG table", ordered=True)]
    return []
