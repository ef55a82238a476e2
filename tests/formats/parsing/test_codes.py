from hypothesis import given

from huffterm.formats.parsing.codes import code_tree, least_bits
from huffterm.formats.parsing.pages import byte_fields
from huffterm.formats.parsing.reader import Reader
from huffterm.formats.parsing.splicing import Spliced
from tests.support import cheapest, small_weights

RFC_1951 = code_tree("code", zip("ABCDEFGH", (3, 3, 3, 3, 3, 2, 4, 4), strict=True), {})


def test_the_example_in_rfc_1951():
    assert " ".join(RFC_1951.codewords.values()) == "010 011 100 101 110 00 1110 1111"


@given(small_weights())
def test_the_least_bits_are_those_of_brute_force(weights):
    counts = list(weights.values())
    assert least_bits(counts, 3) == cheapest(weights, limit=3)
    assert least_bits(counts, 3, spare_leaf=True) == cheapest({**weights, "z": 0}, limit=3)


def test_a_codeword_is_broken_round_a_gap():
    file = bytes([0b00_010_011, 0xAA, 0b00_00_00_11, 0xBB, 0b11_000000])

    def gap(start, stop):
        return byte_fields(file, start // 8, stop // 8, "container", "gap", "a gap")

    spliced = Spliced.from_pieces(file, [(0, 1), (2, 3), (4, 5)], gap)
    reader = Reader(spliced.data, 0)
    for _ in range(7):
        reader.end_field("", "a letter", "codewords", reader.codeword(RFC_1951))
    fields = list(spliced.into_file(reader.fields))
    assert [field.output or field.caption for field in fields] == [
        *"FAB",
        "gap",
        *"FFF…",
        "gap",
        "H",
    ]
    assert (fields[-1].start, fields[-1].before, fields[-1].digits) == (32, "11", "11")
