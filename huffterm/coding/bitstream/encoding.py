"""A message as digits, produced a page at a time: 10 MB of text never becomes one string."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.end_marker import is_marker
from huffterm.coding.message import Message, Progress
from huffterm.coding.symbols import Codewords, Splitter, Symbol, as_bytes

PAGE_BYTES = 512
PAGES_KEPT = 4


class Sent(NamedTuple):
    """This is one symbol of a message, on its way into the stream."""

    number: int  # how many symbols come before it
    offset: int  # the same in bytes of the message
    start: int  # and in digits
    symbol: Symbol
    codeword: str
    escape: str = ""  # in an adaptive code, it follows NYT's codeword to spell a new symbol

    @property
    def digits(self) -> str:
        return self.codeword + self.escape

    @property
    def end(self) -> int:
        return self.start + len(self.digits)

    @property
    def source(self) -> tuple[int, int]:
        size = 0 if is_marker(self.symbol) else len(as_bytes(self.symbol))
        return self.offset, self.offset + size


def sent_from(
    symbol_bits: Iterable[tuple[Symbol, str, str]], count: int, offset: int, start: int
) -> list[Sent]:
    """Return a record for each symbol, counting on from that many symbols, bytes and digits."""
    placed = []
    for number, (symbol, codeword, escape) in enumerate(symbol_bits, count):
        placed.append(Sent(number, offset, start, symbol, codeword, escape))
        offset, start = offset + len(as_bytes(symbol)), start + len(codeword) + len(escape)
    return placed


class Encoding:
    """An encoding can be sliced like its string of digits.

    Every symbol must have a codeword. One that is left out of the stream has an empty one.
    """

    def __init__(
        self,
        message: Message,
        splitter: Splitter,
        code: Codewords,
        length: int,
        marker: Symbol | None = None,
    ) -> None:
        self._message, self._splitter, self._code = message, splitter, code
        self._length, self._ending = length, [marker] if marker else []
        self._unindexed = self._chunks(PAGE_BYTES)
        self._digit_starts, self._byte_starts, self._numbers = [0], [0], [0]
        self._placed: dict[int, list[Sent]] = {}  # the last few pages that were asked for

    @cached_property
    def count(self) -> int:
        return self._message.count(self._splitter).total() + len(self._ending)

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, span: slice) -> str:
        start, stop, _ = span.indices(self._length)
        if start >= stop:
            return ""
        first, last = self._page_at(start), self._page_at(stop - 1)
        digits = "".join(self._encode(self._symbols(page)) for page in range(first, last + 1))
        return digits[start - self._digit_starts[first] : stop - self._digit_starts[first]]

    def pieces(self, progress: Progress | None = None) -> Iterator[str]:
        """Yield all the digits, in order."""
        for end, symbols in self._chunks(1 << 16):
            yield self._encode(symbols)
            if progress:
                progress(end / len(self._message.data(self._splitter.unit)))

    def index(self, progress: Progress) -> None:
        """Find every page now, so that no later jump has to wait."""
        for position in [*range(0, self._length, 1 << 18), self._length - 1]:
            self._page_at(position)
            progress(position / self._length)

    def boundary_before(self, position: int) -> int:
        """Return a place, not far before `position`, where a codeword starts."""
        return self._digit_starts[self._page_at(position)]

    def sent(self, first: int, stop: int) -> list[Sent]:
        """Return the symbols from number `first` up to `stop`."""
        found: list[Sent] = []
        while (number := first + len(found)) < min(stop, self.count):
            page = self._page_with(number, self._numbers)
            found += self._sent_in(page)[number - self._numbers[page] : stop - self._numbers[page]]
        return found

    def sent_at(self, position: int) -> Sent:
        """Return the symbol that the digit at `position` helps to encode."""
        page = self._sent_in(self._page_at(position))
        return page[bisect_right(page, position, key=lambda sent: sent.start) - 1]

    def sent_for_byte(self, offset: int) -> Sent:
        """Return the symbol that holds the message's byte at `offset`."""
        page = self._page_with(offset, self._byte_starts)
        number, first, start = (
            self._numbers[page],
            self._byte_starts[page],
            self._digit_starts[page],
        )
        for symbol in self._symbols(page):
            codeword, size = self._code[symbol], len(as_bytes(symbol))
            if offset < first + size:
                break
            number, first, start = number + 1, first + size, start + len(codeword)
        return Sent(number, first, start, symbol, codeword)

    def _chunks(self, size: int) -> Iterator[tuple[int, Sequence[Symbol]]]:
        """Yield the message in chunks.

        An end marker is a chunk by itself, which takes no bytes of the message.
        """
        end = len(self._message.data(self._splitter.unit))
        ending = [(end, self._ending)] if self._ending else []
        return chain(self._message.chunks(self._splitter, size), ending)

    def _sent_in(self, page: int) -> list[Sent]:
        if (placed := self._placed.get(page)) is None:
            symbol_bits = ((symbol, self._code[symbol], "") for symbol in self._symbols(page))
            starts = self._numbers[page], self._byte_starts[page], self._digit_starts[page]
            placed = sent_from(symbol_bits, *starts)
            self._placed = dict([*self._placed.items(), (page, placed)][-PAGES_KEPT:])
        return placed

    def _page_at(self, position: int) -> int:
        return self._page_with(position, self._digit_starts)

    def _page_with(self, place: int, starts: list[int]) -> int:
        while starts[-1] <= place:
            end, symbols = next(self._unindexed)
            digits = self._count_digits(symbols)
            self._byte_starts.append(end)
            self._numbers.append(self._numbers[-1] + len(symbols))
            self._digit_starts.append(self._digit_starts[-1] + digits)
        return bisect_right(starts, place) - 1

    def _count_digits(self, symbols: Sequence[Symbol]) -> int:
        """Count the digits that these symbols take.

        A key at the end of a long text needs this for every page, so ASCII has a quick way.
        """
        if isinstance(symbols, str) and symbols.isascii() and (lengths := self._ascii_lengths):
            return sum(symbols.encode().translate(lengths))
        return len(self._encode(symbols))

    @cached_property
    def _ascii_lengths(self) -> bytes | None:
        """Return each byte's length for `bytes.translate`, or None if a codeword is too long."""
        lengths = [len(self._code.get(chr(value), "")) for value in range(128)]
        return bytes(lengths).ljust(256) if max(lengths) < 256 else None

    def _symbols(self, page: int) -> Sequence[Symbol]:
        start, stop = self._byte_starts[page : page + 2]
        if start == stop:
            return self._ending
        data = self._message.data(self._splitter.unit)[start:stop]
        return self._splitter.blocks(self._splitter.units(data))

    def _encode(self, symbols: Sequence[Symbol]) -> str:
        return "".join(map(self._code.__getitem__, symbols))
