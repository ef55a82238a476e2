"""The bitstream, the sentence on the last step, and the text decoded so far."""

from __future__ import annotations

from collections.abc import Hashable
from functools import lru_cache

from huffterm.coding.stream import Stream
from huffterm.drawing.bitstream import Bitstream, Line, end_of
from huffterm.drawing.frame import Face
from huffterm.drawing.narration import damage_sentence, decoded_row, sentence, step_sentence
from huffterm.drawing.spans import Row, Span, shorten, wrap
from huffterm.ui.commands import bindings
from huffterm.ui.controls import controls
from huffterm.ui.pane import Pane, offer


class StreamPane(Pane):
    """Its `top` counts digits, not rows: the rows of a long stream are never all laid out."""

    BINDINGS = bindings("steps")

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self._wrapped = lru_cache(maxsize=1)(Bitstream)
        self._bitstream: Bitstream | None = None
        self._followed: Hashable = None

    def face(self, width: int, height: int) -> Face:
        view, title, status = self.view, self.heading("Bitstream"), controls(self.view, width)
        # On a narrow screen the footer has no room for these.
        tools = [*offer("o", "options"), Span("  "), *offer("c", "compare")] * (width < 91)
        if (stream := view.stream) is None:
            self._bitstream = None
            return Face(self.notice(self._why_not(), width, height), title, tools, status)
        self._bitstream = bitstream = self._wrapped(stream, width, view.labels)
        words = self._words(stream, width, height)
        rows: list[Row] = []
        for line in self._lines(bitstream, max((height - len(words)) // 2, 1)):
            rows += bitstream.draw(line, view.position, view.chosen)
        rows += [[]] * (height - len(rows) - len(words))
        return Face(self.body(rows + words), title, tools, status)

    def pan(self, across: int, down: int) -> None:
        if (bitstream := self._bitstream) and down:
            line = bitstream.line_at(self.top)
            top = end_of(line) if down > 0 else bitstream.start_above(self.top, 1)
            self.top = min(top, len(bitstream.trace) - 1)
            self.redraw()

    def _words(self, stream: Stream, width: int, height: int) -> list[Row]:
        view, digit = self.view, self.view.exploration.options.digit
        said = step_sentence(stream, view.position, digit, view.labels)
        at_fault = view.step and view.step.field and view.step.field.fault
        rows = wrap(said, width)[:2] if at_fault and height > 4 else [shorten(said, width)]
        if view.damaged:
            damage = damage_sentence(view.damaged, view.position, digit, view.labels)
            rows = wrap(damage, width)[:2] + rows
        return [*rows[: max(height - 3, 0)], decoded_row(stream, view.position, width, view.labels)]

    def _lines(self, bitstream: Bitstream, count: int) -> list[Line]:
        last, index = len(bitstream.trace) - 1, max(self.view.position - 1, 0)
        moved = self._followed != (bitstream, index, count)
        self._followed = bitstream, index, count
        lines = bitstream.lines_from(min(self.top, index if moved else last), count)
        if moved and index >= end_of(lines[-1]):
            lines = bitstream.lines_from(bitstream.start_above(index, (count - 1) // 2), count)
        if len(lines) < count:
            lines = bitstream.lines_from(bitstream.start_above(last, count - 1), count)
        self.top = lines[0][0].start
        return lines

    def _why_not(self) -> str:
        exploration = self.view.exploration
        if exploration.tree is None:
            if exploration.pinned_bits:
                return "These bits need a code: fill in the Text, Weights or Code tab."
            return "The bits of your text appear here, to be stepped through."
        if problem := exploration.undecodable or exploration.text_misfit:
            return sentence(problem)
        return "To get a stream, type a message (Text tab) or bits (Bits tab)."
