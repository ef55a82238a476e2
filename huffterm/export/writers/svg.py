"""The tree as a standalone picture."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Span, text_of, wrap
from huffterm.export.documents.blocks import Figure
from huffterm.export.documents.stage import caption, stage_figure, steps_of
from huffterm.export.request import Request
from huffterm.export.writers.diagram import Box, Diagram, diagram

CELL, LEVEL, MARGIN = 11, 84, 28
RADIUS, LEAF_HEIGHT = 19, 52
INK, FAINT, LIT, LIT_FILL = "#1f2937", "#6b7280", "#ea580c", "#ffedd5"
TINTS: tuple[str, ...] = ("#bfdbfe", "#bbf7d0", "#f5d0fe", "#fef08a", "#fecaca")
TINTS += ("#a5f3fc", "#c4b5fd", "#fdba74", "#d9f99d", "#e5e7eb")
FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace"
CAPTIONED_WIDTH = 860  # at least
LETTER, LEADING = 0.62, 1.4  # the width of a character and the height of a line, in font sizes

Caption = tuple[str, str]  # a title and a sentence


class Canvas(NamedTuple):
    width: int
    height: int
    top: int = 0  # the room for a caption
    font: int = 0  # the size of a caption's letters

    @classmethod
    def around(cls, picture: Diagram, captions: Sequence[Caption] = ()) -> Canvas:
        """Return a canvas that holds `picture`, with room above it for any one of `captions`."""
        width, height = picture.width * CELL + 2 * MARGIN, picture.levels * LEVEL + MARGIN + 12
        if not captions:
            return cls(width, height)
        width = max(width, CAPTIONED_WIDTH)
        # A wide picture is shown shrunk, and its caption must still be legible.
        canvas = cls(width, height, font=max(19, width // 70))
        lines = max(len(canvas.wrapped(sentence)) for _, sentence in captions)
        top = round((2.4 + lines * LEADING) * canvas.font)
        return canvas._replace(height=height + top, top=top)

    def wrapped(self, sentence: str) -> list[str]:
        room = int((self.width - 2 * MARGIN) / (LETTER * self.font))
        return [text_of(row) for row in wrap([Span(sentence)], room)]


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    tree, labels = exploration.tree, request.labels(exploration)
    if request.stage is None:
        picture = diagram(Figure.of(tree, labels)) if tree else Diagram({}, 1, 1)
        return draw(picture, labels, Canvas.around(picture))
    steps = steps_of(exploration, labels, "--stage")
    picture, words = diagram(stage_figure(steps, request.stage)), caption(steps, request.stage)
    return draw(picture, labels, Canvas.around(picture, [words]), words)


def draw(
    picture: Diagram, labels: Labels, canvas: Canvas, words: Caption | None = None
) -> Iterator[str]:
    """Yield the SVG document, in pieces. `words` is the caption to put above the tree, if any."""
    width, height, top, font = canvas
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{FONTS}" text-anchor="middle" role="img">\n'
        f"<title>{escape(words[0]) if words else 'Code tree'}</title>\n"
        f'<rect width="{width}" height="{height}" fill="#ffffff"/>\n'
    )
    if words is None:
        yield from _tree(picture, labels)
    else:
        yield _text(width / 2, 2.1 * font, words[0], round(1.3 * font), INK, bold=True)
        for number, line in enumerate(canvas.wrapped(words[1]), 1):
            yield _text(width / 2, (2.3 + number * LEADING) * font, line, font, INK)
        left = (width - Canvas.around(picture).width) // 2
        yield f'<g transform="translate({left} {top})">\n'
        yield from _tree(picture, labels)
        yield "</g>\n"
    yield "</svg>\n"


def _tree(picture: Diagram, labels: Labels) -> Iterator[str]:
    for parent, child, digit in picture.edges:
        (x1, y1), (x2, y2) = _centre(parent), _centre(child)
        y2 -= 0 if _is_fork(child, picture) else RADIUS  # a leaf hangs from the middle of its top
        dashes = ' stroke-dasharray="5 4"' if child.spare else ""
        colour, thickness = (LIT, 4) if parent.node is picture.lit else (FAINT, 2)
        stroke = f'stroke="{colour}" stroke-width="{thickness}"'
        yield f'<path d="M{x1} {y1}L{x2} {y2}" {stroke}{dashes}/>\n'
        x, y = x1 + (x2 - x1) * 0.58, y1 + (y2 - y1) * 0.58
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="10" fill="#ffffff"/>\n'
        yield _text(x, y + 6, str(digit), 17, "#b45309", bold=True)
    for box in picture.boxes.values():
        yield from _node(box, labels, box.node is picture.lit)


def _is_fork(box: Box, picture: Diagram) -> bool:
    return any(child in picture.boxes for child in box.node.children)


def _centre(box: Box) -> tuple[float, float]:
    return MARGIN + (box.x + 0.5) * CELL, MARGIN + RADIUS + box.level * LEVEL


def _node(box: Box, labels: Labels, lit: bool) -> Iterator[str]:
    (x, y), (name, weight, word), node = _centre(box), box.lines, box.node
    width = box.width * CELL - 6
    height = LEAF_HEIGHT if name and weight else 2 * RADIUS
    fill = "#ffffff" if node.symbol is None else TINTS[int(labels.role(node.symbol)[1:])]
    stroke = f'stroke="{FAINT}" stroke-dasharray="5 4"' if box.spare else f'stroke="{INK}"'
    thickness = 1.5
    if lit:
        fill, stroke, thickness = LIT_FILL, f'stroke="{LIT}"', 4
    yield (
        f'<rect x="{x - width / 2}" y="{y - RADIUS}" width="{width}" height="{height}" '
        f'rx="{7 if name else RADIUS}" fill="{fill}" {stroke} stroke-width="{thickness}"/>\n'
    )
    if name:
        size, colour = (15, FAINT) if box.spare else (19, INK)
        yield _text(x, y + (3 if weight else 6), name, size, colour, bold=not box.spare)
    if weight:
        yield _text(x, y + (24 if name else 6), weight, 16, INK)
    if word and not node.children:
        yield _text(x, y - RADIUS + height + 19, word, 15, "#b45309")


def _text(x: float, y: float, text: str, size: int, colour: str, bold: bool = False) -> str:
    weight = ' font-weight="bold"' if bold else ""
    place = f'x="{x:.1f}" y="{y:.1f}"'
    return f'<text {place} font-size="{size}" fill="{colour}"{weight}>{escape(text)}</text>\n'
