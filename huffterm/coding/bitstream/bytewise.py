"""Count and encode long messages by letting Python's own C code go through them."""

from __future__ import annotations

import codecs
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

SAMPLE_BYTES, COMMON = 256, 20


def encoder(code: Mapping[int, str]) -> Callable[[str | bytes], str]:
    """Return a function that encodes a text, for codewords by byte, or by character number.

    This is what a codec does, so the one behind the 8-bit code pages can do it. A symbol without
    a codeword raises `UnicodeEncodeError`.
    """
    words = {number: word.encode() for number, word in code.items()}
    table: Any = words if max(words, default=0) > 255 else tuple(map(words.get, range(256)))

    def encode(message: str | bytes) -> str:
        text = message if isinstance(message, str) else message.decode("latin-1")
        return codecs.charmap_encode(text, "strict", table)[0].decode()

    return encode


def count_bytes(data: bytes) -> Counter[int]:
    """Count each byte.

    `bytes.count` is so quick that a pass for each common byte beats tallying them singly.
    """
    common = dict(Counter(data[:SAMPLE_BYTES]).most_common(COMMON))
    if 2 * sum(common.values()) < SAMPLE_BYTES:
        return Counter(data)
    counts = Counter(data.translate(None, bytes(common)))
    for byte in common:
        counts[byte] = data.count(byte)
    return counts
