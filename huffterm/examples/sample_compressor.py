"""A compressor such as a student writes, with a student's mistake, for the example."""

from collections import Counter

from huffterm.coding.conventions import Conventions
from huffterm.coding.huffman import huffman
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import preorder


def compress_without_flushing(text: str) -> bytes:
    """Write the tree in preorder and then the message, but lose the bits that fill no byte."""
    tree = huffman(Counter[Symbol](text), Conventions()).tree
    nodes = preorder(tree.root)
    bits = "".join("0" if node.symbol is None else f"1{ord(node.symbol):08b}" for node in nodes)
    bits += "".join(tree.codewords[symbol] for symbol in text)
    return bytes(int(bits[at : at + 8], 2) for at in range(0, len(bits) - 7, 8))
