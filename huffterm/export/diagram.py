"""Where the boxes and lines of a tree go in a picture, measured in character widths."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.tree import Node, Tree, preorder
from huffterm.drawing.captions import Captions
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import cells
from huffterm.drawing.trees.fold import Fold
from huffterm.drawing.trees.tidy import Room, tidy

LONGEST_CODEWORD = 16  # longer ones would stretch the picture, and the edges spell them anyway


class Box(NamedTuple):
    node: Node
    x: int  # of its centre
    level: int
    width: int
    lines: tuple[str, str, str]  # name, weight and codeword; any may be empty


class Diagram(NamedTuple):
    boxes: dict[Node, Box]
    width: int
    levels: int

    @property
    def edges(self) -> list[tuple[Box, Box, int]]:
        return [
            (box, self.boxes[child], digit)
            for box in self.boxes.values()
            for digit, child in enumerate(box.node.children)
        ]


def diagram(tree: Tree, ascii: bool) -> Diagram:
    captions = Captions.of(tree, Labels(ascii))
    lines = {}
    for node in preorder(tree.root):
        word = "" if node.symbol is None else tree.codewords[node.symbol]
        if len(word) > LONGEST_CODEWORD:
            word = ""
        lines[node] = (captions.name(node), captions.weight(node), word)
    widths = {node: max(2, *map(cells, texts)) + 2 for node, texts in lines.items()}
    columns, levels, width = tidy(Fold([tree.root]), lambda node: Room(widths[node], 8), 2)
    boxes = {
        node: Box(node, columns[node], level, widths[node], lines[node])
        for level, nodes in enumerate(levels)
        for node in nodes
    }
    return Diagram(boxes, width, len(levels))
