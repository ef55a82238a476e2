"""The Decode view for a code that is not prefix-free, which follows every reading at once.

The beginning of a long stream is followed on the spot. The rest is left to a job, and only when
the cursor goes there, so typing never pays for it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Self, cast

from huffterm.coding.bitstream.ambiguous import AmbiguousStream
from huffterm.coding.bitstream.forking import Moment, Walker
from huffterm.coding.caching import cached_property
from huffterm.coding.message import Progress
from huffterm.coding.symbols import Symbol
from huffterm.coding.trace import Trace
from huffterm.coding.tree import Tree
from huffterm.drawing.scene import Scene
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.words.ambiguous import ReadingWords
from huffterm.state.activities.decode import DecodeSteps

MOST_TRAILS = 32  # beyond these, a reading's node is lit without the way down to it


@dataclass(frozen=True, eq=False)
class AmbiguousSteps(DecodeSteps):
    changed: AmbiguousStream | None = None  # the exploration's, once flipped or followed further

    @property
    def trace(self) -> AmbiguousStream | None:
        return self.changed or self.exploration.ambiguous

    def with_flips(self, flips: frozenset[int]) -> Self:
        if (sent := self.exploration.ambiguous) is None:
            return self
        flips = frozenset(flip for flip in flips if 0 <= flip < len(sent))
        tree = self.exploration.tree_after(flips) if flips else None
        changed = AmbiguousStream(tree, sent.digits, flips) if tree else None
        return replace(self, changed=changed).go(self.at)

    @property
    def waiting(self) -> bool:
        return bool(self.at and self.trace and self.at > self.trace.last.position)

    @property
    def unfinished(self) -> Trace | None:
        return self.trace if self.waiting else None

    def finish(self, progress: Progress) -> Trace:
        return cast(AmbiguousStream, self.trace).followed(progress)

    def finished(self, trace: Trace | None) -> Self:
        if not isinstance(trace, AmbiguousStream):
            return self.go(0)
        return replace(self, changed=trace).go(self.at)

    # What the panes light

    @cached_property
    def _moment(self) -> Moment | None:
        return self.trace.moment(self.at) if self.trace and not self.waiting else None

    @property
    def _lit(self) -> list[Walker]:
        """Return where the last digit has led the readings that are still alive."""
        arrived = self._moment.arrived if self._moment else []
        return [each for each in arrived if self.at < self.last or each.node.symbol is not None]

    @property
    def tree(self) -> Tree | None:
        return self.trace.tree if self.trace else self.exploration.tree

    @property
    def path(self) -> str | None:
        """Return the digits that are lit, if the readings all stand on one node."""
        if self.trace is None or len(self._lit) > 1:
            return None
        return self.trace.read(self._lit[0].start, self.at) if self._lit else ""

    @property
    def scene(self) -> Scene | None:
        if not (self.trace and len(lit := self._lit) > 1):
            return super().scene
        tree, read = self.trace.tree, self.trace.read
        trails = tuple(tuple(tree.trail(read(each.start, self.at))) for each in lit[:MOST_TRAILS])
        scene = Scene.chosen(tree, None, self.labels)
        marks = scene.marks._replace(
            path=frozenset(node for trail in trails for node in trail),
            current=frozenset(each.node for each in lit),
        )
        return scene._replace(marks=marks, trails=trails)

    @property
    def symbol(self) -> Symbol | None:
        """Return the symbol that the last digit finished, if there is just one."""
        if not (self.trace and self.at):
            return None
        symbols = [s for each in self._lit for s in self.trace.decoder.symbols_at(each.node)]
        return symbols[0] if len(symbols) == 1 else None

    @property
    def source(self) -> tuple[int, int] | None:
        if not (self.trace and self.at) or isinstance(self.trace.digits, str):
            return None
        return self.trace.digits.sent_at(self.at - 1).source

    # In words

    @property
    def sentence(self) -> Row:
        if self.trace and self._moment:
            return ReadingWords(self.trace, self.labels).step(self._moment)
        return [Span("Counting the readings...", "muted")]

    @property
    def damage(self) -> Row:
        if not (self.trace and self.trace.flips):
            return []
        return ReadingWords(self.trace, self.labels).damage(self.at)

    def reading_rows(self, width: int, height: int) -> list[Row]:
        if not (self.trace and self._moment):
            return []
        return ReadingWords(self.trace, self.labels).rows(self._moment, width, height)
