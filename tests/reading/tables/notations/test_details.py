"""Each input here needs one small rule of one reader, and would go wrong without it."""

from fractions import Fraction

import pytest

from huffterm.coding.errors import HufftermError
from tests.tables import read_code, read_lengths, read_weights

COUNTS = {"a": 5, "b": 3, "c": 2}


@pytest.mark.parametrize(
    "text",
    [
        "Letter,Count\nSymbol,Weight\na,5\nb,3\nc,2",
        "Name,Symbol,Count\nay,a,5\nbee,b,3\nsee,c,2",
        "Page,Sign,Count\n7,a,5\n8,b,3\n9,c,2",
        "Char\t\tFreq\tCode\na\t5\t0\nb\t3\t10\nc\t2\t11",
        "Symbol Count\n====== =====\na 5\nb 3\nc 2",
        "Symbol|Count\n-|-\na|5\nb|3\nc|2",
        "Symbol  Count  Side\na  5  left\nb  3  right\nc  2  left\nTotal  10",
        "Symbol  Count  Note\na  5  the most\nb  3  some\nc  2  the least",
        "Symbol,Count,Page\na,5,1\nb,3,1\nc,2,1\n,,\nall from memory",
        "Symbol,Count\na,5\nb,3\nc,2\nCounted in 2024 by hand",
        "| Symbol | Count |\n|--|--|\n| a | 5 |\n| b | 3 |\n| c | 2 |\n| | 10 |",
        "| Symbol | Count |\n|--|--|\n| a | 5 |\n| b | 3 |\n| c | 2 |\n\n"
        "| Page | Size |\n|--|--|\n| x | 9 |",
        "| Symbol | Count |\n|--|--|\n| `a` | `5` |\n| `b` | `3` |\n| `c` | `2` |",
        "No | Symbol | Count\n1 | a | 5\n2 | b | 3\n3 | c | 2\nTotal | | 10",
        "[['a', 'b', 'c'], [5, 3, 2]]",
        "[{'key': 'a', 'count': 5}, {'key': 'b', 'count': 3}, {'key': 'c', 'count': 2}]",
        "{b'a': 5, b'b': 3, b'c': 2}",
        "s <- c('a', 'b', 'c')\nw <- c(5, 3, 2)",
        "s = ['a', 'b', 'c']\nfreq = [5, 3, 2]\npage = [7, 7, 9]",
        r"\begin{tabular}{cc} \verb|a| & 5\\ \verb|b| & 3\\ \verb|c| & 2\end{tabular}",
        "Zeichen,X,Y\na,97,5\nb,98,3\nc,99,2",
        "Rank  Letter  Times seen\n1  a  5\n2  b  3\n3  c  2",
    ],
)
def test_the_same_counts(text):
    assert read_weights(text, "char", []) == COUNTS


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("No,Value,Count\n1,7,5\n2,9,3", {"7": 5, "9": 3}),
        ("array([[5, 3, 2]])", {"A": 5, "B": 3, "C": 2}),
        ("[(5, '1'), (3, '2')]", {"1": 5, "2": 3}),
        ("rank 5\nfile 3", {"rank": 5, "file": 3}),
        ("table: 5\nchair: 3", {"table": 5, "chair": 3}),
        ("a:5\n\t:3\nc:2", {"a": 5, "\t": 3, "c": 2}),
        ("a(5) space(3)", {"a": 5, " ": 3}),
        ('{a=5, "=3}', {"a": 5, '"': 3}),
        ("‘\\’: 5, ‘b’: 3", {"\\": 5, "b": 3}),
        ("| a | 5 |\n| | | 3 |\n| c | 2 |", {"a": 5, "|": 3, "c": 2}),
        ('symbol,count\n"a",5\n",3', {"a": 5, '"': 3}),
        ("$x_{1}$ & 5 \\\\\n$x_{2}$ & 3 \\\\", {"x_1": 5, "x_2": 3}),
        ("a .33\nb .66\n  1", {"a": Fraction(33, 100), "b": Fraction(66, 100)}),
        ("a 100\nb 99\n  200", {"a": 100, "b": 99, " ": 200}),
        ("7,8,9\n7,5,2", {"7": 7, "8": 5, "9": 2}),
        ("5 5\n5 2", {"A": 5, "B": 5, "C": 5, "D": 2}),
        ("a ½ b ¼ c ¼", {"a": 0.5, "b": 0.25, "c": 0.25}),
        ("½ ¼ ¼", {"A": 0.5, "B": 0.25, "C": 0.25}),
    ],
)
def test_other_weights(text, expected):
    assert read_weights(text, "char", []) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Letter,Rank\na,1\n0,2\nc,3", "a rank is not a weight"),
        ("Exercise 3\n\nLetter Rank\na 2\nb 1\nc 3", "a rank is not a weight"),
        ("Letter Rank\na 4\nb 9", "a rank is not a weight"),
        ("[{'char': 'a', 'count': 5}, {'count': 3, 'char': 'b'}]", "item 2: its fields are not"),
        ("s = ['a', 'b']\nt = ['x', 'y']\nf = [5, 3]", "which list holds the symbols"),
        ("a," + "1," * 45 + "\nb," + "2," * 45, "over 40 columns"),
        ('{"": 5, "b": 3}', "expected a symbol and its weight"),
        ("Symbol,Count,Count\na,5,1\nb,3,2", "both 'Count' and 'Count' could hold"),
        ("Zeichen,X,Y\na,97,5\nb,8,3\nc,9,2", "two readings"),
        ("a 5 x\nb 3 4\nc 2 y", "line 2: two numbers where one weight belongs"),
        ("Counts\na 5 3", "line 2: this does not line up"),
    ],
)
def test_what_is_refused(text, cause):
    with pytest.raises(HufftermError, match=cause):
        read_weights(text, "char", [])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a, b and c have codewords 0, 10, 11 and counts 5, 3, 2", "only the list that looks like"),
        ("Leave out 'd'. Give 'a', 'b' and 'c' the counts 5, 3 and 2", "symbols outside the two"),
        ("Char: a, Freq: 5\nChar: b, Freq: 3\nChar: c, Freq: 2\nDone", "line 4: skipped"),
    ],
)
def test_what_is_left_out_is_named(text, words):
    notes = []
    assert read_weights(text, "char", notes) == COUNTS
    assert words in " ".join(notes)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Letter Code\na .\nb -.\nc --", {"a": "0", "b": "10", "c": "11"}),
        ("| a | 0 |\n| b | 1 |\n|   | 1 |", {"a": "0", "b": "1", " ": "1"}),
        ("a=0 b=1" + "0" * 20, {"a": "0", "b": "1" + "0" * 20}),
        ("2\n10\n11", {"A": "10", "B": "11"}),
    ],
)
def test_codes(text, expected):
    notes = []
    assert read_code(text, "char", 2, notes) == expected
    assert "check this reading" not in " ".join(notes)


