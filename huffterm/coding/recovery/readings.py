"""Searches of one pair of files. A *reading* is a packing together with an original."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from heapq import heappop, heappush, merge

from huffterm.coding.message import Progress
from huffterm.coding.recovery.originals import Original, originals_of
from huffterm.coding.recovery.packings import Packing, packings_of
from huffterm.coding.recovery.search import SYMBOLS_A_STEP, Rule, Search, Seed
from huffterm.coding.recovery.starts import FIRST_BIT, anchors, ends, ends_before, starts
from huffterm.coding.recovery.text import Text

BACKWARD = 2  # the least cost of any end
LATER = 8  # the further cost of the usual places, when a likelier one is known
PERSISTENCE = 30_000  # further steps, for a short search that has found a part
LONGEST_RUN = 750_000  # steps in all the searches together, roughly; for the progress only


class Readings:
    def __init__(self, packed: bytes, original: bytes, progress: Progress | None) -> None:
        self.packings, self.originals = packings_of(packed, len(original)), originals_of(original)
        self.packed = packed
        self._text = cache(Text)  # each is made only when a search comes to it
        self._progress, self._steps = progress, 0
        self._passes = 4 * len(original) // SYMBOLS_A_STEP  # steps, for going through the text

    def search(self, seeds: Iterable[Seed], steps: int, patience: int | None = None) -> Search:
        """Search with that many steps for guessing, and a few passes over the text."""
        most = steps + self._passes

        def report(share: float) -> None:
            if self._progress:
                self._progress(min((self._steps + share * (patience or steps)) / LONGEST_RUN, 0.99))

        search = Search(seeds, most, report, patience).run()
        self._steps += min(search.steps, steps)
        return search

    def glance(self, seeds: Iterable[Seed], steps: int) -> Search:
        """Search, but go on past that many steps only if something has been found."""
        return self.search(seeds, steps + PERSISTENCE, patience=steps)

    def every_seed(
        self,
        packings: Sequence[Packing] | None = None,
        originals: Sequence[Original] | None = None,
        rule: Rule = "prefix",
        first: Sequence[int] = (),
    ) -> Iterator[Seed]:
        """Yield the seeds of every usual reading, or of the given ones, cheapest first."""
        # An entry without a seed stands for a reading that has not been looked at yet.
        queue: list[tuple[float, int, Seed | None, Iterator[Seed]]] = []
        for packing in self.packings if packings is None else packings:
            for original in self.originals if originals is None else originals:
                for backward in (False,) if packing.repair == "padded lines" else (False, True):
                    least = packing.cost + original.cost + (BACKWARD if backward else 0)
                    seeds = self.seeds(packing, original, backward, first)
                    heappush(queue, (least, len(queue), None, seeds))
        while queue:
            _, number, seed, rest = heappop(queue)
            if seed:
                yield seed._replace(rule=rule)
            if seed := next(rest, None):
                heappush(queue, (seed.cost, number, seed, rest))

    def seeds(
        self,
        packing: Packing,
        original: Original,
        backward: bool,
        first: Sequence[int] = (),
        hint: Mapping[str, str] | None = None,
    ) -> Iterator[Seed]:
        """Yield the seeds of one reading, in one direction.

        The places in `first` come before the usual ones.
        """
        text = Text(original, backward, hint=hint) if hint else self._text(original, backward)
        yield from (Seed(0, packing, text, at) for at in first)
        later = LATER if first else 0
        for cost, at in ends(packing) if backward else starts(packing, original):
            yield Seed(packing.cost + original.cost + cost + later, packing, text, at)

    def anchored_seeds(self) -> Iterator[Seed]:
        """Yield seeds for a code that is not Huffman's.

        They go backward, from where the text repeats itself most.
        """

        def of(packing: Packing, text: Text) -> Iterator[Seed]:
            for cost, at in ends_before(packing, text.original, text.skip):
                yield Seed(
                    packing.cost + text.original.cost + cost, packing, text, at, strayed=True
                )

        texts = [Text(each, True, skip) for each in self.originals[:2] for skip in anchors(each)]
        queues = [of(packing, text) for packing in self.packings for text in texts]
        return merge(*queues, key=lambda seed: seed.cost)

    def headerless_seed(self) -> list[Seed]:
        """Return a seed for a code that was made for some other text, and so is not in the file."""
        text = self._text(self.originals[0], False)
        return [Seed(FIRST_BIT, self.packings[0], text, 0, strayed=True)]
