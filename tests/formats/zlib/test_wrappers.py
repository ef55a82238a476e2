"""gzip and zlib: what goes round a DEFLATE stream."""

import gzip
import random
import zlib

import pytest

from huffterm.formats.parsing.pages import byte_fields
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import FormatError
from huffterm.formats.parsing.splicing import Spliced
from huffterm.formats.zlib.stream import read_zlib_stream
from tests.formats.checking import parse_checked

TEXT = b"she sells sea shells by the sea shore"
WINDOW_BITS = {"zlib": 15, "gzip": 31}


def member(name=b"shells.txt"):
    """With every optional part."""
    header = b"\x1f\x8b\x08\x1f" + (86_400).to_bytes(4, "little") + b"\2\3"
    header += b"\5\0ab\1\0c" + name + b"\0" + b"a comment\0"
    return header + zlib.crc32(header).to_bytes(4, "little")[:2] + gzip.compress(TEXT)[10:]


@pytest.mark.parametrize(
    ("format", "digits", "why"),
    [
        ("zlib", "789c030000000001", ""),
        ("zlib", "7800", "0x7800 is not a multiple of 31"),
        ("zlib", "7709", "method is 7"),
        ("zlib", "881c", "window of 65,536"),
        ("zlib", "782000000001", "preset dictionary 0x00000001"),
        ("zlib", "789c030000000000", "Adler-32 checksum is given as 0x00000000"),
        ("gzip", "1f8b080000000000000303000000000000000000", ""),
        ("gzip", "504b", "starts with 0x1F8B, not 0x504B"),
        ("gzip", "1f8b0700", "method is 7"),
        ("gzip", "1f8b0820", "flags are 0x20"),
        ("gzip", "1f8b08020000000000000000", "header's checksum is given as 0x0000"),
        ("gzip", "1f8b0800000000000003030001000000", "CRC-32 checksum is given as 0x00000001"),
        ("gzip", "1f8b080000000000000303000000000001000000", "size is given as 1 byte"),
    ],
)
def test_headers_and_checksums_are_checked(format, digits, why):
    fault = parse_checked(bytes.fromhex(digits), format).fault
    assert why in fault and bool(fault) == bool(why)


def test_every_optional_part_of_a_header_is_explained():
    parsed = parse_checked(member(), "gzip")
    (stream,) = parsed.streams
    assert stream.output == gzip.decompress(member()) == TEXT
    assert stream.title == stream.facts["name"] == "shells.txt"
    said = "\n".join(field.meaning for field in parsed.fields())
    for words in "1970-01-02", "Unix", "takes 5 bytes", '"a comment"', f"{zlib.crc32(TEXT):08X}":
        assert words in said


def test_a_name_stays_text():
    (stream,) = parse_checked(member(b"\x1b[2J\n\xe9"), "gzip").streams
    assert stream.title == "\\x1b[2J\\né"


@pytest.mark.parametrize("after", [b"", bytes(300), b"\x1f", b"garbage"])
def test_members_follow_each_other_and_the_rest_is_ignored(after):
    parsed = parse_checked(member() + gzip.compress(b"two") + after, "gzip")
    assert not parsed.fault and parsed.facts.get("trailing", 0) == len(after)
    found = [(stream.title, stream.output) for stream in parsed.streams]
    assert found == [("shells.txt", TEXT), ("member 2", b"two")]
    assert [part.level for part in parsed.parts[:6]] == [0, 1, 0, 0, 1, 0]


def test_a_member_cannot_copy_from_the_one_before():
    parsed = parse_checked(member() + gzip.compress(b"")[:10] + bytes.fromhex("030200"), "gzip")
    assert "the output so far is 0 bytes long" in parsed.fault


def test_a_copy_may_reach_past_the_window_that_the_header_names():
    text = random.Random(0).randbytes(400) * 2
    data = b"\x08\x1d" + zlib.compress(text)[2:]  # 256 bytes
    parsed = parse_checked(data, "zlib")
    assert parsed.streams[0].output == zlib.decompress(data) == text
    assert "beyond the window of 256 bytes" in parsed.notes[0]
    just_inside = random.Random(0).randbytes(256) * 2
    assert not parse_checked(b"\x08\x1d" + zlib.compress(just_inside)[2:], "zlib").notes


