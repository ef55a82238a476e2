"""The exploration and a cursor in it: all that the panes draw from. A step rebuilds nothing."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from huffterm.coding.compare import Comparison
from huffterm.coding.damage import DamagedStream
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.options import Options
from huffterm.coding.stream import Stream
from huffterm.coding.symbols import Symbol
from huffterm.coding.trace import Step
from huffterm.coding.tree import Node, paths
from huffterm.drawing.building import Construction, Frame, construction
from huffterm.drawing.labels import Labels
from huffterm.drawing.table import SORTS, CodeTable, Sort

SPEEDS = (1, 2, 4, 8, 15, 30, 60)  # steps a second


@dataclass(frozen=True, eq=False)
class View:
    exploration: Exploration = field(default_factory=Exploration)
    options: Options = field(default_factory=Options)  # as asked for, even if they cannot be met
    stale: bool = False  # the input has a fault, so the exploration is the last good one
    loading: str = ""
    ascii: bool = False
    mode: str = "stream"  # what the bottom pane is: stream, build, compare or options

    position: int = 0  # digits read
    damaged: DamagedStream | None = None
    construction: Construction | None = None
    merge: int = 0
    comparison: Comparison | None = None
    row: int = 0  # of the comparison or the options
    chosen: Symbol | None = None
    chosen_path: str | None = None

    playing: bool = False
    speed: int = 4
    sort: Sort = "count"
    top_down: bool | None = None

    def but(self, **changes: Any) -> View:
        return replace(self, **changes)

    def of(self, exploration: Exploration) -> View:
        """The same settings on another exploration, with the cursor back at the start."""
        fresh = self.but(exploration=exploration, stale=False, loading="", playing=False)
        fresh = fresh.but(position=0, merge=0, damaged=None, comparison=None)
        return fresh.unchosen().in_mode(self.mode).but(row=self.row)

    def in_mode(self, mode: str) -> View:
        steps = construction(self.exploration, self.labels) if mode == "build" else None
        return self.but(mode=mode, construction=steps, playing=False, row=0)

    # What is where

    @property
    def labels(self) -> Labels:
        return Labels(self.ascii)

    @property
    def stream(self) -> Stream | None:
        return self.damaged or self.exploration.stream

    @cached_property
    def step(self) -> Step | None:
        return self.stream.step(self.position) if self.stream else None

    @cached_property
    def frame(self) -> Frame | None:
        return None if self.construction is None else self.construction.frame(self.merge)

    @property
    def unfinished(self) -> bool:
        """Whether the tree pane shows a stage of the build, and not the tree itself."""
        return self.construction is not None and self.merge < len(self.construction)

    @property
    def counter(self) -> tuple[str, int, int]:
        if self.mode == "build":
            steps = self.construction
            return ("merge", 0, 0) if steps is None else (steps.verb, self.merge, len(steps))
        digit = "bit" if self.exploration.options.radix == 2 else "digit"
        return digit, self.position, len(self.stream or "")

    @property
    def lit_path(self) -> str | None:
        if self.chosen is not None or self.chosen_path is not None:
            return self.chosen_path
        return self.step.path if self.step and self.mode != "build" else None

    @property
    def lit_symbol(self) -> Symbol | None:
        if self.chosen is not None or self.chosen_path is not None:
            return self.chosen
        return self.step.node.symbol if self.step and self.mode != "build" else None

    @property
    def lit_bytes(self) -> tuple[int, int] | None:
        """Where the symbol just decoded stands in the message."""
        encoding, step = self.exploration.encoding, self.step
        if not (encoding and step and step.field) or self.exploration.pinned_bits is not None:
            return None
        if self.mode == "build" or self.stale or step.node.symbol is None:
            return None
        if self.damaged and self.damaged.is_wrong(step.field):
            return None
        return encoding.source_of(step.field.start)

    # Stepping

    def go(self, to: int) -> View:
        if self.mode == "build":
            return self.unchosen().but(merge=max(0, min(to, self.counter[2])))
        return self.unchosen().but(position=self.stream.clamp(to) if self.stream else 0)

    def by(self, steps: int) -> View:
        return self.go(self.counter[1] + steps)

    def by_symbol(self, steps: int) -> View:
        if self.mode == "build" or not self.stream:
            return self.by(steps)
        move = self.stream.end_of_next if steps > 0 else self.stream.start_of_last
        return self.go(move(self.position))

    def to_end(self) -> View:
        return self.go(self.counter[2])

    @property
    def at_end(self) -> bool:
        return self.by(1).counter == self.counter

    def toggle_play(self) -> View:
        if self.playing:
            return self.but(playing=False)
        start = self.go(0) if self.at_end else self
        return start.but(playing=not start.at_end)

    def tick(self) -> View:
        moved = self.by(1)
        return moved.but(playing=not moved.at_end)

    def faster(self, steps: int) -> View:
        return self.but(
            speed=SPEEDS[max(0, min(SPEEDS.index(self.speed) + steps, len(SPEEDS) - 1))]
        )

    def flip(self) -> View:
        """Flip the digit just read; at the start, the first."""
        if (sent := self.exploration.stream) is None or self.mode == "build":
            raise HufftermError("there is no bitstream here to flip a bit in")
        flips = self.damaged.flips if self.damaged else frozenset()
        flips ^= {max(self.position - 1, 0)}
        return self.but(damaged=DamagedStream(sent, flips) if flips else None).go(self.position)

    # Choosing

    def unchosen(self) -> View:
        return self.but(chosen=None, chosen_path=None)

    def choose(self, symbol: Symbol) -> View:
        return self.but(chosen=symbol, chosen_path=self.exploration.code.get(symbol), playing=False)

    def choose_node(self, node: Node) -> View:
        if (tree := self.exploration.tree) is None or self.unfinished:
            return self if node.symbol is None else self.choose(node.symbol)
        path = next((path for path, each in paths(tree.root) if each is node), None)
        return self.but(chosen=node.symbol, chosen_path=path, playing=False)

    def choose_row(self, steps: int) -> View:
        if not (symbols := CodeTable.of(self.exploration).symbols(self.sort)):
            return self
        at = -1 if self.lit_symbol is None else symbols.index(self.lit_symbol)
        return self.choose(symbols[max(0, min(at + steps, len(symbols) - 1))])

    def choose_next_node(self, steps: int) -> View:
        if (tree := self.exploration.tree) is None or self.unfinished:
            return self.by(steps)
        order = dict(paths(tree.root))
        at = -1 if self.chosen_path is None else list(order).index(self.chosen_path)
        return self.choose_node(list(order.values())[(at + steps) % len(order)])

    def next_sort(self) -> View:
        return self.but(sort=SORTS[(SORTS.index(self.sort) + 1) % len(SORTS)])
