"""The search: always go on with the guess that is likeliest so far.

From a start, go through the text. A symbol that has come before must repeat its codeword. A new one
may have any length that keeps the code prefix-free, and each length is a further guess. A guess's
*score* is its evidence less its costs: the odds against chance, in bits. This is the stack
algorithm of sequential decoding.

The *rule* that no codeword begins another can be turned round, or dropped. Without it, only a text
that was made for the purpose confirms each guess soon enough: see `probe.py`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from itertools import count
from typing import Literal, NamedTuple

from huffterm.coding.checking.decodability import is_prefix_free
from huffterm.coding.message import Progress
from huffterm.coding.recovery.matching import (
    follow,
    follow_padded,
    place_among,
    spare_codeword,
)
from huffterm.coding.recovery.packings import Packing
from huffterm.coding.recovery.text import ANY_LENGTH, Choice, Text

Rule = Literal["prefix", "suffix", "any"]

SURE = 20  # a score: chance reaches it about once in a million times
SURE_IF_NEAT = 5
MOST_EVIDENCE = 100  # whole matches with this much evidence are ranked by their costs alone
# A wrong cut between two codewords can be followed by many good symbols. If all their evidence
# counted, the search would try ever dearer guesses there, and never come back to the cut.
MOST_CREDIT = 10
SYMBOLS_A_STEP = 100  # so many are matched in about the time of one guess
# The steps that are spent looking for something better, after each kind of match.
AFTER_NEAT, AFTER_SURE, AFTER_UNSURE = 1_500, 15_000, 150_000


class Seed(NamedTuple):
    """A seed says where a search begins. Going backward, `at` counts from the end of the bits."""

    cost: float
    packing: Packing
    text: Text
    at: int
    strayed: bool = False  # whether to expect lengths that are not Huffman's
    rule: Rule = "prefix"

    def choices(self, number: int, strayed: bool) -> list[Choice]:
        return ANY_LENGTH if self.rule == "any" else self.text.choices(number, strayed)

    def follow(self, words: tuple[str, ...], bits: str, at: int) -> tuple[int, int]:
        """Match from after the newest symbol up to the next new one, whose codeword is unknown."""
        text = self.text
        first, stop = text.firsts[len(words) - 1] + 1, text.firsts[len(words)]
        if self.packing.repair != "padded lines":
            return follow(text.symbols, first, stop, words, bits, at)
        newline = chr(text.alphabet.index("\n"))
        return follow_padded(text.symbols, first, stop, words, bits, at, newline)


class Guess(NamedTuple):
    """A guess has codewords for the first few symbols to appear, which fit until the next."""

    seed: Seed
    words: tuple[str, ...]  # in order of appearance; backward, each is reversed
    taken: tuple[str, ...]  # the same the right way round, and sorted
    at: int
    cost: float
    luck: float  # the evidence that each codeword gave, by falling on a free branch
    peak: float  # the highest score on the way here
    free: float  # the share of the tree that is not yet taken
    strayed: bool


class Match(NamedTuple):
    seed: Seed
    code: dict[str, str]
    start: int  # the bit where the symbols that agree start
    end: int
    matched: int
    score: float
    optimal: bool = False  # it is whole, and as short as Huffman's code makes it
    neat: bool = False  # and it just fills the file

    @property
    def packing(self) -> Packing:
        return self.seed.packing

    @property
    def text(self) -> Text:
        return self.seed.text

    @property
    def whole(self) -> bool:
        return self.matched == len(self.text.original.text)

    @property
    def first(self) -> int:
        """Return the number of symbols of the text that come before those that agree."""
        return len(self.text.symbols) - self.matched if self.text.backward else self.text.skip

    @property
    def is_huffmans(self) -> bool:
        """Say whether the code is as short as Huffman's.

        Unlike `optimal`, this allows for a leaf whose codeword is never sent.
        """
        return self.whole and self.text.original.is_optimal(self.code)

    @property
    def sure(self) -> bool:
        """Say whether this is too good to be chance.

        If no symbol comes twice, a header can be cut to make many a file look neat.
        """
        is_tested = self.start == 0 or self.matched > len(self.code)
        return self.score >= (SURE_IF_NEAT if self.neat and is_tested else SURE)


class Search:
    """After `run`, a search holds the best whole matches, and the best match of a part."""

    def __init__(
        self,
        seeds: Iterable[Seed],
        steps: int,
        progress: Progress | None = None,
        patience: int | None = None,
    ) -> None:
        """Take `seeds` cheapest first. With no sure match after `patience` steps, give up."""
        self._seeds: Iterator[Seed] = iter(seeds)
        self._most, self._progress = steps, progress
        self._stop, self.steps = patience or steps, 0
        self._queue: list[tuple[float, int, Guess, int]] = []
        self._order = count(0, -1)  # of equals, the newest goes first
        self.wholes: list[Match] = []
        self.partial: Match | None = None

    @property
    def exhausted(self) -> bool:
        return self.steps >= self._most

    @property
    def best(self) -> Match | None:
        whole = max(self.wholes, key=lambda match: match.score, default=None)
        partial = self.partial if self.partial and self.partial.sure else None
        if whole and (whole.sure or not partial):
            return whole
        return partial

    def run(self) -> Search:
        seed, due = next(self._seeds, None), 0
        while (seed or self._queue) and self.steps < self._stop:
            if self._progress and self.steps >= due:
                due = self.steps + 2_000
                self._progress(min(self.steps / self._most, 1))
            if seed and not (self._queue and self._queue[0][0] <= seed.cost):
                self._offer(Guess(seed, (), (), seed.at, seed.cost, 0, 0, 1.0, seed.strayed), 0)
                seed = next(self._seeds, None)
            else:
                _, _, guess, choice = heappop(self._queue)
                self._offer(guess, choice + 1)
                self._try(guess, choice)
            self.steps += 1
        return self

    def _offer(self, guess: Guess, choice: int) -> None:
        """Queue a length for the next new symbol. Trying it queues the next dearer one."""
        text, number = guess.seed.text, len(guess.words)
        if choice < len(choices := guess.seed.choices(number, guess.strayed)):
            score = (
                text.evidence(text.firsts[number]) + guess.luck - guess.cost - choices[choice][0]
            )
            score -= max(guess.peak - MOST_CREDIT, 0)
            heappush(self._queue, (-score, next(self._order), guess, choice))

    def _try(self, guess: Guess, choice: int) -> None:
        seed, words, taken, at, cost, luck, peak, free, strayed = guess
        text, number = seed.text, len(words)
        bits = seed.packing.reversed_bits if text.backward else seed.packing.bits
        price, length, strayed = seed.choices(number, strayed)[choice]
        word = bits[at : at + length]
        upright = word[::-1] if text.backward != (seed.rule == "suffix") else word
        place = 0 if seed.rule == "any" else place_among(taken, upright)
        if len(word) < length or place is None:
            return
        if seed.rule == "any" and number == 1 and word + words[0] == words[0] + word:
            return  # both repeat one pattern, so they would match any stretch of zeros in a header
        # The fuller the tree, the less likely that bits fall on a free branch by chance.
        cost, luck = cost + price, luck - math.log2(free)
        words, first, stop = (*words, word), text.firsts[number] + 1, text.firsts[number + 1]
        matched, at = seed.follow(words, bits, at + length)
        self.steps += (matched - first) // SYMBOLS_A_STEP
        score = text.evidence(matched) + luck - cost
        if seed.rule != "any":
            free -= 2.0**-length
        if (
            seed.packing.form
            and not number
            and _match(seed, words, at, 0, 0).start not in seed.packing.span
        ):
            return
        if matched == len(text.original.text):
            score = min(text.evidence(matched), MOST_EVIDENCE) + luck - cost
            self._found_whole(_match(seed, words, at, matched, score))
            return
        if score >= 0 and (not self.partial or score > self.partial.score):
            self.partial = _match(seed, words, at, matched, score)
            if score >= SURE and not self.wholes:
                self._go_on_for(AFTER_SURE + 2 * len(text.symbols) // SYMBOLS_A_STEP)
        if matched == stop < len(text.symbols) and free > 0:
            taken = (*taken[:place], upright, *taken[place:])
            self._offer(
                Guess(seed, words, taken, at, cost, luck, max(peak, score), free, strayed), 0
            )

    def _found_whole(self, match: Match) -> None:
        match = _with_ending(_without_padding(match))
        if all(match.score > other.score for other in self.wholes):
            after = AFTER_NEAT if match.neat else AFTER_SURE
            self._go_on_for(after if match.sure else AFTER_UNSURE)
        self.wholes = sorted([*self.wholes, match], key=lambda each: -each.score)[:8]

    def _go_on_for(self, steps: int) -> None:
        self._stop = min(self.steps + steps, self._most)


def _match(seed: Seed, words: tuple[str, ...], at: int, matched: int, score: float) -> Match:
    text, start, end = seed.text, seed.at, at
    if text.backward:
        size = len(seed.packing.bits)
        words, start, end = tuple(word[::-1] for word in words), size - end, size - start
    code = dict(zip(text.alphabet, words, strict=False))
    return Match(seed, code, start, end, matched, score)


def _without_padding(match: Match) -> Match:
    """Cut from the last codeword any bits that may be padding, if a sound code is left.

    When the last symbol comes only once, no repeat shows where its codeword ends.
    """
    original, packing = match.text.original, match.packing
    last = original.text[-1]
    if original.counts[last] > 1 or not packing.most_padding or end_marker(match):
        return match
    word, way = match.code[last], -1 if match.seed.rule == "suffix" else 1
    for cut in range(min(len(word) - 1, packing.most_padding), 0, -1):
        code = match.code | {last: word[:-cut]}
        alike = len(set(packing.bits[match.end - cut : match.end + -match.end % 8])) == 1
        if alike and is_prefix_free(each[::way] for each in code.values()):
            full = sum(2.0 ** -len(each) for each in code.values()) == 1
            if original.is_optimal(code) or (full and not match.is_huffmans):
                return match._replace(code=code, end=match.end - cut)
    return match


def _with_ending(match: Match) -> Match:
    """Return the match with its ending taken into account.

    An end marker, and padding that is all alike, are further evidence.
    """
    bits, original = match.packing.bits, match.text.original
    marker = end_marker(match)
    padding = bits[
        match.end + len(marker) : match.end + len(marker) + match.packing.most_padding + 1
    ]
    fills = len(padding) <= match.packing.most_padding
    spent = original.bits_in(match.code)
    if marker:
        optimal = spent + len(marker) == sum(original.least_bits(1))
        optimal = optimal or spent == original.least_bits(0)[0]
    else:
        optimal = spent == original.least_bits(None)[0]
    clean = fills and len(set(padding)) < 2
    for_padding = max(min(len(padding), 8) - 1, 1) if clean else 0
    score = match.score + len(marker) + for_padding + (2 if optimal else 0)
    return match._replace(score=score, optimal=optimal, neat=optimal and clean)


def end_marker(match: Match) -> str:
    """Return the codeword that follows a whole message, if it is the code's only spare one."""
    spare = spare_codeword(match.code.values()) if is_prefix_free(match.code.values()) else ""
    return spare if match.packing.bits.startswith(spare, match.end) else ""
