"""Hold a text against bits, when its codewords are known."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence

Words = Mapping[int, str] | Sequence[str]  # by the number of a character, as `translate` takes them


def follow(text: str, first: int, stop: int, words: Words, bits: str, at: int) -> tuple[int, int]:
    """Match `text[first:stop]` from bit `at`. Return the first symbol that fails, and its bit.

    The pieces double while they match, so a wrong guess costs little and a long text goes fast.
    """
    size = 2
    while first < stop:
        last = min(first + size, stop)
        expected = text[first:last].translate(words)
        if bits.startswith(expected, at):
            first, at, size = last, at + len(expected), min(2 * size, 1 << 16)
        elif last - first == 1:
            break
        else:
            stop, size = last, (last - first) // 2
    return first, at


def follow_padded(
    text: str, first: int, stop: int, words: Words, bits: str, at: int, newline: str
) -> tuple[int, int]:
    """Do as `follow` does, where the bits are padded to a whole byte after each `newline`."""
    while True:
        if text[first - 1] == newline:
            if len(set(padding := bits[at : at + -at % 8])) > 1:
                return first, at
            at += len(padding)
        line_end = text.find(newline, first, stop) + 1 or stop
        if first == stop:
            return first, at
        first, at = follow(text, first, line_end, words, bits, at)
        if first < line_end:
            return first, at


def agreement(text: str, code: Mapping[str, str], bits: str, at: int) -> tuple[int, int]:
    """Do as `follow`, for a whole text and a code that may lack some of its symbols."""
    words = {ord(symbol): code.get(symbol, "?") for symbol in set(text)}
    return follow(text, 0, len(text), words, bits, at)


def shared_start(first: str, second: str) -> str:
    most = min(len(first), len(second))
    return first[: bisect_left(range(most), True, key=lambda n: first[: n + 1] != second[: n + 1])]


def place_among(taken: Sequence[str], word: str) -> int | None:
    """Return where `word` goes in the sorted codewords; None if it begins one, or one begins it."""
    place = bisect_left(taken, word)
    if place and word.startswith(taken[place - 1]):
        return None
    return None if place < len(taken) and taken[place].startswith(word) else place


def spare_codeword(words: Iterable[str]) -> str:
    """Return the branch that a prefix-free code leaves unused, if there is exactly one."""
    prefixes = {word[:end] for word in words for end in range(1, len(word) + 1)}
    spare = {each[:-1] + "10"[int(each[-1])] for each in prefixes} - prefixes
    return spare.pop() if len(spare) == 1 else ""
