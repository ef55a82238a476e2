"""Where a table or a file of bits could be misread, it is read rightly or refused."""

from fractions import Fraction

import pytest

from huffterm.cli.flags import gather, input_flags
from huffterm.coding.errors import HufftermError
from tests.tables import read_code, read_lengths, read_weights


@pytest.fixture
def from_file(tmp_path):
    def read(stage, data):
        (tmp_path / "in").write_bytes(data)
        flags = {flag.name: None for flag in input_flags()} | {
            f"{stage}_file": str(tmp_path / "in")
        }
        notes = []
        return gather(flags, notes).read(notes), " ".join(notes)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "The tree\nk=0",
        "k=0 total=1",
    ],
)
def test_no_guess_leaves_one_symbol(text):
    with pytest.raises(HufftermError, match=r"code, (line|column) .*: .*(title|one symbol|a tree)"):
        read_code(text, "char", 2, [])


@pytest.mark.parametrize("text", ["a:5", "a 5", "symbol,weight,side\na,5,x", "a:5 total:5"])
def test_one_symbol_may_be_given(text):
    assert read_weights(text, "char", []) == {"a": 5}


@pytest.mark.parametrize("sign", [*",;:=.!?)-", ',"'])
@pytest.mark.parametrize("join", [" ", "   ", ": ", " = "])
def test_a_word_keeps_its_punctuation(sign, join):
    weights = {"pear": 1, f"plum{sign}": 2, "fig.": 3, "lime": 4}
    text = "".join(f"{word}{join}{weight}\n" for word, weight in weights.items())
    assert read_weights(text, "char", []) == weights


@pytest.mark.parametrize(
    "text", ["pear; 1\nplum; 2", "pear, 1\nplum, 2", "pear 1\nplum 2\nTotal: 3"]
)
def test_a_separator_is_no_part_of_a_word(text):
    assert read_weights(text, "char", []) == {"pear": 1, "plum": 2}


@pytest.mark.parametrize("text", ["symbol;count\nk|;1\nm|;2", "k|,1\nm|,2"])
def test_bars_in_the_symbols_of_a_csv(text):
    assert read_weights(text, "char", []) == {"k|": 1, "m|": 2}


@pytest.mark.parametrize(
    "text",
    [
        "{K, M} with probabilities 0.75, 0.25",
        "A source emits K and M with probabilities 3/4 and 1/4, respectively. Find a code.",
        "S = {K,M} with probabilities P = {.75,.25}",
        "The letters K, M, occurring with frequencies 75%, 25%",
        "The probabilities of K and M are 0.75 and 0.25.",
        r"$\{K, M\}$ with probabilities $\{\frac34, \frac14\}$",
        r"p_{\rm K} = 0.75, \quad p_{\rm M} = 0.25",
        r"$p_{\mathrm{K}}=0.75$, $p_\text{M}=0.25$",
        r"p_{{\rm K}} = \frac34, p_{\textrm{M}} = \frac14",
        r"P({\rm K}) = 0.75, P(\mathrm{M}) = 0.25",
    ],
)
def test_the_words_of_an_exercise(text):
    assert read_weights(text, "char", []) == {"K": Fraction(3, 4), "M": Fraction(1, 4)}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a, b, c with probabilities 0.5, 0.5", "2 weights stand beside 3 symbols"),
        ("symbols = ['a', 'b']\nweights = [3]", "1 weight stands beside 2 symbols"),
        ("a, b with probabilities -0.6, 0.4", "negative"),
    ],
)
def test_a_faulty_sentence(text, cause):
    with pytest.raises(HufftermError, match=cause):
        read_weights(text, "char", [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "{\n=10, \r=11, k=0}",
        "{\r=11, \r\n=10, k=0}\r\n",
        "k: 0\n\n: 10\n\r: 11\n",
        "'k': 0\n'\r': 11\n'\n': 10\n",
    ],
)
def test_a_printed_cr_is_not_lf(from_file, text, encoding):
    assert from_file("code", text.encode(encoding))[0].code == {"\n": "10", "\r": "11", "k": "0"}


def test_cr_still_ends_a_line(from_file):
    assert from_file("code", b"k=0\r =10\rm=11\r")[0].code == {"k": "0", " ": "10", "m": "11"}


def test_the_lengths_that_infgen_lists():
    notes = []
    assert read_lengths("dist 0 1\ndist 10 1", "char", notes) == {"0": 1, "10": 1}
    assert not notes
    block = "! infgen\nlast\ndynamic\ncode 1 2\nlitlen 97 1\nlitlen 256 1\ndist 0 1\nend"
    assert read_lengths(block, "char", notes) == {"97": 1, "256": 1}
    assert "only the litlen lines" in notes[0]
    with pytest.raises(HufftermError, match="two readings"):
        read_lengths(f"{block}\n{block.replace('97', '98')}", "char", [])
    with pytest.raises(HufftermError, match="two codes"):
        read_lengths("dist 0 1\ncode 1 1", "char", [])


@pytest.mark.parametrize(
    "top",
    [
        "Elapsed: 3 ms\n",
        "Elapsed: 100 ms\r\n\r\n",
        "Homework 1, 2024-01-10\n=====\n",
        "Length: 7\nEncoded: ",
        "# my bits\nEncoded:\n",
    ],
)
def test_bits_under_a_title(from_file, top):
    exploration, notes = from_file("bits", f"{top}0101\n100\n".encode())
    assert exploration.pinned_bits == "0101100"
    assert "line 1" in notes and "title" in notes


@pytest.mark.parametrize("top", ["01O1", "Encoded: 01x1", "the bits are 110", "sent 1 0 1", "0xZZ"])
def test_a_line_that_may_hold_bits_is_no_title(from_file, top):
    with pytest.raises(HufftermError, match="bits, column"):
        from_file("bits", f"{top}\n0101\n".encode())


def test_digits_under_a_strange_label_are_noted(from_file):
    exploration, notes = from_file("bits", b"Run: 1\n0101\n")
    assert exploration.pinned_bits == "10101"
    assert "read as bits" in notes


def test_binary_bits_are_packed_bytes(from_file):
    exploration, _ = from_file("bits", bytes(range(256)))
    assert exploration.pinned_bits == "".join(f"{byte:08b}" for byte in range(256))
