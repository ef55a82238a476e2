"""What all the panes share: a border, scrolling, and repainting only what changed.

A kind of pane writes one method, `face`, which turns the view into a title and the rows in sight.
`Pane` does the rest. It skips `face` while nothing that the pane `depends_on` has changed, puts a
border round the rows, colours them, and has Textual repaint only the rows that differ from the last
ones. `pointer.py` has its clicks and drags.
"""

from __future__ import annotations

from collections.abc import Hashable

from textual.geometry import Region, Size, clamp
from textual.strip import Strip

from huffterm.drawing.frame import Face, framed, inside
from huffterm.drawing.spans import Row, Span, cells, text_of, width_of, wrap
from huffterm.drawing.targets import Button
from huffterm.state.view import View
from huffterm.ui.colours import Colours
from huffterm.ui.painting import repaint
from huffterm.ui.panes.hints import DECODE_HINTS
from huffterm.ui.panes.pointer import Pointable

BACK_WIDTH = 22  # cells of a border, for the way back from a pane that fills the screen
NO_STRIP = Strip([])


def _runs(numbers: list[int]) -> list[list[int]]:
    """Gather rising numbers into runs that have no gaps."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return runs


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
        self._up_to_date_at: Size | None = None
        self._drawn_at = 0, 0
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

    def show(self, view: View, colours: Colours, filling: bool, typing: bool) -> list[Region]:
        """Take the view, and return the parts of the screen that need `repaint`."""
        self.view, self.colours, self.filling, self.typing = view, colours, filling, typing
        return self._changed_regions()

    def redraw(self) -> None:
        repaint(self.screen, self._changed_regions())

    def _changed_regions(self) -> list[Region]:
        if self._place is None or self._place.size != self.outer_size:
            self._up_to_date_at = None
            return []
        self._up_to_date_at, (x, y, width, _) = self.outer_size, self._place
        return [Region(x, y + run[0], width, len(run)) for run in _runs(self._draw())]

    def render_lines(self, crop: Region) -> list[Strip]:
        if self._up_to_date_at != self.outer_size:  # it has been laid out since `redraw`
            self._draw()
        # A pane may be hidden, though the screen is not yet laid out without it.
        strips = [] if self._place is None else self._strips[crop.y : crop.bottom]
        if strips and strips[0].cell_length != crop.width:
            strips = [strip.crop(crop.x, crop.right) for strip in strips]
        return strips + [Strip.blank(crop.width) for _ in range(crop.height - len(strips))]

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
        place = self.outer_size, self.border_look, self.filling, self.typing
        return self.depends_on(), place, self.colours, self.view.stale, self.view.loading

    def _draw(self) -> list[int]:
        """Bring the rows up to date, and say which of them changed."""
        (width, height), scrolled = self.outer_size, (self.left, self.top)
        # Textual may ask once more for a pane that is hidden, and no longer suits the view.
        if not (self.colours and width and height and self._place is not None):
            return []
        if (state := self._state()) == self._drawn_from and scrolled == self._drawn_at:
            return []
        face = self.face(*inside(width, height))
        if self.filling:
            tools = [*face.tools, Span(" · ", "muted")] if face.tools else []
            crowded = width_of(face.title + tools) + BACK_WIDTH > width
            back = self.offer("leave", "goes back")
            face = face._replace(tools=back if crowded else tools + back)
        elif not self.has_tools:
            face = face._replace(tools=[])
        before = self.rows if self._painted_with is self.colours else []
        self.rows, self._extent = framed(face, width, height, self.border_look), face.extent[1]
        self._drawn_from, self._painted_with = state, self.colours
        self._drawn_at = self.left, self.top  # which `face` may have moved
        self._strips = (self._strips + [NO_STRIP] * height)[:height]
        changed = []
        for y, row in enumerate(self.rows):
            if y >= len(before) or row != before[y]:
                strip = self.colours.strip(row, width)
                if strip is not self._strips[y]:
                    self._strips[y] = strip
                    changed.append(y)
        return changed

    def saying(self, sentence: Row, width: int) -> list[Row]:
        """Wrap the sentence for the present step, and keep it for a screen reader."""
        self.said = text_of(sentence)
        return wrap(sentence, width)
