"""Where each pane goes, on a screen of any size."""

from __future__ import annotations

import math
from typing import NamedTuple

from textual.geometry import Region

from huffterm.formats.description import PaneRoom

SIZE_WIDTH, SIZE_HEIGHT = 76, 8  # that the Size pane needs, to hold its lines whole
REAL_TABLE = 56  # wide; a real stream's tables take turns, and the panes must not twitch
NARROW = 60  # a screen of fewer columns has its table above the tree, if there are the rows
SLIM = 44  # the fewest columns that a table and a tree can share
LEAST_TABLE = 6  # rows: its border, its heading and three symbols
LEAST_TREE = 10  # rows that the tree keeps, when the table stands above it
# The screen heights from which there is room for more.
SHORT, LOW, ROOMY, TALL, LOFTY = 12, 21, 26, 32, 46


class Needs(NamedTuple):
    """These are what the panes ask for. Heights and widths include their borders."""

    bottom: str  # the name of the pane that is open there
    bottom_height: int
    verdict_height: int = 0
    table_width: int = 0
    remark_rows: int = 0  # beneath the editor
    long_text: bool = False
    source: str = "input"  # the pane above the table
    table: str = "table"
    output_room: PaneRoom | None = None  # if there is a real stream
    presenting: bool = False
    filled: str = ""  # the name of a pane that is to have the whole screen
    tour_height: int = 0  # above all the rest
    hidden: frozenset[str] = frozenset()  # the panes to do without; the others get their room


def arrange(width: int, height: int, needs: Needs) -> dict[str, Region]:
    """Return the panes that are in view, by name."""
    rest, footer = Region(0, 0, width, height).split_horizontal(-1)
    places = {"footer": footer}
    if needs.tour_height:
        places["tour"], rest = rest.split_horizontal(min(needs.tour_height, rest.height))
        height = rest.height + 1
    if needs.filled == "size" and not needs.output_room and height >= SHORT:  # it follows typing
        places["input"], rest = rest.split_horizontal(4 if height >= TALL else 1)
    if needs.filled:
        return places | {needs.filled: rest}
    if height < SHORT:
        places[needs.source], places[needs.bottom] = rest.split_horizontal(1)
        return places

    def take_from_below(name: str, rows: int) -> None:
        nonlocal rest
        if rows and name not in needs.hidden:
            rest, places[name] = rest.split_horizontal(-rows)

    has_room = height >= LOW or "tree" in needs.hidden
    take_from_below(needs.bottom, needs.bottom_height if has_room else 6)
    if needs.presenting:
        if needs.table == "lookup-table" and width >= NARROW:  # the steps are taken in it
            places[needs.table], rest = rest.split_vertical(_left_width(width, needs))
        return places | {"tree": rest}
    size_in_full = width >= 100 and height >= TALL and "size" not in needs.hidden
    crowded = needs.verdict_height > 0 and LOW <= height < ROOMY  # the verdict gives the average
    if (room := needs.output_room) and room.least_rows and width >= NARROW:
        crowded |= (
            rest.height <= room.least_rows + LEAST_TABLE
        )  # the table has more need of the row
    take_from_below("size-line", 0 if size_in_full or crowded else 1)
    take_from_below("verdict", needs.verdict_height if height >= LOW else 0)

    editor = min(_input_height(height, needs), rest.height)
    if room := needs.output_room:
        editor = min(max(rest.height // 2, room.least_rows or editor), rest.height)
    if "tree" in needs.hidden:  # the table has its place; or Size, if that is hidden too
        below = "size" if needs.table in needs.hidden else needs.table
        places[needs.source], places[below] = rest.split_horizontal(editor)
        return places
    if width < NARROW:
        places[needs.source], rest = rest.split_horizontal(editor)
        if rest.height >= LEAST_TABLE + LEAST_TREE:
            rows = max(min(rest.height * 2 // 5, rest.height - LEAST_TREE), LEAST_TABLE)
            places[needs.table], rest = rest.split_horizontal(rows)
        elif width >= SLIM:  # as on a phone, with its keyboard up
            places[needs.table], rest = rest.split_vertical(width // 2)
        return places | {"tree": rest}
    left, places["tree"] = rest.split_vertical(_left_width(width, needs))
    places[needs.source], places[needs.table] = left.split_horizontal(editor)
    if size_in_full:
        places["size"], places["tree"] = places["tree"].split_horizontal(SIZE_HEIGHT)
    return places


def _input_height(screen: int, needs: Needs) -> int:
    if screen < LOW:
        rows = 3
    elif screen < ROOMY and needs.verdict_height:
        rows = 4
    elif screen < TALL:
        rows = 5
    else:
        rows = max(screen // 3, 8) if needs.long_text else 8
    return max(rows, needs.remark_rows + 4) if needs.remark_rows else rows


def _left_width(screen: int, needs: Needs) -> int:
    """Return the width of the left column.

    On a wide screen, a table with long codewords or large counts gets more of it.
    """
    least = 36 if screen < 100 else max(38, screen * 29 // 100)
    if (room := needs.output_room) and room.extra_columns:
        least = min(least + room.extra_columns, screen // 2 + 2)
    # In fours, so that the panes do not twitch as the text grows.
    wanted = least + 4 * math.ceil((needs.table_width - least - 2) / 4)
    return max(min(wanted, screen - SIZE_WIDTH, screen * 40 // 100), least)
