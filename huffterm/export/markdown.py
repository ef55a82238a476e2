"""Markdown: the table, the tree in a code block, and the figures."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import Symbol
from huffterm.drawing.glyphs import plain, to_ascii
from huffterm.export.content import average_as_sum, figure_lines, table_cells, worked_steps
from huffterm.export.request import NOTHING, Request
from huffterm.export.text import tree_rows
from huffterm.reading.notation import write_symbol


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    if exploration.tree is None:
        yield NOTHING + "\n"
        return
    yield from table(exploration)
    rows = tree_rows(exploration.tree, request.labels(exploration), request.width)
    drawing = "\n".join(plain(row, request.ascii) for row in rows)
    fence = "`" * (max(map(len, re.findall("`+", drawing + " ``"))) + 1)
    yield f"\n{fence}text\n{drawing}\n{fence}\n"
    if lines := figure_lines(exploration):
        yield "\n" + "".join(f"- {line}\n" for line in lines)
    if request.steps and exploration.figures:
        yield "\n"
        for number, step in enumerate(worked_steps(exploration, request.ascii), 1):
            yield f"{number}. {_escape(step)}\n"
        total = average_as_sum(exploration)
        yield f"\n{to_ascii(total) if request.ascii else total}\n"


def table(exploration: Exploration) -> Iterator[str]:
    def name(symbol: Symbol) -> str:
        return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", write_symbol(symbol))

    for number, cells in enumerate(table_cells(exploration, name)):
        yield f"| {' | '.join(cells)} |\n"
        if number == 0:
            rules = (":--" if cell in ("Symbol", "Codeword") else "--:" for cell in cells)
            yield f"| {' | '.join(rules)} |\n"


def _escape(text: str) -> str:
    """Whatever could start markup in the middle of a line."""
    return re.sub(r"[\\`*_\[\]<>&|~$!@]|:(?=\S+:)", r"\\\g<0>", text)
