"""A lookup table as rows, and a lookup in words."""

from __future__ import annotations

from functools import lru_cache

from huffterm.coding.bitstream.table_decoding import WIDEST, Lookup, LookupTable
from huffterm.coding.numbers import plural
from huffterm.coding.tree import Node
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, cells, pad
from huffterm.drawing.targets import SymbolRow


@lru_cache(maxsize=2)
def _table_numbers(first: LookupTable) -> dict[Node, int]:
    """Return the number of each table, by the node that it starts from.

    They count from 1, in the order of the rows.
    """
    starts = [first.tree.root]
    for start in starts:  # which grows as further tables are found
        level = [start]
        for _ in range(first.width if start is first.tree.root else WIDEST):
            level = [child for node in level for child in node.children]
        starts += [node for node in level if node.children]
    return {node: number for number, node in enumerate(starts, 1)}


def table_name(first: LookupTable, table: LookupTable) -> str:
    return f"table {_table_numbers(first)[first.tree.trail(table.prefix)[-1]]}"


def _columns(first: LookupTable, table: LookupTable) -> tuple[int, int]:
    return max(table.width, len("peek")) + 2, len(f"→ table {len(_table_numbers(first))}") + 1


def lookup_header(first: LookupTable, table: LookupTable) -> Row:
    peek, gives = _columns(first, table)
    return [Span(" " + pad("peek", peek) + pad("gives", gives) + "consume", "muted")]


def lookup_row(
    first: LookupTable, table: LookupTable, number: int, lit: bool, labels: Labels
) -> Row:
    """Return one row of a table.

    The digits that are only peeked at, and not consumed, are faint.
    """
    digits, (peek, gives) = table.digits(number), _columns(first, table)
    length, symbol, onward = table.entry(digits)
    if symbol is not None:
        result = labels.span(symbol)._replace(target=SymbolRow(symbol))
    elif onward is None:
        result = Span("…", "muted") if table.tree.partial else Span("unused", "warn")
    else:
        result = Span(f"→ {table_name(first, onward)}", "focus")
    return [
        Span("▸" if lit else " ", "path"),
        Span(digits[:length], "path lit" if lit else "bold"),
        Span(digits[length:], "path underlined" if lit else "muted"),
        Span(" " * (peek - len(digits))),
        result._replace(role=f"{result.role} lit") if lit else result,
        Span(" " * max(gives - cells(result.text), 1) + f"{length:>7}", "bold" if lit else ""),
    ]


def lookup_in_words(
    first: LookupTable, lookup: Lookup, stream_length: int, digit: str, labels: Labels
) -> Row:
    (length, symbol, onward), width = lookup.entry, lookup.table.width
    ending = " (zeros past the end)" if lookup.start + width > stream_length else ""
    where = f"in {table_name(first, lookup.table)} " if lookup.table.prefix else ""
    row = [Span("Peek at "), Span(lookup.peeked, "path"), Span(f"{ending}: its row {where}")]
    if onward is not None:
        further = f"{table_name(first, onward)}, of {labels.plural(len(onward), 'row')}"
        return [*row, Span(f"points to {further}. Consume {plural(length, digit)}.")]
    if symbol is None:
        return [*row, Span("is unused.")]
    left = f", and leave {width - length}" if length < width and not ending else ""
    return [
        *row,
        Span("gives "),
        labels.span(symbol),
        Span(f". Consume {plural(length, digit)}{left}."),
    ]
