"""Bytes as a string: with escapes, as in source code, or in base64."""

from __future__ import annotations

import base64
import re

from huffterm.coding.errors import quote
from huffterm.reading.places import error_at
from huffterm.reading.readings import Reading

QUOTED = re.compile(
    r"""(?<!\\)(?P<mark>["'`])(?P<body>(?:\\.|(?!(?P=mark))[^\\])*+)(?P=mark)""", re.S
)
_PIECE = re.compile(r"""(?xs)
    \\ (?: x (?P<hex>[0-9A-Fa-f]{1,2}) | u00 (?P<unicode>[0-9A-Fa-f]{2})
         | (?P<octal> [0-3][0-7]{2} | [0-7]{1,2}(?![0-7]) ) | (?P<named>[abefnrtv\\'\"`?]) | \r?\n )
    | (?P<itself>[ -\[\]-~]+)  # printable ASCII, less the backslash
    | (?P<bad>\\?.)
""")
_NAMED = {"a": 7, "b": 8, "t": 9, "n": 10, "v": 11, "f": 12, "r": 13, "e": 27}
_BASE64 = re.compile(r"(?:data:[^,\s]*;base64,)?([A-Za-z0-9+/]+|[A-Za-z0-9_-]+)(={0,2})")


def unescaped(text: str, start: int, stop: int) -> bytes:
    """Return what `text[start:stop]` stands for between quotes."""
    data = bytearray()
    for piece in _PIECE.finditer(text, start, stop):
        if digits := piece["hex"] or piece["unicode"]:
            data.append(int(digits, 16))
        elif piece["octal"]:
            data.append(int(piece["octal"], 8))
        elif name := piece["named"]:
            data.append(_NAMED.get(name, ord(name)))
        elif piece["itself"]:
            data += piece["itself"].encode()
        elif piece["bad"]:
            why = f"{quote(piece['bad'])} stands for no one byte; write each as \\x and two digits"
            raise error_at(text, piece.start(), why)
    return bytes(data)


def read_base64(text: str, declared: bool = False) -> list[Reading[bytes]]:
    """Read base64. It must be just what an encoder writes, and be unlike a word or mistyped hex."""
    if re.search(r"(?<!\S)\S{1,15}+\s++\S", text):  # an encoder's lines are longer
        return []
    if not (found := _BASE64.fullmatch("".join(text.split()))) or len(found[1]) % 4 == 1:
        return []
    digits, padding = found[1], "=" * (-len(found[1]) % 4)
    if not (declared or found[2]):
        not_hex = digits.lower().replace("0x", "").encode().translate(None, b"0123456789abcdef_-")
        if 4 * len(not_hex) <= len(digits) or len(digits) < 4 or not re.search("[A-Z]", digits):
            return []
    standard = digits.replace("-", "+").replace("_", "/") + padding
    data = base64.b64decode(standard)
    if base64.b64encode(data).decode() != standard or found[2] not in ("", padding):
        return []
    return [Reading(data, "base64url" if re.search("[_-]", digits) else "base64")]
