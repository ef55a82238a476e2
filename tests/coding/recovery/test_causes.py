"""Each file here ends as one bug would end it. The code is given, so no search is run."""

import pytest

from huffterm.coding.recovery import causes as bugs
from huffterm.coding.recovery.causes import causes_of_excess, causes_of_fault, is_padding
from huffterm.coding.recovery.originals import originals_of
from tests.coding.recovery.known import encoded, found_in, told

CODE = {"a": "0", "b": "10", "c": "11"}
BODY = "bcab" * 8  # 56 bits, with no zero byte
MARKED = {"a": "0", "b": "10", "c": "110", "d": "1110"}  # and 1111 for an end marker


def fault(text, written, code=CODE, **keywords):
    return told(causes_of_fault(found_in(written, text, code, **keywords)))


@pytest.mark.parametrize(
    ("lost", "expected"),
    [
        ("cbc", {bugs.UNFLUSHED.words: True}),
        ("cbca", {bugs.UNFLUSHED.words: True}),
        ("cbcb", {bugs.UNCLOSED.words: False}),
        ("aaaaaaaabc", {bugs.ZERO_BYTE.words: True}),
        ("aaaaaaabc", {bugs.UNCLOSED.words: False}),
        ("c", {bugs.UNFLUSHED.words: True, bugs.LAST_LOST.words: True}),
    ],
)
def test_what_is_missing_tells_why_the_file_is_short(lost, expected):
    assert fault(BODY + lost, encoded(BODY, CODE)) == expected


def test_a_file_that_has_a_zero_byte_did_not_stop_at_one():
    text = "a" * 8 + BODY
    assert fault(text + "aaaaaaaabc", encoded(text, CODE)) == {bugs.UNCLOSED.words: False}


def test_a_file_that_ends_at_a_full_buffer_may_just_be_unclosed():
    text = "bc" * 1024  # 512 bytes
    assert set(fault(text + "aaaaaaaabc", encoded(text, CODE))) == {
        bugs.ZERO_BYTE.words,
        bugs.UNCLOSED.words,
    }


def test_bits_in_text_have_no_last_byte_to_lose():
    assert fault(BODY + "cb", encoded(BODY, CODE), order="text") == {bugs.UNCLOSED.words: False}


def test_a_last_byte_that_is_not_shifted_is_proved_only_if_it_ends_the_file():
    written = encoded(BODY, CODE) + "0000" + "1110"
    assert fault(BODY + "cb", written) == {bugs.UNSHIFTED.words: True}
    assert fault(BODY + "cb", written + "01010101") == {bugs.UNSHIFTED.words: False}


def test_a_lost_last_symbol_leaves_only_padding():
    written = encoded(BODY + "b", CODE)
    assert fault(BODY + "bc", written) == {bugs.LAST_LOST.words: True}
    assert fault(BODY + "bc", written + "01") == {}


@pytest.mark.parametrize(
    ("lost", "expected"),
    [
        ("xy", [bugs.UNFLUSHED]),
        ("xyxy", [bugs.UNCLOSED]),
        ("aaaaaaaaxy", [bugs.UNCLOSED, bugs.ZERO_BYTE]),
    ],
)
def test_nothing_is_proved_while_codewords_are_unknown(lost, expected):
    found = fault(BODY + "c" * 4 + lost, encoded(BODY + "c" * 4, CODE))
    assert found.items() >= {(cause.words, False) for cause in expected}
    assert not any(found.values())


def test_a_file_that_agrees_from_the_second_symbol_may_have_lost_the_first():
    found = found_in(encoded(BODY[1:], CODE), BODY, CODE, matched=0)
    assert causes_of_fault(found._replace(agree_at_end=len(BODY) - 1)) == [bugs.FIRST_LOST]
    assert causes_of_fault(found._replace(agree_at_end=len(BODY) - 2)) == []


@pytest.mark.parametrize(
    ("text", "after", "expected"),
    [
        (BODY + "c", "", {}),
        (BODY + "c", "110", {bugs.TWICE.words: False}),
        (BODY + "c", "110" + "1111", {bugs.TWICE.words: True}),
        (BODY + "c", "1111", {}),
    ],
)
def test_a_repeated_last_symbol_is_proved_by_the_marker_after_it(text, after, expected):
    text = "d" + text
    found = found_in(encoded(text, MARKED) + after, text, MARKED)
    assert told(causes_of_excess(found)) == expected


@pytest.mark.parametrize(
    ("after", "padding"),
    [("", True), ("0" * 8, True), ("1" * 8, True), ("0" * 16, False), ("01" * 4, False)],
)
def test_padding_is_at_most_a_byte_of_equal_bits(after, padding):
    found = found_in(encoded(BODY, CODE) + after, BODY, CODE)
    assert is_padding(found, found.end) == padding


@pytest.mark.parametrize(("word_for_c", "others"), [("11", []), ("110", [bugs.UNFLUSHED])])
def test_a_lost_line_end_has_a_second_cause_if_a_spare_leaf_could_be_its_own(word_for_c, others):
    text, code = "aaabbc" * 8, CODE | {"c": word_for_c}  # whole bytes in either code
    stripped = next(each for each in originals_of(text.encode() + b"\n") if each.text == text)
    found = found_in(encoded(text, code), text + "\n", code, original=stripped, complete=True)
    loss, *rest = causes_of_fault(found)
    assert loss.loss == "without the white space at its end"
    assert rest == others
