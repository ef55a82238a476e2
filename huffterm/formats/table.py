"""The formats that can be stepped through. This is loaded at launch, and no parser is."""

from __future__ import annotations

import zlib
from functools import partial
from typing import TYPE_CHECKING

from huffterm.coding.errors import HufftermError, quote
from huffterm.formats.description import Column, Format, PaneRoom
from huffterm.formats.homemade.format import HOMEMADE
from huffterm.formats.zip.index import END, LOCAL, ends_as_zip

if TYPE_CHECKING:
    from huffterm.formats.parsing.findings import DecodedStream
    from huffterm.formats.parsing.parsed_file import ParsedFile


def _deflate(parsed: ParsedFile) -> None:
    from huffterm.formats.deflate.stream import read_deflate

    read_deflate(parsed)


def _gzip(parsed: ParsedFile) -> None:
    from huffterm.formats.gzip.members import read_gzip

    read_gzip(parsed)


def _zlib(parsed: ParsedFile) -> None:
    from huffterm.formats.zlib.stream import read_zlib

    read_zlib(parsed)


def _hpack(parsed: ParsedFile) -> None:
    from huffterm.formats.hpack import mix_ups, strings

    parsed.notes += mix_ups.notes_on_string(parsed.data)
    strings.read_hpack(parsed)


def _hpack_block(parsed: ParsedFile) -> None:
    from huffterm.formats.hpack import block, mix_ups

    parsed.notes += mix_ups.notes_on_block(parsed.data)
    block.HeaderBlock(parsed).read()


def _zip(parsed: ParsedFile) -> None:
    from huffterm.formats.zip.members import read_zip

    read_zip(parsed)


def _png(parsed: ParsedFile) -> None:
    from huffterm.formats.png.chunks import read_png

    read_png(parsed)


def _jpeg(parsed: ParsedFile) -> None:
    from huffterm.formats.jpeg.segments import Segments

    Segments(parsed).read()


def _pack_hpack(data: bytes) -> bytes:
    from huffterm.formats.hpack.strings import encode

    return encode(data)


def _is_zlib(data: bytes) -> bool:
    """Look beyond the header, which is too easily met by chance: "x^" is one, and "(S" another."""
    if len(data) < 6 or data[0] & 0x8F != 8 or int.from_bytes(data[:2]) % 31 or data[1] & 0x20:
        return False
    if data[0] == 0x78 and data[1] != 0x5E:
        return True
    try:
        data[:64].decode()
    except UnicodeDecodeError as error:
        return error.start < 60 and any(byte < 9 for byte in data[:512] + data[-4:])
    return False


def _total(fact: str, stream: DecodedStream) -> int:
    return sum(block[fact] for block in stream.facts["blocks"])


DEFLATE_COLUMNS = (
    Column("bytes", lambda stream: stream.size),
    Column("literals", partial(_total, "literals")),
    Column("copies", partial(_total, "matches")),
)
HPACK_COLUMNS = (
    Column("bytes", lambda stream: stream.size),
    Column("literals", lambda stream: stream.size),
    Column("copies", lambda stream: 0),
)

FORMATS = (
    Format(
        "deflate",
        "raw DEFLATE",
        _deflate,
        pack=partial(zlib.compress, level=6, wbits=-15),  # a negative window means no wrapper
        suffixes=(".deflate",),
        stream_columns=DEFLATE_COLUMNS,
    ),
    Format(
        "gzip",
        "gzip",
        _gzip,
        pack=partial(zlib.compress, level=6, wbits=16 + 15),  # 16 asks for gzip's wrapper
        signatures=(b"\x1f\x8b",),
        stream_columns=DEFLATE_COLUMNS,
    ),
    Format(
        "zlib",
        "zlib",
        _zlib,
        pack=partial(zlib.compress, level=6),
        suffixes=(".zlib", ".zz"),
        resembles=_is_zlib,
        stream_columns=DEFLATE_COLUMNS,
    ),
    Format(
        "hpack",
        "HPACK",
        _hpack,
        pack=_pack_hpack,
        suffixes=(".hpack",),
        stream_columns=HPACK_COLUMNS,
    ),
    Format("hpack-block", "HPACK header block", _hpack_block, block_noun="coded header"),
    Format(
        "zip",
        "ZIP",
        _zip,
        signatures=(LOCAL, END),
        suffixes=(".zip",),
        resembles=ends_as_zip,
        stream_columns=DEFLATE_COLUMNS,
        outline_skips_headers=True,
    ),
    Format(
        "png",
        "PNG",
        _png,
        signatures=(b"\x89PNG\r\n\x1a\n",),
        stream_columns=DEFLATE_COLUMNS,
        outline_skips_headers=True,
    ),
    Format(
        "jpeg",
        "JPEG",
        _jpeg,
        signatures=(b"\xff\xd8\xff",),
        stream_noun="scan",
        block_noun="scan",
        streams_key="scans",
        output="picture",
        pane_room=PaneRoom(least_rows=10, extra_columns=6),  # an 8x8 block, and the picture by it
        why_not_extract_one="a JPEG's coefficients come from all its scans",
    ),
    HOMEMADE,
)
NAMES = tuple(format.name for format in FORMATS if not format.needs_original)  # for --as
TEXT_FORMATS = tuple(format.name for format in FORMATS if format.pack)  # a text can be packed in


def format_named(name: str) -> Format:
    """Raise `HufftermError` for a name that no format has, as in a damaged saved file."""
    for format in FORMATS:
        if format.name == name:
            return format
    raise HufftermError(f"there is no format {quote(str(name))}; choose {', '.join(NAMES)}")
