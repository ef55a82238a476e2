"""The ways in which a program may have read the original, and what each leads us to expect."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.conventions import Conventions
from huffterm.coding.huffman import huffman
from huffterm.coding.recovery.matching import spare_codeword
from huffterm.coding.sizes import total_length
from huffterm.coding.symbols import Symbol

MARKER = "EOF"  # no single character, so it cannot be one of the text's
MOST_CHARACTERS = 4_096  # distinct ones; the search's memory goes as the square of this
SPACE = " \t\r\n"


class Alteration(NamedTuple):
    """A compressor may alter a text as it reads it, and so pack something else."""

    apply: Callable[[str], str]
    words: str  # follows "the original"
    lossy: bool


ALTERATIONS = (
    Alteration(lambda text: re.sub("(?<!\r)\n", "\r\n", text), "with CRLF line ends", False),
    Alteration(
        lambda text: text + "\n" if "\n" in text and text[-1] != "\n" else text,
        "with a line end added after its last line",
        False,
    ),
    Alteration(lambda text: text.replace("\r\n", "\n"), "without the CR of each line end", True),
    Alteration(lambda text: text.rstrip(SPACE), "without the white space at its end", True),
    Alteration(lambda text: re.sub(r"\r?\n\Z", "", text), "without its last line end", True),
    Alteration(
        lambda text: text.replace("\r\n", "\n").rstrip(SPACE),
        "without the CR of each line end, or the white space at its end",
        True,
    ),
    Alteration(
        lambda text: text.replace("\r", "").replace("\n", ""), "without its line ends", True
    ),
    Alteration(lambda text: re.sub(f"[{SPACE}]", "", text), "without any of its white space", True),
)
# These are tried only when the usual readings fail.
RARE_ALTERATIONS = (
    Alteration(
        lambda text: re.sub("[A-Z]+", lambda run: run[0].lower(), text), "all in one case", True
    ),
    Alteration(lambda text: re.sub("[^\0-\x7f]+", "", text), "without its bytes above 127", True),
    Alteration(lambda text: text.partition("\0")[0], "only as far as its first NUL", True),
    Alteration(lambda text: text.partition("\xff")[0], "only as far as its first 0xFF", True),
)


@dataclass(frozen=True, eq=False)
class Original:
    """This is one way to read the original. A byte is held as the character of the same number."""

    whole: str  # before the change
    in_characters: bool
    change: Alteration | None
    text: str  # what the program coded
    cost: float

    @cached_property
    def counts(self) -> Counter[str]:
        return Counter(self.text)

    @property
    def weights(self) -> dict[Symbol, int]:
        return {symbol: self.counts[symbol] for symbol in self.counts}

    @cached_property
    def _huffman_codes(self) -> dict[int | None, list[Mapping[Symbol, str]]]:
        """Return the Huffman codes under both rules for ties, for each weight of an end marker."""
        codes = {}
        for marker in (None, 1, 0):
            weights = self.weights | ({} if marker is None else {MARKER: marker})
            builds = (huffman(weights, Conventions(ties=ties)) for ties in ("merged", "leaf"))
            codes[marker] = [build.tree.codewords for build in builds]
        return codes

    @property
    def our_code(self) -> Mapping[Symbol, str]:
        return self._huffman_codes[None][0]

    @property
    def huffman_lengths(self) -> list[dict[Symbol, int]]:
        codes = (code for each in self._huffman_codes.values() for code in each)
        return [{symbol: len(word) for symbol, word in code.items()} for code in codes]

    def bits_in(self, code: Mapping[str, str]) -> int:
        """Return the bits that the text takes in `code`, which must have all of its symbols."""
        return sum(len(code[symbol]) * count for symbol, count in self.counts.items())

    def is_optimal(self, code: Mapping[str, str]) -> bool:
        """Say whether `code` is as short as Huffman's for this text, with or without a marker.

        A marker needs a spare codeword. It may tie with a symbol, so their bits count together.
        """
        if not code.keys() >= self.counts.keys():
            return False
        spent = self.bits_in(code)
        if spent == self.least_bits(None)[0]:
            return True
        spare = spare_codeword(code.values()) or spare_codeword(w[::-1] for w in code.values())
        counted = spent + len(spare) == sum(self.least_bits(1))
        return bool(spare) and (counted or spent == self.least_bits(0)[0])

    def least_bits(self, marker: int | None) -> tuple[int, int]:
        """Return what a Huffman code spends on the text, and on an end marker of that weight."""
        code = self._huffman_codes[marker][0]
        return int(total_length(self.weights, code)), len(code.get(MARKER, ""))

    @cached_property
    def length_costs(self) -> dict[int, dict[int, float]]:
        """Map each count to the lengths that Huffman's algorithm gives it, and those to costs."""
        seen: defaultdict[int, Counter[int]] = defaultdict(Counter)
        for marker, codes in self._huffman_codes.items():
            for code in codes:
                for symbol, count in self.counts.items():
                    seen[count][len(code[symbol])] += 1 if marker == 0 else 3
        return {
            count: {length: math.log2(lengths.total() / n) for length, n in lengths.items()}
            for count, lengths in seen.items()
        }


def originals_of(data: bytes) -> list[Original]:
    """Return the original as it is, and then with each change that makes a difference to it."""
    found: dict[str, Original] = {}
    for whole, in_characters, cost in _units(data):
        found.setdefault(whole, Original(whole, in_characters, None, whole, cost))
        for change in ALTERATIONS if "\0" not in whole else ():
            if text := change.apply(whole):
                found.setdefault(text, Original(whole, in_characters, change, text, cost + 3))
    return list(found.values())


def rare_originals(plain: Original) -> list[Original]:
    changed = ((change, change.apply(plain.text)) for change in RARE_ALTERATIONS)
    return [
        Original(plain.whole, False, c, text, 3)
        for c, text in changed
        if text not in ("", plain.text)
    ]


def _units(data: bytes) -> Iterator[tuple[str, bool, float]]:
    yield data.decode("latin-1"), False, 0
    if data.isascii():
        return
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        return
    if len(set(text)) <= MOST_CHARACTERS:
        yield text, True, 1
        if text[1:] and text[0] == "\ufeff":
            yield text[1:], True, 2
