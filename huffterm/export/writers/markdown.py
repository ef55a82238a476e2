"""Markdown, with tables as GitHub writes them and trees in code blocks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import Symbol
from huffterm.drawing.glyphs import plain, to_ascii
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
from huffterm.export.writers.text_tree import tree_rows
from huffterm.reading.symbol_names import write_symbol

PAGE_WIDTH = 100  # characters; a rendered table that is any wider scrolls
MARKUP = re.compile(
    r"""[\\`*\[<|~$]
    | (?<![^\W_])_ | _(?![^\W_])   # inside a word, it is only an underscore
    | &(?=\#?\w+;)                 # an entity
    | (?<!\w):(?=[a-z][\w+-]*:)    # the name of an emoji
    """,
    re.VERBOSE,
)


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    if not request.usual:
        yield from render(requested_blocks(exploration, request), request)
        return
    if exploration.tree is None:
        yield NOTHING + "\n"
        return
    yield from table(exploration)
    yield "\n" + _drawing(Figure.of(exploration.tree, request.labels(exploration)), request)
    if lines := figure_lines(exploration):
        yield "\n" + "".join(f"- {line}\n" for line in lines)


def render(blocks: Iterable[Block], request: Request) -> Iterator[str]:
    for number, block in enumerate(blocks):
        if number:
            yield "\n"
        yield _block(block, request)


def table(exploration: Exploration) -> Iterator[str]:
    def name(symbol: Symbol) -> str:
        return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", write_symbol(symbol))

    for number, cells in enumerate(table_cells(exploration, name)):
        yield f"| {' | '.join(cells)} |\n"
        if number == 0:
            rules = (":--" if cell in LEFT_ALIGNED else "--:" for cell in cells)
            yield f"| {' | '.join(rules)} |\n"


def _block(block: Block, request: Request) -> str:
    def line(text: str) -> str:
        return _line(to_ascii(text) if request.ascii else text)

    match block:
        case Heading(text, level):
            return f"{'#' * level} {line(text)}\n"
        case Paragraph(text, strong):
            return f"**{line(text)}**\n" if strong else f"{line(text)}\n"
        case NumberedList(items):
            return "".join(f"{number}. {line(item)}\n" for number, item in enumerate(items, 1))
        case Bullets(items):
            return "".join(f"- {line(item)}\n" for item in items)
        case Verbatim(text):
            return _fenced(to_ascii(text) if request.ascii else text)
        case Formula(name, expression, unit):
            return line(f"{name} = {expression} {unit}") + "\n"
        case Grid():
            return "\n".join(_grid(band, request.ascii) for band in block.bands(PAGE_WIDTH, 4))
        case Figure():
            return _drawing(block, request)


def _grid(grid: Grid, ascii: bool) -> str:
    def cell(text: str) -> str:
        escaped = _escape(to_ascii(text) if ascii else text)
        return f"**{escaped}**" if isinstance(text, Marked) else escaped

    header, *body = ([cell(text) for text in row] for row in grid.rows)
    rules = [":--" if side == "l" else "--:" for side in grid.sides]
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, rules, *body))


def _drawing(figure: Figure, request: Request) -> str:
    rows = tree_rows(figure.roots, figure.captions, request.width, figure.lit)
    return _fenced("\n".join(plain(row, request.ascii) for row in rows))


def _fenced(text: str) -> str:
    fence = "`" * (max(map(len, re.findall("`+", text + " ``"))) + 1)
    return f"{fence}text\n{text}\n{fence}\n"


def _line(text: str) -> str:
    """Escape text that begins a line, where more signs have a meaning in Markdown."""
    return re.sub(r"^(?=[#>+-])|^\d+(?=[.)](?: |$))", r"\g<0>\\", _escape(text.strip()))


def _escape(text: str) -> str:
    """Escape whatever could start markup in the middle of a line, and nothing else."""
    return MARKUP.sub(r"\\\g<0>", text.replace("\n", " "))
