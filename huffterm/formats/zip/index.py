"""Look ahead in a ZIP, which is made to be read from its end.

The end record gives the size of the central directory, and that gives each member's place and
size. Nothing here makes a field or raises an error: damage is met later, in the file's order.
"""

from __future__ import annotations

import struct
from typing import NamedTuple

from huffterm.coding.limits import IN_BROWSER

LOCAL, DESCRIPTOR, CENTRAL = b"PK\3\4", b"PK\7\x08", b"PK\1\2"
END, END64, LOCATOR = b"PK\5\6", b"PK\6\6", b"PK\6\7"
TOO_BIG = 0xFFFFFFFF  # in place of a number that ZIP64 holds elsewhere
MOST_MEMBERS = 3_000 if IN_BROWSER else 20_000  # each takes about 5 kB, for pages and codes


class ListedMember(NamedTuple):
    start: int  # the byte of the member's local header
    packed: int


class Index(NamedTuple):
    entries: list[ListedMember]  # in the order of the file
    start: int  # the byte of the central directory
    base: int  # the byte that the archive's own offsets count from
    lost: list[int]  # the bytes where it puts a member, but no local header starts


def index_of(data: bytes) -> Index | None:
    """Return the archive's index, or None if the directory is missing or leads nowhere."""
    end = len(data)
    for _ in range(16):  # a comment may hold the signature too
        end = data.rfind(END, max(len(data) - 22 - 0xFFFF, 0), end)
        if end < 0:
            break
        try:
            if index := _index_from(data, end):
                return index
        except struct.error:  # a record runs off the end of the file
            continue
    return None


def _index_from(data: bytes, end: int) -> Index | None:
    size, offset, comment = struct.unpack_from("<IIH", data, end + 12)
    is_last = end + 22 + comment == len(data)
    if data[max(end - 20, 0) : end].startswith(LOCATOR):
        end = data.rfind(END64, 0, end)
        if end < 0:
            return None
        size, offset = struct.unpack_from("<QQ", data, end + 40)
    at = start = end - size
    base, entries, lost = start - offset, [], []
    if base < 0 or (base and not (is_last and size) and data.startswith(LOCAL)):
        return None  # in the second case, it is that of a ZIP stored inside one that was cut
    while at < end:
        if not data.startswith(CENTRAL, at):
            return None
        packed, size, name, extra, comment, offset = struct.unpack_from("<IIHHH8xI", data, at + 20)
        at += 46 + name
        _, packed, offset = widened(data[at : at + extra], size, packed, offset)
        if data.startswith(LOCAL, min(base + offset, start), start):
            entries.append(ListedMember(base + offset, packed))
        else:
            lost.append(base + offset)
        at += extra + comment
        if len(entries) + len(lost) > MOST_MEMBERS:
            break  # enough to refuse it by
    return Index(sorted(entries), start, base, sorted(lost)) if entries or not lost else None


def zip64_of(extra: bytes) -> bytes | None:
    """Find ZIP64's extra field.

    Extra fields are each a tag, a length and data. ZIP64's tag is 1.
    """
    at = 0
    while at + 4 <= len(extra):
        tag, length = struct.unpack_from("<HH", extra, at)
        if tag == 1:
            return extra[at + 4 : at + 4 + length]
        at += 4 + length
    return None


def widened(extra: bytes, *numbers: int) -> list[int]:
    """Return the size, packed size and offset, in that order.

    Any that is too big takes ZIP64's next one.
    """
    if TOO_BIG not in numbers:
        return list(numbers)
    wide = zip64_of(extra) or b""
    values = (int.from_bytes(wide[at : at + 8], "little") for at in range(0, len(wide) - 7, 8))
    return [next(values, number) if number == TOO_BIG else number for number in numbers]


def stored_size(data: bytes, first: int) -> int | None:
    """Return the size of a stored member.

    With no directory, stored bytes end at a data descriptor that gives their number.
    """
    at = data.find(DESCRIPTOR, first)
    while at >= 0 and int.from_bytes(data[at + 8 : at + 12], "little") != at - first:
        at = data.find(DESCRIPTOR, at + 1)
    return at - first if at >= 0 else None
