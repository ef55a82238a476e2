"""A tree, or a forest, with its root on the left and a row for each leaf."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from huffterm.coding.caching import cached_property
from huffterm.coding.tree import Node, preorder
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.glyphs import BOX, HEAVY, LIGHT, NONE
from huffterm.drawing.spans import Row, Span, cells, placed
from huffterm.drawing.targets import BranchesOf, EdgeTo


class Sideways:
    """This layout works out only its rows ahead. Columns are found on the way down to each row."""

    def __init__(self, roots: Sequence[Node], captions: Captions, tight: bool = False) -> None:
        self._roots, self._captions = roots, captions
        self._text = captions.text
        self._edge = "{0}{1}" if tight else "{1}{0}{1}"
        self._stride = 1 + len(self._edge.format(0, "─"))
        nodes = list(preorder(*roots))
        self._rows = {leaf: y for y, leaf in enumerate([n for n in nodes if not n.children])}
        self._last = dict(self._rows)  # the last row of each subtree
        self.height = len(self._rows)
        for node in reversed(nodes):
            if children := node.children:
                self._rows[node] = (self._rows[children[0]] + self._rows[children[-1]]) // 2
                self._last[node] = self._last[children[-1]]

    @cached_property
    def width(self) -> int:
        widest = 0
        stack = [(root, 0) for root in self._roots]
        while stack:
            node, x = stack.pop()
            x += cells(self._text(node))
            widest = max(widest, x)
            stack += [(child, x + self._stride) for child in node.children]
        return widest

    def locate(self, trail: Sequence[Node]) -> tuple[int, int, int]:
        """Return the column, row and width of the last node of `trail`, which starts at a root."""
        x = sum(cells(self._text(node)) + self._stride for node in trail[:-1])
        return x, self._rows[trail[-1]], cells(self._text(trail[-1]))

    def row(self, y: int, marks: Marks, start: int = 0, stop: int | None = None) -> Row:
        """Draw row `y`, of which only the columns from `start` to `stop` need be complete."""
        return placed(self._pieces(y, marks, start, stop))

    def _holding(self, y: int, nodes: Sequence[Node]) -> int:
        """Return the index of the node in `nodes` whose subtree covers row `y`."""
        return bisect_left(nodes, y, key=self._last.__getitem__)

    def _pieces(
        self, y: int, marks: Marks, start: int, stop: int | None
    ) -> Iterator[tuple[int, Span]]:
        node, x = self._roots[self._holding(y, self._roots)], 0
        while stop is None or x < stop:
            text = self._text(node)
            if self._rows[node] == y:
                yield x, self._captions.span(node, text, marks)
            if not node.children:
                return
            x += cells(text)
            digit = self._holding(y, node.children)
            if x + self._stride > start:
                yield from self._branch(node, digit, x, y, marks)
            node, x = node.children[digit], x + self._stride

    def _branch(
        self, node: Node, digit: int, x: int, y: int, marks: Marks
    ) -> Iterator[tuple[int, Span]]:
        """Yield where row `y` crosses the line that joins the children of `node`."""
        rows, child = self._rows, node.children[digit]
        top, bottom = rows[node.children[0]], rows[node.children[-1]]
        if not top <= y <= bottom:
            return
        lit = next((rows[each] for each in node.children if each in marks.path), None)
        low, high = (0, 0) if lit is None else sorted((rows[node], lit))
        arms = (
            NONE if y == top else HEAVY if low < y <= high else LIGHT,
            NONE if y == bottom else HEAVY if low <= y < high else LIGHT,
            NONE if y != rows[node] else LIGHT if lit is None else HEAVY,
            NONE if y != rows[child] else HEAVY if y == lit else LIGHT,
        )
        yield x, Span(BOX[arms], "path" if HEAVY in arms else "edge", BranchesOf(node))
        if arms[3]:
            edge = self._edge.format(digit, "━" if arms[3] == HEAVY else "─")
            edge = edge if child.children else edge[:-1] + " "
            yield x + 1, Span(edge, "path" if arms[3] == HEAVY else "digit", EdgeTo(child))
