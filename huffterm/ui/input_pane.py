"""The four tabs, each an editor for one stage, with errors and notes beneath."""

from __future__ import annotations

from collections.abc import Hashable
from itertools import islice

from textual.app import ComposeResult

from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import plural
from huffterm.coding.symbols import as_text
from huffterm.drawing.excerpt import Excerpt
from huffterm.drawing.frame import SIDES, Face
from huffterm.drawing.spans import Row, Span, wrap
from huffterm.reading.inputs import STAGES, Inputs
from huffterm.reading.stages import write_code, write_weights
from huffterm.ui.colours import Colours
from huffterm.ui.editor import LONGEST_TEXT, Editor, editable
from huffterm.ui.pane import Button, Pane
from huffterm.ui.view import View

HINTS = {
    "text": "Type or paste any text.",
    "weights": "Such as a:45 b:13 c:12, or paste a table.",
    "code": "Such as a=0 b=10 c=11.",
    "bits": "Such as 0110 10, or 0x6A.",
}
MOST_CODEWORDS = 20_000
EXCERPT = 2_000  # characters shown of a stage that is too long to edit


class InputPane(Pane):
    can_focus = False

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self.tab = "text"
        self.editors = {stage: Editor(f"{stage}-editor", HINTS[stage]) for stage in STAGES}
        self.inputs = Inputs()
        self.remarks: tuple[Span, ...] = ()
        self._shown: dict[str, object] = {}  # what each editor was last filled from
        self._derived: dict[str, str] = {}  # what a tab held before it was typed in
        self._excerpt: Excerpt | None = None
        self._remark_rows = 0

    def compose(self) -> ComposeResult:
        for stage, editor in self.editors.items():
            editor.display = stage == self.tab
            yield editor

    @property
    def editor(self) -> Editor:
        return self.editors[self.tab]

    def select(self, tab: str) -> None:
        self.editor.display = False
        self.tab = tab
        self.editor.display = True

    def take_edit(self) -> str | None:
        """The open tab's new content; None if undo has led back to the derived value."""
        editor, self.editor.edited = self.editor, False
        content = editor.content
        if self._derived.get(self.tab) == content and not editor.history.undo_stack:
            return None
        return content

    def accept(self, inputs: Inputs) -> None:
        """Note that the open tab already shows what `inputs` hold, so must not be refilled."""
        if not self.editor.read_only:
            self._shown[self.tab] = self._source(inputs)

    def show(self, view: View, colours: Colours) -> None:
        self.view, editor = view, self.editor
        if editor.colours is not colours:
            editor.colours = colours
            editor.refresh()
        if self._shown.get(self.tab) != (source := self._source(self.inputs)):
            self._shown[self.tab] = source
            self._fill()
        if self.tab == "text":
            self._light(view.lit_bytes if view.exploration.message is self.inputs.message else None)
        self._make_room()
        super().show(view, colours)

    def _source(self, inputs: Inputs) -> object:
        if self.tab == "text":
            return inputs.message.data(inputs.options.unit), inputs.message.text
        typed = getattr(inputs, self.tab)
        return self.view.exploration if typed is None else typed

    def _fill(self) -> None:
        editor = self.editor
        self._derived.pop(self.tab, None)
        if self.tab == "text":
            data, text = (
                self.inputs.message.data(self.inputs.options.unit),
                self.inputs.message.text,
            )
            self._excerpt = None
            if data == text and len(data) <= 4 * LONGEST_TEXT and editable(whole := as_text(data)):
                editor.fill(whole)
            else:
                self._excerpt = Excerpt.around(data, 0, hexadecimal=data != text)
                editor.fill(self._excerpt.text, read_only=True)
            return
        typed = getattr(self.inputs, self.tab)
        content, complete = (
            (typed, True) if typed is not None else _derive(self.view.exploration, self.tab)
        )
        if not (complete and editable(content)):
            editor.fill(content[:EXCERPT] + " ...", read_only=True)
            return
        editor.fill(content)
        if typed is None:
            self._derived[self.tab] = content
            editor.select_all()
        else:
            editor.move_cursor(editor.document.end)

    def _light(self, place: tuple[int, int] | None) -> None:
        if place is None:
            self.editor.light(None)
            return
        data = self.inputs.message.data(self.inputs.options.unit)
        excerpt = Excerpt(data, 0, hexadecimal=False)
        if self._excerpt:
            excerpt = Excerpt.around(data, place[0], self._excerpt.hexadecimal)
            if excerpt != self._excerpt:
                self._excerpt = excerpt
                self.editor.fill(excerpt.text, read_only=True)
        self.editor.light(excerpt.characters(*place))

    def _wrapped_remarks(self) -> list[Row]:
        width = self.outer_size.width - SIDES
        rows = [row for remark in self.remarks for row in wrap([remark], width)]
        return rows[: max(min(self.screen.size.height // 4, 8) - 1, 0)]

    def _make_room(self) -> None:
        rows = len(self._wrapped_remarks()) if self.remarks else 0
        if rows != self._remark_rows:
            self._remark_rows = rows
            self.styles.padding = (1, 2, 1 + rows, 2) if rows else None
            self.styles.min_height = rows + 4 if rows else None

    def on_resize(self) -> None:
        self._make_room()

    @property
    def border_look(self) -> str:
        return "focus" if self.editor.has_focus else "border"

    def depends_on(self) -> Hashable:
        pinned = [getattr(self.inputs, stage) is not None for stage in STAGES[1:]]
        return self.tab, *pinned, self.remarks, self._status()

    def _status(self) -> Span:
        if self.editor.read_only:
            hexadecimal = self.tab == "text" and self._excerpt and self._excerpt.hexadecimal
            return Span("read-only: " + ("exact bytes" if hexadecimal else "too large"), "warn")
        if self.tab != "text":
            if getattr(self.inputs, self.tab) is None:
                return Span("derived: type to pin it", "muted")
            return Span("pinned: ^r resets it", "muted", Button("reset"))
        exploration = self.view.exploration
        if not exploration.counts or exploration.text_misfit:
            return Span("")
        unit = exploration.options.unit
        noun = (
            "symbol"
            if exploration.splitter.names
            else {"char": "character", "word": "token"}.get(unit, unit)
        )
        return Span(plural(exploration.message_length, noun), "muted", Button("unit"))

    def face(self, width: int, height: int) -> Face:
        title = []
        for stage in STAGES:
            pinned = stage != "text" and getattr(self.inputs, stage) is not None
            look = (
                ("focus lit" if self.editor.has_focus else "bold underlined")
                if stage == self.tab
                else "muted"
            )
            title.append(
                Span(f" {stage.capitalize()}{'•' if pinned else ' '}", look, Button(stage))
            )
        remarks, status = self._wrapped_remarks(), self._status()
        rows: list[Row] = [[]] * (height - len(remarks)) + remarks
        return Face(rows, title, status=[status] * bool(status.text))


def _derive(exploration: Exploration, stage: str) -> tuple[str, bool]:
    """The text for a tab that is not pinned, and whether that is all of it."""
    if stage == "weights":
        return write_weights(exploration.source_weights), True
    if stage == "code":
        return write_code(exploration.code), True
    encoding = exploration.encoding
    if encoding is None:
        return "", True
    if exploration.stream is None:
        return encoding[:LONGEST_TEXT], len(encoding) <= LONGEST_TEXT
    words = [word.digits for word in islice(exploration.stream.words(), MOST_CODEWORDS)]
    lines = (" ".join(words[at : at + 100]) for at in range(0, len(words), 100))
    return "\n".join(lines), sum(map(len, words)) == len(encoding)
