"""Trees for LaTeX, and text that TeX cannot mistake for commands."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.coding.tree import Node, preorder
from huffterm.export.documents.blocks import Figure
from huffterm.export.writers.diagram import Diagram, diagram

CELL, LEVEL = 5.6, 46.0  # points
PAGE_WIDTH, PAGE_HEIGHT = 480, 640
LEGIBLE = 0.6  # the least scale
ROW, ROWS_A_PAGE, LETTER = 11, 56, 4.3  # of a sideways tree, whose text is at 8 points
MOST_LEAVES = 300


def typewritten(text: str) -> str:
    """Escape `text` for the typewriter font, which has each ASCII sign at its ASCII number."""
    return "\\texttt{" + re.sub(r"[^A-Za-z0-9 .,:+=()/]", _sign, text) + "}"


def _sign(match: re.Match[str]) -> str:
    code = ord(match[0])
    return f"\\symbol{{{code}}}" if 32 <= code < 127 else f"U+{code:04X}"


def legible(figure: Figure) -> Iterator[str]:
    """Yield the figure in TikZ: top-down if that is legible, or else sideways over some pages."""
    nodes = list(preorder(*figure.roots))
    if sum(not node.children for node in nodes) <= MOST_LEAVES:
        if _scale(picture := diagram(figure)) >= LEGIBLE:
            return top_down(picture)
        columns, width = _columns(figure, nodes)
        if width * LEGIBLE <= PAGE_WIDTH:
            return _sideways(figure, nodes, columns, width)
    return iter(["The tree is left out, as too large for a page; export it as SVG.\n"])


def _scale(picture: Diagram) -> float:
    return min(1, PAGE_WIDTH / (picture.width * CELL), PAGE_HEIGHT / (picture.levels * LEVEL))


def top_down(picture: Diagram) -> Iterator[str]:
    # Scaled here, because TeX cannot hold a length of more than 16,383 points even briefly.
    scale = _scale(picture)
    yield (
        f"\\begin{{center}}\n\\begin{{tikzpicture}}[x={CELL * scale:.5f}pt, "
        f"y=-{LEVEL * scale:.5f}pt, line width={0.5 * scale:.4f}pt,\n"
        f"  every node/.style={{scale={max(scale, 0.02):.4f}, align=center, fill=white}},\n"
        f"  fork/.style={{draw, rounded corners={8 * scale:.3f}pt, minimum size=17pt}},\n"
        f"  leaf/.style={{draw, rounded corners={2 * scale:.3f}pt, fill=blue!8}},\n"
        "  spare/.style={draw, dashed}, digit/.style={midway, inner sep=1.5pt}]\n"
    )
    for parent, child, digit in picture.edges:
        ends = f"({parent.x},{parent.level}) -- ({child.x},{child.level})"
        place = "pos=0.5" if child.node.children else "pos=0.42"
        look = "[very thick]" if parent.node is picture.lit else ""
        yield f"\\draw{look} {ends} node[digit, {place}] {{{digit}}};\n"
    for box in picture.boxes.values():
        style = "spare" if box.spare else "leaf" if box.lines[0] else "fork"
        if box.node is picture.lit:
            style += ", very thick"
        text = r"\\".join(map(typewritten, filter(None, box.lines[:2])))
        yield f"\\node[{style}] at ({box.x},{box.level}) {{{text}}};\n"
    yield "\\end{tikzpicture}\n\\end{center}\n"


def _columns(figure: Figure, nodes: list[Node]) -> tuple[dict[Node, float], float]:
    """Return where each node's text starts, and where the last one ends, in points."""
    columns: dict[Node, float] = dict.fromkeys(figure.roots, 0)
    width = 0.0
    for node in nodes:
        end = columns[node] + LETTER * len(figure.captions.text(node))
        columns.update(dict.fromkeys(node.children, end + 17))
        width = max(width, end + 4)
    return columns, width


def _sideways(
    figure: Figure, nodes: list[Node], columns: dict[Node, float], width: float
) -> Iterator[str]:
    """Yield a row for each leaf. Lines that run off one page are taken up on the next."""
    leaves = [node for node in nodes if not node.children]
    rows: dict[Node, int] = {leaf: row for row, leaf in enumerate(leaves)}
    for node in reversed(nodes):
        if node.children:
            rows[node] = (rows[node.children[0]] + rows[node.children[-1]]) // 2
    scale = min(1, PAGE_WIDTH / width)
    for first in range(0, len(leaves), ROWS_A_PAGE):
        page = range(first, min(first + ROWS_A_PAGE, len(leaves)))
        yield (
            f"\\begin{{tikzpicture}}[x={scale:.4f}pt, y=-{ROW}pt, every node/.style="
            f"{{scale={scale:.4f}, anchor=west, inner sep=1pt, font=\\footnotesize}}]\n"
            f"\\path (0,{page.start - 0.5}) rectangle ({width:.1f},{page.stop - 0.5});\n"
        )
        for node in nodes:
            if rows[node] in page:
                text = typewritten(figure.captions.text(node))
                yield f"\\node at ({columns[node]:.1f},{rows[node]}) {{{text}}};\n"
            if node.children:
                yield from _branches(node, columns[node.children[0]] - 12, rows, page)
        yield "\\end{tikzpicture}\\par\n"


def _branches(node: Node, x: float, rows: dict[Node, int], page: range) -> Iterator[str]:
    top = max(rows[node.children[0]], page.start - 0.5)
    bottom = min(rows[node.children[-1]], page.stop - 0.5)
    if top < bottom:
        yield f"\\draw ({x:.1f},{top}) -- ({x:.1f},{bottom});\n"
    if rows[node] in page:
        yield f"\\draw ({x:.1f},{rows[node]}) -- +(-3,0);\n"
    for digit, child in enumerate(node.children):
        if rows[child] in page:
            label = f"node[midway, anchor=south, font=\\tiny] {{{digit}}}"
            yield f"\\draw ({x:.1f},{rows[child]}) -- +(12,0) {label};\n"
