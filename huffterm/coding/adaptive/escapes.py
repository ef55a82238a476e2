"""The escape: how a symbol is spelt out, the first time that it is sent.

`spell` gives None for a symbol that cannot be. `read` takes the bits from where an escape starts,
at most `longest` of them. It gives the symbol and how many bits it used; or None if they run out
first; or else it raises `EscapeError`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from huffterm.coding.caching import cached_property
from huffterm.coding.symbols import Codewords, Symbol, as_bytes, as_text
from huffterm.coding.tree import Tree, tree_of

Reading = tuple[Symbol, int] | None


class EscapeError(Exception):
    def __init__(self, used: int, cause: str) -> None:
        self.used, self.cause = used, cause


@dataclass(frozen=True)
class Utf8:
    longest = 32

    def spell(self, symbol: Symbol) -> str | None:
        return "".join([f"{byte:08b}" for byte in as_bytes(symbol)])

    def read(self, bits: str) -> Reading:
        ones = len(bits) - len(bits.lstrip("1"))  # they say how many bytes there are
        used = 8 * ones if 2 <= ones <= 4 else 8
        if len(bits) < used:
            return None
        try:
            return as_text(int(bits[:used], 2).to_bytes(used // 8)), used
        except UnicodeDecodeError:
            raise EscapeError(used, "is not a character in UTF-8") from None


@dataclass(frozen=True)
class FixedWidth:
    """This escape sends the number of the character, or the value of the byte."""

    longest: int
    in_bytes: bool

    def spell(self, symbol: Symbol) -> str | None:
        bits = f"{ord(symbol):0{self.longest}b}"
        return bits if len(bits) == self.longest else None

    def read(self, bits: str) -> Reading:
        if len(bits) < self.longest:
            return None
        number = int(bits, 2)
        if number > (0xFF if self.in_bytes else 0x10FFFF):
            noun = "byte" if self.in_bytes else "character"
            raise EscapeError(self.longest, f"is {number:,}, which is no {noun}")
        return bytes([number]) if self.in_bytes else chr(number), self.longest


@dataclass(frozen=True)
class Listed:
    """This escape looks each symbol up in a prefix-free table."""

    code: Codewords

    def __hash__(self) -> int:
        return hash(tuple(self.code))

    @classmethod
    def for_alphabet(cls, letters: Sequence[Symbol]) -> Listed:
        """Return Sayood's code for 2^e + r letters: the first 2r take e + 1 bits, the rest e."""
        e = len(letters).bit_length() - 1
        r = len(letters) - 2**e
        words = (f"{i:0{e + 1}b}" if i < 2 * r else f"{i - r:0{e}b}" for i in range(len(letters)))
        return cls(dict(zip(letters, words, strict=True)))

    @cached_property
    def _tree(self) -> Tree:
        return tree_of(self.code, {}, 2)

    @property
    def longest(self) -> int:
        return self._tree.depth

    def spell(self, symbol: Symbol) -> str | None:
        return self.code.get(symbol)

    def read(self, bits: str) -> Reading:
        _, *below = self._tree.trail(bits)
        if not below or below[-1].children:
            return None
        if below[-1].symbol is None:
            raise EscapeError(len(below), "is not in the table of escapes")
        return below[-1].symbol, len(below)


Escapes = Utf8 | FixedWidth | Listed
