"""What the bottom pane can be busy with. Each kind is a small value with its own cursor."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from huffterm.coding.exploration import Exploration
from huffterm.coding.huffman import Build
from huffterm.coding.message import Progress
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree
from huffterm.drawing.labels import Labels
from huffterm.drawing.scene import Scene
from huffterm.drawing.table import CodeTable

SPEEDS = (1, 2, 4, 8, 15, 30, 60)  # steps a second


@dataclass(frozen=True, eq=False)
class Activity(ABC):
    exploration: Exploration
    labels: Labels
    at: int = 0  # the cursor

    name: ClassVar[str]  # its pane and the command that opens it have this name too

    @property
    @abstractmethod
    def last(self) -> int:
        """Return the furthest that the cursor can go."""

    @classmethod
    def start(cls, exploration: Exploration, labels: Labels) -> Self:
        """Return a new activity, with its cursor where a first visit should find it."""
        return cls(exploration, labels)

    @abstractmethod
    def restart(self, exploration: Exploration, labels: Labels) -> Self:
        """Return the activity for a new exploration. This is called when the inputs change."""

    def opened(self, decoding: Stepper) -> Self:
        """Return the activity to show when its tab is opened."""
        return self

    @property
    def slow_work(self) -> Callable[[Progress], Self] | None:
        """Return any work that must be done in the background before this can be shown."""
        return None


class ListActivity(Activity):
    """The cursor of a list is on a row, and goes round from the last to the first."""

    def restart(self, exploration: Exploration, labels: Labels) -> Self:
        return type(self)(exploration, labels, self.at)

    def opened(self, decoding: Stepper) -> Self:
        return replace(self, at=0)

    def moved(self, rows: int) -> Self:
        return replace(self, at=(self.at + rows) % (self.last + 1))


@dataclass(frozen=True, eq=False)
class Stepper(Activity):
    """A stepper's cursor counts steps, and the other panes ask it what to light at that step.

    A subclass must give `last` and `noun`. The moves and the lights have defaults.
    """

    speed: int = 4

    table_pane: ClassVar[str] = "table"  # the one under the editor

    @property
    @abstractmethod
    def noun(self) -> str:
        """Return what a step is called."""

    @property
    def at_a_tie(self) -> bool:
        return False

    def restart(self, exploration: Exploration, labels: Labels) -> Self:
        return replace(self.start(exploration, labels), speed=self.speed)

    def go(self, to: int) -> Self:
        """Return a copy with the cursor at `to`, or as near to it as it can be."""
        return replace(self, at=max(0, min(to, self.last)))

    def by(self, steps: int) -> Self:
        """Move as Right (1) or Left (-1) does."""
        return self.go(self.at + steps)

    def entered(self) -> Self:
        """Return a copy as it should be when the focus comes to it from the editor."""
        return self

    def stride(self, direction: int) -> Self:
        """Move as Down (1) or Up (-1) does: by a whole symbol, where a step is less than that."""
        return self.go(self.at + direction)

    def leap(self, direction: int) -> Self:
        """Move as Page Down (1) or Page Up (-1) does."""
        return self.go(self.at + 100 * direction)

    @property
    def at_end(self) -> bool:
        return self.by(1).at == self.at

    def faster(self, notches: int) -> Self:
        notch = max(0, min(SPEEDS.index(self.speed) + notches, len(SPEEDS) - 1))
        return replace(self, speed=SPEEDS[notch])

    @property
    def counter(self) -> str:
        return f"{self.noun} {self.at}/{self.last}"

    @property
    def counter_width(self) -> int:
        """Return the most room that the counter takes at any step."""
        return len(f"{self.noun} {self.last}/{self.last}")

    @property
    def tree(self) -> Tree | None:
        """Return the whole tree that is in view; None if there is none, or only parts of one."""
        return self.exploration.tree

    @property
    def build(self) -> Build | None:
        """Return the merges that are being stepped through, if the steps are merges."""
        return None

    @property
    def waiting_trees(self) -> Sequence[Node]:
        """Return the trees that have yet to be merged, if there are several, as they are shown."""
        return ()

    @property
    def why_no_tree(self) -> str:
        """Return a sentence for the empty tree pane, unless it is only that nothing is typed."""
        return ""

    @property
    def path(self) -> str | None:
        """Return the digits that are lit in `tree`."""
        return None

    @property
    def scene(self) -> Scene | None:
        return Scene.walked(self.tree, self.path, self.labels) if self.tree else None

    @property
    def table(self) -> CodeTable:
        return CodeTable.beside_ours(self.exploration)

    @property
    def known_digits(self) -> Callable[[Symbol], str] | None:
        """Return what the table shows in place of each codeword, until those are settled."""
        return None

    @property
    def symbol(self) -> Symbol | None:
        """Return the symbol that is lit in the table."""
        return None

    @property
    def source(self) -> tuple[int, int] | None:
        """Return the bytes that are lit in the message."""
        return None
