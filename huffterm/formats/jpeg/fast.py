"""The fast decoders. They do what `walk` does, but look codewords up and put nothing into words.

A lookup table has an entry for every 16 bits that could come next. Bits are taken from *windows*:
window i is bytes i to i + 2 as one number, so any 16 bits are one index and one shift away.
"""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from array import array
from collections.abc import Callable, Sequence
from typing import TypeVar

from huffterm.formats.jpeg.scan import MOST_BITS, MOST_DC, Scan, ScanCode, Slot
from huffterm.formats.jpeg.tables import EOB, LONGEST, ZRL
from huffterm.formats.parsing.reader import FastPassError

Entry = TypeVar("Entry")
Windows = Sequence[int]
Reached = tuple[int, int]  # a bit and a block

LONGEST_BLOCK = 64 * (LONGEST + MOST_BITS)  # in bits
AT_EOB, AT_FAULT = 100, 200  # steps that leave any block, and tell why


def windows_of(data: bytes, first: int, count: int) -> Windows:
    """Return the windows for `count` bytes from `first`.

    Past the end of the data there are zeros.
    """
    piece, spread = data[first : first + count + 2].ljust(count + 2, b"\0"), bytearray(4 * count)
    spread[1::4], spread[2::4], spread[3::4] = piece[:-2], piece[1:-1], piece[2:]
    windows = array("I", spread)
    if sys.byteorder == "little":
        windows.byteswap()
    return windows


def _number(windows: Windows, at: int, size: int) -> int:
    return windows[at >> 3] >> (24 - (at & 7) - size) & ((1 << size) - 1)


def _signed(windows: Windows, at: int, size: int) -> int:
    ones = (1 << size) - 1
    bits = windows[at >> 3] >> (24 - (at & 7) - size) & ones
    return bits if 2 * bits > ones else bits - ones


def _lookup(code: ScanCode, entry: Callable[[int, int, int], Entry], unused: Entry) -> list[Entry]:
    """Codewords count upwards, so each one's entries come straight after those of the last."""
    table: list[Entry] = []
    for number, (length, symbol) in enumerate(
        zip(code.table.lengths, code.table.symbols, strict=True)
    ):
        table += [entry(number, length, symbol)] * (1 << (LONGEST - length))
    return table + [unused] * ((1 << LONGEST) - len(table))


def _plain_entry(number: int, length: int, symbol: int) -> tuple[int, int, int, int]:
    return number, length, *divmod(symbol, 16)


def _skipping_entry(number: int, length: int, symbol: int) -> tuple[int, int, int]:
    """Return an entry with all the bits that it takes, and how many places it moves on."""
    zeros, size = divmod(symbol, 16)
    if size or symbol == ZRL:
        return number, length + size, zeros + 1
    return number, length, AT_EOB if symbol == EOB else AT_FAULT


class Decoder(ABC):
    """A decoder counts the symbols as it goes. Each kind of scan has its own `blocks`."""

    def __init__(self, scan: Scan) -> None:
        self.scan = scan
        self.predictions, self.ended = [0] * len(scan.components), 0
        self.tables = {
            code: _lookup(code, _plain_entry, (0, 0, 0, 0)) for code in scan.codes.values()
        }

    @abstractmethod
    def blocks(self, windows: Windows, at: int, limit: int, block: int, stop: int) -> Reached:
        """Decode from bit `at` and `block`, until either `limit` or `stop` is reached.

        Returns the new `at` and `block`. An EOB run may carry `block` past `stop`.
        """

    def _dc(self, windows: Windows, at: int, slot: Slot, row: int, column: int) -> int:
        """Decode one DC value, and return the new `at`."""
        code = slot.codes["DC"]
        table = self.tables[code]
        number, length, too_large, size = table[windows[at >> 3] >> (8 - (at & 7)) & 0xFFFF]
        if too_large or not length:
            raise FastPassError
        code.counts[number] += 1
        if size:
            self.predictions[slot.member] += _signed(windows, at + length, size)
        if abs(value := self.predictions[slot.member] << self.scan.low) > MOST_DC:
            raise FastPassError
        slot.component.dc[row * slot.component.stride + column] = value
        return at + length + size


class Sequential(Decoder):
    """This keeps only the DCs. No later scan needs the ACs, so their bits are just stepped over."""

    def __init__(self, scan: Scan) -> None:
        super().__init__(scan)
        self.skips = {
            code: _lookup(code, _skipping_entry, (0, 0, AT_FAULT))
            for code in {slot.codes["AC"] for slot in scan.slots}
        }

    def blocks(self, windows: Windows, at: int, limit: int, block: int, stop: int) -> Reached:
        while at < limit and block < stop:
            slot, row, column = self.scan.locate(block)
            at = self._dc(windows, at, slot, row, column)
            code = slot.codes["AC"]
            table, counts, place = self.skips[code], code.counts, 1
            while place < 64:
                number, bits, step = table[windows[at >> 3] >> (8 - (at & 7)) & 0xFFFF]
                counts[number] += 1
                at += bits
                place += step
            if place > 64 and step != AT_EOB:
                counts[number] -= 1
                raise FastPassError
            block += 1
        return at, block


