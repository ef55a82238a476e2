"""Stepping through an adaptive code: by bits, and through the update after each symbol."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Self

from huffterm.coding.adaptive.run import FlippedRun, Run
from huffterm.coding.adaptive.updates import Move
from huffterm.coding.bitstream.encoding import Sent
from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.trace import Step
from huffterm.coding.tree import path_to
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.scene import Scene
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.table import CodeTable
from huffterm.drawing.words.adaptive_updates import (
    arrival_in_words,
    move_in_words,
    moved_nodes,
    reading_in_words,
)
from huffterm.drawing.words.narration import sentence
from huffterm.state.activities.decode import DecodeSteps

LONGEST_FLIPPED = 200_000  # bits; a flip changes every tree after it


@dataclass(frozen=True, eq=False)
class AdaptiveSteps(DecodeSteps):
    """Here a step may be a move of an update. After each symbol, `made` counts the moves shown."""

    made: int | None = None  # None for all of them at once
    typed: bool = True  # nothing has been stepped yet, so the tree is the final one
    changed: Run | None = None  # with bits flipped

    @property
    def trace(self) -> Run | None:
        return None if self.exploration.trace is None else self.changed or self.exploration.run

    # Moving

    def go(self, to: int) -> Self:
        return replace(super().go(to), made=None, typed=False)

    def by(self, steps: int) -> Self:
        """Move that many steps.

        A codeword's last bit is seen to reach its leaf, before the tree changes.
        """
        moved = self.go(self.at + steps)
        reached = moved.at != self.at and moved.arrived and not moved.arrived.escape
        return replace(moved, made=0) if reached else moved

    def entered(self) -> Self:
        return self.go(0) if self.typed else self

    def through_update(self, direction: int) -> Self:
        """Make a move on or back; from either end of an update, into the neighbouring one."""
        if self.arrived:
            count = len(self.moves)
            made = (0 if direction > 0 else count + 1) if self.made is None else self.made
            if 0 <= made + direction <= count:
                return replace(self, made=made + direction)
        moved = self.stride(direction)
        if moved.at == self.at:
            return self
        if not moved.arrived:
            return moved
        return replace(moved, made=0 if direction > 0 else len(moved.moves))

    def with_flips(self, flips: frozenset[int]) -> Self:
        if (run := self.exploration.run) is None or not (flips or self.changed):
            return self
        if len(run) > LONGEST_FLIPPED:
            raise HufftermError(
                f"an adaptive stream can be flipped only up to {LONGEST_FLIPPED:,} bits"
            )
        flips = frozenset(flip for flip in flips if 0 <= flip < len(run))
        return replace(self, changed=FlippedRun.of(run, flips) if flips else None).go(self.at)

    # Where it stands

    @cached_property
    def sent(self) -> Sent | None:
        """Return the symbol that the last bit belongs to."""
        return self.trace.sent_at(self.at - 1) if self.trace and self.at else None

    @property
    def arrived(self) -> Sent | None:
        """Return the symbol that the last bit completed, if it completed one."""
        return self.sent if self.sent and self.sent.symbol and self.sent.end == self.at else None

    @cached_property
    def moves(self) -> list[Move]:
        return self.trace.moves(self.arrived) if self.trace and self.arrived else []

    @cached_property
    def step(self) -> Step | None:
        if (run := self.trace) is None:
            return None
        if self.typed:
            return Step(run.picture(run.count), "", None)
        if (sent := self.arrived) is None or self.made == 0:
            return run.step(self.at)
        field = run.field_at(self.at - 1)
        if self.made is None:
            tree = run.picture(sent.number + 1)
            return Step(tree, tree.codewords[sent.symbol], field)
        tree = run.picture(sent.number, self.made)
        moved, _ = moved_nodes(self.moves[self.made - 1], tree)
        return Step(tree, path_to(moved, tree), field)

    # What the panes show

    @cached_property
    def behind_a_list(self) -> DecodeSteps:
        """Return what to show behind a list.

        A lone NYT would say nothing of what is being chosen.
        """
        return self if self.at else replace(self, typed=True)

    @property
    def scene(self) -> Scene | None:
        if not (self.made and self.tree):
            return super().scene
        tree = self.tree
        nodes = moved_nodes(self.moves[self.made - 1], tree)
        trails = tuple(tuple(tree.trail(path_to(node, tree))) for node in nodes)
        marks = Marks(frozenset(trails[0]), frozenset(nodes))
        return Scene(tree, [tree.root], Captions.of(tree, self.labels), marks, trails)

    @cached_property
    def table(self) -> CodeTable:
        if not (self.trace and self.tree):
            return CodeTable.of(self.exploration)
        return CodeTable.of_adaptive(self.tree, self.trace.rules.escapes)

    @property
    def source(self) -> tuple[int, int] | None:
        sent, run = self.sent, self.exploration.sending
        if sent and run and sent in run.sent(sent.number, sent.number + 1):
            return sent.source
        return None

    @property
    def sentence(self) -> Row:
        run, sent, labels = self.trace, self.sent, self.labels
        if run is None or self.tree is None:
            return []
        if self.typed:
            return [Span("This is the tree after the last symbol. Step to see it grow from NYT.")]
        if sent is None:
            return [Span('The tree starts as one leaf: NYT, "not yet transmitted".')]
        if self.made:
            move = move_in_words(self.moves[self.made - 1], self.tree, labels)
            return [Span(f"Update {self.made}/{len(self.moves)}: ", "muted"), Span(move)]
        if self.arrived:
            return arrival_in_words(
                sent, self.tree, self.moves if self.made is None else None, labels
            )
        if fault := self.at == sent.end and run.field_at(self.at - 1).fault:
            return [Span(sentence(fault), "warn")]
        return reading_in_words(sent, self.at - sent.start, self.tree, labels)

    @property
    def damage(self) -> Row:
        if self.changed is None:
            return []
        return [
            Span(f"Bit {min(self.changed.flips) + 1} flipped: ", "error"),
            Span("the receiver's tree now grows unlike the sender's."),
        ]

    @property
    def why_no_tree(self) -> str:
        why = self.exploration.set_aside
        return f"The text cannot be sent, since {why}." if why else ""

    @property
    def why_empty(self) -> str:
        return "The bits of your text appear here, to be stepped through."
