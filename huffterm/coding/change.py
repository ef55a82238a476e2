"""What an edit did to a code, worked out from the explorations before it and after it.

A key, a paste, an undo, an edited weight and a changed option are all compared in the same way.
Nothing here alters either code. Lengths are what matter, since they alone decide the cost: a
symbol *rises* when its codeword gets shorter, and *sinks* when it gets longer.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from itertools import compress, islice
from operator import ne
from typing import NamedTuple

from huffterm.coding.exploration import Exploration, StreamExploration
from huffterm.coding.numbers import Weight
from huffterm.coding.options import Options
from huffterm.coding.sizes import total_length
from huffterm.coding.symbols import Codewords, Symbol, Weights
from huffterm.coding.tree import Tree

# After a change to one of these, the old symbols or digits are not those of the new code.
RESHAPING_OPTIONS = frozenset({"unit", "block", "radix"})


class WeightChange(NamedTuple):
    before: Weight
    after: Weight


class LengthChange(NamedTuple):
    before: int
    after: int

    @property
    def rises(self) -> bool:
        return self.after < self.before

    @property
    def levels(self) -> int:
        return abs(self.after - self.before)


@dataclass(frozen=True, eq=False)
class Change:
    """A change lists the differences between two static codes, and between their weights."""

    # Whether the weights and costs below are those of the text, and not weights that were given.
    of_text: bool
    # The total length of the new code. It is None if there are no weights.
    cost: Weight | None
    # What the old code would cost with the new weights, if it has a codeword for each of them.
    cost_of_old_code: Weight | None = None
    # The options that differ, with their new values.
    options: Mapping[str, object] = field(default_factory=dict)
    # Whether the symbols or the digits are of another kind, so that nothing below is compared.
    reshaped: bool = False
    weights: Mapping[Symbol, WeightChange] = field(default_factory=dict)
    lengths: Mapping[Symbol, LengthChange] = field(default_factory=dict)
    new: tuple[Symbol, ...] = ()
    gone: tuple[Symbol, ...] = ()
    codewords_differ: bool = False
    # Whether the code was kept, so that only the text or the weights were edited.
    kept: bool = False
    # The symbol that the edit was made to: the last one typed, or one that was deleted.
    subject: Symbol | None = None
    # The digits that were typed last. After a deletion, it is an empty range at that place.
    digits: range | None = None

    @property
    def rose(self) -> list[Symbol]:
        return [symbol for symbol, length in self.lengths.items() if length.rises]

    @property
    def sank(self) -> list[Symbol]:
        return [symbol for symbol, length in self.lengths.items() if not length.rises]

    @property
    def is_tie(self) -> bool:
        """Say whether some lengths changed, although the old ones would have cost just the same."""
        return bool(self.lengths) and self.cost is not None and self.cost == self.cost_of_old_code


def change_between(before: Exploration, after: Exploration) -> Change | None:
    """Compare two explorations. Return None if there is nothing to say, or no static code."""
    both_static = not any(
        each.options.adaptive or isinstance(each, StreamExploration) for each in (before, after)
    )
    if not both_static or not after.code or after.weights_misfit:
        return None
    options = _differing_options(before.options, after.options)
    of_text = _is_of_text(before, after)
    old_weights, new_weights = (
        (before.counts, after.counts) if of_text else (before.weights, after.weights)
    )
    cost = _cost(after, of_text)
    if options.keys() & RESHAPING_OPTIONS and not after.known_as:
        return Change(of_text, cost, options=options, reshaped=True)

    old_code, new_code = before.code, after.code
    # A text that a given code does not fit is set aside. Its counts then vanish, unedited.
    code_was_edited = _differ(before.pinned_code, after.pinned_code)
    unedited = of_text and (code_was_edited or before.set_aside or after.set_aside)
    weights = {} if unedited else _differing_weights(old_weights, new_weights)
    codewords_differ = _differ(old_code, new_code)
    text_differs = bool(weights) or before.left_out != after.left_out
    if not (options or text_differs or codewords_differ):
        return None

    differing = _differing_lengths(before.tree, after.tree) if codewords_differ else {}
    lengths = {symbol: length for symbol, length in differing.items() if all(length)}
    new = tuple(symbol for symbol, length in differing.items() if not length.before)
    gone = tuple(symbol for symbol, length in differing.items() if not length.after)
    cost_of_old_code = None
    if cost is not None and not any(symbol in new_weights for symbol in new):
        moved = {symbol: new_weights.get(symbol, 0) for symbol in lengths}
        cost_of_old_code = cost + total_length(moved, old_code) - total_length(moved, new_code)
    typed, digits = _place_of_edit(before, after) if of_text and text_differs else (None, None)
    return Change(
        of_text=of_text,
        cost=cost,
        cost_of_old_code=cost_of_old_code,
        options=options,
        weights=weights,
        lengths=lengths,
        new=new,
        gone=gone,
        codewords_differ=codewords_differ,
        kept=bool(after.known_as) or (after.kept and not code_was_edited and not options),
        subject=_subject(typed, weights or _differing_codewords(before, after), new_code),
        digits=digits,
    )


def _differ(before: Codewords | None, after: Codewords | None) -> bool:
    return before is not after and before != after  # a kept code is the very same one


def _is_of_text(before: Exploration, after: Exploration) -> bool:
    """Say whether the counts of the text are to be compared, rather than the weights."""
    if before.pinned_weights is None and after.pinned_weights is None:
        return True
    return before.weights == after.weights and bool(after.counts) and before.counts != after.counts


def _cost(exploration: Exploration, of_text: bool) -> Weight | None:
    if of_text:
        return len(exploration.encoding) if exploration.encoding else None
    return exploration.figures.total_length if exploration.figures else None


def _differing_options(before: Options, after: Options) -> dict[str, object]:
    if before is after:
        return {}
    values = {each.name: getattr(after, each.name) for each in fields(after)}
    return {name: value for name, value in values.items() if value != getattr(before, name)}


def _differing_weights(before: Weights, after: Weights) -> dict[Symbol, WeightChange]:
    """Return the weights that differ. A symbol that one side lacks weighs 0 there."""
    differing = sorted({symbol for symbol, _ in before.items() ^ after.items()})
    return {s: WeightChange(before.get(s, 0), after.get(s, 0)) for s in differing}


def _differing_lengths(before: Tree | None, after: Tree | None) -> dict[Symbol, LengthChange]:
    """Return the lengths that differ. A symbol that one code lacks has the length 0 there."""
    old, new = (tree.lengths if tree else {} for tree in (before, after))
    differing = sorted({symbol for symbol, _ in old.items() ^ new.items()})
    return {s: LengthChange(old.get(s, 0), new.get(s, 0)) for s in differing}


def _differing_codewords(before: Exploration, after: Exploration) -> Iterable[Symbol]:
    """Return the symbols whose codewords the user has retyped in a code of their own."""
    old, new = before.pinned_code or before.code, after.pinned_code or {}
    return compress(new, map(ne, map(old.get, new), new.values()))


def _place_of_edit(before: Exploration, after: Exploration) -> tuple[Symbol | None, range | None]:
    """Return the last symbol that was put into the text, and its digits in the stream."""
    if (encoding := after.encoding) is None:
        return None, None
    start, end = after.message.bytes_new_since(before.message, after.options.unit)
    sent = encoding.sent_for_byte(max(end - 1, 0))
    if end > start:
        symbol, digits = sent.symbol, range(sent.start, sent.end)
    else:
        place = sent.end if end else 0
        symbol, digits = None, range(place, place)
    return symbol, digits if after.pinned_bits is None else None


def _subject(typed: Symbol | None, edited: Iterable[Symbol], code: Codewords) -> Symbol | None:
    """Return the symbol that was typed, or else the only edited one that has a codeword."""
    if typed is not None:
        return typed if typed in code else None
    remaining = list(islice(filter(code.__contains__, edited), 2))
    return remaining[0] if len(remaining) == 1 else None
