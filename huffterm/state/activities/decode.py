"""The Decode view, which steps through a trace a digit at a time.

All its state is one number, `at`, which counts the digits read. A move returns a copy with another
`at`. The properties then ask the trace where the decoder stands, and tell the panes what to light:
the path in the tree, the symbol in the table, and its place in the text.

Real files, adaptive codes and codes that are not prefix-free each have a subclass, in
`decode_file.py`, `decode_adaptive.py` and `decode_ambiguous.py`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Self

from huffterm.coding.bitstream.damage import DamagedStream
from huffterm.coding.bitstream.stream import Stream
from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Progress
from huffterm.coding.symbols import Symbol
from huffterm.coding.trace import Step, Trace
from huffterm.coding.tree import Tree
from huffterm.drawing.spans import Row
from huffterm.drawing.words.narration import damage_sentence, decoded_row, step_sentence
from huffterm.state.activities.activity import Stepper


@dataclass(frozen=True, eq=False)
class DecodeSteps(Stepper):
    damaged: DamagedStream | None = None

    name = "decode"

    @property
    def trace(self) -> Trace | None:
        return self.damaged or self.exploration.stream

    @cached_property
    def step(self) -> Step | None:
        return self.trace.step(self.at) if self.trace else None

    @property
    def noun(self) -> str:
        return "bit" if self.exploration.options.radix == 2 else "digit"

    @property
    def last(self) -> int:
        return len(self.trace) if self.trace else 0

    def go(self, to: int) -> Self:
        return replace(self, at=self.trace.clamp(to) if self.trace else 0)

    def stride(self, direction: int) -> Self:
        if self.trace is None:
            return self
        move = self.trace.end_of_next if direction > 0 else self.trace.start_of_last
        return self.go(move(self.at))

    def flipped(self) -> DecodeSteps:
        """Return a copy with the digit just read flipped; at the start, the first."""
        if self.trace is None:
            raise HufftermError("there is no bitstream here to flip a bit in")
        return self.with_flips(self.trace.flips ^ {max(self.at - 1, 0)})

    def with_flips(self, flips: frozenset[int]) -> DecodeSteps:
        if (sent := self.exploration.stream) is None:
            return self
        flips = frozenset(flip for flip in flips if 0 <= flip < len(sent))
        if flips and (tree := self.exploration.tree_after(flips)) and tree is not sent.tree:
            sent = Stream(tree, sent.digits)
        return replace(self, damaged=DamagedStream(sent, flips) if flips else None).go(self.at)

    # A trace may be usable before all of it is ready.

    @property
    def waiting(self) -> bool:
        """Say whether the cursor is to go somewhere that is not ready."""
        return False

    @property
    def unfinished(self) -> Trace | None:
        """Return the trace, if only its beginning is ready and the rest is wanted."""
        return None

    def finish(self, progress: Progress) -> Trace:
        """Parse the whole of `unfinished`. This is slow, so it is called from a job."""
        raise NotImplementedError

    def finished(self, trace: Trace | None) -> DecodeSteps:
        """Return a copy that holds what `finish` gave, which is None if that failed."""
        return self

    # What the panes light

    @property
    def behind_a_list(self) -> DecodeSteps:
        """Return what the tree and the table show while Compare or Options is in front."""
        return self

    @property
    def tree(self) -> Tree | None:
        return self.step.tree if self.step else self.exploration.tree

    @property
    def path(self) -> str | None:
        return self.step.path if self.step else None

    @property
    def symbol(self) -> Symbol | None:
        return self.step.symbol if self.step else None

    @property
    def source(self) -> tuple[int, int] | None:
        encoding, field = self.exploration.encoding, self.step and self.step.field
        if not (encoding and field and self.trace) or self.exploration.pinned_bits is not None:
            return None
        if self.symbol is None or self.trace.is_wrong(field):
            return None
        return encoding.sent_at(field.start).source

    # In words

    @property
    def part_noun(self) -> str:
        """Return what `[` and `]` jump between, such as "block"; empty if there is nothing."""
        return ""

    @property
    def whose(self) -> str:
        """Return where the bits come from, for the pane's title."""
        return "bits of the text" if self.exploration.pinned_bits is None else "the given bits"

    @property
    def sentence(self) -> Row:
        if self.trace is None:
            return []
        return step_sentence(self.trace, self.at, self.exploration.options.digit, self.labels)

    @property
    def damage(self) -> Row:
        if self.damaged is None:
            return []
        return damage_sentence(self.damaged, self.at, self.exploration.options.digit, self.labels)

    def last_row(self, width: int) -> Row:
        return decoded_row(self.trace, self.at, width, self.labels) if self.trace else []

    @property
    def why_empty(self) -> str:
        exploration = self.exploration
        if exploration.tree is None:
            if exploration.pinned_bits:
                return "These bits need a code: fill in the Weights or the Code tab."
            return "The bits of your text appear here, to be stepped through."
        return "To get a stream, type a message (Text tab) or bits (Bits tab)."
