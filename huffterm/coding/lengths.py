"""Codes that start from their codeword lengths: canonical, length-limited and fixed."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction

from huffterm.coding.errors import HufftermError
from huffterm.coding.huffman import dummies
from huffterm.coding.numbers import Weight, brief
from huffterm.coding.symbols import Codewords, Order, Symbol, Weights, ascending, in_order
from huffterm.coding.tree import DIGITS


def lengths_of(codewords: Codewords) -> dict[Symbol, int]:
    return {symbol: len(codeword) for symbol, codeword in codewords.items()}


def fixed_length(symbols: int, radix: int = 2) -> int:
    """Return the fewest digits that tell this many symbols apart; at least 1."""
    length = 1
    while radix**length < symbols:
        length += 1
    return length


def kraft_sum(lengths: Iterable[int], radix: int) -> Fraction:
    """Return the share of the tree that the codewords fill. No decodable code passes 1."""
    counts = Counter(lengths)
    return sum((Fraction(n, radix**length) for length, n in counts.items()), Fraction(0))


def canonical_code(lengths: Mapping[Symbol, int], radix: int = 2) -> dict[Symbol, str]:
    """Number the codewords upwards, shortest first and then by symbol (RFC 1951, 3.2.2)."""
    return code_in_order({symbol: lengths[symbol] for symbol in ascending(lengths)}, radix)


def code_in_order(lengths: Mapping[Symbol, int], radix: int = 2) -> dict[Symbol, str]:
    """Number the codewords upwards, taking the symbols of one length in the order given (JPEG)."""
    codewords = {}
    previous = None
    for symbol in sorted(lengths, key=lengths.__getitem__):
        stem = ""
        if previous is not None:
            carried = previous.rstrip(DIGITS[radix - 1])
            if not carried:
                kraft = kraft_sum(lengths.values(), radix)
                raise HufftermError(
                    f"code lengths: over-subscribed, the Kraft sum is {brief(kraft, 20)} (the "
                    "share of a tree that they need) and may be at most 1; lengthen some codewords"
                )
            stem = carried[:-1] + DIGITS[int(carried[-1]) + 1]
        previous = codewords[symbol] = stem.ljust(lengths[symbol], "0")
    return codewords


def overlapping_code(lengths: Mapping[Symbol, int], radix: int = 2) -> dict[Symbol, str]:
    """Return codewords for lengths that need more than a whole tree.

    They are numbered as usual, and begin again from 0 each time that the tree is full.
    """
    code: dict[Symbol, str] = {}
    one_tree: dict[Symbol, int] = {}
    used = Fraction(0)
    for symbol in sorted(lengths, key=lengths.__getitem__):
        one_tree[symbol] = lengths[symbol]
        if (used := used + Fraction(1, radix ** lengths[symbol])) == 1:
            code, one_tree, used = code | code_in_order(one_tree, radix), {}, Fraction(0)
    return code | code_in_order(one_tree, radix)


def limited_lengths(
    weights: Weights, limit: int, radix: int = 2, order: Order = "alpha"
) -> dict[Symbol, int]:
    """Return the cheapest lengths of at most `limit`, by Larmore and Hirschberg's package-merge.

    Every symbol offers one coin on each level, priced at its weight. Going up from the deepest
    level, the cheapest coins are packaged `radix` at a time and compete with the coins above.
    The cheapest items on the top level fill the tree; a symbol's length is its coins among them.
    """
    if limit < (least := fixed_length(len(weights), radix)):
        raise HufftermError(
            f"--max-length {limit} leaves room for {radix**limit:,} codewords, not "
            f"{len(weights):,}; the least that works is {least}"
        )
    symbols = sorted(in_order(weights, order), key=weights.__getitem__)
    padding = dummies(len(symbols), radix)
    coins = [0] * padding + [weights[symbol] for symbol in symbols]

    levels: list[list[Weight]] = [[]]
    for _ in range(limit - 1):
        items = sorted(coins + levels[-1])
        levels.append(list(map(sum, zip(*[iter(items)] * radix, strict=False))))

    lengths = [0] * len(coins)
    wanted = (len(coins) - 1) // (radix - 1) * radix
    while wanted:
        packages = levels.pop()
        dearest = sorted(coins + packages)[wanted - 1]
        spent = min(bisect_right(coins, dearest), wanted - bisect_left(packages, dearest))
        lengths[:spent] = [length + 1 for length in lengths[:spent]]
        wanted = (wanted - spent) * radix
    return {s: max(length, 1) for s, length in zip(symbols, lengths[padding:], strict=True)}
