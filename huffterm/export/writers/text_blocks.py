"""A document's blocks as rows for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from huffterm.drawing.spans import Row, Span, cells, wrap
from huffterm.export.documents.blocks import (
    Block,
    Bullets,
    Figure,
    Formula,
    Grid,
    Heading,
    Marked,
    NumberedList,
    Paragraph,
    Verbatim,
)
from huffterm.export.writers.text_tree import tree_rows

GAP = 2


def block_rows(blocks: Iterable[Block], width: int) -> Iterator[Row]:
    before = None
    for block in blocks:
        if before and not (isinstance(before, Heading) and before.level > 1):
            yield []
        yield from _rows(block, width)
        before = block


def _rows(block: Block, width: int) -> Iterator[Row]:
    match block:
        case Heading(text, level):
            yield [Span(text, "bold")]
            yield [Span(("━" if level == 1 else "─") * cells(text), "muted")]
        case Paragraph(text, strong):
            yield from wrap([Span(text, "bold" if strong else "")], width)
        case NumberedList(items):
            for number, item in enumerate(items, 1):
                yield from _hanging(Span(f"{number}. ", "muted"), item, width)
        case Bullets(items):
            for item in items:
                yield from _hanging(Span("- ", "muted"), item, width)
        case Verbatim(text):
            yield from ([Span(line, "bold")] for line in text.split("\n"))  # unbroken, for copying
        case Formula(name, expression, unit):
            yield from _hanging(Span(f"{name} = "), f"{expression} {unit}", width)
        case Grid():
            for number, band in enumerate(_starred(block).bands(width, GAP)):
                if number:
                    yield []
                yield from _grid_rows(band)
        case Figure():
            yield from tree_rows(block.roots, block.captions, width, block.lit)


def _hanging(head: Span, text: str, width: int) -> Iterator[Row]:
    indent = cells(head.text)
    for row in wrap([Span(text)], max(width - indent, 20)):
        yield [head, *row]
        head = Span(" " * indent)


def _starred(grid: Grid) -> Grid:
    """Return the table with a star on each marked cell, since colour does not reach a file."""
    rows = [[Marked(c + "*") if isinstance(c, Marked) else c for c in row] for row in grid.rows]
    return grid._replace(rows=rows)


def _grid_rows(grid: Grid) -> Iterator[Row]:
    widths, sides = grid.widths, grid.sides
    for number, texts in enumerate(grid.rows):
        look = "bold" if number == 0 or (grid.totals and number == len(grid.rows) - 1) else ""
        row = []
        for text, width, side in zip(texts, widths, sides, strict=True):
            space = " " * (width - cells(text))
            padded = text + space if side == "l" else space + text
            row.append(Span(padded + " " * GAP, "path bold" if isinstance(text, Marked) else look))
        yield row
