"""Tell a format by a file's first bytes, or else by its name."""

from __future__ import annotations

import os

from huffterm.formats.table import FORMATS
from huffterm.formats.unread import unread_format


def format_of(data: bytes, name: str = "") -> str | None:
    """Name the file's format. A signature counts for most, then a suffix, then a resemblance."""
    suffix = os.path.splitext(name)[1].lower()
    for format in FORMATS:
        if data.startswith(format.signatures):
            return format.name
    if unread_format(data):
        return None
    for format in FORMATS:
        if suffix in format.suffixes:
            return format.name
    for format in FORMATS:
        if format.resembles and format.resembles(data):
            return format.name
    return None


def stream_format(data: bytes, name: str) -> str | None:
    """Name the format that a file opens in. A text has none, whatever it is called."""
    return None if is_plain_text(data) else format_of(data, name)


def is_plain_text(data: bytes) -> bool:
    """Say whether the data is surely text. A few bytes never are, since they may be a stream."""
    text = data[:4096].decode(errors="replace")[:1000]
    return len(text) >= 16 and "\ufffd" not in text and "".join(text.split()).isprintable()
