"""Tell by its looks alone whether a file may be what someone's own compressor wrote."""

from __future__ import annotations

import re

from huffterm.coding.message import Message

SAMPLE = 2_048  # bytes from each end, since a table may come first or last
FEW_BYTES = 16  # so few packed bytes may pass for text in some old encoding
CONTROL = rb"[\x00-\x08\x0e-\x1a\x1c-\x1f]"
WRITTEN_BITS = rb"(?:[01] ?){16}"  # more than a codeword is likely to have


def looks_packed(file: Message) -> bool:
    """Say whether it is binary, or a text of bits or numbers. This is a guess, and no proof."""
    if file.text is None or (len(file.raw) < FEW_BYTES and not _is_utf8(file.raw)):
        return True
    sample = file.text[:SAMPLE] + file.text[SAMPLE:][-SAMPLE:]
    digits, marks = len(re.findall(rb"\d", sample)), len(b"".join(sample.split()))
    return 2 * digits > marks or any(re.search(sign, sample) for sign in (CONTROL, WRITTEN_BITS))


def _is_utf8(data: bytes) -> bool:
    return data.decode(errors="ignore").encode() == data
