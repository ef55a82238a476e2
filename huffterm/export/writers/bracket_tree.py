"""Write a tree in brackets. Whatever is written here reads back as the same code."""

from __future__ import annotations

import re

from huffterm.coding.errors import HufftermError
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree, preorder
from huffterm.reading.symbol_names import in_quotes, write_symbol
from huffterm.reading.tables.trees.brackets import CONSTRUCTOR, VALUE
from huffterm.reading.tables.trees.shape import NOTHING, WEIGHT


def write_tree(tree: Tree) -> str:
    """Write a tree in brackets, such as `((k m) w)`.

    An unused branch, or an adaptive code's NYT, is `()`. It is an error unless every symbol has a
    leaf of its own.
    """
    leaves = [n.symbol for n in preorder(tree.root) if n.symbol is not None and not n.children]
    if not leaves:
        raise HufftermError("the tree has no symbols yet")
    if len(leaves) < len(tree.codewords):
        raise HufftermError(
            "the code is not prefix-free, so brackets cannot hold it; copy the table"
        )
    pieces = []
    stack: list[Node | str] = [tree.root]
    while stack:
        node = stack.pop()
        if isinstance(node, str):
            pieces.append(node)
        elif node.symbol is not None:
            pieces.append(_token(node.symbol))
        else:
            inside = [piece for child in node.children for piece in (" ", child)][1:]
            stack += [")", *reversed(inside), "("]
    # `((a "0") (b "1"))` would be taken for a table.
    like_a_table = tree.depth <= 2 and any(VALUE.fullmatch(p.strip("'\"")) for p in pieces)
    return ("tree: " if like_a_table else "") + "".join(pieces)


def _token(symbol: Symbol) -> str:
    token = write_symbol(symbol)
    special = token in NOTHING or CONSTRUCTOR.fullmatch(token) or re.fullmatch(WEIGHT, token)
    return in_quotes(token) if special or token[0] in "‘“" else token
