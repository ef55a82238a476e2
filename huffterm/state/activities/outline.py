"""Choosing a part of a real file to jump to."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass, replace
from typing import cast

from huffterm.drawing.files.summary import with_tables
from huffterm.formats.parsing.findings import Part
from huffterm.state.activities.activity import ListActivity, Stepper
from huffterm.state.activities.decode_file import FileSteps


@dataclass(frozen=True, eq=False)
class OutlineList(ListActivity):
    parts: tuple[Part, ...] = ()

    name = "outline"

    @property
    def last(self) -> int:
        return max(len(self.parts) - 1, 0)

    def opened(self, decoding: Stepper) -> OutlineList:
        parts = tuple(with_tables(cast(FileSteps, decoding).trace.parts))
        at = max(bisect_right(parts, decoding.at, key=lambda part: part.start) - 1, 0)
        is_past = (bits := at and parts[at].bits) and decoding.at >= parts[at].start + bits
        if is_past and parts[at - 1].tables is not None:  # past its tables, it is in the block
            at -= 1
        return replace(self, at=at, parts=parts)
