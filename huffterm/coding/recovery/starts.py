"""Where in the bits a message may start or end, the likeliest place first."""

from __future__ import annotations

import math
from collections.abc import Iterator
from heapq import merge

from huffterm.coding.recovery.originals import Original
from huffterm.coding.recovery.packings import Packing

Place = tuple[float, int]  # a cost, and a number of bits
FIRST_BIT = 3  # the cost of a start there, which leaves no room for a header
ANCHOR_REACH, WINDOW = 300, 30  # symbols
GUESS = 2.5  # the usual cost of a length, in a code that is not Huffman's
UNALIGNED = 3  # the further cost of a start inside a byte


def starts(packing: Packing, original: Original) -> Iterator[Place]:
    """Yield the places where the message may start.

    Every Huffman code for a text takes the same bits in all, so we count back from the end. For
    other codes, and for damaged files, every place is tried from the front as well.
    """
    size, step = len(packing.bits), 1 if packing.order == "text" else 8
    bare, marked = original.least_bits(None)[0], sum(original.least_bits(1))
    queues = [_from_the_front(size, step)]
    for total, cost in ((bare, 0), (marked, 2)):
        queues += [_counted_back(size - total, step, cost, aligned) for aligned in (True, False)]
        # If the last byte was never written, the message seems to start a little later.
        late = range(max(size - total + 1, 0), min(size - total + step, size))
        queues.append(iter(sorted((cost + 5 + (UNALIGNED if at % 8 else 0), at) for at in late)))
    queues.append((_far(at) + 7, at) for at in range(size) if at % step)
    return _once_each(merge(*queues))


def ends(packing: Packing) -> Iterator[Place]:
    """Yield the places where the message may end, as the number of bits that follow the message.

    Matching backward needs no start.
    """
    if packing.order == "text":
        return ((2 + 2 * math.log2(after + 1), after) for after in range(len(packing.bits)))
    return ((6 if after < 8 else 3 + _far(after), after) for after in range(len(packing.bits)))


def anchors(original: Original) -> list[int]:
    """Return how many of the last symbols to skip, so that a backward match soon meets repeats.

    Where lengths are hard to guess, a run of new symbols takes too many guesses to get through.
    """
    tail, code = original.text[: -ANCHOR_REACH - WINDOW - 1 : -1], original.our_code

    def difficulty(skip: int) -> float:
        seen, score, lowest = set(), 0.0, 0.0
        for symbol in tail[skip : skip + WINDOW]:
            score += len(code[symbol]) if symbol in seen else -GUESS
            seen.add(symbol)
            lowest = min(lowest, score)
        return -lowest + math.log2(_spread(4 * skip))

    skips = range(1, min(ANCHOR_REACH, len(tail) - WINDOW))
    return sorted(skips, key=difficulty)[:3]


def ends_before(packing: Packing, original: Original, skip: int) -> Iterator[Place]:
    """Do as `ends`, for the text without its last `skip` symbols, whose bits are estimated."""
    skipped = sum(len(original.our_code[symbol]) for symbol in original.text[-skip:])
    middle, spread = 1.03 * skipped + 4, _spread(skipped)
    places = range(min(2 * skipped + 80, len(packing.bits)))
    return iter(sorted((1 + math.log2(spread) + abs(at - middle) / spread, at) for at in places))


def _spread(bits: int) -> float:
    return 4 + 0.03 * bits


def _counted_back(latest: int, step: int, cost: float, aligned: bool) -> Iterator[Place]:
    """Yield places toward the front from `latest`, which leaves no bit for padding."""
    if step == 1:
        places = range(latest, -1, -1) if aligned else ()
        return ((cost + (0 if at == latest else 3 + _far(latest - at)), at) for at in places)
    places = range(latest - latest % 8, -1, -8) if aligned else range(latest, -1, -1)
    cost += 0.5 if aligned else 0.5 + UNALIGNED
    return ((cost + (0 if latest - at < 8 else _far(latest - at) - 1), at) for at in places)


def _from_the_front(size: int, step: int) -> Iterator[Place]:
    return ((FIRST_BIT + _far(at), at) for at in range(0, size, step))


def _far(bits: int) -> float:
    return math.log2(bits + 1)


def _once_each(places: Iterator[Place]) -> Iterator[Place]:
    seen = set()
    for cost, at in places:
        if at not in seen:
            seen.add(at)
            yield cost, at
