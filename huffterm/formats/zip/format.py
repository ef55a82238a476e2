"""ZIP as a format. One with other bytes in front is told by its end."""

from __future__ import annotations

from typing import TYPE_CHECKING

from huffterm.formats.deflate.format import DEFLATE_COLUMNS
from huffterm.formats.description import ROOM_FOR_BYTES, Format

if TYPE_CHECKING:
    from huffterm.formats.parsing.parsed_file import ParsedFile


def _parse(parsed: ParsedFile) -> None:
    from huffterm.formats.zip.members import read_zip

    read_zip(parsed)


def _ends_as_zip(data: bytes) -> bool:
    """Say whether the file ends as a ZIP archive does.

    Only a program may go on after its archive, as a signed one does. A tar file is no ZIP.
    """
    end = data.rfind(b"PK\5\6", -22 - 0xFFFF)
    if end < 0:
        return False
    from huffterm.formats.zip.index import index_of

    is_last = end + 22 + int.from_bytes(data[end + 20 : end + 22], "little") == len(data)
    index = index_of(data) if is_last or data.startswith((b"#!", b"MZ", b"\x7fELF")) else None
    return bool(index and index.entries)


ZIP = Format(
    name="zip",
    title="ZIP",
    signatures=(b"PK\3\4", b"PK\5\6"),
    suffixes=(".zip",),
    resembles=_ends_as_zip,
    needs_original=False,
    pack=None,
    parse=_parse,
    stream_noun="stream",
    block_noun="block",
    streams_key="streams",
    stream_columns=DEFLATE_COLUMNS,
    output="bytes",
    pane_room=ROOM_FOR_BYTES,
    outline_skips_headers=True,
    why_not_extract_one="",
)
