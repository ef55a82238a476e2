"""gzip (RFC 1952): one member or more, each a header, a DEFLATE stream and a trailer.

Its numbers have their low byte first.
"""

from __future__ import annotations

import time
import zlib
from functools import partial

from huffterm.coding.errors import printable
from huffterm.formats.deflate.stream import inflate
from huffterm.formats.deflate.wrappers import read_checksum, wrapper_explained
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import Reader, quantity, quote_bytes
from huffterm.formats.parsing.splicing import Spliced

SIGNATURE = b"\x1f\x8b"
TEXT, CHECKED, EXTRA, NAME, COMMENT = 1, 2, 4, 8, 16
FLAGS = {
    TEXT: "probably text",
    EXTRA: "has extra data",
    NAME: "has a name",
    COMMENT: "has a comment",
    CHECKED: "has a header checksum",
}
LEVELS = {2: "its best setting", 4: "its fastest setting"}
SYSTEMS = {0: "MS-DOS or Windows", 3: "Unix", 7: "Macintosh", 10: "TOPS-20", 11: "Windows NT"}
LONGEST_NAME = 1024  # no more bytes of a name are kept


def read_gzip(parsed: ParsedFile) -> None:
    """Read each member with an empty window. Whatever follows the last is ignored, as by gzip."""
    with wrapper_explained(parsed):
        at = _read_member(parsed, 0, 1)
        while parsed.data.startswith(SIGNATURE, at):
            at = _read_member(parsed, at, len(parsed.streams) + 1)
    parsed.add_trailing(at)


def _read_member(parsed: ParsedFile, at: int, number: int) -> int:
    """Read a member from byte `at`, and return the byte after its trailer."""
    name, at = _read_header(parsed, at, number)
    title = printable(name[:60]) or f"member {number}"
    try:
        stream, at = inflate(parsed, Spliced(parsed.data), at, title)
    finally:  # so that a damaged member keeps its name too
        if name:
            parsed.streams[-1].facts["name"] = name
    trailer = partial(_read_trailer, stream.checksum(zlib.crc32), stream.size)
    return parsed.record(at, trailer, f"member {number}, trailer")[1]


def _read_header(parsed: ParsedFile, start: int, number: int) -> tuple[str, int]:
    """Return the name, if any, and the byte after the header.

    Its flags say which parts are there.
    """
    flags, at = parsed.record(start, _read_fixed_part, f"member {number}")
    name = b""
    if flags & EXTRA:
        size, at = parsed.record(at, _read_extra_size)
        at = parsed.add_bytes(
            at, size, "container", "extra", "extra data, which a decoder passes over"
        )
    if flags & NAME:
        name, at = _read_text(parsed, at, "name")
    if flags & COMMENT:
        _, at = _read_text(parsed, at, "comment")
    if flags & CHECKED:
        ours = zlib.crc32(parsed.data[start:at]) & 0xFFFF
        _, at = parsed.record(at, partial(_read_header_checksum, ours))
    try:
        return name.decode(), at
    except UnicodeDecodeError:  # the RFC asks for Latin-1, but gzip copies the bytes it is given
        return name.decode("latin-1"), at


def _read_fixed_part(reader: Reader) -> int:
    """Read the ten bytes that every header has, and return the flags."""
    if (found := reader.whole_bytes(2)) != SIGNATURE:
        raise reader.error(f"a gzip file starts with 0x1F8B, not 0x{found.hex().upper()}")
    reader.end_field("gzip", "the signature 0x1F8B starts a gzip member")

    if (method := reader.number(8)) != 8:
        raise reader.error(f"the compression method is {method}, but gzip has only 8, DEFLATE")
    reader.end_field("method", "compression method 8 is DEFLATE")

    flags = reader.number(8)
    if flags >> 5:
        raise reader.error(f"the flags are 0x{flags:02X}, but their top three bits must be zero")
    said = ", ".join(words for flag, words in FLAGS.items() if flags & flag)
    reader.end_field("flags", f"flags: {said or 'none, so the header has no optional parts'}")

    seconds = reader.integer(4, "little")
    when = time.strftime("%Y-%m-%d at %H:%M:%S UTC", time.gmtime(seconds))
    meaning = f"the original was last changed on {when}" if seconds else "no time is recorded"
    reader.end_field("time", meaning)

    level = LEVELS.get(reader.number(8))
    meaning = f"says that it used {level}" if level else "does not say how hard it tried"
    reader.end_field("level", f"the compressor {meaning}")

    system = reader.number(8)
    where = SYSTEMS.get(system, "an unknown system" if system == 255 else f"system {system}")
    reader.end_field("system", f"it was made on {where}")
    return flags


def _read_extra_size(reader: Reader) -> int:
    size = reader.integer(2, "little")
    reader.end_field(f"size {size}", f"the extra data takes {quantity(size, 'byte')}")
    return size


def _read_text(parsed: ParsedFile, at: int, what: str) -> tuple[bytes, int]:
    """Read a name or a comment up to its zero byte. Return it, and the byte after the zero."""
    end = parsed.data.find(0, at)
    if end < 0:
        end = len(parsed.data)
    text = parsed.data[at : min(end, at + LONGEST_NAME)]
    parsed.add_bytes(at, end - at, "container", what, f"part of the {what} {quote_bytes(text)}")
    return text, parsed.record(end, partial(_read_zero, what))[1]


def _read_zero(what: str, reader: Reader) -> None:
    reader.whole_bytes(1)
    reader.end_field("end", f"a zero byte ends the {what}")


def _read_header_checksum(ours: int, reader: Reader) -> None:
    """Read the low half of the CRC-32 of the header up to here."""
    if (given := reader.integer(2, "little")) != ours:
        raise reader.error(
            f"the header's checksum is given as 0x{given:04X}, but works out as 0x{ours:04X}"
        )
    reader.end_field("CRC-16", f"the checksum, 0x{ours:04X}, agrees with the header")


def _read_trailer(ours: int, made: int, reader: Reader) -> None:
    """Read the output's CRC-32, and then its size, which wraps round only far beyond our limit."""
    read_checksum("CRC-32", "little", ours, reader)
    size = quantity(given := reader.integer(4, "little"), "byte")
    if given != made:
        raise reader.error(f"the size is given as {size}, but the output has {made:,}")
    reader.end_field("size", f"the size, {size}, agrees with the output")
