"""What each format says about itself, so that nothing else has to know it by name.

Every description is loaded at launch. So it imports its parser only inside the function that
calls it.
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
    """This describes one format. No field has a default, so leaving one out is a type error."""

    name: str  # after --as, in JSON and in kept work, so it never changes
    title: str  # in a sentence

    # How a file is recognised, from the strongest evidence to the weakest
    signatures: tuple[bytes, ...]  # it starts with one of these
    suffixes: tuple[str, ...]  # its name ends in one of these, which are in lower case
    resembles: Callable[[bytes], bool] | None
    needs_original: bool  # if so, --original chooses it, and --as cannot

    pack: Callable[[bytes], bytes] | None  # None if a text cannot be packed in it
    parse: Callable[[ParsedFile], None]  # reads the data, and adds what it finds

    # How it is shown
    stream_noun: str  # for what --stream counts
    block_noun: str  # for a stretch of coded data with one set of tables
    streams_key: str  # names the list of streams in JSON, and heads it in the summary
    stream_columns: tuple[Column, ...]  # with none, the summary does not list the streams
    output: Literal["bytes", "picture"]
    pane_room: PaneRoom
    outline_skips_headers: bool  # whether choosing a part goes to the first coded data inside it
    why_not_extract_one: str  # empty if --extract can be limited to one --stream


ROOM_FOR_BYTES = PaneRoom(least_rows=None, extra_columns=0)
