"""Bits that are decoded from weights alone may have been sent with ties settled another way."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.options import CHOICES, Options
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Tree, preorder, symbols_under

MOST_CHECKED = 20_000  # codewords; a longer message is taken to use every symbol


class BitsReading(NamedTuple):
    options: Options
    symbols: tuple[Symbol, ...]  # the first of them
    whole: bool  # whether the bits end at the end of a codeword


@lru_cache(maxsize=1)
def unsettled_symbol(exploration: Exploration) -> Symbol | None:
    """Return a decoded symbol whose codeword depends on a tie, or None if there is none."""
    if not (stream := exploration.stream) or not _code_is_a_guess(exploration):
        return None
    if exploration.merged and not exploration.options.canonical:
        unsettled = _under_a_tie(stream.tree)
    else:
        code = exploration.code
        others = [each.code for each in _other_conventions(exploration, ("ties", "order"))]
        unsettled = [s for s in code if any(other[s] != code[s] for other in others)]
    if not unsettled:
        return None
    decoded = [field.symbol for field in islice(stream.fields(), MOST_CHECKED + 1)]
    met = next(filter(set(unsettled).__contains__, decoded), None)
    return unsettled[0] if met is None and len(decoded) > MOST_CHECKED else met


def assumed_side(exploration: Exploration) -> str | None:
    """Say whether the "lighter" or the "heavier" branch is taken as 0, if the bits rest on that."""
    options = exploration.options
    if not _code_is_a_guess(exploration) or not exploration.merged or options.canonical:
        return None
    return "lighter" if options.zero == "light" else "heavier"


def _code_is_a_guess(exploration: Exploration) -> bool:
    """Say whether someone else's bits are decoded with a code that we built from weights."""
    if not (exploration.pinned_bits and exploration.working) or exploration.script:
        return False
    stream, encoding = exploration.stream, exploration.encoding
    if stream and encoding and len(encoding) == len(stream):
        return encoding[:] != exploration.pinned_bits  # or else they are the text's own bits
    return bool(stream)


def _under_a_tie(tree: Tree) -> list[Symbol]:
    """Return the symbols whose codewords a tie could change.

    Two nodes of equal weight can change places. No other node can move.
    """
    alike = Counter(node.weight for node in preorder(tree.root))
    symbols: list[Symbol] = []
    waiting = list(tree.root.children) if len(tree.codewords) > 1 else []
    for node in waiting:
        if alike[node.weight] > 1:
            symbols += symbols_under(node)
        else:
            waiting += node.children
    return symbols


def readings(exploration: Exploration, most: int) -> list[BitsReading]:
    """Return what the bits spell under each of the conventions, ours first, without repeats."""
    found: dict[object, BitsReading] = {}
    for each in (exploration, *_other_conventions(exploration, ("zero", "ties", "order"))):
        if stream := each.stream:
            symbols = tuple(islice(stream.output(0, len(stream)), most))
            reading = BitsReading(each.options, symbols, not stream.fault)
            found.setdefault(reading[1:], reading)
    return list(found.values())


def _other_conventions(exploration: Exploration, names: tuple[str, ...]) -> Iterator[Exploration]:
    for values in product(*(CHOICES[name] for name in names)):
        with suppress(HufftermError):  # the method may not take that option
            options = exploration.options.with_values(dict(zip(names, values, strict=True)))
            if options != exploration.options:
                yield replace(exploration, options=options)
