"""The quantised coefficients as CSV: a line for each block, with its 64 values in natural order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from operator import itemgetter

from huffterm.formats.jpeg.fast import WholeBlocks
from huffterm.formats.jpeg.frame import Component, ImageFrame
from huffterm.formats.jpeg.indexing import FastPass
from huffterm.formats.jpeg.scan import Scan
from huffterm.formats.jpeg.zigzag import ZIGZAG

PlacedBlock = tuple[int, int, list[int]]  # its row, its column, and its values in zigzag order

HEADER = ",".join(["component", "row", "column", *(f"c{index}" for index in range(64))]) + "\n"
LINE = b",".join([b"%d"] * 67) + b"\n"
PIECE = 512  # lines
STRETCH = 32_000  # bits to decode at a time
_in_natural_order = itemgetter(*map(ZIGZAG.index, range(64)))


def as_csv(frame: ImageFrame, scans: Sequence[Scan]) -> Iterator[bytes]:
    """Write the coefficients as CSV. For a damaged file, write as many as were decoded."""
    yield HEADER.encode()
    for number, component in enumerate(frame.components):
        if scan := next((scan for scan in scans if component in scan.components), None):
            lines = []
            blocks = _kept(component) if frame.progressive else _decoded_again(scan, component)
            for row, column, values in blocks:
                lines.append(LINE % (number, row, column, *_in_natural_order(values)))
                if len(lines) == PIECE:
                    yield b"".join(lines)
                    lines.clear()
            yield b"".join(lines)


def _kept(component: Component) -> Iterator[PlacedBlock]:
    for row in range(component.rows):
        for column in range(component.columns):
            index = row * component.stride + column
            yield (
                row,
                column,
                [component.dc[index], *component.ac[64 * index + 1 : 64 * index + 64]],
            )


def _decoded_again(scan: Scan, component: Component) -> Iterator[PlacedBlock]:
    """Yield a row of MCUs at a time, because an MCU can hold blocks of several rows."""
    decoder, row_of_mcus = WholeBlocks(scan), scan.across * len(scan.slots)
    fast = FastPass(decoder)
    while fast.block < scan.sound:
        stop = min(fast.block + row_of_mcus, scan.sound)
        while fast.block < stop:
            fast.advance(STRETCH, stop)
        yield from sorted(
            (row, column, values)
            for slot, row, column, values in decoder.found
            if slot.component is component and row < component.rows and column < component.columns
        )
        decoder.found.clear()
