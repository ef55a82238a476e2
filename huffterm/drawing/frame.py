"""The border round a pane, with its title, its status and its scroll thumb."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.drawing.spans import Row, Span, crop, first_rows, shorten, width_of

SIDES = 4  # cells that the border and its margins take from each row


NOTHING: Row = []


class Face(NamedTuple):
    """A face is what a pane shows. Its `rows` are only those in view."""

    rows: list[Row]
    title: Row = NOTHING
    tools: Row = NOTHING  # top right; dropped if there is no room
    status: Row = NOTHING  # bottom right
    extent: tuple[int, int] = (0, 0)  # the first row in view, and how many there are in all


def inside(width: int, height: int) -> tuple[int, int]:
    """Return the room in a pane of that size. One too small for a border goes without."""
    return (width - SIDES, height - 2) if height > 2 and width > SIDES else (width, height)


def framed(face: Face, width: int, height: int, look: str) -> list[Row]:
    """Return a pane of exactly `height` rows of `width` cells."""
    room, inner = inside(width, height)
    rows = first_rows(face.rows, inner, room)
    rows = [crop(row, 0, room) for row in rows + [[]] * (inner - len(rows))]
    if inner == height:
        return rows
    first, total = face.extent
    thumb = range(0)
    if total > inner:
        size = max(1, inner * inner // total)  # as the rows in view are to all the rows
        start = round((inner - size) * first / (total - inner))
        thumb = range(start, start + size)
    left, right, grip = Span("│ ", look), Span(" │", look), Span(" ▐", "edge")
    body = [[left, *row, grip if y in thumb else right] for y, row in enumerate(rows)]
    top = _edge("╭╮", face.title, face.tools, width, look)
    return [top, *body, _edge("╰╯", [], face.status, width, look)]


def _edge(corners: str, left: Row, right: Row, width: int, look: str) -> Row:
    """Return the top or bottom border, with `left` and `right` set into it.

    `right` gives way first.
    """
    room = width - SIDES
    left = shorten(left, room)
    if left and width_of(left) + width_of(right) + 3 > room:
        right = []
    if right:
        right = [Span(" "), *shorten(right, room - 2), Span(" ")] if room > 2 else []
    line = Span("─" * (room - width_of(left) - width_of(right)), look)
    return [Span(corners[0] + "─", look), *left, line, *right, Span("─" + corners[1], look)]
