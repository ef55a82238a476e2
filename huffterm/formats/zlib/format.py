"""zlib as a format."""

from __future__ import annotations

import zlib
from typing import TYPE_CHECKING

from huffterm.formats.deflate.format import DEFLATE_COLUMNS
from huffterm.formats.description import ROOM_FOR_BYTES, Format

if TYPE_CHECKING:
    from huffterm.formats.parsing.parsed_file import ParsedFile


def _parse(parsed: ParsedFile) -> None:
    from huffterm.formats.zlib.stream import read_zlib

    read_zlib(parsed)


def _pack(data: bytes) -> bytes:
    return zlib.compress(data, level=6)


def _is_zlib(data: bytes) -> bool:
    """Say whether this is a zlib stream.

    Its two bytes of header are too easily met by chance: "x^" is one, and "(S" another.
    """
    if len(data) < 6 or data[0] & 0x8F != 8 or int.from_bytes(data[:2]) % 31 or data[1] & 0x20:
        return False
    if data[0] == 0x78 and data[1] != 0x5E:
        return True
    try:
        data[:64].decode()
    except UnicodeDecodeError as error:
        return error.start < 60 and any(byte < 9 for byte in data[:512] + data[-4:])
    return False


ZLIB = Format(
    name="zlib",
    title="zlib",
    signatures=(),
    suffixes=(".zlib", ".zz"),
    resembles=_is_zlib,
    needs_original=False,
    pack=_pack,
    parse=_parse,
    stream_noun="stream",
    block_noun="block",
    streams_key="streams",
    stream_columns=DEFLATE_COLUMNS,
    output="bytes",
    pane_room=ROOM_FOR_BYTES,
    outline_skips_headers=False,
    why_not_extract_one="",
)
