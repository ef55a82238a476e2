import math
from collections import Counter
from fractions import Fraction
from itertools import permutations

import pytest
from bitarray.util import huffman_code
from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.choices import swap_at, take_another, tied_nodes
from huffterm.coding.compare import compare
from huffterm.coding.errors import HufftermError
from huffterm.coding.huffman import huffman
from huffterm.coding.lengths import lengths_of, limited_lengths
from huffterm.coding.options import Options
from tests.support import DEEP, FAMILY, cheapest, conventions, explore, inputs, small_weights, texts


def prefix_free(code):
    return not any(a.startswith(b) for a, b in permutations(code.values(), 2))


@given(texts, conventions)
def test_cost_equals_bitarrays(text, switches):
    counts, ours = Counter(text), explore(text, **switches)
    theirs = huffman_code(counts)
    assert ours.figures.total_length == sum(n * len(theirs[s]) for s, n in counts.items())
    assert prefix_free(ours.code)


@given(small_weights(), st.integers(2, 5), conventions)
def test_n_ary_codes_are_optimal(weights, radix, switches):
    built = explore(weights=weights, radix=radix, **switches)
    assert built.figures.total_length == cheapest(weights, radix)
    assert prefix_free(built.code)


@given(small_weights(8), st.integers(2, 4), st.integers(0, 3))
def test_limited_codes_are_optimal(weights, radix, slack):
    limit = next(n for n in range(1, 9) if radix**n >= len(weights)) + slack
    built = explore(weights=weights, radix=radix, max_length=limit)
    assert built.tree.depth <= limit
    assert prefix_free(built.code)
    assert built.figures.total_length == cheapest(weights, radix, limit)
    lengths = limited_lengths(weights, limit, radix)  # also where the limit does not bind
    assert sum(weights[s] * n for s, n in lengths.items()) == built.figures.total_length


@given(small_weights(12), conventions)
def test_canonical_codes_keep_the_lengths_and_count_upwards(weights, switches):
    plain, canonical = (explore(weights=weights, canonical=c, **switches) for c in (False, True))
    assert lengths_of(canonical.code) == lengths_of(plain.code)
    by_rule = sorted(canonical.code, key=lambda symbol: (len(canonical.code[symbol]), symbol))
    assert by_rule == sorted(canonical.code, key=canonical.code.get)
    assert canonical.cost.coded_table <= plain.cost.coded_table


@given(small_weights(12))
def test_every_fano_cut_is_the_most_even(weights):
    code = explore(weights=weights, method="shannon-fano").code
    for prefix in {word[:n] for word in code.values() for n in range(len(word))}:
        group = sorted((w for s, w in weights.items() if code[s].startswith(prefix)), reverse=True)
        zeros = sum(w for s, w in weights.items() if code[s].startswith(prefix + "0"))
        best = min(abs(2 * sum(group[:n]) - sum(group)) for n in range(1, len(group)))
        assert abs(2 * zeros - sum(group)) == best


@given(small_weights())
def test_ties_leaf_gives_the_least_variance(weights):
    leaf, merged = (explore(weights=weights, ties=ties).figures for ties in ("leaf", "merged"))
    assert leaf.average == merged.average
    assert leaf.variance <= merged.variance


def test_stated_figures():
    assert explore("abracadabra").cost.coded == 23
    assert set(lengths_of(explore(weights=".03 .31 .32 .34", ties="leaf").code).values()) == {2}
    assert explore(weights="100 10 1 1").figures.total_length == 126
    assert explore(weights="100 10 1 1", max_length=2).figures.total_length == 224
    assert explore(weights=".8 .1 .1").figures.average_per_symbol == Fraction("1.2")
    assert explore(weights=".8 .1 .1", block=2).figures.average_per_symbol == Fraction("0.96")
    lecture = explore("BCCABBDDAECCBBAEDDCC")
    assert (lecture.cost.ascii, lecture.cost.utf16) == (140, 320)
    assert lecture.figures.entropy == pytest.approx(2.2282, abs=1e-4)
    assert lecture.figures.variance == Fraction(3, 16)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"zero": "heavy"},
        {"radix": 3},
        {"method": "shannon-fano"},
        {"method": "fixed"},
        {"canonical": True},
        {"max_length": 1},
    ],
)
def test_a_lone_symbol_gets_0(options):
    lone = explore("xxx", **options)
    assert (lone.code, len(lone.stream), lone.verdict.kind) == ({"x": "0"}, 3, "huffman")


def test_units():
    lengths = [explore(FAMILY, unit=unit).message_length for unit in ("grapheme", "char", "byte")]
    assert lengths == [1, 5, 18]
    assert dict(explore("to be, to", unit="word").counts) == {"to": 2, " ": 2, "be": 1, ",": 1}
    assert dict(explore("ababa", block=2).counts) == {"ab": 2, "a": 1}
    assert dict(explore("a1a10a1", weights="a1:1 a10:1").counts) == {"a1": 2, "a10": 1}


def test_a_radix_is_measured_in_its_own_digits():
    ternary = explore(weights="1 1 1", radix=3)
    assert ternary.figures.entropy == pytest.approx(1)
    assert ternary.cost.coded == math.ceil(3 * math.log2(3))


def test_depth_1199():
    deep = explore(weights=DEEP)
    assert deep.tree.depth == 1199
    assert deep.figures.entropy == pytest.approx(2)
    assert deep.verdict.kind == "huffman"


def test_tie_choices_go_round_every_pair():
    weights, options = dict.fromkeys("abcd", 1), Options()
    build, seen = huffman(weights, options), []
    assert len(tied_nodes(build, 0)) == 4
    for _ in range(6):
        build = huffman(weights, options, take_another(build, 0))
        seen.append("".join(node.symbol for node in build.merges[0].children))
    assert seen == ["ac", "ad", "bc", "bd", "cd", "ab"]


def test_one_swap_gives_the_lectures_printed_code():
    lecture = explore("BCCABBDDAECCBBAEDDCC")
    script = swap_at(lecture.huffman, lecture.tree.trail("0")[-1])
    code = huffman(lecture.weights, lecture.options, script).tree.codewords
    assert code == {"A": "001", "B": "10", "C": "11", "D": "01", "E": "000"}


def test_the_comparison():
    found = compare(explore(weights="15 7 6 6 5"))
    bits = {each.name: each.exploration.cost.coded for each in found.candidates}
    assert (bits["Huffman"], bits["Shannon-Fano"], bits["fixed length"]) == (87, 89, 117)
    assert all(each.bits_per_symbol >= found.entropy for each in found.candidates)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: explore(weights="1 1 1 1 1", max_length=2), "the least that works is 3"),
        (lambda: inputs().with_lengths("A:1 B:1 C:2", []), "Kraft sum is 1.25"),
        (lambda: explore(weights="1 2 3", block=999), "100,000 distinct symbols"),
        (lambda: explore(weights="1e900 1", block=2), "1,000 digits"),
        (lambda: explore(weights="a:1 aa:1", block=2), 'both spell "aaa"'),
        (lambda: Options(method="shannon-fano", radix=3), "splits in two"),
        (lambda: Options(method="fixed", max_length=3), "makes none"),
        (lambda: explore("".join(map(chr, range(0x10000, 0x10000 + 100_001)))), "100,000"),
    ],
)
def test_refusals(attempt, words):
    with pytest.raises(HufftermError, match=words):
        attempt()


def test_of_two_equally_even_fano_cuts_the_earlier_is_taken():
    code = explore(weights="a:1 b:1 c:1", method="shannon-fano").code
    assert code == {"a": "0", "b": "10", "c": "11"}
