"""Decode a long message fast, by remembering where the tree walk leads.

`stream.walk` is the definition. From a given node, the next eight digits always give the same
symbols and end on the same node, so each such stride is walked once and looked up ever after.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from huffterm.coding.bitstream.encoding import Encoding
from huffterm.coding.bitstream.stream import BRANCH, Stream, missing_marker, walk
from huffterm.coding.end_marker import is_marker
from huffterm.coding.errors import StreamError
from huffterm.coding.message import Progress
from huffterm.coding.symbols import Symbol, join
from huffterm.coding.tree import Node, Tree

STRIDE = 8  # digits
CHUNK = 1 << 18  # digits; with MOST_REMEMBERED, this bounds the memory
MOST_REMEMBERED = 1 << 17
SIGNPOST = 1 << 13  # digits between the boundaries that are noted

Stride = int | str  # eight bits as a byte; other digits as they are


class Exits(dict[Stride, tuple[Symbol, "Exits"]]):
    """This maps each stride to where it leads from one node. It fills up as strides are met."""

    def __init__(self, table: Strides, node: Node, depth: int) -> None:
        self.table, self.node, self.depth = table, node, depth

    def __missing__(self, stride: Stride) -> tuple[Symbol, Exits]:
        entry = self[stride] = self.table.follow(self, stride)
        return entry


class Strides:
    def __init__(self, tree: Tree) -> None:
        self.root, self.nothing = tree.root, next(iter(tree.codewords))[:0]
        self.rows: dict[Node, Exits] = {}
        self.size = 0

    def row(self, node: Node, depth: int) -> Exits:
        if node not in self.rows:
            self.rows[node] = Exits(self, node, depth)
        return self.rows[node]

    def follow(self, row: Exits, stride: Stride) -> tuple[Symbol, Exits]:
        """Work out where a byte's bits lead.

        An unused branch or an end marker leads nowhere further, so the walk stays on it.
        """
        node, depth, symbols = row.node, row.depth, [self.nothing]
        for digit in f"{stride:08b}" if isinstance(stride, int) else stride:
            if node.children:
                node, depth = node.children[BRANCH[digit]], depth + 1
            if node.symbol is not None and not is_marker(node.symbol):
                symbols.append(node.symbol)
                node, depth = self.root, 0
        self.size += 1
        return join(symbols), self.row(node, depth)

    def forget(self) -> None:
        for row in self.rows.values():
            row.clear()
        self.size = 0


def decode_in_bulk(
    tree: Tree, digits: str | Encoding, progress: Progress | None = None
) -> Iterator[Symbol]:
    """Yield the message in pieces. After all that can be decoded, a fault raises `StreamError`."""
    table, done = Strides(tree), 0
    row = table.row(tree.root, 0)
    longest = max(map(len, tree.codewords))  # a digit may stand for a whole word
    size = max(CHUNK // longest // STRIDE, 1) * STRIDE
    while chunk := digits[done : min(done + size, len(digits) // STRIDE * STRIDE)]:
        pieces, reached = [], row
        for stride in _strides(chunk, tree.radix):
            piece, reached = reached[stride]
            pieces.append(piece)
        if not reached.node.children:
            break
        yield join(pieces)
        row, done = reached, done + len(chunk)
        if table.size > MOST_REMEMBERED:
            table.forget()
        if progress:
            progress(done / len(digits))

    # The last few digits, or the chunk where decoding stops, are left to the definition.
    start = done - row.depth
    fields = list(walk(tree, digits[start : done + size], start))
    yield join([table.nothing, *(field.output for field in fields if field.output)])
    if fields and fields[-1].fault:
        raise StreamError(fields[-1].fault)
    if not (fields and is_marker(fields[-1].symbol)) and (
        fault := missing_marker(tree, len(digits))
    ):
        raise StreamError(fault)


def find_boundaries(stream: Stream, progress: Progress | None = None) -> None:
    """Tell a long stream where codewords start, so that a jump into it need not walk there."""
    table = Strides(stream.tree)
    row = table.row(stream.tree.root, 0)
    for done in range(SIGNPOST, len(stream), SIGNPOST):
        for stride in _strides(stream.read(done - SIGNPOST, done), stream.tree.radix):
            row = row[stride][1]
        if not row.node.children:
            return
        stream.add_boundary(done - row.depth)
        if table.size > MOST_REMEMBERED:
            table.forget()
        if progress:
            progress(done / len(stream))


def _strides(digits: str, radix: int) -> Sequence[Stride]:
    if radix == 2:
        return int(digits, 2).to_bytes(len(digits) // STRIDE)
    return [digits[at : at + STRIDE] for at in range(0, len(digits), STRIDE)]
