"""Stepping through the encoding of a message: a symbol, then its path, then its codeword."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Self

from huffterm.coding.bitstream.encoding import Sent
from huffterm.coding.caching import cached_property
from huffterm.coding.end_marker import is_marker
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Tree
from huffterm.drawing.packing import padding_in_words
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.table import CodeTable
from huffterm.drawing.words.adaptive_updates import sending_in_words
from huffterm.state.activities.activity import Stepper


class Phase(IntEnum):
    TAKEN = 0  # the symbol is lit in the text
    FOUND = 1  # and in the table and the tree
    JOINED = 2  # its codeword is in the stream
    PADDED = 3  # after the last symbol only


@dataclass(frozen=True, eq=False)
class EncodeSteps(Stepper):
    """The cursor counts the symbols taken, and `phase` says how far the last has got."""

    speed: int = 2
    phase: Phase = Phase.JOINED

    name = "encode"

    @property
    def noun(self) -> str:
        return "symbol" if self.exploration.options.block == 1 else "block"

    @property
    def last(self) -> int:
        return self.exploration.sending.count if self.exploration.sending else 0

    @property
    def packs(self) -> bool:
        return self.exploration.options.radix == 2

    # Moving

    def go(self, to: int) -> Self:
        ended = self.packs and 0 < self.last <= to
        return replace(super().go(to), phase=Phase.PADDED if ended else Phase.JOINED)

    def by(self, steps: int) -> Self:
        at, phase = divmod(3 * self.at + self.phase + steps, 3)
        if not 1 <= at <= self.last:
            return self.go(at)
        return replace(self, at=at, phase=Phase(phase))

    def stride(self, direction: int) -> Self:
        """Move to where a codeword has just joined the stream."""
        short = self.phase < Phase.JOINED if direction > 0 else self.phase > Phase.JOINED
        return self.by(Phase.JOINED - self.phase + (0 if short else 3 * direction))

    @property
    def at_end(self) -> bool:
        later = self.by(1)
        return (later.at, later.phase) == (self.at, self.phase)

    # What the panes show

    def recent(self, count: int) -> list[Sent]:
        """Return the last few symbols taken."""
        sending = self.exploration.sending
        return sending.sent(max(self.at - count, 0), self.at) if sending else []

    @cached_property
    def sent(self) -> Sent | None:
        return next(iter(self.recent(1)), None) if self.phase < Phase.PADDED else None

    @property
    def tree(self) -> Tree | None:
        """Return the tree to show. An adaptive tree is the one that the symbol is sent with."""
        if run := self.exploration.run:
            return run.picture(self.sent.number if self.sent else self.at)
        return self.exploration.tree

    @property
    def path(self) -> str | None:
        found = self.sent and self.sent.digits and self.phase >= Phase.FOUND
        return self.sent.codeword if self.sent and found else None

    @property
    def symbol(self) -> Symbol | None:
        if self.sent and self.phase >= Phase.FOUND and not self.sent.escape:
            return self.sent.symbol
        return None

    @property
    def table(self) -> CodeTable:
        if self.exploration.run and self.tree:
            return CodeTable.of_adaptive(self.tree, self.exploration.run.rules.escapes)
        return super().table

    @property
    def source(self) -> tuple[int, int] | None:
        return self.sent.source if self.sent else None

    @property
    def sentence(self) -> Row:
        sent, digit = self.sent, self.exploration.options.digit
        if self.phase is Phase.PADDED:
            return [Span(padding_in_words(self.recent(1)[0], self.labels))]
        if sent is None:
            return [Span(f"Each {self.noun} of the text is replaced by its codeword, in turn.")]
        symbol, word = self.labels.span(sent.symbol), Span(sent.digits[:64], "path")
        if self.phase is Phase.TAKEN and is_marker(sent.symbol):
            return [Span("The text is done, so take the end marker: "), symbol, Span(".")]
        if self.phase is Phase.TAKEN:
            return [Span(f"Take the next {self.noun}: "), symbol, Span(".")]
        if not sent.digits:
            return [symbol, Span(" has no codeword, so it is left out.")]
        if self.phase is Phase.JOINED:
            length = self.labels.plural(sent.end, digit)
            return [word, Span(f" joins the stream, which now has {length}.")]
        if sent.escape:
            return sending_in_words(sent, self.labels)
        return [Span("The way from the root to "), symbol, Span(" spells "), word, Span(".")]

    @property
    def why_empty(self) -> str:
        if self.exploration.run:
            return "These bits are your own. Edit the text to see it encoded."
        return "Type a message in the Text tab, to see it encoded here."
