"""An update changes the tree after a symbol. FGK's and Vitter's are in `coding/methods/`.

Each update yields its moves as it makes them, so that they can be watched one at a time.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator
from typing import Literal

from huffterm.coding.adaptive.tree import GrowingTree
from huffterm.coding.symbols import Symbol

MoveKind = Literal["grow", "swap", "stay", "swap leaf", "put aside", "slide", "add"]
Move = tuple[MoveKind, int, int]  # with the place where the node now is, and that of the other one
Update = Callable[[GrowingTree, Symbol], Iterator[Move]]


def leaf_for(tree: GrowingTree, symbol: Symbol) -> Generator[Move, None, int]:
    """Return the place of the symbol's leaf, which grows from NYT if the symbol is new."""
    if symbol not in tree.leaves:
        place = tree.grow(symbol)
        yield "grow", place, tree.parents[place]
    return tree.leaves[symbol]
