"""A small picture with no inverse DCT: a block's DC is 8 times the average of its samples."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from huffterm.formats.jpeg.frame import Component, ImageFrame
from huffterm.formats.jpeg.scan import MOST_DC
from huffterm.formats.parsing.findings import Colour

Levels = list[int]  # one component's values along a row, from 0 to 255

# JFIF's conversion from YCbCr. A sum that falls below 0 indexes the zeros at the end of `CLAMPED`.
CLAMPED = [*range(256), *[255] * 256, *[0] * 256]
RED_OF_CR, GREEN_OF_CB, GREEN_OF_CR, BLUE_OF_CB = (
    [round(factor * (level - 128)) for level in range(256)]
    for factor in (1.402, -0.34414, -0.71414, 1.772)
)


class DCPicture:
    def __init__(self, frame: ImageFrame) -> None:
        self.frame, self.width, self.height = frame, frame.width, frame.height

    def thumbnail(self, columns: int, rows: int) -> list[list[Colour]]:
        """Give each cell the blocks under its middle, so that a large image costs no more."""
        across, down = _middles(self.width, columns), _middles(self.height, rows)
        samplers = [self._sampler(component, across) for component in self.frame.components[:4]]
        return [_colours(self.frame.names, [sample(y) for sample in samplers]) for y in down]

    def _sampler(self, component: Component, across: list[int]) -> Callable[[int], Levels]:
        frame = self.frame
        columns = [x * component.sampling.h // (8 * frame.h) for x in across]
        level_of = _levels(component.dc_step, frame.precision)

        def sample(y: int) -> Levels:
            row = component.dc[y * component.sampling.v // (8 * frame.v) * component.stride :]
            return [level_of[row[column]] for column in columns]

        return sample


@lru_cache(maxsize=8)
def _levels(step: int, precision: int) -> list[int]:
    """Return the level for every DC. The negative ones index it from the end."""
    levels = [255] * (MOST_DC + 1) + [0] * (MOST_DC + 1)
    unclamped = min((4 << precision) // max(step, 1), MOST_DC)
    for dc in range(-unclamped, unclamped + 1):
        levels[dc] = min(128 + (dc * step >> (precision - 5)), 255)
    return levels


def _middles(size: int, count: int) -> list[int]:
    return [(2 * cell + 1) * size // (2 * count) for cell in range(count)]


def _colours(names: tuple[str, ...], levels: list[Levels]) -> list[Colour]:
    if names[:3] == ("Y", "Cb", "Cr"):
        colours = [
            (
                CLAMPED[y + RED_OF_CR[cr]],
                CLAMPED[y + GREEN_OF_CB[cb] + GREEN_OF_CR[cr]],
                CLAMPED[y + BLUE_OF_CB[cb]],
            )
            for y, cb, cr in zip(*levels[:3], strict=True)
        ]
    elif names[0] in ("R", "C"):
        colours = list(zip(levels[0], levels[1], levels[2], strict=True))
    else:
        return [(level, level, level) for level in levels[0]]
    if names[-1] != "K":
        return colours
    # Adobe stores each ink as how little of it there is, but makes YCCK from how much.
    if names[0] == "Y":
        colours = [(255 - r, 255 - g, 255 - b) for r, g, b in colours]
    return [
        (r * k // 255, g * k // 255, b * k // 255)
        for (r, g, b), k in zip(colours, levels[3], strict=True)
    ]
