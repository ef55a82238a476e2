"""Read weights, a code or code lengths from whatever text holds them. Start here.

A text is read in three rounds, and `choose` has the last word in each:

1. Which *portion* of it is the table: all of it, what is above some bits, or one section.
2. Whether that is a tree or a table.
3. Which notation the table is in. If it is in none, or fits badly, it is read by its shape.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from huffterm.coding.errors import HufftermError
from huffterm.coding.numbers import Weight
from huffterm.coding.symbols import Symbol, Unit
from huffterm.coding.tree import DIGITS
from huffterm.reading.brackets import with_plain_brackets
from huffterm.reading.readings import (
    NoteKind,
    Reader,
    Reading,
    TwoReadings,
    all_of,
    beginning,
    choose,
    survivors,
)
from huffterm.reading.saved_json import is_saved
from huffterm.reading.stage_text import write_code, write_weights
from huffterm.reading.symbol_names import write_symbol
from huffterm.reading.tables.char_codes import number_pairs, with_characters
from huffterm.reading.tables.checking import (
    by_position,
    checked_code,
    checked_lengths,
    checked_weights,
)
from huffterm.reading.tables.doubts import doubts_about, refuse_unlikely
from huffterm.reading.tables.kinds import CODE, LENGTHS, WEIGHTS, TableKind
from huffterm.reading.tables.layouts import Lister, listers
from huffterm.reading.tables.limits import check_size
from huffterm.reading.tables.listing import Listing, assumed
from huffterm.reading.tables.notations import jpeg_table
from huffterm.reading.tables.numbers import has_digit, with_decimal_points
from huffterm.reading.tables.portions import LONGEST_PRINTOUT, Portion, above_bits, sections
from huffterm.reading.tables.shapes import is_whole
from huffterm.reading.tables.totals import notes_on_weights, without_total
from huffterm.reading.tables.trees.forms import tree_listers

Value = TypeVar("Value")


class Given(NamedTuple, Generic[Value]):
    """This is what a text gives: a value for each symbol, and perhaps some bits."""

    values: dict[Symbol, Value]
    bits: str | None
    named: bool  # whether it names its symbols, or only lists their values
    table: str  # the part of the text that holds them


def read_weights(
    text: str, unit: Unit, radix: int = 2, char_codes: bool = False, by_shape: bool = True
) -> Reading[Given[Weight]]:
    """Read the weight of each symbol. With `char_codes`, a symbol is given as its number."""
    check = partial(checked_weights, unit=unit)
    reading = _Table(WEIGHTS, check, write_weights, unit, radix, char_codes).read(text, by_shape)
    weights, bits = reading.result[:2]
    return reading._replace(notes=(*reading.notes, *notes_on_weights(weights, bits)))


def read_code(
    text: str,
    unit: Unit,
    radix: int,
    symbols: Sequence[Symbol] = (),
    char_codes: bool = False,
    may_ask: bool = False,
    by_shape: bool = True,
) -> Reading[Given[str]]:
    """Read a code from a table or a tree. Bare codewords are paired with `symbols`, in order."""
    check = partial(checked_code, unit=unit, radix=radix, may_ask=may_ask)
    return _Table(CODE, check, write_code, unit, radix, char_codes, symbols).read(text, by_shape)


def read_lengths(
    text: str,
    unit: Unit,
    radix: int,
    symbols: Sequence[Symbol] = (),
    char_codes: bool = False,
    even_overfull: bool = False,
) -> Reading[Given[int]]:
    """Read the length of each codeword, as `read_code` reads the codewords themselves."""
    check = partial(checked_lengths, unit=unit, radix=radix)
    table = _Table(LENGTHS, check, write_weights, unit, radix, char_codes, symbols)
    try:
        return table.read(text)
    except HufftermError:  # a reading whose lengths fit a tree is always preferred
        if not even_overfull:
            raise
    return replace(table, check=partial(check, even_overfull=True)).read(text)


def _escapes(given: Given[Value], dilemma: TwoReadings) -> bool:
    """Say whether `given` has none of the symbols of the rival readings, so that both are wrong."""
    offered = {name for way in dilemma.ways for name in re.findall(r"(\S+)[:=]", way.text)}
    return bool(offered) and given.named and offered.isdisjoint(map(write_symbol, given.values))


@dataclass
class _Table(Generic[Value]):
    """This is the table that is wanted: its kind, and how its entries are checked and written."""

    kind: TableKind
    check: Callable[[Listing], dict[Symbol, Value]]
    write: Callable[[dict[Symbol, Value]], str]
    unit: Unit
    radix: int
    char_codes: bool
    symbols: Sequence[Symbol] = ()  # bare values are paired with these
    shape_only: bool = False  # no notation is tried, only the last resort

    def read(self, text: str, by_shape: bool = True) -> Reading[Given[Value]]:
        check_size(text, self.kind)
        if is_saved(text):
            self.char_codes = False  # our own JSON names each symbol as itself
        if jpeg_table.is_meant(text, self.kind):  # so that its faults are named
            return self._reading(jpeg_table.read(text, self.kind)[0], Portion(text))
        if not by_shape or is_saved(text) or len(text) > LONGEST_PRINTOUT:
            return self._best(text)
        try:
            reading = self._best(text)
        except TwoReadings as dilemma:
            if (shaped := self._rival(text)) and _escapes(shaped.result, dilemma):
                return shaped
            raise
        except HufftermError:
            if shaped := self._by_shape(text):
                return shaped
            raise
        if reading.doubts or any(note.kind is not NoteKind.ASSUMED for note in reading.notes):
            shaped = self._rival(text)
            if shaped and self._outvotes(shaped.result, reading):
                return shaped
        return reading

    def _best(self, text: str) -> Reading[Given[Value]]:
        found = choose(self._portions(text), self._written, self.kind.name, may_leave_out=True)
        if not found:
            raise self.kind.error_with_sample("", f"there are no {self.kind.noun}s here")
        return found[0]

    def _by_shape(self, text: str) -> Reading[Given[Value]] | None:
        """Return the one reading that the shape of `text` allows, with a note that shows it."""
        try:
            reading = replace(self, shape_only=True)._best(text)
        except TwoReadings:
            raise
        except HufftermError:
            return None
        note = assumed(f"read by its shape, as {beginning(self._written(reading.result))}")
        return None if reading.doubts else reading._replace(notes=(*reading.notes, note))

    def _rival(self, text: str) -> Reading[Given[Value]] | None:
        """Return a reading by shape to set against a notation's. A dilemma is no rival."""
        try:
            return self._by_shape(text)
        except TwoReadings:
            return None

    def _outvotes(self, shaped: Given[Value], reading: Reading[Given[Value]]) -> bool:
        """Say whether a notation has dropped symbols, or taken the wrong ones or wrong numbers."""
        old, new = reading.result.values, shaped.values
        if not shaped.named:
            return len(old) == 1 and bool(reading.doubts)
        drops_a_letter = old.keys() < new.keys() and 1 in map(len, new.keys() - old.keys())
        if drops_a_letter or len(new) >= 2 * len(old):
            return True
        # A doubt alone is too little against weights whose symbols are plain words.
        has_more_against_it = reading.notes or has_digit(str([*old])) or self.kind is CODE
        is_suspect = bool(reading.left_out or (reading.doubts and has_more_against_it))
        # Fewer symbols with no shorter names are more likely a title, or the column headings.
        is_heading = len(new) < len(old) and max(map(len, new)) >= min(map(len, old))
        if is_suspect and old.keys().isdisjoint(new) and not is_heading:
            return True
        was_code = is_whole([str(value) for value in old.values()], CODE)
        is_code = is_whole([str(value) for value in new.values()], CODE)
        if self.kind is CODE:
            return is_suspect and is_code and not was_code
        return was_code and not is_code  # the notation took codewords for weights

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
        parts = sections(text, digits, self.kind)
        yield partial(all_of, (partial(self._with_either_comma, part) for part in parts))

    def _with_either_comma(self, portion: Portion) -> list[Reading[Given[Value]]]:
        """Read `portion`; and again with decimal commas, unless its symbols show what they part."""
        portions = [portion]
        if self.kind is WEIGHTS and (points := with_decimal_points(portion.table)):
            notes = (*portion.notes, assumed("a comma between digits is read as a decimal comma"))
            portions.append(portion._replace(table=points, notes=notes, form="decimal commas"))
        readings = all_of(partial(self._tree_or_table, each) for each in portions)
        is_settled = readings and readings[0].result.named and not readings[0].doubts
        return readings[:1] if is_settled else readings

    def _tree_or_table(self, portion: Portion) -> list[Reading[Given[Value]]]:
        def readings_by(lister: Lister) -> list[Reading[Given[Value]]]:
            return survivors(partial(self._reading, listing, portion) for listing in lister())

        def best_by(family: Iterator[Lister]) -> list[Reading[Given[Value]]]:
            readers = (partial(readings_by, lister) for lister in family)
            return choose(readers, self._written, self.kind.name)

        families = [] if portion.must_be_tree else [self._table_listers(portion.table)]
        if self.kind is CODE and not self.shape_only:
            families.insert(0, tree_listers(portion.table, self.radix, self.char_codes))
        readers = (partial(best_by, family) for family in families)
        return choose(readers, self._written, self.kind.name, may_leave_out=True)

    def _table_listers(self, text: str) -> Iterator[Lister]:
        if self.char_codes:
            yield partial(number_pairs, text, self.kind, len(self.symbols))
        yield from listers(text, self.kind, self.shape_only)

    def _reading(self, listing: Listing, portion: Portion) -> Reading[Given[Value]]:
        """Check the entries of `listing`, and weigh the signs that it is a misreading."""
        if self.char_codes or listing.numbered:
            listing = with_characters(listing, self.kind, self.unit, len(self.symbols))
        listing = without_total(listing, self.kind)
        values = self.check(by_position(listing, self.kind, self.symbols))
        given = Given(values, portion.bits, listing.entries[0].symbol is not None, portion.table)
        notes = (*portion.notes, *listing.notes)
        reading = Reading(given, portion.form or listing.form, notes, dilemma=listing.dilemma)
        refuse_unlikely(listing, len(values), self.kind, portion)
        doubts = doubts_about(listing, self.kind, portion, partly_read=bool(reading.left_out))
        return reading._replace(doubts=(*portion.doubts, *listing.doubts, *doubts))
