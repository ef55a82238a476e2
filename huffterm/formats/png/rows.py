"""Check an image's data against its header: how many rows of how many bytes, and their filters."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from huffterm.formats.parsing.findings import PIECE, DecodedStream, OutputBytes
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import FormatError, quantity

SAMPLES = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}  # in a pixel, by colour type
IMAGE_DATA = "image data"
LAST_FILTER = 4
FILTERS = (
    "is stored as it is",
    "holds differences from the pixel to the left",
    "holds differences from the pixel above",
    "holds differences from the average of left and above",
    "holds differences from left, above or above left (Paeth)",
)
# A pass's first column and row, and its steps across and down.
WHOLE = ((0, 0, 1, 1),)
ADAM7 = (
    *((0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4)),
    *((0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)),
)


def check_rows(
    parsed: ParsedFile, stream: DecodedStream, header: Mapping[str, Any], chunk: str, at: int
) -> None:
    """Check the rows. As in libpng, too few is a fault at byte `at`, and too many is a remark."""
    passes = list(_row_starts(header))
    needed = passes[-1].stop
    sizes = (
        f"{stream.title} unpacks to {quantity(stream.size, 'byte')}, but the "
        f"{header['width']:,} x {header['height']:,} pixels of {chunk} need {needed:,}"
    )
    if stream.size < needed:
        raise FormatError(8 * at, 8 * at, f"too little data: {sizes}")
    for starts in passes:
        rows = max(PIECE // starts.step, 1)
        for first in range(0, len(starts), rows):
            some = starts[first : first + rows]
            if (worst := max(stream.read(some[0], some[-1] + 1)[:: some.step])) > LAST_FILTER:
                why = f"by {chunk}, a row of {stream.title} has filter {worst}; PNG has only 0 to 4"
                raise FormatError(8 * at, 8 * at, why)
    if stream.size > needed:
        parsed.notes.append(f"too much data: {sizes}; a viewer ignores the rest")


def filter_in_words(parsed: ParsedFile, made: OutputBytes) -> str:
    """Return a remark on the first filter byte among the bytes `made`; empty if there is none."""
    if made.stream.title != IMAGE_DATA or "colour_type" not in parsed.facts:
        return ""
    for starts in _row_starts(parsed.facts):
        at = max(made.at + (starts.start - made.at) % starts.step, starts.start)
        if at in starts and at < made.at + made.length:
            number = made.stream.read(at, at + 1)[0]
            means = FILTERS[number] if number <= LAST_FILTER else "cannot be read"
            return f"A row starts with its filter byte: {number} says that it {means}."
    return ""


def _row_starts(header: Mapping[str, Any]) -> Iterator[range]:
    """Yield where the rows start, for each pass that has pixels.

    A row is a filter byte, then its pixels in whole bytes.
    """
    at, pixel = 0, header["bit_depth"] * SAMPLES[header["colour_type"]]
    for left, top, across, down in ADAM7 if header["interlaced"] else WHOLE:
        columns = len(range(left, header["width"], across))
        rows = len(range(top, header["height"], down))
        if columns and rows:
            size = 1 + (columns * pixel + 7) // 8
            yield range(at, at + rows * size, size)
            at += rows * size
