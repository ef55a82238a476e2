"""What the tree pane is to show, whatever is being stepped through."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from huffterm.coding.tree import Node, Tree
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.labels import Labels

Trail = tuple[Node, ...]  # from a root down to some node


class Scene(NamedTuple):
    roots: Sequence[Node]
    captions: Captions
    marks: Marks
    trails: tuple[Trail, ...]  # to each node that has to be in view

    @classmethod
    def of(cls, tree: Tree, path: str | None, labels: Labels) -> Scene:
        """A whole tree, with `path` lit."""
        trail = tuple(tree.trail(path or ""))
        marks = Marks() if path is None else Marks(frozenset(trail), frozenset(trail[-1:]))
        return cls([tree.root], Captions.of(tree, labels), marks, (trail,))
