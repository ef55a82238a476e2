"""Coded data has a 00 stuffed after every FF, so that a marker can be found without decoding."""

from __future__ import annotations

import re
from array import array
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.trace import Field
from huffterm.formats.jpeg.markers import RST
from huffterm.formats.parsing.reader import Reader
from huffterm.formats.parsing.splicing import Spliced

STUFFED = "this 00 is skipped: it only says that the FF before it is data, not a marker"
FILL = "an FF may come before any marker, as filling"
MOST_FILL = 4_000  # bytes, of filling or spare, before a restart marker, which all go on one page
_NOT_FF = re.compile(rb"[^\xff]")


class ScanData(NamedTuple):
    """This is a scan's data without the stuffed bytes. Restart markers stay in it."""

    spliced: Spliced
    stops: Sequence[int]  # for each restart interval, the byte after its data
    resumes: Sequence[int]  # for each but the last, the byte after the marker that ends it
    cut: bool  # whether the file ends with it

    def can_restart(self, number: int, at: int) -> bool:
        """Say whether this interval's marker is at bit `at`, or after some spare bytes."""
        return (
            number < len(self.resumes)
            and self.spliced.data[self.resumes[number] - 1] == RST[number % 8]
            and self.stops[number] - at // 8 <= MOST_FILL
        )


def after_fill(file: bytes, at: int) -> int:
    """Return the first byte from `at` on that is not FF."""
    found = _NOT_FF.search(file, at)
    return found.start() if found else len(file)


def unstuffed(file: bytes, at: int, most: int) -> ScanData:
    """Take the stuffing out of the data from byte `at`.

    It ends at the first marker that is not a restart, or after about `most` bytes.
    """
    data, starts, places = bytearray(), array("q", [0]), array("q", [at])
    stops, resumes, end = array("q"), array("q"), min(at + most, len(file))
    while (found := file.find(0xFF, at, end)) >= 0:
        data += file[at:found]
        if file[found + 1 : found + 2] == b"\0":
            data.append(0xFF)
            at = found + 2
            starts.append(len(data))
            places.append(at)
        elif (code := after_fill(file, found)) < len(file) and file[code] in RST:
            if code - found - 1 > MOST_FILL:
                raise HufftermError(
                    f"byte 0x{found:X}: it passes the limit of {MOST_FILL:,} fill bytes "
                    "before a restart marker"
                )
            at = code + 1
            stops.append(len(data))
            data += file[found:at]
            resumes.append(len(data))
        else:
            at = end = found
    data += file[at:end]
    stops.append(len(data))
    spliced = Spliced(bytes(data), starts, places, partial(_stuffed_byte, file))
    return ScanData(spliced, stops, resumes, after_fill(file, end) == len(file))


def _stuffed_byte(file: bytes, start: int, stop: int) -> list[Field]:
    reader = Reader(file, start)
    reader.number(stop - start)
    reader.end_field("stuff", STUFFED)
    return reader.fields
