"""The tree as a standalone picture."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape

from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels
from huffterm.export.diagram import Box, Diagram, diagram
from huffterm.export.request import Request

CELL, LEVEL, MARGIN = 11, 84, 28
RADIUS, LEAF_HEIGHT = 19, 52
INK, FAINT = "#1f2937", "#6b7280"
TINTS: tuple[str, ...] = ("#bfdbfe", "#bbf7d0", "#f5d0fe", "#fef08a", "#fecaca")
TINTS += ("#a5f3fc", "#c4b5fd", "#fdba74", "#d9f99d", "#e5e7eb")
FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace"


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    tree, labels = exploration.tree, request.labels(exploration)
    picture = diagram(tree, request.ascii) if tree else Diagram({}, 1, 1)
    width, height = picture.width * CELL + 2 * MARGIN, picture.levels * LEVEL + MARGIN + 12
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{FONTS}" text-anchor="middle" role="img">\n'
        f'<title>Code tree</title>\n<rect width="{width}" height="{height}" fill="#ffffff"/>\n'
    )
    for parent, child, digit in picture.edges:
        (x1, y1), (x2, y2) = _centre(parent), _centre(child)
        y2 -= 0 if child.node.children else RADIUS  # a leaf hangs from the middle of its top
        dashes = ' stroke-dasharray="5 4"' if child.node.spare else ""
        yield f'<path d="M{x1} {y1}L{x2} {y2}" stroke="{FAINT}" stroke-width="2"{dashes}/>\n'
        x, y = x1 + (x2 - x1) * 0.58, y1 + (y2 - y1) * 0.58
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="10" fill="#ffffff"/>\n'
        yield _text(x, y + 6, str(digit), 17, "#b45309", bold=True)
    for box in picture.boxes.values():
        yield from _node(box, labels)
    yield "</svg>\n"


def _centre(box: Box) -> tuple[float, float]:
    return MARGIN + (box.x + 0.5) * CELL, MARGIN + RADIUS + box.level * LEVEL


def _node(box: Box, labels: Labels) -> Iterator[str]:
    (x, y), (name, weight, word), node = _centre(box), box.lines, box.node
    width = box.width * CELL - 6
    height = LEAF_HEIGHT if name and weight else 2 * RADIUS
    fill = "#ffffff" if node.symbol is None else TINTS[int(labels.role(node.symbol)[1:])]
    stroke = f'stroke="{FAINT}" stroke-dasharray="5 4"' if node.spare else f'stroke="{INK}"'
    yield (
        f'<rect x="{x - width / 2}" y="{y - RADIUS}" width="{width}" height="{height}" '
        f'rx="{7 if name else RADIUS}" fill="{fill}" {stroke} stroke-width="1.5"/>\n'
    )
    if name:
        size, colour = (15, FAINT) if node.spare else (19, INK)
        yield _text(x, y + (3 if weight else 6), name, size, colour, bold=not node.spare)
    if weight:
        yield _text(x, y + (24 if name else 6), weight, 16, INK)
    if word and not node.children:
        yield _text(x, y - RADIUS + height + 19, word, 15, "#b45309")


def _text(x: float, y: float, text: str, size: int, colour: str, bold: bool = False) -> str:
    weight = ' font-weight="bold"' if bold else ""
    place = f'x="{x:.1f}" y="{y:.1f}"'
    return f'<text {place} font-size="{size}" fill="{colour}"{weight}>{escape(text)}</text>\n'
