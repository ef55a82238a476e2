"""ZIP as a format. One with other bytes in front is told by its end."""

from __future__ import annotations

from typing import TYPE_CHECKING

from huffterm.formats.deflate.format import DEFLATE_COLUMNS
from huffterm.formats.description import ROOM_FOR_BYTES, Format
from huffterm.formats.zip.index import END, LOCAL, ends_as_zip

if TYPE_CHECKING:
    from huffterm.formats.parsing.parsed_file import ParsedFile


def _parse(parsed: ParsedFile) -> None:
    from huffterm.formats.zip.members import read_zip

    read_zip(parsed)


ZIP = Format(
    name="zip",
    title="ZIP",
    signatures=(LOCAL, END),
    suffixes=(".zip",),
    resembles=ends_as_zip,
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
