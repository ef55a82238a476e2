"""A home-made file as a format. Nothing in it tells what it is: naming its original does."""

from __future__ import annotations

from typing import TYPE_CHECKING

from huffterm.formats.description import Format

if TYPE_CHECKING:
    from huffterm.formats.parsing.parsed_file import ParsedFile


def _parse(parsed: ParsedFile) -> None:
    from huffterm.formats.homemade.parser import read_homemade

    read_homemade(parsed)


HOMEMADE = Format(
    "homemade",
    "a home-made compressor's file",
    _parse,
    needs_original=True,
    stream_noun="message",
    block_noun="message",
)
