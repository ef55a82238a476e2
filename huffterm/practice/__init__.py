"""Seeded problems, and the marking of answers to them."""

SUMMARIES = {
    "merge": "Pick the next two nodes, until the tree is built",
    "code": "Give a Huffman code for some weights",
    "average": "Work out the average length",
    "encode": "Turn a message into bits",
    "decode": "Turn bits into a message",
    "spot": "Say which code cannot be Huffman's",
    "adaptive": "Encode with FGK or Vitter",
    "improve": "Make a tree optimal, by swapping its nodes",
}
MIXED = "The first seven kinds, in turn"
