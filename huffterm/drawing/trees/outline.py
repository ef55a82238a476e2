"""A folded tree in little width. One child shares its parent's row, and the others hang below.

(943)─0─(412)─0─␣:190
│       └1─▲(222){e t +3}
└1─▲(531){s o n r +7}
"""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.tree import Node
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.glyphs import BOX, HEAVY, LIGHT, NONE
from huffterm.drawing.spans import Row, Span, cells, placed
from huffterm.drawing.targets import EdgeTo
from huffterm.drawing.trees.fold import STUB_SIGN, Fold, leaf_or_stub_row

EDGE = 3  # cells, as in ─0─


class NodePosition(NamedTuple):
    x: int  # where the caption starts
    y: int
    stem: int  # the column of the line from which its children hang


def edge(digit: int, child: Node, marks: Marks) -> Row:
    """Return the part of an edge that follows its corner, or its first dash."""
    if child in marks.path:
        return [Span(f"{digit}━", "path", EdgeTo(child))]
    return [Span(str(digit), "digit", EdgeTo(child)), Span("─", "edge", EdgeTo(child))]


def dash(child: Node, marks: Marks) -> Span:
    return (
        Span("━", "path", EdgeTo(child))
        if child in marks.path
        else Span("─", "edge", EdgeTo(child))
    )


class Outline:
    """This is the layout pictured above, for `room` cells of width and `symbols` symbols.

    A stem is the vertical line from which a node's children hang. A hanging child's stem is
    `indent` cells to the right of its parent's; an indent of 3 puts it under the child's caption.
    """

    def __init__(
        self, fold: Fold, captions: Captions, room: int, indent: int, symbols: int
    ) -> None:
        self.fold, self._captions, self._room = fold, captions, room
        nodes = fold.nodes()
        own = {node: cells(captions.text(node)) for node in nodes}
        count = len(f"{STUB_SIGN}{{+{symbols:,}}}")  # what a stub needs at the least

        # How far each subtree reaches past its stem, if only leaves and stubs share a row.
        reach: dict[Node, int] = {}
        least: dict[Node, int] = {}  # the same from its caption, where that starts the stem
        for node in reversed(nodes):
            children = fold.children(node)
            if not children:
                least[node] = own[node] + count if node.children else own[node]
                reach[node] = 0
                continue
            reach[node] = max(
                [EDGE + self._row_width(c, own, least) for c in children]
                + [indent + reach[c] for c in children]
            )
            least[node] = max(self._row_width(node, own, least), reach[node])

        self._places: dict[Node, NodePosition] = {}
        self._beside: dict[Node, Node] = {}  # the child that shares a node's row
        self.width, self.height = room, 0
        stack = [(root, 0, 0) for root in reversed(fold.roots)]
        while stack:
            node, x, stem = stack.pop()
            self._places[node] = NodePosition(x, self.height, stem)
            children, after = fold.children(node), x + own[node] + EDGE
            self.width = max(self.width, x + (own[node] if children else least[node]))
            beside = next((child for child in children if after + least[child] <= room), None)
            hanging = [child for child in children if child is not beside]
            stack += [(child, stem + EDGE, stem + indent) for child in reversed(hanging)]
            if beside:
                self._beside[node] = beside
                stack.append((beside, after, after))
            else:
                self.height += 1

    @cached_property
    def _hanging(self) -> dict[Node, dict[int, Node]]:
        """Map each node with a stem to the children that hang from it, by their rows."""
        return {
            node: {self._places[c].y: c for c in children if c is not self._beside.get(node)}
            for node in self._places
            if (children := self.fold.children(node))
        }

    @cached_property
    def _on_rows(self) -> list[list[Node]]:
        """Map each row to the nodes whose captions are on it, or whose stems cross it."""
        rows: list[list[Node]] = [[] for _ in range(self.height)]
        for node, place in self._places.items():
            for y in range(place.y, max(self._hanging.get(node, ()), default=place.y) + 1):
                rows[y].append(node)
        return rows

    def _row_width(self, node: Node, own: dict[Node, int], least: dict[Node, int]) -> int:
        """Return the width of the caption, plus the narrowest leaf or stub that could follow."""
        children = self.fold.children(node)
        if not children:
            return least[node]
        tips = [EDGE + least[child] for child in children if not self.fold.children(child)]
        return own[node] + min(tips, default=0)

    def row(self, y: int, marks: Marks) -> Row:
        pieces: list[tuple[int, Span]] = []
        for node in self._on_rows[y]:
            if (place := self._places[node]).y == y:
                x = place.x
                for span in self._caption(node, marks):
                    pieces.append((x, span))
                    x += cells(span.text)
            else:
                pieces += self._stem(node, y, marks)
        return placed(sorted(pieces, key=lambda piece: piece[0]))

    def _caption(self, node: Node, marks: Marks) -> Row:
        if not self.fold.children(node):
            return leaf_or_stub_row(node, self._captions, marks, self._room - self._places[node].x)
        row = [self._captions.span(node, self._captions.text(node), marks)]
        if child := self._beside.get(node):
            row += [dash(child, marks), *edge(node.children.index(child), child, marks)]
        return row

    def _stem(self, node: Node, y: int, marks: Marks) -> list[tuple[int, Span]]:
        """Return where row `y` crosses the line from which the children of `node` hang."""
        rows = self._hanging[node]
        lit = next((row for row, child in rows.items() if child in marks.path), -1)
        up = HEAVY if y <= lit else LIGHT
        down = HEAVY if y < lit else LIGHT
        right = HEAVY if y == lit else LIGHT
        arms = (up, down if y < max(rows) else NONE, NONE, right if y in rows else NONE)
        spans = [Span(BOX[arms], "path" if y <= lit else "edge")]
        if y in rows:
            spans += edge(node.children.index(rows[y]), rows[y], marks)
        return list(enumerate(spans, self._places[node].stem))
