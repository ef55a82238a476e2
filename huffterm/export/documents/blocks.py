"""A document as a list of blocks, which text, Markdown and LaTeX each know how to write.

Every string here is plain text; escaping it is the writer's job.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from huffterm.coding.symbols import Codewords
from huffterm.coding.tree import Node, Tree
from huffterm.drawing.captions import Captions
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import cells


class Heading(NamedTuple):
    text: str
    level: int = 2  # 1 is the document's title


class Paragraph(NamedTuple):
    text: str
    strong: bool = False


class NumberedList(NamedTuple):
    items: Sequence[str]


class Bullets(NamedTuple):
    items: Sequence[str]


class Verbatim(NamedTuple):
    """In these lines every character counts, as in a message or its bits."""

    text: str


class Formula(NamedTuple):
    """A formula reads as "name = expression unit"."""

    name: str
    expression: str  # numbers, log2 and the signs + − × / ^ = ≈ ( ) ..., never a user's text
    unit: str = ""


class Marked(str):
    """This cell stands out."""


class Grid(NamedTuple):
    """A grid is a table whose first row is its header. All its rows are of one length."""

    rows: Sequence[Sequence[str]]
    align: str = ""  # "l" or "r" for each column; those that it does not reach are "l"
    totals: bool = False  # whether the last row sums up
    repeated: int | None = None  # if it may be cut into bands: the columns that start each one

    @classmethod
    def across(cls, titles: Sequence[str], entries: Sequence[Sequence[str]]) -> Grid:
        """Return a row for each title and a column for each entry, running on in bands."""
        return cls(list(zip(titles, *entries, strict=True)), repeated=1)

    @property
    def sides(self) -> str:
        """Return "l" or "r" for every column."""
        return self.align.ljust(len(self.rows[0]), "l")

    @property
    def widths(self) -> list[int]:
        return [max(map(cells, column)) for column in zip(*self.rows, strict=True)]

    def bands(self, width: int, gap: int) -> Iterator[Grid]:
        """Yield the table cut into narrower ones (bands) of at most `width` characters.

        Each column takes `gap` characters more than its text. A table with no `repeated` is not
        cut.
        """
        if self.repeated is None:
            yield self
            return
        widths, sides = self.widths, self.sides
        first = list(range(self.repeated))
        room = width - sum(widths[column] + gap for column in first)
        runs: list[list[int]] = [[]]
        used = 0
        for column in range(self.repeated, len(widths)):
            if runs[-1] and used + widths[column] + gap > room:
                runs.append([])
                used = 0
            runs[-1].append(column)
            used += widths[column] + gap
        for run in runs:
            header, *body = ([row[column] for column in first + run] for row in self.rows)
            body = [row for row in body if any(row)]
            yield Grid([header, *body], "".join(sides[column] for column in first + run))


class Figure(NamedTuple):
    """A figure shows a tree, or a forest."""

    roots: Sequence[Node]
    captions: Captions
    words: Codewords  # to write under the leaves
    lit: Node | None = None  # a node whose branches stand out

    @classmethod
    def of(cls, tree: Tree, labels: Labels) -> Figure:
        return cls([tree.root], Captions.of(tree, labels), tree.codewords)


Block = Heading | Paragraph | NumberedList | Bullets | Verbatim | Formula | Grid | Figure
