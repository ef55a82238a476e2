"""A tree, or a forest, with its root at the top, as in a textbook."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from huffterm.coding.tree import Node
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.glyphs import BOX, HEAVY, LIGHT, NONE
from huffterm.drawing.spans import Row, Span, cells, placed
from huffterm.drawing.tidy import tidy

SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
Pieces = Iterator[tuple[int, Span]]


class TopDown:
    """`gap` parts neighbours. If `stacked`, a leaf's weight goes beneath it, to save width."""

    def __init__(
        self, roots: Sequence[Node], captions: Captions, gap: int = 3, stacked: bool = False
    ) -> None:
        self._captions = captions
        self._stacked = stacked and captions.weighted and not captions.labels.ascii
        # A binary node sits in the line that joins its children. Others need that line's middle.
        self._pitch = 3 if any(len(root.children) > 2 for root in roots) else 2
        self._columns, self._levels, self.width = tidy(
            roots,
            lambda node: max(map(cells, self._lines(node))),
            lambda node: cells(captions.text(node)) + min(gap, 3) if self._pitch == 2 else 0,
            gap,
        )
        self.height = (len(self._levels) - 1) * self._pitch + (2 if self._stacked else 1)

    def locate(self, trail: Sequence[Node]) -> tuple[int, int, int]:
        """The column, row and width of the last node of `trail`, which starts at a root."""
        size = cells(self._lines(trail[-1])[0])
        return self._columns[trail[-1]] - (size - 1) // 2, (len(trail) - 1) * self._pitch, size

    def row(self, y: int, marks: Marks, start: int = 0, stop: int | None = None) -> Row:
        """Row `y`, of which only the columns from `start` to `stop` need be complete."""
        depth, line = divmod(y, self._pitch)
        level, column = self._levels[depth], self._columns.__getitem__
        first = max(bisect_left(level, start, key=column) - 1, 0)
        last = bisect_right(level, self.width if stop is None else stop, key=column) + 1
        return placed(
            piece for node in level[first:last] for piece in self._draw(node, line, marks)
        )

    def _lines(self, node: Node) -> list[str]:
        if self._stacked and not node.children:
            weight = self._captions.weight(node)  # set low, lest it be taken for a 0 or a 1
            low = weight.translate(SUBSCRIPTS) if weight.isdigit() and len(weight) < 4 else weight
            return [self._captions.name(node), low]
        return [self._captions.text(node)]

    def _draw(self, node: Node, line: int, marks: Marks) -> Pieces:
        lines = self._lines(node)
        if line < len(lines):
            x = self._columns[node] - (cells(lines[line]) - 1) // 2
            caption = self._captions.span(node, lines[line], marks)
            if node.children and self._pitch == 2:
                yield from self._between_arms(node, x, caption, marks)
            elif caption.text:
                yield x, caption
        elif line == self._pitch - 1:
            for digit, child in enumerate(node.children):
                look = "path" if child in marks.path else "digit"
                yield self._columns[child], Span(str(digit), look, child)
        elif node.children:
            yield from self._fork(node, marks)

    def _between_arms(self, node: Node, x: int, caption: Span, marks: Marks) -> Pieces:
        left, right = node.children
        start, end = self._columns[left], x + cells(caption.text)
        (corner, line), look = ("┏━", "path") if left in marks.path else ("┌─", "edge")
        yield start, Span(corner + line * (x - start - 1), look)
        yield x, caption
        (line, corner), look = ("━┓", "path") if right in marks.path else ("─┐", "edge")
        yield end, Span(line * (self._columns[right] - end) + corner, look)

    def _fork(self, node: Node, marks: Marks) -> Pieces:
        centre, drops = self._columns[node], [self._columns[child] for child in node.children]
        lit = next((self._columns[c] for c in node.children if c in marks.path), None)
        low, high = (0, 0) if lit is None else sorted((centre, lit))
        for x, following in pairwise([*sorted({centre, *drops}), drops[-1] + 1]):
            arms = (
                NONE if x != centre else LIGHT if lit is None else HEAVY,
                NONE if x not in drops else HEAVY if x == lit else LIGHT,
                NONE if x == drops[0] else HEAVY if low < x <= high else LIGHT,
                NONE if x == drops[-1] else HEAVY if low <= x < high else LIGHT,
            )
            yield x, Span(BOX[arms], "path" if HEAVY in arms else "edge")
            if following > x + 1:
                line, look = ("━", "path") if arms[3] == HEAVY else ("─", "edge")
                yield x + 1, Span(line * (following - x - 1), look)
