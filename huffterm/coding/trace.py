"""A trace is whatever can be stepped through: a run of digits, cut into fields.

The bits of a typed text, an adaptive code and a gzip file are all traces, which is why the same
panes can show them all. A *field* is a few digits with one meaning, such as a codeword or a
checksum. A large file has millions, so they are made a *page* at a time, only where the user is
looking. Each kind of trace writes `page_at`, and `Trace` builds every move on that.

A *position* counts the digits read, so it runs from 0 to the length. An *index* names one digit.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Iterator
from typing import Literal, NamedTuple

from huffterm.coding.message import Progress
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Tree

PIECE_DIGITS = 1 << 18
Purpose = Literal["container", "tables", "codewords", "extra", "stored", "padding"]


class Field(NamedTuple):
    """A field is a codeword, which names its tree; or a plain value, such as padding, with none."""

    start: int
    end: int
    digits: str
    tree: Tree | None = None
    symbol: Symbol | None = None  # the leaf that a codeword leads to
    output: Symbol | None = None  # what it adds to the decoded message
    meaning: str = ""  # in words, where there is more to say than the symbol that it spells
    fault: str = ""  # why decoding stops here
    caption: str = ""  # beneath the digits, in place of the symbol's label
    kind: Purpose = "codewords"
    low_first: bool = False  # whether its bits are taken from the low end of each byte
    before: str = ""  # if a codeword is broken in two, the digits before the break
    detail: object = None  # whatever more its format has to show
    value: int | None = None  # what `before` and the digits spell, if they are one number

    @property
    def scale(self) -> int:
        """Return how many bits each digit takes: 1, or 8 in a file that spells its bits as text."""
        return (self.end - self.start) // len(self.digits) if self.digits else 1


class Step(NamedTuple):
    """After some digits, the decoder has come this far down this tree."""

    tree: Tree | None
    path: str  # the digits read since the root
    field: Field | None  # the one being read; None before the first digit

    @property
    def symbol(self) -> Symbol | None:
        return self.tree.trail(self.path)[-1].symbol if self.tree else None


class Trace(ABC):
    """A kind of trace says what its digits are, and finds the page of fields round any of them."""

    tree: Tree | None  # the one that it starts with
    flips: frozenset[int] = frozenset()  # the indexes of digits that are not as they were sent

    @abstractmethod
    def __len__(self) -> int: ...

    @abstractmethod
    def read(self, start: int, stop: int) -> str:
        """Return the digits from index `start` up to `stop`."""

    @abstractmethod
    def page_at(self, index: int) -> list[Field]:
        """Return consecutive fields that cover `index`, or that end in a fault before it."""

    def pieces(self, progress: Progress | None = None) -> Iterator[str]:
        """Yield all the digits, in order."""
        for start in range(0, len(self), PIECE_DIGITS):
            yield self.read(start, start + PIECE_DIGITS)
            if progress:
                progress(start / len(self))

    def is_wrong(self, field: Field) -> bool:
        """Say whether flipped digits have made `field` other than what was sent."""
        return False

    def field_at(self, index: int) -> Field:
        """Return the field that holds the digit at `index`, or the fault that comes before it."""
        page = self.page_at(index)
        return page[_place(page, index)]

    def fields(self, index: int = 0) -> Iterator[Field]:
        """Yield the fields from `field_at(index)` on."""
        while index < len(self):
            page = self.page_at(index)
            yield from page[_place(page, index) :]
            if page[-1].fault:
                return
            index = page[-1].end

    @property
    def fault(self) -> str:
        """Say why decoding stops short of the end, if it does."""
        return self.field_at(len(self) - 1).fault

    def clamp(self, position: int) -> int:
        """Return the nearest position that the decoder can reach."""
        if position <= 0:
            return 0
        position = min(position, len(self))
        return min(position, self.field_at(position - 1).end)

    def step(self, position: int) -> Step:
        """Return where the decoder stands after that many digits.

        In its extra bits, the decoder rests on a codeword's leaf; in other values, on a root.
        """
        if position == 0:
            return Step(self.tree, "", None)
        page = self.page_at(position - 1)
        place = _place(page, position - 1)
        field = page[place]
        last = next((each for each in reversed(page[: place + 1]) if each.tree), None)
        extra = field.kind == "extra" or (last and last.kind == field.kind == "tables")
        if last and (last is field or extra or last.symbol is None):
            return Step(
                last.tree, last.before + last.digits[: (position - last.start) // last.scale], field
            )
        nearest = next((each for each in page[place:] if each.tree), last)
        return Step(nearest.tree if nearest else self.tree_near(position), "", field)

    def tree_near(self, position: int) -> Tree | None:
        """Return the tree to show where no codeword is in sight."""
        return self.tree

    def end_of_next(self, position: int) -> int:
        return self.field_at(position).end if position < len(self) else position

    def start_of_last(self, position: int) -> int:
        return self.field_at(position - 1).start if position else 0

    def decoded_before(self, position: int, count: int) -> list[Field]:
        """Return the last `count` fields with an output that are complete at `position`."""
        found: list[Field] = []
        while position and len(found) < count:
            page = self.page_at(position - 1)
            done = page[: bisect_right(page, position, key=lambda field: field.end)]
            found[:0] = [field for field in done if field.output]
            position = page[0].start
        return found[-count:]

    def output(self, index: int, stop: int) -> Iterator[Symbol]:
        """Yield what the fields from `field_at(index)` up to `stop` decode to."""
        for field in self.fields(index):
            if field.start >= stop:
                return
            if field.output:
                yield field.output


class RealStream(NamedTuple):
    """A real stream, such as a gzip file, brings its own codes."""

    trace: Trace
    name: str
    typed: bool  # whether it was packed from a text that can be edited
    stream: int | None = None  # the one to open at, counted from 1


def _place(page: list[Field], index: int) -> int:
    return bisect_right(page, index, key=lambda field: field.start) - 1
