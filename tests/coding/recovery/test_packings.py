import random

import pytest

from huffterm.coding.recovery.packings import packings_of, rare_packings

PLAIN = b"\n\x80a\n\n\xffb"


@pytest.mark.parametrize(
    ("repair", "spoil"),
    [
        ("text mode", lambda data: data.replace(b"\n", b"\r\n")),
        ("utf-8", lambda data: data.decode("latin-1").encode()),
    ],
)
def test_a_bit_of_a_repaired_file_is_placed_in_the_file_as_it_was_written(repair, spoil):
    packing = next(each for each in packings_of(spoil(PLAIN), 99) if each.repair == repair)
    assert packing.data == PLAIN
    for at in range(len(PLAIN)):
        assert packing.bit_in_file(8 * at + 3) == 8 * len(spoil(PLAIN[:at])) + 3


@pytest.mark.parametrize("size", [2, 4, 8])
@pytest.mark.parametrize("header", [b"", b"abc"])
def test_words_are_turned_round_wherever_they_begin(size, header):
    plain = random.Random(size).randbytes(24)
    words = b"".join(plain[at : at + size][::-1] for at in range(0, 24, size))
    assert any(plain in each.data for each, *_ in rare_packings(header + words + b"!", 8))
