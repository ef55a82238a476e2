"""What a symbol is, and how a text is cut into symbols."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from huffterm.coding.caching import cached_property
from huffterm.coding.end_marker import is_marker
from huffterm.coding.numbers import Weight

# A symbol is the very piece of the message that it stands for, be that a character, a word or
# a block of them. Joining the symbols therefore gives the message back, in every unit.
Symbol = str | bytes
Weights = Mapping[Symbol, Weight]
Codewords = Mapping[Symbol, str]
Unit = Literal["char", "byte", "grapheme", "word"]
Order = Literal["alpha", "reverse", "appearance"]
ASKED = "?"  # in a given code, it stands for a codeword that is to be found
WHOLE_NUMBER = re.compile("-?[0-9]+")


def as_bytes(symbol: Symbol) -> bytes:
    return symbol if isinstance(symbol, bytes) else symbol.encode("utf-8", "surrogatepass")


def as_text(data: bytes) -> str:
    return data.decode("utf-8", "surrogatepass")


def join(symbols: Sequence[Symbol]) -> Symbol:
    """Concatenate symbols, which are all text or all bytes."""
    return symbols[0][:0].join(symbols) if symbols else ""  # type: ignore[arg-type]


def in_order(symbols: Iterable[Symbol], order: Order) -> list[Symbol]:
    """Put the symbols, given in order of appearance, in the order that `--order` names."""
    return list(symbols) if order == "appearance" else sorted(symbols, reverse=order == "reverse")


def ascending(symbols: Iterable[Symbol]) -> list[Symbol]:
    """Sort symbols by value if all are whole numbers, and otherwise by code point.

    So 9 is before 10. Only ASCII digits make a number, so an alphabet of single characters is
    always by code point. Two spellings of one number, such as 07 and 7, are by code point too. An
    end marker is last.
    """
    ordered = sorted(symbols)
    marker = [ordered.pop()] if ordered and is_marker(ordered[-1]) else []
    if all(isinstance(symbol, str) and WHOLE_NUMBER.fullmatch(symbol) for symbol in ordered):
        ordered.sort(key=lambda symbol: Decimal(str(symbol)))  # int() refuses very long numbers
    return ordered + marker


@dataclass(frozen=True)
class Splitter:
    """A splitter cuts a message into units, and gathers those into blocks."""

    unit: Unit = "char"
    block: int = 1
    names: frozenset[str] = frozenset()  # symbols of several characters, such as "a1"
    lower_case: bool = False  # whether A to Z are taken as a to z

    @classmethod
    def for_alphabet(cls, unit: Unit, block: int, alphabet: Collection[Symbol]) -> Splitter:
        if unit != "char" or sum(map(len, alphabet)) == len(alphabet):  # so there are no names
            return cls(unit, block)
        names = (s for s in alphabet if isinstance(s, str) and len(s) > 1 and not is_marker(s))
        return cls(unit, block, frozenset(names))

    @property
    def single(self) -> bool:
        """Say whether each character, or each byte, is a symbol."""
        return self.unit in ("char", "byte") and self.block == 1 and not self.names

    @cached_property
    def lookahead(self) -> int:
        """Return how many characters from the end of a piece a unit may still be unfinished."""
        if self.names:
            return max(map(len, self.names))
        return 1 if self.unit in ("grapheme", "word") else 0

    @cached_property
    def _name_lengths(self) -> dict[str, list[int]]:
        """Map each character to the lengths of the names that begin with it, longest first."""
        lengths = defaultdict(list)
        for length, first in sorted({(len(name), name[0]) for name in self.names}, reverse=True):
            lengths[first].append(length)
        return dict(lengths)

    def _longest_names(self, text: str) -> list[Symbol]:
        units: list[Symbol] = []
        at = 0
        while at < len(text):
            unit = text[at]
            for length in self._name_lengths.get(unit, ()):
                if text[at : at + length] in self.names:
                    unit = text[at : at + length]
                    break
            units.append(unit)
            at += len(unit)
        return units

    def units(self, data: bytes) -> Sequence[Symbol]:
        if self.unit == "byte":
            return memoryview(data).cast("c").tolist()  # type: ignore[return-value]
        text = as_text(data.lower() if self.lower_case else data)
        if self.unit == "char":
            return self._longest_names(text) if self.names else text
        if self.unit == "grapheme" and text.isascii() and "\r" not in text:
            return text
        return cut(self.unit, text)

    def blocks(self, units: Sequence[Symbol]) -> Sequence[Symbol]:
        """Join the units, `block` at a time. A short last block is kept."""
        if self.block == 1:
            return units
        pieces = (units[i : i + self.block] for i in range(0, len(units), self.block))
        return [piece if isinstance(piece, str) else join(piece) for piece in pieces]


def _cut_with_regex(unit: str, text: str) -> list[str]:
    import regex  # slow to import, and only graphemes and words need it

    return regex.findall(r"\X" if unit == "grapheme" else r"(?s)\w+|.", text)


cut: Callable[[str, str], list[str]] = _cut_with_regex  # in a browser, the page puts its own here
