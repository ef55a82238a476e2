"""A real stream as an input: a file's own, or a text that is packed into one."""

from __future__ import annotations

import io

from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import IN_BROWSER
from huffterm.coding.message import Message, Progress
from huffterm.coding.trace import RealStream
from huffterm.formats.opening import parse
from huffterm.formats.packing import pack
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.table import format_named


def parse_named(
    data: bytes,
    format: str,
    name: str,
    progress: Progress | None = None,
    preview: bool = False,
    original: bytes = b"",
) -> ParsedFile:
    """Do as `parse`, with the file's `name` in front of any refusal."""
    try:
        return parse(data, format, progress, preview, original)
    except HufftermError as error:
        raise HufftermError(f"{name}: {error}") from None


def preview_of(
    message: Message,
    packed: bool,
    format: str,
    name: str,
    stream: int | None,
    original: bytes = b"",
) -> RealStream:
    """Return the message as a stream, with only as much parsed as the first screen needs."""
    format_named(format)  # an unknown name is refused here, without the advice below
    data = message.raw if packed else pack(message.text or message.raw, format)
    try:
        parsed = parse_named(data, format, name, preview=True, original=original)
        return RealStream(parsed, name, not packed, stream)
    except HufftermError as error:
        if IN_BROWSER:  # where a file is opened with no flags
            raise
        raise HufftermError(f"{error} (--unit byte opens it as plain bytes)") from None


def flipped(sent: ParsedFile, present: ParsedFile, flips: frozenset[int]) -> ParsedFile:
    """Return a preview with the bits at `flips` changed.

    `present` may have some changed already.
    """
    data = io.BytesIO(present.data)  # which, unlike a bytearray, becomes bytes with no second copy
    for index in flips ^ present.flips:
        if index < len(present):
            known = present if index < present.reach else sent
            low_first = known.field_at(index).low_first if known.reach else False
            with data.getbuffer() as view:
                view[index // 8] ^= 1 << (index % 8 if low_first else 7 - index % 8)
    changed = parse(
        data.getvalue() if flips else sent.data, sent.format, preview=True, original=sent.original
    )
    changed.flips = flips
    return changed
