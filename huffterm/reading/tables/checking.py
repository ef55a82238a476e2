"""Turn the entries that a reader found into symbols with their weights, codewords or lengths."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from huffterm.coding.checking.decodability import is_prefix_free
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.lengths import canonical_code
from huffterm.coding.limits import (
    MAX_CODEWORD,
    MAX_DIGITS,
    MAX_NODES,
    TOO_LARGE,
    check_symbol_count,
)
from huffterm.coding.numbers import Weight
from huffterm.coding.symbols import ASKED, Symbol, Unit, ascending
from huffterm.reading.digits import digit_outside_radix
from huffterm.reading.readings import TwoReadings, Way, survivors
from huffterm.reading.stage_text import write_weights
from huffterm.reading.symbol_names import name_for, read_symbol, write_symbol
from huffterm.reading.tables.kinds import CODE, LENGTHS, WEIGHTS, TableKind
from huffterm.reading.tables.listing import Listing, TableEntry
from huffterm.reading.tables.numbers import UnsureMark, decimal_mark, read_number

Value = TypeVar("Value")
MARKS = {".": "a decimal point", ",": "a decimal comma"}


def checked_weights(listing: Listing, unit: Unit) -> dict[Symbol, Weight]:
    """Return exact weights. Raises HufftermError for a bad entry, or if all of them are zero."""

    def with_mark(mark: str | None) -> dict[Symbol, Weight]:
        return _values(
            listing, WEIGHTS, unit, lambda text: read_number(text, mark, listing.european)
        )

    def way(mark: str) -> Way:
        return Way(MARKS[mark], write_weights(with_mark(mark)))

    try:
        weights = with_mark(decimal_mark(entry.value for entry in listing.entries))
    except TwoReadings as error:
        ways = survivors(partial(way, mark) for mark in MARKS)
        raise TwoReadings(error.subject, error.place, error.cause, ways) from None
    if not any(weights.values()):
        raise WEIGHTS.error("", "all are zero; at least one symbol needs a weight above 0")
    scale = 1
    for denominator in {weight.denominator for weight in weights.values()}:
        if (scale := math.lcm(scale, denominator)) >= TOO_LARGE:
            cause = f"their common denominator passes the limit of {MAX_DIGITS:,} digits"
            raise WEIGHTS.error("", f"{cause}; round them")
    return weights


def checked_code(
    listing: Listing, unit: Unit, radix: int, may_ask: bool = False
) -> dict[Symbol, str]:
    """Return codewords. Each must be digits below `radix` or, if the user `may_ask`, a ?."""

    def read_codeword(value: str) -> str:
        if may_ask and value == ASKED:
            return value
        if not re.fullmatch("[0-9]+", value):
            raise HufftermError(f"{quote(value)} is not a codeword; write digits, as in 101")
        if int(max(value)) >= radix:
            cause = digit_outside_radix(max(value), radix, _digit_of_radix(listing))
            raise HufftermError(f"{quote(value)} has {cause}")
        if len(value) > MAX_CODEWORD:
            raise HufftermError(f"longer than the limit of {MAX_CODEWORD:,} digits")
        return value

    match listing.entries:
        case [TableEntry(None, value, place)] if re.fullmatch("[0-9]{5,}", value):
            cause = "one long codeword is no code, and this is no tree that we know"
            raise CODE.error(place, f"{cause}; write {CODE.sample}, or ((a b) c)")
    return _values(listing, CODE, unit, read_codeword)


def checked_lengths(
    listing: Listing, unit: Unit, radix: int, even_overfull: bool = False
) -> dict[Symbol, int]:
    """Return lengths that fit in a tree, in order. As in DEFLATE, 0 means that one is unused."""

    def read_length(value: str) -> int:
        if not re.fullmatch("[0-9]{1,9}", value) or int(value) > MAX_CODEWORD:
            raise HufftermError(f"{quote(value)} is not a length from 0 to {MAX_CODEWORD:,}")
        return int(value)

    lengths = {s: n for s, n in _values(listing, LENGTHS, unit, read_length).items() if n}
    if not lengths:
        raise LENGTHS.error("", "all are zero; at least one symbol needs a length above 0")
    if sum(lengths.values()) > 50 * MAX_NODES:
        raise LENGTHS.error("", f"they add up to more than the limit of {50 * MAX_NODES:,}")
    if not even_overfull:
        canonical_code(lengths, radix)  # which refuses lengths that need more than a whole tree
    return lengths if listing.ordered else {each: lengths[each] for each in ascending(lengths)}


def by_position(listing: Listing, kind: TableKind, symbols: Sequence[Symbol]) -> Listing:
    """If no entry names its symbol, pair the values with `symbols`, in order."""
    entries = listing.entries
    if not symbols or not entries or any(entry.symbol is not None for entry in entries):
        return listing
    tokens = [write_symbol(symbol) for symbol in symbols]
    if len(tokens) == len(entries):
        pairs = zip(entries, tokens, strict=True)
        return listing._replace(entries=[entry._replace(symbol=token) for entry, token in pairs])
    defaults = {name_for(at, len(entries)) for at in range(len(entries))}
    if defaults < set(tokens) or defaults > set(tokens):
        return listing  # the names that they get by default are those of the weights
    cause = f"{len(entries)} {kind.noun}s stand for {len(tokens)} weights"
    raise kind.error("", f"{cause}; give one for each, or write {kind.sample}")


def _values(
    listing: Listing, kind: TableKind, unit: Unit, read: Callable[[str], Value]
) -> dict[Symbol, Value]:
    """Map each symbol to `read(value)`. If the entries name none, they are A, B, C and so on."""
    if not (entries := listing.entries):
        raise kind.error_with_sample("", f"there are no {kind.noun}s yet")
    check_symbol_count(len(entries), kind.name)
    named = any(entry.symbol is not None for entry in entries)
    values: dict[Symbol, Value] = {}
    for number, (token, value, place, _) in enumerate(entries):
        try:
            if named and not token:
                raise HufftermError(f"{quote(value)} has no symbol; write {kind.sample}")
            symbol = read_symbol(token or name_for(number, len(entries)), unit)
            if symbol in values:
                raise HufftermError(f"{quote(symbol)} is repeated; give each symbol once")
            if not value:
                raise HufftermError(f"{quote(symbol)} has no {kind.noun}")
            values[symbol] = read(value)
        except UnsureMark as error:
            raise TwoReadings(kind.name, place, error) from None
        except HufftermError as error:
            raise kind.error(place, error) from None
    return values


def _digit_of_radix(listing: Listing) -> str:
    """Return the highest digit, if the codewords are a prefix code that uses every digit to it."""
    words = [entry.value for entry in listing.entries if entry.value != ASKED]
    digits = "".join(sorted(set("".join(words))))
    return digits[-1] if "0123456789".startswith(digits) and is_prefix_free(words) else ""
