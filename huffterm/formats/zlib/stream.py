"""The zlib wrapper (RFC 1950): two bytes of header, a DEFLATE stream, and its Adler-32."""

from __future__ import annotations

import zlib
from functools import partial

from huffterm.formats.deflate.stream import inflate
from huffterm.formats.deflate.wrappers import read_checksum, wrapper_explained
from huffterm.formats.parsing.findings import DecodedStream
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import Reader
from huffterm.formats.parsing.splicing import Spliced

LEVELS = ("fastest", "fast", "default", "best")


def read_zlib(parsed: ParsedFile) -> None:
    with wrapper_explained(parsed):
        _, at = read_zlib_stream(parsed, Spliced(parsed.data), 0, "stream")
    parsed.add_trailing(at)


def read_zlib_stream(
    parsed: ParsedFile, source: Spliced, at: int, title: str, stop: int | None = None
) -> tuple[DecodedStream, int]:
    """Do as `inflate`, but for a stream with its header and its checksum."""
    window, at = parsed.record(at, _read_header, "zlib header", source, stop)
    parsed.parts[-1] = parsed.parts[-1]._replace(bits=16)  # a PNG's own bytes may come next
    stream, at = inflate(parsed, source, at, title, stop, window)
    check = partial(read_checksum, "Adler-32", "big", stream.checksum(zlib.adler32))
    _, at = parsed.record(at, check, "zlib checksum", source, stop)
    parsed.parts[-1] = parsed.parts[-1]._replace(bits=32)
    return stream, at


def _read_header(reader: Reader) -> int:
    """Read the header, and return its window. Like zlib, we still let any copy reach 32 KiB."""
    start = reader.at // 8
    window = 256 << reader.number(4)
    if window > 32_768:
        raise reader.error(f"a window of {window:,} bytes is more than the 32,768 that zlib allows")
    reader.end_field("window", f"copies should reach at most {window:,} bytes back")

    if (method := reader.number(4)) != 8:
        raise reader.error(f"the compression method is {method}, but zlib has only 8, DEFLATE")
    reader.end_field("method", "compression method 8 is DEFLATE")

    level = LEVELS[reader.number(2)]
    reader.end_field("level", f"the compressor says that it used its {level} setting")

    preset = reader.number(1)
    needs = "a preset dictionary is needed" if preset else "no preset dictionary is needed"
    reader.end_field("dict", needs)

    reader.number(5)
    header = int.from_bytes(reader.data[start : start + 2])
    if header % 31:
        raise reader.error(f"the header's check fails: 0x{header:04X} is not a multiple of 31")
    reader.end_field("check", f"these bits make the header, 0x{header:04X}, a multiple of 31")

    if preset:
        name = reader.integer(4, "big")
        raise reader.error(f"it needs the preset dictionary 0x{name:08X}, which is not in the file")
    return window
