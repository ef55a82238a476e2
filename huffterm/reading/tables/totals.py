"""The total at the foot of a table, and what the sum of some weights gives away."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.numbers import brief
from huffterm.coding.symbols import Weights
from huffterm.reading.readings import Note
from huffterm.reading.tables.kinds import WEIGHTS, TableKind, is_total
from huffterm.reading.tables.listing import Listing, TableEntry, assumed, skipped
from huffterm.reading.tables.numbers import decimal_mark, read_column, read_number


def without_total(listing: Listing, kind: TableKind) -> Listing:
    """Drop a last entry that is named as a total. A note says so, unless it is the true sum."""
    if len(listing.entries) < 2 or (total := listing.entries[-1]).symbol is None:
        return listing
    if total.symbol and not is_total(total.symbol):
        return listing
    listing, what = listing._replace(entries=listing.entries[:-1]), "a total"
    if kind is WEIGHTS:
        values = [entry.value for entry in listing.entries]
        with suppress(HufftermError):
            added = sum(read_column(values, listing.european))
            what += f", though the weights add up to {brief(added)}"
            what += "; if it is a symbol, put its name in quotes"
            if read_number(total.value, decimal_mark(values)) == added:
                return listing
    return listing._replace(notes=[*listing.notes, skipped(total.place, what)])


def ends_in_sum(entries: list[TableEntry]) -> bool:
    """Say whether the last value may be the sum of the others, give or take their rounding."""
    try:
        *parts, total = map(float, read_column([entry.value for entry in entries]))
    except (HufftermError, OverflowError):
        return True
    return abs(sum(parts) - total) <= (total / 50 if total in (1, 100) else total / 1e9)


def notes_on_weights(weights: Weights, bits: str | None) -> Iterator[Note]:
    added, (*others, last) = sum(weights.values()), weights
    if any(0 < weight < 1 for weight in weights.values()) and max(weights.values()) <= 1 != added:
        cause = f"the probabilities add up to {brief(added)}, not 1"
        yield assumed(f"{cause}; they count as proportions")
    if bits == str(added):
        yield assumed("the bits equal the sum of the weights; if they are the total, remove them")
    if len(others) > 1 and len(last) > max(map(len, others)) and 2 * weights[last] == added:
        yield assumed(f"{quote(last)} weighs as much as all the rest; if it is a total, remove it")
