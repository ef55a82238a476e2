from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from huffterm.coding.errors import HufftermError
from huffterm.reading.digits import read_bits
from huffterm.reading.saved_json import read_saved
from huffterm.reading.stage_text import write_code, write_weights
from tests.support import explore
from tests.tables import read_code, read_lengths, read_weights

ABC = {"a": Fraction(1, 2), "b": Fraction(3, 10), "c": Fraction(1, 5)}


def weights(text, unit="char"):
    return read_weights(text, unit, [])


@pytest.mark.parametrize(
    "text",
    [
        "a:0.5 b:0.3 c:0.2",
        "a=0.5, b=0.3, c=0.2",
        "a = .5; b = .3; c = .2",
        "a:50% b:30 % c:20%",
        "a:1/2,b:3/10,c:1/5",
        "a:½ b:3e-1 c:5^-1",
        "a:0,5 b:0,3 c:0,2",
        "a .5, b .3, c .2",
        "a .5, b .3,\nc .2",
        "a -> 0.5\nb → 0.3\nc->0.2",
        "a 0.5\nb 0.3\nc 0.2",
        "a 0,5\nb 0,3\nc 0,2",
        "Letter counts\na: 0.5\nb: 0.3\nc: 0.2\nTotal: 1",
        "Exercise 3\na 0.5\nb 0.3\nc 0.2",
        "a,0.5\nb,0.3\nc,0.2\n",
        "\ufeffSYMBOL,WEIGHT\r\na,0.5\r\n\r\nb,0.3\r\n,\r\nc,0.2\r\nTotal,1\r\n",
        "Table 2: our source,\n\nsymbol,probability\na,0.5\nb,0.3\nc,0.2\n,1.0",
        "Report,2024\nsymbol,p\na,0.5\nb,0.3\nc,0.2\nSource: a lecture on coding",
        "Zeichen;Wahrscheinlichkeit\na;0,5\nb;0,3\nc;0,2",
        "```csv\nsymbol,weight\na,0.5\nb,0.3\nc,0.2\n```",
        '// from the notes\n{"a": 0.5, "b": 0.3, "c": 0.2}',
        "sep=;\na;0,5\nb;0,3\nc;0,2",
        "Sign\tLikelihood\na\t0.5\nb\t0.3\nc\t0.2",
        "No.,Frequency (%),Cumulative frequency,Letter,Note\n"
        "1,50%,50,a,x\n2,30%,80,b,\n3,20%,100,c,y",
        "a,0.5,50%\nb,0.3,30%\nc,0.2,20%",
        "1,a,0.5\n2,b,0.3\n3,c,0.2",
        '"symbol","weight"\n"a","0,5"\n"b","0,3"\n"c","0,2"',
        "Letter   Relative frequency\na   0.5\nb   0.3\nc   0.2",
        "# Weights\n\n| Symbol | Weight |\n|:--|--:|\n"
        "| `a` | 0.5 |\n| b | 0.3 |\n| **c** | 0.2 |\n\nDone.",
        '{"a": 0.5, "b": "30%", "c": 0.2}',
        '{"weights": {"a": 0.5, "b": 0.3, "c": 0.2}}',
        "{'a': 0.5, 'b': 0.3, 'c': 0.2}",
        "a b c\n0.5 0.3 0.2",
        "a b c\n0,5 0,3 0,2",
        "a,b,c\n0.5,0.3,0.2",
        "Symbol a b c\nProbability 0.5 0.3 0.2",
        "Symbol: a b c\nWeight: 0.5 0.3 0.2",
        "x a b c\np 0.5 0.3 0.2",
        "x | a | b | c\np(x) | 0.5 | 0.3 | 0.2",
        "a b c\nFrequency (in thousands) 0.5 0.3 0.2",
        "Slide title\n\ta\tb\tc\nFrequency\t0.5\t0.3\t0.2\nCodeword\t0\t10\t11",
        "Letter;a;b;c;Total\nShare;50%;30%;20%;100%",
        "| Character | a | b | c |\n|---|---|---|---|\n| Frequency | 0.5 | 0.3 | 0.2 |",
    ],
)
def test_the_same_weights_as_people_write_them(text):
    assert weights(text) == ABC


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("4 2 1", {"A": 4, "B": 2, "C": 1}),
        ("4,2,1", {"A": 4, "B": 2, "C": 1}),
        ("[4, 2, 1]", {"A": 4, "B": 2, "C": 1}),
        ("weight\n4\n2\n1", {"A": 4, "B": 2, "C": 1}),
        ("0,5; 0,5", {"A": Fraction(1, 2), "B": Fraction(1, 2)}),
        ("0,5\n0,5", {"A": Fraction(1, 2), "B": Fraction(1, 2)}),
        ("1:5,2:7", {"1": 5, "2": 7}),
        ("symbol,count\n1,5\n2,7", {"1": 5, "2": 7}),
        ("Symbol 1 2 3\nCount 5 7 9", {"1": 5, "2": 7, "3": 9}),
        ("d e f\n1 2 3", {"d": 1, "e": 2, "f": 3}),
        ("space:1 \",\":2 ':':3 \\n:4 U+0301:5", {" ": 1, ",": 2, ":": 3, "\n": 4, "\u0301": 5}),
        (",:1 ;:2 ::3 =:4", {",": 1, ";": 2, ":": 3, "=": 4}),
        ('symbol,count\n" ",1\n",",2\n"""",3', {" ": 1, ",": 2, '"': 3}),
        ('sunny:3 "light rain":1', {"sunny": 3, "light rain": 1}),
        ('a,"1,234,567"\nb,"2,500"', {"a": 1_234_567, "b": 2500}),
        ("a;1.234,5\nb;2.500", {"a": Fraction("1234.5"), "b": 2500}),
        ('{"version": 2, "symbols": 3}', {"version": 2, "symbols": 3}),
    ],
)
def test_other_weights(text, expected):
    assert weights(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a:1\nb:2\nc:0..2", 'weights, line 3, column 1: "0..2" is not a number; write 0.2'),
        ("a:1 b:-2", 'column 5: "-2" is negative'),
        ("a:1 a:2", '"a" is repeated'),
        ('{"a": 1, "a": 2}', '"a" is repeated'),
        ("a:1 b:", '"b" has no weight'),
        ("a: b:2", '"a" has no weight'),
        ("a\nb:2", '"a" has no weight'),
        ("a:1 2", '"2" has no symbol'),
        ("a:x", '"x" is not a number'),
        ("a:1/0", "not a number"),
        ("a:0", "all are zero"),
        ("", "no weights yet"),
        ("a:1e999999999", "1,000 digits"),
        ("a:9^999999999", "1,000 digits"),
        ("a:" + "9" * 1001, "1,000 digits"),
        (" ".join(f"1/{n}" for n in range(1, 3000)), "common denominator"),
        ("a:1,000 b:5", "thousands separator or a decimal mark"),
        ("a;1.234\nb;567", "thousands separator or a decimal mark"),
        ("1,5\n2,7", "one number or a symbol and its weight"),
        ("1 2 3\n4 5 6", "unclear which are symbols"),
        ("a,1,7\nb,2,1", "several columns"),
        ("symbol,weight\na,0,5\nb,0,5", "line 2: more cells than the header"),
        ("symbol,weight\na,1\nb,\nc,2", 'line 3: "b" has no weight'),
        ("a,oops\nb,1\nc,2", 'line 1: "a" has no weight'),
        ("a,1\nb,2\nc,not yet known", "not a number"),
        ("a b c\n1 2", "2 weights stand under 3 symbols"),
        ('{"a": 1,', "not valid JSON"),
        ("1 " * 100_002, "100,000 distinct symbols"),
    ],
    ids=lambda value: value[:30],
)
def test_errors_name_the_cause_and_place(text, words):
    with pytest.raises(HufftermError) as caught:
        weights(text)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a:.5 b:.4", "add up to 0.9"),
        ("a:1 b:2 total:9", "as a total"),
    ],
)
def test_notes(text, words):
    notes = []
    read_weights(text, "char", notes)
    assert words in " ".join(notes)


