"""The exchange argument, and the weights that fit a code, on random trees of any radix."""

import json
import random
from itertools import product

import pytest

from huffterm.coding.checking.exchange import exchanges_of
from huffterm.coding.checking.fitting import fitting_weights
from huffterm.coding.moves import Swap, cost_of_merging
from huffterm.coding.tree import paths
from tests.support import cheapest, explore, run


def random_code(chance, count, radix):
    """Split leaves at random, and then leave some of them unused."""
    words = list("0123456789"[:radix])
    while len(words) < count or chance.random() < 0.4:
        stem = words.pop(chance.randrange(len(words)))
        words += [stem + digit for digit in "0123456789"[:radix]]
    return dict(zip("abcdefghij", chance.sample(words, count), strict=False))


def total(weights, code):
    return sum(weight * len(code[symbol]) for symbol, weight in weights.items())


def is_one_lift_or_swap(before, after, radix):
    stems = {word[:n] for word in before.values() for n in range(len(word))}
    nodes = [stem + digit for stem in stems for digit in "0123456789"[:radix]]

    def moved(ways):
        def new(word):
            return next((to + word[len(at) :] for at, to in ways if word.startswith(at)), word)

        return {symbol: new(word) for symbol, word in before.items()}

    lifts = ([(path, path[:-1])] for path in nodes)
    swaps = ([(p, q), (q, p)] for p, q in product(nodes, nodes) if p < q and not q.startswith(p))
    return before != after and any(moved(ways) == after for ways in (*lifts, *swaps))


@pytest.mark.parametrize("radix", [2, 3, 4])
def test_each_step_is_one_move_no_total_rises_and_the_end_is_optimal(radix):
    chance = random.Random(radix)
    for _ in range(120):
        code = random_code(chance, chance.randint(1, 7), radix)
        weights = {symbol: chance.randint(1, chance.choice([3, 40])) for symbol in code}
        for step, length in exchanges_of(explore(weights=weights, code=code, radix=radix)):
            assert is_one_lift_or_swap(code, step.move.code, radix)
            assert length == total(weights, step.move.code) <= total(weights, code)
            code = step.move.code
        assert total(weights, code) == cheapest(weights, radix)
        assert explore(weights=weights, code=code, radix=radix).verdict.kind == "huffman"


def test_a_tree_that_no_one_swap_improves_takes_a_free_swap_first():
    exploration = explore(weights="a:1 b:3 c:1 d:3", code="a=00 b=01 c=10 d=11")
    assert [length for _, length in exchanges_of(exploration)] == [16, 15]


def test_codewords_that_are_never_sent_are_dropped_first():
    exploration = explore("aab", code="a=00 b=01 c=1")
    assert [dict(step.move.code) for step, _ in exchanges_of(exploration)] == [
        {"a": "00", "b": "01"},
        {"a": "0", "b": "1"},
    ]


@pytest.mark.parametrize("radix", [2, 3, 5])
def test_prices_are_what_the_moves_then_cost(radix):
    chance = random.Random(radix)
    for _ in range(60):
        code = random_code(chance, chance.randint(2, 7), radix)
        weights = {symbol: chance.randint(1, 4) for symbol in code}
        tree = explore(weights=weights, code=code, radix=radix).tree
        leaf = chance.choice(list(code.values()))
        for path in (path for path, _ in paths(tree.root) if not leaf.startswith(path)):
            swap = Swap.between(tree, leaf, path)
            assert swap.price == total(weights, swap.code) - total(weights, code)
        dummies = [0] * ((1 - len(code)) % (radix - 1))
        assert cost_of_merging([*dummies, *weights.values()], radix) == cheapest(weights, radix)


@pytest.mark.parametrize("radix", [2, 3, 4])
def test_weights_are_found_just_for_the_codes_that_huffman_can_build(radix):
    chance, outcomes = random.Random(radix), set()
    for _ in range(40):
        code = random_code(chance, chance.randint(1, 4), radix)
        found = fitting_weights(explore(code=code, radix=radix).tree)
        tried = [found.values()] if found else product([1, 2, 4], repeat=len(code))
        tables = (dict(zip(code, each, strict=True)) for each in tried)
        kinds = {explore(weights=each, code=code, radix=radix).verdict.kind for each in tables}
        assert ("huffman" in kinds) == bool(found)
        outcomes.add(bool(found))
    assert outcomes == {True, False}


def test_check_prints_the_steps_and_the_weights():
    flags = ["check", "--text", "abracadabra", "--code", "a=1100 b=111 c=0 d=1101 r=10", "--steps"]
    best = {"a": "0", "b": "111", "c": "1100", "d": "1101", "r": "10"}
    result = run(*flags, "--format", "json")
    assert result.returncode == 1
    assert json.loads(result.stdout)["exchanges"] == [{"code": best, "total_length": 23}]
    assert "swap c:1 with a:5" in (text := run(*flags).stdout.decode()) and "35 → 23 bits" in text
    assert "no tree is shorter" in text
    for code, weights in (("{01, 10}", None), ("0 10 11", {"A": 2, "B": 1, "C": 1})):
        verdict = json.loads(run("check", "--code", code, "--format", "json").stdout)
        assert (verdict["verdict"], verdict["fitting_weights"]) == ("prefix-free", weights)
    assert b"Correct" not in run("check", "--code", "{01, 10}").stdout
