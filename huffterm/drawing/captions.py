"""What is written on the nodes of a tree, and which of them are lit."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from huffterm.coding.change import LengthChange
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span

MOST_MEMBERS = 5
HELD = "focus lit underlined"


class Marks(NamedTuple):
    path: frozenset[Node] = frozenset()  # the nodes whose incoming edge is heavy
    current: frozenset[Node] = frozenset()
    lengths: Mapping[Symbol, LengthChange] = {}  # those that the last edit changed
    held: frozenset[Node] = frozenset()  # picked up, to be moved


def arrow(length: LengthChange) -> str:
    """Return the sign that points the way that a symbol's leaf has moved in the tree."""
    return "↑" if length.rises else "↓"


def spare_name(tree: Tree) -> str:
    """Return what is written on a branch that leads to no symbol."""
    if tree.partial:
        return "…"
    return "dummy" if tree.padded else "unused"


@dataclass(frozen=True)
class Captions:
    labels: Labels = field(default_factory=Labels)
    weighted: bool = True
    spare: str = "dummy"
    groups: Mapping[Node, Node] = field(default_factory=dict)  # leaves that stand for a subtree
    starred: frozenset[Node] = frozenset()
    numbers: Mapping[Node, int] = field(default_factory=dict)
    strict: bool = True  # whether a symbol on an inner node is a mistake
    _texts: dict[Node, str] = field(default_factory=dict, init=False, compare=False)
    _firsts: dict[Node, list[str]] = field(default_factory=dict, init=False, compare=False)

    @classmethod
    def of(cls, tree: Tree, labels: Labels) -> Captions:
        if tree.numbers:
            return cls(labels, spare="NYT", numbers=tree.numbers)
        return cls(labels, bool(tree.root.weight), spare_name(tree), strict=not tree.partial)

    def name(self, node: Node) -> str:
        if node.symbol is not None:
            return self.labels.text(node.symbol)
        if node in self.groups:
            return self.members(self.groups[node])
        return "" if node.children else self.spare

    def weight(self, node: Node) -> str:
        idle = node.spare and node not in self.groups
        if not self.weighted or idle:
            return ""
        beneath = 0 if node.symbol is None else sum(child.weight for child in node.children)
        return self.labels.number(node.weight - beneath)  # a symbol has only its own

    def number(self, node: Node) -> str:
        return f"#{self.numbers[node]}" if self.numbers else ""

    def boxed(self, node: Node) -> str:
        """Return what a picture writes in a node's box, beneath any name."""
        return f"{self.weight(node)} {self.number(node)}".strip()

    def text(self, node: Node) -> str:
        if node not in self._texts:  # fitting a tree asks for each many times over
            star = "*" if node in self.starred else ""
            self._texts[node] = self._text(node) + self.number(node) + star
        return self._texts[node]

    def _text(self, node: Node) -> str:
        name, weight = self.name(node), self.weight(node)
        if not node.children:
            return f"{name}:{weight}" if weight else name
        inside = f"{name}:{weight}" if name and weight else name or weight
        return f"({inside})" if inside else "o" if self.labels.ascii else "●"

    def is_dot(self, node: Node) -> bool:
        """Say whether this is an inner node with nothing to be written on it."""
        return bool(node.children) and self.text(node) in ("o", "●")

    def span(self, node: Node, text: str, marks: Marks) -> Span:
        if node.symbol is not None:
            look = "error" if node.children and self.strict else self.labels.role(node.symbol)
        elif node in marks.path or node in marks.current:
            look = "path"
        elif node in self.starred:
            look = "focus bold"
        else:
            look = "muted" if node.spare and node not in self.groups else ""
        if node in marks.held:
            return Span(text, HELD, node)
        return Span(text, f"{look} lit" if node in marks.current else look, node)

    def with_faint_numbers(self, row: Row) -> Row:
        """Make the row's node numbers faint, so that none is taken for part of a weight."""
        result = []
        for span in row if self.numbers else ():
            node = span.target
            if isinstance(node, Node) and span.text == self.text(node):
                number = self.number(node)
                result.append(span._replace(text=span.text.removesuffix(number)))
                span = Span(number, "muted", node)
            result.append(span)
        return result or row

    def prose(self, node: Node) -> str:
        """Name a node for a sentence, where its weight alone might not say which one is meant."""
        return f"{self.members(node)}:{self.weight(node)}" if node.children else self.text(node)

    def members(self, node: Node) -> str:
        names = self._first_names(node)
        more = " ..." if len(names) > MOST_MEMBERS else ""
        return f"{{{' '.join(names[:MOST_MEMBERS])}{more}}}"

    def _first_names(self, top: Node) -> list[str]:
        """Return the first few symbols under a node.

        They are remembered, so the tree is walked only once.
        """
        names: list[str] = []
        stack = [top]
        while stack and len(names) <= MOST_MEMBERS:
            node = stack.pop()
            if node in self._firsts:
                names += self._firsts[node]
                continue
            if node.symbol is not None:
                names.append(self.labels.text(node.symbol))
            stack += node.children[::-1]
        self._firsts[top] = names[: MOST_MEMBERS + 1]
        return self._firsts[top]
