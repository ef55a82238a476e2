"""Columns for a top-down tree: subtrees are pushed together until their contours touch."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import NamedTuple

from huffterm.coding.tree import Node
from huffterm.drawing.trees.fold import Fold


class Contour(NamedTuple):
    """A contour is a subtree's outline. It grows upwards and moves whole, so it is never copied."""

    levels: list[tuple[int, int]]  # the first and last column on each, the deepest first
    root: int = 0  # the column of its root


class Room(NamedTuple):
    width: int
    span: int = 0  # the least distance between its outer children
    levels: int = 1
    snug: bool = False  # its children are one cell apart, whatever the gap elsewhere
    centred: bool = True  # a cell may be spent to put it exactly in the middle of its children

    @property
    def left(self) -> int:
        """Return the number of cells to the left of its centre."""
        return (self.width - 1) // 2

    @property
    def right(self) -> int:
        return self.width // 2


class Tidy(NamedTuple):
    """This says where the nodes of a top-down tree go, and how wide it is."""

    columns: dict[Node, int]  # where each node's centre is
    levels: list[list[Node]]  # each from left to right
    width: int


def tidy(fold: Fold, room_of: Callable[[Node], Room], gap: int) -> Tidy:
    """Give each drawn node a column, with parents centred and at least `gap` between subtrees."""
    offsets: dict[Node, int] = {}
    contours: dict[Node, Contour] = {}
    for node in reversed(fold.nodes()):
        room, children = room_of(node), fold.children(node)
        if not children:
            contours[node] = Contour([(-room.left, room.right)] * room.levels)
            continue
        outlines = [contours.pop(child) for child in children]
        shifts, below = _side_by_side(outlines, 1 if room.snug else gap, room)
        centre = shifts[-1] // 2
        offsets.update(zip(children, [shift - centre for shift in shifts], strict=True))
        root = below.root + centre
        own = (root - max(room.left, centre), root + max(room.right, shifts[-1] - centre))
        below.levels.append(own)
        contours[node] = Contour(below.levels, root)

    # The trees of a forest do not interlock, so that each reads as a thing of its own.
    columns, width = {}, 0
    for top in fold.roots:
        outline, root = contours[top]
        columns[top] = width + root - min(first for first, _ in outline)
        width = columns[top] + max(last for _, last in outline) - root + gap + 2
    levels = [list(fold.roots)]
    for level in levels:
        below_level = []
        for node in level:
            for child in fold.children(node):
                columns[child] = columns[node] + offsets[child]
                below_level.append(child)
        if below_level:
            levels.append(below_level)
    return Tidy(columns, levels, width - gap - 1)


def _side_by_side(contours: list[Contour], gap: int, parent: Room) -> tuple[list[int], Contour]:
    """Return how far each root is from the first, and their outline as seen from the first."""
    shifts, (merged, origin) = [0], contours[0]
    for levels, root in contours[1:]:
        pairs = list(zip(reversed(merged), reversed(levels), strict=False))[::-1]
        shift = max([left[1] - right[0] for left, right in pairs]) - origin + root + gap + 1
        if len(shifts) == len(contours) - 1:
            shift = max(shift, parent.span)
            if parent.centred:
                shift += shift % 2
        shifts.append(shift)
        across = origin + shift - root  # from the columns of `levels` to those of `merged`
        if len(levels) > len(merged):
            levels[-len(pairs) :] = [(left[0] - across, right[1]) for left, right in pairs]
            merged, origin = levels, origin - across
        else:
            merged[-len(pairs) :] = [(left[0], right[1] + across) for left, right in pairs]
    return shifts, Contour(merged, origin)


def keep_columns(
    layout: Tidy,
    fold: Fold,
    room_of: Callable[[Node], Room],
    gap: int,
    earlier: Mapping[Node, int],
    width: int,
) -> Tidy:
    """Loosen a binary tree's `layout` to `width`, so that nodes keep their `earlier` columns.

    Going from left to right, each node gets the column nearest to the one that it wants that keeps
    it clear of those already placed, and leaves room for those still to come.
    """
    columns, nodes = layout.columns, fold.nodes()
    apart = _least_distances(layout, fold, room_of, gap)
    order = sorted(nodes, key=columns.__getitem__)

    wanted = {root: columns[root] for root in fold.roots}
    for node in nodes:
        wanted[node] = earlier.get(node, wanted[node])
        for child in fold.children(node):
            wanted[child] = wanted[node] + columns[child] - columns[node]

    latest = {node: width - 1 - room_of(node).right for node in nodes}
    for node in reversed(order):
        for other, distance in apart[node]:
            latest[node] = min(latest[node], latest[other] - distance)

    earliest = {node: room_of(node).left for node in nodes}
    placed = {}
    for node in order:
        placed[node] = min(max(wanted[node], earliest[node]), latest[node])
        for other, distance in apart[node]:
            earliest[other] = max(earliest[other], placed[node] + distance)
    return Tidy(placed, layout.levels, width)


def _least_distances(
    layout: Tidy, fold: Fold, room_of: Callable[[Node], Room], gap: int
) -> dict[Node, list[tuple[Node, int]]]:
    """Map each node to those that must stay to its right, and by how much."""
    apart = defaultdict(list)
    occupants = defaultdict(list)
    for depth, level in enumerate(layout.levels):
        for node in level:
            room = room_of(node)
            if children := fold.children(node):  # its arms reach from one child to the other
                arm = (room.span + 1) // 2
                apart[children[0]].append((node, arm))
                apart[node].append((children[-1], arm))
                occupants[depth].append((children[0], 0, children[-1], 0))
            else:
                for covered in range(depth, depth + room.levels):
                    occupants[covered].append((node, room.left, node, room.right))
    for row in occupants.values():
        row.sort(key=lambda occupant: layout.columns[occupant[0]])
        for (_, _, node, after), (other, before, _, _) in pairwise(row):
            apart[node].append((other, after + gap + 1 + before))
    return apart
