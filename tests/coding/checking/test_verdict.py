from functools import cache
from itertools import combinations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.checking.decodability import find_ambiguity
from huffterm.coding.huffman import huffman
from tests.support import cheapest, explore, inputs, small_weights


def every_huffman_tree(weights, radix=2):
    """As nested sets, which forget which branch is 0."""

    @cache
    def finish(forest):
        if len(forest) == 1:
            return {tree for _, tree in forest}
        lightest, trees = sorted(weight for weight, _ in forest)[:radix], set()
        for group in combinations(forest, radix):
            if sorted(weight for weight, _ in group) == lightest:
                parent = (sum(lightest), frozenset(tree for _, tree in group) - {0, 1, 2})
                trees |= finish(forest - set(group) | {parent})
        return trees

    dummies = {(0, n) for n in range((1 - len(weights)) % (radix - 1))}
    return finish(frozenset({(w, s) for s, w in weights.items()} | dummies))


def every_tree(symbols):
    if len(symbols) == 1:
        yield {symbols[0]: ""}
    for size in range(1, len(symbols)):
        for others in combinations(symbols[1:], size):
            rest = [symbol for symbol in symbols if symbol not in others]
            for left, right in product(every_tree(rest), every_tree(others)):
                yield {s: "0" + w for s, w in left.items()} | {s: "1" + w for s, w in right.items()}


def shape(code):
    if "" in code.values():
        return next(iter(code))
    digits = {word[0] for word in code.values()}
    return frozenset(shape({s: w[1:] for s, w in code.items() if w[0] == d}) for d in digits)


def expected(weights, code, radix=2):
    if sum(weights[s] * len(code[s]) for s in weights) > cheapest(weights, radix):
        return "suboptimal"
    return "huffman" if shape(code) in every_huffman_tree(weights, radix) else "optimal"


@pytest.mark.parametrize(
    "numbers", [(4, 2, 2, 1, 1), (1, 1, 1, 1, 1), (1, 2, 3, 3, 6), (2, 3, 3, 4), (1, 1, 2, 2, 2, 4)]
)
def test_every_tree_against_brute_force(numbers):
    weights = dict(zip("abcdef", numbers, strict=False))
    for code in every_tree(list(weights)):
        assert explore(weights=weights, code=code).verdict.kind == expected(weights, code)


@given(small_weights(6), st.randoms(use_true_random=False), st.integers(2, 4))
def test_shuffled_n_ary_codes_against_brute_force(weights, chance, radix):
    words = list(explore(weights=weights, radix=radix).code.values())
    chance.shuffle(words)
    code = dict(zip(weights, words, strict=True))
    verdict = explore(weights=weights, code=code, radix=radix).verdict
    assert verdict.kind == expected(weights, code, radix)
    if verdict.switches:
        assert huffman(weights, verdict.switches).tree.codewords == code


@given(st.lists(st.text("01", min_size=1, max_size=4), min_size=1, max_size=4))
def test_sardinas_patterson_against_brute_force(words):
    code = dict(zip("abcd", words, strict=False))
    if ambiguity := find_ambiguity(code):
        first, second = ambiguity.readings
        assert first != second
        assert {"".join(map(code.get, each)) for each in (first, second)} == {ambiguity.digits}
    else:
        symbol_bits = ["".join(each) for n in range(1, 6) for each in product(words, repeat=n)]
        assert len(symbol_bits) == len(set(symbol_bits))


@pytest.mark.parametrize("lengths", ["2 2 2 3 3", "1 3 2 4 4"])
def test_two_shapes_of_equal_cost_both_pass(lengths):
    verdict = inputs(weights="4 2 2 1 1").with_lengths(lengths, []).read([]).verdict
    assert (verdict.passed, verdict.total_length, verdict.kraft) == (True, 22, 1)


def test_the_first_wrong_merge():
    verdict = explore(weights="1 2 4 8", code="00 01 10 11").verdict
    assert (verdict.kind, verdict.total_length, verdict.optimal_length) == ("suboptimal", 30, 25)
    merge, taken, lightest = verdict.replay.wrong_merges[0]
    assert (merge, [n.weight for n in taken], [n.weight for n in lightest]) == (2, [4, 8], [3, 4])


@pytest.mark.parametrize("code", ["a=0 b=10", "a=0 b=10 c=11"])
def test_idle_branches_make_a_code_suboptimal(code):
    assert explore(weights="a:2 b:1", code=code).verdict.kind == "suboptimal"


@pytest.mark.parametrize(
    ("weights", "code", "radix", "wasteful"),
    [
        ("a:1 b:1", "a=0 b=1", 2, False),
        ("a:1 b:1", "a=0 b=10", 2, True),
        ("a:1", "a=0", 2, False),
        ("a:1", "a=00", 2, True),
        ("a:1 b:1", "a=0 b=1", 3, False),
        ("a:1 b:1 c:1", "a=0 b=1 c=20", 3, True),
    ],
)
def test_a_code_is_wasteful_if_it_has_more_unused_branches_than_it_must(
    weights, code, radix, wasteful
):
    assert explore(weights=weights, code=code, radix=radix).verdict.wasteful == wasteful


def test_the_replay_lists_the_merges_whose_branches_are_swapped():
    def swapped(code):
        return [n.weight for n in explore(weights="a:1 b:2 c:4", code=code).verdict.replay.swaps]

    assert swapped("a=00 b=01 c=1") == []
    assert swapped("a=01 b=00 c=1") == [3]
