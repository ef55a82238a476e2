"""Codewords in other signs than digits: dots and dashes, L and R, or a and b."""

from __future__ import annotations

import re

from huffterm.coding.errors import quote
from huffterm.coding.limits import check_symbol_count
from huffterm.reading.symbol_names import QUOTED
from huffterm.reading.tables.vocabulary import CODE, Listing, TableKind, assumed, numbered_entries

ALPHABETS = ".- ·- ·− ·– •- •– •— .– ._ LR lr ab AB abc xy"
# A symbol and its codeword: `A: .-`, `e = LR` or `x ab`.
PAIR = re.compile(
    rf"\s*+({QUOTED}|\w++|\S)(?:[ \t]*+(?:[:=→,]|->)[ \t]*+|[ \t]++)([-.·•−–—_A-Za-z]++)[,;]?"
)


def read(text: str, kind: TableKind) -> list[Listing]:
    if kind is not CODE:
        return []
    header = re.match(r"\s*+[\w ,\t]*+\n", text)
    at = header.end() if header and kind.heading_rank(header[0]) is not None else 0
    pairs = []
    while pair := PAIR.match(text, at):
        pairs.append((pair[1], pair[2]))
        check_symbol_count(len(pairs), kind.name)
        at = pair.end()
    used = set("".join(word for _, word in pairs))
    signs = next((signs for signs in ALPHABETS.split() if used == set(signs)), None)
    if text[at:].strip() or len(pairs) < 2 or not signs:
        return []
    meanings = ", ".join(f"{quote(sign)} as {digit}" for digit, sign in enumerate(signs))
    digits = str.maketrans(signs, "012"[: len(signs)])
    entries = numbered_entries((symbol, word.translate(digits)) for symbol, word in pairs)
    return [Listing(entries, [assumed(f"read {meanings}")])]
