"""One visible label and one colour role for each symbol, the same everywhere."""

from __future__ import annotations

import re
import unicodedata
import zlib
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from heapq import nlargest
from itertools import islice

from huffterm.coding.numbers import Weight, brief, grouped
from huffterm.coding.symbols import Symbol, Weights, as_bytes
from huffterm.drawing.spans import Row, Span, cells

COLOURS = 10
LONGEST = 32
NAMED = {"\n": r"\n", "\t": r"\t", "\r": r"\r", "\0": "NUL", "\x1b": "ESC"}
LOOKS_NAMED = re.compile(r'\\[ntr]|\{|^(?:"|U\+|0x|(?:NUL|ESC|SP|dummy|unused)$)')
# Blank though printable; our own sign for a space; flag halves, which fuse with a neighbour.
MISLEADING = re.compile("[\u115f\u1160\u2800\u3164\uffa0␣\U0001f1e6-\U0001f1ff]")


@lru_cache(maxsize=1 << 17)
def label(symbol: Symbol, ascii: bool = False) -> str:
    """Return a label for the symbol that is safe to print, and the same width on every terminal."""
    if isinstance(symbol, bytes):
        text = symbol.decode("latin-1")
        if not all(" " <= character <= "~" for character in text):
            return _abridged("0x" + symbol.hex().upper(), symbol)
    else:
        text = symbol
    if len(text) == 1:
        return _character(text, ascii)
    joined = "".join(_among_others(character, ascii) for character in text[: LONGEST + 1])
    return _abridged(f'"{joined}"' if LOOKS_NAMED.search(text) else joined, symbol)


class _Widths(dict[Symbol, int]):
    """This remembers widths, and is several times quicker to ask than a cached function."""

    def __init__(self, ascii: bool) -> None:
        self._ascii = ascii

    def __missing__(self, symbol: Symbol) -> int:
        if len(self) > 1 << 17:
            self.clear()
        width = self[symbol] = cells(label(symbol, self._ascii))
        return width


_WIDTHS = {ascii: _Widths(ascii) for ascii in (False, True)}


def widest_label(symbols: Iterable[Symbol], ascii: bool) -> int:
    return max(set(map(_WIDTHS[ascii].__getitem__, symbols)), default=0)


@dataclass(frozen=True)
class Labels:
    """This says how symbols and numbers are written and coloured, all over one screen."""

    ascii: bool = False
    separators: bool = False  # for thousands; not in files, which programs may read
    owners: tuple[Symbol | None, ...] = (None,) * COLOURS  # the symbol that each colour is kept for

    def for_alphabet(self, symbols: Weights, earlier: Collection[Symbol] = ()) -> Labels:
        """Return these labels with the free colours given out, heaviest symbol first.

        Symbols keep the colours that they had. An `earlier` one changes only where a deletion has
        left few enough to be told apart.
        """
        owners = [owner if owner in symbols else None for owner in self.owners]
        free = [colour for colour, owner in enumerate(owners) if owner is None]
        if free:
            settled = {*owners} if len(symbols) <= COLOURS else {*owners, *earlier}
            waiting = [symbol for symbol in symbols if symbol not in settled]
            heaviest = nlargest(len(free), waiting, key=symbols.__getitem__)
            for colour, symbol in zip(free, heaviest, strict=False):
                owners[colour] = symbol
        return replace(self, owners=tuple(owners))

    def number(self, value: Weight, room: int = 9) -> str:
        if type(value) is int and value < 10**room:  # most are, and a table has many
            return f"{value:,}" if self.separators else str(value)
        return grouped(brief(value, room)) if self.separators else brief(value, room)

    def plural(self, count: Weight, noun: str) -> str:
        return f"1 {noun}" if count == 1 else f"{self.number(count, 15)} {noun}s"

    def times(self, count: Weight) -> str:
        return {1: "once", 2: "twice"}.get(int(count), f"{self.number(count, 15)} times")

    @property
    def arrow(self) -> str:
        return "->" if self.ascii else "→"

    def text(self, symbol: Symbol) -> str:
        return label(symbol, self.ascii)

    def role(self, symbol: Symbol) -> str:
        if symbol in self.owners:
            return f"s{self.owners.index(symbol)}"
        return f"s{sum(as_bytes(symbol[:8])) * 3 % COLOURS}"

    def span(self, symbol: Symbol) -> Span:
        return Span(self.text(symbol), self.role(symbol))

    def inline(self, symbol: Symbol) -> str:
        """Return a symbol as part of running text, where a space can stay a space."""
        if isinstance(symbol, bytes):
            text = symbol[:LONGEST].decode("latin-1")
            return "".join(c if " " <= c <= "~" else f"\\x{ord(c):02X}" for c in text)
        text = "".join(" " if c == " " else _among_others(c, self.ascii) for c in symbol[:LONGEST])
        return f"{text}..." if len(symbol) > LONGEST else text

    def some(self, symbols: Iterable[Symbol], most: int = 5) -> Row:
        """Return the first few labels, with spaces between."""
        first = list(islice(symbols, most + 1))
        row = [span for symbol in first[:most] for span in (Span(" "), self.span(symbol))]
        if len(first) > most:
            row.append(Span(" ..."))
        return row[1:]


def _character(character: str, ascii: bool) -> str:
    if character == " ":
        return "SP" if ascii else "␣"
    if character in NAMED:
        return NAMED[character]
    hidden = unicodedata.category(character)[0] in "CMZ" or MISLEADING.match(character)
    if hidden or not cells(character) or (ascii and not character.isascii()):
        return f"U+{ord(character):04X}"
    return character


def _among_others(character: str, ascii: bool) -> str:
    """Label a character in a word. A name such as NUL goes in braces, to set it apart."""
    name = _character(character, ascii)
    return name if len(name) == 1 or name[0] == "\\" else f"{{{name}}}"


def _abridged(text: str, symbol: Symbol) -> str:
    """Shorten a label.

    Long labels end in a checksum, so that two with the same beginning still differ.
    """
    if len(text) <= LONGEST:
        return text
    return f"{text[: LONGEST - 9]}...{zlib.crc32(as_bytes(symbol)) & 0xFFFFFF:06x}"
