import pytest

from huffterm.coding.errors import HufftermError
from huffterm.reading.tables import stages
from tests.tables import read_lengths

COUNTS = "00 02 01" + " 00" * 13
IN_C = "0, 2, 1" + ", 0" * 13


@pytest.mark.parametrize(
    "text",
    [
        f"{COUNTS} 00 02 0A",
        f"01 {COUNTS} 00 02 0A",
        f"11 {COUNTS}\n00 02 0a",
        f"FF C4 00 16 10 {COUNTS} 00 02 0A",
        f"X'{COUNTS}'\nX'00 02 0A'",
        f"BITS: X’{COUNTS}’\nHUFFVAL: X’00 02’ X’0A’",
        f"u8 bits[16] = {{{IN_C}}};\nu8 values[] = {{0X00, 0X02, 0X0A}};",
    ],
)
def test_each_way_to_write_a_table(text):
    assert list(read_lengths(text, "char", []).items()) == [("0x00", 2), ("0x02", 2), ("0x0A", 3)]


@pytest.mark.parametrize(
    ("text", "symbol", "first"),
    [("01" + " 00" * 16, "0x00", 1), ("10 01" + " 00" * 16, "0x00", 2), ("1" + " 0" * 16, "0", 1)],
)
def test_a_table_of_one_symbol(text, symbol, first):
    notes = []
    assert read_lengths(text, "char", notes) == {symbol: 1}
    assert len(notes) == 1 and f"JPEG's counts for each length (from item {first})" in notes[0]


@pytest.mark.parametrize(
    "text",
    [f"{COUNTS} 04 02", f"{IN_C}\n4, 2", "BITS = [0, 2, 1]\nHUFFVAL = [4, 2]", f"[{IN_C}]\n[4, 2]"],
)
def test_counts_that_do_not_match_are_named(text):
    with pytest.raises(HufftermError, match="they add up to 3, not 2"):
        read_lengths(text, "char", [])


def test_overfull_counts_are_refused_unless_they_are_to_be_drawn():
    text = "BITS = [3]\nHUFFVAL = [4, 2, 1]"
    with pytest.raises(HufftermError, match=r"Kraft sum is 1\.5"):
        read_lengths(text, "char", [])
    reading = stages.read_lengths(text, "char", 2, even_overfull=True)
    assert reading.result.values == {"4": 1, "2": 1, "1": 1}


def test_a_long_list_of_lengths_stays_one():
    assert list(read_lengths("0 0 2 2 2 3 3" + " 0" * 12, "char", []).values()) == [2, 2, 2, 3, 3]
