"""ASCII, UTF-8, Morse and English, against Python's own codecs and the well-known tables."""

import math
import random
import re
import string
from fractions import Fraction

import pytest

from huffterm.coding.bitstream.stream import walk
from huffterm.coding.compare import compare
from huffterm.coding.errors import HufftermError
from huffterm.coding.known.codes import known_code
from huffterm.coding.tree import tree_of
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.activities.decode_ambiguous import AmbiguousSteps
from tests.state.support import started, words
from tests.support import MORSE_LETTERS, explore, prose


def bits_of(text, code, **options):
    return "".join(explore(text, code=code, **options).encoding.pieces())


def in_bits(data, width=8):
    return "".join(f"{byte:0{width}b}" for byte in data)


def test_ascii_and_utf8_are_what_python_writes():
    assert bits_of(prose(), "ascii") == in_bits(prose().encode("ascii"), 7)
    assert bits_of("aé€😀\n", "UTF-8") == in_bits("aé€😀\n".encode())


def test_morse_ignores_case_and_has_its_gaps_as_a_third_digit():
    assert bits_of("SoS", "morse") == "000111000"
    assert bits_of("Hi 2u", "morse", radix=3) == "0000200220011120012"
    assert explore("sos sos", code="morse").left_out == {" ": 1}
    assert explore(weights="A:1 a:2 t:1", code="morse").weights == {"a": 3, "t": 1}


def test_the_english_code_is_full_and_covers_printable_ascii():
    code = known_code("english").listed
    assert set(code) >= {chr(number) for number in range(32, 127)}
    assert sum(Fraction(1, 2 ** len(word)) for word in code.values()) == 1
    assert len(code[" "]) <= len(code["e"]) < len(code["k"]) < len(code["z"])
    assert 4 < explore(prose(), code="english").figures.average < 5.5


def test_only_the_part_in_use_is_in_the_tree_and_no_table_is_counted():
    exploration = explore("hello", code="ascii")
    assert set(exploration.code) == set("helo") and exploration.tree.partial
    assert (exploration.cost.coded, exploration.cost.coded_table) == (35, 0)
    assert len(exploration.whole().code) == len(explore(code="ascii").code) == 128


@pytest.mark.parametrize("name", ["ascii", "english"])
def test_any_bits_are_read_as_the_whole_code_reads_them(name):
    chance, whole = random.Random(1), tree_of(known_code(name).listed, {}, 2)
    for length in range(1, 120):
        bits = "".join(chance.choices("01", k=length))
        ours = explore(code=name, bits=bits).stream.fields()
        assert [(f.symbol, f.fault) for f in ours] == [
            (f.symbol, f.fault) for f in walk(whole, bits)
        ]


def test_utf8_reads_bytes_as_far_as_python_does():
    chance = random.Random(2)
    for _ in range(300):
        data = bytearray("".join(chance.choices("aé€😀\ud7ff\U0010ffff", k=4)).encode())
        data[chance.randrange(len(data))] ^= 1 << chance.randrange(8)
        try:
            expected, fails = data.decode(), False
        except UnicodeDecodeError as error:
            expected, fails = data[: error.start].decode(), True
        stream = explore(code="utf-8", bits=in_bits(data)).stream
        assert ("".join(stream.output(0, len(stream))), bool(stream.fault)) == (expected, fails)


@pytest.mark.parametrize("text", ["a", "a" * 4000])
@pytest.mark.parametrize(("name", "bit", "read"), [("ascii", 5, "c"), ("utf-8", 2, "A")])
def test_a_flipped_bit_gives_a_symbol_that_the_text_does_not_have(text, name, bit, read):
    trace = started(DecodeSteps, text, code=name).with_flips(frozenset([bit])).trace
    assert trace.field_at(0).symbol == read and not trace.fault


@pytest.mark.parametrize("options", [{"unit": "word"}, {"radix": 3}, {"block": 2}, {"eof": True}])
def test_options_that_a_known_code_has_no_room_for_are_refused(options):
    with pytest.raises(HufftermError, match="cannot go with --"):
        explore("abc", code="ascii", **options)


def test_compare_counts_morses_gaps_and_says_what_a_code_lacks():
    rows = {each.name: each for each in compare(explore("sos")).candidates if each.known}
    assert rows["7-bit ASCII"].exploration.cost.coded == 21
    assert rows["Morse, with gaps"].exploration.cost.coded == math.ceil(12 * math.log2(3))
    rows = {each.known: each.refusal for each in compare(explore("é")).candidates if each.known}
    assert not rows.pop("utf-8") and set(rows.values()) == {'it has no codeword for "é"'}


def test_morse_has_the_letters_that_its_bits_could_be_read_as():
    assert set(explore("ee", code="morse").code) == {"e", "i"}
    assert set(explore(code="morse").code) == set(string.ascii_lowercase)


def test_morse_has_192_readings_of_sos_and_a_flip_brings_in_other_letters():
    steps = started(AmbiguousSteps, "SOS", code="morse").go(9)
    assert "192 readings" in words(steps.reading_rows(80, 2)[0])
    flipped = steps.with_flips(frozenset([4]))
    whole = started(AmbiguousSteps, code=MORSE_LETTERS, bits="000101000").go(9)
    assert "r" in flipped.tree.codewords and "r" not in steps.tree.codewords
    count = re.search(r"\d+ readings", words(whole.reading_rows(80, 2)[0]))[0]
    assert count in words(flipped.reading_rows(80, 2)[0])
