import pytest

from tests.tables import read_code, read_weights, split_off_bits

ENDINGS = ["0101100", "\n0101\n100\n", "--\n0101100", "Encoded text:\n0101100", "bits: 0101100"]
ENDINGS += ["0 10 11 0 0", "=====\nEncoded message: 0101100\r\n"]


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize(
    ("stage", "table"),
    [
        ("weights", "3\nk 9\nm 4\nw 2"),
        ("weights", "k:9 m:4 w:2"),
        ("weights", "symbol,count\nk,9\nm,4\nw,2"),
        ("weights", "k 9\nm 4\n1 10"),
        ("weights", "k\t9\nm\t4\nw\t2"),
        ("code", "k: 0\nm: 10\nw: 11"),
        ("code", "k 0\nm 10\nw 11"),
        ("code", "{'k': '0', 'm': '10', 'w': '11'}"),
        ("code", "k m w\n0 10 11"),
    ],
)
def test_bits_after_a_table_are_split_off(stage, table, ending):
    def read(text):
        return read_code(text, "char", 2, []) if stage == "code" else read_weights(text, "char", [])

    notes = []
    head, bits = split_off_bits(f"{table}\n{ending}", stage, "char", 2, notes)
    assert "".join(bits.split()) == "0101100" and read(head) == read(table)
    assert "read as the bits" in notes[0]


@pytest.mark.parametrize(
    ("stage", "text"),
    [
        ("code", "0\n10\n11"),
        ("code", "k=0 m=10 w=11"),
        ("code", "k m w\n0 10 11"),
        ("code", "k\n0\nm\n10\nw\n11"),
        ("code", "107\n0\n109\n10\n110\n11"),
        ("code", "k 0\nm 10\n  11"),
        ("code", "k 0\n0 10\n1 11"),
        ("code", "Codewords:\n0\n10\n11"),
        ("code", "the: 0\nraw: 10\ndata: 11"),
        ("weights", "5\n3\n10\n1"),
        ("weights", "k 6\nm 4\ntotal 10"),
    ],
)
def test_a_whole_table_keeps_its_digits(stage, text):
    assert split_off_bits(text, stage, "char", 2, []) == (text, None)


def test_character_numbers_may_look_like_bits():
    text = "97 5\n101 10\n110 1\n"
    assert split_off_bits(text, "weights", "char", 2, [], True) == (text, None)
    assert split_off_bits(text + "0110", "weights", "char", 2, [], True) == (text, "0110")


def test_digits_that_could_be_the_total_are_named_as_such():
    notes = []
    assert split_off_bits("k 6\nm 5\n11", "weights", "char", 2, notes)[1] == "11"
    assert "if they are the total" in notes[-1]
