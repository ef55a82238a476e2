"""A real file's tables as its decoder has them: the lengths so far, and trees with no counts."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from functools import lru_cache

from huffterm.coding.numbers import plural
from huffterm.coding.tree import Tree, tree_of
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, wrap
from huffterm.drawing.table import CodeTable
from huffterm.formats.parsing.codes import code_tree
from huffterm.formats.parsing.findings import CountsSoFar, LengthsSoFar
from huffterm.formats.parsing.parsed_file import ParsedFile

INDENT = len("15 bits ")


@lru_cache(maxsize=16)
def without_counts(tree: Tree) -> Tree:
    return replace(tree_of(tree.codewords, {}, 2), name=tree.name) if tree.root.weight else tree


@lru_cache(maxsize=4)
def table_without_counts(tree: Tree) -> CodeTable:
    return CodeTable({}, tree.codewords, None, title=CodeTable.of_tree(tree).title)


@lru_cache(maxsize=4)
def finished_tree(table: CountsSoFar) -> Tree | None:
    """Return the tree, or None until every symbol has been sent."""
    lengths = [n for n, count in enumerate(table.counts, 1) for _ in range(count)]
    if not table.symbols or len(table.symbols) < len(lengths):
        return None
    return code_tree(table.name, zip(table.symbols, lengths, strict=True), {})


def length_rows(
    parsed: ParsedFile, position: int, width: int, height: int, labels: Labels
) -> list[Row]:
    """List the symbols of each length in a table that is being sent, with the newest in view."""
    if not position or parsed.field_at(position - 1).kind != "tables":
        return []
    groups: dict[int, Row] = {}
    for field in reversed(parsed.page_at(position - 1)):
        if field.end <= position and isinstance(field.detail, LengthsSoFar | CountsSoFar):
            groups = _groups(field.detail, field.end == position, labels)
            break
    rows: list[Row] = []
    for length, names in sorted(groups.items()):
        spaced = [span for name in names for span in (name, Span(" "))]
        for number, row in enumerate(wrap(spaced, width - INDENT)):
            heading = "" if number else f"{length:>2} {plural(length, 'bit').split()[1]}"
            rows.append([Span(heading.ljust(INDENT), "muted"), *row])
    marked = [y for y, row in enumerate(rows) if any("path" in span.role for span in row)]
    top = max((marked[-1] + 1 if marked else len(rows)) - height, 0)
    return rows[top : top + height]


def _groups(table: LengthsSoFar | CountsSoFar, lit: bool, labels: Labels) -> dict[int, Row]:
    """Return a span for each codeword, by length."""
    newest = "path lit" if lit else "path"
    groups: dict[int, Row] = defaultdict(list)
    if isinstance(table, LengthsSoFar):
        for number, (symbol, length) in enumerate(zip(table.symbols, table.lengths, strict=False)):
            if length:
                new = number >= len(table.lengths) - table.new
                groups[length].append(
                    Span(labels.text(symbol), newest if new else labels.role(symbol))
                )
        return groups
    waiting = list(reversed(table.symbols))
    for length, count in enumerate(table.counts, 1):
        named = [waiting.pop() for _ in range(min(count, len(waiting)))]
        for symbol in named:
            look = newest if symbol == table.symbols[-1] else labels.role(symbol)
            groups[length].append(Span(labels.text(symbol), look))
        if left := count - len(named):
            new = not table.symbols and length == len(table.counts)
            groups[length].append(Span(f"({left} to be named)", newest if new else "muted"))
    return groups
