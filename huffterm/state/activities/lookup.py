"""Stepping through a stream a table lookup at a time."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import takewhile
from typing import Self

from huffterm.coding.bitstream.table_decoding import (
    WIDEST,
    Lookup,
    LookupTable,
    lookups,
    lookups_for,
)
from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight, plural
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.lookup_rows import lookup_in_words
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.words.narration import sentence
from huffterm.state.activities.activity import Stepper
from huffterm.state.activities.decode import DecodeSteps

FURTHEST_COUNTED = 300_000  # digits; after a longer jump, the count starts again


@dataclass(frozen=True, eq=False)
class LookupSteps(Stepper):
    """The cursor counts the digits consumed, and always stands at the end of a lookup."""

    speed: int = 2
    wish: int = 3  # the digits to peek at, if the longest codeword has as many
    since: int = 0  # the cursor when the count began
    count: int = 0  # the lookups so far

    name = "lookup"
    table_pane = "lookup-table"

    @cached_property
    def walking(self) -> DecodeSteps:
        """Return the tree walk, at the same place."""
        return DecodeSteps(self.exploration, self.labels, self.at)

    @property
    def noun(self) -> str:
        return self.walking.noun

    @property
    def last(self) -> int:
        return self.walking.last

    @cached_property
    def first(self) -> LookupTable | None:
        tree = None if self.exploration.undecodable else self.exploration.tree
        return None if tree is None else LookupTable(tree, min(self.wish, tree.depth))

    def restart(self, exploration: Exploration, labels: Labels) -> Self:
        return replace(super().restart(exploration, labels), wish=self.wish)

    def wider(self, digits: int) -> Self:
        """Return the same place in the stream, reached by another table."""
        if self.first is None:
            return self
        widest = min(self.first.tree.depth, WIDEST)
        if not 1 <= (wish := self.first.width + digits) <= widest:
            why = "No codeword is longer" if widest < WIDEST else "That is the limit"
            raise HufftermError(f"a table can peek at 1 to {plural(widest, self.noun)}. {why}")
        return replace(self, wish=wish, at=0, since=0, count=0).go(self.at)

    # Moving

    def _lookups_round(self, index: int) -> list[Lookup]:
        """Return the lookups for the codeword that holds the digit at `index`."""
        if (stream := self.exploration.stream) is None or self.first is None:
            return []
        field = stream.field_at(index)
        digits = stream.read(field.start, field.end + WIDEST)
        return list(lookups(self.first, digits, field.start))

    @cached_property
    def lookup(self) -> Lookup | None:
        """Return the lookup that was just made."""
        made = self._lookups_round(self.at - 1) if self.at else []
        return next((each for each in made if each.end >= self.at), None)

    def go(self, to: int) -> Self:
        stream = self.exploration.stream
        if stream is None or not (to := stream.clamp(to)):
            return replace(self, at=0, since=0, count=0)
        to = stream.clamp(next(each.end for each in self._lookups_round(to - 1) if each.end >= to))
        if to < self.since or abs(to - self.at) > FURTHEST_COUNTED:
            return replace(self, at=to, since=to, count=0)
        return replace(self, at=to, count=self.count + self._lookups_between(self.at, to))

    def _lookups_between(self, start: int, stop: int) -> int:
        """Count the lookups between two places. The count is negative for a move backward."""
        stream, first = self.exploration.stream, self.first
        if stop < start:
            return -self._lookups_between(stop, start)
        if stream is None or first is None or start == stop:
            return 0
        fields = takewhile(lambda field: field.start < stop, stream.fields(start))
        whole = lookups_for(first, Counter(field.digits for field in fields))
        before = sum(each.start < start for each in self._lookups_round(start))
        after = sum(each.start >= stop for each in self._lookups_round(stop - 1))
        return int(whole) - before - after

    def by(self, steps: int) -> Self:
        return self.go(self.lookup.start if steps < 0 and self.lookup else self.at + steps)

    def stride(self, direction: int) -> Self:
        return self.go(self.walking.stride(direction).at)

    # What the panes show

    @property
    def path(self) -> str | None:
        return self.walking.path

    @property
    def symbol(self) -> Symbol | None:
        return self.walking.symbol

    @property
    def source(self) -> tuple[int, int] | None:
        return self.walking.source

    @property
    def sentence(self) -> Row:
        stream, digit = self.exploration.stream, self.exploration.options.digit
        if stream is None or self.first is None:
            return []
        if self.lookup is None:
            peek, rows = plural(self.first.width, digit), self.labels.number(len(self.first))
            return [
                Span(f"In place of walking the tree, peek at {peek}: they pick one of {rows} rows.")
            ]
        if self.at == (field := stream.field_at(self.at - 1)).end and field.fault:
            return [Span(sentence(field.fault), "warn")]
        if self.at == field.end and field.meaning:  # the end marker
            return [Span("Peek at "), Span(self.lookup.peeked, "path"), Span(f": {field.meaning}.")]
        return lookup_in_words(self.first, self.lookup, len(stream), digit, self.labels)

    @property
    def tally(self) -> Row:
        plural, exploration = self.labels.plural, self.exploration
        start = f"since {self.noun} {self.since}: " if self.since else "so far: "
        counts = f"{plural(self.count, 'lookup')} for {plural(self.at - self.since, 'tree step')}"
        row = [Span(start, "muted"), Span(counts, "bold")]
        if self.first is not None and exploration.pinned_bits is None:
            total = self.labels.number(_for_the_message(self.first, exploration), 15)
            row.append(Span(f" · in all: {total} for {self.labels.number(self.last, 15)}", "muted"))
        return row


@lru_cache(maxsize=1)
def _for_the_message(first: LookupTable, exploration: Exploration) -> Weight:
    return lookups_for(first, {exploration.code[s]: n for s, n in exploration.counts.items()})
