import pytest

from huffterm.coding.errors import HufftermError
from huffterm.coding.options import Options
from huffterm.reading.given_bits import bits_in_file, bits_to_decode


def read(raw, order=None):
    notes, options = [], Options(bit_order=order or "msb")
    text = bits_in_file(raw, "f", None, options, order is not None, notes)
    return bits_to_decode(text, options, notes), " ".join(notes)


@pytest.mark.parametrize(
    ("raw", "order", "bits", "says"),
    [
        (b"\x00\x1f", None, "0000000000011111", "highest bit first"),
        (b"\x99p", None, "1001100101110000", "packed bytes"),
        (b"\x01\r\n", "lsb", "100000001011000001010000", ""),
        (b"hi", "msb", "0110100001101001", ""),
        (b"-", "msb", "00101101", ""),
        (b"0110\n", None, "0110", ""),
        ("0110\n".encode("utf-16"), None, "0110", ""),
        (b"0110\n", "lsb", "0110", "read as digits"),
        (b"0x01\n", "lsb", "10000000", "read as hex"),
        (b"c0 1f\n", "msb", "1100000000011111", "read as hex"),
    ],
)
def test_a_file_is_digits_hex_or_packed_bytes(raw, order, bits, says):
    digits, notes = read(raw, order)
    assert digits == bits and says in notes and bool(notes) == bool(says)


@pytest.mark.parametrize(
    ("raw", "order"), [(b"hello", None), (b"0110 01O1", "msb"), (b"011001\xe901", None)]
)
def test_a_slip_in_text_is_an_error_and_not_a_byte(raw, order):
    with pytest.raises(HufftermError, match="not a digit"):
        read(raw, order)


def test_a_bit_order_that_has_no_effect_is_pointed_out():
    notes = []
    assert bits_to_decode("00000001", Options(bit_order="lsb"), notes) == "00000001"
    assert "read as written" in notes[0]