def flushed(wbits, mode=zlib.Z_SYNC_FLUSH, text=TEXT, level=6):
    packer = zlib.compressobj(level, wbits=wbits)
    return packer.compress(text) + packer.flush(mode)


@pytest.mark.parametrize("mode", [zlib.Z_SYNC_FLUSH, zlib.Z_FULL_FLUSH])
@pytest.mark.parametrize("level", [0, 6])
@pytest.mark.parametrize(
    "text", [b"", *(TEXT + b"\xff\xfe\xfd\xfc\xfb\xfa\xf9"[:n] for n in range(8))]
)
def test_a_raw_stream_may_end_at_a_flush_with_or_without_its_tail(mode, level, text):
    data = flushed(-15, mode, text, level)
    for whole in data, data[:-4]:
        parsed = parse_checked(whole, "deflate")
        assert (parsed.fault, parsed.streams[0].output) == ("", text)
        assert "flush" in parsed.notes[0]


def test_a_raw_stream_cut_anywhere_else_is_a_fault():
    data = flushed(-15)
    for size in set(range(len(data))) - {len(data) - 4}:
        assert "cut short" in parse_checked(data[:size], "deflate").fault


@pytest.mark.parametrize("format", WINDOW_BITS)
def test_a_wrapped_stream_that_ends_at_a_flush_lacks_its_checksum(format):
    parsed = parse_checked(flushed(WINDOW_BITS[format]), format)
    assert "flush" in parsed.fault and "no checksum" in parsed.fault
    assert parsed.streams[0].output == TEXT


@pytest.mark.parametrize(("format", "wbits"), [*WINDOW_BITS.items(), ("deflate", -15)])
def test_the_wrong_wrapper_names_the_right_one(format, wbits):
    whole = zlib.compress(TEXT, wbits=wbits)
    for data in whole, flushed(wbits), flushed(wbits)[:-4]:
        for tried in {"deflate", "zlib", "gzip"} - {format}:
            assert parse_checked(data, tried).fault.endswith(f"try --as {format}")
    assert "--as" not in parse_checked(whole[:-6], format).fault
    assert "--as" not in parse_checked(TEXT, format).fault


@pytest.mark.parametrize(
    ("format", "data"), [("gzip", member()), ("zlib", zlib.compress(TEXT))], ids=["gzip", "zlib"]
)
def test_any_cut_is_a_fault_and_any_flip_is_judged_as_zlib_does(format, data):
    chance = random.Random(3)
    for at in range(len(data)):
        cut = parse_checked(data[:at], format)
        assert "cut short" in cut.fault and cut.reach == 8 * at

        flipped = bytearray(data)
        flipped[at] ^= 1 << chance.randrange(8)
        try:
            good = zlib.decompress(flipped, WINDOW_BITS[format]) == TEXT
        except zlib.error:
            good = False
        assert good == (not parse_checked(bytes(flipped), format).fault)


def test_a_stream_may_be_broken_after_every_byte():
    packed = zlib.compress(TEXT)
    file = b"-".join(bytes([byte]) for byte in packed)
    source = Spliced.from_pieces(
        file,
        [(at, at + 1) for at in range(0, len(file), 2)],
        lambda start, stop: byte_fields(file, start // 8, stop // 8, "container", "gap", "a gap"),
    )
    parsed = ParsedFile(file, "zlib", None, False)
    stream, after = read_zlib_stream(parsed, source, 0, "pieces")
    assert (stream.output, after) == (TEXT, len(packed))
    fields = list(parsed.fields())
    assert [field.start for field in fields] == [0, *(field.end for field in fields[:-1])]
    assert sum(field.caption == "gap" for field in fields) == len(packed) - 1
    assert b"".join(field.output or b"" for field in fields) == TEXT

    with pytest.raises(FormatError, match="cut short") as caught:
        read_zlib_stream(ParsedFile(file, "zlib", None, False), source, 0, "pieces", stop=10)
    assert caught.value.end == 8 * 19
