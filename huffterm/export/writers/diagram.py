"""Where the boxes and lines of a tree go in a picture, measured in character widths."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.tree import Node, preorder
from huffterm.drawing.spans import cells
from huffterm.drawing.trees.fold import Fold
from huffterm.drawing.trees.tidy import Room, tidy
from huffterm.export.documents.blocks import Figure

LONGEST_CODEWORD = 16  # longer ones would stretch the picture, and the edges spell them anyway


class Box(NamedTuple):
    node: Node
    x: int  # where its centre is
    level: int
    width: int
    lines: tuple[str, str, str]  # name, weight and codeword; any may be empty
    spare: bool

    def with_lines(self, name: str, weight: str, word: str) -> Box:
        """Return a box in the same place with these lines of text, and as wide as they need."""
        return self._replace(lines=(name, weight, word), width=_width((name, weight, word)))


class Diagram(NamedTuple):
    boxes: dict[Node, Box]
    width: int
    levels: int
    lit: Node | None = None  # the node whose branches stand out

    @property
    def edges(self) -> list[tuple[Box, Box, int]]:
        """Return each edge as its parent, its child and its digit."""
        return [
            (box, self.boxes[child], digit)
            for box in self.boxes.values()
            for digit, child in enumerate(box.node.children)
            if child in self.boxes
        ]


def diagram(figure: Figure) -> Diagram:
    captions = figure.captions
    lines = {}
    for node in preorder(*figure.roots):
        word = "" if node.symbol is None else figure.words.get(node.symbol, "")
        if len(word) > LONGEST_CODEWORD:
            word = ""
        lines[node] = (captions.name(node), captions.boxed(node), word)
    widths = {node: _width(texts) for node, texts in lines.items()}
    columns, levels, width = tidy(Fold(figure.roots), lambda node: Room(widths[node], 8), 2)
    boxes = {}
    for level, nodes in enumerate(levels):
        for node in nodes:
            spare = node.spare and node not in captions.groups
            boxes[node] = Box(node, columns[node], level, widths[node], lines[node], spare)
    return Diagram(boxes, width, len(levels), figure.lit)


def _width(lines: tuple[str, str, str]) -> int:
    return max(2, *map(cells, lines)) + 2
