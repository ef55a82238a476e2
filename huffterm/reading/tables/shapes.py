"""Tell what a column or a list holds by its values alone, so that headings need not be English."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate

from huffterm.coding.checking.decodability import is_prefix_free
from huffterm.coding.errors import HufftermError
from huffterm.coding.lengths import kraft_sum
from huffterm.coding.numbers import Weight
from huffterm.reading.tables.kinds import CODE, LENGTHS, TableKind
from huffterm.reading.tables.numbers import read_column

Column = Sequence[str]


def likely_columns(columns: Sequence[Column], symbols: Column, kind: TableKind) -> list[int]:
    """Return the places of the `columns` that could hold the values. With no hint, that is all."""
    every = list(range(len(columns)))
    if len(columns) < 2:
        return every
    codes = [at for at in every if is_prefix_code(columns[at])]
    their_lengths = [[str(len(word)) for word in columns[at]] for at in codes]
    lengths = [at for at in every if list(columns[at]) in their_lengths]
    if kind is CODE:
        return codes or every
    if kind is LENGTHS:
        return lengths[:1] or [at for at in every if _fill_a_tree(columns[at])] or every
    likely: list[int] = []
    for at, column in enumerate(columns):
        derived = (_follows_from(column, columns[first], their_lengths) for first in likely)
        if not (at in codes + lengths[-1:] or _are_numbers_of(symbols, column) or any(derived)):
            likely.append(at)
    return likely or every


def is_prefix_code(words: Column) -> bool:
    """Say whether these are the codewords of a binary prefix code, or of a full ternary one."""
    digits = set("".join(words))
    if len(words) < 2 or not digits <= set("012") or not is_prefix_free(words):
        return False
    return "2" not in digits or (len(words) > 3 and kraft_sum(map(len, words), 3) == 1)


def is_whole(values: Column, kind: TableKind) -> bool:
    """Say whether no value can be missing: they fill a binary tree, or add up to about 1."""
    if kind is CODE:
        return is_prefix_code(values) and kraft_sum(map(len, values), 2) == 1
    return _fill_a_tree(values) if kind is LENGTHS else 98 <= 100 * sum(read_column(values)) <= 102


def _fill_a_tree(column: Column) -> bool:
    if not all(cell.isdecimal() and len(cell) < 3 for cell in column):
        return False
    return kraft_sum([int(cell) for cell in column if int(cell)], 2) == 1


def _are_numbers_of(symbols: Column, column: Column) -> bool:
    """Say whether `column` gives the characters' own numbers, such as 97 for a."""
    pairs = [(s, cell) for s, cell in zip(symbols, column, strict=False) if len(s) == 1]
    return len(pairs) > 1 and all(str(ord(symbol)) == cell for symbol, cell in pairs)


def _follows_from(column: Column, weights: Column, lengths: Sequence[Column]) -> bool:
    """Say whether `column` gives the shares of `weights`, their running total, or their bits."""
    try:
        found, given = read_column(column), read_column(weights)
    except HufftermError:
        return False
    spent = ([w * int(n) for w, n in zip(given, each, strict=True)] for each in lengths)
    return any(_in_proportion(found, each) for each in (given, [*accumulate(given)], *spent))


def _in_proportion(first: Sequence[Weight], second: Sequence[Weight]) -> bool:
    """Say whether they are in proportion but for rounding, as counts and percentages are."""
    one, other = Fraction(sum(first) or 1), Fraction(sum(second) or 1)
    return all(abs(a / one - b / other) < 0.006 for a, b in zip(first, second, strict=True))
