"""LaTeX documents, for plain pdflatex."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels, label
from huffterm.export.documents.blocks import (
    Block,
    Bullets,
    Figure,
    Formula,
    Grid,
    Heading,
    Marked,
    NumberedList,
    Paragraph,
    Verbatim,
)
from huffterm.export.documents.code_table import LEFT_ALIGNED, figure_lines, table_cells
from huffterm.export.documents.solution import requested_blocks
from huffterm.export.request import NOTHING, Request
from huffterm.export.writers.diagram import diagram
from huffterm.export.writers.tikz import legible, top_down, typewritten

PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{longtable}
\usepackage{tikz}
\setlength{\parindent}{0pt}
"""
BLOCK_STYLE = r"""\usepackage{array}
\setlength{\parskip}{6pt}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{4pt}
\setlength{\LTpost}{4pt}
\renewcommand{\labelitemi}{$\bullet$}
\raggedright
"""
PAGE_WIDTH, GAP = 90, 3  # in typewriter characters, as is the space between columns
SIGNS = {"×": r"\times ", "≈": r"\approx ", "−": "-", "…": r"\ldots ", "...": r"\cdots "}
SIGNS |= {"log2": r"\log_2", "%": r"\%", "^": "^", "e": r"\mathrm{e}"}


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    """Yield the report as a LaTeX document.

    Labels are in ASCII, since pdflatex lacks most of Unicode.
    """
    if not request.usual:
        yield from render(requested_blocks(exploration, request._replace(ascii=True)), request)
        return
    yield PREAMBLE + "\\begin{document}\n"
    if exploration.tree is None:
        yield NOTHING + "\n"
    else:
        yield from _table(exploration)
        yield from top_down(diagram(Figure.of(exploration.tree, Labels(ascii=True))))
    for line in figure_lines(exploration):
        yield line.replace("%", r"\%") + "\\par\n"
    yield "\\end{document}\n"


def render(blocks: Iterable[Block], request: Request) -> Iterator[str]:
    """Yield a whole document, in ASCII whatever the request. Build `blocks` with ASCII labels."""
    yield PREAMBLE + BLOCK_STYLE + "\\begin{document}\n"
    before = None
    for block in blocks:
        introduced = isinstance(before, Paragraph | Grid) and isinstance(block, Grid | Verbatim)
        yield "\n\\nopagebreak\n" if introduced else "\n"
        if before and isinstance(block, Heading) and block.level == 1:
            yield "\\newpage\n"
        yield from _block(block)
        before = block
    yield "\n\\end{document}\n"


def _table(exploration: Exploration) -> Iterator[str]:
    header, *rows = table_cells(exploration, lambda symbol: label(symbol, ascii=True))
    columns = "".join("l" if cell in LEFT_ALIGNED else "r" for cell in header)
    yield f"\\begin{{longtable}}{{{columns}}}\n\\hline\n"
    yield " & ".join(header) + " \\\\\n\\hline\n\\endhead\n"
    for row in rows:
        if exploration.figures and row is rows[-1]:
            yield "\\hline\n"
        yield " & ".join(map(typewritten, row)) + " \\\\\n"
    yield "\\hline\n\\end{longtable}\n"


def _block(block: Block) -> Iterator[str]:
    match block:
        case Heading(text, level):
            yield f"\\{'section' if level == 1 else 'subsection'}*{{{_prose(text)}}}\n"
        case Paragraph(text, strong):
            yield f"\\textbf{{{_prose(text)}}}\n" if strong else _prose(text) + "\n"
        case NumberedList(items) | Bullets(items) if items:
            kind = "enumerate" if isinstance(block, NumberedList) else "itemize"
            yield f"\\begin{{{kind}}}\\itemsep=0pt \\parskip=1pt\n"
            yield from (f"\\item {_prose(item)}\n" for item in items)
            yield f"\\end{{{kind}}}\n"
        case Verbatim(text):
            yield _in_lines(text, PAGE_WIDTH) + "\n"
        case Formula(name, expression, unit):
            yield f"\\hangindent=2em {_prose(name)}~$= {_maths(expression)}$ {_prose(unit)}\n"
        case Grid():
            for band in block.bands(PAGE_WIDTH, GAP):
                yield from _grid(band, keep_whole=len(band.rows) <= (12 if band is block else 40))
        case Figure():
            yield from legible(block)


def _grid(grid: Grid, keep_whole: bool) -> Iterator[str]:
    """Yield a table. If the page cannot hold it, its widest columns are broken into lines."""
    widths = grid.widths
    room, widest = PAGE_WIDTH - GAP * len(widths), min(max(widths), PAGE_WIDTH)
    while widest > 4 and sum(min(width, widest) for width in widths) > room:
        widest -= 1
    # With widths stated, one run of pdflatex is enough to line a header up with its columns.
    columns = (
        f">{{\\ragged{'right' if side == 'l' else 'left'}\\arraybackslash}}"
        f"p{{{5.25 * min(width, widest) + 1}pt}}"
        for side, width in zip(grid.sides, widths, strict=True)
    )

    def cell(text: str) -> str:
        if isinstance(text, Marked):
            return f"\\mbox{{\\fboxsep=1pt\\kern-1.4pt\\fbox{{{typewritten(text)}}}\\kern-1.4pt}}"
        return _in_lines(text, widest)

    header, *body = (" & ".join(map(cell, row)) for row in grid.rows)
    short = keep_whole and max(widths) <= widest
    kind = "tabular" if short else "longtable"
    yield f"\\begin{{{kind}}}{{{''.join(columns)}}}\n\\hline\n{header} \\\\\n\\hline\n"
    if not short:
        yield "\\endhead\n"
    for number, row in enumerate(body, 1):
        if grid.totals and number == len(body):
            yield "\\hline\n"
        yield row + " \\\\\n"
    yield f"\\hline\n\\end{{{kind}}}\\par\n"


def _in_lines(text: str, width: int) -> str:
    """Set `text` in the typewriter font, with its spaces, and a break every `width` characters."""
    lines = re.findall(f".{{1,{width}}}", text)
    return "\\newline\n".join(typewritten(line).replace(" ", "~") for line in lines)


def _prose(text: str) -> str:
    """Escape `text`. Signs that the text font lacks or joins are set in the typewriter font."""

    def sign(match: re.Match[str]) -> str:
        found = match[0]
        if found in "{}%":
            return "\\" + found
        return f"${SIGNS[found]}$" if found in SIGNS and found != "^" else typewritten(found)

    return re.sub(r"[^A-Za-z0-9 .,:;!?+=()/'-]|(?<![a-z])'|(?<=-)-|-(?=-)", sign, text)


def _maths(expression: str) -> str:
    """Return a formula that TeX may break after a plus or an equals sign, but nowhere else."""
    signs = re.sub(r"log2|\.\.\.|[^0-9 .+=()/-]", lambda m: SIGNS.get(m[0], ""), expression)
    return signs.replace(r"\times ", r"\times\nobreak ").replace(" + ", " +\n")
