"""What it costs to send a text with a code that was made for other weights, and is kept."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from huffterm.coding.exploration import Exploration
from huffterm.coding.huffman import huffman
from huffterm.coding.numbers import log2
from huffterm.coding.options import Options
from huffterm.coding.sizes import Figures, entropy
from huffterm.coding.symbols import Codewords, Symbol, Weights, as_bytes
from huffterm.coding.tree import DIGITS, paths


class Mismatch(NamedTuple):
    """A mismatch measures what is sent against the weights that the code expects.

    Both figures are in bits for each single symbol.
    """

    entropy: float
    cross_entropy: float  # the average that an ideal code for the expected weights would take

    @property
    def divergence(self) -> float:
        """Return the Kullback-Leibler divergence, which is the price of expecting wrongly."""
        return max(self.cross_entropy - self.entropy, 0.0)

    @property
    def named(self) -> list[tuple[str, float]]:
        return [("cross-entropy", self.cross_entropy), ("KL divergence", self.divergence)]


def mismatch(exploration: Exploration) -> Mismatch | None:
    """Return the mismatch, or None if no other weights are in play.

    The cross-entropy is infinite if something is sent that the weights never expected.
    """
    sent = exploration.counts if exploration.encoding else exploration.weights
    expected = exploration.code_weights
    if expected is None and exploration.weights_meet_a_text:
        expected = exploration.weights
    figures = text_figures(exploration) or exploration.figures
    if not (sent and expected and figures):
        return None
    block = float(figures.block)
    return Mismatch(entropy(sent) / block, cross_entropy(sent, expected) / block)


def cross_entropy(sent: Weights, expected: Weights) -> float:
    """Return the sum of −p log₂ q, where p is a symbol's share of `sent` and q of `expected`."""
    alike = Counter(zip(sent.values(), map(expected.get, sent), strict=True))  # few, of thousands
    total, whole = sum(sent.values()), log2(sum(expected.values()))
    return math.fsum(
        float(symbols * p / total) * (whole - log2(q)) if q else math.inf
        for (p, q), symbols in alike.items()
    )


def text_figures(exploration: Exploration) -> Figures | None:
    """Return the text's own figures, where the exploration's describe given weights instead."""
    if not exploration.weights_meet_a_text:
        return None
    options = exploration.options
    return Figures.of(exploration.counts, exploration.code, options.radix, options.block)


@lru_cache(maxsize=1)  # two panes ask on each key
def costliest(exploration: Exploration) -> list[Symbol]:
    """Return the symbols that Huffman's code would give shorter codewords, the dearest first."""
    kept, weights = exploration.code, exploration.weights
    extra = {
        symbol: weights[symbol] * (len(kept[symbol]) - length)
        for length, symbols in exploration.huffman.levels().items()
        for symbol in symbols
        if len(kept[symbol]) > length
    }
    return sorted(sorted(extra), key=extra.__getitem__, reverse=True)


def with_left_out_added(exploration: Exploration) -> tuple[Codewords, Symbol | None]:
    """Return the code with a codeword for each symbol that was left out.

    They share the highest free branch. If there is none, the least used symbol goes down a level
    to make one, and that symbol is returned too.
    """
    code, weights, tree = dict(exploration.code), exploration.weights, exploration.tree
    free = [path for path, node in paths(tree.root) if node.spare] if tree else [""]
    lowered = None
    if free:
        stem = min(free, key=len)
    else:
        lowered = min(code, key=lambda symbol: (weights.get(symbol, 0), -len(code[symbol])))
        stem = code[lowered] + DIGITS[1]
        code[lowered] += DIGITS[0]
    if len(new := exploration.left_out) == 1:
        return code | dict.fromkeys(new, stem), lowered
    endings = huffman(new, Options(radix=exploration.options.radix)).tree.codewords
    return code | {symbol: stem + ending for symbol, ending in endings.items()}, lowered


def places_left_out(exploration: Exploration, line: str) -> Iterator[tuple[int, int]]:
    """Yield where each symbol that is left out starts and stops, in a line of the text."""
    splitter, left_out, start = exploration.splitter, exploration.left_out, 0
    for piece in line if splitter.unit == "byte" else splitter.units(as_bytes(line)):
        if any(symbol in left_out for symbol in splitter.units(as_bytes(piece))):
            yield start, start + len(piece)
        start += len(piece)
