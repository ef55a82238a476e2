"""Exact numbers, and how they are written."""

from __future__ import annotations

import math
from fractions import Fraction

Weight = int | Fraction


def simplest(value: Weight) -> Weight:
    """Return a whole number as an `int`, anything else as it is."""
    return value.numerator if value.denominator == 1 else value


def log2(value: Weight) -> float:
    """Return the binary logarithm, even of a weight like 2**1199 that is too large for a float."""
    return math.log2(value.numerator) - math.log2(value.denominator)


def exact(value: Weight) -> str:
    """Write `value` exactly: as a decimal if that ends soon enough, or else as a fraction."""
    if value.denominator == 1:
        return str(value.numerator)
    if 10**30 % value.denominator:
        return str(value)
    whole, part = divmod(value.numerator * 10**30 // value.denominator, 10**30)
    decimal = f"{whole}.{part:030}".rstrip("0")
    return decimal if len(decimal) < 100 else str(value)


def brief(value: Weight, room: int = 9) -> str:
    """Write `value` exactly if that takes at most `room` characters, or else its first figures."""
    if max(value.numerator, value.denominator) < 10**room and len(text := exact(value)) <= room:
        return text
    power = log2(value) / log2(10)
    if -4 < power < 5:
        return f"{float(value):.5g}"
    exponent = math.floor(power + 0.0002)  # so that 9.999 rounds to 1e1, not to 10e0
    return f"{10 ** (power - exponent):.3g}e{exponent}"


def rounded(value: Weight | float, places: int = 3) -> str:
    """Return a measured figure, such as an average, without trailing zeros."""
    return f"{float(value):.{places}f}".rstrip("0").rstrip(".")


def grouped(number: str) -> str:
    """Return a written number with thousands separators in its whole part, unless it is a ratio."""
    whole, point, part = number.partition(".")
    return f"{int(whole):,}{point}{part}" if whole.isdigit() else number


def plural(count: Weight, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{brief(count, 15)} {noun}s"


def as_an_average(length: Weight, total: Weight) -> Weight:
    """Return a length for weights with that `total`, as it should be shown.

    For probabilities, it reads as an average. So if they do not quite add up to 1, it is scaled as
    the average is, and rounded as that is.
    """
    if total == 1 or not Fraction(1, 2) < total < 2:
        return length
    return simplest(round(Fraction(length) / total, 3))
