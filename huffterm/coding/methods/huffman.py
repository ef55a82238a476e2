"""Huffman's method. The algorithm itself is in `coding/huffman.py`."""

from huffterm.coding.lengths import canonical_code, limited_lengths
from huffterm.coding.methods.method import Refusals, Source, StaticMethod
from huffterm.coding.methods.working import Lengths, Merges


def make(source: Source) -> Merges | Lengths:
    """Return the tree of the merges, unless that is deeper than --max-length allows."""
    limit, radix = source.conventions.max_length, source.conventions.radix
    if not limit or source.scripted.tree.depth <= limit:
        return Merges(source.scripted)
    if source.huffman.tree.depth <= limit:  # only merges made by hand broke the limit
        return Merges(source.huffman)
    lengths = limited_lengths(source.weights, limit, radix, source.conventions.order)
    rule = "Package-merge chose its lengths, to keep the limit."
    return Lengths(canonical_code(lengths, radix), rule, limited=True)


HUFFMAN = StaticMethod(
    name="huffman",
    title="Huffman",
    size_label="Huffman",
    summary="joins the lightest nodes",
    refusals=Refusals(ties=None, zero=None, max_length=None, radix=None),
    make=make,
)
