"""How one reading is chosen, and inputs that are easily misread."""

import json
import zlib
from fractions import Fraction

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.reading.inputs import Inputs
from huffterm.reading.pasted_bytes import read_pasted_bytes
from huffterm.reading.readings import Note, NoteKind, Reading, TwoReadings, choose
from huffterm.reading.tables.stages import read_code, read_weights
from tests.support import run

ABC = {"a": "0", "b": "10", "c": "11"}
LEFT_OUT = (Note(NoteKind.LEFT_OUT, "skipped"),)


def failing(error):
    def reader():
        raise error

    return reader


def chosen(*readers):
    readers = [each if callable(each) else (lambda each=each: each) for each in readers]
    return [reading.result for reading in choose(readers, str)]


def test_the_reading_that_explains_most_wins():
    doubtful, partial = Reading(1, "one", doubts=("odd",)), Reading(2, "two", LEFT_OUT)
    assert chosen([doubtful], [partial], [Reading(3, "three")]) == [3]
    assert chosen([doubtful], [partial]) == [2]
    assert chosen([], []) == []


def test_a_failure_hides_no_sound_reading_but_outranks_a_partial_one():
    failure = failing(HufftermError("a slip"))
    assert chosen(failure, [Reading(3, "three")]) == [3]
    with pytest.raises(HufftermError, match="a slip"):
        chosen(failure, [Reading(2, "two", LEFT_OUT)])


def test_no_fallback_swallows_two_readings():
    with pytest.raises(TwoReadings, match=r"For one, write 1\. For two, write 2"):
        chosen([Reading(1, "one"), Reading(2, "two")], [Reading(3, "three")])
    with pytest.raises(TwoReadings):
        chosen(failing(TwoReadings("", "", "unsure")), [Reading(3, "three")])


def test_a_doubt_that_remains_is_told():
    reading = read_code("9\n  a (2)\n  5\n    b (1)\n    c (1)", "char", 2)
    assert reading.result.values == ABC
    assert "do not add up" in reading.remarks("code")[-1]


@pytest.mark.parametrize(
    ("text", "code", "bits"),
    [
        ("Fork(Leaf('a'), Fork(Leaf('b'), Leaf('c')))\n11010\n", ABC, "11010"),
        ("Node (Leaf 'a', Node (Leaf 'b', Leaf 'c'))", ABC, None),
        ("Node 4 (Leaf 'a' 2) (Node 2 (Leaf 'b' 1) (Leaf 'c' 1))\n1101", ABC, "1101"),
        ("01011000010101100010101100011", ABC, None),
        ("01011000010101100010101100011\n1101", ABC, "1101"),
        ("(a(b';'))", {"a": "0", "b": "10", ";": "11"}, None),
        ("8\n+-- 3\n|   +-- 2 5\n|   +-- 1 q\n+-- 5 z", {"5": "00", "q": "01", "z": "1"}, None),
        ("tree: 01401518", {"4": "0", "5": "10", "8": "11"}, None),
        ("*\n├── '+'\n└── '/'", {"+": "0", "/": "1"}, None),
        ("a 0\nb 10\nc 11\n-\n11010", ABC, "11010"),
        ("Počty:\na 2\nb 1\nc 1\n\nKódy:\na 0\nb 10\nc 11\n\nBity:\n010011", ABC, "010011"),
        ("Símbolo Peso Código\na 7 0\nb 3 10\nc 2 11", ABC, None),
    ],
)
def test_a_code(text, code, bits):
    assert read_code(text, "char", 2).result[:2] == (code, bits)


@pytest.mark.parametrize(
    ("text", "weights"),
    [
        ("Q = (0,5; 0,35; 0,15)", {"A": "0.5", "B": "0.35", "C": "0.15"}),
        ("0,8, 0,15, 0,05", {"A": "0.8", "B": "0.15", "C": "0.05"}),
        (r"0{,}6 ;\ 0{,}25 ;\ 0{,}15", {"A": "0.6", "B": "0.25", "C": "0.15"}),
        ("Символ Частота Код\nа 7 0\nб 3 10\nв 2 11", {"а": 7, "б": 3, "в": 2}),
        ("字符{x,y,z}的次数是{7,3,2}", {"x": 7, "y": 3, "z": 2}),
        ("x(7), y(3), 4(2).", {"x": 7, "y": 3, "4": 2}),
        ("[|4; 9; 2|]", {"A": 4, "B": 9, "C": 2}),
        ("x\t4\t%\n7\t3\t2", {"x": 7, "4": 3, "%": 2}),
    ],
)
def test_weights(text, weights):
    found = read_weights(text, "char").result.values
    assert found == {symbol: Fraction(weight) for symbol, weight in weights.items()}


def test_each_of_two_readings_is_written_so_that_it_has_one():
    with pytest.raises(TwoReadings) as refusal:
        read_code("(((p 3) (q 4)) (6 7))", "char", 2)
    codes = [read_code(way.text, "char", 2).result.values for way in refusal.value.ways]
    assert [sorted(code) for code in codes] == [list("6pq"), list("3467pq")]


def test_character_numbers_in_binary():
    text = "01111000 0\n01111001 10\n01111010 11"
    assert "".join(read_code(text, "char", 2, char_codes=True).result.values) == "xyz"


def test_a_jpeg_table_keeps_the_order_of_its_symbols():
    table = f"BITS = {[0, 2, 3] + [0] * 13}\nHUFFVAL = [5, 1, 9, 0, 3]"
    code = Inputs().with_lengths(table, []).read([]).code
    assert code == {"5": "00", "1": "01", "9": "100", "0": "101", "3": "110"}


def test_a_table_of_bytes_may_hold_any_byte(tmp_path):
    (path := tmp_path / "counts").write_bytes(b"q: 7\n\x00: 4\n\x1b: 2\n\xfc: 1\n")
    result = run("report", "--weights-file", path, "--unit", "byte", "--format", "json")
    assert [row["weight"] for row in json.loads(result.stdout)["symbols"]] == [7, 4, 2, 1]
    assert b"each odd byte" in result.stderr


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("00: 9c 4b\n02: 04 f0", "dump"),
        ("08:15:42 9c 4b 04 f0", '"08:15:42" is skipped'),
        ("[08:15:42] rx: 9c 4b 04 f0", '"[08:15:42] rx:" is skipped'),
        ("ffffff9c 4b 04 fffffff0", "ffffff"),
        ("{0234, 0113, 0004, 0360}", "octal"),
        ("<<156,75,4,240>>", "decimal"),
    ],
)
def test_bytes_with_a_note(text, told):
    found = read_pasted_bytes(text)
    assert found.data == bytes.fromhex("9c4b04f0") and told in found.note("it")


def test_the_text_beside_a_dump_may_begin_like_hex():
    data = zlib.compress(b"000000000ad hoc, and no more", 0)
    rows = [(at, data[at : at + 16]) for at in range(0, len(data), 16)]
    shown = bytes(byte if 32 <= byte < 127 else 46 for byte in range(256))
    dump = "\n".join(
        f"{at:08x}: {r.hex(' ', -2):39}  {r.translate(shown).decode()}" for at, r in rows
    )
    assert "  ad hoc" in dump and read_pasted_bytes(dump).data == data
