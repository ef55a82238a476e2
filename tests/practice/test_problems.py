from contextlib import suppress
from fractions import Fraction
from itertools import permutations

import pytest
from bitarray import bitarray
from hypothesis import given, settings
from hypothesis import strategies as st

from huffterm.coding.errors import HufftermError
from huffterm.coding.options import Options
from huffterm.practice import SUMMARIES
from huffterm.practice.from_weights import AverageProblem, CodeProblem
from huffterm.practice.kinds import KINDS, problem
from huffterm.practice.merging import MergeProblem
from huffterm.practice.messages import AdaptiveProblem, DecodeProblem, EncodeProblem
from tests.support import cheapest

seeds, numbers = st.integers(0, 10**6), st.integers(1, 14)


def cost(weights, code):
    return sum(weight * len(code[symbol]) for symbol, weight in weights.items())


def is_optimal(weights, code):
    prefix_free = not any(b.startswith(a) for a, b in permutations(code.values(), 2))
    return prefix_free and cost(weights, code) == cheapest(weights)


def test_every_kind_is_offered_and_they_grow_harder():
    in_turn = [problem(5, None, n).kind for n in range(1, 15)]
    assert list(KINDS) == list(SUMMARIES) and in_turn == list(KINDS)[:7] * 2
    sizes = [len(problem(5, "code", number).weights) for number in range(1, 12)]
    assert sizes == sorted(sizes) and (sizes[0], sizes[-1]) == (4, 8)


@settings(max_examples=40)  # each tries every set of lengths, several times
@given(seeds, numbers)
def test_the_answers_are_right(seed, number):
    code, average, spot = (problem(seed, kind, number) for kind in ("code", "average", "spot"))
    assert is_optimal(code.weights, code.answer)
    least = Fraction(cheapest(average.weights)) / sum(average.weights.values())
    assert Fraction(str(average.answer)) == least and 100 % least.denominator == 0
    bad = [n for n, each in enumerate(spot.codes, 1) if not is_optimal(spot.weights, each)]
    assert bad == [spot.answer]
    encode, decode = (problem(seed, kind, number) for kind in ("encode", "decode"))
    for each, text, bits in (
        (encode, encode.text, encode.answer),
        (decode, decode.answer, decode.bits),
    ):
        words = {symbol: bitarray(word) for symbol, word in each.code.items()}
        assert "".join(bitarray(bits).decode(words)) == text


@given(seeds, numbers, st.sampled_from(list(KINDS)[1:]))
def test_the_key_passes_as_it_is_printed(seed, number, kind):
    each = problem(seed, kind, number)
    assert each.mark(each.answer_in_words.lower()).right


@given(seeds, numbers, st.data())
def test_any_run_of_the_algorithm_passes_and_so_does_its_code(seed, number, data):
    each = problem(seed, "merge", number)
    weights, code = each.weights, dict.fromkeys(each.weights, "")
    forest = dict(weights)
    while each:
        order = sorted(data.draw(st.permutations(list(forest))), key=forest.get)
        if order[2:] and forest[order[-1]] > forest[order[1]]:
            assert not each.mark(f"{order[0]} {order[-1]}").right
        pair = data.draw(st.permutations(order[:2]))
        mark = each.mark(" + ".join(pair))
        assert mark.right
        for digit, letters in enumerate(pair):
            code |= {letter: f"{digit}{code[letter]}" for letter in letters}
        forest["".join(pair)] = sum(map(forest.pop, pair))
        each = mark.rest
    assert len(forest) == 1 and CodeProblem(weights).mark(" ".join(code.values())).right


WEIGHTS = {"A": 2, "B": 4, "C": 5, "D": 9}  # 37/20 = 1.85 bits
CODE = {"A": "0", "B": "10", "C": "11"}
ESCAPES = Options(method="fgk", escape="A=00 B=01 C=10")


@pytest.mark.parametrize(
    "typed",
    [
        "1.85",
        "37/20",
        "1,85",
        "1.850",
        "1.9",
        "= 1.85 bits",
        "74/40",
        "L=37/20 = 1.85 bps.",
        "1 17/20",
    ],
)
def test_a_number_may_be_a_fraction_or_rounded(typed):
    assert AverageProblem(WEIGHTS).mark(typed).right


@pytest.mark.parametrize(
    "typed",
    ["a b", "2 4", "AB", "B and 2", "A:2, B:4", "a=2 b=4", "A(2) B(4)", "2+4=6", "a+b=6", "A 4"],
)
def test_nodes_go_by_letter_or_by_weight(typed):
    assert "A:2 and B:4 make 6" in MergeProblem(WEIGHTS).mark(typed).words


@pytest.mark.parametrize(
    ("posed", "typed", "words", "view", "at"),
    [
        (
            MergeProblem(WEIGHTS, script=((0, 1),)),
            "c d",
            "merge 2, {A B}:6 is lighter than D:9",
            "build",
            1,
        ),
        (CodeProblem(WEIGHTS), "00 01 10 11", "Merge 2 joins C:5 and D:9", "build", 1),
        (CodeProblem(WEIGHTS), "0 01 10 11", "A=0 is a prefix of B=01", "decode", 0),
        (AverageProblem(WEIGHTS), "37", "Divide it by the total", "build", 3),
        (AverageProblem(WEIGHTS), "1.815", "the entropy", "build", 3),
        (AverageProblem(WEIGHTS), "2.25", "the plain mean", "build", 3),
        (AverageProblem(WEIGHTS), "2", "fixed-length", "build", 3),
        (AverageProblem(WEIGHTS), "1.86", "Huffman's code is shorter", "build", 0),
        (
            EncodeProblem(code=CODE, text="ABC"),
            "0 11 11",
            "bit 2, at symbol 2, you have 11",
            "decode",
            3,
        ),
        (EncodeProblem(code=CODE, text="ABC"), "0 10 11 0", "ends at bit 5", "decode", 5),
        (DecodeProblem(code=CODE, bits="01011"), "abb", "bit 4, where 11 leads to C", "decode", 5),
        (DecodeProblem(code=CODE, bits="01011"), "a", "You have nothing", "decode", 3),
        (
            AdaptiveProblem(text="ABC", options=ESCAPES),
            "00 001 1010",
            "NYT's codeword, 00,",
            "decode",
            5,
        ),
    ],
)
def test_a_wrong_answer_is_told_where_it_first_goes_wrong(posed, typed, words, view, at):
    mark = posed.mark(typed)
    assert (mark.right, mark.target.view, mark.target.at) == (False, view, at)
    assert words in mark.words


@given(
    st.sampled_from(list(KINDS)), st.text(max_size=20) | st.text("ABCDab01 =:/.^%e-", max_size=20)
)
def test_anything_typed_is_marked_or_refused(kind, typed):
    with suppress(HufftermError):
        mark = problem(1, kind, 1).mark(typed)
        assert mark.verdict or (kind == "improve" and mark.rest)


def test_a_whole_number_is_not_a_rounding():
    posed = AverageProblem({"A": 3, "B": 4, "C": 5, "D": 8})  # 1.95
    assert [posed.mark(typed).right for typed in ("1.9", "2.0", "2")] == [True, False, False]
