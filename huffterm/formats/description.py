"""What each format says about itself, so that nothing else has to know it by name.

The descriptions are loaded at launch, so each imports its parser only when that is called.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    from huffterm.formats.parsing.findings import DecodedStream
    from huffterm.formats.parsing.parsed_file import ParsedFile


class Column(NamedTuple):
    """A column is a figure that `inspect` gives for each stream, after its number and name."""

    heading: str
    count: Callable[[DecodedStream], int]


class PaneRoom(NamedTuple):
    """This is the room that the Output pane needs, with its border."""

    least_rows: int | None  # None for as many as the text editor would have
    extra_columns: int


class Format(NamedTuple):
    """The defaults suit a format whose streams are blocks of coded data that unpack to bytes."""

    name: str  # after --as, in JSON and in kept work, so it never changes
    title: str  # in a sentence
    parse: Callable[[ParsedFile], None]  # reads the data, and adds what it finds
    pack: Callable[[bytes], bytes] | None = None  # if a text can be packed in it

    # How a file is recognised, from the strongest evidence to the weakest
    signatures: tuple[bytes, ...] = ()  # it starts with one of these
    suffixes: tuple[str, ...] = ()  # its name ends in one of these, which are in lower case
    resembles: Callable[[bytes], bool] | None = None
    needs_original: bool = False  # if so, --original chooses it, and --as cannot

    # How it is shown
    stream_noun: str = "stream"  # for what --stream counts
    block_noun: str = "block"  # for a stretch of coded data with one set of tables
    streams_key: str = "streams"  # names the list of streams in JSON, and heads it in the summary
    stream_columns: tuple[Column, ...] = ()  # with none, the summary does not list the streams
    output: Literal["bytes", "picture"] = "bytes"
    pane_room: PaneRoom = PaneRoom(least_rows=None, extra_columns=0)
    outline_skips_headers: bool = False  # whether choosing a part goes to its first coded data
    why_not_extract_one: str = ""  # empty if --extract can be limited to one --stream
