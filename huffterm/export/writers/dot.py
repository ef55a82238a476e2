"""The tree for Graphviz."""

from __future__ import annotations

from collections.abc import Iterator

from huffterm.coding.exploration import Exploration
from huffterm.coding.tree import preorder
from huffterm.export.documents.blocks import Figure
from huffterm.export.documents.stage import caption, stage_figure, steps_of
from huffterm.export.request import Request

HEAD = """digraph code {
  graph [ordering=out, nodesep=0.3, ranksep=0.35];
  node [fontname="Helvetica", shape=ellipse, width=0.4, height=0.4, margin=0.04];
  edge [fontname="Helvetica", arrowhead=none];
"""
LIT = ', color="#ea580c", penwidth=2.5'


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    labels = request.labels(exploration)
    yield HEAD
    if request.stage is not None:
        steps = steps_of(exploration, labels, "--stage")
        text = "\\n".join(map(_escape, caption(steps, request.stage)))
        yield f'  graph [label="{text}", labelloc=t, fontname="Helvetica"];\n'
        yield from _nodes(stage_figure(steps, request.stage))
    elif exploration.tree:
        yield from _nodes(Figure.of(exploration.tree, labels))
    yield "}\n"


def _nodes(figure: Figure) -> Iterator[str]:
    captions = figure.captions
    numbers = {node: number for number, node in enumerate(preorder(*figure.roots))}
    for node, number in numbers.items():
        lines, look = [captions.name(node), captions.boxed(node)], ""
        lit = LIT if node is figure.lit else ""
        if node.symbol is not None:
            lines.append(figure.words.get(node.symbol, ""))
            look = ', shape=box, style="rounded,filled", fillcolor="#e8f0fe", margin=0.08'
        elif node in captions.groups:
            look = ", shape=box, style=rounded, margin=0.08"
        elif node.spare:
            look = ', shape=box, style="rounded,dashed", color=gray50, fontcolor=gray40'
        text = "\\n".join(map(_escape, filter(None, lines)))
        yield f'  n{number} [label="{text}"{look}{lit}];\n'
        for digit, child in enumerate(node.children):
            yield f'  n{number} -> n{numbers[child]} [label=" {digit}"{lit}];\n'


def _escape(text: str) -> str:
    """Return `text` escaped for a label, in which Graphviz reads backslashes and HTML entities."""
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
