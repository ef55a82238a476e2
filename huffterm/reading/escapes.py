"""Read --escape and --alphabet, which say how an adaptive code spells a new symbol."""

from __future__ import annotations

import re
from collections import Counter

from huffterm.coding.adaptive.escapes import Escapes, FixedWidth, Listed
from huffterm.coding.checking.decodability import one_begins_another, prefix_pair
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.options import Options
from huffterm.coding.symbols import Splitter, Unit, as_bytes
from huffterm.reading.readings import PlacedError
from huffterm.reading.tables.stages import read_code

WIDEST = 32
RANGE = re.compile("[a-z]-[a-z]|[A-Z]-[A-Z]|[0-9]-[0-9]")


def read_escapes(options: Options, notes: list[str]) -> Escapes | None:
    """Return how new symbols are sent, by --alphabet or --escape. None means as UTF-8."""
    if options.alphabet is not None:
        return _alphabet(options.alphabet, options.unit)
    if options.escape is None or (text := options.escape.strip()).lower() in ("utf8", "utf-8"):
        return None
    if not text or re.fullmatch(r"[-+]?[\d.]+", text):
        if not (re.fullmatch("[0-9]{1,2}", text) and 1 <= int(text) <= WIDEST):
            raise HufftermError(
                f"--escape: {quote(text)} is not a width from 1 to {WIDEST}; write one such as 7, "
                'or a table such as "A=00 B=01 C=10"'
            )
        return FixedWidth(int(text), options.unit == "byte")
    return _table(text, options.unit, notes)


def _alphabet(text: str, unit: Unit) -> Listed:
    letters = Splitter(unit).units(as_bytes(RANGE.sub(_expand_range, text)))
    if len(letters) < 2:
        raise HufftermError("--alphabet needs two letters or more, in order, such as abcd")
    letter, count = Counter(letters).most_common(1)[0]
    if count > 1:
        raise HufftermError(f"--alphabet has {quote(letter)} more than once; list each letter once")
    return Listed.for_alphabet(letters)


def _expand_range(found: re.Match[str]) -> str:
    first, _, last = map(ord, found[0])
    return "".join(map(chr, range(first, last + 1))) if first < last else found[0]


def _table(text: str, unit: Unit, notes: list[str]) -> Listed:
    try:
        reading = read_code(text, unit, 2)
    except PlacedError as error:
        raise PlacedError("--escape", error.place, error.cause) from None
    code, bits = reading.result[:2]
    if bits:
        raise HufftermError(f"--escape: {quote(bits)} has no symbol")
    notes += reading.remarks("--escape")
    if pair := prefix_pair(code):
        raise HufftermError(
            f"--escape: {one_begins_another(code, pair)}, so a decoder cannot tell where "
            "it ends; change one of them"
        )
    if unit == "byte" and (name := next((s for s in code if len(s) > 1), None)):
        raise HufftermError(f"--escape: {quote(name)} is more than one byte; drop --unit byte")
    return Listed(code)
