"""The frame round the editor: the tabs above it, and errors and notes beneath."""

from __future__ import annotations

from collections.abc import Hashable

from textual.app import ComposeResult
from textual.geometry import Region

from huffterm.coding.exploration import StreamExploration
from huffterm.drawing.frame import SIDES, Face
from huffterm.drawing.spans import Row, Span, first_rows, wrap
from huffterm.drawing.targets import Button
from huffterm.reading.inputs import Inputs, Stage
from huffterm.state.view import View
from huffterm.state.workspace import SAMPLE
from huffterm.ui.arrangement import SHORT
from huffterm.ui.colours import Colours
from huffterm.ui.panes.hints import EDITOR_HINTS
from huffterm.ui.panes.pane import Pane
from huffterm.ui.panes.tabs import Tabs

NOUNS = {"char": "character", "byte": "byte", "grapheme": "grapheme", "word": "token"}


class InputPane(Pane):
    can_focus = False
    hints = EDITOR_HINTS

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self.tabs = Tabs()
        self.editor = self.tabs.editor
        self.inputs = Inputs()
        self.remarks: list[Row] = []
        self.just_left = False  # whether no step has been taken since the editor had the focus

    def compose(self) -> ComposeResult:
        yield self.editor

    def hold(self, inputs: Inputs, stage: Stage, remarks: list[Row]) -> None:
        """Take what `fill_editor` needs beyond the view."""
        self.inputs, self.tabs.stage, self.remarks = inputs, stage, remarks

    def fill_editor(self, view: View, colours: Colours) -> None:
        if self.editor.colours is not colours:
            self.editor.colours = colours
            self.editor.refresh()
        self.tabs.show(self.inputs, view)
        is_sample = self.tabs.stage == "text" and self.inputs.message == SAMPLE
        self.editor.holds_the_sample = is_sample and not self.editor.history.undo_stack

    def place(self, region: Region | None) -> None:
        super().place(region)
        bordered = region is not None and region.height > 2
        padding = (1, 2, 1 + self.remark_rows, 2) if bordered else (0, 0, 0, 0)
        if self.styles.padding != padding:
            self.styles.padding = padding

    @property
    def remark_rows(self) -> int:
        return len(self._wrapped_remarks())

    @property
    def border_look(self) -> str:
        return "focus" if self.editor.has_focus else "border"

    def depends_on(self) -> Hashable:
        return self.tabs.stage, self.inputs.pinned, tuple(map(tuple, self.remarks)), self._status()

    def face(self, width: int, height: int) -> Face:
        title = []
        for stage in self.view.mode.stages:
            name = f" {stage.capitalize()}{'•' if stage in self.inputs.pinned else ' '}"
            title += self.tab(name, stage, stage == self.tabs.stage)
        remarks, status = self._wrapped_remarks(), self._status()
        gap: list[Row] = [[]] * (height - len(remarks))
        return Face(gap + remarks, title, status=[status] if status.text else [])

    @property
    def long_text(self) -> bool:
        document = self.editor.document
        return document.line_count > 6 or sum(map(len, document.lines)) > 220

    def _wrapped_remarks(self) -> list[Row]:
        if not self.remarks or (lines := self.app.size.height) < SHORT:
            return []
        width = self._place.width if self._place else 36
        rows = [row for each in self.remarks for row in wrap(each, width - SIDES)]
        return first_rows(rows, min(lines // 3, 10), width - SIDES)

    def _status(self) -> Span:
        if self.editor.read_only:
            exact = self.tabs.excerpt and self.tabs.excerpt.hexadecimal
            return Span("read-only: " + ("exact bytes" if exact else "too large"), "warn")
        if self.just_left and not self.typing and (key := self.view.keys.label("edit")):
            return Span(f"letters are commands; {key} edits", "key", Button("edit"))
        if self.tabs.stage in self.inputs.pinned:
            is_explored = self.tabs.stage == "code" and self.inputs.code_is != "answer"
            how = self.inputs.code_is if is_explored else "given"
            return Span(
                f"as {how}: {self.view.keys.press('reset')} resets it", "muted", Button("reset")
            )
        if self.tabs.stage != "text":
            return Span("automatic: type your own", "muted")
        exploration = self.view.exploration
        if isinstance(exploration, StreamExploration):
            size = self.view.labels.plural(len(exploration.trace) // 8, "byte")
            return Span(f"as {exploration.options.format}: {size}", "muted", Button("options"))
        if exploration.kept:
            key = self.view.keys.label("keep", self.typing)
            what = exploration.known_as or "code kept"
            return Span(f"{what}: {key} lets go" if key else what, "key", Button("keep"))
        if not exploration.counts:
            return Span("set aside" if exploration.set_aside else "", "muted")
        noun = "symbol" if exploration.splitter.names else NOUNS[exploration.options.unit]
        return Span(
            self.view.labels.plural(exploration.message_length, noun), "muted", Button("unit")
        )
