"""What a click on a span can mean, beside a `Node`, which stands for itself."""

from typing import NamedTuple

from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node


class Button(NamedTuple):
    """A click here runs a command."""

    command: str


class SymbolRow(NamedTuple):
    """A click here chooses a symbol in a table."""

    symbol: Symbol


class ListRow(NamedTuple):
    """A click here takes up a row of the list that is in front, such as Compare."""

    number: int


class EdgeTo(NamedTuple):
    """A click on the line that leads to a node counts as one on the node."""

    child: Node


class BranchesOf(NamedTuple):
    """A click on the lines that fork from a node means nothing, but they travel with that node."""

    parent: Node
