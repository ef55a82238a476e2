"""ZIP: members, each a local header and data; a central directory that lists them; an end record.

The directory says where the members are and how long, since a local header may not know. Where it
is missing, as in a file that was cut, we go from one local header to the next. After a
damaged member we go on with the one that follows.
"""

from __future__ import annotations

import re
import zlib
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from functools import partial

from huffterm.coding.errors import HufftermError, printable
from huffterm.coding.limits import way_round
from huffterm.formats.deflate.stream import inflate
from huffterm.formats.parsing.findings import Part
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import CUT_SHORT, FormatError, Reader, quantity, quote_bytes
from huffterm.formats.parsing.splicing import Spliced
from huffterm.formats.zip.index import (
    CENTRAL,
    END,
    END64,
    LOCAL,
    LOCATOR,
    MOST_MEMBERS,
    Index,
    index_of,
    stored_size,
    widened,
    zip64_of,
)
from huffterm.formats.zip.records import (
    DEFLATED,
    DESCRIBED,
    ENCRYPTED,
    STORED,
    UTF8,
    Header,
    Sums,
    disagreement,
    method_name,
    read_central,
    read_descriptor,
    read_end,
    read_end64,
    read_local,
    read_locator,
)

RECORD = re.compile(b"|".join([LOCAL, CENTRAL]))
# APPNOTE.TXT, 4.3.9: the bytes of each size, by those of a descriptor without or with a signature.
WIDTH_IN_DESCRIPTOR = {12: 4, 16: 4, 20: 8, 24: 8}
UNMARKED_UTF8 = "a name that is not marked as UTF-8 is read as that, and not as code page 437"


def read_zip(parsed: ParsedFile) -> None:
    parsed.facts.update(stored_members=[], skipped_members=[])
    members: dict[int, Sums] = {}  # what was found, by the byte of each local header
    try:
        if index := index_of(parsed.data):
            at, bases = _by_directory(parsed, index, members), [index.base]
        else:
            at = _pass_over(parsed, 0, max(parsed.data.find(LOCAL), 0))
            at, bases = _by_local_headers(parsed, at, members), [at, 0]
    finally:
        if skipped := parsed.facts["skipped_members"]:
            whys = " or ".join(sorted({member["why"] for member in skipped}))
            parsed.notes.append(f"{quantity(len(skipped), 'member')} passed over, being {whys}")
    parsed.add_trailing(_directory(parsed, at, members, bases))


def _by_directory(parsed: ParsedFile, index: Index, members: dict[int, Sums]) -> int:
    """Read the members that the directory lists.

    Where an entry leads to no local header, either of the two may be what is damaged.
    """
    _check_count(len(index.entries) + len(index.lost))
    sizes, listings = dict(index.entries), Counter(entry.start for entry in index.entries)
    at, starts = 0, [*sizes, index.start]
    while at < index.start:
        start, following = at, starts[bisect_right(starts, at)]
        is_member = at in sizes or (index.lost and parsed.data.startswith(LOCAL, at))
        lost = (each for each in index.lost[bisect_left(index.lost, at) :] if each < following)
        if not is_member and (stop := next(lost, following)) > at:
            at = _pass_over(parsed, at, stop)
            continue
        _check_count(len(members) + 1)
        try:
            members[start], at = _member(parsed, start, sizes.get(start), following)
            if listings[start] > 1:
                raise FormatError(8 * at, 8 * at, _overlap(parsed, start))
        except FormatError as error:
            if error.why == CUT_SHORT:
                error.why = _overlap(parsed, following)
            members.setdefault(start, Sums())
            resume = (
                following
                if is_member
                else next((n for n in lost if n >= at + len(LOCAL)), following)
            )
            at = parsed.recover(error, resume, _title_at(parsed, start))
    return at


