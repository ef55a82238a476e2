"""The figures of a worked solution, each written out with its working."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight, brief, plural, rounded
from huffterm.coding.sizes import Cost, Figures
from huffterm.coding.symbols import Symbol
from huffterm.drawing.table import sorted_symbols
from huffterm.export.documents.blocks import Formula

MOST_TERMS = 40  # a worked solution cuts each sum here


def average_sum(exploration: Exploration, figures: Figures, most: int | None = None) -> Formula:
    """Write the average length as a sum of up to `most` terms: (6×2 + ...) / 20 = 2.25."""
    weights, code = exploration.weights, exploration.code
    terms = _terms(exploration, lambda s: f"{brief(weights[s], 20)}×{len(code[s])}", most)
    if figures.total_weight != 1:
        total = _operand(figures.total_weight)
        terms = f"({terms}) / {total} = {brief(figures.total_length, 20)} / {total}"
    sign = "≈" if 10**4 % figures.average.denominator else "="
    expression = f"{terms} {sign} {rounded(figures.average, 4)}"
    return Formula("Average length", expression, _unit(exploration, figures.average_per_symbol))


def average_ratio(figures: Figures) -> Formula:
    """Write an adaptive code's average as all the bits over the count, since lengths change."""
    ratio = f"{figures.total_length} / {figures.total_weight} {_result(float(figures.average), 4)}"
    return Formula("Average length", ratio, f"{'bit' if figures.average == 1 else 'bits'} a symbol")


def entropy_sum(exploration: Exploration, figures: Figures, most: int) -> Formula:
    total = figures.total_weight

    def term(symbol: Symbol) -> str:
        weight = exploration.weights[symbol]
        if weight.denominator == total.denominator == 1 and 1 < total < 10**9:
            share = f"{weight}/{total}"  # not reduced, so that the count can be recognised
        else:
            share = brief(Fraction(weight, total))
        return f"{share}×log2({share})"

    expression = f"−({_terms(exploration, term, most)})"
    if (radix := exploration.options.radix) > 2:
        expression += f" / log2({radix})"
    unit = _unit(exploration, figures.entropy_per_symbol)
    return Formula("Entropy", f"{expression} {_result(figures.entropy, 4)}", unit)


def efficiency_ratio(figures: Figures) -> Formula:
    ratio = f"{rounded(figures.entropy, 4)} / {rounded(figures.average, 4)}"
    return Formula("Efficiency", f"{ratio} {_result(100 * figures.efficiency, 2)}%")


def variance_sum(exploration: Exploration, figures: Figures, most: int) -> Formula:
    """Write the variance as the mean of the squared lengths, less the square of their mean."""
    weights, code = exploration.weights, exploration.code
    squares = _terms(exploration, lambda s: f"{brief(weights[s], 20)}×{len(code[s])}^2", most)
    if figures.total_weight != 1:
        squares = f"({squares}) / {_operand(figures.total_weight)}"
    difference = f"{squares} − ({brief(figures.average, 20)})^2"
    return Formula("Variance of the lengths", f"{difference} {_result(float(figures.variance), 4)}")


def size_sums(exploration: Exploration, cost: Cost) -> list[str]:
    """Return what the message takes: plain, at a fixed length, coded, and with a table."""
    options, kinds = exploration.options, cost.letters or len(cost.code)
    noun = "symbol" if options.block == 1 else "block"
    count = sum(cost.counts.values()) * cost.scale
    sent, width = _operand(count), cost.fixed_width
    coded = f"{plural(count, noun)} × {brief(Fraction(cost.coded_digits) / count, 20)} a {noun} = "
    coded += plural(cost.coded_digits, options.digit)
    if options.radix > 2:
        coded += f"; at log2({options.radix}) bits each, {plural(cost.coded, 'bit')}"
    if cost.escapes is not None:
        words = plural(cost.coded - cost.escapes, "bit")
        coded = f"{words} of codewords + {cost.escapes} of escapes = "
        coded += f"{plural(cost.coded, 'bit')} (no table is sent)"
    first = f"Take a message of {plural(exploration.message_length, 'symbol')}"
    if not cost.assumed:
        first = (
            f"Plain: {plural(Fraction(cost.plain, 8), 'byte')} × 8 = {plural(cost.plain, 'bit')}"
        )
    saving = _result(float(100 * (1 - Fraction(cost.coded) / cost.baseline)), 2)
    lines = [
        first,
        f"Fixed-length: {plural(width, 'bit')} can tell {plural(kinds, noun)} apart, so "
        f"{sent} × {width} = {plural(cost.fixed_in_full, 'bit')}",
        f"Coded: {coded}",
        f"Saving against {'fixed-length' if cost.assumed else 'plain'}: "
        f"1 − {_operand(cost.coded)} / {_operand(cost.baseline)} {saving}%",
    ]
    return lines if cost.assumed or not cost.coded_table else lines + _table_sums(cost)


def _table_sums(cost: Cost) -> list[str]:
    kinds, spelling = len(cost.code), cost.symbol_bits
    symbols = f"{plural(spelling // 8, 'byte')} × 8 for the symbols"
    words = f"{cost.coded_table - spelling} for their codewords (the sum of the lengths)"
    if cost.lengths_only:
        words = f"{kinds} × {(cost.coded_table - spelling) // kinds} for their lengths"
    elif cost.radix > 2:
        words = f"{sum(map(len, cost.code.values()))} × log2({cost.radix}) for their codewords"
    sign = "≈" if cost.radix > 2 and not cost.lengths_only else "="
    return [
        f"The code's table, if it is sent too: {symbols} + {words} {sign} {cost.coded_table} bits",
        f"The fixed-length code's table: {symbols} + {kinds} × {cost.fixed_width} for their "
        f"codewords = {cost.fixed_table} bits",
    ]


def _operand(value: Weight) -> str:
    """Write a number, in brackets if it is a fraction, so that it can be multiplied or divided."""
    text = brief(value, 20)
    return f"({text})" if "/" in text else text


def _terms(exploration: Exploration, term: Callable[[Symbol], str], most: int | None) -> str:
    symbols = [symbol for symbol in sorted_symbols(exploration) if symbol in exploration.weights]
    shown = " + ".join(map(term, symbols[:most]))
    return shown if most is None or len(symbols) <= most else f"{shown} + ..."


def _result(value: float, places: int) -> str:
    sign = "=" if abs(value - round(value, places)) < 1e-12 else "≈"
    return f"{sign} {rounded(value, places)}"


def _unit(exploration: Exploration, per_symbol: Weight | float) -> str:
    """Return the unit of a figure for one codeword, which is `per_symbol` times the block."""
    block = exploration.options.block
    digits = exploration.options.digit + ("" if rounded(per_symbol * block, 4) == "1" else "s")
    if block == 1:
        return f"{digits} a symbol"
    return f"{digits} a block, which is {rounded(per_symbol, 4)} a symbol"
