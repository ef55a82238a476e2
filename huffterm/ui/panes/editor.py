"""A text area that keeps every character, and shows none that a terminal would obey."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Self

from rich.cells import set_cell_size
from textual.geometry import Region
from textual.strip import Strip
from textual.widgets import TextArea
from textual.widgets.text_area import Edit, EditResult, Location

from huffterm.drawing.spans import Row, Span, crop, wrap
from huffterm.ui.bindings import selecting_all, with_priority
from huffterm.ui.colours import Colours

LONGEST_TEXT = 200_000  # characters; past either limit, typing would lag
MOST_LINES = 20_000
LONGEST_WRAPPED_LINE = 2_000

# TextArea turns several controls into line ends and measures the rest as no cells wide. In its
# document each is therefore a lone surrogate, which no real text holds and which is one cell wide.
CONTROLS = [*range(10), *range(11, 32), *range(127, 160), *range(0x2028, 0x202F)]
CONTROLS += range(0x2066, 0x206A)  # more that reorder text
CONTROLS += [0x200D, 0xFE0F, *range(0x1F3FB, 0x1F400)]  # terminals disagree on emoji with these
HIDE = {code: 0xD800 + number for number, code in enumerate(CONTROLS)}
REVEAL = {stand_in: code for code, stand_in in HIDE.items()}
SIGNS = {code: chr(0x2400 + code) for code in range(32)} | {9: "→", 127: "␡"}
PICTURES = {HIDE[code]: SIGNS.get(code, "·") for code in CONTROLS}
CONTROL = re.compile(f"[{re.escape(''.join(map(chr, CONTROLS)))}]")
STAND_IN = re.compile("[\ud800-\ud8ff]")


# It finds the stretches of a line that are to be marked.
Marker = Callable[[str], Iterable[tuple[int, int]]]


def editable(text: str) -> bool:
    return len(text) <= LONGEST_TEXT and text.count("\n") <= MOST_LINES


def _hide(text: str) -> str:
    return text.translate(HIDE) if CONTROL.search(text) else text


def reveal(text: str) -> str:
    return text if text.isascii() or not STAND_IN.search(text) else text.translate(REVEAL)


def _wraps(text: str) -> bool:
    return (
        len(text) <= LONGEST_WRAPPED_LINE or max(map(len, text.split("\n"))) <= LONGEST_WRAPPED_LINE
    )


class Editor(TextArea, inherit_bindings=False, inherit_css=False):
    """The editor draws its own lines, so it does without TextArea's styles, which are slow."""

    DEFAULT_CSS = """
    Editor {
        width: 1fr; height: 1fr; overflow: auto auto; scrollbar-size: 0 0;
        background: $background; pointer: text;
    }
    """
    BINDINGS = with_priority(selecting_all(TextArea.BINDINGS), but="undo")
    _awaits_the_screen = False

    def __init__(self) -> None:
        super().__init__()
        self.set_reactive(TextArea.cursor_blink, False)  # an idle app should sleep
        self.disable_messages(TextArea.SelectionChanged)  # nobody listens, and each key sends one
        self.hint = self.pasted = ""
        self.colours: Colours | None = None
        self.edited = self._painted = False
        self.holds_the_sample = False  # as it came, with nothing of the user's in it
        self.replaced_all = False  # by an edit that the model has yet to hear of
        self._overflow: str | None = None
        self._lit: tuple[Location, Location] | None = None
        self._marked: Marker | None = None

    @property
    def content(self) -> str:
        return reveal(self.text) if self._overflow is None else self._overflow

    def fill(self, text: str, read_only: bool = False) -> None:
        """Show `text` afresh. This is not an edit, and it forgets the earlier ones."""
        with self.prevent(TextArea.Changed):
            self.move_cursor((0, 0))
            self.set_reactive(TextArea.soft_wrap, _wraps(text))
            self.load_text(_hide(text))
        self.read_only = read_only
        self.edited = self.replaced_all = False
        self._overflow = self._lit = None
        self.scroll_to(0, 0, animate=False)
        self.refresh()

    def take_typing(self, text: str) -> None:
        """Put `text` in place of the selection."""
        if self.read_only:
            return
        start, end = sorted(self.selection)
        if len(text) > 1:
            before = self.get_text_range((0, 0), start)
            whole = reveal(before + text + self.get_text_range(end, self.document.end))
            if not editable(whole):
                self.edited, self._overflow, self.read_only = True, whole, True
                self.replaced_all |= self._is_all(start, end)
                return
        self._awaits_the_screen = True  # whoever types draws the screen afterwards
        with self.prevent(TextArea.Changed):
            self.replace(text, start, end, maintain_selection_offset=False)
        self.pasted = text if len(text) > 1 else ""

    def on_click(self) -> None:
        """Keep the sample selected, so that typing replaces it. A phone needs a tap to type."""
        if self.holds_the_sample and self.selection.is_empty:
            self.select_all()

    def refresh(
        self, *regions: Region, repaint: bool = True, layout: bool = False, recompose: bool = False
    ) -> Self:
        """Leave typing to be painted with the panes, in the same frame."""
        if self._awaits_the_screen and not (layout or recompose):
            return self
        return super().refresh(*regions, repaint=repaint, layout=layout, recompose=recompose)

    def typed_regions(self) -> list[Region]:
        """Return the part of the screen that typing has changed since this was last asked."""
        typed, self._awaits_the_screen = self._awaits_the_screen, False
        return [self.region] if typed else []

    def light(self, characters: tuple[int, int] | None) -> None:
        lit = None
        if characters:
            locate, size = self.document.get_location_from_index, len(self.text)  # type: ignore[attr-defined]
            lit = locate(min(characters[0], size)), locate(min(characters[1], size))
        if lit != self._lit:
            self._lit = lit
            if lit:
                x, y = self.wrapped_document.location_to_offset(lit[0])
                self.scroll_to_region(Region(x, y, 3, 1), animate=False, force=True, immediate=True)
            self.refresh()

    def mark(self, marker: Marker | None) -> None:
        if marker or self._marked:
            self._marked = marker
            self.refresh()

    def edit(self, edit: Edit) -> EditResult:
        edit.text, self.pasted = _hide(edit.text), ""
        if self.soft_wrap and not _wraps(edit.text + self.document[edit.top[0]]):
            self.soft_wrap = False
        over_all = bool(edit.text) and self._is_all(edit.top, edit.bottom)
        result = super().edit(edit)
        self.replaced_all |= over_all and result.replaced_text != edit.text
        self.edited |= result.replaced_text != edit.text
        if not self.soft_wrap and result.replaced_text[1:] and _wraps(self.text):
            self.soft_wrap = True
        return result

    def _is_all(self, start: Location, end: Location) -> bool:
        return start == (0, 0) and start != end == self.document.end

    def undo(self) -> None:
        # TextArea crashes if the cursor is on a line that the undo removes.
        self.move_cursor((0, 0))
        super().undo()
        self._after_history()

    def redo(self) -> None:
        if self.history.redo_stack:
            self.move_cursor((0, 0))
            super().redo()
            self._after_history()

    def _after_history(self) -> None:
        self.edited, self.soft_wrap = True, _wraps(self.text)
        self.scroll_cursor_visible()

    def find_matching_bracket(self, bracket: str, search_from: Location) -> None:
        """Find no bracket. They mean nothing here, and the search would read the whole text."""

    def render_lines(self, crop: Region) -> list[Strip]:
        if not self._painted:  # TextArea learns its width, and wraps, only after the first frame
            self._painted = True
            self._on_resize()
        return [self.render_line(y).crop(crop.x, crop.right) for y in crop.line_range]

    def render_line(self, y: int) -> Strip:
        """Draw one line. Only the cells in view are styled, however long the line is."""
        width, (left, top) = self.size.width, self.scroll_offset
        if self.colours is None:
            return Strip.blank(width)
        row: Row = []
        if self.document.end == (0, 0):
            hint = [Span(" ", "cursor" if self.has_focus else ""), Span(self.hint, "muted")]
            row = [*wrap(hint, width), *[[]] * (y + 1)][y]
        elif y + top < self.virtual_size.height:
            row = self._row(y + top, left, width)
        return self.colours.strip(crop(row, 0, width), width)

    def _row(self, y: int, left: int, width: int) -> Row:
        if self.soft_wrap:
            # The public `offset_to_location` would cut the whole line up again for each row.
            rows = self.wrapped_document._offset_to_line_info
            number, section = rows[min(y, len(rows) - 1)]
            line = self.document[number] + " "  # a cell for the cursor, or the line end
            breaks = self.wrapped_document.get_offsets(number)
            start = breaks[section - 1] if section else 0
            stop = breaks[section] if section < len(breaks) else len(line)
        else:
            number, line = y, self.document[y] + " "
            start = min(left if line.isascii() else len(set_cell_size(line, left)), len(line))
            stop = min(start + 2 * width, len(line))
        cursor = self.cursor_location
        ranges: list[tuple[str, Location, Location]] = [
            ("error lit", (number, low), (number, high))
            for low, high in self._marks(number, start, stop)
        ]
        if focused := self.has_focus:
            ranges.append(("selected", min(self.selection), max(self.selection)))
        if self._lit:
            ranges.append(("path lit", *self._lit))
        if focused:
            ranges.append(("cursor", cursor, (cursor[0], cursor[1] + 1)))
        cuts = {at for _, *ends in ranges for row, at in ends if row == number}
        cuts |= {at for m in STAND_IN.finditer(line, start, stop) for at in m.span()}
        row = []
        for low, high in pairwise(sorted({start, stop, *(at for at in cuts if start < at < stop)})):
            text = line[low:high].translate(PICTURES)
            looks = [look for look, first, end in ranges if first <= (number, low) < end]
            look = looks[-1] if looks else ""
            row.append(Span(text, look if text == line[low:high] else f"muted {look}"))
        return row

    def _marks(self, number: int, start: int, stop: int) -> list[tuple[int, int]]:
        """Return the columns that are marked, in the part of a line that is in view."""
        if self._marked is None:
            return []
        ending = "\n" if number < self.document.line_count - 1 else ""
        part = reveal((self.document[number] + ending)[start:stop])
        return [(start + low, start + high) for low, high in self._marked(part)]
