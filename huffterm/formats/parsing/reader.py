"""Cut bits into fields, one at a time and in words. The fast passes only have to agree with it."""

from __future__ import annotations

from typing import Literal

from huffterm.coding.errors import printable
from huffterm.coding.symbols import Symbol
from huffterm.coding.trace import Field, Purpose
from huffterm.coding.tree import Tree

CUT_SHORT = "the data ends too soon, so it must have been cut short"
LOW_FIRST = [f"{byte:08b}"[::-1] for byte in range(256)]
HIGH_FIRST = [f"{byte:08b}" for byte in range(256)]


class FormatError(Exception):
    """The bits from `start` up to `end` cannot be right. `why` is a clause, with no place in it."""

    def __init__(self, start: int, end: int, why: str, tree: Tree | None = None) -> None:
        super().__init__(why)
        self.start, self.end, self.why, self.tree = start, end, why, tree
        self.before = ""  # as in a field
        self.low_first = False


class FastPassError(Exception):
    """A fast pass met bad data since its last checkpoint. The slow walk finds where, and why."""


def digits_of(data: bytes, start: int, stop: int, low_first: bool) -> str:
    """Return the bits from `start` up to `stop`, in the order that they are read."""
    spelling = LOW_FIRST if low_first else HIGH_FIRST
    whole = "".join([spelling[byte] for byte in data[start // 8 : (stop + 7) // 8]])
    return whole[start % 8 : start % 8 + stop - start]


def quantity(count: int, noun: str) -> str:
    """Return a count with its noun, such as "1 byte" or "2,048 bytes"."""
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def quote_bytes(data: bytes, most: int = 60) -> str:
    """Write bytes from a file safely for a sentence: in quotes if they are text, or else in hex."""
    text = data[:120].decode(errors="replace")
    if "\ufffd" in text or "\0" in text:
        return "0x" + data[:16].hex().upper() + ("..." if len(data) > 16 else "")
    start = text[:most]
    return f'"{start if start.isprintable() else printable(start)}{"..." if text[most:] else ""}"'


class Reader:
    """A parser takes some bits from a reader, and then calls `end_field` with their meaning."""

    def __init__(
        self, data: bytes, at: int, low_first: bool = False, stop: int | None = None
    ) -> None:
        """Start at bit `at`. Reading past bit `stop`, or past the data, raises `FormatError`."""
        self.data, self.at, self.low_first = data, at, low_first
        self.stop = 8 * len(data) if stop is None else min(stop, 8 * len(data))
        self.fields: list[Field] = []
        self._start = at  # where the field that is being taken starts
        self._tree: Tree | None = None
        self._symbol: Symbol | None = None
        self._number = (0, 0, 0)  # the last one taken: its start, its end and its value

    def number(self, count: int) -> int:
        """Read `count` bits. Where bytes are read from the low end, so is the number."""
        self._take(count)
        start = self.at - count
        whole = self.data[start // 8 : (self.at + 7) // 8]
        if self.low_first:
            value = int.from_bytes(whole, "little") >> start % 8 & (1 << count) - 1
        else:
            value = int.from_bytes(whole, "big") >> -self.at % 8 & (1 << count) - 1
        self._number = start, self.at, value
        return value

    def whole_bytes(self, count: int) -> bytes:
        self._take(8 * count)
        return self.data[self.at // 8 - count : self.at // 8]

    def integer(self, count: int, order: Literal["little", "big"]) -> int:
        """Read `count` whole bytes."""
        value = int.from_bytes(self.whole_bytes(count), order)
        self._number = self.at - 8 * count, self.at, value
        return value

    def codeword(self, tree: Tree) -> Symbol:
        """Walk from the root to a leaf."""
        node, self._tree = tree.root, tree
        at, turn = self.at, 0 if self.low_first else 7  # n ^ 7 counts from a byte's other end
        while node.children and at < self.stop:
            node = node.children[self.data[at // 8] >> (at % 8 ^ turn) & 1]
            at += 1
        self.at = at
        if node.children:
            raise self.error(CUT_SHORT)
        if node.symbol is None:
            path = digits_of(self.data, self._start, self.at, self.low_first)
            raise self.error(f"no codeword of the {tree.name} begins with {path}")
        self._symbol = node.symbol
        return node.symbol

    def end_field(
        self,
        caption: str,
        meaning: str,
        kind: Purpose = "container",
        output: Symbol | None = None,
        detail: object = None,
    ) -> None:
        """Make a field of the bits taken since the last one, if there are any."""
        if self.at > self._start:
            field = Field(
                start=self._start,
                end=self.at,
                digits=digits_of(self.data, self._start, self.at, self.low_first),
                tree=self._tree,
                symbol=self._symbol,
                output=output,
                meaning=meaning,
                caption=caption,
                kind=kind,
                low_first=self.low_first,
                detail=detail,
                value=self._number[2] if self._number[:2] == (self._start, self.at) else None,
            )
            self.fields.append(field)
        self._start, self._tree, self._symbol = self.at, None, None

    def error(self, why: str) -> FormatError:
        """Return an error to raise, which blames the bits that were taken since the last field."""
        error = FormatError(self._start, self.at, why, self._tree)
        error.low_first = self.low_first
        return error

    def _take(self, count: int) -> None:
        if self.at + count > self.stop:
            self.at = max(self.stop, self._start)
            raise self.error(CUT_SHORT)
        self.at += count
