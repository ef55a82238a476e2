"""Complete a partial prefix code: keep the given codewords, and find the best others.

A new codeword may neither begin a given one nor be begun by one, so it must lie in a *free branch*:
a part of the tree that holds no given codeword. Huffman's algorithm fills one whole tree, and here
there are several, at different depths. So the lengths are found by a search instead.

The search goes down the tree a level at a time, and places the symbols heaviest first. At each
moment it may give the next symbol one of the open nodes of this level, or split all of those and go
down, which adds a digit for every symbol that is still waiting. The cheapest way to place them all
is a shortest path, which Dijkstra's algorithm finds.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from heapq import heappop, heappush, nsmallest
from itertools import accumulate
from typing import NamedTuple

from huffterm.coding.checking.decodability import one_begins_another, prefix_pair
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.symbols import ASKED, Codewords, Symbol, Weights
from huffterm.coding.tree import DIGITS, tree_of

MOST_ASKED = 300


class SearchState(NamedTuple):
    depth: int
    placed: int  # symbols that have a length
    open: int  # nodes at this depth that are neither taken nor split


def free_branches(codewords: Iterable[str], radix: int, most: int) -> list[str]:
    """Return the ways to the largest parts of the tree that no codeword uses, shortest first.

    The codewords must be prefix-free. Only the `most` shortest branches are returned.
    """
    code: Codewords = {word: word for word in codewords}
    if not code:
        return list(DIGITS[:radix])[:most]
    free: list[str] = []
    level = [("", tree_of(code, {}, radix).root)]
    while level and len(free) < most:
        level = [
            (path + DIGITS[n], child)
            for path, node in level
            for n, child in enumerate(node.children)
        ]
        free += [path for path, node in level if node.spare]
    return free[:most]


def completed(code: Codewords, weights: Weights, radix: int) -> dict[Symbol, str]:
    """Return `code` with the best codeword in place of each `ASKED`.

    With no weights at all, the symbols count equally. Otherwise one that has none weighs 0.
    """
    given = {symbol: word for symbol, word in code.items() if word != ASKED}
    asked = [symbol for symbol in code if symbol not in given]
    if len(asked) > MOST_ASKED:
        raise HufftermError(f"code: more than the limit of {MOST_ASKED} codewords are left as ?")
    if pair := prefix_pair(given):
        raise HufftermError(
            f"code: {one_begins_another(given, pair)}, so no choice of the others "
            "makes a prefix code; change one of them"
        )
    if not (free := free_branches(given.values(), radix, len(asked))):
        raise HufftermError(
            f"code: no branch is free for {quote(asked[0])}, since the given codewords fill the "
            "whole tree; make one of them longer"
        )
    asked.sort(key=lambda symbol: -weights.get(symbol, 0))
    heaviest_first = [weights.get(symbol, 0) if weights else 1 for symbol in asked]
    scale = math.lcm(*(weight.denominator for weight in heaviest_first))  # whole ones add faster
    lengths = _best_lengths(tuple(int(each * scale) for each in heaviest_first), tuple(free), radix)
    return {**code, **dict(zip(asked, _codewords(lengths, free, radix), strict=True))}


@lru_cache(maxsize=2)  # a key in another tab asks the same again
def _best_lengths(weights: tuple[int, ...], free: tuple[str, ...], radix: int) -> tuple[int, ...]:
    """Return the lengths of least total for `weights`, which are in descending order.

    Of equally cheap choices, it takes that with the fewest digits in its codewords. So a symbol of
    weight 0 is as short as it can be without costing anything.
    """
    count, branches_at = len(weights), Counter(map(len, free))
    waiting_weight = [*accumulate(reversed(weights))][::-1]
    top, bottom = min(branches_at), max(branches_at)
    start = SearchState(top, 0, branches_at[top])
    queue: list[tuple[int, int, SearchState, tuple[int, ...]]] = [(0, 0, start, ())]
    seen: set[SearchState] = set()
    while True:
        cost, digits, here, lengths = heappop(queue)
        depth, placed, open = here
        if placed == count:
            return lengths
        # Beneath the last free branch, one level is like another.
        if (key := here._replace(depth=min(depth, bottom))) in seen:
            continue
        seen.add(key)
        if open:
            heappush(
                queue, (cost, digits, SearchState(depth, placed + 1, open - 1), (*lengths, depth))
            )
        left = count - placed
        if open < left and (open or depth < bottom):
            below = SearchState(depth + 1, placed, min(open * radix + branches_at[depth + 1], left))
            heappush(queue, (cost + waiting_weight[placed], digits + left, below, lengths))


def _codewords(lengths: Sequence[int], free: Sequence[str], radix: int) -> list[str]:
    """Return codewords of these ascending `lengths`, each the lowest that is still free."""
    words: list[str] = []
    open: list[str] = []
    for depth in range(len(free[0]), lengths[-1] + 1):
        split = [path + digit for path in open for digit in DIGITS[:radix]]
        open = nsmallest(len(lengths), split + [path for path in free if len(path) == depth])
        taken = lengths.count(depth)
        words, open = words + open[:taken], open[taken:]
    return words
