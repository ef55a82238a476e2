"""A tree, or a forest, with its root at the top, as in a textbook."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence, Set
from functools import lru_cache
from itertools import pairwise

from huffterm.coding.tree import Node
from huffterm.drawing.captions import Captions, Marks, arrow
from huffterm.drawing.glyphs import BOX, HEAVY, LIGHT, NONE
from huffterm.drawing.spans import Row, Span, cells, placed, width_of
from huffterm.drawing.targets import BranchesOf, EdgeTo
from huffterm.drawing.trees.fold import STUB_SIGN, Fold, hidden_under, stub_caption, stub_members
from huffterm.drawing.trees.spacing import Spacing
from huffterm.drawing.trees.tidy import Room, keep_columns, tidy

SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
STUB_WIDTH = 9
Pieces = Iterator[tuple[int, Span]]


class TopDown:
    """This draws the rows of a top-down tree.

    An arm is the horizontal line from a node to above its child. A drop is the vertical line from
    there down to the child.
    """

    def __init__(
        self, fold: Fold, captions: Captions, spacing: Spacing, in_full: Set[Node] = frozenset()
    ) -> None:
        """Lay the tree out.

        The roots and the nodes `in_full` always have room for their weights.
        """
        self.fold, self._captions, self.spacing = fold, captions, spacing
        self._in_full = {*fold.roots, *in_full}
        # A binary node sits in the line that joins its children. Others need that line's middle.
        self._binary = all(len(root.children) <= 2 for root in fold.roots)
        self._drops: dict[Node, int] = {}
        self._depths: dict[Node, int] = {}
        level, depth = list(fold.roots), 0
        self._lines_of_rows: list[tuple[int, int]] = []  # for each row: its level, and its line
        while below := [child for node in level for child in fold.children(node)]:
            drop = self._drop_at(depth)
            self._drops.update(dict.fromkeys(level, drop))
            self._depths.update(dict.fromkeys(level, depth))
            pitch = drop + (1 if self._binary else 2)
            self._lines_of_rows += [(depth, line) for line in range(pitch)]
            level, depth = below, depth + 1
        self._drops.update(dict.fromkeys(level, self._drop_at(depth)))
        self.depth = depth
        self._lines_of_rows += [(depth, 0), (depth, 1)]
        self.rows_with_marks = len(self._lines_of_rows)  # which stand beneath the leaves
        needs_last_row = spacing.stacked or any(map(fold.is_stub, level))
        self.height = self.rows_with_marks if needs_last_row else self.rows_with_marks - 1
        self._tidy = tidy(fold, self._room, spacing.gap)
        self.width = self._tidy.width
        self._weighed_levels: dict[int, bool] = {}
        # Where a level has no drop, an arrow beneath a leaf would stand among the next leaves.
        self._has_room_for_arrows = not depth or bool(self._drop_at(depth - 1))

    def respaced(self, spacing: Spacing) -> TopDown:
        return TopDown(self.fold, self._captions, spacing, self._in_full)

    def _drop_at(self, depth: int) -> int:
        end = self.spacing.drops_end
        drop = self.spacing.drop + (1 if depth < self.spacing.longer else 0)
        return drop if end is None or depth < end else 0

    def centre_root(self, width: int) -> None:
        """Widen a single tree to `width`, with its root as near to the middle as it can be.

        The whole tree is moved as far as there is room. Then the root slides along its own arms.
        """
        (root,), middle = self.fold.roots, (width - 1) // 2
        margin = max(0, min(middle - self._tidy.columns[root], width - self.width))
        columns = {node: column + margin for node, column in self._tidy.columns.items()}
        if self._binary and (children := self.fold.children(root)):
            arm = (self._room(root).span + 1) // 2
            left, right = columns[children[0]] + arm, columns[children[-1]] - arm
            columns[root] = max(left, min(middle, right))
        self._tidy, self.width = self._tidy._replace(columns=columns, width=width), width
        self._weighed_levels.clear()

    def keep_columns_of(self, earlier: TopDown, width: int) -> None:
        """Widen a binary tree to `width`, keeping nodes where `earlier` had them."""
        if self._binary:
            self._tidy = keep_columns(
                self._tidy, self.fold, self._room, self.spacing.gap, earlier._tidy.columns, width
            )
            self.width = width
            self._weighed_levels.clear()

    def locate(self, trail: Sequence[Node]) -> tuple[int, int, int]:
        """Return the column, row and width of the last node of `trail`, which starts at a root."""
        room, y = self._room(trail[-1]), bisect_left(self._lines_of_rows, (len(trail) - 1, 0))
        return self._tidy.columns[trail[-1]] - room.left, y, room.width

    def row(self, y: int, marks: Marks, start: int = 0, stop: int | None = None) -> Row:
        """Draw row `y`, of which only the columns from `start` to `stop` need be complete."""
        depth, line = self._lines_of_rows[y]
        pieces = [
            piece
            for node in self._between(depth, start, stop)
            for piece in self._draw(node, line, marks)
        ]
        # Where there is no drop, the second line of a leaf or a stub hangs into the level below.
        if depth and not line and not self._drop_at(depth - 1):
            for node in self._between(depth - 1, start, stop):
                if not self.fold.children(node):
                    pieces += self._draw(node, 1, marks)
            pieces.sort(key=lambda piece: piece[0])
        return placed(pieces)

    def _between(self, depth: int, start: int, stop: int | None) -> list[Node]:
        level, column = self._tidy.levels[depth], self._tidy.columns.__getitem__
        first = max(bisect_left(level, start, key=column) - 1, 0)
        last = bisect_right(level, self.width if stop is None else stop, key=column) + 1
        return level[first:last]

    def shows_caption(self, node: Node) -> bool:
        """Say whether `node`, when it is the current one, is drawn with its weight."""
        if self._has_room_in_full(node):
            return True
        return bool(self.fold.children(node)) and self._level_has_weights(self._depths[node])

    def _level_has_weights(self, depth: int) -> bool:
        """Say whether every fork of a level has room for its weight. If not, none shows it."""
        if depth not in self._weighed_levels:
            forks = filter(self.fold.children, self._tidy.levels[depth])
            self._weighed_levels[depth] = all(
                self._has_room_in_full(fork) or self._fits_between_arms(fork) for fork in forks
            )
        return self._weighed_levels[depth]

    def _has_room_in_full(self, node: Node) -> bool:
        weights = self.spacing.weights
        if weights == "all" or node in self._in_full:
            return True
        return bool(self.fold.children(node)) and (weights == "inner" or not self._binary)

    def _fits_between_arms(self, node: Node) -> bool:
        columns, width = self._tidy.columns, cells(self._captions.text(node))
        start = columns[node] - (width - 1) // 2
        arms = start - columns[node.children[0]], columns[node.children[-1]] + 1 - start - width
        return min(arms) >= (1 if self._drops[node] else 2)  # with no drop, each holds a digit

    def _room(self, node: Node) -> Room:
        spacing, has_drop = self.spacing, bool(self._drops[node])
        children, in_full = self.fold.children(node), self._has_room_in_full(node)
        if children and not in_full and node.symbol is not None:  # its codeword begins others
            return _room_of_fork(self._captions.name(node), spacing.gap, has_drop)
        if children and not in_full:
            return Room(
                1, span=2, snug=not any(child.children for child in children), centred=False
            )
        if children:
            text = self._captions.text(node)
            return _room_of_fork(text, spacing.gap, has_drop) if self._binary else Room(cells(text))
        if spacing.stacked:
            return Room(max(1 if self._binary else 2, *map(cells, self._stack(node))))
        if not node.children:
            text = self._captions.text(node) if in_full else self._captions.name(node)
            width = max(cells(text), 2 if spacing.lines else 1)  # 2 holds the line and its digit
        elif in_full:
            width = max(cells(STUB_SIGN + self._captions.text(node)), STUB_WIDTH)
        else:
            width = len(_count_under(node))
        return Room(width, levels=1 if has_drop else 2)

    def _stack(self, leaf: Node) -> tuple[str, str]:
        weight = self._captions.weight(leaf)
        if weight.isdigit() and len(weight) < 4:
            weight = weight.translate(SUBSCRIPTS)  # lest it be taken for a 0 or a 1
        return self._captions.name(leaf), weight

    def _draw(self, node: Node, line: int, marks: Marks) -> Pieces:
        children = self.fold.children(node)
        if not children:
            if line < 2:
                yield from (self._stub if node.children else self._leaf)(node, line, marks)
        elif line == 0 and self._binary:
            yield from self._between_arms(node, marks)
        elif line == 0:
            yield self._centred(node, self._captions.span(node, self._captions.text(node), marks))
        elif line == 1 and not self._binary:
            yield from self._fork(node, marks)
        else:
            for digit in range(len(children)):
                yield from self._drop(node, digit, line, marks)

    def _centred(self, node: Node, span: Span) -> tuple[int, Span]:
        return self._tidy.columns[node] - (cells(span.text) - 1) // 2, span

    def _leaf(self, node: Node, line: int, marks: Marks) -> Pieces:
        captions = self._captions
        if self.spacing.stacked:
            span = captions.span(node, self._stack(node)[line], marks)
        elif line:
            length = None if node.symbol is None else marks.lengths.get(node.symbol)
            span = Span(arrow(length) if length and self._has_room_for_arrows else "", "bold", node)
        else:
            wanted = (
                self.spacing.weights == "all" or node in marks.current or node in captions.starred
            )
            in_full = wanted and self._has_room_in_full(node)
            span = captions.span(
                node, captions.text(node) if in_full else captions.name(node), marks
            )
        if span.text:
            yield self._centred(node, span)

    def _stub(self, node: Node, line: int, marks: Marks) -> Pieces:
        captions = self._captions
        if not self._has_room_in_full(node):
            words = [
                Span(_count_under(node), "muted", node)
                if line
                else captions.span(node, STUB_SIGN, marks)
            ]
        elif line:
            words = stub_members(node, captions, self._room(node).width)
        else:
            words = stub_caption(node, captions, marks)
        x = self._tidy.columns[node] - (width_of(words) - 1) // 2
        for word in words:
            yield x, word
            x += cells(word.text)

    def _between_arms(self, node: Node, marks: Marks) -> Pieces:
        left, right = (self._tidy.columns[child] for child in node.children)
        if self.shows_caption(node):
            caption = self._captions.span(node, self._captions.text(node), marks)
        elif node.symbol is not None:
            caption = self._captions.span(node, self._captions.name(node), marks)
        else:
            up, *sides = (HEAVY if each in marks.path else LIGHT for each in (node, *node.children))
            caption = self._captions.span(node, BOX[(up, NONE, *sides)], marks)
            caption = caption._replace(role=caption.role or "edge")
        x, _ = self._centred(node, caption)
        yield from self._arm(node, 0, left, x, marks)
        yield x, caption
        yield from self._arm(node, 1, x + cells(caption.text), right + 1, marks)

    def _arm(self, node: Node, digit: int, start: int, stop: int, marks: Marks) -> Pieces:
        """Yield the line to one child.

        If there is no drop to carry the digit, the arm carries it.
        """
        child = node.children[digit]
        lit = child in marks.path
        first, line, last = "┏━┓" if lit else "┌─┐"
        line *= stop - start - 1
        text, look = line + last if digit else first + line, "path" if lit else "edge"
        branches = BranchesOf(node)
        if self._drops[node]:
            yield start, Span(text, look, branches)
            return
        middle = (len(text) - 1) // 2 if digit else len(text) // 2
        if not self.spacing.lines:  # the digit takes the corner, to stand right above its child
            middle = len(text) - 1 if digit else 0
        yield start, Span(text[:middle], look, branches)
        yield start + middle, Span(str(digit), "path" if lit else "digit", EdgeTo(child))
        yield start + middle + 1, Span(text[middle + 1 :], look, branches)

    def _drop(self, node: Node, digit: int, line: int, marks: Marks) -> Pieces:
        child = node.children[digit]
        x, lit = self._tidy.columns[child], child in marks.path
        edge = Span("┃", "path", EdgeTo(child)) if lit else Span("│", "edge", EdgeTo(child))
        label = Span(str(digit), "path" if lit else "digit", EdgeTo(child))
        if line != (self._drops[node] + 1) // 2 + (0 if self._binary else 1):
            yield x, edge
        elif not self.spacing.lines:
            yield x, label
        elif digit and self._binary:
            yield from ((x - 1, label), (x, edge))
        else:
            yield from ((x, edge), (x + 1, label))

    def _fork(self, node: Node, marks: Marks) -> Pieces:
        columns = self._tidy.columns
        centre, drops = columns[node], [columns[child] for child in node.children]
        lit = [columns[child] for child in node.children if child in marks.path]
        low, high = min([centre, *lit]), max([centre, *lit])

        def arm(present: bool, heavy: bool) -> int:
            if not present:
                return NONE
            return HEAVY if heavy else LIGHT

        for x, following in pairwise([*sorted({centre, *drops}), drops[-1] + 1]):
            arms = (
                arm(x == centre, bool(lit)),
                arm(x in drops, x in lit),
                arm(x != drops[0], low < x <= high),
                arm(x != drops[-1], low <= x < high),
            )
            yield x, Span(BOX[arms], "path" if HEAVY in arms else "edge", BranchesOf(node))
            if following > x + 1:
                line, look = ("━", "path") if arms[3] == HEAVY else ("─", "edge")
                yield x + 1, Span(line * (following - x - 1), look, BranchesOf(node))


def _count_under(stub: Node) -> str:
    return f"+{hidden_under(*stub.children).count_of_symbols:,}"


@lru_cache(maxsize=1024)
def _room_of_fork(caption: str, gap: int, has_drop: bool) -> Room:
    width = cells(caption)
    if not has_drop:
        return Room(width, width + 4)  # each arm holds a digit
    return Room(width, max(width + min(gap, 3), 4))