@pytest.mark.parametrize(
    ("text", "symbols"),
    [
        ("BITS = [1, 2]\nHUFFVAL = [17, 4, 9]", ["17", "4", "9"]),
        ("BITS = [1, 2]\nHUFFVAL = [0x11, 0x04, 0x09]", ["0x11", "0x04", "0x09"]),
        ("01 02" + " 00" * 14 + " 1a 04 09", ["0x1A", "0x04", "0x09"]),
        ("0, 1, 2" + ", 0" * 14 + ", 17, 4, 9", ["17", "4", "9"]),
    ],
)
def test_a_jpeg_table(text, symbols):
    lengths = read_lengths(text, "char", [])
    assert (list(lengths), list(lengths.values())) == (symbols, [1, 2, 2])


@pytest.mark.parametrize(
    ("number", "unit", "cause"),
    [(0xD800, "char", "no character"), (300, "byte", "no byte"), (-100, "byte", "add 256")],
)
def test_a_number_that_is_no_character(number, unit, cause):
    with pytest.raises(HufftermError, match=cause):
        read_weights(f"97:1 {number}:2", unit, [], char_codes=True)


def test_the_lengths_of_two_blocks_are_refused():
    with pytest.raises(HufftermError, match="the lines of one block only"):
        read_lengths("litlen 65 1\nlitlen 65 1\nlitlen 66 2", "char", [])


@pytest.mark.parametrize(
    ("tree", "doubted"),
    [("(100 (a 50) (b 49))", True), ("(1 (a 0.5) (b 0.49))", False), ("(2 (a 1) (b 1))", False)],
)
def test_only_probabilities_may_be_rounded_in_a_tree(tree, doubted):
    notes = []
    read_code(tree, "char", 2, notes)
    assert ("do not add up" in " ".join(notes)) == doubted


def test_a_list_of_symbols_may_mix_quoted_ones_with_digits():
    text = "{'<', 9, m} with probabilities 33, 59, 56"
    assert read_weights(text, "char", []) == {"<": 33, "9": 59, "m": 56}
