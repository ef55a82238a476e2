"""What the user has pointed at, and what the screen says after a move."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node
from huffterm.drawing.spans import Row


class Choice(NamedTuple):
    """The user has picked this node or symbol, so it is lit in place of the stepper's."""

    symbol: Symbol | None
    path: str | None
    waiting: Node | None = None  # in a forest, the tree that holds it

    @property
    def spot(self) -> object:
        """Return what a move would take hold of, so that two choices can be compared."""
        return self.waiting or self.path


class Told(NamedTuple):
    """These sentences explain a move, and stand until the next step, edit or choice."""

    rows: tuple[Row, ...]
    paths: tuple[str, ...] = ()  # to the nodes that are lit meanwhile
