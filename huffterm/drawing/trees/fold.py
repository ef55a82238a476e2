"""Which part of a forest is drawn. A node that is not opened is a stub for all beneath it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from functools import lru_cache
from itertools import repeat
from operator import itemgetter
from typing import NamedTuple

from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import DIGITS, Node
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.spans import Row, Span, cells, width_of

MOST_NAMED = 6
STUB_SIGN = "▲"  # as a textbook draws a subtree whose inside does not matter


class Fold(NamedTuple):
    """A fold is a forest, with the set of its open nodes, whose children are drawn."""

    roots: Sequence[Node]
    opened: Set[Node] | None = None  # None opens everything

    def children(self, node: Node) -> tuple[Node, ...]:
        """Return the children that are drawn: none for a leaf or a stub."""
        return node.children if self.opened is None or node in self.opened else ()

    def is_stub(self, node: Node) -> bool:
        return bool(node.children) and not self.children(node)

    def nodes(self) -> list[Node]:
        """Return the nodes that are drawn, parents before children."""
        nodes = list(self.roots)
        for node in nodes:
            nodes += self.children(node)
        return nodes

    @property
    def depth(self) -> int:
        """Return the number of levels that are drawn beneath the roots."""
        level, depth = self.roots, 0
        while level := [child for node in level for child in self.children(node)]:
            depth += 1
        return depth

    def paths(self) -> Iterator[tuple[str, Node]]:
        """Yield the nodes that are drawn, in preorder, each with the digits that lead to it."""
        stack = [("", root) for root in reversed(self.roots)]
        while stack:
            path, node = stack.pop()
            yield path, node
            children = self.children(node)
            stack += [(path + DIGITS[n], children[n]) for n in reversed(range(len(children)))]


class HiddenSymbols(NamedTuple):
    count_of_symbols: int
    heaviest: list[Symbol]


@lru_cache(maxsize=256)
def hidden_under(*tops: Node) -> HiddenSymbols:
    """Return how many symbols are at or beneath `tops`, and the heaviest few of them."""
    tallies = [top.tally(MOST_NAMED) for top in tops]
    found = [each for tally in tallies for each in tally.heaviest]
    heaviest = sorted(found, key=itemgetter(1), reverse=True)[:MOST_NAMED]
    return HiddenSymbols(
        sum(tally.symbols for tally in tallies), [symbol for symbol, _ in heaviest]
    )


def members(tops: Sequence[Node], captions: Captions, room: int, target: object = None) -> Row:
    """List as many of the heaviest symbols as fit in `room` cells, and a count of the rest."""
    count, heaviest = hidden_under(*tops)
    labels = captions.labels
    names = [labels.text(symbol) + " " for symbol in heaviest]
    for named in range(len(names), 0, -1):
        rest = f"+{count - named:,}" if named < count else ""
        if cells("".join(names[:named])) + (len(rest) or -1) <= room:
            row = list(map(Span, names[:named], map(labels.role, heaviest), repeat(target)))
            if rest:
                return [*row, Span(rest, "muted", target)]
            return [*row[:-1], row[-1]._replace(text=row[-1].text[:-1])]
    return [Span(f"+{count:,}", "muted", target)] if count else []


def stub_caption(node: Node, captions: Captions, marks: Marks) -> Row:
    """Return the triangle and the node's own caption.

    It takes the place of a caption that is a dot.
    """
    if captions.is_dot(node):
        return [captions.span(node, STUB_SIGN, marks)]
    return [Span(STUB_SIGN, "edge", node), captions.span(node, captions.text(node), marks)]


def stub_members(node: Node, captions: Captions, room: int) -> Row:
    """Return what a stub holds, in the braces of a set."""
    tops = (node,) if node.symbol is None else node.children
    inside = members(tops, captions, room - len("{}"), node)
    return [Span("{", "muted", node), *inside, Span("}", "muted", node)]


def leaf_or_stub_row(node: Node, captions: Captions, marks: Marks, room: int) -> Row:
    """Return a leaf or a stub on one line."""
    if not node.children:
        return [captions.span(node, captions.text(node), marks)]
    caption = stub_caption(node, captions, marks)
    return caption + stub_members(node, captions, room - width_of(caption))
