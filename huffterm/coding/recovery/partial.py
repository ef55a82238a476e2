"""Make the most of a match that covers only part of the text.

It may have stopped at a fault in the file. But it may also have stopped at a wrong guess, or where
another reading differs, and a sound file must never be called faulty.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from huffterm.coding.recovery.found import Found, found_from
from huffterm.coding.recovery.matching import agreement, place_among
from huffterm.coding.recovery.readings import Readings
from huffterm.coding.recovery.search import Match

LOOK, LONG_LOOK = 6_000, 40_000  # steps
NEAR_THE_FRONT = 64  # symbols, across which a start can be estimated


def extend(readings: Readings, part: Match) -> Found:
    """Try the other readings, and then match from both ends until they meet or stop."""
    part = _deepened(readings, part)
    rivals = [part] if part.whole else [part, *_in_other_readings(readings, part)]
    if wholes := [each for each in rivals if each.whole]:
        whole = max(wholes, key=lambda each: each.optimal)
        return found_from(whole, whole.code, whole.start, readings.packings)
    longest = max(rivals, key=lambda each: _bits(each) - 20 * each.text.original.cost)
    plain = [each for each in rivals[1:] if each.text.original is readings.originals[0]]
    results = []
    for match in (longest, *(each for each in plain[:1] if each is not longest)):
        results.append(found := _from_both_ends(readings, match))
        if found.complete:
            return found
    return max(results, key=lambda each: each.matched + each.agree_at_end - 5 * each.original.cost)


def optimal_by_another_reading(readings: Readings, whole: Match) -> Match | None:
    """Look for another reading of the original, in which the code is optimal.

    Two symbols that always come together, as CR and LF do, can pass for one poor codeword.
    """
    return next((each for each in _in_other_readings(readings, whole) if each.optimal), None)


def _in_other_readings(readings: Readings, part: Match) -> Iterator[Match]:
    backward = part.text.backward
    first = [] if part.text.skip else [part.seed.at]
    for packing in (each for each in readings.packings if each.order == part.packing.order):
        for original in readings.originals:
            seeds = readings.seeds(packing, original, backward, first, _confirmed(part))
            if (best := readings.search(seeds, LOOK).best) and best.sure:
                yield best


def _from_both_ends(readings: Readings, part: Match) -> Found:
    packing, original = part.packing, part.text.original

    def look(backward: bool, first: list[int], other: Match) -> Match | None:
        seeds = readings.seeds(packing, original, backward, first, _confirmed(other))
        if (
            not (best := readings.search(seeds, LONG_LOOK).best) and first
        ):  # too short to be sure of, but where it should be
            seeds = readings.seeds(packing, original, backward, first, _confirmed(other))
            return readings.search(islice(seeds, len(first)), LOOK).partial
        return best and _deepened(readings, best)

    front: Match | None = None if part.text.backward else part
    back = look(True, [], part) if front else part
    if not (back and back.whole):
        first = [front.start] if front else _starts_before(part)
        front = _longer(front, look(False, first, back or part))
    if back and back.text.skip and front and not front.whole:
        back = look(True, [], part) or back
    if whole := next((each for each in (back, front) if each and each.whole), None):
        return found_from(whole, whole.code, whole.start, readings.packings)
    start = front.start if front else _starts_before(part)[0]
    found = found_from(part, _merged(front, back), start, readings.packings)
    if not (front and front.sure):
        middle = (part.first, part.matched) if part.first > NEAR_THE_FRONT else None
        found = found._replace(start_is_sure=False, only_part=middle)
        found = found._replace(matched=0, end=found.start) if middle else found
    at_end = back.matched if back and not back.text.skip else 0
    return found._replace(agree_at_end=min(at_end, len(original.text) - found.matched - 1))


def _longer(first: Match | None, second: Match | None) -> Match | None:
    return max(filter(None, (second, first)), key=lambda each: each.matched, default=None)


def _starts_before(back: Match) -> list[int]:
    """Return where the text may start, the likeliest first, given a match of its later part."""
    original, bits = back.text.original, back.packing.bits
    head = original.text[: back.first]
    estimate = back.start - sum(
        len(back.code.get(each) or original.our_code[each]) for each in head
    )
    places = [estimate]
    if not back.text.skip and not back.code.keys() >= set(head):  # then Huffman's total is surer
        totals = (back.end - original.least_bits(marker)[0] for marker in (None, 1))
        places = [at for at in totals if abs(at - estimate) <= 8] + places
    # Bits that were lost or added would shift all of those.
    near = range(max(estimate - 64, 0), estimate + 65)
    reach = {at: agreement(head[:64], back.code, bits, at)[1] - at for at in near}
    if reach and reach[furthest := max(near, key=reach.__getitem__)] > 16:
        places.insert(0, furthest)
    return [*dict.fromkeys(max(at, 0) for at in places)]


def _deepened(readings: Readings, match: Match) -> Match:
    """Search again from the seed of `match` alone, so that dearer guesses get their turn."""
    if match.whole:
        return match
    again = readings.search([match.seed._replace(cost=0)], LONG_LOOK).best
    return again if again and (again.whole or again.matched > match.matched + 2) else match


def _bits(match: Match) -> int:
    return match.end - match.start


def _times_seen(match: Match) -> Counter[str]:
    return Counter(match.text.original.text[match.first : match.first + match.matched])


def _confirmed(match: Match) -> dict[str, str]:
    """Return the codewords that came more than once.

    One that came once may be cut wrongly, or damaged.
    """
    seen = _times_seen(match)
    return {symbol: word for symbol, word in match.code.items() if seen[symbol] > 1}


def _merged(front: Match | None, back: Match | None) -> dict[str, str]:
    """Return one prefix-free code.

    Where the two differ, the codeword that was seen more often wins.
    """
    offers = []
    for match in filter(None, (front, back)):
        seen = _times_seen(match)
        offers += [(seen[symbol], symbol, word) for symbol, word in match.code.items()]
    code: dict[str, str] = {}
    taken: list[str] = []
    for _, symbol, word in sorted(offers, key=lambda offer: -offer[0]):
        if symbol not in code and (place := place_among(taken, word)) is not None:
            code[symbol] = word
            taken.insert(place, word)
    return code
