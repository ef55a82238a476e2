"""The family of codes, side by side for one input."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from huffterm.coding.adaptive.exploration import AdaptiveExploration
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.exploration import Exploration
from huffterm.coding.known.exploration import explore_known
from huffterm.coding.lengths import fixed_length
from huffterm.coding.message import Progress
from huffterm.coding.methods.table import ADAPTIVE, STATIC
from huffterm.coding.options import Options
from huffterm.coding.sizes import entropy

VARIATIONS = 5  # on Huffman's code: least variance, canonical, limited, n-ary and blocks
LONGEST_ADAPTIVE = 100_000  # symbols; more would hold up the other rows
KNOWN_ROWS = {
    "7-bit ASCII": ("ascii", 2),
    "UTF-8": ("utf-8", 2),
    "Morse, with gaps": ("morse", 3),
    "English Huffman": ("english", 2),
}


class Candidate(NamedTuple):
    name: str
    options: Options
    exploration: Exploration | None
    refusal: str = ""  # why there is no exploration
    own: bool = False  # the user's code
    current: bool = False  # the one that the other panes show
    known: str = ""  # the name of a code that everyone knows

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
    if _has_characters(given):
        candidates += _known(given, plain, progress)
    return Comparison(entropy(base.weights), candidates)


def _has_characters(given: Exploration) -> bool:
    """Say whether the symbols are single characters, which is what the known codes are for."""
    options = given.options
    plain = options.unit == "char" and not (options.eof or options.char_codes)
    return plain and all(len(symbol) == 1 for symbol in given.pinned_weights or ())


def _known(given: Exploration, plain: Options, progress: Progress | None) -> Iterator[Candidate]:
    """Yield the known codes. Morse cannot be read without its gaps, so they are counted."""
    for title, (name, radix) in KNOWN_ROWS.items():
        options = replace(plain, radix=radix)
        each = explore_known(name, given.message, given.pinned_weights, None, options)
        each.prepare(progress)
        lacking = [s for s in (*each.left_out, *each.weights) if s not in each.code]
        refusal = f"it has no codeword for {quote(lacking[0])}" if lacking else ""
        current = (given.known_as, given.options.radix) == (each.known_as, radix)
        usable = None if lacking or not each.cost else each
        yield Candidate(title, options, usable, refusal, current=current, known=name)


def _as_read(now: Options) -> Options:
    """Return the default code, with only the options that say how the inputs are read."""
    names = "unit", "eof", "char_codes", "bit_order", "skip"
    return Options(**{name: getattr(now, name) for name in names})


def row_count(given: Exploration) -> int:
    """Return how many rows `compare` will give for our own codes, without making them."""
    adaptive = len(ADAPTIVE) if given.counts and given.pinned_weights is None else 0
    known = len(KNOWN_ROWS) if _has_characters(given) else 0
    return len(STATIC) + VARIATIONS + adaptive + known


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
        if symbol := next(iter(exploration.left_out), None):  # its figures would be for less
            misfit = f"it has no codeword for {quote(symbol)}"
        usable = None if misfit else exploration
        return Candidate(name, exploration.options, usable, misfit, True, exploration is given)

    if (given.pinned_code or given.script) and not given.known_as:
        yield candidate("your code" if given.pinned_code else "your choices", given)
    if code := given.spare_code:
        options = replace(base.options, radix=max(int(max(map(max, code.values()))) + 1, 2))
        name = "your earlier code" if given.pinned_code and not given.known_as else "your code"
        yield candidate(name, replace(base, pinned_code=code, options=options).prepare())
