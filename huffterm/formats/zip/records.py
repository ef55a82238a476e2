"""What the fields of a ZIP's records mean (APPNOTE.TXT, 4.3). Numbers have the low byte first."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import NamedTuple

from huffterm.formats.parsing.reader import Reader, quantity, quote_bytes
from huffterm.formats.zip.index import CENTRAL_RECORD, DESCRIPTOR, LOCAL, TOO_BIG, widened

STORED, DEFLATED = 0, 8
METHODS = {
    **{STORED: "stored", 1: "shrinking", 6: "imploding", DEFLATED: "DEFLATE", 9: "Deflate64"},
    **{12: "bzip2", 14: "LZMA", 93: "Zstandard", 95: "XZ", 98: "PPMd", 99: "AES"},
}
ENCRYPTED, DESCRIBED, UTF8 = 1, 8, 0x800
FLAGS = {
    ENCRYPTED: "it is encrypted",
    DESCRIBED: "sizes follow the data",
    UTF8: "the name is UTF-8",
}
SYSTEMS = {0: "MS-DOS or Windows", 3: "Unix", 10: "Windows", 19: "macOS"}
END64_LEAST = 44  # 4.3.14: the bytes of the fixed fields that follow the record's own length


class Sums(NamedTuple):
    """A member's checksum and sizes are claimed by a header, or found. None means unknown."""

    crc: int | None = None
    packed: int | None = None
    size: int | None = None


class Header(NamedTuple):
    flags: int
    method: int
    sums: Sums
    name_length: int
    extra_length: int
    comment_length: int = 0


SUM_NAMES = "CRC-32", "packed size", "unpacked size"


def disagreement(claimed: Sums, found: Sums, source: str) -> str:
    """Describe the first way, if any, in which the claimed sums differ from those found."""
    for name, claim, truth in zip(SUM_NAMES, claimed, found, strict=True):
        if claim is not None and truth is not None and claim != truth:
            return _wrong(source, name, claim, truth)
    return ""


def method_name(method: int) -> str:
    return METHODS.get(method, f"method {method}")