@pytest.mark.parametrize(
    "text",
    [
        "a=0 b=010 c=11",
        "a 0\nb 010\nc 11",
        "symbol,count,code,length\na,9,0,1\nb,1,010,3\nc,2,11,2",
        "Letter a b c\nFrequency 5 1 2\nCodeword 0 010 11",
        '{"a": "0", "b": "010", "c": "11"}',
    ],
)
def test_codes(text):
    assert read_code(text, "char", 2, []) == {"a": "0", "b": "010", "c": "11"}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a=012", "--radix 3"),
        ("a=x", "not a codeword"),
        ("symbol,code,length\na,10,3", "leading zeros"),
    ],
)
def test_bad_codes(text, words):
    with pytest.raises(HufftermError, match=words):
        read_code(text, "char", 2, [])


def test_bits():
    assert read_bits(" 01 1\n0_1", 2) == "01101"
    assert read_bits("0x0A 0xf", 2) == "000010101111"
    with pytest.raises(HufftermError, match="line 2, column 2: the digit 2"):
        read_bits("01\n02", 2)


TRICKY = [
    "space",
    "total",
    "symbol",
    "SP",
    "U+0041",
    "0x41",
    "->",
    "1",
    "{",
    "[",
    "--",
    "Table",
    "%0",
]
symbols = st.text(min_size=1, max_size=4) | st.text(" ,;:=\"'\\|{}1.%", min_size=1, max_size=3)
symbols |= st.sampled_from(TRICKY)
numbers = st.integers(1, 10**30) | st.fractions(Fraction(1, 1000), 5000, max_denominator=1000)


@settings(max_examples=400)
@given(st.dictionaries(symbols, numbers, min_size=1), st.booleans(), st.booleans())
def test_whatever_a_tab_shows_reads_back(table, as_bytes, long):
    table = {f"n{n}": 1 for n in range(39 * long)} | table
    unit = "byte" if as_bytes else "char"
    if as_bytes:
        table = {symbol.encode(): weight for symbol, weight in table.items()}
    assert weights(write_weights(table), unit) == table
    code = {symbol: f"{n:b}" for n, symbol in enumerate(table)}
    assert read_code(write_code(code), unit, 2, []) == code


PIECES = [
    *"ab012,;:=|\t\n\n  \"'\\{}[]%/.-e^\r\0é²",
    *(
        "symbol",
        "weight",
        "code",
        "total",
        "---",
        "0x",
        "U+",
        '"version":1',
        '"symbols":[',
        "Table",
    ),
]


@settings(max_examples=1500)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=24).map("".join))
def test_any_string_gives_a_value_or_our_own_error(text):
    for parse in (
        lambda: weights(text),
        lambda: read_code(text, "byte", 3, []),
        lambda: read_lengths(text, "word", []),
        lambda: read_bits(text, 2),
        lambda: read_saved(text, "file"),
    ):
        try:
            assert parse() is not None
        except HufftermError as error:
            assert str(error).isprintable()


def test_a_bare_codeword_beyond_the_weights_keeps_its_default_name():
    assert explore(weights="1 2", code="0 10 11").code == {"A": "0", "B": "10", "C": "11"}


def test_a_sentence_with_weights_in_brackets():
    assert explore(weights="a (5), b (9) and c (12)").weights == {"a": 5, "b": 9, "c": 12}
