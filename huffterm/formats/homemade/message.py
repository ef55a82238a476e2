"""The bits of a home-made file's message, as fields."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate

from huffterm.coding.recovery.found import Found
from huffterm.coding.recovery.originals import MARKER
from huffterm.coding.recovery.packings import Packing
from huffterm.coding.symbols import Symbol, as_bytes
from huffterm.coding.trace import Field
from huffterm.coding.tree import Tree, tree_of
from huffterm.formats.parsing.findings import DecodedStream, OutputBytes
from huffterm.formats.parsing.pages import PageWalk
from huffterm.formats.parsing.reader import quote_bytes

PAGE = 256  # symbols


class Placer:
    """A placer turns the bits of a packing into the file's. In a text, each takes a whole byte."""

    def __init__(self, packing: Packing) -> None:
        self._packing = packing
        digits = re.finditer(b"[01]", packing.data if packing.order == "text" else b"")
        self._bytes = array("L", (packing.offset + digit.start() for digit in digits))

    def before(self, bit: int) -> int:
        """Return where that bit starts."""
        return 8 * self._bytes[bit] if self._bytes and bit < len(self._bytes) else self.after(bit)

    def after(self, count: int) -> int:
        """Return where the file stands once that many bits are read."""
        if self._bytes:
            return 8 * (self._bytes[count - 1] + 1 if count else self._bytes[0])
        return count

    def in_file(self, field: Field, first: bool = False) -> Iterator[Field]:
        """Yield the field as it lies in the file, where white space may break it up.

        Any white space before it is yielded too, unless it is the `first` of its page.
        """
        if not self._bytes:
            yield field._replace(low_first=self._packing.order == "lsb")
            return
        start = field.start
        for bit in range(field.start, field.end):
            if bit + 1 < field.end and self.before(bit + 1) == self.after(bit + 1):
                continue
            if (gap := self.after(start)) < self.before(start) and not (
                first and start == field.start
            ):
                blanks = "_" * ((self.before(start) - gap) // 8)
                meaning = "white space between the digits, which is passed over"
                yield Field(gap, self.before(start), blanks, meaning=meaning, kind="padding")
            part = field._replace(
                start=self.before(start),
                end=self.after(bit + 1),
                digits=field.digits[start - field.start : bit + 1 - field.start],
                before=field.digits[: start - field.start],
            )
            if bit + 1 < field.end:
                meaning = "the codeword goes on after the white space"
                part = part._replace(
                    symbol=None, output=None, meaning=meaning, caption="…", detail=None
                )
            yield part
            start = bit + 1


def code_tree(found: Found) -> Tree:
    code = {found.symbol(each): found.code[each] for each in sorted(found.code)}
    counts = {found.symbol(each): found.original.counts[each] for each in found.code}
    if found.marker:
        code[found.symbol(MARKER)], counts[found.symbol(MARKER)] = found.marker, 1
    return replace(tree_of(code, counts, 2), name="code that was found")


class MessagePages:
    """This gives the symbols that agree with the original, a page at a time."""

    def __init__(self, found: Found, placer: Placer, tree: Tree, stream: DecodedStream) -> None:
        self._found, self._placer, self._tree, self._stream = found, placer, tree, stream
        self._text = found.message[: found.matched]
        words = {ord(symbol): word for symbol, word in found.code.items()}
        pages = [self._text[at : at + PAGE] for at in range(0, len(self._text), PAGE)]
        self._bits = [*accumulate((len(p.translate(words)) for p in pages), initial=found.start)]
        self._bytes = [0, *accumulate(len(found.in_bytes(page)) for page in pages)]
        self._starts = [placer.before(found.start), *map(placer.after, self._bits[1:-1])]

    def page_round(self, index: int) -> tuple[int, PageWalk]:
        number = bisect_right(self._starts, index) - 1
        return self._starts[number], partial(self._fields, number)

    def _fields(self, number: int) -> Iterator[Field]:
        at, offset = self._bits[number], self._bytes[number]
        for character in self._text[number * PAGE : (number + 1) * PAGE]:
            word, data = self._found.code[character], self._found.in_bytes(character)
            symbol: Symbol = self._found.symbol(character)
            field = Field(
                start=at,
                end=at + len(word),
                digits=word,
                tree=self._tree,
                symbol=symbol,
                output=as_bytes(symbol),
                meaning=f"the codeword for {quote_bytes(data)}, as in the original",
                detail=OutputBytes(self._stream, offset, len(data), len(word)),
            )
            yield from self._placer.in_file(field, first=at == self._found.start)
            at, offset = at + len(word), offset + len(data)
