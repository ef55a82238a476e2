"""A message of any size, read a chunk at a time so that memory stays flat."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, AnyStr

from huffterm.coding.limits import check_symbol_count
from huffterm.coding.symbols import Splitter, Symbol, Unit, as_bytes, as_text, join

Progress = Callable[[float], None]


@dataclass(frozen=True, eq=False)
class Message:
    text: bytes | None  # as UTF-8, which is up to four times smaller than a `str`; None if binary
    raw: bytes  # exactly as it was saved
    _counts: dict[Splitter, Counter[Symbol]] = field(default_factory=dict, repr=False)
    # By method. Handed on to an edit, which an adaptive code takes up from where it differs.
    runs: dict[str, Any] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, content: str | bytes) -> Message:
        data = as_bytes(content)
        return cls(data if isinstance(content, str) else None, data)

    def edited(self, text: str) -> Message:
        """Return the message after typing.

        A long one has its characters counted only where it changed.
        """
        later, counts = Message.of(text), self._counts.get(Splitter())
        later.runs.update(self.runs)
        if self.text is None or not counts:
            return later
        earlier = as_text(self.text)
        start, earlier_end, end = _differing_part(earlier, text)
        removed, added = earlier[start:earlier_end], text[start:end]
        if len(removed + added) > 1_000:
            return later
        counts = counts.copy()
        counts.subtract(removed)
        counts.update(added)

        # The counts are in order of first appearance, which only a first appearance can change.
        def came_before(symbols: str) -> bool:
            return all(0 <= text.find(symbol) < start for symbol in set(symbols))

        if came_before(removed):
            if not came_before(added):  # which only brings some forward
                order: dict[Symbol, int] = dict.fromkeys(text[:end], 0)
                counts = Counter(order | counts)
        else:
            if len(text) < 200 * len(counts):  # counting afresh is quicker than searching
                return later
            in_order = sorted(+counts, key=lambda symbol: later.raw.find(as_bytes(symbol)))
            counts = Counter({symbol: counts[symbol] for symbol in in_order})
        later._counts[Splitter()] = counts
        return later

    def data(self, unit: Unit) -> bytes:
        """Return the bytes that `unit` cuts up."""
        return self.raw if unit == "byte" or self.text is None else self.text

    def bytes_new_since(self, earlier: Message, unit: Unit) -> tuple[int, int]:
        """Return where an edit of `earlier` put its bytes. A deletion gives an empty range."""
        before, after = earlier.data(unit), self.data(unit)
        if unit == "byte" or earlier.text is None or (before.isascii() and after.isascii()):
            start, _, end = _differing_part(before, after)
            return start, end
        text = as_text(after)  # two characters may begin or end with the same bytes
        start, _, end = _differing_part(as_text(before), text)
        return len(as_bytes(text[:start])), len(as_bytes(text[:end]))

    def chunks(
        self, splitter: Splitter, size: int = 1 << 16
    ) -> Iterator[tuple[int, Sequence[Symbol]]]:
        """Yield the symbols in runs of about `size` bytes, each with the offset of its end."""
        data = self.data(splitter.unit)
        start, reach = 0, size
        while start < len(data):
            stop = min(start + reach, len(data))
            while splitter.unit != "byte" and stop < len(data) and data[stop] & 0xC0 == 0x80:
                stop += 1  # never cut inside a UTF-8 character
            units = splitter.units(data[start:stop])
            if stop < len(data):
                keep = _finished(units, splitter)
                stop -= len(as_bytes(join(units[keep:])))
                units = units[:keep]
            if units:
                yield stop, splitter.blocks(units)
            start, reach = stop, size if units else reach * 2

    def count(self, splitter: Splitter, progress: Progress | None = None) -> Counter[Symbol]:
        """Return how often each symbol occurs, in order of first appearance."""
        if splitter not in self._counts:
            counts: Counter[Symbol] = Counter()
            for end, symbols in self.chunks(splitter):
                counts.update(symbols)
                check_symbol_count(len(counts), "text", "choose a smaller --unit or --block")
                if progress:
                    progress(end / len(self.data(splitter.unit)))
            self._counts[splitter] = counts
        return self._counts[splitter]


def _differing_part(before: AnyStr, after: AnyStr) -> tuple[int, int, int]:
    """Return where two texts begin to differ, and where their shared ending starts in each."""

    head = _shared(min(len(before), len(after)), lambda a, b: before[a:b] == after[a:b])
    old, new = len(before), len(after)
    tail = _shared(
        min(old, new) - head, lambda a, b: before[old - b : old - a] == after[new - b : new - a]
    )
    return head, old - tail, new - tail


def _shared(most: int, agree: Callable[[int, int], bool]) -> int:
    """Return how far two texts `agree`, which is found by binary search."""
    low, high = 0, most
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if agree(low, middle) else (low, middle - 1)
    return low


def _finished(units: Sequence[Symbol], splitter: Splitter) -> int:
    """Return how many of `units` fill whole blocks and cannot be changed by what comes next."""
    keep, held = len(units), 0
    while keep and held < splitter.lookahead:
        keep -= 1
        held += len(units[keep])
    return keep - keep % splitter.block
