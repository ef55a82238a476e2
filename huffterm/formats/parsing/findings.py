"""What a parser finds besides fields, and what fields have to show besides their meaning."""

from __future__ import annotations

import tempfile
import threading
import weakref
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO, Any, NamedTuple, Protocol

from huffterm.coding.errors import HufftermError
from huffterm.coding.symbols import Symbol

Colour = tuple[int, int, int]
PIECE = 1 << 20  # bytes of output that are handled at a time


class Part(NamedTuple):
    """A part is a line of the outline."""

    start: int  # in bits
    title: str
    level: int = 0
    coded: int | None = None  # for a block or a scan: where the data after its header starts
    bits: int | None = None  # its size, unless it goes on until the next part
    tables: int | None = None  # for a block that sends its own codes: where they start


class TableCost(NamedTuple):
    """This holds the bits that one table spent on its symbols, and the fewest possible."""

    start: int  # where the block or scan that used it starts
    name: str
    spent: int
    least: int  # with the best table that the format allows


class Spill:
    """Output that is too much for memory goes to a file with no name, which ends with this."""

    def __init__(self) -> None:
        self.size = 0
        self._file: IO[bytes] | None = None
        self._lock = threading.Lock()  # an export reads it while the screen does

    def append(self, data: bytes | bytearray) -> None:
        try:
            if self._file is None:
                self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
                weakref.finalize(self, self._file.close)
            self._file.seek(self.size)
            written = 0
            while written < len(data):
                written += self._file.write(data[written:])
        except OSError as error:
            why = (error.strerror or str(error)).lower()
            raise HufftermError(f"cannot keep its output in a temporary file: {why}") from None
        self.size += len(data)

    def read(self, start: int, count: int) -> bytes:
        assert self._file
        with self._lock:
            self._file.seek(start)
            return self._file.read(count)


@dataclass(slots=True)
class DecodedStream:
    """This is one DEFLATE stream, HPACK string or JPEG scan, as `--stream` counts them.

    A parser adds to `output`. In a large file the start of that is moved to a spill, so whatever
    shows the output uses `size`, `read` and `pieces`.
    """

    title: str
    coded: int  # its first coded bit
    output: bytearray = field(default_factory=bytearray)
    facts: dict[str, Any] = field(default_factory=dict)  # ready for JSON
    spill: Spill | None = None
    spill_start: int = 0
    spilled: int = 0  # how many bytes come before `output`

    @property
    def size(self) -> int:
        return self.spilled + len(self.output)

    def read(self, start: int, stop: int) -> bytes:
        early = b""
        if self.spill and start < self.spilled:
            early = self.spill.read(self.spill_start + start, min(stop, self.spilled) - start)
        return early + self.output[max(start - self.spilled, 0) : max(stop - self.spilled, 0)]

    def pieces(self) -> Iterator[bytes]:
        return (self.read(at, at + PIECE) for at in range(0, self.size, PIECE))

    def checksum(self, update: Callable[..., int]) -> int:
        """Return the checksum of the output. `update` is `zlib.crc32` or `zlib.adler32`."""
        value = update(b"")
        for piece in self.pieces():
            value = update(piece, value)
        return value

    def move_to(self, spill: Spill, keep: int) -> None:
        """Move out all but the last `keep` bytes.

        No other stream may have used `spill` since this did.
        """
        if self.spill is None:
            self.spill, self.spill_start = spill, spill.size
        count = len(self.output) - keep
        spill.append(self.output[:count])
        del self.output[:count]
        self.spilled += count


class OutputBytes(NamedTuple):
    """This is the detail of a field that adds to the output."""

    stream: DecodedStream
    at: int  # in the stream's output
    length: int
    cost: int  # in bits, of all the fields that it took
    distance: int = 0  # for a copy


class LengthsSoFar(NamedTuple):
    """This is the detail of a field that spells out lengths in a dynamic block's header."""

    symbols: Sequence[Symbol]
    lengths: bytes  # those that are known so far, for the first of `symbols`
    new: int  # how many of those this field gave


class CountsSoFar(NamedTuple):
    """This is the detail of a field in a JPEG's table, which counts and names codewords."""

    name: str
    counts: tuple[int, ...]  # how many codewords have 1 bit, 2 bits, and so on
    symbols: tuple[Symbol, ...]  # shortest codeword first


class InBlock(NamedTuple):
    """This is the detail of a field in a JPEG scan: its 8x8 block, once that field is read."""

    component: str  # such as "Y"
    row: int
    column: int
    pixel: tuple[int, int]  # where its middle is, across and down
    values: Sequence[int]  # the 64 coefficients, in zigzag order
    band: range  # the zigzag places that this scan codes
    settled: int  # the places in `band` before this one are done
    touched: int | None  # the place that this field is about


class Picture(Hashable, Protocol):
    width: int
    height: int

    def thumbnail(self, columns: int, rows: int) -> list[list[Colour]]:
        """Make a small picture from the DC values alone. What is not decoded yet is grey."""