class WholeBlocks(Decoder):
    """This decodes a sequential scan again, for all its values. It leaves the scan as it was."""

    def __init__(self, scan: Scan) -> None:
        super().__init__(scan)
        self.found: list[tuple[Slot, int, int, list[int]]] = []  # with rows and columns

    def blocks(self, windows: Windows, at: int, limit: int, block: int, stop: int) -> Reached:
        while at < limit and block < stop:
            slot, row, column = self.scan.locate(block)
            values, table = [0] * 64, self.tables[slot.codes["AC"]]
            _, length, _, size = self.tables[slot.codes["DC"]][_number(windows, at, LONGEST)]
            values[0] = slot.component.dc[row * slot.component.stride + column]
            at, place = at + length + size, 1
            while place < 64:
                _, length, zeros, size = table[windows[at >> 3] >> (8 - (at & 7)) & 0xFFFF]
                at += length
                if size:
                    values[place + zeros] = _signed(windows, at, size)
                elif not zeros:
                    break
                at, place = at + size, place + zeros + 1
            self.found.append((slot, row, column, values))
            block += 1
        return at, block


class FirstDC(Decoder):
    def blocks(self, windows: Windows, at: int, limit: int, block: int, stop: int) -> Reached:
        while at < limit and block < stop:
            slot, row, column = self.scan.locate(block)
            at, block = self._dc(windows, at, slot, row, column), block + 1
        return at, block


class RefinedDC(Decoder):
    def blocks(self, windows: Windows, at: int, limit: int, block: int, stop: int) -> Reached:
        while at < limit and block < stop:
            if windows[at >> 3] >> (23 - (at & 7)) & 1:
                slot, row, column = self.scan.locate(block)
                slot.component.dc[row * slot.component.stride + column] |= 1 << self.scan.low
            at, block = at + 1, block + 1
        return at, block


class FirstAC(Decoder):
    def blocks(self, windows: Windows, at: int, limit: int, block: int, stop: int) -> Reached:
        component, code = self.scan.components[0], self.scan.slots[0].codes["AC"]
        table, counts, ac = self.tables[code], code.counts, component.ac
        first, last, low = self.scan.band[0], self.scan.band[-1], self.scan.low
        while at < limit and block < stop:
            index = block // component.columns * component.stride + block % component.columns
            place, nonzero = first, component.nonzero[index]
            while place <= last:
                number, length, zeros, size = table[windows[at >> 3] >> (8 - (at & 7)) & 0xFFFF]
                if not length:
                    raise FastPassError
                counts[number] += 1
                at += length
                if not size and zeros < 15:
                    block += (1 << zeros) + _number(windows, at, zeros) - 1
                    at += zeros
                    break
                place += zeros
                if place > last or size + low > MOST_BITS:
                    raise FastPassError
                if size:
                    ac[64 * index + place] = _signed(windows, at, size) << low
                    nonzero |= 1 << place
                    at += size
                place += 1
            component.nonzero[index] = nonzero
            block += 1
        return at, block


class RefinedAC(Decoder):
    """This refines the ACs. A set of places is the bits of a number, so zeros cost no time.

    `x & -x` is the first place in the set `x`, and `x & (x - 1)` is the set without it.
    """

    def blocks(self, windows: Windows, at: int, limit: int, block: int, stop: int) -> Reached:
        component, code = self.scan.components[0], self.scan.slots[0].codes["AC"]
        table, counts, ac, nonzero = self.tables[code], code.counts, component.ac, component.nonzero
        band, step = (1 << self.scan.band.stop) - (1 << self.scan.band.start), 1 << self.scan.low
        while at < limit and block < stop:
            index = block // component.columns * component.stride + block % component.columns
            older = nonzero[index] & band
            empty, before = band ^ older, 64 * index - 1  # `bit_length` counts places from 1
            while not self.ended and (empty or older):
                number, length, zeros, size = table[windows[at >> 3] >> (8 - (at & 7)) & 0xFFFF]
                if size > 1 or not length:
                    raise FastPassError
                counts[number] += 1
                at += length
                if not size and zeros < 15:
                    self.ended = (1 << zeros) + _number(windows, at, zeros)
                    at += zeros
                    break
                while zeros:
                    empty, zeros = empty & (empty - 1), zeros - 1
                if not (target := empty & -empty):
                    raise FastPassError
                empty ^= target
                if size:
                    positive = windows[at >> 3] >> (23 - (at & 7)) & 1
                    ac[before + target.bit_length()] = step if positive else -step
                    nonzero[index] |= target
                    at += 1
                if passed := older & (target - 1):
                    at = _correct(windows, at, ac, before, passed, step)
                    older ^= passed
            if self.ended:
                if older:
                    at = _correct(windows, at, ac, before, older, step)
                self.ended -= 1
            block += 1
        return at, block


def _correct(windows: Windows, at: int, ac: memoryview, before: int, places: int, step: int) -> int:
    while places:
        if windows[at >> 3] >> (23 - (at & 7)) & 1:
            index = before + (places & -places).bit_length()
            ac[index] += step if ac[index] > 0 else -step
        places &= places - 1
        at += 1
    return at


def decoder_for(scan: Scan) -> Decoder:
    if not scan.frame.progressive:
        return Sequential(scan)
    if scan.band.start == 0:
        return RefinedDC(scan) if scan.refining else FirstDC(scan)
    return RefinedAC(scan) if scan.refining else FirstAC(scan)
