"""The order of a block's coefficients: to and fro along the diagonals, from coarse to fine."""

from __future__ import annotations


def _along_diagonals(index: int) -> tuple[int, int]:
    row, column = divmod(index, 8)
    return row + column, row if (row + column) % 2 else column


ZIGZAG = tuple(sorted(range(64), key=_along_diagonals))  # from a place to its 8 * row + column
