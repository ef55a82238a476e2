import pytest

from huffterm.coding.errors import HufftermError
from tests.tables import read_code, read_lengths, read_weights


@pytest.mark.parametrize(
    "text",
    [
        "107 9 32 4 256 1",
        "107 9\n32 4\n-1 1\n",
        "3\n107 9\n32 4\n256 1",
        "0x6B,9\n0x20,4\n-1,1",
        "107 32 256\n9 4 1",
        "{107:9, 32:4, 256:1}",
        "{107: 9, 32: 4, -1: 1}",
        "{107=9, 32=4, -1=1}",
        '{"107": 9, "32": 4, "256": 1}',
        "107: 9\n32: 4\n-1: 1",
        "0x6b:9 0x20:4 EOF:1",
        "[(107, 9), (32, 4), (256, 1)]",
        "byte,count\n107,9\n32,4\n256,1\ntotal,14",
    ],
)
def test_symbols_are_character_numbers(text):
    assert read_weights(text, "char", [], char_codes=True) == {"k": 9, " ": 4, "EOF": 1}


def test_codes_and_lengths_take_them_too():
    assert read_code("110 0 255 1", "byte", 2, [], char_codes=True) == {b"n": "0", b"\xff": "1"}
    assert read_lengths("97:1 233:1", "char", [], char_codes=True) == {"a": 1, "é": 1}


def test_one_codeword_for_each_weight_goes_by_position():
    assert read_code("0 1", "char", 2, [], ("k", "m"), char_codes=True) == {"k": "0", "m": "1"}


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a:5 b:2", 'column 1: "a" is not a character number.*drop --char-codes'),
        ("97:5 b:2", 'column 6: "b" is not a character number'),
        ("97 5 98", 'column 6: "98" has no weight'),
        ("97 5 300 2", "no byte has the number 300"),
        ("97 5 -61 2", "add 256"),
        ("256 1 -1 1", "repeated"),
    ],
)
def test_what_is_no_character_number_is_refused(text, says):
    with pytest.raises(HufftermError, match=says):
        read_weights(text, "byte", [], char_codes=True)
