"""A marker is FF and a code. Most begin a segment, whose length comes next."""

from __future__ import annotations

import re

from huffterm.coding.errors import HufftermError
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import Reader, quantity

DHT, SOI, EOI, SOS, DQT, DNL, DRI, COM = 0xC4, 0xD8, 0xD9, 0xDA, 0xDB, 0xDC, 0xDD, 0xFE
RST, APP = range(0xD0, 0xD8), range(0xE0, 0xF0)
ALONE = {0x01, SOI, EOI, *RST}  # with no segment
PROCESSES = {0xC0: "baseline", 0xC1: "extended", 0xC2: "progressive"}
REFUSED = {
    0xC3: "lossless",
    **dict.fromkeys([0xC5, 0xC6, 0xDE, 0xDF], "hierarchical"),
    0xC7: "hierarchical lossless",
    **dict.fromkeys([0xC9, 0xCA], "arithmetic-coded"),
    0xCB: "arithmetic-coded lossless",
    **dict.fromkeys([0xCD, 0xCE, 0xCF], "hierarchical arithmetic-coded"),
    0xF7: "lossless (JPEG-LS)",
}
NAMES = {
    0x01: ("TEM", "a marker for private use"),
    DHT: ("DHT", "Huffman tables"),
    0xCC: ("DAC", "settings for arithmetic coding"),
    SOI: ("SOI", "the start of the image"),
    EOI: ("EOI", "the end of the image"),
    SOS: ("SOS", "the start of a scan"),
    DQT: ("DQT", "quantisation tables"),
    DNL: ("DNL", "the height of the image"),
    DRI: ("DRI", "the restart interval"),
    COM: ("COM", "a comment"),
    **{code: (f"SOF{code & 15}", f"the {name} frame") for code, name in PROCESSES.items()},
    **{code: (f"RST{code & 7}", "a restart marker outside any scan") for code in RST},
    **{code: (f"APP{code & 15}", "data for an application") for code in APP},
    **{code: (f"JPG{code & 15}", "data for an extension") for code in range(0xF0, 0xFE)},
}
APPLICATIONS = {  # by how their segments begin
    b"JFIF\0": ("JFIF", "the JFIF header, which gives the size of a pixel"),
    b"JFXX\0": ("JFXX", "a JFIF thumbnail"),
    b"Exif\0": ("EXIF", "EXIF data, such as the camera's settings and a thumbnail"),
    b"http://ns.adobe.com/x": ("XMP", "XMP data, which describes the picture"),
    b"ICC_PROFILE\0": ("ICC", "an ICC colour profile"),
    b"MPF\0": ("MPF", "an index of the other pictures in this file"),
    b"Photoshop ": ("IPTC", "Photoshop's data, such as IPTC captions"),
    b"Adobe": ("Adobe", "Adobe's header, which says how colours are stored"),
    b"AVI1": ("AVI1", "the header of a Motion JPEG frame"),
}
# Some cameras write bytes where a marker is due.
SPARE = "spare, so a decoder passes over it to the next marker"
MOST_NOTES = 3
_MARKER = re.compile(rb"\xff[^\x00\xff]")


def read_start(reader: Reader) -> None:
    if (found := reader.whole_bytes(2)) != bytes([0xFF, SOI]):
        raise reader.error(f"a JPEG file begins with FF D8, not {found.hex(' ').upper()}")
    reader.end_field("SOI", "FF D8 is the marker SOI: the start of the image")


def read_marker(reader: Reader) -> int:
    """Read a marker, and return its code."""
    if (first := reader.number(8)) != 0xFF:
        raise reader.error(f"a marker is due here, and markers begin with FF, not {first:02X}")
    code = reader.number(8)
    if code in REFUSED:
        raise HufftermError(
            f"it is {REFUSED[code]} JPEG; only baseline, extended and progressive JPEG "
            "with Huffman codes can be read"
        )
    if code not in NAMES:
        raise reader.error(f"a marker is due here, and FF {code:02X} is not one")
    name, what = NAMES[code]
    reader.end_field(name, f"FF {code:02X} is the marker {name}: {what}")
    return code


def read_length(reader: Reader) -> int:
    """Read a segment's length, and return how many of its bytes are left."""
    if (length := reader.number(16)) < 2:
        raise reader.error(f"a segment's length counts its own 2 bytes, so it cannot be {length}")
    meaning = f"the segment is {length:,} bytes long, counting these 2"
    reader.end_field(f"length {length}", meaning)
    return length - 2


def body_of(code: int, body: bytes) -> tuple[str, str]:
    """Return a caption and a meaning for a segment that decoding has no use for."""
    if code == COM:
        return "comment", NAMES[COM][1]
    for signature, known in APPLICATIONS.items():
        if code in APP and body.startswith(signature):
            return known
    return NAMES[code]


def spare_before_marker(data: bytes, at: int) -> int:
    """Count the bytes from `at` to the next marker or its filling. With no marker, that is 0."""
    found = _MARKER.search(data, at)
    return len(data[at : found.start()].rstrip(b"\xff")) if found else 0


class SpareBytes:
    """This notes the first few runs of spare bytes one by one, and sums up the rest."""

    def __init__(self, parsed: ParsedFile) -> None:
        self.parsed, self.runs, self.later = parsed, 0, 0

    def add(self, at: int, count: int) -> None:
        facts, notes = self.parsed.facts, self.parsed.notes
        facts["spare_bytes"] = facts.get("spare_bytes", 0) + count
        self.runs += 1
        if self.runs <= MOST_NOTES:
            notes.append(
                f"passed over {quantity(count, 'spare byte')} before a marker, at byte 0x{at:X}; "
                "some cameras write them, but damage can leave them too"
            )
            return
        if self.later:
            notes.pop()
        self.later += count
        places = quantity(self.runs - MOST_NOTES, "more place")
        notes.append(f"passed over {quantity(self.later, 'spare byte')} in {places}")
