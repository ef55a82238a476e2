"""The gzip container (RFC 1952) round our own DEFLATE blocks; and the way back, through zlib."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Callable, Generator, Iterable, Iterator
from typing import IO

from huffterm.coding.errors import StreamError
from huffterm.coding.sizes import entropy
from huffterm.formats.deflate.compress import BitsSpent, deflate
from huffterm.formats.parsing.reader import quantity

# No name and no time, so that the same input always gives the same file.
HEADER = bytes([0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 255])
MAGIC = HEADER[:2]
READ_BYTES = 1 << 16
CONTAINER_BITS = 8 * (len(HEADER) + 8)


def compress(pieces: Iterable[bytes], tally: BitsSpent) -> Iterator[bytes]:
    checksum = 0

    def summed() -> Iterator[bytes]:
        nonlocal checksum
        for piece in pieces:
            checksum = zlib.crc32(piece, checksum)
            yield piece

    yield HEADER
    yield from deflate(summed(), tally)
    yield struct.pack("<II", checksum, tally.counts.total() % 2**32)


def decompress(source: IO[bytes], name: str, warn: Callable[[str], None]) -> Iterator[bytes]:
    """Yield every member in turn.

    Zeros after one are padding; anything else is left, with a warning.
    """
    pending = source.read(READ_BYTES)
    if not MAGIC.startswith(pending[:2]):
        raise StreamError(f"{name} is not a gzip file: it does not start with the bytes 1F 8B")
    while True:
        pending = yield from _member(pending, source, name)
        pending = pending.lstrip(b"\0")
        while len(pending) < len(MAGIC) and (more := source.read(READ_BYTES)):
            pending = (pending + more).lstrip(b"\0")
        if not pending:
            return
        if not MAGIC.startswith(pending[:2]):
            warn(f"{name} has trailing garbage after its gzip data; the data is whole, and kept")
            return


def _member(pending: bytes, source: IO[bytes], name: str) -> Generator[bytes, None, bytes]:
    """Yield one member's data, and return the bytes that were read beyond its end."""
    unpacker = zlib.decompressobj(wbits=31)  # it checks the header's flags, and both checksums
    while not unpacker.eof:
        pending = pending or source.read(READ_BYTES)
        try:
            piece = unpacker.decompress(pending, 1 << 18)
        except zlib.error as error:
            cause = str(error).rpartition(": ")[2]
            raise StreamError(f"{name} is damaged, or is not a gzip file: {cause}") from None
        if not (piece or pending or unpacker.eof):
            raise StreamError(f"{name} ends before its gzip stream does; it is cut short")
        yield piece
        pending = unpacker.unconsumed_tail
    return unpacker.unused_data


def size_report(tally: BitsSpent) -> list[str]:
    """Return where the bits of a compressed file went, against the entropy of its input."""
    size = tally.counts.total()
    total = tally.payload + tally.table + tally.padding + CONTAINER_BITS
    floor = size * entropy({bytes([byte]): n for byte, n in tally.counts.items()}) if size else 0

    def line(name: str, bits: int, remark: str) -> str:
        rate = f"{bits / size:7.3f} a byte" if size else ""
        return (
            f"{name:<10}{bits:>{len(f'{max(total, 8 * size):,}')},} bits {rate}  {remark}".rstrip()
        )

    return [
        line("input", 8 * size, quantity(size, "byte")),
        line("entropy", round(floor), "of the whole file, a byte at a time"),
        line("payload", tally.payload, "the coded bytes"),
        line("table", tally.table, f"code lengths and end marks; blocks: {tally.blocks:,}"),
        line("padding", tally.padding, "to a whole byte"),
        line("container", CONTAINER_BITS, "gzip's header, checksum and length"),
        line(
            "output", total, f"{total // 8:,} bytes" + (f", {total / 8 / size:.1%}" if size else "")
        ),
    ]
