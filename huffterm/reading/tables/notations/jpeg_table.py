"""A code as JPEG sends it: how many codewords there are of each length, and then their symbols."""

import re

from huffterm.reading.tables.kinds import LENGTHS, TableKind
from huffterm.reading.tables.listing import Listing, assumed, paired

LONGEST = 16  # bits in a codeword, and so the number of counts
LONGEST_TEXT = 5000  # characters
# What names a list, or is a comment: `static const UINT8 bits[17] =`, `HUFFVAL:` or `/* 0-base */`.
NOT_DATA = re.compile(r"(?m)/\*[^*]*+\*/|//.*+|(?:^|(?<=[;\]})]))[^=:\n{]*+[=:]")
MARKER = re.compile(r"(?i)\A\s*+ff ?c4(?:\s*+[0-9a-f]{2}){2}")  # with the segment's length
NUMBER = re.compile(r"(?i)\b(?:0x[0-9a-f]{1,2}|[0-9a-f]{2}|[0-9]{1,3})\b")
HEX_STRING = re.compile(r"(?i)\bX['’‘]([0-9a-f\s]++)['’]")  # as the standard writes bytes
CLASS_BYTES = (0, 1, 2, 3, 16, 17, 18, 19)  # 0 is also libjpeg's count for length 0


def is_meant(text: str, kind: TableKind) -> bool:
    """Say whether this can only be a JPEG table, even if it is a faulty one."""
    lists = _lists(text, kind)
    if lists and HEX_STRING.search(text):
        return True
    if len(lists) == 2 and len(lists[0]) <= LONGEST + 1:
        return "huffval" in text.lower() or LONGEST <= len(lists[0]) != len(lists[1])
    start = [token for numbers in lists[:3] for token in numbers][: LONGEST + 1]
    return sum(len(token) == len("0x00") for token in start) > LONGEST and start.count("0x00") > 1


def read(text: str, kind: TableKind) -> list[Listing]:
    lists, meant = _lists(text, kind), is_meant(text, kind)
    tokens = [token for numbers in lists for token in numbers]
    values = [int(token, 16 if "x" in token else 10) for token in tokens]
    # Of two lists, the first may leave out its last zeros.
    sizes = [len(lists[0])] if len(lists) == 2 else [LONGEST, LONGEST + 1]
    sizes = [size for size in sizes if values and size <= LONGEST + (values[0] in CLASS_BYTES)]
    cuts = [(values[:size][-LONGEST:], tokens[size:]) for size in sizes]
    # Where both cuts fit, the wrong one often repeats a symbol.
    for counts, symbols in sorted(cuts, key=lambda cut: len(cut[1]) - len(set(cut[1]))):
        if sum(counts) == len(symbols) > (0 if meant or counts[0] else 1):
            lengths = [str(length) for length, count in enumerate(counts, 1) for _ in range(count)]
            first = len(tokens) - len(counts) - len(symbols) + 1
            how = f"read as JPEG's counts for each length (from item {first}), and then its symbols"
            entries = [entry._replace(headed=True) for entry in paired(symbols, lengths)]
            return [Listing(entries, [assumed(how)], "a JPEG table", ordered=True)]
    lines = text.strip().splitlines() if lists else []
    counts_on_top = len(lines) == 2 and len(NUMBER.findall(lines[0])) == LONGEST != len(tokens) / 2
    if meant or counts_on_top:
        sums = [f"they add up to {sum(counts)}, not {len(symbols)}" for counts, symbols in cuts]
        cause = (
            "; after a class byte, ".join(dict.fromkeys(sums)) or "there are more than 16 counts"
        )
        raise kind.error("", f"JPEG's counts do not match the number of symbols: {cause}")
    return []


def _lists(text: str, kind: TableKind) -> list[list[str]]:
    """Return each list of numbers, if the text has nothing else. Hex is written as in `0x0A`."""
    if kind is not LENGTHS or len(text) > LONGEST_TEXT:
        return []
    data, strings = HEX_STRING.subn(r" \1 ", NOT_DATA.sub("\n=", MARKER.sub("", text)))
    if re.search(r"\w", NUMBER.sub("", data)):
        return []
    in_hex = strings or re.search(r"(?i)\b(?:0[0-9]|[0-9]?[a-f][0-9a-f]?)\b", data)
    parts = filter(None, map(NUMBER.findall, re.split(r"[=\]})]", data.replace("0X", "0x"))))
    return [[f"0x{n[-2:].upper()}" if in_hex and "x" not in n else n for n in p] for p in parts]
