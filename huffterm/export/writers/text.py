"""The report for a terminal or a text file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from huffterm.coding.exploration import Exploration
from huffterm.coding.trace import Trace
from huffterm.drawing.captions import Captions
from huffterm.drawing.glyphs import plain
from huffterm.drawing.labels import Labels
from huffterm.drawing.sizes import size_rows
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.table import CodeTable, Table
from huffterm.drawing.words.narration import sentence
from huffterm.export.request import NOTHING, Request
from huffterm.export.writers.text_tree import tree_rows

if TYPE_CHECKING:
    from huffterm.export.documents.blocks import Block


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    return (plain(row, request.ascii) + "\n" for row in report_rows(exploration, request))


def render(blocks: Iterable[Block], request: Request) -> Iterator[str]:
    from huffterm.export.writers.text_blocks import (
        block_rows,  # the usual report starts sooner without
    )

    return (plain(row, request.ascii) + "\n" for row in block_rows(blocks, request.width))


def report_rows(exploration: Exploration, request: Request) -> Iterator[Row]:
    """Yield the report as styled rows: the table, tree and sizes, or else the requested steps."""
    ascii, width = request.ascii, request.width
    if not request.usual:
        from huffterm.export.documents.solution import requested_blocks
        from huffterm.export.writers.text_blocks import block_rows

        yield from block_rows(requested_blocks(exploration, request), width)
        return
    if exploration.tree is None:
        yield [Span(NOTHING)]
        return
    yield from table_rows(exploration, request)
    yield []
    captions = Captions.of(exploration.tree, request.labels(exploration))
    yield from tree_rows([exploration.tree.root], captions, width)
    if exploration.cost and exploration.figures:
        yield []
        sizes = exploration.cost, exploration.figures
        yield from size_rows(exploration, *sizes, min(width, 80), request.labels(exploration))
    if exploration.is_answer:
        from huffterm.export.documents.check_output import verdict_rows

        yield []
        yield from verdict_rows(exploration, ascii, request.names_flags)
    if exploration.pinned_bits and exploration.ambiguous:
        from huffterm.drawing.words.ambiguous import ReadingWords

        words = ReadingWords(exploration.ambiguous.followed(), Labels(ascii))
        yield from ([], [Span(words.outcome(), "bold")])
        yield from ([Span("  "), *row] for row in words.first_few(min(width, 80) - 2))
    elif exploration.pinned_bits and exploration.trace:
        yield []
        yield from _decoded_rows(exploration.trace, ascii)


def table_rows(exploration: Exploration, request: Request) -> Iterator[Row]:
    table = Table(
        CodeTable.of(exploration), "count", min(request.width, 72), request.labels(exploration)
    )
    yield table.header()
    yield from map(table.row, range(len(table.symbols)))
    if exploration.figures:
        yield table.totals()


def _decoded_rows(stream: Trace, ascii: bool) -> Iterator[Row]:
    shown = min(len(stream), 10_000)
    text = "".join(Labels(ascii).inline(symbol) for symbol in stream.output(0, shown))
    more = "... (`huffterm decode` gives all of it)" if shown < len(stream) else ""
    yield [Span("decoded: ", "muted"), Span(text, "bold"), Span(more, "muted")]
    if stream.fault:
        yield [Span(sentence(stream.fault), "warn")]
