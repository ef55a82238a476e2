"""A whole adaptive transmission as a trace, with checkpoints from which any part is replayed."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple, Self, cast

from huffterm.coding.adaptive.coder import AdaptiveDecodeError, Rules, SymbolBits, decode, encode
from huffterm.coding.adaptive.tree import GrowingTree
from huffterm.coding.adaptive.updates import Move
from huffterm.coding.bitstream.encoding import Sent, sent_from
from huffterm.coding.caching import cached_property
from huffterm.coding.limits import check_adaptive_size
from huffterm.coding.message import Progress
from huffterm.coding.symbols import Symbol, as_bytes, join
from huffterm.coding.trace import Field, Step, Trace
from huffterm.coding.tree import Tree

PAGE_SYMBOLS = 128  # at least; a large tree, being dear to keep, gets longer pages


class RunPage(NamedTuple):
    """A page of a run holds a checkpoint, and the symbols that follow it."""

    tree: GrowingTree  # never changed: a replay works on a copy
    number: int  # how many symbols come before it
    offset: int  # the same in bytes of the message
    start: int  # and in bits
    symbols: list[Symbol]
    bits: str
    lengths: Counter[int]  # how many of its symbols took each number of bits


class Run(Trace):
    """A run is the trace of an adaptive code.

    There is a tree for each symbol, so a field holds none: `step` makes the one in view. The last
    page has no symbols. It holds the final tree, and any bits from a fault onward.
    """

    def __init__(
        self, pages: list[RunPage], rules: Rules, fault: AdaptiveDecodeError | None = None
    ) -> None:
        self.pages, self.rules, self._fault = pages, rules, fault
        self.count, self.final = pages[-1].number, pages[-1].tree
        # The root keeps one number throughout, as in a textbook.
        self.top = max(len(self.final.weights), rules.top)
        self._bits = "".join([page.bits for page in pages])
        self._sent_in = lru_cache(maxsize=16)(self._replay)
        self._fields_in = lru_cache(maxsize=16)(self._cut)
        self.picture = lru_cache(maxsize=4)(self._picture)
        self.tree = self.picture(0)

    @classmethod
    def sending(
        cls, symbols: Sequence[Symbol], rules: Rules, earlier: Run | None, progress: Progress | None
    ) -> Run:
        """Send the symbols. Whatever start they share with the `earlier` run is not sent again."""
        pages = earlier.pages if earlier and earlier.rules == rules else [_FIRST]
        same = 0
        while same < len(pages) - 2 and _is_in(pages[same], symbols):
            same += 1
        tree = pages[same].tree.copy()
        symbol_bits = encode(symbols[pages[same].number :], tree, rules)
        pages = pages[: same + 1]
        while _turn_page(pages, tree, symbol_bits):
            if progress:
                progress(pages[-1].number / len(symbols))
        return cls(pages, rules)

    @classmethod
    def receiving(cls, bits: str, rules: Rules, progress: Progress | None = None) -> Self:
        pages, tree, fault = [_FIRST], GrowingTree(), None

        def until_a_fault() -> Iterator[SymbolBits]:
            nonlocal fault
            try:
                yield from decode(bits, tree, rules)
            except AdaptiveDecodeError as found:
                fault = found

        symbol_bits = until_a_fault()
        while _turn_page(pages, tree, symbol_bits):
            check_adaptive_size(pages[-1].number, len(tree.leaves), "bits")
            if progress:
                progress(pages[-1].start / len(bits))
        pages[-1] = pages[-1]._replace(bits=bits[pages[-1].start :])
        return cls(pages, rules, fault)

    # By symbol

    def sent(self, first: int, stop: int) -> list[Sent]:
        found: list[Sent] = []
        while (number := first + len(found)) < min(stop, self.count):
            page = self._page_of(number)
            skipped = self.pages[page].number
            found += self._sent_in(page)[number - skipped : stop - skipped]
        return found

    def sent_at(self, index: int) -> Sent:
        """Return the symbol that the bit at `index` helps to send. At a fault it is empty."""
        return cast(Sent, self.field_at(index).detail)

    def tree_after(self, count: int) -> GrowingTree:
        page = self.pages[self._page_of(count)]
        tree = page.tree.copy()
        deque(encode(page.symbols[: count - page.number], tree, self.rules), maxlen=0)
        return tree

    def moves(self, sent: Sent) -> list[Move]:
        """Return the moves of the update that follows `sent`."""
        return list(self.rules.update(self.tree_after(sent.number), sent.symbol))

    def _picture(self, count: int, moves: int = 0) -> Tree:
        """Return the tree after `count` symbols, and that many `moves` of the next one's update."""
        tree = self.tree_after(count)
        if moves:
            update = self.rules.update(tree, self.sent(count, count + 1)[0].symbol)
            deque(islice(update, moves), maxlen=0)
        return tree.picture(self.top)

    @cached_property
    def lengths(self) -> Counter[int]:
        total: Counter[int] = Counter()
        for page in self.pages:
            total.update(page.lengths)
        return total

    def _page_of(self, number: int) -> int:
        return bisect_right(self.pages, number, key=lambda page: page.number) - 1

    def _replay(self, number: int) -> list[Sent]:
        tree, count, offset, start, symbols, *_ = self.pages[number]
        return sent_from(encode(symbols, tree.copy(), self.rules), count, offset, start)

    # By bit

    def __len__(self) -> int:
        return len(self._bits)

    def read(self, start: int, stop: int) -> str:
        return self._bits[start:stop]

    def page_at(self, index: int) -> list[Field]:
        return self._fields_in(bisect_right(self.pages, index, key=lambda page: page.start) - 1)

    def _cut(self, number: int) -> list[Field]:
        page = self.pages[number]
        if page.symbols or not (fault := self._fault):
            return [field for sent in self._sent_in(number) for field in _fields(sent)]
        broken = Sent(page.number, page.offset, page.start, "", fault.codeword, fault.escape)
        *before, last = _fields(broken)
        return [*before, last._replace(fault=fault.cause)]

    def step(self, position: int) -> Step:
        if position == 0:
            return Step(self.picture(0), "", None)
        sent = self.sent_at(position - 1)
        path = sent.codeword[: position - sent.start] if sent.number else ""
        return Step(self.picture(sent.number), path, self.field_at(position - 1))

    def end_of_next(self, position: int) -> int:
        return self.sent_at(position).end if position < len(self) else position

    def start_of_last(self, position: int) -> int:
        return self.sent_at(position - 1).start if position else 0


