"""What the panes that show a bitstream share: wrapping it, and following the cursor."""

from __future__ import annotations

from collections.abc import Hashable
from functools import lru_cache

from huffterm.coding.trace import Trace
from huffterm.drawing.bitstream import Bitstream, Cursor, Line, end_of
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.keys.needs import Need
from huffterm.state.view import View
from huffterm.ui.arrangement import LOFTY, ROOMY, TALL
from huffterm.ui.panes.bottom import StepsPane


class BitstreamPane(StepsPane):
    """This pane's `top` counts digits and not rows, since a long stream is never all laid out."""

    can_shrink = True

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self._wrapped = lru_cache(maxsize=1)(Bitstream)
        self._bitstream: Bitstream | None = None
        self._followed: Hashable = None

    @property
    def _gaps(self) -> bool:
        """Say whether gaps part the codewords ahead, which would do the decoder's job for it."""
        return self.view.gaps or self._writing

    @property
    def _writing(self) -> bool:
        """Say whether the user is writing the message, and so is not following the decoder."""
        return self.typing and self.view.mode.meets(Need.OUR_CODE)

    def depends_on(self) -> Hashable:
        return self.view, self._writing

    def height_for(self, view: View, screen: int) -> int:
        bits_and_border = 4 if view.activity(DecodeSteps).trace else 2
        return max(self._usual_height(view, screen), self.room_for_a_move(view) + bits_and_border)

    def _usual_height(self, view: View, screen: int) -> int:
        if view.exploration.code and not view.activity(DecodeSteps).trace:
            return 4 if view.judging and screen < TALL else 5  # it holds only a notice
        if view.presenting:
            return 6
        if screen >= TALL:
            return 12 if screen >= LOFTY else 10
        if view.judging:
            return 6 if view.activity(DecodeSteps).trace else 4
        if (room := view.mode.output_room) and room.least_rows and screen < ROOMY:
            return 7  # a tall Output pane leaves the table few enough rows as it is
        return 8

    def without_bits(self, why: str | Row, width: int, height: int) -> Face:
        self._bitstream = None
        rows = self.remark_rows(width) or self.notice(why, width, height)
        return Face(rows, self.tabs(), status=self.controls(width))

    def bit_rows(self, trace: Trace, cursor: Cursor, width: int, height: int) -> list[Row]:
        self._bitstream = bitstream = self._wrapped(trace, width, self.view.labels)
        chosen = self.view.choice.symbol if self.view.choice else None
        cursor, in_view = cursor._replace(gaps=self._gaps, named=self._writing), cursor.position
        if change := self.view.lit_change:
            cursor = cursor._replace(typed=change.digits)
            in_view = change.digits.stop if change.digits is not None else in_view
            if not change.digits:  # nothing was put in, so the symbol is lit wherever it remains
                chosen = change.subject
        rows: list[Row] = []
        for line in self._lines(bitstream, in_view, max(height // 2, 1)):
            rows += bitstream.draw(line, cursor, chosen)
        return rows + [[]] * (height - len(rows))

    def pan(self, across: int, down: int) -> None:
        if (bitstream := self._bitstream) and down:
            line = bitstream.line_at(self.top)
            top = end_of(line) if down > 0 else bitstream.start_above(self.top, 1)
            self.top = min(top, len(bitstream.trace) - 1)
            self.redraw()

    def _lines(self, bitstream: Bitstream, position: int, count: int) -> list[Line]:
        last, index = len(bitstream.trace) - 1, max(position - 1, 0)
        moved = self._followed != (bitstream, index, count)
        self._followed = bitstream, index, count
        lines = bitstream.lines_from(min(self.top, index if moved else last), count)
        if moved and index >= end_of(lines[-1]):
            lines = bitstream.lines_from(bitstream.start_above(index, (count - 1) // 2), count)
        if len(lines) < count:
            lines = bitstream.lines_from(bitstream.start_above(last, count - 1), count)
        self.top = lines[0][0].start
        return lines
