"""The readings of a code that is not prefix-free, against trying every way to cut the digits."""

import random

import pytest

from huffterm.coding.bitstream import ambiguous
from huffterm.coding.bitstream.ambiguous import AmbiguousStream
from huffterm.coding.end_marker import end_marker, is_marker
from huffterm.coding.tree import tree_of
from tests.support import MORSE_LETTERS, inputs


def stream_of(code, digits, radix=2):
    return AmbiguousStream(tree_of(code, {}, radix), digits)


def brute_force(code, digits, final):
    """Every reading, as its symbols and its unfinished tail."""
    found = []
    if final:
        if not digits and not any(map(is_marker, code)):
            found.append(((), ""))
    elif any(word.startswith(digits) and word != digits for word in code.values()):
        found.append(((), digits))
    for symbol, word in code.items():
        if digits.startswith(word):
            rests = (
                [((), "")] if is_marker(symbol) else brute_force(code, digits[len(word) :], final)
            )
            found += [((symbol, *symbols), tail) for symbols, tail in rests]
    return found


def random_case(seed):
    chance = random.Random(seed)
    radix = chance.choice([2, 2, 3])
    symbols = [*"abcde"[: chance.randint(2, 5)], *[end_marker("char")] * (seed % 4 == 0)]
    code = {s: "".join(chance.choices("012"[:radix], k=chance.randint(1, 3))) for s in symbols}
    digits = "".join(chance.choices([*code.values(), "0", "1"], k=5))[:9]
    return code, digits, radix


@pytest.mark.parametrize("moments_kept", [400, 2])
def test_every_position_agrees_with_brute_force(monkeypatch, moments_kept):
    monkeypatch.setattr(ambiguous, "MOMENTS_KEPT", moments_kept)
    for seed in range(300):
        code, digits, radix = random_case(seed)
        stream = stream_of(code, digits, radix)
        assert stream.total == len(brute_force(code, digits, final=True))
        for at in range(1, stream.clamp(len(digits)) + 1):
            expected = brute_force(code, digits[:at], at == len(digits))
            assert stream.count(stream.moment(at)) == len(expected)
            assert sorted(each[1:] for each in stream.parses(at)) == sorted(expected)
            assert expected or at == stream.clamp(len(digits))  # it stops where the last one dies


def test_readings_spelt_from_the_middle_are_the_ends_of_whole_ones():
    for seed in (seed for seed in range(200) if seed % 4):
        code, digits, radix = random_case(seed)
        stream, since, expected = stream_of(code, digits, radix), 3, set()
        for symbols, _ in brute_force(code, digits, final=True):
            start = 0
            while start + len(code[symbols[0]]) <= since:
                start, symbols = start + len(code[symbols[0]]), symbols[1:]
            expected.add((start, symbols, ""))
        if expected:
            assert sorted(stream.parses(len(digits), since)) == sorted(expected)


def test_the_wait_ends_when_all_living_readings_begin_alike():
    waits = 0
    for seed in range(600):
        code, digits, radix = random_case(seed)
        if len(readings := brute_force(code, digits, final=True)) != 1:
            continue
        first = readings[0][0][0]
        known = next(
            at
            for at in range(1, len(digits) + 1)
            if {s[:1] for s, _ in brute_force(code, digits[:at], at == len(digits))} == {(first,)}
        )
        expected = (first, known) if known > len(code[first]) else None
        assert stream_of(code, digits, radix).long_wait == expected
        waits += bool(expected)
    assert waits > 10


@pytest.mark.parametrize(
    ("code", "digits", "total"),
    [
        ({"a": "00", "b": "01", "c": "0", "d": "1"}, "0001", 5),
        ({"a": "0", "b": "00"}, "0" * 100, 573_147_844_013_817_084_101),
        ({"a": "0", "b": "0"}, "0" * 70, 2**70),
        (MORSE_LETTERS, "000111000", 192),
    ],
)
def test_known_counts(code, digits, total):
    assert stream_of(code, digits).total == total


def test_a_long_stream_is_counted_exactly_once_it_is_followed():
    before, fibonacci = 1, 1
    for _ in range(100_000 - 1):
        before, fibonacci = fibonacci, before + fibonacci
    stream = stream_of({"a": "0", "b": "00"}, "0" * 100_000)
    assert stream.has_more and stream.total is None
    stream = stream.followed()
    assert stream.total == fibonacci and stream.moment(99_999).whole == before


def test_a_deep_code_is_followed_less_far():
    stream = stream_of({"a": "0", "b": "0" + "1" * 9_999}, "0" * 3_000).followed()
    assert (stream.clamp(3_000), stream.total, stream.has_more) == (2_000, None, False)


def test_the_meant_reading_is_among_the_living_until_a_flip():
    stream = inputs("SOSHELP", code=MORSE_LETTERS).read([]).ambiguous
    for at in range(1, 14):
        for since in (0, at // 2):
            assert stream.meant(at, since) in stream.parses(at, since)
    assert stream.meant(len(stream)) == (0, tuple("SOSHELP"), "")
    flipped = AmbiguousStream(stream.tree, stream.digits, frozenset({4}))
    assert flipped.read(0, 9) == "000101000"
    assert (flipped.meant(4), flipped.meant(5)) == ((0, ("S",), "1"), None)
