"""Tell the lines that a program prints above its bits from the bits themselves."""

from __future__ import annotations

import re

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.tree import DIGITS
from huffterm.reading.digits import read_bits

MOST_TITLES = 20
WORD = re.compile(r"\b[^\W\d]{2,}+\b")
UNDERLINE = re.compile(r"\s*+[-=*#]{3,}+\s*+")
# A label that says that the digits after it are the message: `Encoded text:` or `bits =`.
NAMES_BITS = re.compile(r"(?i)bit|binary|code|compress|data|message|output|stream|string")


def without_titles(text: str, radix: int, notes: list[str]) -> str:
    """Return `text` with the titles above its bits blanked, and a note for each.

    A line that may hold bits is never a title, so a slip in the first line is still an error.
    """
    lines = text.rstrip().split("\n", MOST_TITLES)
    titled = False
    for at, line in enumerate(lines[:-1]):
        if not line.strip() or (titled and UNDERLINE.fullmatch(line)):
            continue
        if not WORD.search(line):
            break
        try:
            digits = read_bits(line, radix)
        except HufftermError:
            if _may_hold_bits(line, radix):
                break
            notes.append(f"bits, line {at + 1}: {quote(line.strip())} is skipped as a title")
            titled = True
            continue
        if digits:
            if not NAMES_BITS.search(line) and "0x" not in line.lower():
                notes.append(
                    f"bits, line {at + 1}: the digits in {quote(line.strip())} are read as bits; "
                    "if that is a title, remove it"
                )
            break
    else:
        at = len(lines) - 1
    return "\n" * at + "\n".join(lines[at:]) if titled else text


def _may_hold_bits(line: str, radix: int) -> bool:
    """Say whether it has digits that are unlike a count or a date: `01`, `0x6A` or `11010`."""
    digit = f"[{DIGITS[:radix]}]"
    unlike_a_count = rf"(?<![^\s'\"(\[=])0(?:[xX]|{digit}++(?![-/:.]))|{digit}{{5}}"
    ends_in_digits = rf"{digit}(?:,? {digit}|{digit}{{2}})\W*+$"
    return bool(re.search(f"{unlike_a_count}|{ends_in_digits}", line))
