"""What the tree pane is to show, whatever is being stepped through."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from huffterm.coding.change import Change
from huffterm.coding.tree import Node, Tree
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row

Trail = tuple[Node, ...]  # from a root down to some node


class Tallies(Captions):
    """These captions suit a real file, whose symbols have numbers in their names: 0/1 ×3,746."""

    def text(self, node: Node) -> str:
        if node.symbol is None or not self.weighted:
            return super().text(node)
        return f"{self.name(node)} {'x' if self.labels.ascii else '×'}{self.weight(node)}"


class Scene(NamedTuple):
    tree: Tree  # what `roots` are, or will be when they are finished
    roots: Sequence[Node]
    captions: Captions
    marks: Marks
    trails: tuple[Trail, ...]  # to each node that has to be in view, the current one first
    at_rest: bool = False  # nothing has been read or chosen yet
    newest: Sequence[Node] = ()  # in a forest, the root just made
    edited: frozenset[Node] = frozenset()  # the leaf that was typed
    path_role: str = "path"  # what the heavy lines look like

    @property
    def can_spare_weights(self) -> bool:
        """Say whether weights may be left out. A queue and an adaptive tree need theirs."""
        return len(self.roots) == 1 and not self.captions.numbers

    @property
    def in_full(self) -> frozenset[Node]:
        """Return the nodes that keep their captions even when the weights are left out."""
        return self.captions.starred | self.edited

    def finished(self, row: Row) -> Row:
        """Return a row of a layout as it is to be shown."""
        row = self.captions.with_faint_numbers(row)
        if self.path_role == "path":
            return row
        return [span._replace(role=self.path_role) if span.role == "path" else span for span in row]

    @classmethod
    def after_edit(cls, tree: Tree, change: Change, labels: Labels) -> Scene:
        """Return the tree with the edited symbol lit, and the changed lengths marked."""
        path = None if change.subject is None else tree.codewords[change.subject]
        scene = cls.chosen(tree, path, labels)
        marks = scene.marks._replace(lengths=change.lengths)
        return scene._replace(marks=marks, edited=marks.current)

    @classmethod
    def chosen(cls, tree: Tree, path: str | None, labels: Labels) -> Scene:
        """Return a whole tree, with `path` lit."""
        trail = tuple(tree.trail(path or ""))
        marks = Marks() if path is None else Marks(frozenset(trail), frozenset(trail[-1:]))
        return cls(tree, [tree.root], Captions.of(tree, labels), marks, (trail,))

    @classmethod
    def walked(cls, tree: Tree, path: str | None, labels: Labels) -> Scene:
        """Return a whole tree, lighting `path` and the branches that the next digit may take."""
        scene = cls.chosen(tree, path, labels)
        trail = scene.trails[0]
        ahead = [(*trail, child) for child in trail[-1].children]
        return scene._replace(trails=(trail, *ahead), at_rest=not path)
