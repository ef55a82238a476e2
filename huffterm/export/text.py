"""The report for a terminal or a text file."""

from __future__ import annotations

import sys
from collections.abc import Iterator

from huffterm.coding.exploration import Exploration
from huffterm.coding.stream import Stream
from huffterm.coding.tree import Tree
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.glyphs import plain
from huffterm.drawing.labels import Labels
from huffterm.drawing.narration import sentence
from huffterm.drawing.sizes import size_rows
from huffterm.drawing.spans import Row, Span, wrap
from huffterm.drawing.table import CodeTable, Table
from huffterm.drawing.trees.fitting import fit
from huffterm.export.request import NOTHING, Request


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    return (plain(row, request.ascii) + "\n" for row in report_rows(exploration, request))


def report_rows(exploration: Exploration, request: Request) -> Iterator[Row]:
    steps, ascii, width = request
    if exploration.tree is None:
        yield [Span(NOTHING)]
        return
    yield from table_rows(exploration, request)
    yield []
    yield from tree_rows(exploration.tree, request.labels(exploration), width)
    if exploration.cost and exploration.figures:
        yield []
        yield from size_rows(exploration, exploration.cost, exploration.figures, min(width, 80))
    if steps and exploration.figures:
        from huffterm.export.content import average_as_sum, worked_steps  # slow to import

        yield []
        for number, step in enumerate(worked_steps(exploration, ascii), 1):
            yield [Span(f"{number}. ", "muted"), Span(step)]
        yield from wrap([Span(average_as_sum(exploration))], width)
    if exploration.pinned_code:
        from huffterm.export.verdict import verdict_rows

        yield []
        yield from verdict_rows(exploration, ascii)
    if exploration.pinned_bits and exploration.stream:
        yield []
        yield from _decoded_rows(exploration.stream, ascii)


def table_rows(exploration: Exploration, request: Request) -> Iterator[Row]:
    table = Table(
        CodeTable.of(exploration), "count", min(request.width, 72), request.labels(exploration)
    )
    yield table.header()
    yield from map(table.row, range(len(table.symbols)))
    if exploration.figures:
        yield table.totals()


def tree_rows(tree: Tree, labels: Labels, width: int) -> Iterator[Row]:
    layout = fit([tree.root], Captions.of(tree, labels), width, sys.maxsize, lines=False)
    marks = Marks()
    return (layout.row(y, marks) for y in range(layout.height))


def _decoded_rows(stream: Stream, ascii: bool) -> Iterator[Row]:
    shown = min(len(stream), 10_000)
    text = "".join(Labels(ascii).inline(symbol) for symbol in stream.output(0, shown))
    more = "... (`huffterm decode` gives all of it)" if shown < len(stream) else ""
    yield [Span("decoded: ", "muted"), Span(text, "bold"), Span(more, "muted")]
    if stream.fault:
        yield [Span(sentence(stream.fault), "warn")]
