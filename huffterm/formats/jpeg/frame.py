"""The frame: how big the image is, and how each component is cut into blocks of 8x8 samples."""

from __future__ import annotations

from dataclasses import dataclass
from mmap import mmap
from typing import Any, NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import IN_BROWSER, way_round
from huffterm.formats.jpeg.tables import table_number
from huffterm.formats.parsing.reader import Reader, quantity

MOST_BLOCKS = 1_200_000 if IN_BROWSER else 10_000_000  # 2 bytes of memory each
# 138 bytes each, as later scans build on every coefficient.
MOST_PROGRESSIVE_BLOCKS = 600_000 if IN_BROWSER else 1_250_000
SMALLER = "try a smaller picture"


class Sampling(NamedTuple):
    """An MCU, the unit of an interleaved scan, has `h` by `v` blocks of this component."""

    id: int
    h: int
    v: int
    quantiser: int  # the number of its quantisation table


class FrameHeader(NamedTuple):
    process: str
    precision: int
    height: int  # 0 if a DNL segment will give it
    width: int
    samplings: list[Sampling]


@dataclass(eq=False)
class Component:
    """A component's block has the index `row * stride + column`.

    In `ac`, it starts at 64 times that.
    """

    name: str
    sampling: Sampling
    rows: int  # the rows of blocks, without those that only pad an MCU
    columns: int
    stride: int  # the columns, with those that do
    dc: memoryview
    ac: memoryview  # in zigzag order; only a progressive frame keeps them
    nonzero: memoryview  # bit k is set if `ac` has a value at place k
    dc_step: int = 1  # what the DC was divided by


class ImageFrame:
    def __init__(self, header: FrameHeader, adobe_transform: int | None) -> None:
        self.process, self.precision, self.height, self.width, samplings = header
        self.progressive = self.process == "progressive"
        self.h, self.v = max(each.h for each in samplings), max(each.v for each in samplings)
        self.across, self.down = _up(self.width, 8 * self.h), _up(self.height, 8 * self.v)  # MCUs
        blocks = self.across * self.down * sum(each.h * each.v for each in samplings)
        if blocks > (most := MOST_PROGRESSIVE_BLOCKS if self.progressive else MOST_BLOCKS):
            raise HufftermError(
                f"its {self.width:,} x {self.height:,} pixels make {blocks:,} blocks, which "
                f"passes the limit of {most:,} for {self.process} JPEG"
                + way_round(SMALLER, SMALLER)
            )
        self.names = _names(samplings, adobe_transform)
        self.components = list(map(self._component, self.names, samplings))

    def _component(self, name: str, sampling: Sampling) -> Component:
        rows = _up(self.height * sampling.v, 8 * self.v)
        columns = _up(self.width * sampling.h, 8 * self.h)
        stride = self.across * sampling.h
        blocks = stride * self.down * sampling.v
        kept = blocks if self.progressive else 1
        stores = _zeros(2 * blocks).cast("h"), _zeros(128 * kept).cast("h")
        return Component(name, sampling, rows, columns, stride, *stores, _zeros(8 * kept).cast("Q"))

    def middle(self, component: Component, row: int, column: int) -> tuple[int, int]:
        """Return the pixel, across and down, that is nearest to the middle of a block."""
        across = (8 * column + 4) * self.h // component.sampling.h
        down = (8 * row + 4) * self.v // component.sampling.v
        return min(across, self.width - 1), min(down, self.height - 1)

    def facts(self) -> dict[str, Any]:
        components = [
            {"name": each.name, **each.sampling._asdict(), "blocks": [each.rows, each.columns]}
            for each in self.components
        ]
        size = {"width": self.width, "height": self.height, "precision": self.precision}
        return {"process": self.process, **size, "restart_markers": 0, "components": components}


def _up(dividend: int, divisor: int) -> int:
    return -(-dividend // divisor)


def _zeros(size: int) -> memoryview:
    """Return an array of zeros. Mapped memory costs neither time nor room until it is used."""
    return memoryview(mmap(-1, size))


def _names(samplings: list[Sampling], adobe_transform: int | None) -> tuple[str, ...]:
    """Name the components as is the custom, since JPEG itself does not say what they are."""
    match len(samplings):
        case 1:
            return ("Y",)
        case 3 if adobe_transform == 0 or bytes(each.id for each in samplings) == b"RGB":
            return "R", "G", "B"
        case 3:
            return "Y", "Cb", "Cr"
        case 4:
            return ("Y", "Cb", "Cr", "K") if adobe_transform == 2 else ("C", "M", "Y", "K")
    return tuple(f"C{each.id}" for each in samplings)


def read_frame_header(process: str, reader: Reader) -> FrameHeader:
    if (precision := reader.number(8)) not in (8, 12):
        raise reader.error(f"a sample has 8 or 12 bits, not {precision}")
    reader.end_field(f"{precision} bits", f"each sample has {precision} bits")
    if height := reader.number(16):
        reader.end_field(f"height {height}", f"the image is {quantity(height, 'pixel')} high")
    else:
        reader.end_field("height 0", "a DNL segment after the first scan gives the height")
    if not (width := reader.number(16)):
        raise reader.error("an image cannot be 0 pixels wide")
    reader.end_field(f"width {width}", f"the image is {quantity(width, 'pixel')} wide")
    if not (count := reader.number(8)):
        raise reader.error("an image needs at least one component")
    reader.end_field(str(count), f"the image has {quantity(count, 'component')}")

    samplings: list[Sampling] = []
    for _ in range(count):
        if (id := reader.number(8)) in (each.id for each in samplings):
            raise reader.error(f"there is already a component {id}")
        reader.end_field(f"id {id}", f"scans will know the next component as number {id}")
        h, v = reader.number(4), reader.number(4)
        if not (1 <= h <= 4 and 1 <= v <= 4):
            raise reader.error(f"sampling factors run from 1 to 4, so {h}x{v} cannot be")
        meaning = f"it has {quantity(h, 'block')} across and {v} down in each MCU, or tile"
        reader.end_field(f"{h}x{v}", meaning)
        number = table_number(reader, 8)
        reader.end_field(f"table {number}", f"it uses quantisation table {number}")
        samplings.append(Sampling(id, h, v, number))
    return FrameHeader(process, precision, height, width, samplings)
