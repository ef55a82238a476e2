from functools import partial

import pytest

from huffterm.formats.parsing.parsed_file import ParsedFile


def two_bytes():
    return ParsedFile(bytes([0b1010_0000, 0b0111_0011]), "deflate", None, False)


def number(width, reader):
    value = reader.number(width)
    reader.end_field("number", f"the number {value}")
    return value


def test_a_record_of_whole_bytes_returns_the_next_byte():
    assert two_bytes().record(1, partial(number, 8)) == (0b0111_0011, 2)


@pytest.mark.parametrize("width", [1, 7, 11])
def test_a_record_that_ends_inside_a_byte_is_refused(width):
    with pytest.raises(ValueError, match="ends inside a byte"):
        two_bytes().record(0, partial(number, width))


def test_records_in_bits_may_meet_inside_a_byte():
    parsed = two_bytes()
    assert parsed.record_bits(0, partial(number, 11), "header") == (0b1010_0000_011, 11)
    assert parsed.record_bits(11, partial(number, 5), "rest") == (0b1_0011, 16)
    assert [field.digits for field in parsed.fields()] == ["10100000011", "10011"]
    assert [part.start for part in parsed.parts] == [0, 11]
    assert parsed.spent == {"container": 16}
