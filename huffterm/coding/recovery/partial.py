"""Make the most of a match that covers only part of the text.

It may have stopped at a fault in the file. But it may also have stopped at a wrong guess, or where
another reading differs, and a sound file must never be called faulty.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

from huffterm.coding.recovery.found import Found, found_from
from huffterm.coding.recovery.matching import agreement, place_among
from huffterm.coding.recovery.readings import Readings
from huffterm.coding.recovery.search import Match

LOOK, LONG_LOOK = 6_000, 40_000  # the steps allowed to a quick search, and to a thorough one
NEAR_THE_FRONT = 64  # symbols, across which a start can be estimated
# An unlikely reading of the original must match this much more for each unit of its cost.
BITS_A_COST, SYMBOLS_A_COST = 20, 5
CLOSE = 8  # bits; a start by Huffman's total is believed if it is so near the estimate
MOST_SHIFT = 64  # bits that a fault may have lost or added before the part that matches
TELLING = 16  # bits; a shifted start is believed if more than this agree from there
OPENING = 4  # symbols, which bits of a header could pass for
LUCKY = 2  # symbols, by which one match may outrun another by chance


def extend(readings: Readings, part: Match) -> Found:
    """Try the other readings, and then match from both ends until they meet or stop."""
    part = _deepened(readings, part)
    rivals = [part] if part.whole else [part, *_in_other_readings(readings, part)]
    if wholes := [each for each in rivals if each.whole]:
        whole = max(wholes, key=lambda each: each.optimal)
        return found_from(whole, whole.code, whole.start, readings.packings)
    longest = max(rivals, key=lambda each: _bits(each) - BITS_A_COST * each.text.original.cost)
    plain = [each for each in rivals[1:] if each.text.original is readings.originals[0]]
    results = []
    for match in (longest, *(each for each in plain[:1] if each is not longest)):
        results.append(found := _from_both_ends(readings, match))
        if found.complete:
            return found
    return max(results, key=_worth)


def _worth(found: Found) -> float:
    return found.matched + found.agree_at_end - SYMBOLS_A_COST * found.original.cost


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
    """Match forward from the start and backward from the end. A fault lies between the two."""
    front = None if part.text.backward else part
    back = _look(readings, part, backward=True) if front else part
    if not (back and back.whole):
        starts = [front.start] if front else _starts_before(part)
        front = _longer(front, _look(readings, back or part, backward=False, first=starts))
    if back and back.text.skip and front and not front.whole:  # `back` began short of the end
        back = _look(readings, part, backward=True) or back
    for match in back, front:
        if match and match.whole:
            return found_from(match, match.code, match.start, readings.packings)
    return _round_a_fault(readings, part, front, back)


def _look(
    readings: Readings, known: Match, backward: bool, first: Sequence[int] = ()
) -> Match | None:
    """Search the reading of `known` with its codewords as hints, trying the places `first`."""
    packing, original = known.packing, known.text.original
    seeds = partial(readings.seeds, packing, original, backward, first, _confirmed(known))
    if best := readings.search(seeds(), LONG_LOOK).best:
        return _deepened(readings, best)
    # A match that is too short to be sure of will do, if it is where it should be.
    return readings.search(islice(seeds(), len(first)), LOOK).partial if first else None


def _round_a_fault(
    readings: Readings, part: Match, front: Match | None, back: Match | None
) -> Found:
    """Join what was matched on the two sides of a fault."""
    start = front.start if front else _starts_before(part)[0]
    found = found_from(part, _merged(front, back), start, readings.packings)
    if not (front and front.sure and _opens_alike(front, found.code)):
        found = found._replace(start_is_sure=False)
        if part.first > NEAR_THE_FRONT:
            found = found._replace(only_part=(part.first, part.matched), matched=0, end=found.start)
    at_end = back.matched if back and not back.text.skip else 0
    after_fault = len(part.text.original.text) - found.matched - 1
    return found._replace(agree_at_end=min(at_end, after_fault))


def _opens_alike(front: Match, code: dict[str, str]) -> bool:
    """Say whether `code` kept the first codewords of `front`, on which its start rests."""
    opening = front.text.original.text[: min(front.matched, OPENING)]
    return all(code.get(each) == front.code[each] for each in opening)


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
        places = [at for at in totals if abs(at - estimate) <= CLOSE] + places
    # Bits that were lost or added would shift all of those.
    near = range(max(estimate - MOST_SHIFT, 0), estimate + MOST_SHIFT + 1)
    reach = {at: agreement(head[:NEAR_THE_FRONT], back.code, bits, at)[1] - at for at in near}
    if reach and reach[furthest := max(near, key=reach.__getitem__)] > TELLING:
        places.insert(0, furthest)
    return [*dict.fromkeys(max(at, 0) for at in places)]


def _deepened(readings: Readings, match: Match) -> Match:
    """Search again from the seed of `match` alone, so that dearer guesses get their turn."""
    if match.whole:
        return match
    again = readings.search([match.seed._replace(cost=0)], LONG_LOOK).best
    return again if again and (again.whole or again.matched > match.matched + LUCKY) else match


def _bits(match: Match) -> int:
    return match.end - match.start


def _times_seen(match: Match) -> Counter[str]:
    return Counter(match.text.original.text[match.first : match.first + match.matched])


def _confirmed(match: Match) -> dict[str, str]:
    """Return the codewords that came twice or more. Any other may be cut wrongly, or damaged."""
    seen = _times_seen(match)
    return {symbol: word for symbol, word in match.code.items() if seen[symbol] > 1}


def _merged(front: Match | None, back: Match | None) -> dict[str, str]:
    """Return one prefix-free code. Where the two differ, the codeword seen more often wins."""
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
