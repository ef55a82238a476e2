"""Bytes as people paste them: hex, arrays, string literals, dumps and base64."""

from __future__ import annotations

import re
import zlib

from huffterm.coding.errors import HufftermError
from huffterm.formats.hpack.mix_ups import is_surely_block
from huffterm.formats.signatures import format_of, is_plain_text
from huffterm.reading.pasted_bytes.notations import PastedBytes, read_pasted_bytes

__all__ = ["PastedBytes", "pasted_stream", "read_pasted_bytes"]

LONGEST = 200_000  # characters; more would be felt between keystrokes
FEWEST_BYTES = 8
# Prose has none of these.
_SIGN = re.compile(r"""(?x)
    \\(?:x|u00)[0-9A-Fa-f]{2} | \\[0-3][0-7]{2}         # an escape
    | \b (?: (?:0x)?[0-9A-Fa-f]{1,8}(?:[ui]8)? (?:[\s,:;.-]|\(byte\))+ ){6}  # a row of numbers
    | 0x\w\w?\b .{1,20} 0x
    | \b (?=[\w+/-]{11}) [\w+/-]{1,10} [0-9A-Z]         # a long word with a digit or a late capital
""")


def pasted_stream(text: str) -> tuple[PastedBytes, str] | None:
    """Return the bytes that `text` spells and their format, if it is surely a real stream."""
    if len(text) > LONGEST or not _SIGN.search(text, 0, 300):
        return None
    try:
        found = read_pasted_bytes(text)
    except HufftermError:
        return None
    if len(found.data) < FEWEST_BYTES:
        return None
    format = format_of(found.data)
    if format == "zlib":  # two bytes of header are met by chance, so it has to decode too
        output, ended = _inflated(found.data, 15)
        if not (ended or (output and found.data[0] == 0x78)):
            return None
    if format is None:
        output, ended = _inflated(found.data, -15)
        format = "deflate" if ended and is_plain_text(output) else None
    if format is None and is_surely_block(found.data):
        format = "hpack-block"
    return (found, format) if format else None


def _inflated(data: bytes, window: int) -> tuple[bytes, bool]:
    """Return the start of the output, and whether the stream ends just where the data does."""
    inflater = zlib.decompressobj(window)
    try:
        output = inflater.decompress(data, 1 << 20)
    except zlib.error:
        # A stream that is damaged further on is still a stream.
        return _inflated(data[: len(data) // 2], window)[0] if len(data) > 16 else b"", False
    return output, inflater.eof and not inflater.unused_data
