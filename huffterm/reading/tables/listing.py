"""What a reader finds in a list, a table or a tree: entries that are still text, and notes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from huffterm.coding.errors import quote
from huffterm.reading.readings import Note, NoteKind


class TableEntry(NamedTuple):
    """This is one symbol with its value. `place` locates it for error messages."""

    symbol: str | None  # as written; None for a value that stands alone
    value: str
    place: str
    headed: bool = False  # headings said which column is which, so nothing was guessed


class Listing(NamedTuple):
    """This is all that one reader made of a text."""

    entries: list[TableEntry]
    notes: Sequence[Note] = ()
    form: str = "a table"
    doubts: Sequence[str] = ()
    dilemma: str = ""  # why there may be a rival
    european: bool = False  # semicolons separate the cells, so 1.234 may mean 1234
    numbered: bool = False  # each symbol is given as its character's number
    is_tree: bool = False
    ordered: bool = False  # code lengths are to get their codewords in this very order


def paired(symbols: Iterable[str | None], values: Iterable[str]) -> list[TableEntry]:
    """Return entries for symbols and values that have no better place than "item 1" and so on."""
    pairs = enumerate(zip(symbols, values, strict=True), 1)
    return [TableEntry(symbol, value, f"item {number}") for number, (symbol, value) in pairs]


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
