"""A JPEG file, from marker to marker. Tables and settings hold until a segment replaces them."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import IN_BROWSER, way_round
from huffterm.formats.jpeg import markers
from huffterm.formats.jpeg.extract import as_csv
from huffterm.formats.jpeg.frame import SMALLER, FrameHeader, ImageFrame, read_frame_header
from huffterm.formats.jpeg.indexing import index_scan
from huffterm.formats.jpeg.markers import SPARE, SpareBytes, spare_before_marker
from huffterm.formats.jpeg.picture import DCPicture
from huffterm.formats.jpeg.scan import Scan
from huffterm.formats.jpeg.scan_header import Known, read_scan_header
from huffterm.formats.jpeg.stuffing import FILL, after_fill, unstuffed
from huffterm.formats.jpeg.tables import (
    STANDARD_TABLES,
    read_huffman_table,
    read_quantisation_table,
)
from huffterm.formats.parsing.findings import DecodedStream, Part
from huffterm.formats.parsing.parsed_file import PREVIEW, ParsedFile
from huffterm.formats.parsing.reader import CUT_SHORT, FormatError, Reader, quantity

Result = TypeVar("Result")

MOST_SCANS = 1_000
# Blocks, in all the refinement scans: an EOB run needs no bits for them.
MOST_REFINED = 3_000_000 if IN_BROWSER else 20_000_000
MOST_PROGRESSIVE_IN_BROWSER = 2 << 20  # bytes; each takes four times as long as a baseline file's
_END_OF_SCAN = re.compile(rb"\xff[^\x00\xd0-\xd7\xff]")


class Segments:
    def __init__(self, parsed: ParsedFile) -> None:
        self.parsed, self.data = parsed, parsed.data
        self.at = self.end = 0  # in bytes: where reading stands, and where this segment ends
        self.tables = {(table.kind, table.number): table for table in STANDARD_TABLES}
        self.dc_steps: dict[int, int] = {}  # by quantisation table
        self.interval = 0
        self.adobe_transform: int | None = None
        self.header: FrameHeader | None = None
        self.frame: ImageFrame | None = None  # once its height is known
        self.known: Known = {}
        self.scans: list[Scan] = []
        self.spare = SpareBytes(parsed)

    def read(self) -> None:
        _, self.at = self.parsed.record(0, markers.read_start, "SOI: the start of the image")
        while (code := self._marker()) != markers.EOI:
            if code not in markers.ALONE:
                length, self.at = self.parsed.record(self.at, markers.read_length)
                self.end = self.at + length
                self._segment(code)
        self.parsed.add_trailing(self.at)

    def _marker(self) -> int:
        if spare := spare_before_marker(self.data, self.at):
            self.spare.add(self.at, spare)
            self.parsed.parts.append(Part(8 * self.at, "spare bytes"))
            self.at = self.parsed.add_bytes(self.at, spare, "padding", "spare", SPARE)
        fill = max(after_fill(self.data, self.at) - self.at - 1, 0)
        start = self.parsed.add_bytes(self.at, fill, "padding", "fill", FILL)
        code, self.at = self.parsed.record(start, markers.read_marker)
        name, what = markers.NAMES[code]
        self.parsed.parts.append(Part(8 * start, f"{name}: {what}"))
        if why := self._out_of_place(code):
            raise FormatError(8 * start, 8 * self.at, why)
        return code

    def _out_of_place(self, code: int) -> str:
        if code == markers.SOI:
            return "a second image starts here, before the first has ended"
        if code in markers.PROCESSES and self.header:
            return "this is a second frame, and an image has only one"
        if code in (markers.SOS, markers.DNL, markers.EOI) and not self.header:
            return f"{markers.NAMES[code][0]} comes before any frame has given the image's size"
        if code == markers.EOI:
            if not self.scans:
                return "the image ends before its first scan"
            for component, bits in self.known.items():
                if bits[0] is None:
                    return f"the image ends before any scan has coded the DCs of {component.name}"
        return ""

    def _segment(self, code: int) -> None:
        match code:
            case markers.DHT:
                names = []
                while self.at < self.end:
                    table = self._record(read_huffman_table)
                    self.tables[table.kind, table.number] = table
                    names.append(table.name)
                self.parsed.entitle(f"DHT: {', '.join(names[:8]) or 'no tables'}")
            case markers.DQT:
                while self.at < self.end:
                    number, step = self._record(read_quantisation_table)
                    self.dc_steps[number] = step
            case markers.DRI:
                self.interval = self._whole(_read_interval)
            case markers.DNL:
                self._whole(_read_height)
            case markers.SOS:
                self._scan()
            case _ if code in markers.PROCESSES:
                header = self._whole(partial(read_frame_header, markers.PROCESSES[code]))
                self.header = header
                if header.height:
                    self.parsed.entitle(
                        f"SOF{code & 15}: {header.process}, {header.width}x{header.height}"
                    )
                    self._start_frame(header)
            case _:
                body = self.data[self.at : self.end]
                caption, meaning = markers.body_of(code, body)
                if caption == "Adobe" and len(body) >= 12:
                    self.adobe_transform = body[11]
                self.parsed.entitle(f"{markers.NAMES[code][0]}: {meaning.partition(',')[0]}")
                self.at = self.parsed.add_bytes(
                    self.at, self.end - self.at, "container", caption, meaning
                )

    def _start_frame(self, header: FrameHeader) -> ImageFrame:
        frame = self.frame = ImageFrame(header, self.adobe_transform)
        self.known = dict.fromkeys(frame.components, (None,) * 64)
        self.parsed.facts |= frame.facts()
        self.parsed.picture = DCPicture(frame)
        self.parsed.extract = partial(as_csv, frame, self.scans)
        return frame

    def _frame_by_dnl(self) -> ImageFrame:
        """Look past the first scan for the height, which says how many blocks it has."""
        found = _END_OF_SCAN.search(self.data, self.end)
        segment = self.data[found.start() : found.start() + 6] if found else b""
        height = int.from_bytes(segment[4:])
        if not (self.header and segment.startswith(b"\xff\xdc\0\4") and height):
            why = "the frame's height is 0, and no DNL segment after this scan gives another"
            raise FormatError(8 * self.at, 8 * self.at, why)
        return self._start_frame(self.header._replace(height=height))

    def _scan(self) -> None:
        parsed, frame = self.parsed, self.frame or self._frame_by_dnl()
        header = self._whole(partial(read_scan_header, frame, dict(self.tables), self.known))
        for component in header.components:
            if header.band.start == 0 and not header.refining:
                component.dc_step = self.dc_steps.get(component.sampling.quantiser, 1)
        # Half of the bytes could be stuffing, and a preview has to end before its data does.
        coded = unstuffed(self.data, self.at, 3 * PREVIEW if parsed.preview else len(self.data))
        scan = Scan(frame, header, self.known, self.interval, coded)
        self.scans.append(scan)
        self._check_effort()
        self.known = header.known_after(self.known)

        title, start = f"scan {len(self.scans)}: {header.title}", parsed.parts[-1].start
        parsed.parts[-1] = Part(start, title, coded=8 * self.at)
        facts = {
            "components": [component.name for component in header.components],
            "first": header.band[0],
            "last": header.band[-1],
            "refining": header.refining,
            "lowest_bit": header.low,
            "blocks": scan.blocks,
            "restart_interval": self.interval,
            "tables": list(scan.codes),
            "standard_tables": [name for name, code in scan.codes.items() if code.table.standard],
        }
        parsed.streams.append(DecodedStream(title, 8 * self.at, facts=facts))
        self.at = index_scan(parsed, scan, start, self.spare)

    def _check_effort(self) -> None:
        if len(self.scans) > MOST_SCANS:
            raise HufftermError(f"it passes the limit of {MOST_SCANS:,} scans")
        if sum(scan.blocks for scan in self.scans if scan.refining) > MOST_REFINED:
            raise HufftermError(
                f"its scans pass the limit of {MOST_REFINED:,} refined blocks{way_round()}"
            )
        large = len(self.parsed.data) > MOST_PROGRESSIVE_IN_BROWSER
        if IN_BROWSER and large and self.frame and self.frame.progressive:
            limit = f"{MOST_PROGRESSIVE_IN_BROWSER >> 20} MB for progressive JPEG"
            raise HufftermError(f"it passes the limit of {limit}{way_round(in_browser=SMALLER)}")

    def _record(self, read: Callable[[Reader], Result]) -> Result:
        """Read the next record in this segment."""
        result, self.at = self.parsed.record(self.at, partial(_within, self.end, read))
        return result

    def _whole(self, read: Callable[[Reader], Result]) -> Result:
        """Read a record that must fill this segment."""
        result = self._record(read)
        if self.at < self.end:
            why = (
                f"the segment's length is {quantity(self.end - self.at, 'byte')} more than it holds"
            )
            raise FormatError(8 * self.at, 8 * self.at, why)
        return result


def _within(end: int, read: Callable[[Reader], Result], reader: Reader) -> Result:
    cut, reader.stop = reader.stop < 8 * end, min(reader.stop, 8 * end)
    try:
        return read(reader)
    except FormatError as error:
        if error.why == CUT_SHORT and not cut:
            error.why = "the segment's length ends it here, before all that it has to hold"
        raise


def _read_interval(reader: Reader) -> int:
    count = reader.number(16)
    often = f"after every {quantity(count, 'MCU')}" if count else "nowhere"
    reader.end_field(f"every {count}", f"from here on, a restart marker comes {often}")
    return count


def _read_height(reader: Reader) -> None:
    height = reader.number(16)
    reader.end_field(f"height {height}", f"the image is {quantity(height, 'pixel')} high")
