"""Codewords in other signs than digits: dots and dashes, L and R, or a and b."""

from __future__ import annotations

import re

from huffterm.coding.errors import quote
from huffterm.reading.symbol_names import QUOTED
from huffterm.reading.tables.grid import pairs_matching
from huffterm.reading.tables.kinds import CODE, TableKind
from huffterm.reading.tables.listing import Listing, assumed, paired
from huffterm.reading.tables.shapes import is_prefix_code

ALPHABETS = ".- ·- ·− ·– •- •– •— .– ._ LR lr ab AB abc xy"
# A symbol and its codeword: `A: .-`, `e = LR` or `x ab`.
PAIR = re.compile(
    rf"\s*+({QUOTED}|\w++|\S)(?:[ \t]*+(?:[:=→,]|->)[ \t]*+|[ \t]++)([-.·•−–—_A-Za-z]++|\?)[,;]?"
)


def read(text: str, kind: TableKind) -> list[Listing]:
    if kind is not CODE:
        return []
    header = re.match(r"\s*+[\w ,\t]*+\n", text)
    if header and kind.is_heading(header[0]):
        text = text[header.end() :]
    symbols, words, rest = pairs_matching(PAIR, text, kind)
    used = set("".join(words)) - {"?"}
    signs = next((signs for signs in ALPHABETS.split() if used == set(signs)), None)
    if rest.strip() or len(symbols) < 2 or not signs:
        return []
    if is_prefix_code(symbols) and all(len(word) == 1 and word.isalpha() for word in words):
        return []  # in `0:a 1:b` the codewords come first
    meanings = ", ".join(f"{quote(sign)} as {digit}" for digit, sign in enumerate(signs))
    digits = str.maketrans(signs, "012"[: len(signs)])
    entries = paired(symbols, (word.translate(digits) for word in words))
    return [Listing(entries, [assumed(f"read {meanings}")])]
