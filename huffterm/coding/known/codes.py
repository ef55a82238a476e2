"""The known codes, and the part of each that some bits make use of."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache

from huffterm.coding.caching import cached_property
from huffterm.coding.huffman import huffman
from huffterm.coding.known.english import ENGLISH
from huffterm.coding.options import Options
from huffterm.coding.symbols import Codewords, Symbol, Weights

SURROGATES = range(0xD800, 0xE000)  # code points that are no characters
LONGEST_CODEWORD = 32

# As in the ITU's recommendation M.1677.
MORSE_LETTERS = """
    a .-    b -...  c -.-.  d -..   e .     f ..-.  g --.   h ....  i ..    j .---  k -.-
    l .-..  m --    n -.    o ---   p .--.  q --.-  r .-.   s ...   t -     u ..-   v ...-
    w .--   x -..-  y -.--  z --..
"""
MORSE_OTHERS = """
    1 .----  2 ..---  3 ...--  4 ....-  5 .....  6 -....  7 --...  8 ---..  9 ----.  0 -----
    . .-.-.-  , --..--  : ---...  ? ..--..  ' .----.  - -....-  / -..-.  ( -.--.  ) -.--.-
    " .-..-.  = -...-  + .-.-.  @ .--.-.
"""
GAP = "2"


@dataclass(frozen=True, eq=False)
class KnownCode:
    title: str  # as a sentence would have it
    listed: Codewords  # all of it, or as much as could be drawn
    about: str
    weights: Weights | None = None  # what it was made for
    prefix_free: bool = True
    ignores_case: bool = False

    def codeword(self, symbol: Symbol) -> str | None:
        return self.listed.get(symbol)

    def part(self, symbols: Iterable[Symbol]) -> Codewords:
        return {symbol: word for symbol in symbols if (word := self.codeword(symbol))}

    @cached_property
    def _in_order(self) -> tuple[int, Callable[[int], Symbol]]:
        """Return how many symbols there are, and what finds each by the order of the codewords."""
        symbols = sorted(self.listed, key=self.listed.__getitem__)
        return len(symbols), symbols.__getitem__

    def needed_for(self, digits: str) -> Codewords:
        """Return just the codewords that it takes to read `digits` as the whole code does."""
        if not self.prefix_free:
            return {symbol: word for symbol, word in self.listed.items() if word in digits}
        found: dict[str, Symbol] = {}
        lengths: set[int] = set()
        at = 0
        while at < len(digits):
            length = next((n for n in lengths if digits[at : at + n] in found), 0)
            if not length or at + length > len(digits):
                symbol, word = self._nearest(digits[at : at + LONGEST_CODEWORD])
                found[word] = symbol
                if not digits.startswith(word, at):  # the decoder stops here
                    break
                lengths.add(length := len(word))
            at += length
        return {symbol: word for word, symbol in found.items()}

    def _nearest(self, digits: str) -> tuple[Symbol, str]:
        """Return the symbol whose codeword goes furthest along `digits`, and that codeword."""
        count, symbol_at = self._in_order

        def word_at(place: int) -> str:
            return self.codeword(symbol_at(place)) or ""

        after = bisect_right(range(count), digits, key=word_at)
        neighbours = range(max(after - 1, 0), min(after + 1, count))
        best = max(neighbours, key=lambda place: _shared_length(word_at(place), digits))
        return symbol_at(best), word_at(best)


def _shared_length(first: str, second: str) -> int:
    shorter = min(len(first), len(second))
    return next((at for at in range(shorter) if first[at] != second[at]), shorter)


class Utf8Code(KnownCode):
    """UTF-8 has over a million codewords, so each is worked out when it is wanted."""

    def codeword(self, symbol: Symbol) -> str | None:
        if not isinstance(symbol, str) or len(symbol) != 1 or ord(symbol) in SURROGATES:
            return None
        return "".join(f"{byte:08b}" for byte in symbol.encode())

    @cached_property
    def _in_order(self) -> tuple[int, Callable[[int], Symbol]]:
        def symbol_at(place: int) -> Symbol:
            return chr(place if place < SURROGATES.start else place + len(SURROGATES))

        return 0x110000 - len(SURROGATES), symbol_at


def _in_digits(table: str, ending: str = "") -> dict[Symbol, str]:
    words = table.split()
    pairs = zip(words[::2], words[1::2], strict=True)
    return {symbol: signs.replace(".", "0").replace("-", "1") + ending for symbol, signs in pairs}


@cache
def known_code(name: str, radix: int = 2) -> KnownCode:
    """Return the code of that name. With three digits, Morse has its gaps."""
    match name:
        case "ascii":
            listed: Codewords = {chr(number): f"{number:07b}" for number in range(128)}
            return KnownCode("ASCII", listed, "Each character gets 7 bits, common or rare.")
        case "utf-8":
            listed = {chr(number): f"{number:08b}" for number in range(128)}
            return Utf8Code("UTF-8", listed, "A character gets 8, 16, 24 or 32 bits.")
        case "morse" if radix == 3:
            listed = _in_digits(MORSE_LETTERS + MORSE_OTHERS, GAP) | {" ": GAP}
            about = "A dot is 0, a dash is 1, and a gap is 2."
            return KnownCode("Morse", listed, about, ignores_case=True)
        case "morse":
            about = "A dot is 0, and a dash is 1. No gaps are sent."
            listed = _in_digits(MORSE_LETTERS)
            return KnownCode("Morse", listed, about, prefix_free=False, ignores_case=True)
        case _:
            about = "It is Huffman's for Mark Twain's Tom Sawyer."
            return KnownCode("English", huffman(ENGLISH, Options()).tree.codewords, about, ENGLISH)
