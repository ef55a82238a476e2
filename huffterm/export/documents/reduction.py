"""The source-reduction table: the weights in the queue, sorted, after each merge."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest

from huffterm.coding.tree import Node
from huffterm.drawing.construction import Merging
from huffterm.export.documents.blocks import Block, Grid, Heading, Marked, Paragraph

MOST_WEIGHTS = 32  # the table grows as the square of this


def source_reduction(merging: Merging) -> Iterator[Block]:
    build, captions = merging.build, merging.captions
    yield Heading("Source reduction")
    if (count := len(build.nodes) - len(merging)) > MOST_WEIGHTS:
        yield Paragraph(
            f"The table is left out: it is of use for up to {MOST_WEIGHTS} weights, "
            f"and here there are {count:,}."
        )
        return
    taken_by = {
        child: number for number, merge in enumerate(build.merges) for child in merge.children
    }

    def column_after(done: int) -> list[Node]:
        """Return the queue, heaviest first. Of equal weights, the next to be taken is lowest."""
        queue = sorted(build.queue(done), key=lambda node: (node.weight, taken_by.get(node, 0)))
        return queue[::-1]

    leaves = column_after(0)
    columns = [
        ["Symbol", *map(captions.name, leaves)],
        ["Weight", *(captions.labels.number(leaf.weight) for leaf in leaves)],
    ]
    for done, made in enumerate(build.merges, 1):
        column = [f"Merge {done}"]
        for node in column_after(done):
            weight = captions.labels.number(node.weight)
            column.append(Marked(weight) if node is made else weight)
        columns.append(column)
    radix = build.options.radix
    yield Paragraph(
        f"Each column is sorted. Its last {'two' if radix == 2 else radix} weights are added, "
        "and their sum is marked in the next."
    )
    yield Grid(list(zip_longest(*columns, fillvalue="")), repeated=0)
