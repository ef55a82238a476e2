"""The family of codes, side by side for one input."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from huffterm.coding.adaptive.exploration import AdaptiveExploration
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.lengths import fixed_length
from huffterm.coding.message import Progress
from huffterm.coding.methods.table import ADAPTIVE, STATIC
from huffterm.coding.options import Options
from huffterm.coding.sizes import entropy

VARIATIONS = 5  # on Huffman's code: least variance, canonical, limited, n-ary and blocks
LONGEST_ADAPTIVE = 100_000  # symbols; more would hold up the other rows


class Candidate(NamedTuple):
    name: str
    options: Options
    exploration: Exploration | None
    refusal: str = ""  # why there is no exploration
    own: bool = False  # the user's code
    current: bool = False  # the one that the other panes show

    @property
    def bits_per_symbol(self) -> float:
        figures = self.exploration and self.exploration.figures
        return figures.average_per_symbol * math.log2(self.options.radix) if figures else 0.0


class Comparison(NamedTuple):
    entropy: float  # in bits for each single symbol
    candidates: list[Candidate]


def compare(given: Exploration, progress: Progress | None = None) -> Comparison | None:
    """Return each code for the weights of `given`, with any limit, radix and block that it sets."""
    if not given.source_weights:
        return None
    now = given.options
    plain = replace(_as_read(now), order=now.order, message_length=now.message_length)
    base = Exploration(given.message, given.pinned_weights, options=plain)
    longest = base.huffman.tree.depth
    limit = now.max_length or max(longest - 1, fixed_length(len(base.weights)))
    radix, block = max(now.radix, 3), max(now.block, 2)
    others = [method for method in STATIC.values() if method.name != plain.method]
    family = {
        "Huffman": replace(plain, zero=now.zero),
        "least variance": replace(plain, zero=now.zero, ties="leaf"),
        "canonical": replace(plain, canonical=True),
        f"at most {limit} long": replace(plain, max_length=limit),
        **{each.title: replace(plain, method=each.name) for each in others},
        f"radix {radix}": replace(plain, radix=radix),
        f"blocks of {block}": replace(plain, block=block, eof=False, char_codes=False),
    }
    candidates = list(_own(given, base))
    for name, options in family.items():
        try:
            options = replace(options, eof=now.eof, char_codes=now.char_codes)  # not with blocks
            exploration = replace(base, options=options).prepare(progress)
        except HufftermError as error:
            candidates.append(Candidate(name, options, None, str(error)))
        else:
            _ = exploration.cost
            current = options == now and not (given.pinned_code or given.script)
            candidates.append(Candidate(name, options, exploration, current=current))
    if base.counts and base.pinned_weights is None:
        candidates += (_adaptive(given, method, progress) for method in ADAPTIVE)
    return Comparison(entropy(base.weights), candidates)


def _as_read(now: Options) -> Options:
    """Return the default code, with only the options that say how the inputs are read."""
    names = "unit", "eof", "char_codes", "bit_order", "skip"
    return Options(**{name: getattr(now, name) for name in names})


def row_count(given: Exploration) -> int:
    """Return how many rows `compare` will give for our own codes, without making them."""
    adaptive = len(ADAPTIVE) if given.counts and given.pinned_weights is None else 0
    return len(STATIC) + VARIATIONS + adaptive


def _adaptive(given: Exploration, method: str, progress: Progress | None) -> Candidate:
    """Return an adaptive code's row, with the escapes in force.

    Those count among its bits, where the others have a table.
    """
    now, name = given.options, f"adaptive, {ADAPTIVE[method].title}"
    options = now
    try:
        if isinstance(given, AdaptiveExploration):
            options = replace(now, method=method)
            exploration = replace(given, options=options, pinned_bits=None)
        else:
            options = replace(_as_read(now), method=method, char_codes=False)
            exploration = AdaptiveExploration(given.message, options=options)
        if options != now and sum(exploration.counts.values()) > LONGEST_ADAPTIVE:
            return Candidate(name, options, None, "slow for so long a text: choose it in Options")
        return Candidate(name, options, exploration.prepare(progress), current=options == now)
    except HufftermError as error:
        return Candidate(name, options, None, str(error))


def _own(given: Exploration, base: Exploration) -> Iterator[Candidate]:
    """Yield the user's code that is in view, and one that was put by to look at another."""

    def candidate(name: str, exploration: Exploration) -> Candidate:
        misfit = exploration.weights_misfit or ""
        usable = None if misfit else exploration
        return Candidate(name, exploration.options, usable, misfit, True, exploration is given)

    if given.pinned_code or given.script:
        yield candidate("your code" if given.pinned_code else "your choices", given)
    if code := given.spare_code:
        options = replace(base.options, radix=max(int(max(map(max, code.values()))) + 1, 2))
        name = "your earlier code" if given.pinned_code else "your code"
        yield candidate(name, replace(base, pinned_code=code, options=options).prepare())
