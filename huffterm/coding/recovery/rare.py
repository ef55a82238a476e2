"""Short searches for the files that the usual one does not explain."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from huffterm.coding.checking.decodability import is_prefix_free
from huffterm.coding.recovery.found import found_from
from huffterm.coding.recovery.originals import rare_originals
from huffterm.coding.recovery.packings import Packing, rare_packings
from huffterm.coding.recovery.readings import Readings
from huffterm.coding.recovery.search import SURE, Match, Rule, Search
from huffterm.coding.recovery.table_causes import causes_of_table

STEPS, FEW_STEPS, PROBE_STEPS = 12_000, 2_000, 60_000
BACKWARD_STEPS = 60_000  # more, since a header and a trailer may hide both ends of the message
SURE_IF_NEAT = 12  # more than usual, since so many more readings are tried


class Merit(NamedTuple):
    """Several tables may fit, as when all codewords begin alike. These rank them, in order."""

    explained: bool  # it is Huffman's code, or a known bug makes it
    plain: bool  # its bits are in ordinary bytes
    aligned: bool  # the message starts at a whole byte
    prefix_free: bool
    score: float


def rare_match(readings: Readings, start: int | None) -> Match | None:
    """Return a sure and optimal match, in a less usual reading. It may begin at `start`."""
    for search in _searches(readings, [] if start is None else [start]):
        best = next((each for each in search.wholes if each.is_huffmans), None)
        if best and best.score >= (SURE_IF_NEAT if best.neat else SURE):
            return best
    return None


def _searches(readings: Readings, first: list[int]) -> Iterator[Search]:
    plain, usual = readings.originals[0], [p for p in readings.packings if not p.repair]
    for packings in _forms(readings):
        steps = FEW_STEPS if packings[0].in_words else STEPS
        yield readings.glance(readings.every_seed(packings), steps)
    yield readings.glance(readings.every_seed(usual, rule="suffix"), BACKWARD_STEPS)
    if "\n" in plain.text[:-1]:
        padded = [replace(each, repair="padded lines") for each in usual if each.order != "text"]
        yield readings.glance(readings.every_seed(padded, [plain], first=first), 2 * STEPS)
    yield readings.glance(readings.every_seed(usual, rare_originals(plain)), STEPS)


def _forms(readings: Readings) -> Iterator[list[Packing]]:
    return rare_packings(readings.packed, readings.originals[0].least_bits(None)[0])


def any_table(readings: Readings) -> tuple[Match, bool] | None:
    """Find a table for the probe, prefix-free or not. Also say whether another fits as well."""
    rule: Rule = "any"
    forms = list(_forms(readings))
    in_words = [each for each in forms if each[0].in_words]
    attempts = [(each, STEPS) for each in forms if each not in in_words]
    attempts += [(readings.packings, PROBE_STEPS), *((each, FEW_STEPS) for each in in_words)]
    wholes: list[tuple[Merit, Match]] = []
    parts: list[Match] = []
    for packings, steps in attempts:
        seeds = readings.every_seed(packings, readings.originals[:1], rule)
        search = readings.glance(seeds, steps)
        wholes += [(_merit(each, readings), each) for each in search.wholes]
        parts += filter(None, [search.partial])
        if any(merit.explained for merit, _ in wholes):
            break
    if wholes:
        highest, best = max(wholes, key=lambda pair: pair[0])
        as_good = (match for merit, match in wholes if merit[:-1] == highest[:-1])
        return best, any(other.code != best.code for other in as_good)
    most = (p for p in parts if not p.text.backward and 2 * p.matched > len(p.text.symbols))
    return next(((part, False) for part in most), None)


def _merit(match: Match, readings: Readings) -> Merit:
    causes = causes_of_table(found_from(match, match.code, match.start, readings.packings))
    explained = match.is_huffmans or any(cause.proved for cause in causes)
    plain, aligned = not match.packing.form, match.start % 8 == 0
    return Merit(explained, plain, aligned, is_prefix_free(match.code.values()), match.score)