class FlippedRun(Run):
    """This is the run that arrives when some bits are changed on the way."""

    original: Run

    @classmethod
    def of(cls, original: Run, flips: frozenset[int]) -> FlippedRun:
        bits = list(original.read(0, len(original)))
        for flip in flips:
            bits[flip] = "1" if bits[flip] == "0" else "0"
        run = cls.receiving("".join(bits), original.rules)
        run.original, run.flips = original, flips
        return run

    def is_wrong(self, field: Field) -> bool:
        sent = self.original.field_at(field.start)
        return (sent.start, sent.end, sent.output) != (field.start, field.end, field.output)


_FIRST = RunPage(GrowingTree(), 0, 0, 0, [], "", Counter())


def _is_in(page: RunPage, symbols: Sequence[Symbol]) -> bool:
    return page.symbols == list(symbols[page.number : page.number + len(page.symbols)])


def _turn_page(pages: list[RunPage], tree: GrowingTree, symbol_bits: Iterator[SymbolBits]) -> bool:
    """Fill the last page from `symbol_bits`, which changes `tree`, and start a new one after it."""
    page = pages.pop()
    batch = list(islice(symbol_bits, max(PAGE_SYMBOLS, 2 * len(tree.leaves))))
    symbols = [symbol for symbol, _, _ in batch]
    words = [codeword + escape for _, codeword, escape in batch]
    page = page._replace(symbols=symbols, bits="".join(words), lengths=Counter(map(len, words)))
    pages.append(page)
    if batch:
        number, start = page.number + len(symbols), page.start + len(page.bits)
        offset = page.offset + len(as_bytes(join(symbols)))
        pages.append(RunPage(tree.copy(), number, offset, start, [], "", Counter()))
    return bool(batch)


def _fields(sent: Sent) -> list[Field]:
    """Return the fields of one symbol: its codeword unless that is empty, and then any escape."""
    symbol, middle = sent.symbol or None, sent.start + len(sent.codeword)
    codeword = Field(sent.start, middle, sent.codeword, symbol=symbol, output=symbol, detail=sent)
    if not sent.escape:
        return [codeword]
    nyt = codeword._replace(symbol=None, output=None, caption="NYT")
    escape = codeword._replace(start=middle, end=sent.end, digits=sent.escape, kind="extra")
    return [nyt, escape] if sent.codeword else [escape]
