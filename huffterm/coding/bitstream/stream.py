"""Decoding with one code, by walking its tree.

`walk` is the textbook's decoder. It starts at the root and takes one branch for each digit. On
reaching a leaf it gives that symbol, and goes back to the root. No codeword begins another, so it
never has to look ahead or go back.

`Stream` lets the user jump about in a long stream. A walk can only start where a codeword does, so
the stream remembers such places, and decodes one page from the nearest of them.
"""

from __future__ import annotations

from bisect import bisect_right, insort
from collections import deque
from collections.abc import Iterator

from huffterm.coding.bitstream.encoding import Encoding
from huffterm.coding.conventions import digit_name
from huffterm.coding.end_marker import is_marker
from huffterm.coding.numbers import plural
from huffterm.coding.trace import Field, Trace
from huffterm.coding.tree import DIGITS, Tree

PAGE_DIGITS = 512
BRANCH = {digit: branch for branch, digit in enumerate(DIGITS)}


def walk(tree: Tree, digits: str, offset: int = 0) -> Iterator[Field]:
    """Follow each digit down; at a leaf, give its codeword and return to the root.

    An end marker has no output, and stops the walk.
    """
    node, start = tree.root, 0
    for end, digit in enumerate(digits, 1):
        node = node.children[BRANCH[digit]]
        if node.symbol is not None:
            word, symbol = digits[start:end], node.symbol
            if is_marker(symbol):
                yield Field(offset + start, offset + end, word, tree, symbol)
                return
            yield Field(offset + start, offset + end, word, tree, symbol, symbol)
            node, start = tree.root, end
        elif not node.children:
            yield _failed(tree, offset + start, digits[start:end])
            return
    if start < len(digits):
        yield _failed(tree, offset + start, digits[start:])


def _failed(tree: Tree, start: int, digits: str) -> Field:
    """Return the field for a walk from the root that reaches no symbol."""
    end, digit = start + len(digits), digit_name(tree.radix)
    path = digits if len(digits) <= 24 else f"...{digits[-21:]}"
    if tree.trail(digits)[-1].children:
        fault = (
            f"the stream ends at {digit} {end} inside a codeword: {path}, "
            f"from {digit} {start + 1}, reaches no leaf"
        )
    else:
        fault = f"{digit} {end} takes an unused branch: no codeword begins with {path}"
    return Field(start, end, digits, tree=tree, fault=fault)


def missing_marker(tree: Tree, length: int) -> str:
    """Return the fault of a stream that ends without its end marker, if the code has one."""
    if not any(map(is_marker, tree.codewords)):
        return ""
    return f"the stream ends at {digit_name(tree.radix)} {length} without the end marker EOF"


class Stream(Trace):
    """A stream is a string of digits, with the one prefix-free tree that reads them all."""

    tree: Tree

    def __init__(self, tree: Tree, digits: str | Encoding) -> None:
        self.tree, self.digits = tree, digits
        self._boundaries = [0]
        self._recent: deque[list[Field]] = deque(maxlen=12)
        self._marker: Field | None = None  # once the walk has come to it

    def __len__(self) -> int:
        return len(self.digits)

    def read(self, start: int, stop: int) -> str:
        return self.digits[start:stop]

    def page_at(self, index: int) -> list[Field]:
        if self._marker and index >= self._marker.end:
            return [self._padding(self._marker.end, index)]
        for page in self._recent:
            if page[0].start <= index and (index < page[-1].end or page[-1].fault):
                return page
        walked = self._boundaries[bisect_right(self._boundaries, index) - 1]
        start = max(walked, self._boundary_before(index))
        while True:
            # Reading one codeword past the page means that only the stream's end cuts one short.
            stop = start + PAGE_DIGITS
            fields = walk(self.tree, self.read(start, stop + self.tree.depth), start)
            page = [field for field in fields if field.start < stop]
            page[-1] = last = self._as_ending(page[-1])
            if is_marker(last.symbol):
                self._marker = last
                if index >= last.end:
                    return [self._padding(last.end, index)]
            if index < last.end or last.fault:
                self._recent.appendleft(page)
                return page
            start = last.end
            self.add_boundary(start)

    def add_boundary(self, start: int) -> None:
        """Remember that a codeword starts here, so that no walk need begin earlier."""
        insort(self._boundaries, start)

    def clamp(self, position: int) -> int:
        position = super().clamp(position)
        return min(position, self._marker.end) if self._marker else position

    def codeword_at(self, index: int) -> Field:
        """Return the field at `index`, as `field_at` does; but in the padding, the end marker."""
        field = self.field_at(index)
        return self._marker if self._marker and field.kind == "padding" else field

    def _as_ending(self, field: Field) -> Field:
        """Add a meaning to the end marker, or a fault to a last field that should have been it."""
        if is_marker(field.symbol):
            meaning = "the end marker EOF, so the decoder stops"
            if left := len(self) - field.end:
                meaning += f". Not read: {plural(left, digit_name(self.tree.radix))} of padding"
            return field._replace(meaning=meaning)
        if field.end == len(self) and not field.fault:
            return field._replace(fault=missing_marker(self.tree, len(self)))
        return field

    def _padding(self, first: int, index: int) -> Field:
        """Return the page of padding that holds `index`. The padding begins at `first`."""
        start = index - (index - first) % PAGE_DIGITS
        stop = min(start + PAGE_DIGITS, len(self))
        meaning, digits = "padding after the end marker, which is not read", self.read(start, stop)
        return Field(start, stop, digits, meaning=meaning, caption="padding", kind="padding")

    def _boundary_before(self, index: int) -> int:
        """Return the latest place known, without walking there, to start a codeword."""
        return 0 if isinstance(self.digits, str) else self.digits.boundary_before(index)
