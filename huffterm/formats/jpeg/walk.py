"""The slow walk: a page of a scan, bit by bit down the trees, with each field put into words.

A block has 64 coefficients. The first, the DC, is coded as a difference from the block before.
The other 63, the ACs, are mostly zero, so each codeword skips some zeros and sizes up one value.
A sequential scan codes whole blocks. A progressive one codes the DCs or a band of the ACs, and may
leave their low bits to refinement scans, which add one bit each.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from huffterm.coding.trace import Field, Purpose
from huffterm.formats.jpeg.markers import RST, SPARE
from huffterm.formats.jpeg.scan import MOST_BITS, MOST_DC, Checkpoint, Scan
from huffterm.formats.jpeg.stuffing import FILL
from huffterm.formats.jpeg.tables import ZRL
from huffterm.formats.parsing.findings import InBlock
from huffterm.formats.parsing.reader import CUT_SHORT, FormatError, Reader, quantity

MARKER_TOO_SOON = "a marker comes here, before all the blocks are read, so some data is missing"


@dataclass(slots=True)
class ScanPage:
    scan: Scan
    number: int  # which checkpoint it starts from

    def __call__(self) -> Iterator[Field]:
        """Yield the fields up to the next checkpoint; and then the error, if there is one."""
        scan, spliced = self.scan, self.scan.coded.spliced
        walk, last = Walk(scan, scan.checkpoints[self.number]), len(scan.checkpoints) - 1
        try:
            walk.until(
                scan.checkpoints[self.number + 1].block if self.number < last else scan.blocks
            )
        except FormatError as error:
            yield from spliced.into_file(walk.reader.fields)
            at_end_of_file = scan.coded.cut and error.end == 8 * len(spliced.data)
            if error.why == CUT_SHORT and not at_end_of_file:
                error.why = MARKER_TOO_SOON
            raise spliced.error_in_file(error) from None
        yield from spliced.into_file(walk.reader.fields)


def signed(bits: int, size: int) -> int:
    """Return the value of `size` extra bits.

    A first 0 makes it negative: 00 is -3, and 01 is -2.
    """
    return bits if 2 * bits >= 1 << size else bits - (1 << size) + 1


class Walk:
    def __init__(self, scan: Scan, start: Checkpoint) -> None:
        self.scan, self.block, self.ended = scan, start.block, start.ended
        self.predictions = start.predictions
        stop = scan.coded.stops[self.block // scan.interval]
        self.reader = Reader(scan.coded.spliced.data, start.at, stop=8 * stop)

    def until(self, stop: int) -> None:
        scan = self.scan
        while self.block < stop:
            end = scan.interval_end(self.block)
            self.slot, self.row, self.column = scan.locate(self.block)
            self.values = scan.values_before(self.slot.component, self.row, self.column)
            self.pixel = scan.frame.middle(self.slot.component, self.row, self.column)
            self.block = min(self.block + self._block(), end)
            if self.block == end:
                self._pad()
                if end < scan.blocks:
                    self._restart(end // scan.interval - 1)

    def _block(self) -> int:
        """Return how many blocks were dealt with, which after an EOB run is more than one."""
        band = self.scan.band
        if not self.scan.refining:
            if band.start == 0:
                self._dc()
            return self._acs(max(band.start, 1))
        if band.start == 0:
            self._refine_dc()
        else:
            self._refine_acs()
        return 1

    # First scans, and sequential ones

    def _dc(self) -> None:
        """Read a codeword for the size of the difference, and then that many bits."""
        if (size := self._symbol("DC")) > MOST_BITS:
            raise self.reader.error(f"a DC difference takes at most {MOST_BITS} bits, not {size}")
        name, low, afresh = self.slot.component.name, self.scan.low, self._afresh()
        if not size:
            self.values[0] = self.predictions[self.slot.member] << low
            meaning = f"a new {name} block: its DC is as in the block before, {self.values[0]}"
            if afresh:
                meaning = f"the first {name} block {afresh}: its DC starts at 0, and stays 0"
            self._say("codewords", "DC 0", meaning, 1, 0)
            return
        meaning = f"a new {name} block: its DC differs by a number of {quantity(size, 'bit')}"
        if afresh:
            bits = quantity(size, "bit")
            meaning = (
                f"the first {name} block {afresh}: its DC differs from 0 by a number of {bits}"
            )
        self._say("codewords", f"DC {size}", meaning, 0, 0)
        difference = signed(self.reader.number(size), size)
        self.predictions[self.slot.member] += difference
        if abs(value := self.predictions[self.slot.member] << low) > MOST_DC:
            raise self.reader.error(f"this makes the DC {value}, which is more than any can be")
        self.values[0] = value
        by = f"{difference} × {1 << low}" if low else difference
        before = "0, where it starts" if afresh else "the block before"
        meaning = f"the DC differs by {by} from {before}, making {value}"
        self._say("extra", f"{difference:+}", meaning, 1, 0)

    def _afresh(self) -> str:
        """Say why this block has none of its component before it to differ from, if that is so."""
        in_first_mcu = self.block % self.scan.interval < len(self.scan.slots)
        if not in_first_mcu or self.slot.row or self.slot.column:
            return ""
        return "of the scan" if self.block < self.scan.interval else "after a restart"

    def _acs(self, place: int) -> int:
        """Read a block's AC values. No EOB follows a value in the band's last place."""
        stop = self.scan.band.stop
        while place < stop:
            symbol = self._symbol("AC")
            zeros, size = divmod(symbol, 16)
            if not size and symbol != ZRL:
                return self._end_of_block(zeros, place)
            if (place := place + zeros) >= stop:
                raise self._overrun(symbol)
            if size:
                self._coefficient(place, zeros, size)
            else:
                self._say(
                    "codewords", "ZRL", f"skip 16 zeros, up to coefficient {place}", place + 1
                )
            place += 1
        return 1

    def _coefficient(self, place: int, zeros: int, size: int) -> None:
        low = self.scan.low
        if size + low > MOST_BITS:
            raise self.reader.error(f"a coefficient has at most {MOST_BITS} bits, not {size + low}")
        meaning = f"{_skip(zeros)}; the next coefficient takes {quantity(size, 'bit')}"
        self._say("codewords", f"{zeros}/{size}", meaning, place, place)
        bits = self.reader.number(size)
        value = signed(bits, size)
        self.values[place] = value << low
        sign = "1, so it is positive" if value > 0 else "0, so it is negative"
        result = f"{value} × {1 << low} = {value << low}" if low else value
        meaning = f"{bits:0{size}b} starts with {sign}: coefficient {place} is {result}"
        self._say("extra", f"{value:+}", meaning, place + 1, place)

    def _end_of_block(self, size: int, place: int) -> int:
        """Return how many blocks end here: 2 ** `size`, plus the number in `size` more bits."""
        scan, last = self.scan, self.scan.band[-1]
        settled = place if scan.refining and any(self.values[place : last + 1]) else last + 1
        which = f"coefficients {place} to {last}" if place < last else f"coefficient {last}"
        if not size:
            rest = "no new value in" if scan.refining else "only zero is left, in"
            self._say("codewords", "EOB", f"end of block: {rest} {which}", settled)
            return 1
        if not scan.frame.progressive:
            raise self.reader.error(
                f"EOB{size} ends a run of blocks, as only progressive scans may"
            )
        least = 1 << size
        meaning = f"no new values in a run of {least:,} to {2 * least - 1:,} blocks, from here on"
        self._say("codewords", f"EOB{size}", meaning, settled)
        count = least + self.reader.number(size)
        meaning = f"{least:,} + {count - least:,}: the run is this block and {count - 1:,} more"
        self._say("extra", f"{count} blocks", meaning, settled)
        return count

    # Refinement scans

    def _refine_dc(self) -> None:
        """Read one plain bit, with no tree."""
        bit, low = self.reader.number(1), self.scan.low
        self.values[0] |= bit << low
        name = self.slot.component.name
        meaning = f"bit {low} of this {name} block's DC is {bit}, making {self.values[0]}"
        self._say("extra", f"+{bit << low}", meaning, 1, 0)

    def _refine_acs(self) -> None:
        """Refine a block's AC values.

        A codeword places a new value of one bit. Its run counts only the zeros on the way. Then
        come the new value's sign, and a correction bit for each older value that was passed.
        """
        place, stop = self.scan.band.start, self.scan.band.stop
        while place < stop and not self.ended:
            symbol = self._symbol("AC")
            zeros, size = divmod(symbol, 16)
            if not size and symbol != ZRL:
                self.ended = self._end_of_block(zeros, place)
                break
            if size > 1:
                raise self.reader.error(f"a new value in a refinement takes 1 bit, not {size}")
            empty = [each for each in range(place, stop) if not self.values[each]]
            if zeros >= len(empty):
                raise self._overrun(symbol)
            target = empty[zeros]
            settled = target if target == place + zeros else place
            if size:
                self._new_value(target, zeros, settled)
            else:
                self._say("codewords", "ZRL", f"skip 16 zeros, up to coefficient {target}", settled)
            self._correct(place, target)
            place = target + 1
        if self.ended:
            self._correct(place, stop)
            self.ended -= 1

    def _new_value(self, place: int, zeros: int, settled: int) -> None:
        meaning = f"{_skip(zeros)}; the next zero, coefficient {place}, gets its first bit"
        self._say("codewords", f"{zeros}/1", meaning, settled, place)
        bit = self.reader.number(1)
        value = self.values[place] = signed(bit, 1) << self.scan.low
        meaning = f"{bit} means {'positive' if bit else 'negative'}: coefficient {place} is {value}"
        self._say("extra", f"{value:+}", meaning, place + 1 if settled == place else settled, place)

    def _correct(self, first: int, stop: int) -> None:
        """Read a correction bit for each older value. A 1 takes that further from zero."""
        for place in range(first, stop):
            if old := self.values[place]:
                step = self.reader.number(1) << self.scan.low
                new = self.values[place] = old + step if old > 0 else old - step
                change = f"goes from {old} to {new}" if step else f"stays {old}"
                meaning = f"a correction bit: coefficient {place} {change}"
                self._say("extra", f"={new}", meaning, place + 1, place)

    # Between restart intervals

    def _pad(self) -> None:
        count = -self.reader.at % 8
        ones = self.reader.number(count) == (1 << count) - 1
        what = "ones fill" if ones else "these bits, which ought to be ones, fill"
        self.reader.end_field("pad", f"{what} the last byte before a marker", "padding")

    def _restart(self, number: int) -> None:
        """Restart markers count from 0 to 7 and round again, so that a lost one is noticed."""
        reader, coded, due = self.reader, self.scan.coded, f"RST{number % 8}"
        can_restart = coded.can_restart(number, reader.at)
        while reader.at < reader.stop:
            byte = reader.number(8)
            if not can_restart:
                raise reader.error(f"the marker {due} is due here, but the data goes on")
            reader.end_field("spare", f"{SPARE}: 0x{byte:02X}", "padding")
        if number == len(coded.resumes):
            raise reader.error(CUT_SHORT if coded.cut else f"the scan ends where {due} is due")
        reader.stop = 8 * coded.stops[number + 1]
        while fill := coded.resumes[number] - 2 - reader.at // 8:
            reader.whole_bytes(min(fill, 4))
            reader.end_field("fill", FILL, "padding")
        if (found := RST.index(reader.whole_bytes(2)[1])) != number % 8:
            raise reader.error(f"the marker {due} is due here, not RST{found}")
        reader.end_field(due, "a restart marker: decoding starts afresh, with each DC at 0")
        self.predictions, self.ended = [0] * len(self.predictions), 0

    # Fields

    def _symbol(self, kind: str) -> int:
        code = self.slot.codes[kind]
        return code.symbols[self.reader.codeword(code.tree)]

    def _overrun(self, symbol: int) -> FormatError:
        run = "16 zeros" if symbol == ZRL else f"{quantity(symbol >> 4, 'zero')} and a value"
        return self.reader.error(f"{run} would run past coefficient {self.scan.band[-1]}, the last")

    def _say(
        self, kind: Purpose, caption: str, meaning: str, settled: int, touched: int | None = None
    ) -> None:
        where = self.slot.component.name, self.row, self.column, self.pixel
        block = InBlock(*where, tuple(self.values), self.scan.band, settled, touched)
        self.reader.end_field(caption, meaning, kind, detail=block)


def _skip(zeros: int) -> str:
    return f"skip {quantity(zeros, 'zero')}" if zeros else "skip no zeros"
