"""A tree as rows of text, for a page that is as long as it needs to be."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace

from huffterm.coding.tree import Node
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.trees.whole import fit

MOST_LEVELS = 64  # each indents all the rows beneath it, so the size goes as their square


def tree_rows(
    roots: Sequence[Node], captions: Captions, width: int, lit: Node | None = None
) -> Iterator[Row]:
    """Yield the rows of a forest, cut at MOST_LEVELS. The branches of `lit` are highlighted."""
    levels = [list(roots)]
    while levels[-1] and len(levels) <= MOST_LEVELS:
        levels.append([child for node in levels[-1] for child in node.children])
    copies = {node: Node(node.weight) for node in levels[-1] if node.children}
    if copies:
        groups = {stub: node for node, stub in copies.items()}
        for node in (node for level in reversed(levels[:-1]) for node in level if node.children):
            children = tuple(copies.get(child, child) for child in node.children)
            copies[node] = Node(node.weight, children, node.symbol)
        numbers = {copies.get(node, node): number for node, number in captions.numbers.items()}
        captions = replace(captions, groups={**captions.groups, **groups}, numbers=numbers)

    drawn = [copies.get(root, root) for root in roots]
    layout = fit(drawn, captions, width, sys.maxsize, on_a_page=True)
    marks = Marks(frozenset(copies.get(lit, lit).children)) if lit else Marks()
    yield from (captions.with_faint_numbers(layout.row(y, marks)) for y in range(layout.height))
    if copies:
        note = f"The tree is cut at level {MOST_LEVELS}; braces hold what lies beneath."
        yield [Span(note, "muted")]
