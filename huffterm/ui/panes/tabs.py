"""What the one editor holds for each of the four tabs: the typed value, or the derived one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

from textual.widgets.text_area import EditHistory, Selection

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import as_text
from huffterm.drawing.excerpt import Excerpt
from huffterm.drawing.words.options import without_flags
from huffterm.reading.inputs import STAGES, Inputs, Stage
from huffterm.state.view import View
from huffterm.ui.panes.editor import LONGEST_TEXT, Editor, Marker, editable

HINTS = {
    "text": "Type or paste any text.",
    "weights": "Such as a:45 b:13 c:12, or paste a table.",
    "code": "Such as a=0 b=10 c=? (to find it), a tree: (a (b c)), or ascii.",
    "bits": "Such as 0110 10, or 0x6A.",
}
MOST_CODEWORDS = 20_000
EXCERPT = 2_000  # characters shown of a stage that is too long to edit


@dataclass
class TabContent:
    source: object = None  # what its content came from
    derived: str | None = None  # what it held before it was typed in
    parked: tuple[EditHistory, Selection] | None = None  # kept while another tab is open


class Tabs:
    def __init__(self) -> None:
        self.editor = Editor()
        self.stage: Stage = "text"
        self.excerpt: Excerpt | None = None
        self._tabs = {stage: TabContent() for stage in STAGES}
        self._filled_for: Stage | None = None

    def take_edit(self) -> str | None:
        """Return the editor's new content; None if undo has led back to the derived value."""
        editor, self.editor.edited = self.editor, False
        content = editor.content
        undone = self._tabs[self.stage].derived == content and not editor.history.undo_stack
        return None if undone else content

    def accept(self, inputs: Inputs) -> None:
        """Note that the editor already shows what `inputs` hold, so must not be refilled."""
        if not self.editor.read_only:
            self._tabs[self.stage].source = self._source(inputs, None)

    def show(self, inputs: Inputs, view: View) -> None:
        editor, tab = self.editor, self._tabs[self.stage]
        source = self._source(inputs, view.exploration)
        if self._filled_for != self.stage or tab.source != source:
            if self._filled_for is not None and self._filled_for != self.stage:
                self._tabs[self._filled_for].parked = editor.history, editor.selection
                editor.history = replace(editor.history)  # the same settings, and no edits
            self._fill(inputs, view.exploration)
            if tab.parked and tab.source == source:
                editor.history, editor.selection = tab.parked
            self._filled_for, tab.source, tab.parked = self.stage, source, None
        editor.mark(self._marker(view.exploration))
        if self.stage == "text":
            current = view.exploration.message is inputs.message
            self._light(
                inputs.message.data(inputs.options.unit),
                view.stepper.source if current and not view.stale else None,
            )

    def _marker(self, exploration: Exploration) -> Marker | None:
        """Return what finds the symbols that are left out of the stream, if there are any."""
        if self.stage != "text" or not exploration.left_out or self.excerpt:
            return None
        from huffterm.coding.keeping import places_left_out  # not needed for the launch

        return partial(places_left_out, exploration)

    def _source(self, inputs: Inputs, exploration: Exploration | None) -> object:
        if self.stage == "text":
            return inputs.message.data(inputs.options.unit), inputs.message.text
        typed = getattr(inputs, self.stage)
        return exploration if typed is None else typed

    def _fill(self, inputs: Inputs, exploration: Exploration) -> None:
        editor, self.excerpt = self.editor, None
        editor.hint = HINTS[self.stage]
        if self.stage == "text":
            data, text = inputs.message.data(inputs.options.unit), inputs.message.text
            if data == text and len(data) <= 4 * LONGEST_TEXT and editable(whole := as_text(data)):
                editor.fill(whole)
                if not inputs.file:
                    editor.move_cursor(editor.document.end)
            else:
                self.excerpt = Excerpt.around(data, 0, hexadecimal=data != text)
                editor.fill(self.excerpt.text, read_only=True)
            return
        content, complete = getattr(inputs, self.stage), True
        if derived := content is None:
            content, complete = _derive(exploration, self.stage)
            self._tabs[self.stage].derived = content
        if not (complete and editable(content)):
            editor.fill(content[:EXCERPT] + " ...", read_only=True)
            return
        editor.fill(content)
        # A derived value is selected, so that typing replaces it.
        end = editor.document.end
        editor.selection = Selection(end, (0, 0)) if derived else Selection.cursor(end)

    def _light(self, data: bytes, place: tuple[int, int] | None) -> None:
        if place and self.excerpt:
            wanted = Excerpt.around(data, place[0], self.excerpt.hexadecimal)
            if wanted != self.excerpt:
                self.excerpt = wanted
                self.editor.fill(wanted.text, read_only=True)
        shown = self.excerpt or Excerpt(data, 0, hexadecimal=False)
        self.editor.light(place and shown.characters(*place))


def _derive(exploration: Exploration, stage: Stage) -> tuple[str, bool]:
    """Return the text for a tab that is not pinned, and whether that is all of it."""
    from huffterm.reading.stage_text import code_text, weights_text

    try:
        if stage == "weights":
            return weights_text(exploration.source_weights, exploration.options), True
        if stage == "code":
            return code_text(exploration.code, exploration.options), True
    except HufftermError as error:  # a symbol that has no character number
        return without_flags(str(error)), False
    if (encoding := exploration.sending) is None:
        return "", True
    words = [sent.digits for sent in encoding.sent(0, MOST_CODEWORDS)]
    lines = (" ".join(filter(None, words[at : at + 100])) for at in range(0, len(words), 100))
    return "\n".join(lines), sum(map(len, words)) == len(encoding)
