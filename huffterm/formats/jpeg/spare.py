"""Bytes that stand where a marker is due. Some cameras write them, and decoders pass over them."""

from __future__ import annotations

import re

from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.wording import quantity

SPARE = "spare, so a decoder passes over it to the next marker"
MOST_NOTES = 3
_MARKER = re.compile(rb"\xff[^\x00\xff]")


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
