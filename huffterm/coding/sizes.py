"""How good a code is, and what a message costs with it."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.lengths import fixed_length
from huffterm.coding.numbers import Weight, log2, simplest
from huffterm.coding.symbols import Codewords, Symbol, Weights, as_bytes, join
from huffterm.coding.tree import weight_by_length


def total_length(weights: Weights, code: Codewords) -> Weight:
    return simplest(sum([weight * len(code[symbol]) for symbol, weight in weights.items()]))


def entropy(weights: Weights) -> float:
    """Return the entropy in bits a symbol, which is the average length that no code can beat."""
    total = sum(weights.values())
    whole, alike = log2(total), Counter(weights.values())
    return math.fsum([float(n * w / total) * (whole - log2(w)) for w, n in alike.items()])


class Figures(NamedTuple):
    """These figures say how good a code is.

    Unless a name says otherwise, a length is in the code's own digits for each codeword.
    """

    total_weight: Weight
    total_length: Weight
    variance: Fraction
    entropy: float
    block: Weight  # source symbols in a codeword; not whole if the last block is short

    @classmethod
    def of(cls, weights: Weights, code: Codewords, radix: int, block: Weight = 1) -> Figures:
        digits = entropy(weights) / math.log2(radix)
        return cls.of_lengths(weight_by_length(weights, code), digits, block)

    @classmethod
    def of_lengths(cls, by_length: Mapping[int, Weight], entropy: float, block: Weight) -> Figures:
        """Work out the figures from the weight that is sent at each length."""
        total = sum(by_length.values())
        length = simplest(sum(weight * n for n, weight in by_length.items()))
        squares = sum(weight * n**2 for n, weight in by_length.items())
        variance = Fraction(squares, total) - Fraction(length, total) ** 2
        return cls(simplest(total), length, variance, entropy, block)

    @property
    def average(self) -> Fraction:
        return Fraction(self.total_length, self.total_weight)

    @property
    def average_per_symbol(self) -> Fraction:
        return self.average / self.block

    @property
    def entropy_per_symbol(self) -> float:
        return self.entropy / self.block

    @property
    def efficiency(self) -> float:
        return self.entropy / self.average


@dataclass(frozen=True)
class Cost:
    """A cost is the size in bits of a message that has `counts` times `scale` of each symbol."""

    counts: Weights
    scale: Weight
    code: Codewords
    radix: int
    lengths_only: bool
    digits: Weight  # how many the `counts` come to, in `code`
    escapes: int | None = None  # how many of those are escapes, in an adaptive code
    assumed: bool = False  # there is no text, only weights that are scaled to a length
    named: bool = False  # and some symbols are names, such as s1, whose letters have no size
    marker: Symbol | None = None
    letters: int | None = None  # in an alphabet that both ends know, used or not
    shared: bool = False  # both ends know the whole code
    plain_bytes: int | None = None  # of the message, where that is known without counting

    def _over_message(self, total: Weight) -> Weight:
        return simplest(total * self.scale)

    def _in_bits(self, digits: Weight) -> Weight:
        return digits if self.radix == 2 else math.ceil(digits * Fraction(math.log2(self.radix)))

    @cached_property
    def symbol_bits(self) -> int:
        """Return the bits that the symbols themselves take in a table.

        An end marker counts as one byte.
        """
        spelling = len(as_bytes(join(list(self.code))))
        return 8 * (spelling - len(self.marker) + 1 if self.marker else spelling)

    @cached_property
    def _equally_common(self) -> list[tuple[Weight, Symbol]]:
        """Return each count with all its symbols joined, which leaves far less to measure."""
        groups = defaultdict(list)
        for symbol, count in self.counts.items():
            groups[count].append(symbol)
        if self.marker and self.marker in self.counts:  # the plain message has none
            groups[self.counts[self.marker]].remove(self.marker)
        return [(count, join(symbols)) for count, symbols in groups.items() if symbols]

    @cached_property
    def plain(self) -> Weight:
        if self.plain_bytes is not None:
            return 8 * self.plain_bytes
        return self._over_message(8 * sum(n * len(as_bytes(s)) for n, s in self._equally_common))

    @property
    def ascii(self) -> Weight | None:
        """Return the size at 7 bits a character, or None if ASCII cannot spell the message."""
        fits = all(symbols.isascii() for _, symbols in self._equally_common)
        return simplest(Fraction(self.plain * 7, 8)) if fits else None

    @property
    def utf16(self) -> Weight | None:
        """Return the size in UTF-16, or None for bytes, which are not characters."""
        size: Weight = 0
        for count, symbols in self._equally_common:
            if isinstance(symbols, bytes):
                return None
            size += count * len(symbols.encode("utf-16-le", "surrogatepass"))
        return self._over_message(8 * size)

    @cached_property
    def fixed(self) -> Weight:
        return self._over_message(sum(self.counts.values()) * fixed_length(len(self.code)))

    @property
    def fixed_width(self) -> int:
        """Return the width of a fixed-length code for every symbol that could come."""
        return fixed_length(self.letters or len(self.code))

    @property
    def fixed_in_full(self) -> Weight:
        """Return the size at `fixed_width`.

        JSON keeps `fixed`, which allows only for the symbols that came.
        """
        return self._over_message(sum(self.counts.values()) * self.fixed_width)

    @property
    def baseline(self) -> Weight:
        """Return what a saving is measured against. Weights alone have no plain size."""
        return self.fixed_in_full if self.assumed else self.plain

    @property
    def fixed_table(self) -> int:
        return self.symbol_bits + len(self.code) * fixed_length(len(self.code))

    @cached_property
    def coded_digits(self) -> Weight:
        return self._over_message(self.digits)

    @property
    def coded(self) -> Weight:
        return self._in_bits(self.coded_digits)

    @cached_property
    def codeword_table(self) -> Weight:
        return self.symbol_bits + self._in_bits(sum(map(len, self.code.values())))

    @cached_property
    def coded_table(self) -> Weight:
        """Return the bits that sending the table takes.

        A canonical code needs only each length, in a field that can hold the longest.
        """
        if self.escapes is not None or self.shared:
            return 0
        if not self.lengths_only:
            return self.codeword_table
        return self.symbol_bits + len(self.code) * fixed_length(max(map(len, self.code.values())))