def read_local(reader: Reader) -> Header:
    """Read the fixed part of a local header (4.3.7)."""
    if not reader.data.startswith(LOCAL, reader.at // 8):
        found = reader.whole_bytes(4).hex().upper()
        raise reader.error(f"a local header should begin here, but 0x{found} does not mark it")
    _signature(reader, "a member's local header")
    flags, method = _description(reader)
    sums = _sums(reader, 4, Sums(), "", deferred=bool(flags & DESCRIBED))
    return Header(flags, method, sums, _length(reader, "name"), _length(reader, "extra data"))


def read_descriptor(width: int, found: Sums, reader: Reader) -> None:
    """Read a data descriptor (4.3.9), whose sizes take `width` bytes each.

    A writer that cannot go back puts the sums after the data. The signature is optional.
    """
    if reader.data.startswith(DESCRIPTOR, reader.at // 8):
        _signature(reader, "the data descriptor")
    _sums(reader, width, found, "the data descriptor")


def read_central(reader: Reader, members: Mapping[int, Sums], bases: Collection[int]) -> Header:
    """`members` is what was found at each byte. The entry's offset counts from one of `bases`."""
    data, at = reader.data, reader.at // 8
    fixed = data[at : at + CENTRAL_RECORD.size].ljust(CENTRAL_RECORD.size, b"\0")  # it may be cut
    packed, size, name, extra, _, offset = CENTRAL_RECORD.unpack(fixed)
    after_name = at + CENTRAL_RECORD.size + name
    extras = data[after_name : after_name + extra]
    size, packed, offset = widened(extras, size, packed, offset)
    member = next((members[base + offset] for base in bases if base + offset in members), None)
    if after_name + extra > len(data):  # the entry is cut, so we cannot tell whose it is
        member = Sums()
    _signature(reader, "an entry of the central directory")
    _version(reader, 1, "it was made to ZIP {}")
    system = reader.number(8)
    reader.end_field("system", f"it was made on {SYSTEMS.get(system, f'system {system}')}")
    flags, method = _description(reader)
    sums = _sums(reader, 4, member or Sums(), "the directory")
    lengths = [_length(reader, what) for what in ("name", "extra data", "comment")]
    _number(reader, 2, "disk", "the member starts on disk {}")
    is_text = reader.integer(2, "little") & 1
    reader.end_field("kind", f"the member is {'' if is_text else 'not '}marked as text")
    bits = reader.integer(4, "little")
    mode = f", with the Unix permissions {bits >> 16 & 0o777:03o}" if bits >> 16 else ""
    reader.end_field("attributes", f"the file's attributes are 0x{bits:08X}{mode}")
    reader.integer(4, "little")
    if member is None:
        raise reader.error(f"the directory puts a member at byte {offset:,}, but none starts there")
    if why := disagreement(Sums(None, packed, size), member, "the directory's ZIP64 data"):
        raise reader.error(why)
    reader.end_field("offset", f"its local header is at byte {offset:,} of the archive")
    return Header(flags, method, sums, *lengths)


def read_end64(reader: Reader, count: int, size: int, offsets: Collection[int]) -> int:
    """Read ZIP64's end record, and return the number of bytes that follow its fixed fields."""
    _signature(reader, "the ZIP64 end record")
    length = reader.integer(8, "little")
    if length < END64_LEAST:
        raise reader.error(
            f"a ZIP64 end record goes on for at least {END64_LEAST} bytes, and not {length}"
        )
    reader.end_field("length", f"the record goes on for {length:,} bytes")
    _version(reader, 2, "it was made to ZIP {}")
    _version(reader, 2, "it takes ZIP {} to unpack")
    _totals(reader, (4, 8, 8), count, size, offsets)
    return length - END64_LEAST


def read_locator(reader: Reader) -> None:
    _signature(reader, "the ZIP64 locator")
    _number(reader, 4, "disk", "the ZIP64 end record is on disk {}")
    _number(reader, 8, "offset", "the ZIP64 end record is at byte {:,} of the archive")
    _number(reader, 4, "disks", "the number of disks is {}")


def read_end(reader: Reader, count: int, size: int, offsets: Collection[int]) -> int:
    """Read the end record, and return the length of the archive's comment."""
    _signature(reader, "the end record")
    _totals(reader, (2, 2, 4), count, size, offsets)
    return _length(reader, "closing comment")


def _totals(
    reader: Reader, widths: tuple[int, int, int], count: int, size: int, offsets: Collection[int]
) -> None:
    disk_width, count_width, size_width = widths
    counts = [count, count % 256**count_width]  # some writers let it wrap round
    for width, caption, what, right in (
        (disk_width, "disk", "this disk's number", [0]),
        (disk_width, "disk", "the directory's first disk", [0]),
        (count_width, "entries", "the number of entries on this disk", counts),
        (count_width, "entries", "the number of entries in all", counts),
        (size_width, "size", "the directory's size in bytes", [size]),
        (size_width, "offset", "the directory's offset in the archive", offsets),
    ):
        number = reader.integer(width, "little")
        if number in right:
            reader.end_field(caption, f"{what} is {number:,}")
        elif number == 256**width - 1:
            reader.end_field(caption, f"all ones leave {what} to the ZIP64 end record")
        elif caption == "disk":
            raise reader.error(f"{what} is {number:,}, so this is only part of a split archive")
        else:
            raise reader.error(f"{what} is given as {number:,}, but is {next(iter(right)):,}")


def _description(reader: Reader) -> tuple[int, int]:
    """Read what a local header and the directory both say, and return the flags and the method."""
    _version(reader, 2, "it takes ZIP {} to unpack")
    flags = reader.integer(2, "little")
    said = "; ".join(meaning for flag, meaning in FLAGS.items() if flags & flag)
    reader.end_field("flags", f"the flags are 0x{flags:04X}{': ' if said else ''}{said}")
    method = reader.integer(2, "little")
    how = "stored as it is" if method == STORED else f"packed by {method_name(method)}"
    reader.end_field("method", f"method {method}: the member is {how}")
    time = reader.integer(2, "little")
    clock = f"{time >> 11:02}:{time >> 5 & 63:02}:{2 * (time & 31):02}"
    reader.end_field("time", f"the file was last changed at {clock}")
    date = reader.integer(2, "little")
    day = f"{1980 + (date >> 9)}-{date >> 5 & 15:02}-{date & 31:02}"
    reader.end_field("date", f"the file was last changed on {day}")
    return flags, method


def _sums(reader: Reader, width: int, found: Sums, source: str, deferred: bool = False) -> Sums:
    numbers = []
    for name, caption, truth in zip(SUM_NAMES, ("CRC", "packed", "size"), found, strict=True):
        number = reader.integer(4 if caption == "CRC" else width, "little")
        meaning = f"the member's {name} is {_spelt(name, number)}"
        if number == TOO_BIG and caption != "CRC":
            meaning = f"all ones leave the {name} to the ZIP64 extra data"
        elif deferred and not number:
            meaning = f"zeros leave the {name} until after the data"
        elif number == truth:
            meaning += ", which agrees"
        elif truth is not None:
            raise reader.error(_wrong(source, name, number, truth))
        reader.end_field(caption, meaning)
        numbers.append(number)
    return Sums(*numbers)


def _wrong(source: str, name: str, claim: int, truth: int) -> str:
    said, made = _spelt(name, claim), _spelt(name, truth)
    return f"{source} gives the {name} as {said}, but the member's is {made}"


def _spelt(name: str, number: int) -> str:
    return f"0x{number:08X}" if name == "CRC-32" else quantity(number, "byte")


def _signature(reader: Reader, what: str) -> None:
    mark = reader.whole_bytes(4)
    reader.end_field("signature", f"{quote_bytes(mark[:2])}, {mark[2]} and {mark[3]} begin {what}")


def _version(reader: Reader, width: int, meaning: str) -> None:
    tenths = reader.integer(width, "little") & 0xFF
    reader.end_field("version", meaning.format(tenths / 10))


def _length(reader: Reader, what: str) -> int:
    length = reader.integer(2, "little")
    meaning = f"the {what} takes {quantity(length, 'byte')}" if length else f"there is no {what}"
    reader.end_field("length", meaning)
    return length


def _number(reader: Reader, width: int, caption: str, meaning: str) -> None:
    reader.end_field(caption, meaning.format(reader.integer(width, "little")))
