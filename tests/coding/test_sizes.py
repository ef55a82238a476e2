"""The sizes of small messages, each worked out by hand."""

import math

import pytest

from tests.support import explore


def test_blocks_are_measured_for_each_single_symbol():
    # The blocks aa, ab, ba and bb are equally likely: two bits for a block, one for a symbol.
    figures = explore(weights="a:1 b:1", block=2).figures
    assert (figures.average_per_symbol, figures.entropy_per_symbol) == (1, pytest.approx(1))
    # The last block is short, so three blocks hold five symbols.
    assert explore("aaaab", block=2).figures.average_per_symbol * 5 == 3


def test_trits_are_counted_at_what_they_are_worth_in_bits():
    cost = explore("abc" * 10, radix=3).cost
    assert (cost.coded_digits, cost.coded) == (30, math.ceil(30 * math.log2(3)))


def test_an_end_marker_takes_a_byte_in_the_table_and_nothing_in_the_plain_text():
    cost = explore("aaé", eof=True).cost
    assert (cost.symbol_bits, cost.plain, cost.utf16) == (8 + 16 + 8, 32, 48)


def test_ascii_has_a_size_only_if_it_can_spell_every_symbol():
    assert explore("aab").cost.ascii == 21
    assert explore("aaé").cost.ascii is None


def test_a_canonical_table_has_a_field_for_each_length():
    # The lengths are 1, 2, 3, 4 and 4, and two bits tell four lengths apart.
    cost = explore("a" * 8 + "bbbbccde", canonical=True).cost
    assert (cost.coded_table, cost.codeword_table) == (5 * (8 + 2), 5 * 8 + 14)


@pytest.mark.parametrize(
    ("given", "length"),
    [
        ({"weights": "a:3 b:4"}, 7),
        ({"weights": "a:3 b:0.5"}, 100),
        ({"weights": "a:3 b:4", "text": "abb"}, 3),
        ({"weights": "a:3 b:4", "text": "abc"}, 7),
    ],
)
def test_weights_are_scaled_to_the_text_or_else_to_a_length_of_their_own(given, length):
    assert explore(**given).message_length == length


@pytest.mark.parametrize(
    ("weights", "named"), [("a:3 b:4", False), ("a:3 s2:4", True), ("a:3 b:4 EOF:1", False)]
)
def test_symbols_with_names_have_no_size_of_their_own(weights, named):
    assert explore(weights=weights, eof="EOF" in weights).cost.named == named
