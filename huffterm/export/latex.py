"""A LaTeX document with the table and the tree, for plain pdflatex."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.coding.exploration import Exploration
from huffterm.coding.tree import Tree
from huffterm.drawing.labels import label
from huffterm.export.content import average_as_sum, figure_lines, table_cells, worked_steps
from huffterm.export.diagram import diagram
from huffterm.export.request import NOTHING, Request

PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{longtable}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\begin{document}
"""
CELL, LEVEL = 5.6, 46.0  # points
PAGE_WIDTH, PAGE_HEIGHT = 480, 640


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    """Labels are in ASCII, since pdflatex has no glyphs for most of Unicode."""
    yield PREAMBLE
    if exploration.tree is None:
        yield NOTHING + "\n"
    else:
        yield from _table(exploration)
        yield from _tree(exploration.tree)
    for line in figure_lines(exploration):
        yield line.replace("%", r"\%") + "\\par\n"
    if request.steps and exploration.figures:
        if steps := worked_steps(exploration, ascii=True):
            yield "\\begin{enumerate}\\raggedright\n"
            yield from (f"\\item {_verbatim(step)}\n" for step in steps)
            yield "\\end{enumerate}\n"
        total = average_as_sum(exploration).replace("×", r"$\times$").replace("≈", r"$\approx$")
        yield "{\\raggedright " + total.replace(" + ", " +\n") + "\\par}\n"
    yield "\\end{document}\n"


def _table(exploration: Exploration) -> Iterator[str]:
    header, *rows = table_cells(exploration, lambda symbol: label(symbol, ascii=True))
    columns = "".join("l" if cell in ("Symbol", "Codeword") else "r" for cell in header)
    yield f"\\begin{{longtable}}{{{columns}}}\n\\hline\n"
    yield " & ".join(header) + " \\\\\n\\hline\n\\endhead\n"
    for row in rows:
        if exploration.figures and row is rows[-1]:
            yield "\\hline\n"
        yield " & ".join(map(_verbatim, row)) + " \\\\\n"
    yield "\\hline\n\\end{longtable}\n"


def _tree(tree: Tree) -> Iterator[str]:
    picture = diagram(tree, ascii=True)
    # Scaled here, because TeX cannot hold a length of more than 16,383 points even briefly.
    scale = min(1, PAGE_WIDTH / (picture.width * CELL), PAGE_HEIGHT / (picture.levels * LEVEL))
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
        yield f"\\draw {ends} node[digit, {place}] {{{digit}}};\n"
    for box in picture.boxes.values():
        style = "spare" if box.node.spare else "fork" if box.node.symbol is None else "leaf"
        text = r"\\".join(map(_verbatim, filter(None, box.lines[:2])))
        yield f"\\node[{style}] at ({box.x},{box.level}) {{{text}}};\n"
    yield "\\end{tikzpicture}\n\\end{center}\n"


def _verbatim(text: str) -> str:
    """The typewriter font has every ASCII sign at its own number, so none need be a command."""
    return (
        "\\texttt{" + re.sub(r"[^\w .,:+=()/]|_", lambda m: f"\\symbol{{{ord(m[0])}}}", text) + "}"
    )
