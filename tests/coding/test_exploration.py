"""Stages and options that do not fit each other are refused with the reason."""

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.message import Message
from huffterm.coding.options import Options
from tests.support import explore


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"ties": "coin"}, "--ties cannot be .coin.; choose "),
        ({"radix": 1}, "--radix must be a whole number from 2 to"),
        ({"radix": 2.0}, "--radix must be a whole number"),
        ({"radix": None}, "--radix must be a whole number"),
        ({"max_length": 0}, "--max-length must be a whole number"),
        ({"char_codes": True, "block": 2}, "cannot go with --block"),
        ({"char_codes": True, "unit": "word"}, "cannot go with --unit word"),
        ({"method": "fgk", "escape": 8}, "--escape must be a string"),
    ],
)
def test_an_impossible_option_is_refused(options, reason):
    with pytest.raises(HufftermError, match=reason):
        Options(**options)


def test_the_word_eof_cannot_be_told_from_the_end_marker():
    with pytest.raises(HufftermError, match="would be taken for the end marker"):
        explore("up to EOF", unit="word", eof=True)


def test_a_misfit_says_which_stage_has_the_symbol():
    assert explore("abc", code="a=0 b=1").weights_misfit.startswith("the text has")
    assert explore(weights="a:1 c:1", code="a=0 b=1").weights_misfit.startswith("the weights have")


@pytest.mark.parametrize(
    ("text", "block", "reason"),
    [("abc", 1, "but it has no weight"), ("aba", 2, "ends in the short block")],
)
def test_a_text_that_the_weights_cannot_encode_has_no_bits(text, block, reason):
    exploration = explore(text, "a:1 b:2", block=block)
    assert reason in exploration.text_misfit and exploration.encoding is None


def test_the_names_in_a_given_code_are_single_symbols_of_the_text():
    assert explore("a1a2a1", code="a1=0 a2=1").encoding[:] == "010"


def test_a_carriage_return_and_its_line_feed_are_one_grapheme():
    assert explore("a\r\na", unit="grapheme").counts == {"a": 2, "\r\n": 1}


def test_a_text_that_the_weights_lack_is_set_aside_after_a_wrong_merge_too():
    wrongly = Exploration(Message.of("xyz"), {"a": 1, "b": 2, "c": 5}, script=((1, 2),))
    assert wrongly.wrong_merges and wrongly.encoding is None
    assert wrongly.without_misfit().set_aside == '"x" has no weight'
