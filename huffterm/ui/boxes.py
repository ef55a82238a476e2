"""Where the screen takes typing. A phone calls up its keyboard only for a tap there."""

from __future__ import annotations

from typing import Any, NamedTuple

from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Input, TextArea


class Boxes(NamedTuple):
    places: list[list[int]]  # the column, row, width and height of each
    has_focus: bool


def _takes_typing(widget: Widget | None) -> bool:
    return isinstance(widget, Input) or (isinstance(widget, TextArea) and not widget.read_only)


def boxes_on(screen: Screen[Any]) -> Boxes:
    regions = (each.region for each in screen.walk_children(Widget) if _takes_typing(each))
    return Boxes([list(region) for region in regions if region], _takes_typing(screen.focused))