def _by_local_headers(parsed: ParsedFile, at: int, members: dict[int, Sums]) -> int:
    data = parsed.data
    while data.startswith(LOCAL, at) or (
        not data.startswith((CENTRAL, END64, END), at) and data.find(LOCAL, at) > 0
    ):
        _check_count(len(members) + 1)
        start = at
        try:
            members[start], at = _member(parsed, start)
        except FormatError as error:
            members[start], found = Sums(), RECORD.search(data, (error.end + 7) // 8)
            at = parsed.recover(error, found.start() if found else None, _title_at(parsed, start))
    return at


def _title_at(parsed: ParsedFile, start: int) -> str:
    return next(part.title for part in reversed(parsed.parts) if part.start == 8 * start)


def _overlap(parsed: ParsedFile, other: int) -> str:
    what = "another" if parsed.data.startswith(LOCAL, other) else "the directory"
    return f"this member overlaps {what}, which starts at byte 0x{other:X}"


def _check_room(at: int, count: int, following: int | None) -> None:
    """Check a length before the bytes are taken, lest a damaged one swallow the next member."""
    if following is not None and at + count > following:
        raise FormatError(8 * at, 8 * at, CUT_SHORT)


def _check_count(members: int) -> None:
    if members > MOST_MEMBERS:
        raise HufftermError(f"it passes the limit of {MOST_MEMBERS:,} members{way_round()}")


def _pass_over(parsed: ParsedFile, at: int, stop: int) -> int:
    meaning = "bytes that belong to no member" if at else "bytes in front of the archive"
    if stop > at:
        parsed.parts.append(Part(8 * at, meaning))
    return parsed.add_bytes(at, stop - at, "container", "spare", meaning)


def _member(
    parsed: ParsedFile, start: int, packed: int | None = None, following: int | None = None
) -> tuple[Sums, int]:
    """Read one member. `packed` and the byte of what is `following` come from any directory."""
    header, at = parsed.record(start, read_local, "member", stop=following)
    _check_room(at, header.name_length + header.extra_length, following)
    name, extra, at = _name_and_extra(parsed, at, header)
    title = printable(name if len(name) <= 80 else "..." + name[-77:]) or "member with no name"
    parsed.parts[-1] = Part(8 * start, title)
    size, local_packed = widened(extra, header.sums.size or 0, header.sums.packed or 0)
    if packed is None and (local_packed or not header.flags & DESCRIBED):
        packed = local_packed
    if header.method != DEFLATED or header.flags & ENCRYPTED:
        _check_room(at, packed or 0, following)
    elif following is not None and packed != 0:
        packed = min(packed or following, following - at)
    found, at = _data(parsed, at, header, packed, name, title)
    if header.flags & DESCRIBED:
        width = 4 if zip64_of(extra) is None else 8
        if following is not None:  # not all writers say, so go by the room that is left
            width = WIDTH_IN_DESCRIPTOR.get(following - at, width)
        _, at = parsed.record(at, partial(read_descriptor, width, found), stop=following)
    else:  # a zero may only mean that the writer did not know yet
        claimed = Sums(header.sums.crc or None, local_packed or None, size or None)
        if why := disagreement(claimed, found, "the local header"):
            raise FormatError(8 * at, 8 * at, why)
    return found, at


def _data(
    parsed: ParsedFile, at: int, header: Header, packed: int | None, name: str, title: str
) -> tuple[Sums, int]:
    data, encrypted = parsed.data, header.flags & ENCRYPTED
    if header.method == DEFLATED and not encrypted and packed != 0:
        return _deflated(parsed, at, packed, name, title)
    if packed is None:
        packed = stored_size(data, at)
    if packed is None:  # whatever is left is the member's, and is not enough
        packed = len(data) - at + 1
    if header.method in (STORED, DEFLATED) and not encrypted:
        parsed.facts["stored_members"].append(name)
        parsed.plain_size += min(packed, len(data) - at)
        stop = parsed.add_bytes(
            at, packed, "stored", "stored", "the member's bytes, stored as they are"
        )
        return Sums(zlib.crc32(memoryview(data)[at:stop]), packed, packed), stop
    why = "encrypted" if encrypted else f"packed by {method_name(header.method)}"
    parsed.facts["skipped_members"].append({"name": name, "why": why})
    parsed.undecoded = True
    meaning = f"the member's bytes, passed over because they are {why}"
    return Sums(packed=packed), parsed.add_bytes(at, packed, "stored", "skipped", meaning)


def _deflated(
    parsed: ParsedFile, at: int, packed: int | None, name: str, title: str
) -> tuple[Sums, int]:
    data, before = parsed.data, len(parsed.streams)
    stop = len(data) if packed is None else min(at + packed, len(data))
    try:
        stream, end = inflate(parsed, Spliced(data), at, title, stop)
    except FormatError as error:
        if error.why == CUT_SHORT and stop < len(data):
            error.why = f"the member's packed size is {packed:,}, but its stream goes on further"
        raise
    finally:
        for each in parsed.streams[before:]:
            each.facts["name"] = name
    return Sums(stream.checksum(zlib.crc32), end - at, stream.size), end


def _name(parsed: ParsedFile, raw: bytes, flags: int) -> str:
    """Try UTF-8 even without the flag: many writers omit it, and it is seldom valid by chance."""
    if flags & UTF8 or raw.isascii():
        return raw.decode(errors="replace")
    with suppress(UnicodeDecodeError):
        name = raw.decode()
        if UNMARKED_UTF8 not in parsed.notes:
            parsed.notes.append(UNMARKED_UTF8)
        return name
    return raw.decode("cp437")


def _name_and_extra(parsed: ParsedFile, at: int, header: Header) -> tuple[str, bytes, int]:
    name = _name(parsed, parsed.data[at : at + header.name_length], header.flags)
    meaning = f"part of the name {quote_bytes(name.encode())}"
    at = parsed.add_bytes(at, header.name_length, "container", "name", meaning)
    extra = parsed.data[at : at + header.extra_length]
    what = "such as exact times" if zip64_of(extra) is None else "with ZIP64's 8-byte numbers"
    at = parsed.add_bytes(at, header.extra_length, "container", "extra", f"extra data, {what}")
    return name, extra, at


def _directory(
    parsed: ParsedFile, start: int, members: dict[int, Sums], bases: Collection[int]
) -> int:
    """Read the central directory and the end records, and check them against the members."""
    data, at, count = parsed.data, start, 0
    if data.startswith(CENTRAL, at):
        parsed.parts.append(Part(8 * at, "central directory"))
    read_entry = partial(read_central, members=members, bases=bases)
    while data.startswith(CENTRAL, at):
        header, at = parsed.record(at, read_entry)
        _, _, at = _name_and_extra(parsed, at, header)
        at = _comment(parsed, at, header.comment_length)
        count += 1
    size, offsets = at - start, [start - base for base in bases]
    if data.startswith((END64, END), at):
        parsed.parts.append(Part(8 * at, "end record"))
    if data.startswith(END64, at):
        more, at = parsed.record(at, partial(read_end64, count=count, size=size, offsets=offsets))
        at = parsed.add_bytes(at, more, "container", "extra", "extra data of the ZIP64 end record")
        _expect(parsed, at, LOCATOR, "the ZIP64 locator")
        _, at = parsed.record(at, read_locator)
    _expect(parsed, at, END, "the end record" if at > start else "a member or the directory")
    length, at = parsed.record(at, partial(read_end, count=count, size=size, offsets=offsets))
    return _comment(parsed, at, length)


def _comment(parsed: ParsedFile, at: int, length: int) -> int:
    meaning = f"part of the comment {quote_bytes(parsed.data[at : at + min(length, 240)])}"
    return parsed.add_bytes(at, length, "container", "comment", meaning)


def _expect(parsed: ParsedFile, at: int, signature: bytes, what: str) -> None:
    def read(reader: Reader) -> None:
        found = reader.whole_bytes(4)
        raise reader.error(
            f"{what} should begin here, but 0x{found.hex().upper()} does not mark it"
        )

    if not parsed.data.startswith(signature, at):
        parsed.record(at, read)
