"""The tree for Graphviz."""

from __future__ import annotations

from collections.abc import Iterator

from huffterm.coding.exploration import Exploration
from huffterm.coding.tree import preorder
from huffterm.drawing.captions import Captions
from huffterm.export.request import Request

HEAD = """digraph code {
  graph [ordering=out, nodesep=0.3, ranksep=0.35];
  node [fontname="Helvetica", shape=ellipse, width=0.4, height=0.4, margin=0.04];
  edge [fontname="Helvetica", arrowhead=none];
"""


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    yield HEAD
    if tree := exploration.tree:
        captions = Captions.of(tree, request.labels(exploration))
        numbers = {node: number for number, node in enumerate(preorder(tree.root))}
        for node, number in numbers.items():
            lines, look = [captions.name(node), captions.weight(node)], ""
            if node.symbol is not None:
                lines.append(tree.codewords[node.symbol])
                look = ', shape=box, style="rounded,filled", fillcolor="#e8f0fe", margin=0.08'
            elif node.spare:
                look = ', shape=box, style="rounded,dashed", color=gray50, fontcolor=gray40'
            text = "\\n".join(map(_escape, filter(None, lines)))
            yield f'  n{number} [label="{text}"{look}];\n'
            for digit, child in enumerate(node.children):
                yield f'  n{number} -> n{numbers[child]} [label=" {digit}"];\n'
    yield "}\n"


def _escape(text: str) -> str:
    """Graphviz reads backslash escapes, and HTML entities too, even in a plain label."""
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
