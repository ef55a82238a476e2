"""Columns for a top-down tree: subtrees are pushed together until their contours touch."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from huffterm.coding.tree import Node, preorder

Contour = list[tuple[int, int]]  # on each level, the first and last column, from the root's


class Tidy(NamedTuple):
    columns: dict[Node, int]  # of each node's centre
    levels: list[list[Node]]  # each from left to right
    width: int


def tidy(
    roots: Sequence[Node], size: Callable[[Node], int], span: Callable[[Node], int], gap: int
) -> Tidy:
    """`size` is a node's width; `span` the least distance between its outer children."""
    offsets: dict[Node, int] = {}
    contours: dict[Node, Contour] = {}
    for node in reversed(list(preorder(*roots))):
        width = size(node)
        left = -((width - 1) // 2)
        own = (left, left + width - 1)
        if not node.children:
            contours[node] = [own]
            continue
        shifts, below = _side_by_side([contours.pop(c) for c in node.children], gap, span(node))
        centre = shifts[-1] // 2
        offsets.update(zip(node.children, [shift - centre for shift in shifts], strict=True))
        own = (min(own[0], -centre), max(own[1], shifts[-1] - centre))
        contours[node] = [own, *[(first - centre, last - centre) for first, last in below]]

    # The trees of a forest do not interlock, so that each reads as a thing of its own.
    columns, width = {}, 0
    for root in roots:
        columns[root] = width - min(first for first, _ in contours[root])
        width = columns[root] + max(last for _, last in contours[root]) + gap + 2
    levels = [list(roots)]
    while below_level := [child for node in levels[-1] for child in node.children]:
        for node in levels[-1]:
            columns.update((child, columns[node] + offsets[child]) for child in node.children)
        levels.append(below_level)
    return Tidy(columns, levels, width - gap - 1)


def _side_by_side(contours: list[Contour], gap: int, span: int) -> tuple[list[int], Contour]:
    shifts, merged = [0], contours[0]
    for contour in contours[1:]:
        shift = max([a[1] - b[0] for a, b in zip(merged, contour, strict=False)]) + gap + 1
        if contour is contours[-1]:
            shift = max(shift, span)
            shift += shift % 2  # so that the parent sits exactly in the middle
        shifts.append(shift)
        shared = [(a[0], b[1] + shift) for a, b in zip(merged, contour, strict=False)]
        deeper = [(first + shift, last + shift) for first, last in contour[len(shared) :]]
        merged = shared + (deeper or merged[len(shared) :])
    return shifts, merged
