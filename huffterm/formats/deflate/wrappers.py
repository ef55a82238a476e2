"""One DEFLATE stream may be raw, or in zlib's wrapper, or in gzip's. They are often mixed up."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Literal

from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import CUT_SHORT, FormatError, Reader

FLUSH_TAIL = b"\0\0\xff\xff"  # the lengths of an empty stored block
LAST_BLOCK = b"\1" + FLUSH_TAIL
ENOUGH = 4 * 10**6  # bytes, in or out, that show a reading to be right


class EndsAtFlush(FormatError):
    """The data stops at an empty stored block. Only for a raw stream is that no fault."""

    def __init__(self, at: int, has_tail: bool) -> None:
        super().__init__(at, at, CUT_SHORT)
        self.has_tail = has_tail


@contextmanager
def wrapper_explained(parsed: ParsedFile) -> Iterator[None]:
    """Add to a fault what the wrapper has to do with it."""
    try:
        yield
    except FormatError as error:
        if isinstance(error, EndsAtFlush):
            error.why = (
                "the data ends at a flush, with no last block and no checksum, "
                "so it was cut short or is still being written"
            )
        elif advice := _other_reading(parsed.data, parsed.format):
            error.why += f"; {advice}"
        raise


def read_checksum(name: str, order: Literal["little", "big"], ours: int, reader: Reader) -> None:
    if (given := reader.integer(4, order)) != ours:
        raise reader.error(
            f"the {name} checksum is given as 0x{given:08X}, but the output's is 0x{ours:08X}"
        )
    reader.end_field(name, f"the {name} checksum, 0x{ours:08X}, agrees with the output")


def _other_reading(data: bytes, tried: str) -> str:
    if tried != "gzip" and data.startswith(b"\x1f\x8b\x08"):
        return "it starts as gzip does, so try --as gzip"
    if tried != "zlib" and _starts_as_zlib(data):
        return "it has a zlib header, so try --as zlib"
    if tried != "deflate" and _is_raw(data):
        return "it decodes as raw DEFLATE, so try --as deflate"
    return ""


def _starts_as_zlib(data: bytes) -> bool:
    """Say whether there is a sound header and a start that decodes, even if damage comes later."""
    unpacker = zlib.decompressobj()
    try:
        return bool(unpacker.decompress(data[:1000], 1)) or unpacker.eof
    except zlib.error:
        return False


def _is_raw(data: bytes) -> bool:
    """With no header to go by, it must decode to its end, to a flush or to a stray checksum."""
    unpacker = zlib.decompressobj(-15)
    try:
        made = len(unpacker.decompress(data[:ENOUGH], ENOUGH))
    except zlib.error:
        return False
    if unpacker.eof:
        return len(unpacker.unused_data) <= (8 if made else 0)
    if made == ENOUGH or len(data) > ENOUGH:
        return True
    ending = LAST_BLOCK if data.endswith(FLUSH_TAIL) else FLUSH_TAIL + LAST_BLOCK
    with suppress(zlib.error):
        return made > 0 and not unpacker.decompress(ending) and unpacker.eof
    return False
