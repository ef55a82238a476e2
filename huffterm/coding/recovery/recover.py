"""From a packed file and its original to the code, and to where the two stop agreeing."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import IN_BROWSER, way_round
from huffterm.coding.message import Progress
from huffterm.coding.recovery.causes import (
    at_first_copy,
    causes_of_excess,
    causes_of_fault,
    loss_beside_a_repair,
)
from huffterm.coding.recovery.found import Found, Recovery, found_from
from huffterm.coding.recovery.matching import agreement
from huffterm.coding.recovery.originals import Original
from huffterm.coding.recovery.partial import extend, optimal_by_another_reading
from huffterm.coding.recovery.probe import is_probe
from huffterm.coding.recovery.rare import any_table, rare_match
from huffterm.coding.recovery.readings import Readings
from huffterm.coding.recovery.search import Match, Seed
from huffterm.coding.recovery.table_causes import causes_of_table

MOST_PACKED = (2 if IN_BROWSER else 8) << 20  # bytes; each bit is held as a character
MOST_ORIGINAL = (2 if IN_BROWSER else 16) << 20
# For each of the three searches.
STEPS = (200_000, 120_000, 70_000) if IN_BROWSER else (200_000, 200_000, 120_000)
AT_ONCE = 5_000  # steps, which are enough for a sound file that was packed from the probe
CLOSE = 2  # a rival whose score is within this of the best is nearly as likely


def recover(packed: bytes, original: bytes, progress: Progress | None = None) -> Recovery:
    """Run one search after another, each for a less usual file, and then look for causes."""
    _check_sizes(packed, original)
    readings = Readings(packed, original, progress)
    found = _from_probe(readings) if is_probe(original) else None
    return _recovery(readings, found or _from_any_text(readings))


def _from_any_text(readings: Readings) -> Found | None:
    matches: list[Match] = []
    seeds: list[Callable[[], Iterable[Seed]]]
    seeds = [readings.every_seed, readings.anchored_seeds, readings.headerless_seed]
    for number, (make_seeds, steps) in enumerate(zip(seeds, STEPS, strict=True)):
        search = readings.search(make_seeds(), steps)
        best = search.best if search.best and search.best.sure else None
        found = best and _found(readings, best, search.wholes)
        unexplained = number == 0 and not (best and best.is_huffmans)
        if unexplained and (rare := rare_match(readings, found.start if found else None)):
            return _found(readings, rare, [])
        if found:
            return found
        matches += search.wholes
    best = max(matches, key=lambda match: match.score, default=None)
    return best and _found(readings, best, matches)


def _from_probe(readings: Readings) -> Found | None:
    """Read the table off the probe. A prefix code that breaks off is left to the usual searches."""
    usual = readings.glance(readings.every_seed(), AT_ONCE).best
    if usual and usual.is_huffmans:
        return _found(readings, usual, [])
    if rare := rare_match(readings, None):
        return _found(readings, rare, [])
    if usual and not usual.whole and 2 * usual.matched > len(usual.text.symbols):
        return None
    if not (table := any_table(readings)):
        return None
    match, rival = table
    found = found_from(match, match.code, match.start, readings.packings)._replace(rival=rival)
    return found if match.whole or not found.decodable else None


def recover_at_once(packed: bytes, original: bytes, steps: int) -> Recovery | None:
    """Return what `recover` gives, if that is an optimal code and takes fewer than `steps`."""
    _check_sizes(packed, original)
    readings = Readings(packed, original, None)
    search = readings.search(readings.every_seed(), steps)
    if search.exhausted or not (search.best and search.best.sure and search.best.optimal):
        return None
    return _recovery(readings, _found(readings, search.best, search.wholes))


def _found(readings: Readings, best: Match, wholes: list[Match]) -> Found:
    if not best.whole:
        return extend(readings, best)
    if best.sure and not best.optimal and wholes:
        best = optimal_by_another_reading(readings, best) or best
    rival = any(_rivals(best, other) for other in wholes)
    return found_from(best, best.code, best.start, readings.packings)._replace(rival=rival)


def _recovery(readings: Readings, found: Found | None) -> Recovery:
    found = found and _with_causes(found, readings.originals)
    return Recovery(found, readings.packings, readings.originals)


def _with_causes(found: Found, originals: list[Original]) -> Found:
    if found.only_part:
        return found
    plain = next(each for each in (found.original, *originals) if each.text == found.message)
    if found.original is not plain and found.start_is_sure:
        matched, end = agreement(plain.text, found.code, found.packing.bits, found.start)
        if matched == len(plain.text):  # so the shorter text only fitted a little better
            found = found._replace(original=plain, matched=matched, end=end, marker="")
    if found.whole:
        causes = causes_of_excess(found) if found.decodable else []
    else:
        causes = causes_of_fault(found)
    if not found.repair and not any(each.loss for each in causes):
        # Nothing was lost on reading: the shorter text only matched because the fault is late.
        found = found._replace(original=plain)
    known = found.can_be_judged or not found.decodable
    table_causes = causes_of_table(found) if found.sure and known else []
    found = found._replace(
        causes=tuple(causes),
        lost_as_well=tuple(loss_beside_a_repair(found)),
        table_causes=tuple(table_causes),
    )
    return at_first_copy(found)


def _check_sizes(packed: bytes, original: bytes) -> None:
    if not original:
        raise HufftermError("the original is empty, so there is no message to look for")
    for name, data, most in (
        ("it", packed, MOST_PACKED),
        ("its original", original, MOST_ORIGINAL),
    ):
        if len(data) > most:
            advice = "run your compressor on a smaller file"
            raise HufftermError(
                f"{name} passes the limit of {most >> 20} MB for finding a code"
                + way_round(advice, advice)
            )


def _rivals(best: Match, other: Match) -> bool:
    same_text = other.text.original is best.text.original
    return same_text and other.score > best.score - CLOSE and other.code != best.code
