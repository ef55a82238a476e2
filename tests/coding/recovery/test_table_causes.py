"""Each table here is what one bug makes of the same counts, worked out by hand."""

import pytest
from bitarray.util import huffman_code

from huffterm.coding.recovery import table_causes as bugs
from huffterm.coding.recovery.table_causes import causes_of_table
from tests.coding.recovery.known import encoded, found_in, told

COUNTS = {"a": 40, "b": 20, "c": 10, "d": 5, "e": 3, "f": 1}
TEXT = "".join(symbol * count for symbol, count in COUNTS.items())
HUFFMAN = "0 10 110 1110 11110 11111"


def causes(words, text=TEXT, **changes):
    code = dict(zip("abcdefg", words.split(), strict=False))
    return told(causes_of_table(found_in(encoded(text, code), text, code, **changes)))


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (HUFFMAN, []),
        ("0 01 011 0111 01111 11111", [bugs.BACKWARD]),
        ("1 1 1 1 1 0", [bugs.NO_ZEROS]),
        ("0 1 10 11 100 101", [bugs.BY_RANK]),
        ("1 10 11 100 101 110", [bugs.BY_RANK]),
        (" ".join(word.ljust(8, "0") for word in HUFFMAN.split()), [bugs.PADDED]),
        (" ".join(word.zfill(8) for word in HUFFMAN.split()), [bugs.PADDED]),
        (" ".join(f"{ord(symbol):08b}" for symbol in COUNTS), [bugs.COPIED]),
        ("11111 11110 1110 110 10 0", [bugs.HEAVIEST]),
        ("0 10 1100 1101 1110 1111", []),
    ],
)
def test_a_table_names_the_bug_that_makes_it(words, expected):
    assert causes(words) == told(expected)


def test_a_queue_that_is_never_sorted_again():
    assert causes("00 01 100 101 110 111") == {bugs.TO_THE_BACK.words: True}
    # With other counts, always merging the newest node is not Huffman's way.
    even = "a" * 9 + "b" * 8 + "c" * 7 + "d" * 6 + "e" * 5 + "f" * 4
    assert causes(HUFFMAN, even) == {bugs.TO_THE_FRONT.words: True}


def test_lengths_that_ignore_the_counts_prove_nothing():
    assert causes("100 101 00 110 111 01") == {
        bugs.TO_THE_BACK.words: False,
        bugs.UNWEIGHED.words: False,
    }
    assert causes("1000 1010 000 1100 1110 010") == {}  # half of this tree is unused


def test_a_leaf_that_is_never_used_has_two_causes_unless_it_ends_the_message():
    with_a_spare = "0 10 110 1110 11110 111110"
    assert list(causes(with_a_spare)) == [bugs.UNSENT_MARKER.words, bugs.EVERY_BYTE.words]
    assert causes(with_a_spare, marker="111111") == {}


def test_a_small_table_or_a_poor_one_can_only_suggest_that_it_is_backward():
    assert causes("0 01 11", "aaabbc") == {bugs.BACKWARD.words: False}
    assert causes("0 10 11", "abbccc") == {}
    assert causes("11111 01111 0111 011 01 0") == {bugs.BACKWARD.words: False}


def test_every_byte_is_given_a_count_of_one():
    code = huffman_code({chr(byte): 1 for byte in range(256)} | COUNTS)
    words = " ".join(code[symbol].to01() for symbol in COUNTS)
    assert causes(words) == {bugs.EVERY_BYTE.words: True}


def test_one_codeword_that_spells_its_symbol_is_chance():
    assert bugs.COPIED.words not in causes(f"{ord('a'):08b} 10 110 1110 11110 11111")
