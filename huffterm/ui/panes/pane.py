"""What all the panes share: a border, scrolling, and repainting only what changed.

A kind of pane writes one method, `face`, which turns the view into a title and the rows in sight.
`Pane` does the rest. It skips `face` while nothing that the pane `depends_on` has changed, puts a
border round the rows, colours them, and has Textual repaint only the rows that differ from the last
ones. `pointer.py` has its clicks and drags.
"""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

from textual.geometry import Region, clamp
from textual.strip import Strip

from huffterm.drawing.frame import Face, framed, inside
from huffterm.drawing.spans import Row, Span, cells, text_of, width_of, wrap
from huffterm.drawing.targets import Button
from huffterm.state.view import View
from huffterm.ui.colours import Colours
from huffterm.ui.panes.hints import DECODE_HINTS
from huffterm.ui.panes.pointer import Pointable

BACK_WIDTH = 22  # cells of a border, for the way back from a pane that fills the screen


class Pane(Pointable):
    """A pane draws the rows in view and its own border.

    Textual's borders and scrollbars would have the whole pane repainted for each change of title,
    and the whole screen laid out for each change of length. Here, that would be on every key.
    """

    can_focus = True
    said = ""  # its sentence for the present step
    hints = DECODE_HINTS
    has_tools = True  # not where their keys would only be typed

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self.view = View()
        self.colours: Colours | None = None
        self.filling = False  # the whole screen
        self.typing = False  # whether a letter would go into an editor, and so is no key to show
        self.styles.position = "absolute"
        self._place: Region | None = Region()
        self._strips: list[Strip] = []
        self._drawn_from: Hashable = None
        self._painted_with: Colours | None = None

    def depends_on(self) -> Hashable:
        """Return whatever `face` reads, so that drawing can be skipped while that is unchanged."""
        return self.view

    def face(self, width: int, height: int) -> Face:
        raise NotImplementedError

    def place(self, region: Region | None) -> None:
        """Move to `region`; None hides the pane."""
        if region != self._place:
            self._place, self.display = region, region is not None and region.area > 0
            if region is not None:
                self.styles.offset = region.offset
                self.styles.width, self.styles.height = region.size

    def show(self, view: View, colours: Colours, filling: bool, typing: bool) -> None:
        self.view, self.colours, self.filling, self.typing = view, colours, filling, typing
        self.redraw()

    def redraw(self) -> None:
        placed = self._place is not None and self._place.size == self.outer_size
        if placed and (changed := self._draw()):
            x, y = self.content_offset
            self.refresh(*(Region(-x, row - y, self.outer_size.width, 1) for row in changed))

    def render_lines(self, crop: Region) -> list[Strip]:
        self._draw()
        blank = Strip.blank(crop.width)
        if self._place is None:  # hidden, though the screen is not yet laid out without it
            return [blank] * crop.height
        return [
            self._strips[y].crop(crop.x, crop.right) if y < len(self._strips) else blank
            for y in crop.line_range
        ]

    def heading(self, name: str) -> Row:
        title = [Span(" "), Span(name, "focus bold" if self.has_focus else "bold"), Span(" ")]
        if self.has_focus:
            title[0] = Span(" ▸ ", "focus")
        return [*title, Span("out of date ", "warn")] if self.view.stale else title

    def offer(self, command: str, words: str = "") -> Row:
        """Return a clickable offer: a command's key, if that works just now, and what it does."""
        key = self.view.keys.label(command, self.typing)
        if not key and words.endswith("."):  # a sentence, of which the key was the subject
            key = "Clicking here"
        return [
            Span(f"{key} ".lstrip(), "key", Button(command)),
            Span(words or command, "muted", Button(command)),
        ]

    def tab(self, name: str, command: str, open: bool, key: str = "") -> Row:
        """Return one of the tabs in a title.

        `key` is underlined in its name, if it is there and works.
        """
        look = "muted"
        if open:
            look = "focus lit" if self.border_look == "focus" else "selected bold"
        at = name.lower().find(key) if len(key) == 1 and not self.typing else -1
        if at < 0 or open:
            return [Span(name, look, Button(command))]
        pieces = ((name[:at], look), (name[at], "key underlined"), (name[at + 1 :], look))
        return [Span(text, role, Button(command)) for text, role in pieces]

    def body(self, rows: list[Row]) -> list[Row]:
        """Return `rows`, greyed if they no longer match the input."""
        if not self.view.stale:
            return rows
        return [[span._replace(role="stale") for span in row] for row in rows]

    def notice(self, text: str | Row, width: int, height: int) -> list[Row]:
        """Return a few words in the middle of a pane that has nothing else to show."""
        text = self.view.loading or text
        rows = wrap([Span(text, "muted")] if isinstance(text, str) else text, min(width, 76))
        indent = (width - max(sum(cells(span.text) for span in row) for row in rows) + 1) // 2
        return [[]] * ((height - len(rows)) // 2) + [[Span(" " * indent), *row] for row in rows]

    def visible_rows(self, total: int, height: int) -> range:
        self.top = clamp(self.top, 0, max(total - height, 0))
        return range(self.top, min(self.top + height, total))

    def reveal(self, row: int, height: int, margin: int = 0) -> None:
        margin = min(margin, (height - 1) // 2)
        self.top = clamp(self.top, row + margin - height + 1, row - margin)

    def pan(self, across: int, down: int) -> None:
        self.left, self.top = max(self.left + across, 0), max(self.top + down, 0)
        self.redraw()

    @property
    def border_look(self) -> str:
        return "focus" if self.has_focus else "border"

    def _state(self) -> Hashable:
        place = self.outer_size, self.left, self.top, self.border_look, self.filling, self.typing
        return self.depends_on(), place, self.colours, self.view.stale, self.view.loading

    def _draw(self) -> list[int]:
        """Bring the rows up to date, and say which of them changed."""
        width, height = self.outer_size
        # Textual may ask once more for a pane that is hidden, and no longer suits the view.
        if not (self.colours and width and height and self._place is not None):
            return []
        if self._state() == self._drawn_from:
            return []
        face = self.face(*inside(width, height))
        if self.filling:
            tools = [*face.tools, Span(" · ", "muted")] if face.tools else []
            crowded = width_of(face.title + tools) + BACK_WIDTH > width
            face = replace(
                face, tools=[*([] if crowded else tools), *self.offer("leave", "goes back")]
            )
        elif not self.has_tools:
            face = replace(face, tools=[])
        before = self.rows if self._painted_with is self.colours else []
        self.rows, self._extent = framed(face, width, height, self.border_look), face.extent[1]
        self._drawn_from, self._painted_with = self._state(), self.colours
        self._strips = (self._strips + [Strip([])] * height)[:height]
        changed = []
        for y, row in enumerate(self.rows):
            if y >= len(before) or row != before[y]:
                strip = self.colours.strip(row, width)
                if strip != self._strips[y]:
                    self._strips[y] = strip
                    changed.append(y)
        return changed

    def saying(self, sentence: Row, width: int) -> list[Row]:
        """Wrap the sentence for the present step, and keep it for a screen reader."""
        self.said = text_of(sentence)
        return wrap(sentence, width)
