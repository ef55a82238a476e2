"""A forest too wide for one row. Its trees wrap like words; each row of trees is a shelf."""

from __future__ import annotations

from huffterm.coding.tree import Node
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.spans import Row, Span, width_of
from huffterm.drawing.trees.fold import Fold, members
from huffterm.drawing.trees.spacing import Spacing
from huffterm.drawing.trees.topdown import TopDown


class WrappedForest:
    """This draws the shelves. A last line counts the symbols of the roots that are `left_out`."""

    def __init__(
        self, fold: Fold, captions: Captions, spacing: Spacing, room: int, left_out: list[Node]
    ) -> None:
        self.fold, self._captions, self._left_out, self._room = fold, captions, left_out, room
        runs: list[list[Node]] = []
        used = room
        for root in fold.roots:
            width = TopDown(Fold([root], fold.opened), captions, spacing).width
            if used + width > room:
                runs.append([])
                used = 0
            runs[-1].append(root)
            used += width + spacing.gap + 1

        self._rows: list[tuple[TopDown, int] | None] = []
        shelves = [TopDown(Fold(run, fold.opened), captions, spacing) for run in runs]
        for shelf in shelves:
            self._rows += [(shelf, y) for y in range(shelf.height)]
            self._rows.append(None)  # a blank row parts it from the next
        self.height = len(self._rows) if left_out else len(self._rows) - 1
        self.width = max(room, *(shelf.width for shelf in shelves))

    def row(self, y: int, marks: Marks) -> Row:
        if place := self._rows[y]:
            return place[0].row(place[1], marks)
        if y < len(self._rows) - 1:
            return []
        words = [Span(f"and {len(self._left_out):,} more, with ", "muted")]
        return words + members(self._left_out, self._captions, self._room - width_of(words))
