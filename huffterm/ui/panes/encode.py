"""The symbols taken so far, their codewords, and the bytes that those make."""

from __future__ import annotations

from huffterm.coding.bitstream.bit_order import FIRST_BIT
from huffterm.drawing.frame import Face
from huffterm.drawing.packing import BYTE_CELLS, byte_rows, codeword_rows
from huffterm.drawing.spans import Span, pad
from huffterm.state.activities.encode import EncodeSteps, Phase
from huffterm.state.view import View
from huffterm.ui.panes.bottom import StepsPane
from huffterm.ui.panes.hints import ENCODE_HINTS

TITLES = ("text", "code", "bytes", "hex", "order")
MARGIN = 7


class EncodePane(StepsPane):
    hints = ENCODE_HINTS

    def height_for(self, view: View, screen: int) -> int:
        packs = view.activity(EncodeSteps).packs
        return max(9 if packs else 8, self.room_for_a_move(view) + (7 if packs else 4))

    def face(self, width: int, height: int) -> Face:
        view, title, status = self.view, self.tabs(), self.controls(width)
        sending = view.activity(EncodeSteps)
        if not sending.last:
            notice = self.remark_rows(width) or self.notice(sending.why_empty, width, height)
            return Face(notice, title, status=status)
        room = max(width - MARGIN, BYTE_CELLS)
        recent, phase = sending.recent(room + 8), sending.phase
        joined = phase >= Phase.JOINED
        rows = codeword_rows(recent, joined, phase < Phase.PADDED, room, view.labels)
        if sending.packs:
            rows += byte_rows(
                recent if joined else recent[:-1],
                phase is Phase.JOINED,
                phase is Phase.PADDED,
                (room + 1) // BYTE_CELLS,
                view.labels,
                order := view.exploration.options.bit_order,
            )
            side = "right" if order == "lsb" else "left"
            rows.append([Span(f"{order}: {FIRST_BIT[order]} bit first, from the {side}", "muted")])
        rows = [
            [Span(pad(name, MARGIN), "muted"), *row]
            for name, row in zip(TITLES, rows, strict=False)
        ]
        words = self.remark_rows(width) or self.saying(sending.sentence, width)
        rows = rows[: max(height - len(words), 2)]  # the bytes give way to the sentence
        rows += [[]] * (height - len(rows) - len(words))
        return Face(self.body(rows + words), title, status=status)
