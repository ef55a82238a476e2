"""The Huffman tables of T.81's Annex K. Motion JPEG uses them without sending them."""

from __future__ import annotations

from huffterm.formats.jpeg.tables import HuffmanTable


def _table(kind: str, number: int, counts: list[int], symbols: bytes) -> HuffmanTable:
    lengths = [length for length, count in enumerate(counts, 1) for _ in range(count)]
    return HuffmanTable(kind, number, lengths, symbols, standard=True)


def _ac_symbols(commonest: str) -> bytes:
    """Return the `commonest` AC symbols, and then in order the others, which all take 16 bits."""
    first = bytes.fromhex(commonest)
    every = (16 * zeros + size for zeros in range(16) for size in range(1, 11))
    return first + bytes(symbol for symbol in every if symbol not in first)


_LUMINANCE = _ac_symbols(
    "01 02 03 00 04 11 05 12 21 31 41 06 13 51 61 07 22 71 14 32 81 91 a1 08 23 42 b1 c1"
    "15 52 d1 f0 24 33 62 72 82"
)
_CHROMINANCE = _ac_symbols(
    "00 01 02 03 11 04 05 21 31 06 12 41 51 07 61 71 13 22 32 81 08 14 42 91 a1 b1 c1 09"
    "23 33 52 f0 15 62 72 d1 0a 16 24 34 e1 25 f1"
)
STANDARD_TABLES = (
    _table("DC", 0, [0, 1, 5, 1, 1, 1, 1, 1, 1], bytes(range(12))),
    _table("DC", 1, [0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1], bytes(range(12))),
    _table("AC", 0, [0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125], _LUMINANCE),
    _table("AC", 1, [0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119], _CHROMINANCE),
)
