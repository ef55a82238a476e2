"""One path in the least room: a row (a rung) for each level, with the branches not taken.

If there are more levels than rows, the last levels go two to a row. If there are still too many,
the middle of the path is replaced by a line that counts its levels.
"""

from __future__ import annotations

from collections.abc import Sequence

from huffterm.coding.tree import Node
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.scene import Trail
from huffterm.drawing.spans import Row, Span, cells, shorten, width_of
from huffterm.drawing.trees.fold import Fold, hidden_under, leaf_or_stub_row, members
from huffterm.drawing.trees.outline import EDGE, dash, edge

ASIDE = 14  # cells kept at the end of a row for what is left aside


class Ladder:
    """A ladder opens the nodes of `trail`, but the last of them only if its branches are wanted."""

    def __init__(self, fold: Fold, trail: Trail, captions: Captions, room: int, rows: int) -> None:
        self.fold, self._trail, self._captions, self.width = fold, trail, captions, room
        above, branches = len(trail) - 1, fold.children(trail[-1])
        # The end takes a row, and its branches one more each; or as few as they can share.
        self._abreast = 1
        if len(branches) > 2 and above + len(branches) > rows:
            widest = max(
                width_of(leaf_or_stub_row(node, captions, Marks(), 0)) for node in branches
            )
            self._abreast = max((room - 2) // (widest + EDGE + 1), 1)
        self._end_rows = max(-(-len(branches) // self._abreast), 1)
        self._inline = self._abreast == 1 and self._fits_beside(trail[-1], branches)
        if branches and not self._inline:
            self._end_rows += 1
        self._rungs, self._skipped = self._share_out(above, max(rows - self._end_rows, 2))
        self.height = len(self._rungs) + self._end_rows
        widest = max(self._run_width(rung) for rung in self._rungs or [range(1)])
        last = width_of(leaf_or_stub_row(trail[-1], captions, Marks(), 0))
        self._deepest = max(room - max(widest + ASIDE, EDGE + last), 0) if self._abreast == 1 else 0

    def _fits_beside(self, node: Node, branches: Sequence[Node]) -> bool:
        if not branches:
            return False
        first = width_of(leaf_or_stub_row(branches[0], self._captions, Marks(), 0))
        return 2 * EDGE + cells(self._captions.text(node)) + first <= self.width

    def _share_out(self, levels: int, rows: int) -> tuple[list[range], range]:
        """Return the levels on each row above the end, and those that are only counted."""
        singles = [range(level, level + 1) for level in range(levels)]
        if levels <= rows:
            return singles, range(0)
        first = levels - 2 * (levels - rows)
        pairs = [range(level, level + 2) for level in range(max(first, 1), levels - 1, 2)]
        if first > 0 and all(self._run_width(pair) + ASIDE <= self.width for pair in pairs):
            return singles[:first] + pairs, range(0)
        skipped = range(rows // 2, levels - (rows - 1) // 2)
        return [*singles[: skipped.start], skipped, *singles[skipped.stop :]], skipped

    def _run_width(self, levels: range) -> int:
        if len(levels) > 2:
            return EDGE
        return sum(EDGE + cells(self._captions.text(self._trail[level])) for level in levels)

    def row(self, y: int, marks: Marks) -> Row:
        indent = min(max(y - 1, 0), len(self._rungs), self._deepest)
        room = self.width - indent
        if y >= len(self._rungs):
            row = self._end(y - len(self._rungs), marks, room)
        elif self._rungs[y] is self._skipped:
            row = self._gap(room)
        else:
            row = self._rung(self._rungs[y], marks, room)
        return [Span(" " * indent), *shorten(row, room)]

    def _way_down(self, levels: range, marks: Marks) -> Row:
        row: Row = []
        for level in levels:
            node = self._trail[level]
            if level:
                corner = Span("┗", "path") if node in marks.path else Span("└", "edge")
                digit = self._trail[level - 1].children.index(node)
                row += [dash(node, marks) if row else corner, *edge(digit, node, marks)]
            row.append(self._captions.span(node, self._captions.text(node), marks))
        return row

    def _aside(self, levels: range) -> list[Node]:
        """Return the children that the path does not take at these levels."""
        trail = self._trail
        return [c for level in levels for c in trail[level].children if c is not trail[level + 1]]

    def _rung(self, levels: range, marks: Marks, room: int) -> Row:
        row, aside = self._way_down(levels, marks), self._aside(levels)
        if len(aside) == 1:
            digit = self._trail[levels[0]].children.index(aside[0])
            whole = [*row, dash(aside[0], marks), *edge(digit, aside[0], marks)]
            whole += leaf_or_stub_row(aside[0], self._captions, marks, room - width_of(whole))
            if width_of(whole) <= room:
                return whole
        others = members(aside, self._captions, room - width_of(row) - len(" aside: "))
        return [*row, Span(" aside: ", "muted"), *others] if others else row

    def _gap(self, room: int) -> Row:
        count = hidden_under(*self._aside(self._skipped)).count_of_symbols
        words = f" {len(self._skipped):,} levels skipped; aside: +{count:,}"
        return [Span("┇", "path"), Span(words, "muted")]

    def _end(self, y: int, marks: Marks, room: int) -> Row:
        node, level = self._trail[-1], len(self._trail) - 1
        branches = list(enumerate(self.fold.children(node)))
        if y == 0:
            row = self._way_down(range(level, level + 1), marks)
            if self._inline:
                row.append(dash(node.children[0], marks))
                return row + self._branches(branches[:1], marks, room - width_of(row))
            if self.fold.is_stub(node):
                row[-1:] = leaf_or_stub_row(node, self._captions, marks, room - width_of(row[:-1]))
            return row
        first = y if self._inline else (y - 1) * self._abreast
        corner = Span("└" if y == self._end_rows - 1 else "├", "edge")
        return [corner, *self._branches(branches[first : first + self._abreast], marks, room - 1)]

    def _branches(self, branches: list[tuple[int, Node]], marks: Marks, room: int) -> Row:
        share = (room + 2) // self._abreast - 2
        row: Row = []
        for digit, child in branches:
            if row:
                row += [Span(" "), dash(child, marks)]
            row += [
                *edge(digit, child, marks),
                *leaf_or_stub_row(child, self._captions, marks, share - 2),
            ]
        return row
