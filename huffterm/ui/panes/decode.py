"""The bitstream, the sentence on the last step, and the text decoded so far."""

from __future__ import annotations

from collections.abc import Hashable
from functools import lru_cache

from huffterm.drawing.bitstream import Bitstream, Line, end_of
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, shorten, width_of, wrap
from huffterm.state.decoding import Decoding
from huffterm.state.keys import Scope
from huffterm.state.view import View
from huffterm.ui.arrangement import LOFTY, TALL
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.bottom import BottomPane


class DecodePane(BottomPane):
    """Its `top` counts digits, not rows: the rows of a long stream are never all laid out."""

    BINDINGS = bindings(Scope.STEPS)
    can_shrink = True

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self._wrapped = lru_cache(maxsize=1)(Bitstream)
        self._bitstream: Bitstream | None = None
        self._followed: Hashable = None

    def height_for(self, view: View, screen: int) -> int:
        if view.presenting:
            return 6
        if screen >= TALL:
            return 12 if screen >= LOFTY else 10
        if view.judging:
            return 6 if view.the(Decoding).trace else 4
        return 8

    def face(self, width: int, height: int) -> Face:
        view, title, status = self.view, self.tabs(), self.controls(width)
        decoding = view.the(Decoding)
        if not (trace := decoding.trace) or not trace.clamp(1):
            self._bitstream = None
            why = view.offer_in("decode") or decoding.why_empty
            return Face(self.notice(why, width, height), title, status=status)
        self._bitstream = bitstream = self._wrapped(trace, width, view.labels)
        words = self._words(decoding, width, height)
        chosen = view.choice.symbol if view.choice else None
        resting = decoding.step is None or decoding.step.field is None
        rows: list[Row] = []
        for line in self._lines(bitstream, max((height - len(words)) // 2, 1)):
            rows += bitstream.draw(line, decoding.at, chosen, resting)
        rows += [[]] * (height - len(rows) - len(words))
        whose = [Span(decoding.whose, "muted" if view.exploration.pinned_bits is None else "bold")]
        whose = (
            shorten(whose, max(width - width_of(title) - 3, 0)) if view.exploration.real else whose
        )
        return Face(self.body(rows + words), title, whose, status)

    def pan(self, across: int, down: int) -> None:
        if (bitstream := self._bitstream) and down:
            line = bitstream.line_at(self.top)
            top = end_of(line) if down > 0 else bitstream.start_above(self.top, 1)
            self.top = min(top, len(bitstream.trace) - 1)
            self.redraw()

    def _words(self, decoding: Decoding, width: int, height: int) -> list[Row]:
        """Sentences are never cut. Where rows are few, the decoded text gives way to them."""
        rows = wrap(self.view.choice_in_words or decoding.sentence, width)
        if decoding.damage:
            damage = wrap(decoding.damage, width)
            rows = damage + rows if len(damage + rows) <= height - 2 else damage
        rows.append(decoding.last_row(width))
        return rows[: max(height - 2, 0)]

    def _lines(self, bitstream: Bitstream, count: int) -> list[Line]:
        last, index = len(bitstream.trace) - 1, max(self.view.the(Decoding).at - 1, 0)
        moved = self._followed != (bitstream, index, count)
        self._followed = bitstream, index, count
        lines = bitstream.lines_from(min(self.top, index if moved else last), count)
        if moved and index >= end_of(lines[-1]):
            lines = bitstream.lines_from(bitstream.start_above(index, (count - 1) // 2), count)
        if len(lines) < count:
            lines = bitstream.lines_from(bitstream.start_above(last, count - 1), count)
        self.top = lines[0][0].start
        return lines
