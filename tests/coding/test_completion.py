"""Completing a partial code, against brute force and exam questions."""

from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from huffterm.coding.completion import completed, free_branches
from huffterm.coding.errors import HufftermError
from tests.support import cheapest, explore, inputs


def clash(first, second):
    return first.startswith(second) or second.startswith(first)


def words_up_to(length, radix):
    return [
        "".join(word) for n in range(1, length + 1) for word in product("012"[:radix], repeat=n)
    ]


@st.composite
def partial_codes(draw):
    radix, kept = draw(st.sampled_from([2, 2, 3])), []
    for word in draw(st.lists(st.sampled_from(words_up_to(5 - radix, radix)), max_size=5)):
        if not any(clash(word, other) for other in kept):
            kept.append(word)
    return radix, kept


def least_cost(weights, candidates):
    """Try every choice of codewords, the heaviest symbol first, and no shorter for a lighter."""
    if not weights:
        return 0
    costs = (
        weights[0] * len(word)
        + least_cost(weights[1:], [other for other in candidates[at:] if not clash(word, other)])
        for at, word in enumerate(candidates)
    )
    return min(costs, default=float("inf"))


@settings(max_examples=60)
@given(partial_codes(), st.lists(st.integers(0, 3) | st.integers(0, 30), min_size=1, max_size=4))
def test_no_other_choice_is_shorter(partial, values):
    radix, kept = partial
    longest = max(map(len, kept), default=1) + (2 if radix == 2 else 1)
    candidates = [w for w in words_up_to(longest, radix) if not any(clash(w, k) for k in kept)]
    weights, given_part = (
        dict(zip("wxyz", values, strict=False)),
        dict(zip("abcde", kept, strict=False)),
    )
    code = given_part | dict.fromkeys(weights, "?")
    if not candidates:
        with pytest.raises(HufftermError, match='no branch is free for "w"'):
            completed(code, weights, radix)
        return
    found = completed(code, weights, radix)
    words = list(found.values())
    assert list(found) == list(code) and given_part.items() <= found.items()
    assert not any(clash(word, other) for at, word in enumerate(words) for other in words[:at])
    cost = sum(weight * len(found[symbol]) for symbol, weight in weights.items())
    best = least_cost(sorted(values, reverse=True), candidates)
    assert cost == best if max(map(len, words)) <= longest else cost <= best


@given(st.lists(st.integers(1, 50), min_size=2, max_size=7))
def test_with_nothing_given_it_is_as_short_as_huffmans(values):
    weights = dict(zip("abcdefg", values, strict=False))
    found = completed(dict.fromkeys(weights, "?"), weights, 2)
    assert sum(weights[symbol] * len(found[symbol]) for symbol in found) == cheapest(weights)


@given(partial_codes())
def test_a_free_branch_is_the_shortest_way_out_of_the_given_codewords(partial):
    radix, kept = partial
    usable = [w for w in words_up_to(4, radix) if not any(clash(w, k) for k in kept)]
    assert free_branches(kept, radix, 99) == [word for word in usable if word[:-1] not in usable]


@pytest.mark.parametrize(
    ("stages", "expected"),
    [
        ({"code": "a=00 b=01 c=? d=?"}, {"c": "10", "d": "11"}),
        ({"code": "a=0 b=? c=? d=?", "text": "addddc"}, {"d": "10", "c": "110", "b": "111"}),
        ({"code": "a=1 b=? c=?", "weights": "a:1 b:0 c:5"}, {"c": "00", "b": "01"}),
        ({"code": "k=010 m=1 n=? p=?", "weights": "k:1 m:1 n:1 p:9"}, {"p": "00", "n": "011"}),
        ({"code": "a 0\nb ?\nc ?"}, {"b": "10", "c": "11"}),
        ({"code": "a=0 b=? c=? d=?", "text": "dddz"}, {"b": "10", "c": "110", "d": "111"}),
        ({"code": "?=0 !=?"}, {"!": "1"}),
    ],
)
def test_a_question_mark_asks_for_a_codeword(stages, expected):
    exploration = explore(**stages)
    assert {symbol: exploration.code[symbol] for symbol in exploration.asked} == expected


def test_given_codewords_that_clash_cannot_be_completed():
    with pytest.raises(HufftermError, match=r'"a" \(0\) begins that of "b" \(01\)'):
        explore(code="a=0 b=01 c=?")


def test_there_is_a_limit():
    with pytest.raises(HufftermError, match="limit of 300"):
        explore(code=" ".join(f"s{n}=?" for n in range(301)))


def test_a_weight_of_0_gets_a_codeword_only_if_one_is_asked_for():
    notes = []
    inputs(weights="a:1 b:0 c:0", code="a=0 b=?").read(notes)
    assert notes == ['a weight of 0 gets no codeword: "c"']


def test_a_symbol_with_no_weight_costs_the_others_nothing():
    # The text is one b, so b must have the shortest free codeword, however many others wait.
    code = completed({"a": "0"} | dict.fromkeys("bcde", "?"), {"b": 1}, 2)
    assert code["b"] == "10"
    assert sorted(len(code[symbol]) for symbol in "cde") == [3, 4, 4]
