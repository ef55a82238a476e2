import pytest
from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.tree import symbols_under
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.verdict_explanation import explain, side_by_side
from tests.support import explore, run, small_weights

WEIGHTS = "A .08 B .10 C .12 D .15 E .20 F .35"
OURS = "A=000 B=001 C=100 D=101 E=01 F=11"


def said(code, weights=WEIGHTS):
    return " ".join(explain(explore(weights=weights, code=code), Labels(), with_flags=True))


@pytest.mark.parametrize(
    ("code", "weights", "words"),
    [
        (OURS, WEIGHTS, "Correct. It is the same as our Huffman code."),
        (
            "A=111 B=110 C=011 D=010 E=10 F=00",
            WEIGHTS,
            "same lengths; 0 and 1 are swapped at every node",
        ),
        ("A=100 B=101 C=000 D=001 E=11 F=01", WEIGHTS, "swapped at the root."),
        ("A=001 B=000 C=100 D=101 E=01 F=11", WEIGHTS, "swapped at {B A}:0.18."),
        ("A=100 B=101 C=00 D=01 E=11", "1 1 2 2 4", "leaves go before merged nodes (--ties leaf)."),
        ("A=000 B=100 C=001 D=101 E=01 F=11", WEIGHTS, "Correct. It is as short as Huffman's"),
        ("00 01 10 11", "1 2 4 8", "Not correct. It averages 2 bits, and Huffman's code 1.6667"),
        ("0 01 11", "1 1 1", "Not correct. A=0 is a prefix of B=01"),
        ("0 10", None, "A prefix code, but not a Huffman code"),
        ("0 10 11", None, "can build it for the weights A:2 B:1 C:1"),
    ],
)
def test_what_is_said(code, weights, words):
    assert words in said(code, weights)


def test_only_the_conventions_that_matter_are_named():
    words = said("A=111 B=110 C=011 D=010 E=10 F=00")
    assert "--zero heavy" in words and "tie" not in words and "order" not in words


def test_codewords_stand_side_by_side():
    rows = side_by_side(explore(weights="1 2 4 8", code="00 01 10 11"), Labels())
    assert rows[1] == ["D", "11", "1", "1 bit longer"] and rows[2][3] == "same"
    assert not side_by_side(explore(weights=WEIGHTS, code=OURS), Labels())


@given(small_weights(), st.data())
def test_exactly_the_swapped_nodes_are_found(weights, data):
    code = dict(explore(weights=weights).code)
    forks = sorted({word[:n] for word in code.values() for n in range(len(word))})
    chosen = data.draw(st.sets(st.sampled_from(forks)))
    theirs = {
        symbol: "".join(str(int(bit) ^ (word[:n] in chosen)) for n, bit in enumerate(word))
        for symbol, word in code.items()
    }
    found = explore(weights=weights, code=theirs).verdict.difference
    groups = {frozenset(s for s in code if code[s].startswith(fork)) for fork in chosen}
    assert {frozenset(symbols_under(node)) for node in found.swapped} == groups
    assert not found.regrouped
    assert said(theirs, weights).startswith("Correct")


def test_check_keeps_its_first_word():
    result = run("check", "--weights", WEIGHTS, "--code", "A=111 B=110 C=011 D=010 E=10 F=00")
    assert result.stdout.startswith(b"huffman: Correct. ") and b"Yours  Ours" in result.stdout
