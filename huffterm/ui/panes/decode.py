"""The pane of the Decode view.

From the top, it has the bitstream with each symbol beneath its codeword, a sentence on the last
step, and the text so far or a real file's bytes. The words are laid out first, since a sentence
matters most, and the bits get the rows that are left. The pane decides nothing about decoding:
it asks `DecodeSteps` where the cursor is and what to say. Under a code that is not prefix-free,
the readings that are still alive take the place of the text so far.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, cast

from huffterm.drawing.bitstream import Bitstream, Cursor, Line
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, first_rows, shorten, width_of, wrap
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.keys.needs import Need
from huffterm.state.modes import AmbiguousMode
from huffterm.state.view import View
from huffterm.ui.arrangement import TALL
from huffterm.ui.panes.bitstream import BitstreamPane
from huffterm.ui.panes.bottom import CHANGE_ROWS

if TYPE_CHECKING:
    from huffterm.state.activities.decode_ambiguous import AmbiguousSteps
    from huffterm.state.activities.decode_file import FileSteps

WHAT_IT_IS = ": data shrinks if common symbols get few bits."
ROWS_WITH_BYTES = 8  # the border, and two each for the bits, the sentence and the bytes


def _has_room_for_bytes(view: View, screen: int) -> bool:
    return view.mode.meets(Need.REAL_STREAM) and screen >= TALL and not view.presenting


def _shows_bytes(view: View, screen: int) -> bool:
    is_real = view.mode.meets(Need.REAL_STREAM)
    return is_real and _has_room_for_bytes(view, screen) != view.bytes_toggled


class DecodePane(BitstreamPane):
    _arrival: Hashable = None

    @property
    def _file(self) -> FileSteps | None:
        real = self.view.mode.meets(Need.REAL_STREAM)
        return cast("FileSteps", self.view.activity(DecodeSteps)) if real else None

    @property
    def _with_bytes(self) -> bool:
        return _shows_bytes(self.view, self.app.size.height)

    def height_for(self, view: View, screen: int) -> int:
        height = super().height_for(view, screen)
        if isinstance(view.mode, AmbiguousMode) and view.activity(DecodeSteps).trace:
            return max(height, 7) if screen < TALL else max(height, 11)  # for the readings
        # The bytes and the bits share their rows, so that the border's buttons stay put.
        is_too_short = _shows_bytes(view, screen) and height < ROWS_WITH_BYTES
        if not (_has_room_for_bytes(view, screen) or is_too_short):
            return height
        return height + (2 if screen >= TALL or view.presenting else 1)

    def face(self, width: int, height: int) -> Face:
        view, title, status = self.view, self.tabs(), self.controls(width)
        decoding = view.activity(DecodeSteps)
        if not (trace := decoding.trace) or not trace.clamp(1):
            offer = view.offer_in("decode")
            if self._file and self._file.trace.recovery:
                offer = self._file.words(view.keys)
            if not (offer or view.told) and (told := self.change_rows(width)):
                rows = [*told, *wrap([Span(decoding.why_empty, "muted")], width)]
                return self.without_bits("", width, height)._replace(rows=self.body(rows))
            return self.without_bits(offer or decoding.why_empty, width, height)
        words = self._words(decoding, width, height)
        resting = decoding.step is None or decoding.step.field is None
        room = max(height - len(words), 1)
        rows = self.bit_rows(trace, Cursor(decoding.at, resting), width, room)[:room]
        tools = [Span(decoding.whose, "muted" if view.exploration.pinned_bits is None else "bold")]
        if file := self._file:
            tools = self._file_tools(file, tools, max(width - width_of(title) - 3, 0))
        return Face(self.body(rows + words), title, tools, status)

    def _file_tools(self, file: FileSteps, whose: Row, room: int) -> Row:
        """Return the border's offers for a real file. They give way to the name of the part."""
        dot, tools = Span(" · ", "muted"), list[Span]()
        offers = [self.offer("bytes", "hide bytes" if self._with_bytes else "bytes")]
        if file.tree and file.tree.root.weight and not file.in_a_table:
            # Longer words would slide the offer before this one, so it is lit while they show.
            key, word = self.offer("counts")
            offers.append([key, word._replace(role="selected bold") if self.view.counts else word])
        for offer in [] if self.typing else offers:
            if width_of([*tools, *offer, dot]) + min(width_of(whose), 20) <= room:
                tools += [*offer, dot]
        return shorten(tools + whose, room)

    def _words(self, decoding: DecodeSteps, width: int, height: int) -> list[Row]:
        """Return the rows under the bits.

        Where rows are few, the rest gives way to the sentence.
        """
        view, file = self.view, self._file
        if view.greeting:
            return first_rows(self._greeting(width), max(height - 2, 1), width)
        remark = self.remark_rows(width)
        if told := [] if file else remark or self.change_rows(width):
            return first_rows(told + [[]] * (CHANGE_ROWS - len(told)), max(height - 2, 1), width)
        if isinstance(view.mode, AmbiguousMode):
            return self._readings(cast("AmbiguousSteps", decoding), width, height)
        rows = remark or self.saying(file.words(view.keys) if file else decoding.sentence, width)
        if decoding.damage:
            damage = wrap(decoding.damage, width)
            rows = damage + rows if len(damage + rows) <= height - 2 else damage
        rows = first_rows(rows, height - 2, width)
        if file and self._with_bytes:
            from huffterm.drawing.files.bytes_in_hex import as_far_as_read, byte_rows

            rows += byte_rows(
                file.trace.data, as_far_as_read(file.field, file.at), width, view.labels.ascii
            )
        else:
            rows.append(decoding.last_row(width))
        return rows[: max(height - 2, 0)]

    def _readings(self, decoding: AmbiguousSteps, width: int, height: int) -> list[Row]:
        """Return the sentences and the readings. If rows are few, the bits keep only one."""
        said = self.saying(decoding.sentence, width)
        if decoding.damage:
            said = wrap([*decoding.damage, Span(" "), *decoding.sentence], width)
        said = first_rows(said, height - 1, width)
        room = max(height - 2 - len(said), 1)
        readings = decoding.reading_rows(width, room)
        return (said + readings + [[]] * (room - len(readings)))[: max(height - 1, 0)]

    def _greeting(self, width: int) -> list[Row]:
        what = [Span("huffterm shows "), Span("Huffman coding", "bold"), Span(WHAT_IT_IS)]
        how = [
            Span("Type anything", "bold"),
            Span(" to see its code. New to this? "),
            *self.offer("tour", "starts a short tour."),
        ]
        return wrap(what, width) + wrap(how, width)

    def _lines(self, bitstream: Bitstream, position: int, count: int) -> list[Line]:
        """Return the lines in view.

        A jump to coded data puts that at the top, without its headers.
        """
        arrived = self._file is not None and self._file.arrived
        arrival = (bitstream, position) if arrived else None
        if arrival and arrival != self._arrival:
            self.top = position
        self._arrival = arrival
        return super()._lines(bitstream, position + 1 if arrived else position, count)
