"""A scan: the order of its blocks, and what the fast pass leaves for the slow walk."""

from __future__ import annotations

from array import array
from dataclasses import dataclass
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Tree
from huffterm.formats.jpeg.frame import Component, ImageFrame
from huffterm.formats.jpeg.scan_header import Known, ScanHeader
from huffterm.formats.jpeg.stuffing import ScanData
from huffterm.formats.jpeg.tables import HuffmanTable
from huffterm.formats.parsing.codes import code_tree

MOST_BITS = 15  # the size of a coefficient, without its sign
MOST_DC = (1 << MOST_BITS) - 1


class ScanCode:
    """Scans may share a table, but each keeps its own counts of the symbols, and its own tree."""

    def __init__(self, table: HuffmanTable) -> None:
        self.table = table
        self.counts = [0] * len(table.symbols)

    @cached_property
    def symbols(self) -> dict[Symbol, int]:
        """Return the symbols by their labels in the tree."""
        return dict(zip(self.table.labels(), self.table.symbols, strict=True))

    @cached_property
    def tree(self) -> Tree:
        """Return the tree. It must not be asked for until the counts are in."""
        lengths = zip(self.symbols, self.table.lengths, strict=True)
        return code_tree(
            self.table.name, lengths, dict(zip(self.symbols, self.counts, strict=True))
        )

    @property
    def spent(self) -> int:
        return sum(n * length for n, length in zip(self.counts, self.table.lengths, strict=True))


@dataclass(frozen=True, slots=True)
class Slot:
    """Every MCU of a scan has the same blocks in the same order, and a slot describes one."""

    member: int  # which of the scan's components it belongs to
    component: Component
    codes: dict[str, ScanCode]  # by kind
    h: int  # how many blocks of that component an MCU has, across and down
    v: int
    row: int  # and which of them this is
    column: int


class Checkpoint(NamedTuple):
    """A checkpoint holds all that decoding needs in order to start at a block."""

    at: int  # in bits of the unstuffed data
    block: int  # counted in the order of the scan
    ended: int  # how many blocks, from this one on, a refinement's EOB run still covers
    predictions: list[int]  # for each of the scan's components, the last DC


class Checkpoints:
    """Checkpoints are bare numbers, since 50,000 objects make the garbage collector pause."""

    def __init__(self, components: int) -> None:
        self._numbers, self._size = array("q"), 3 + components

    def __len__(self) -> int:
        return len(self._numbers) // self._size

    def __getitem__(self, number: int) -> Checkpoint:
        at, block, ended, *predictions = self._numbers[
            self._size * number : self._size * (number + 1)
        ]
        return Checkpoint(at, block, ended, predictions)

    def append(self, checkpoint: Checkpoint) -> None:
        self._numbers.extend([*checkpoint[:3], *checkpoint.predictions])


class Scan:
    def __init__(
        self, frame: ImageFrame, header: ScanHeader, known: Known, interval: int, coded: ScanData
    ) -> None:
        """Start a scan from what is `known` of earlier ones. It restarts every `interval` MCUs."""
        self.frame, self.known, self.coded = frame, known, coded
        self.components, tables, self.band, self.refining, self.low = header
        self.codes = {table.name: ScanCode(table) for each in tables for table in each.values()}
        self.checkpoints = Checkpoints(len(self.components))
        self.sound = 0  # how many blocks the fast pass has found no error in

        # A component on its own goes block by block, whatever its sampling, and needs no padding.
        alone, first = len(self.components) == 1, self.components[0]
        self.across, down = (first.columns, first.rows) if alone else (frame.across, frame.down)
        self.slots: list[Slot] = []
        for member, component in enumerate(self.components):
            h, v = (1, 1) if alone else (component.sampling.h, component.sampling.v)
            codes = {kind: self.codes[table.name] for kind, table in tables[member].items()}
            self.slots += [
                Slot(member, component, codes, h, v, *divmod(n, h)) for n in range(h * v)
            ]
        self.blocks = self.across * down * len(self.slots)
        self.interval = interval * len(self.slots) or self.blocks  # in blocks

    def locate(self, block: int) -> tuple[Slot, int, int]:
        """Return a block's slot, and its row and column among its component's blocks."""
        slot, mcu = self.slots[block % len(self.slots)], block // len(self.slots)
        row = mcu // self.across * slot.v + slot.row
        return slot, row, mcu % self.across * slot.h + slot.column

    def interval_end(self, block: int) -> int:
        """Return the block after the last of this one's restart interval."""
        return min(block - block % self.interval + self.interval, self.blocks)

    def values_before(self, component: Component, row: int, column: int) -> list[int]:
        """Return a block as the earlier scans left it.

        Later scans only add lower bits and other places, so it is enough to take those away.
        """
        values, known = [0] * 64, self.known[component]
        index = row * component.stride + column
        if known[0] is not None:
            values[0] = component.dc[index] >> known[0] << known[0]
        if self.frame.progressive and component.nonzero[index]:
            for place, value in enumerate(component.ac[64 * index : 64 * index + 64]):
                if value and (low := known[place]) is not None:
                    magnitude = abs(value) >> low << low
                    values[place] = magnitude if value > 0 else -magnitude
        return values
