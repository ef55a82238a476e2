"""Decoding: walk the tree a digit at a time, from anywhere in a stream of any length."""

from __future__ import annotations

from bisect import bisect_right, insort
from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from huffterm.coding.encoding import Encoding
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import DIGITS, Node, Tree

PAGE_DIGITS = 1024
BRANCH = {digit: branch for branch, digit in enumerate(DIGITS)}


class Word(NamedTuple):
    """One walk down from the root. If it ends on no symbol, decoding stops there."""

    start: int
    end: int
    digits: str
    node: Node


class Step(NamedTuple):
    """Where the decoder stands. It names its tree, so a stream may change trees on the way."""

    tree: Tree
    path: str  # the digits read since the root
    node: Node
    word: Word | None  # the codeword being read; None before the first digit


def walk(tree: Tree, digits: str, offset: int = 0) -> Iterator[Word]:
    """Follow each digit down; at a leaf, give its codeword and return to the root."""
    node, start = tree.root, 0
    for end, digit in enumerate(digits, 1):
        node = node.children[BRANCH[digit]]
        if not node.children:
            yield Word(offset + start, offset + end, digits[start:end], node)
            if node.symbol is None:
                return
            node, start = tree.root, end
    if start < len(digits):
        yield Word(offset + start, offset + len(digits), digits[start:], node)


def fault_of(word: Word, digit: str) -> str | None:
    """Why decoding stops at `word`, if it does."""
    if word.node.symbol is not None:
        return None
    path = word.digits if len(word.digits) <= 24 else f"...{word.digits[-21:]}"
    if word.node.children:
        return (
            f"the stream ends at {digit} {word.end} inside a codeword: {path}, "
            f"from {digit} {word.start + 1}, reaches no leaf"
        )
    return f"{digit} {word.end} takes an unused branch: no codeword begins with {path}"


class Stream:
    """Digits and the prefix-free tree that reads them. A position counts the digits read."""

    def __init__(self, tree: Tree, digits: str | Encoding) -> None:
        self.tree, self.digits = tree, digits
        self._boundaries = [0]
        self._recent: deque[list[Word]] = deque(maxlen=12)

    def __len__(self) -> int:
        return len(self.digits)

    def read(self, start: int, stop: int) -> str:
        return self.digits[start:stop]

    def word_at(self, index: int) -> Word:
        """The codeword that holds the digit at `index`, or the fault that comes before it."""
        page = self._page_at(index)
        return page[bisect_right(page, index, key=lambda word: word.start) - 1]

    def words(self, index: int = 0) -> Iterator[Word]:
        """The codewords from `word_at(index)` on."""
        while index < len(self):
            page = self._page_at(index)
            yield from page[bisect_right(page, index, key=lambda word: word.start) - 1 :]
            if page[-1].node.symbol is None:
                return
            index = page[-1].end

    def fault(self, digit: str) -> str | None:
        """Why decoding stops short of a last symbol, if it does."""
        return fault_of(self.word_at(len(self) - 1), digit)

    def clamp(self, position: int) -> int:
        """The nearest position that the decoder can reach."""
        position = max(0, min(position, len(self)))
        return position and min(position, self.word_at(position - 1).end)

    def step(self, position: int) -> Step:
        if not position:
            return Step(self.tree, "", self.tree.root, None)
        word = self.word_at(position - 1)
        path = word.digits[: position - word.start]
        return Step(self.tree, path, self.tree.trail(path)[-1], word)

    def next_symbol(self, position: int) -> int:
        return self.word_at(position).end if position < len(self) else position

    def previous_symbol(self, position: int) -> int:
        return position and self.word_at(position - 1).start

    def decoded_before(self, position: int, count: int) -> list[Word]:
        """The last `count` codewords that are complete at `position`."""
        found: list[Word] = []
        while position and len(found) < count:
            page = self._page_at(position - 1)
            done = page[: bisect_right(page, position, key=lambda word: word.end)]
            found[:0] = [word for word in done[-count - 1 :] if word.node.symbol is not None]
            position = page[0].start
        return found[-count:]

    def symbols(self, index: int, stop: int) -> Iterator[Symbol]:
        """What the codewords from `word_at(index)` up to `stop` decode to."""
        for word in self.words(index):
            if word.start >= stop or word.node.symbol is None:
                return
            yield word.node.symbol

    def _boundary_before(self, index: int) -> int:
        """The latest place known, without walking there, to start a codeword."""
        return 0 if isinstance(self.digits, str) else self.digits.boundary_before(index)

    def _page_at(self, index: int) -> list[Word]:
        for page in self._recent:
            if page[0].start <= index and (index < page[-1].end or page[-1].node.symbol is None):
                return page
        walked = self._boundaries[bisect_right(self._boundaries, index) - 1]
        start = max(walked, self._boundary_before(index))
        while True:
            # Reading one codeword past the page means that only the stream's end cuts one short.
            stop = start + PAGE_DIGITS
            words = walk(self.tree, self.read(start, stop + self.tree.depth), start)
            page = [word for word in words if word.start < stop]
            if index < page[-1].end or page[-1].node.symbol is None:
                self._recent.appendleft(page)
                return page
            start = page[-1].end
            insort(self._boundaries, start)
