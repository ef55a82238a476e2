"""Shannon's code (1948), which takes each codeword from a cumulative probability.

Some courses call it Shannon-Fano, a name that we keep for Fano's code in `shannon_fano.py`.
"""

import math
from fractions import Fraction
from typing import NamedTuple

from huffterm.coding.methods.method import NO_MERGES, Refusals, Source, StaticMethod
from huffterm.coding.methods.working import Assignments
from huffterm.coding.numbers import Weight, brief, exact, log2, plural, rounded
from huffterm.coding.symbols import Order, Symbol, Weights, in_order
from huffterm.coding.tree import DIGITS


class Interval(NamedTuple):
    """An interval is a symbol's part of the range from 0 to 1."""

    start: Fraction  # the cumulative probability: that of all the symbols before it
    probability: Fraction
    codeword: str


def shannon_code(weights: Weights, radix: int, order: Order) -> dict[Symbol, Interval]:
    """List the symbols heaviest first. Each takes the first ceil(-log p) digits of its start.

    Every later start is at least p further on, so it differs within those digits: the code is
    prefix-free. No logarithm is taken, since rounding one could make a length wrong.
    """
    total = sum(weights.values())
    intervals = {}
    start, length = Fraction(0), 1  # so a lone symbol gets "0", as in the other methods
    for symbol in sorted(in_order(weights, order), key=weights.__getitem__, reverse=True):
        probability = Fraction(weights[symbol], total)
        while probability.numerator * radix**length < probability.denominator:
            length += 1
        intervals[symbol] = Interval(start, probability, first_digits(start, length, radix))
        start += probability
    return intervals


def first_digits(fraction: Fraction, count: int, radix: int) -> str:
    """Return the first digits after the point of a fraction below 1, by long division."""
    digits, remainder = [], fraction.numerator
    for _ in range(count):
        digit, remainder = divmod(remainder * radix, fraction.denominator)
        digits.append(DIGITS[digit])
    return "".join(digits)


def make(source: Source) -> Assignments:
    radix, digit = source.conventions.radix, source.conventions.digit
    base, log = "binary" if radix == 2 else f"base {radix}", f"-log{radix} p"
    total = sum(source.weights.values())
    intervals = shannon_code(source.weights, radix, source.conventions.order)

    def cells(symbol: Symbol) -> list[str]:
        start, probability, codeword = intervals[symbol]
        return [
            _written(probability, total),
            _information(probability, len(codeword), radix),
            str(len(codeword)),
            _written(start, total),
            _expansion(start, len(codeword) + 2, radix),
        ]

    def reason(symbol: Symbol, label: str) -> str:
        probability, information, length, start, expansion = cells(symbol)
        return (
            f"{label} has probability {probability}; {log} is {information}, so it takes "
            f"{plural(int(length), digit)}. Those before it add up to {start}, which is "
            f"{expansion} in {base}, so it gets {intervals[symbol].codeword}"
        )

    return Assignments(
        code={symbol: interval.codeword for symbol, interval in intervals.items()},
        rule=f"List the symbols heaviest first (Shannon). A symbol of probability p takes {log} "
        f"{digit}s, rounded up, and at least 1. They are the first {digit}s after the point of its "
        f"cumulative probability in {base}: the sum for the symbols before it.",
        pseudocode=(
            "list symbols, heaviest first",
            "for each, of probability p:",
            f"  length: {log}, rounded up",
            "  digits: from the sum so far",
            "each symbol has a codeword",
        ),
        aside="Some courses call this Shannon-Fano. For Fano's splits, use --method shannon-fano.",
        reason=reason,
        headings=("p", log, "Length", "Cumulative", f"In {base}"),
        cells=cells,
    )


def _written(value: Fraction, total: Weight) -> str:
    """Write a share. One of a whole total is not reduced, so that the count can be recognised."""
    if value and 1 < total < 10**9 and total.denominator == (value * total).denominator == 1:
        return f"{value * total}/{total}"
    return exact(value) if value.denominator < 10**9 else f"about {brief(value)}"


def _information(probability: Fraction, length: int, radix: int) -> str:
    """Return -log p, written so that it is seen to round up to `length`."""
    if probability == 1:
        return "0"
    if probability * radix**length == 1:
        return str(length)
    text = rounded(-log2(probability) / math.log2(radix))
    near = {str(length - 1): "just over ", str(length): "just under "}
    return near.get(text, "") + text


def _expansion(fraction: Fraction, count: int, radix: int) -> str:
    ends = (fraction * radix**count).denominator == 1
    return f"0.{first_digits(fraction, count, radix)}{'' if ends else '...'}"


SHANNON = StaticMethod(
    name="shannon",
    title="Shannon",
    size_label="Shannon",
    summary="reads cumulative probabilities, and is some courses' Shannon-Fano",
    refusals=Refusals(ties=NO_MERGES, zero=NO_MERGES, max_length=NO_MERGES, radix=None),
    make=make,
)
