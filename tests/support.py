"""Shorthands that many tests share."""

import subprocess
from functools import cache
from itertools import combinations_with_replacement
from pathlib import Path

from hypothesis import strategies as st

from huffterm.coding.message import Message
from huffterm.coding.options import CHOICES, Options
from huffterm.reading.inputs import Inputs
from tests.terminal import HUFFTERM

PANGRAM = "the quick brown fox jumps over the lazy dog"
FAMILY = "👨\u200d👩\u200d👧"
AWKWARD = '"\\<&|%$_{=+ \n😀'
DEEP = " ".join(str(2**power) for power in range(1200))
MORSE_LETTERS = {
    "A": "01", "B": "1000", "C": "1010", "D": "100", "E": "0", "F": "0010", "G": "110",
    "H": "0000", "I": "00", "J": "0111", "K": "101", "L": "0100", "M": "11", "N": "10",
    "O": "111", "P": "0110", "Q": "1101", "R": "010", "S": "000", "T": "1", "U": "001",
    "V": "0001", "W": "011", "X": "1001", "Y": "1011", "Z": "1100",
}  # fmt: skip

conventions = st.fixed_dictionaries(
    {name: st.sampled_from(CHOICES[name]) for name in ("ties", "order", "zero")}
)
texts = st.text(min_size=1, max_size=60) | st.text("abcde \n", min_size=1, max_size=60)
static_options = conventions | st.sampled_from(
    [
        *({"method": name} for name in ("shannon", "shannon-fano", "fixed")),
        *({"radix": 3}, {"max_length": 4}, {"canonical": True}),
    ]
)


@st.composite
def edits(draw):
    """A text before and after an edit, which most often puts in or takes out one character."""
    letters = "aaaabbbccddefghij "
    text = draw(st.text(st.sampled_from(letters), max_size=40))
    start = draw(st.integers(0, len(text)))
    taken, put = draw(
        st.sampled_from([(0, 1), (0, 1), (0, 1), (1, 0), (1, 0), (0, 6), (5, 0), (2, 2)])
    )
    typed = draw(st.text(st.sampled_from(letters), min_size=put, max_size=put))
    return text, text[:start] + typed + text[start + taken :]


def prose():
    """Two paragraphs of ordinary English, with capitals, digits and punctuation."""
    return Path(__file__).with_name("prose.txt").read_text(encoding="utf-8")


def small_weights(most=7):
    values = st.lists(st.integers(1, 6) | st.integers(1, 60), min_size=2, max_size=most)
    return values.map(lambda numbers: dict(zip("abcdefghijklmnop", numbers, strict=False)))


def inputs(text="", weights=None, code=None, bits=None, **options):
    if isinstance(weights, dict):
        weights = " ".join(f"{symbol}:{weight}" for symbol, weight in weights.items())
    if isinstance(code, dict):
        code = " ".join(f"{symbol}={word}" for symbol, word in code.items())
    return Inputs(Message.of(text), weights, code, bits, Options(**options))


def explore(*stages, **keywords):
    return inputs(*stages, **keywords).read([]).prepare()


@cache
def _feasible_lengths(count, radix, limit):
    every = combinations_with_replacement(range(1, limit + 1), count)
    return [each for each in every if sum(radix ** (limit - n) for n in each) <= radix**limit]


def cheapest(weights, radix=2, limit=None):
    """The least cost of any prefix-free code, by trying all lengths that Kraft allows."""
    heaviest_first = sorted(weights.values(), reverse=True)
    options = _feasible_lengths(len(weights), radix, limit or len(weights))
    return min(sum(w * n for w, n in zip(heaviest_first, each, strict=True)) for each in options)


def run(*arguments, stdin=b"", **keywords):
    """The real command, in a process of its own."""
    command = [*HUFFTERM, *map(str, arguments)]
    return subprocess.run(command, input=stdin, capture_output=True, timeout=120, **keywords)
