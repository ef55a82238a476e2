import gzip
import zlib

import pytest

from huffterm.coding.trace import Field
from huffterm.drawing.files.bytes_in_hex import MARKED, byte_rows
from huffterm.drawing.spans import text_of, width_of
from huffterm.formats.previews import parse_named
from tests.formats.samples import picture

SAMPLE = " ".join(str(n * n) for n in range(200)).encode()


def parsed(data, format):
    return parse_named(data, format, "sample", None)


def shown(file, field, width=76):
    return [text_of(row) for row in byte_rows(file.data, field, width)]


def test_a_codeword_is_joined_from_the_low_ends_of_two_bytes():
    file = parsed(bytes.fromhex("4b040200"), "deflate")
    top, bottom = shown(file, file.field_at(3))
    assert top == "at 0x00  4B 04 02 00  4B = 0100 1011, 04 = 0000 0100, read from the right"
    assert bottom.startswith("         ▔▔ ▔▔        10010 + 001 → 10010001, a codeword")


def test_a_number_that_comes_lowest_bit_first_is_turned_round():
    file = parsed(bytes.fromhex("4b040200"), "deflate")
    assert shown(file, file.field_at(1))[1].endswith("10, lowest bit first: turned round, 01 = 1")


def test_the_size_in_a_gzip_trailer_comes_lowest_byte_first():
    file = parsed(gzip.compress(bytes(300)), "gzip")
    assert shown(file, file.field_at(len(file) - 1))[1].endswith("first: 0x0000012C = 300")


def test_a_field_that_stuffing_breaks_is_joined_to_its_earlier_bits():
    field = Field(16, 18, "01", None, None, None, before="111", value=29)
    assert text_of(byte_rows(b"\xff\x00\x40", field, 76)[1]).endswith(
        "111 (earlier) + 01 → 11101 = 29"
    )


def test_digits_that_are_text_take_a_byte_each():
    top, bottom = map(text_of, byte_rows(b"0110", Field(8, 32, "110", None, None, None), 76))
    assert "30 31 31 30" in top and '31 is "1"' in top
    assert bottom.split() == ["▔▔", "▔▔", "▔▔", "110"]


@pytest.mark.parametrize("format", ["zlib", "jpeg"])
def test_the_marked_bits_read_from_the_named_side_are_the_field(format):
    file = parsed(picture("JPEG") if format == "jpeg" else zlib.compress(SAMPLE), format)
    for field in file.fields():
        assert all(width_of(row) <= 76 for row in byte_rows(file.data, field, 76))
        top = byte_rows(file.data, field, 400)[0]
        pieces = []
        for span in top:
            if span.text.endswith("= "):
                pieces.append("")
            elif span.role == MARKED:
                pieces[-1] += span.text
        turn = -1 if text_of(top).endswith("right") else 1
        assert "".join(piece[::turn] for piece in pieces) == field.digits
