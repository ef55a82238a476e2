"""Whether a code can be read back: at once (prefix-free), at all, or not."""

from __future__ import annotations

from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple, TypeVar

from huffterm.coding.errors import quote
from huffterm.coding.symbols import Codewords, Symbol

Named = TypeVar("Named", bound=Symbol)


class Ambiguity(NamedTuple):
    digits: str
    readings: tuple[list[Symbol], list[Symbol]]


def is_prefix_free(words: Iterable[str]) -> bool:
    """Say whether no word is empty, and none begins another."""
    ordered = sorted(words)
    return "" not in ordered[:1] and not any(map(str.startswith, ordered[1:], ordered))


def prefix_pair(codewords: Codewords) -> tuple[Symbol, Symbol] | None:
    """Return two symbols, if there are any, of which the first's codeword begins the second's."""
    for first, second in pairwise(sorted(codewords, key=codewords.__getitem__)):
        if codewords[second].startswith(codewords[first]):
            return first, second
    return None


def one_begins_another(
    code: Mapping[Named, str], pair: tuple[Named, Named], name: Callable[[Named], str] = quote
) -> str:
    """Word the fault of a `prefix_pair`, for an error that goes on to say what follows from it."""
    first, second = (f"{name(symbol)} ({code[symbol][:24]})" for symbol in pair)
    return f"the codeword of {first} begins that of {second}"


def find_ambiguity(codewords: Codewords) -> Ambiguity | None:
    """Return digits with two readings, or None if the code is uniquely decodable.

    This is the Sardinas-Patterson test. Two readings race along the same digits. What the leader
    has read and the other has not is the dangling suffix. The code is ambiguous just if the one
    behind can draw exactly level.
    """
    owner: dict[str, Symbol] = {}
    for symbol, word in codewords.items():
        if word in owner:
            return Ambiguity(word, ([owner[word]], [symbol]))
        owner[word] = symbol
    words, sizes = sorted(owner), sorted({len(word) for word in owner})

    def moves(dangling: str) -> Iterator[tuple[str, str]]:
        """Yield each codeword that the reading behind could take, and the suffix left dangling."""
        for size in sizes[: bisect_right(sizes, len(dangling))]:
            if dangling[:size] in owner:
                yield dangling[:size], dangling[size:]
        at = bisect_right(words, dangling)
        while at < len(words) and words[at].startswith(dangling):
            yield words[at], words[at][len(dangling) :]
            at += 1

    # For each suffix, the codewords taken to reach it: the latest, and a link to those before.
    reached: dict[str, tuple[str, str | None, str]] = {}
    for leader in words:
        for word, suffix in moves(leader):
            if len(word) < len(leader):
                reached.setdefault(suffix, (word, None, leader))
    waiting = deque(reached)
    while waiting and "" not in reached:
        dangling = waiting.popleft()
        for word, suffix in moves(dangling):
            if suffix not in reached:
                reached[suffix] = (word, dangling, reached[dangling][2])
                waiting.append(suffix)
    if "" not in reached:
        return None

    taken: list[str] = []
    link: str | None = ""
    while link is not None:
        word, link, leader = reached[link]
        taken.append(word)
    first, second = [leader], list[str]()
    for word in reversed(taken):
        min(first, second, key=lambda reading: sum(map(len, reading))).append(word)
    return Ambiguity("".join(first), ([owner[w] for w in first], [owner[w] for w in second]))
