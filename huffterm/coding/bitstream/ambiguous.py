"""The trace of some digits under a code that is not prefix-free.

The decoder cannot cut such digits into codewords, so the fields are the sender's, if there is a
text, and else plain runs. What the decoder knows at a position is a `Moment`, from `forking.py`.
The counts grow as long as the stream, so only a few hundred moments are kept, and any other is
replayed from the one before it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import isqrt
from typing import NamedTuple

from huffterm.coding.bitstream.damage import with_flipped
from huffterm.coding.bitstream.encoding import Encoding
from huffterm.coding.bitstream.forking import ForkingDecoder, Moment, Parse
from huffterm.coding.caching import cached_property
from huffterm.coding.limits import MAX_AMBIGUOUS_DIGITS
from huffterm.coding.message import Progress
from huffterm.coding.symbols import Symbol
from huffterm.coding.trace import Field, Trace
from huffterm.coding.tree import Tree

# A digit moves at most one walker for each level of the tree. These bound the moves in all.
QUICK_MOVES, MOST_MOVES = 10_000, 20 * MAX_AMBIGUOUS_DIGITS
MOMENTS_KEPT = 400
RUN_DIGITS = 2048  # in a field of given digits
PAGE_SYMBOLS = 64


class Census(NamedTuple):
    """A census is what one pass over the digits found."""

    kept: list[Moment]
    spacing: int  # the digits from each of those to the next
    last: Moment  # where the pass ended, or the last reading died
    whole: bytearray  # for each position, whether some reading finishes a codeword there


class LongWait(NamedTuple):
    symbol: Symbol  # the first of the only reading
    until: int  # the position at which its last rival died


@dataclass(frozen=True, eq=False)
class AmbiguousStream(Trace):
    """Only the beginning of a long one is followed, until `followed` is asked for the rest."""

    tree: Tree
    digits: str | Encoding
    flips: frozenset[int] = frozenset()
    census: Census | None = None  # of all that is within the limit, once that has been taken

    def __len__(self) -> int:
        return len(self.digits)

    def read(self, start: int, stop: int) -> str:
        return with_flipped(self.digits[start:stop], start, self.flips, self.tree.radix)

    def page_at(self, index: int) -> list[Field]:
        if isinstance(self.digits, str):
            start = index - index % RUN_DIGITS
            digits = self.read(start, start + RUN_DIGITS)
            return [Field(start, start + len(digits), digits)]
        first = self.digits.sent_at(index).number
        return [
            Field(
                each.start,
                each.end,
                with_flipped(each.codeword, each.start, self.flips, self.tree.radix),
                symbol=each.symbol,
            )
            for each in self.digits.sent(first, first + PAGE_SYMBOLS)
        ]

    def is_wrong(self, field: Field) -> bool:
        return field.symbol is not None and any(field.start <= at < field.end for at in self.flips)

    # How far the readings are followed

    @cached_property
    def decoder(self) -> ForkingDecoder:
        return ForkingDecoder(self.tree)

    def _within(self, moves: int) -> int:
        """Return how many of the digits can surely be followed in that many moves."""
        most = MAX_AMBIGUOUS_DIGITS // self.decoder.most_sharers.bit_length()
        return min(len(self), most, max(moves // self.tree.depth, isqrt(moves)))

    @property
    def limit(self) -> int:
        """Return the furthest position that will ever be followed."""
        return self._within(MOST_MOVES)

    def _take_census(self, stop: int, progress: Progress | None = None) -> Census:
        moment, spacing = self.decoder.outset, stop // MOMENTS_KEPT + 1
        kept, whole = [moment], bytearray([1])
        for digit in self.read(0, stop):
            moment = self.decoder.advance(moment, digit)
            whole.append(bool(moment.whole))
            if moment.position % spacing == 0:
                kept.append(moment)
                if progress:
                    progress(moment.position / stop)
            if not (moment.walkers or moment.stopped):
                break
        return Census(kept, spacing, moment, whole)

    @cached_property
    def _census(self) -> Census:
        return self.census or self._take_census(self._within(QUICK_MOVES))

    def followed(self, progress: Progress | None = None) -> AmbiguousStream:
        """Return a copy that has been followed to the limit. This can take a second or two."""
        stream = replace(self, census=self._take_census(self.limit, progress))
        _ = stream.long_wait
        return stream

    @property
    def last(self) -> Moment:
        """Return the furthest moment that has been followed."""
        return self._census.last

    @property
    def has_more(self) -> bool:
        """Say whether `followed` would get any further."""
        return self.last.position < self.limit and self.last.alive > 0

    def clamp(self, position: int) -> int:
        if position <= 1:  # which needs no census, so a typed key takes none
            return max(position, 0)
        return min(position, self.limit if self.has_more else self.last.position)

    def end_of_next(self, position: int) -> int:
        if not isinstance(self.digits, str):
            return super().end_of_next(position)
        whole = self._census.whole
        return found if (found := whole.find(1, position + 1)) > 0 else len(whole)

    def start_of_last(self, position: int) -> int:
        if not isinstance(self.digits, str):
            return super().start_of_last(position)
        return max(self._census.whole.rfind(1, 0, position), 0)

    # The readings

    def moment(self, position: int) -> Moment:
        if position == 0:
            return self.decoder.outset
        moment = self._census.kept[position // self._census.spacing]
        for digit in self.read(moment.position, position):
            moment = self.decoder.advance(moment, digit)
        return moment

    def count(self, moment: Moment) -> int:
        """Return how many readings are alive. After the last digit, only finished ones are."""
        return self.decoder.finished(moment) if moment.position == len(self) else moment.alive

    @property
    def total(self) -> int | None:
        """Return how many readings all the digits have, or None if they were not all followed."""
        last = self.last
        return self.count(last) if last.position == len(self) or not last.alive else None

    def parses(self, position: int, since: int = 0) -> Iterator[Parse]:
        """Yield the readings that are alive at `position`, from where they were at `since`."""
        final = position == len(self)
        return self.decoder.parses(self.read(0, position), self.moment(since), final)

    def meant(self, position: int, since: int = 0) -> Parse | None:
        """Return the sender's reading, as `parses` would, unless there is none or it was lost."""
        if isinstance(self.digits, str) or any(at < position for at in self.flips):
            return None
        first = self.digits.sent_at(since)
        symbols, end = [], first.start
        for sent in self.digits.sent(first.number, first.number + position - since):
            if sent.end <= position:
                symbols.append(sent.symbol)
                end = sent.end
        return Parse(first.start, tuple(symbols), self.read(end, position))

    @cached_property
    def long_wait(self) -> LongWait | None:
        """Return how long the only reading's first symbol was in doubt, if past its codeword."""
        if self.total != 1:
            return None
        symbol = next(self.parses(len(self))).symbols[0]
        end = len(self.tree.codewords[symbol])
        moment = self.moment(end)
        rivals = moment._replace(walkers=[each for each in moment.walkers if each.start < end])
        for digit in self.read(end, len(self)):
            if not rivals.walkers:
                break
            rivals = self.decoder.advance(rivals, digit)
        return LongWait(symbol, rivals.position) if rivals.position > end else None
