"""The codes of real formats, which are all given by their lengths."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from heapq import heappop, heappush

from huffterm.coding.lengths import limited_lengths
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Tree, tree_of


def code_tree(
    name: str, lengths: Iterable[tuple[Symbol, int]], counts: Mapping[Symbol, int]
) -> Tree:
    """Build a tree from the lengths, with how often each symbol was used as its weight.

    Codewords count upwards, shortest first, and within a length in the order given. A length of 0
    means no codeword. The others must fit in a tree, and there must be at least one.
    """
    used = {symbol: length for symbol, length in lengths if length}
    codewords, number, earlier = dict.fromkeys(used, ""), 0, 0
    for symbol in sorted(used, key=used.__getitem__):
        number <<= used[symbol] - earlier
        codewords[symbol] = f"{number:0{used[symbol]}b}"
        number, earlier = number + 1, used[symbol]
    return replace(tree_of(codewords, counts, 2), name=name)


def least_bits(counts: Sequence[int], limit: int, spare_leaf: bool = False) -> int:
    """Return what the best code with no codeword longer than `limit` would spend on these counts.

    With `spare_leaf`, one codeword has to stay unused, as JPEG's all-ones does.
    """
    weights = sorted(count for count in counts if count)
    if spare_leaf:
        weights.insert(0, 0)
    if len(weights) < 2:
        return sum(weights)
    heap, total = [(weight, 0) for weight in weights], 0
    while len(heap) > 1:  # each merge adds one bit to every symbol beneath it
        (first, depth), (second, other_depth) = heappop(heap), heappop(heap)
        heappush(heap, (first + second, max(depth, other_depth) + 1))
        total += first + second
    if heap[0][1] <= limit:
        return total
    named: dict[Symbol, int] = {chr(number): weight for number, weight in enumerate(weights)}
    return sum(named[symbol] * n for symbol, n in limited_lengths(named, limit).items())
