"""Adaptive Huffman codes: sender and receiver grow the same tree, so no table is sent."""
