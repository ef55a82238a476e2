import doctest
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import huffterm
from huffterm import Code, HufftermError, StreamError, build_code, check, decode, encode


def test_the_docstring_is_true():
    assert doctest.testmod(huffterm) == (0, 5)


def test_the_public_names():
    assert set(huffterm.__all__) == {
        *("Check", "Code", "HufftermError", "StreamError"),
        *("build_code", "check", "decode", "encode"),
    }


@given(
    st.text(max_size=80),
    st.sampled_from(["char", "grapheme", "word"]),
    st.integers(2, 10),
    st.integers(1, 4),
)
def test_text_round_trip(text, unit, radix, block):
    code = build_code(text, unit=unit, radix=radix, block=block)
    assert decode(encode(text, code), code) == text


@given(st.binary(max_size=80), st.integers(1, 3))
def test_bytes_round_trip(data, block):
    code = build_code(data, block=block)
    assert decode(encode(data, code), code) == data


@pytest.mark.parametrize("kind", [float, Decimal, Fraction, str])
def test_weights_are_exact_whatever_their_type(kind):
    weights = dict(zip("abcd", map(kind, (".03", ".31", ".32", ".34")), strict=True))
    assert {len(word) for word in build_code(weights, ties="leaf").codewords.values()} == {2}


def test_a_plain_mapping_serves_as_a_code():
    code = {"A": "0", "B": "10", "C": "110", "D": "111"}
    assert encode("ABCCAABA", code) == "01011011000100"
    assert decode("0 10 111", code) == "ABD"
    assert check(code).verdict == "prefix-free"
    found = check(dict(zip("abcd", ["00", "01", "10", "11"], strict=True)), "abbccccdddddddd")
    assert (found.verdict, found.total_length, found.optimal_length) == ("suboptimal", 30, 25)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: decode("01", {"a": "0", "b": "10"}), StreamError, "ends at bit 2"),
        (lambda: decode("0", {"a": "0", "b": "01"}), HufftermError, "not prefix-free"),
        (lambda: encode("ax", {"a": "0"}), HufftermError, '"x"'),
        (lambda: encode("a", Code({})), HufftermError, "no codewords"),
        (lambda: build_code({"a": -1}), HufftermError, "negative"),
        (lambda: build_code({"a": float("nan")}), HufftermError, "not a number"),
        (lambda: build_code({"a": 10**5000}), HufftermError, "1,000 digits"),
        (lambda: build_code({1: 1}), HufftermError, "must be a str"),
        (lambda: build_code("ab", radix=11), HufftermError, "2 to 10"),
        (lambda: build_code(b"ab", unit="word"), HufftermError, "byte"),
    ],
)
def test_errors(call, error, words):
    with pytest.raises(error, match=words):
        call()
