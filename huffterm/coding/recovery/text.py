"""One reading of the original, in one direction, made ready for the search."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Mapping

from huffterm.coding.recovery.originals import Original

LONGEST = 40  # codeword that is tried
FIRST_STRAY, STRAY_BIT = 3.5, 1.3  # the costs of a length that Huffman's algorithm would not give
AGAINST_HINT = 1.5
CONTEXT = 12  # bits
ENOUGH, MOST_WEIGHED = 400, 20_000  # bits of evidence, and symbols that are weighed singly

RUN = re.compile(r"(?s)(.)\1*+")

Choice = tuple[float, int, bool]  # a cost, a length, and whether the code then seems not Huffman's
# With no rule on the codewords, any length may do. A symbol that was dropped has the length 0.
ANY_LENGTH: list[Choice] = sorted(
    (3.5 if 1 <= n <= 9 else 5.0 if n % 8 == 0 else 6.0 if n < 16 else 8.0, n, True)
    for n in range(LONGEST + 1)
)


class Text:
    """A text numbers its symbols in order of first appearance, which is when each is guessed."""

    def __init__(
        self,
        original: Original,
        backward: bool,
        skip: int = 0,
        hint: Mapping[str, str] | None = None,
    ) -> None:
        """Leave out the first `skip` symbols. `hint` has codewords that another match found."""
        self.original, self.backward, self.skip, self._hint = original, backward, skip, hint or {}
        text = (original.text[::-1] if backward else original.text)[skip:]
        places = {symbol: text.find(symbol) for symbol in original.counts}
        self.alphabet = sorted((s for s in places if places[s] >= 0), key=places.__getitem__)
        self.firsts = [*(places[symbol] for symbol in self.alphabet), len(text)]
        self.symbols = text.translate({ord(s): number for number, s in enumerate(self.alphabet)})
        self._choices: dict[tuple[int, bool], list[Choice]] = {}
        self._weigh()

    def choices(self, number: int, strayed: bool) -> list[Choice]:
        """Return the lengths to try for a symbol, cheapest first.

        Once one length has strayed from Huffman's, it is no surprise if others do.
        """
        if (number, strayed) not in self._choices:
            symbol, found = self.alphabet[number], []
            usual = self.original.length_costs[self.original.counts[symbol]]
            hinted = len(self._hint.get(symbol, ""))
            for length in range(1, LONGEST + 1):
                off = min(abs(length - each) for each in usual)
                cost = STRAY_BIT * min(off, 2 + off / 3)
                cost = (
                    cost + 1 + len(usual) / 2 if strayed else usual.get(length, cost + FIRST_STRAY)
                )
                if hinted:
                    cost = 0 if length == hinted else cost + AGAINST_HINT
                found.append((cost, length, strayed or off > 0))
            self._choices[number, strayed] = sorted(found)
        return self._choices[number, strayed]

    def evidence(self, matched: int) -> float:
        """Return the bits that chance is unlikely to give, if that many symbols agree."""
        if matched > self._ends[-1]:
            rate = 1 if self._totals[-1] >= ENOUGH else 0.0001
            return self._totals[-1] + rate * (matched - self._ends[-1])
        return self._totals[bisect_right(self._ends, matched) - 1]

    def _weigh(self) -> None:
        """Work out how much evidence each part of the text gives.

        A symbol that comes again confirms its codeword, unless all round it has come before too.
        Files are full of runs and patterns, which a text of runs and patterns would match by
        chance.
        """
        lengths = [len(self.original.our_code[symbol]) for symbol in self.alphabet]
        self._ends, self._totals = [0], [0.0]
        seen, at = set(), 0
        while (
            at < len(self.symbols) and len(self._ends) < MOST_WEIGHED and self._totals[-1] < ENOUGH
        ):
            number, start, bits = ord(self.symbols[at]), at + 1, 0
            while start and bits < CONTEXT:
                start -= 1
                bits += lengths[ord(self.symbols[start])]
            context = self.symbols[start : at + 1]
            confirms = context not in seen and at != self.firsts[number]
            seen.add(context)
            if not confirms and len(set(context)) == 1 and bits >= CONTEXT:  # so skip the whole run
                at = RUN.match(self.symbols, at).end() - 1  # type: ignore[union-attr]
            at += 1
            self._ends.append(at)
            self._totals.append(self._totals[-1] + (lengths[number] if confirms else 0))
