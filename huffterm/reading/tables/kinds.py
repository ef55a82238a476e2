"""The three kinds of table, and the words that head their columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.numbers import plural
from huffterm.reading.readings import PlacedError

SYMBOL_WORDS = {"symbol", "sym", "character", "char", "ch", "letter", "word", "message", "token"}
SYMBOL_WORDS |= {"name", "byte", "item", "event", "outcome", "alphabet"}
SYMBOL_WORDS |= {"zeichen", "symbole", "símbolo"}
TOTAL_WORDS = {"total", "totals", "sum", "grand total", "subtotal", "summe", "gesamt"}
# The first word of a caption, such as `Table` in "Table 3.1: Letter counts".
TITLE = re.compile(r"(?i)\W*(table|figure|exercise|problem|question|chapter|example|sheet)\b")


class TableKind(NamedTuple):
    """A table holds WEIGHTS, a CODE or LENGTHS, and each has its own words."""

    name: str  # starts each error message and note
    noun: str  # one value, such as "weight"
    sample: str  # valid input, to show in an error message
    headings: tuple[set[str], ...]  # words that head the values, the most certain first

    def error(self, place: str, cause: object) -> HufftermError:
        """Return an error to raise, worded "name, place: cause". `place` may be empty."""
        return PlacedError(self.name, place, cause)

    def error_with_sample(self, place: str, cause: str) -> HufftermError:
        return self.error(place, f"{cause}; write {self.sample}")

    def mismatch(self, place: str, values: int, where: str, symbols: int) -> HufftermError:
        """Return an error such as "1 weight stands beside 3 symbols"."""
        stand = "stands" if values == 1 else "stand"
        cause = f"{plural(values, self.noun)} {stand} {where} {plural(symbols, 'symbol')}"
        return self.error(place, f"{cause}; give each symbol one, or write {self.sample}")

    def is_heading(self, cell: str) -> bool:
        return self._rank(cell) is not None

    def best_heading(self, cells: Sequence[str], place: str) -> int | None:
        """Return the index of the cell that best heads the values. A tie is an error."""
        ranks = [self._rank(cell) for cell in cells]
        least = min((rank for rank in ranks if rank is not None), default=-1)
        best = [at for at, rank in enumerate(ranks) if rank == least]
        if len(best) > 1:
            both = " and ".join(ascii(cells[at][:30]) for at in best[:2])
            raise self.error(place, f"both {both} could hold the {self.noun}s; keep one")
        return best[0] if best else None

    def _rank(self, cell: str) -> int | None:
        """Return how surely `cell` heads the values. 0 is best, and None means that it does not."""
        words = words_of(cell)
        for tier, headings in enumerate(self.headings):
            if " ".join(words) in headings:
                return tier
        if {"ascii", "unicode", "cumulative", "rank"} & set(words):
            return None
        for tier, headings in enumerate(self.headings, len(self.headings)):
            if any(word in headings for word in words if len(word) > 1):
                return tier
        return None


def words_of(cell: str) -> list[str]:
    """Return the words of a heading, in lower case and the singular, without a unit in brackets."""
    words = re.findall(r"[^\W\d_]+|%", re.sub(r"\(.*\)|\[.*\]", "", cell[:200].lower()))
    return [re.sub(r"(?<=\w\w)s$", "", re.sub("ies$", "y", word)) for word in words]


def is_symbol_heading(cell: str) -> bool:
    words = words_of(cell)
    return words == ["x"] or not SYMBOL_WORDS.isdisjoint(words)


def is_total(cell: str) -> bool:
    return cell.lower().rstrip(":") in TOTAL_WORDS


WEIGHT_HEADINGS = (
    {"weight", "gewicht"},
    {"count", "cnt", "occurrence", "anzahl"},
    {"frequency", "freq", "häufigkeit", "fréquence", "frecuencia"},
    {"probability", "prob", "wahrscheinlichkeit", "probabilité", "probabilidad"},
    {"percent", "percentage", "share", "%"},
    {"p", "f", "w", "n"},
)
WEIGHTS = TableKind("weights", "weight", "a:45 b:13", WEIGHT_HEADINGS)
CODE = TableKind(
    "code", "codeword", "a=0 b=10", ({"codeword", "code word"}, {"code"}, {"encoding"})
)
LENGTHS = TableKind("code lengths", "length", "A:3 B:2", ({"length", "code length", "len"},))
