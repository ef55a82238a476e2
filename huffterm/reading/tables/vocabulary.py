"""What lists and tables have in common: their entries, and the words that head them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.numbers import plural
from huffterm.reading.readings import Note, NoteKind, PlacedError

SYMBOL_WORDS = {"symbol", "sym", "character", "char", "letter", "word", "message", "token"}
SYMBOL_WORDS |= {"name", "byte", "item", "event", "outcome", "x", "zeichen", "symbole", "símbolo"}
SYMBOL_WORDS |= {"alphabet", "ch"}
INDEX_WORDS = {"", "no", "nr", "id", "index", "rank", "row"}
TOTAL_WORDS = {"total", "totals", "sum", "grand total", "subtotal", "summe", "gesamt"}
# The first word of a caption, such as `Table` in "Table 3.1: Letter counts".
TITLE = re.compile(r"(?i)\W*(table|figure|exercise|problem|question|chapter|example|sheet)\b")


class TableEntry(NamedTuple):
    """One symbol and its value, both still as text. `place` locates it for error messages."""

    symbol: str | None  # as written; None for a value that stands alone
    value: str
    place: str
    headed: bool = False  # headings said which column is which, so nothing was guessed


class Listing(NamedTuple):
    """The entries that a reader found in a list, a table or a tree, still as text."""

    entries: list[TableEntry]
    notes: Sequence[Note] = ()
    form: str = "a table"
    doubts: Sequence[str] = ()
    dilemma: str = ""  # why there may be a rival
    european: bool = False  # semicolons separate the cells, so 1.234 may mean 1234
    numbered: bool = False  # each symbol is given as its character's number
    is_tree: bool = False
    ordered: bool = False  # code lengths are to get their codewords in this very order


def noted(listings: list[Listing], notes: Sequence[Note]) -> list[Listing]:
    """Return the listings, each with `notes` ahead of its own."""
    return [listing._replace(notes=[*notes, *listing.notes]) for listing in listings]


def assumed(text: str, place: str = "") -> Note:
    return Note(NoteKind.ASSUMED, text, place)


def skipped(place: str, what: str) -> Note:
    return Note(NoteKind.LEFT_OUT, f"skipped as {what}", place)


def unused(what: str, names: Sequence[str], kind: NoteKind = NoteKind.UNUSED) -> list[Note]:
    """Return a note that the columns or the like in `names` were not used, if there are any."""
    listed = ", ".join(name if name.isdecimal() else quote(name) for name in names[:8])
    more = f" and {len(names) - 8:,} more" if len(names) > 8 else ""
    text = f"did not use the {what}{'s' if len(names) > 1 else ''} {listed}{more}"
    return [Note(kind, text, lines=len(names))] if names else []


def lines_left_out(numbers: Iterable[int]) -> list[Note]:
    return unused("line", list(map(str, numbers)), NoteKind.LEFT_OUT)


def numbered_entries(pairs: Iterable[tuple[str | None, str]]) -> list[TableEntry]:
    """Return entries for symbols and values that have no better place than "item 1" and so on."""
    return [TableEntry(symbol, value, f"item {n}") for n, (symbol, value) in enumerate(pairs, 1)]


class TableKind(NamedTuple):
    """What a table holds: WEIGHTS, CODE or LENGTHS, with the words that go with it."""

    name: str  # starts each error message and note
    noun: str  # one value, such as "weight"
    sample: str  # valid input, to show in an error message
    headings: tuple[set[str], ...]  # words that head the values, the most certain first

    def mismatch(self, values: int, where: str, symbols: int) -> str:
        """Return a phrase such as "1 weight stands beside 3 symbols"."""
        stand = "stands" if values == 1 else "stand"
        return f"{plural(values, self.noun)} {stand} {where} {plural(symbols, 'symbol')}"

    def error(self, place: str, cause: object) -> HufftermError:
        """Return an error to raise, worded "name, place: cause". `place` may be empty."""
        return PlacedError(self.name, place, cause)

    def heading_rank(self, cell: str) -> int | None:
        """Return how likely `cell` is to be the heading of the values: 0 is best, None is not at
        all.
        """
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

    def best_heading(self, cells: Sequence[str], place: str) -> int | None:
        """Return the index of the cell that best heads the values, or None if none does.

        Raises HufftermError if two are equally good.
        """
        ranked = sorted(
            (rank, at)
            for at, cell in enumerate(cells)
            if (rank := self.heading_rank(cell)) is not None
        )
        if len(ranked) > 1 and ranked[0][0] == ranked[1][0]:
            first, second = (ascii(cells[at][:30]) for _, at in ranked[:2])
            raise self.error(
                place, f"both {first} and {second} could hold the {self.noun}s; keep one"
            )
        return ranked[0][1] if ranked else None


def words_of(cell: str) -> list[str]:
    """Return the words of a heading, in lower case and the singular, without a unit in brackets."""
    words = re.findall(r"[^\W\d_]+|%", re.sub(r"\(.*\)|\[.*\]", "", cell[:200].lower()))
    return [re.sub(r"(?<=\w\w)s$", "", re.sub("ies$", "y", word)) for word in words]


def is_symbol_heading(cell: str) -> bool:
    words = words_of(cell)
    return words == ["x"] or any(word in SYMBOL_WORDS for word in words if len(word) > 1)


WEIGHTS = TableKind(
    "weights",
    "weight",
    "a:45 b:13",
    (
        {"weight", "gewicht"},
        {"count", "cnt", "occurrence", "anzahl"},
        {"frequency", "freq", "häufigkeit", "fréquence", "frecuencia"},
        {"probability", "prob", "wahrscheinlichkeit", "probabilité", "probabilidad"},
        {"percent", "percentage", "share", "%"},
        {"p", "f", "w", "n"},
    ),
)
CODE = TableKind(
    "code", "codeword", "a=0 b=10", ({"codeword", "code word"}, {"code"}, {"encoding"})
)
LENGTHS = TableKind("code lengths", "length", "A:3 B:2", ({"length", "code length", "len"},))
