"""The styles of a top-down tree, from the roomiest to the tightest.

Width is saved by closing the gaps, and then by leaving out weights, which the table also has.
Height is saved by shortening the edges, and then by leaving out the rows between the last levels.
"""

from __future__ import annotations

from typing import Literal, NamedTuple

# Which nodes show their weights: all of them, the inner ones, or those that happen to have room.
ShownWeights = Literal["all", "inner", "few"]

LONGEST_DROP = 5
WIDTHS: tuple[tuple[int, ShownWeights], ...] = (
    *((21, "all"), (15, "all"), (11, "all"), (7, "all"), (5, "all"), (3, "all"), (2, "all")),
    *((1, "all"), (1, "inner"), (2, "few"), (1, "few")),
)


class Spacing(NamedTuple):
    gap: int = 3  # cells between neighbours
    drop: int = 1  # rows of line from a node's arm down to its child; 0 suits binary trees only
    weights: ShownWeights = "all"
    lines: bool = True  # without, a digit interrupts its drop, and does not stand beside it
    drops_end: int | None = None  # the level from which there are none, so that long paths fit
    longer: int = 0  # the levels, from the top, whose drops have one row more
    stacked: bool = False  # on a page, a leaf's weight is set small beneath it to save width

    def across(self, gap: int, weights: ShownWeights) -> Spacing:
        """Return this spacing with the width of one entry of `WIDTHS`."""
        return self._replace(gap=gap, weights=weights, lines=weights == "all")

    def no_taller_than(self, other: Spacing) -> Spacing:
        ends = [end for end in (self.drops_end, other.drops_end) if end is not None]
        return self._replace(drop=min(self.drop, other.drop), drops_end=min(ends, default=None))


def spacing_for_rows(depth: int, binary: bool, rows: int) -> Spacing:
    """Return the spacing with the longest equal drops that fit `depth` levels into `rows`.

    One row is kept for what is written beneath the last leaves. The result may still be too tall.
    """
    spare = rows - 2 - depth * (1 if binary else 2)
    if binary and spare < depth:
        return Spacing(drops_end=max(spare, 0))
    return Spacing(drop=max(1, min(spare // max(depth, 1), LONGEST_DROP)))


def spacing_to_fill(depth: int, binary: bool, rows: int) -> Spacing:
    """Return the same spacing, with the rows that are left over given to the upper levels."""
    spacing = spacing_for_rows(depth, binary, rows)
    if spacing.drop == LONGEST_DROP:
        return spacing
    return spacing._replace(longer=max(rows - 2 - depth * (spacing.drop + (1 if binary else 2)), 0))
