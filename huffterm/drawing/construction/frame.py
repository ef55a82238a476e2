"""The state of a construction after some number of its steps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from huffterm.coding.tree import Node, Tree
from huffterm.drawing.captions import Captions


class Frame(NamedTuple):
    tree: Tree  # the finished tree
    roots: list[Node]  # the forest so far
    captions: Captions
    lines: tuple[int, ...]  # the lines of the pseudocode that are lit
    sentence: str
    upcoming: Sequence[Sequence[Node]] = ()  # the way from a root to each node that is taken next
    newest: Node | None = None  # the node that the last step made, cut or placed
    path: Sequence[Node] = ()  # the nodes that are lit for that step; the first is a root
    warning: str = ""  # where a given code departs from Huffman's algorithm
    tie: str = ""  # which nodes are tied for the next step
    aside: str = ""
    last_step: str = ""  # in words, where `sentence` is about the next one


def capitalised(text: str) -> str:
    return text[0].upper() + text[1:]
