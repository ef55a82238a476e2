"""What the tree pane is to show, whatever is being stepped through."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from huffterm.coding.change import Change
from huffterm.coding.tree import Node, Tree
from huffterm.drawing.captions import HELD, Captions, Marks
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, width_of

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

    def finished(self, row: Row, width: int) -> Row:
        """Return a row of a layout as it is to be shown in `width` cells."""
        row = self.captions.with_faint_numbers(row)
        if self.marks.held:
            row = _with_brackets(row, width)
        if self.path_role == "path":
            return row
        return [span._replace(role=self.path_role) if span.role == "path" else span for span in row]

    def pointing_at(self, root: Node) -> Scene:
        """Return a forest with one tree chosen, in place of those that the algorithm takes next."""
        marks = self.marks._replace(current=frozenset([root]))
        return self._replace(marks=marks, trails=((root,), *((each,) for each in self.newest)))

    def holding(self, trails: Sequence[Sequence[Node]]) -> Scene:
        """Return the scene with the nodes at the ends of these trails marked, and kept in view."""
        marks = self.marks._replace(held=frozenset(trail[-1] for trail in trails))
        return self._replace(marks=marks, trails=(*self.trails, *map(tuple, trails)))

    @classmethod
    def after_move(
        cls, tree: Tree, paths: Sequence[str], change: Change | None, labels: Labels
    ) -> Scene:
        """Return the tree with the moved nodes lit, and the changed lengths marked."""
        trails = tuple(tuple(tree.trail(path)) for path in paths)
        moved = frozenset(trail[-1] for trail in trails)
        marks = Marks(current=moved, lengths=change.lengths if change else {})
        captions = Captions.of(tree, labels)
        return cls(tree, [tree.root], captions, marks, trails or ((tree.root,),), edited=moved)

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


def _with_brackets(row: Row, width: int) -> Row:
    """Put brackets round each held node, over the spaces or lines beside it."""
    row = [Span(""), *(span for span in row if span.text), Span("  ")]
    for at in reversed(range(1, len(row) - 1)):
        before, held, after = row[at - 1 : at + 2]
        if held.role != HELD:
            continue
        left = 1  # how many of the two cells come from that side; at an edge, it is both or none
        if width_of(row[: at + 1]) >= width:
            left = 2
        elif at == 1:
            left = 0
        kept = len(before.text) - left
        covered = before.text[kept:] + after.text[: 2 - left]
        beside_a_node = isinstance(before.target, Node) or isinstance(after.target, Node)
        if len(covered) == 2 and not (beside_a_node or any(map(str.isdigit, covered))):
            row[at - 1 : at + 2] = (
                before._replace(text=before.text[:kept]),
                held._replace(text=f"[{held.text}]"),
                after._replace(text=after.text[2 - left :]),
            )
    return row
