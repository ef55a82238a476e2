"""Could a code be Huffman's, for some weights that are not given?

Any full tree could. Give each leaf the weight radix ** (levels beneath it), and the nodes of every
level weigh the same, so the algorithm may join them just as the tree does. A tree with a free
branch could not, since some codeword would be shorter there. The exceptions are a lone symbol, and
the dummy leaves of a radix above 2, which the algorithm puts together on the deepest level.
"""

from __future__ import annotations

from heapq import nsmallest

from huffterm.coding.checking.decodability import prefix_pair
from huffterm.coding.huffman import dummies
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Tree, paths


def needless_branch(tree: Tree) -> str | None:
    """Return the way to a free branch that Huffman's algorithm would never leave, if any."""
    free = (path for path, node in paths(tree.root) if node.spare)
    allowed = dummies(len(tree.codewords), tree.radix)
    highest = nsmallest(allowed + 1, free, key=len)  # a deep tree has too many to keep them all
    if not highest or (len(tree.codewords) == 1 and tree.depth == 1):
        return None
    together = len({path[:-1] for path in highest}) == 1 and len(highest[0]) == tree.depth
    return None if together and len(highest) == allowed else highest[0]


def fitting_weights(tree: Tree) -> dict[Symbol, int] | None:
    """Return weights for which some run of the algorithm builds `tree`, or None if none do."""
    if prefix_pair(tree.codewords) or needless_branch(tree) is not None:
        return None
    return {s: tree.radix ** (tree.depth - len(word)) for s, word in tree.codewords.items()}
