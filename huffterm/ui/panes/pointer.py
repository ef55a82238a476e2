"""The mouse in a pane. A span may have a *target*, and a click on it is sent up to the screen."""

from __future__ import annotations

import re
from dataclasses import dataclass

from textual import events
from textual.geometry import Offset
from textual.message import Message
from textual.widget import Widget

from huffterm.coding.tree import Node
from huffterm.drawing.spans import Row, Span, cells
from huffterm.drawing.targets import Button, EdgeTo, SymbolRow
from huffterm.state.keys.keymap import key_for_label


class Pointable(Widget, inherit_css=False):
    """This is the part of a pane that turns presses, drags and the wheel into messages."""

    ALLOW_SELECT = False
    FOCUS_ON_CLICK = False  # a change of focus can redraw the pane, so it waits for the release

    class Clicked(Message, namespace="pane"):
        def __init__(self, target: object, offset: int) -> None:
            super().__init__()
            self.target, self.offset = target, offset

    @dataclass
    class Dragged(Message, namespace="pane"):
        """A node, or a row of the table, is being held over another target, or has been let go."""

        source: object
        over: object
        ended: bool

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self.rows: list[Row] = []  # as they are on the screen, with the border
        self.left = self.top = 0
        self._extent = 0  # how many rows there are to scroll through
        self._pressed: tuple[Span, int] | None = None  # what was under the pointer then
        self._dragged_over: object = None  # None until a drag has left what it started on
        self._last_place: Offset | None = None  # of the last click, and its target
        self._last_target: object = None
        self._just_dropped = False  # Textual counts the end of a drag as half of a double click

    def pan(self, across: int, down: int) -> None:
        raise NotImplementedError

    def span_at(self, place: Offset) -> tuple[Span, int]:
        """Return the span at a place on the screen, and how many cells into it that is."""
        x, y = place - self.region.offset
        for span in self.rows[y] if 0 <= y < len(self.rows) else ():
            if 0 <= x < cells(span.text):
                return span, x
            x -= cells(span.text)
        return Span(""), 0

    def on_mouse_down(self, event: events.MouseDown) -> None:
        if event.button == 1 and self.screen.get_widget_at(*event.screen_offset)[0] is self:
            self._pressed, self._dragged_over = self.span_at(event.screen_offset), None
            if isinstance(self._pressed[0].target, Node | SymbolRow):
                self.capture_mouse()

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if event.button != 1 or self._pressed is None:
            return
        source = self._pressed[0].target
        if not isinstance(source, Node | SymbolRow):
            self.pan(-int(event.delta_x), -int(event.delta_y))
            return
        over = self._node_at(event.screen_offset) or source
        if over != (self._dragged_over or source):
            self._dragged_over = over
            self.post_message(self.Dragged(source, over, ended=False))

    def _node_at(self, place: Offset) -> object:
        """Return the node or the row at a place in any pane. A near miss of a small leaf counts."""
        panes = (each for each in self.screen.query(Pointable) if each.region.contains_point(place))
        for pane in panes:
            for near in ((0, 0), (1, 0), (-1, 0)):
                target = pane.span_at(place + near)[0].target
                if isinstance(target, Node | EdgeTo | SymbolRow):
                    return target
        return None

    def on_mouse_up(self, event: events.MouseUp) -> None:
        self.release_mouse()
        if self._pressed and self._dragged_over:
            self._take_focus()
            self.post_message(self.Dragged(self._pressed[0].target, self._dragged_over, ended=True))
            self._pressed = None

    def _take_focus(self) -> None:
        if self.can_focus:
            self.screen.set_focus(self, scroll_visible=False)

    def on_click(self, event: events.Click) -> None:
        """Act on what was under the pointer when it was pressed."""
        pressed, self._pressed = self._pressed, None
        is_second_half = event.chain > 1 and not self._just_dropped
        self._just_dropped = pressed is None
        if pressed is None:
            return
        (span, offset), (x, y) = pressed, event.screen_offset - self.region.offset
        target = self._shrunk_button(event.screen_offset) if span.target is None else span.target
        if is_second_half and target != self._last_target:
            return  # the first half of a double click has moved something else under the pointer
        self._last_place, self._last_target = event.screen_offset, target
        if target != Button("tour"):  # after which the user goes on where they were
            self._take_focus()
        inner = len(self.rows) - 2
        if x == self.outer_size.width - 1 and 0 < y <= inner < self._extent:  # the scroll track
            self.pan(0, (self._extent - inner) * (y - 1) // max(inner - 1, 1) - self.top)
        elif target is not None:
            self.post_message(self.Clicked(target, offset))
        elif key := _key_at(span, offset):
            self.app.post_message(events.Key(key, key if len(key) == 1 else None))

    def _shrunk_button(self, place: Offset) -> object:
        """Return the button that was last clicked at this place, if its words have got shorter."""
        if place != self._last_place or not isinstance(self._last_target, Button):
            return None
        y = place.y - self.region.y
        targets = [span.target for row in self.rows[y : y + 1] for span in row]
        return self._last_target if self._last_target in targets else None

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.pan(*((6, 0) if event.shift else (0, 2)))

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.pan(*((-6, 0) if event.shift else (0, -2)))

    def on_mouse_scroll_right(self) -> None:
        self.pan(6, 0)

    def on_mouse_scroll_left(self) -> None:
        self.pan(-6, 0)


def _key_at(span: Span, x: int) -> str | None:
    """Return the key that a hint names at column `x`, so that a tap can stand in for it."""
    words = (word for word in re.finditer(r"[^\s.,;:]+", span.text) if word.end() > x)
    label = next((word[0] for word in words if word.start() <= x), "")
    # In a sentence, a plain word or letter is no key; and other roles may hold the user's text.
    named = "muted" in span.role and re.fullmatch(r"\^[a-z]|[←→↑↓]|f[0-9]|esc", label)
    return key_for_label(label) if label and (named or "key" in span.role.split()) else None
