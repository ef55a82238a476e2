"""Look ahead in a ZIP, which is made to be read from its end.

The end record gives the size of the central directory, and that gives each member's place and
size. Nothing here makes a field or raises an error: damage is met later, in the file's order.
Section numbers are those of PKWARE's APPNOTE.TXT.
"""

from __future__ import annotations

import struct
from typing import NamedTuple

from huffterm.coding.limits import IN_BROWSER

LOCAL, DESCRIPTOR, CENTRAL = b"PK\3\4", b"PK\7\x08", b"PK\1\2"
END, END64, LOCATOR = b"PK\5\6", b"PK\6\6", b"PK\6\7"
# The fixed part of each record, from its signature on. An x is a byte that is not needed here.
# 4.3.12: the packed size, the size, the lengths of name, extra data and comment, and the offset.
CENTRAL_RECORD = struct.Struct("<20x II HHH 8x I")
END64_RECORD = struct.Struct("<40x QQ")  # 4.3.14: the directory's size and offset
END_RECORD = struct.Struct("<12x II H")  # 4.3.16: the same two, and the length of the comment
END_REACH = END_RECORD.size + 0xFFFF  # bytes from the end of the file, with the longest comment
LOCATOR_BYTES = 20  # 4.3.15: it stands just before the end record
DESCRIBED_PACKED = 8  # 4.3.9: where a data descriptor has the packed size, after signature and CRC
EXTRA_HEAD, ZIP64_TAG = struct.Struct("<HH"), 1  # 4.5.3: an extra field's tag and length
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
        end = data.rfind(END, max(len(data) - END_REACH, 0), end)
        if end < 0:
            break
        try:
            if index := _index_from(data, end):
                return index
        except struct.error:  # a record runs off the end of the file
            continue
    return None


def ends_as_zip(data: bytes) -> bool:
    """Say whether the file ends as a ZIP archive does, whatever is in front.

    Only a program may go on after its archive, as a signed one does. A tar file is no ZIP.
    """
    end = data.rfind(END, -END_REACH)
    if end < 0 or not (_is_last(data, end) or data.startswith((b"#!", b"MZ", b"\x7fELF"))):
        return False
    index = index_of(data)
    return bool(index and index.entries)


def _is_last(data: bytes, end: int) -> bool:
    """Say whether the end record at byte `end` and its comment just reach the end of the file."""
    comment = end + END_RECORD.size
    return comment <= len(data) and END_RECORD.unpack_from(data, end)[-1] == len(data) - comment


def _index_from(data: bytes, end: int) -> Index | None:
    size, offset, _ = END_RECORD.unpack_from(data, end)
    is_last = _is_last(data, end)
    if data[max(end - LOCATOR_BYTES, 0) : end].startswith(LOCATOR):
        end = data.rfind(END64, 0, end)
        if end < 0:
            return None
        size, offset = END64_RECORD.unpack_from(data, end)
    at = start = end - size
    base, entries, lost = start - offset, [], []
    if base < 0 or (base and not (is_last and size) and data.startswith(LOCAL)):
        return None  # in the second case, it is that of a ZIP stored inside one that was cut
    while at < end:
        if not data.startswith(CENTRAL, at):
            return None
        packed, size, name, extra, comment, offset = CENTRAL_RECORD.unpack_from(data, at)
        at += CENTRAL_RECORD.size + name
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
    """Return the data of ZIP64's field, if that is among these extra fields."""
    at = 0
    while at + EXTRA_HEAD.size <= len(extra):
        tag, length = EXTRA_HEAD.unpack_from(extra, at)
        at += EXTRA_HEAD.size + length
        if tag == ZIP64_TAG:
            return extra[at - length : at]
    return None


def widened(extra: bytes, *numbers: int) -> list[int]:
    """Replace each number that is too big by the next in ZIP64's field: size, packed, offset."""
    if TOO_BIG not in numbers:
        return list(numbers)
    wide = zip64_of(extra) or b""
    values = (int.from_bytes(wide[at : at + 8], "little") for at in range(0, len(wide) - 7, 8))
    return [next(values, number) if number == TOO_BIG else number for number in numbers]


def stored_size(data: bytes, first: int) -> int | None:
    """With no directory, stored bytes end at a data descriptor that gives their number."""
    at = first - 1
    while (at := data.find(DESCRIPTOR, at + 1)) >= 0:
        packed = at + DESCRIBED_PACKED
        if int.from_bytes(data[packed : packed + 4], "little") == at - first:
            return at - first
    return None
