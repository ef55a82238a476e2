"""Read weights, a code or code lengths from whatever text holds them. Start here.

A text is read in three rounds, and `choose` has the last word in each:

1. Which *portion* of it is the table: all of it, what is above some bits, or one section.
2. Whether that is a tree or a table.
3. Which notation the table is in.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from huffterm.coding.errors import HufftermError
from huffterm.coding.numbers import Weight
from huffterm.coding.symbols import Symbol, Unit
from huffterm.coding.tree import DIGITS
from huffterm.reading.brackets import with_plain_brackets
from huffterm.reading.readings import Note, NoteKind, Reader, Reading, choose, survivors
from huffterm.reading.stage_text import write_code, write_weights
from huffterm.reading.tables.char_codes import number_pairs, token_for_number, with_characters
from huffterm.reading.tables.checking import (
    by_position,
    checked_code,
    checked_lengths,
    checked_weights,
)
from huffterm.reading.tables.doubts import doubts_about
from huffterm.reading.tables.layouts import Lister, listers
from huffterm.reading.tables.limits import check_size
from huffterm.reading.tables.numbers import with_decimal_points
from huffterm.reading.tables.portions import Portion, above_bits, sections
from huffterm.reading.tables.totals import notes_on_weights, without_total
from huffterm.reading.tables.trees.forms import tree_listers
from huffterm.reading.tables.vocabulary import (
    CODE,
    LENGTHS,
    WEIGHTS,
    Listing,
    TableEntry,
    TableKind,
    assumed,
)

Value = TypeVar("Value")


class Given(NamedTuple, Generic[Value]):
    """What a text gives."""

    values: dict[Symbol, Value]
    bits: str | None  # that follow them
    named: bool  # whether it names its symbols, or only lists their values
    table: str  # the part of the text that holds them


def read_weights(
    text: str, unit: Unit, radix: int = 2, char_codes: bool = False
) -> Reading[Given[Weight]]:
    """Read the weight of each symbol. With `char_codes`, a symbol is given as its number."""

    def check(listing: Listing) -> dict[Symbol, Weight]:
        return checked_weights(listing.entries, unit, listing.european)

    reading = _Table(WEIGHTS, check, write_weights, unit, radix, char_codes).read(text)
    weights, bits = reading.result[:2]
    return reading._replace(notes=(*reading.notes, *notes_on_weights(weights, bits)))


def read_code(
    text: str,
    unit: Unit,
    radix: int,
    symbols: Sequence[Symbol] = (),
    char_codes: bool = False,
    may_ask: bool = False,
) -> Reading[Given[str]]:
    """Read a code, which need not be prefix-free, from a table or a tree.

    Codewords that have no symbols are paired with `symbols`, in order.
    """

    def check(listing: Listing) -> dict[Symbol, str]:
        entries = listing.entries
        if (
            len(entries) == 1
            and entries[0].symbol is None
            and re.fullmatch("[0-9]{5,}", entries[0].value)
            and not symbols
        ):
            cause = "one long codeword is no code, and this is no tree that we know"
            raise CODE.error(entries[0].place, f"{cause}; write {CODE.sample}, or ((a b) c)")
        return checked_code(by_position(entries, CODE, symbols), unit, radix, may_ask)

    return _Table(CODE, check, write_code, unit, radix, char_codes, len(symbols)).read(text)


def read_lengths(
    text: str, unit: Unit, radix: int, symbols: Sequence[Symbol] = (), char_codes: bool = False
) -> Reading[Given[int]]:
    """Read the length of each codeword, as `read_code` reads the codewords themselves."""

    def check(listing: Listing) -> dict[Symbol, int]:
        entries = by_position(listing.entries, LENGTHS, symbols)
        return checked_lengths(entries, unit, radix, listing.ordered)

    return _Table(LENGTHS, check, write_weights, unit, radix, char_codes, len(symbols)).read(text)


@dataclass(frozen=True)
class _Table(Generic[Value]):
    """The table that is wanted: its kind, and how its entries are checked and written."""

    kind: TableKind
    check: Callable[[Listing], dict[Symbol, Value]]
    write: Callable[[dict[Symbol, Value]], str]
    unit: Unit
    radix: int
    char_codes: bool
    known_symbols: int = 0  # that bare values could be paired with

    def read(self, text: str) -> Reading[Given[Value]]:
        check_size(text, self.kind)
        return self._choose(self._portions(text), may_leave_out=True)[0]

    def _choose(
        self, readers: Iterator[Reader[Given[Value]]], may_leave_out: bool = False
    ) -> list[Reading[Given[Value]]]:
        return choose(readers, self._written, self.kind.name, may_leave_out)

    def _written(self, given: Given[Value]) -> str:
        values = given.values
        if self.char_codes:
            values = {str(ord(s)) if len(s) == 1 else s: value for s, value in values.items()}
        return self.write(values) + (f"\nbits: {given.bits}" if given.bits else "")

    def _portions(self, text: str) -> Iterator[Reader[Given[Value]]]:
        digits, spellings = DIGITS[: self.radix], dict.fromkeys([text, with_plain_brackets(text)])
        cuts = [cut for each in spellings for cut in above_bits(each, digits, self.kind)]
        ending = next((cut.bits or "" for cut in cuts if not cut.must_be_tree), "")
        for portion in [*(Portion(each, ending=ending) for each in spellings), *cuts]:
            yield partial(self._with_either_comma, portion)
        attempts = [
            partial(self._with_either_comma, each) for each in sections(text, digits, self.kind)
        ]
        yield lambda: [reading for readings in survivors(attempts) for reading in readings]

    def _with_either_comma(self, portion: Portion) -> list[Reading[Given[Value]]]:
        """Read `portion`; and again with decimal commas, unless its symbols show what they part."""
        attempts = [partial(self._tree_or_table, portion)]
        if self.kind is WEIGHTS and (points := with_decimal_points(portion.table)):
            notes = (*portion.notes, assumed("a comma between digits is read as a decimal comma"))
            attempts.append(
                partial(
                    self._tree_or_table,
                    portion._replace(table=points, notes=notes, form="decimal commas"),
                )
            )
        readings = [reading for readings in survivors(attempts) for reading in readings]
        return (
            readings[:1]
            if readings and readings[0].result.named and not readings[0].doubts
            else readings
        )

    def _tree_or_table(self, portion: Portion) -> list[Reading[Given[Value]]]:
        def among(some: Iterator[Lister]) -> list[Reading[Given[Value]]]:
            return self._choose(partial(self._readings, lister, portion) for lister in some)

        families = [] if portion.must_be_tree else [self._table_listers(portion.table)]
        if self.kind is CODE:
            families.insert(0, tree_listers(portion.table, self.radix, self.char_codes))
        return self._choose((partial(among, family) for family in families), may_leave_out=True)

    def _table_listers(self, text: str) -> Iterator[Lister]:
        if self.char_codes:
            yield partial(number_pairs, text, self.kind, self.known_symbols)
        yield from listers(text, self.kind)

    def _readings(self, lister: Lister, portion: Portion) -> list[Reading[Given[Value]]]:
        return survivors(partial(self._reading, listing, portion) for listing in lister())

    def _reading(self, listing: Listing, portion: Portion) -> Reading[Given[Value]]:
        listing = without_total(listing._replace(entries=self._with_characters(listing)), self.kind)
        given = Given(
            self.check(listing), portion.bits, listing.entries[0].symbol is not None, portion.table
        )
        form = portion.form or listing.form
        reading = Reading(given, form, (*portion.notes, *listing.notes), dilemma=listing.dilemma)
        passed_over = [note for note in reading.notes if note.kind is not NoteKind.ASSUMED]
        guessed = portion.notes or not listing.entries[0].headed
        if len(given.values) == 1 and (portion.bits or passed_over) and guessed:
            raise self._lone_symbol(passed_over)
        doubts = doubts_about(listing, self.kind, portion, partly_read=bool(reading.left_out))
        return reading._replace(doubts=(*portion.doubts, *listing.doubts, *doubts))

    def _with_characters(self, listing: Listing) -> list[TableEntry]:
        """Return the entries, with a character in place of each number that stands for one."""
        entries = listing.entries
        if listing.numbered:
            return [
                e._replace(symbol=token_for_number(int(e.symbol or 0), self.unit)) for e in entries
            ]
        if not self.char_codes:
            return entries
        if entries and entries[0].symbol is None and len(entries) != self.known_symbols:
            cause = "there are no character numbers here; write 97:1 for a:1, or drop --char-codes"
            raise self.kind.error(entries[0].place, cause)
        return with_characters(entries, self.kind, self.unit)

    def _lone_symbol(self, left_out: list[Note]) -> HufftermError:
        """Return the error for a table of one symbol.

        A table of one symbol is rare, so a guess that leads to one was most likely wrong.
        """
        return self.kind.error(
            left_out[0].place if left_out else "",
            f"this is not a symbol with its {self.kind.noun}, and skipping it would leave only one "
            f"symbol; write {self.kind.sample}, or remove it if one symbol is meant",
        )
