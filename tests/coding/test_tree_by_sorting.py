"""The quick tree of a large given code is the one that `tree_of` makes."""

import random
from fractions import Fraction

import pytest

from huffterm.coding.exploration import Exploration
from huffterm.coding.huffman import huffman
from huffterm.coding.options import Options
from huffterm.coding.sizes import total_length
from huffterm.coding.tree import paths, tree_of
from huffterm.coding.tree_by_sorting import SortedTree, tree_by_sorting


def large_code(rng, radix):
    """Return 700 codewords in no order, with some branches left free."""
    words = [""]
    while len(words) < 800:
        stem = words.pop(rng.randrange(len(words)))
        words += [f"{stem}{digit}" for digit in range(radix)]
    return {chr(0x4E00 + n): word for n, word in enumerate(rng.sample(words, 700))}


def described(tree):
    return [(path, node.weight, node.symbol, node.tally(5)) for path, node in paths(tree.root)]


@pytest.mark.parametrize("radix", [2, 3, 10])
@pytest.mark.parametrize("unit", [1, Fraction(1, 6)])
def test_every_node_is_that_of_tree_of(radix, unit):
    rng = random.Random(radix)
    code = large_code(rng, radix)
    weights = {symbol: unit * rng.randint(1, 4) for symbol in code if rng.random() < 0.9}
    exploration = Exploration(
        pinned_weights=weights, pinned_code=code, options=Options(radix=radix)
    )
    assert isinstance(exploration.tree, SortedTree)
    assert exploration.undecodable is None
    assert described(exploration.tree) == described(tree_of(code, weights, radix))


@pytest.mark.parametrize("ending", ["", "1"])
def test_a_large_code_that_is_not_prefix_free_is_still_found_out(ending):
    code = large_code(random.Random(1), 2)
    code["x"] = code["一"] + ending
    assert tree_by_sorting(code, {}, 2) is None
    assert "not prefix-free" in Exploration(pinned_code=code).undecodable


@pytest.mark.parametrize("radix", [2, 3, 5])
def test_the_best_length_needs_no_tree(radix):
    rng, options = random.Random(radix), Options(radix=radix)
    for size in [*range(1, 14), 200]:
        weights = {f"s{n}": Fraction(rng.randint(1, 9), rng.randint(1, 2)) for n in range(size)}
        expected = total_length(weights, huffman(weights, options).tree.codewords)
        assert Exploration(pinned_weights=weights, options=options).best_length == expected
