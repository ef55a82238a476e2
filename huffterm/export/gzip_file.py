"""The gzip container (RFC 1952) round our own DEFLATE blocks; and the way back, through zlib."""

from __future__ import annotations

import gzip
import struct
import zlib
from collections.abc import Iterable, Iterator
from typing import IO

from huffterm.coding.deflate import Tally, deflate
from huffterm.coding.errors import StreamError
from huffterm.coding.sizes import entropy

# No name and no time, so that the same input always gives the same file.
HEADER = bytes([0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 255])
CONTAINER_BITS = 8 * (len(HEADER) + 8)


def compress(pieces: Iterable[bytes], tally: Tally) -> Iterator[bytes]:
    checksum = 0

    def summed() -> Iterator[bytes]:
        nonlocal checksum
        for piece in pieces:
            checksum = zlib.crc32(piece, checksum)
            yield piece

    yield HEADER
    yield from deflate(summed(), tally)
    yield struct.pack("<II", checksum, tally.counts.total() % 2**32)


def decompress(source: IO[bytes], name: str) -> Iterator[bytes]:
    try:
        with gzip.GzipFile(fileobj=source, mode="rb") as file:
            while piece := file.read(1 << 18):
                yield piece
            if file.mtime is None:  # it met no header, which the standard library lets pass
                raise EOFError
    except EOFError:
        raise StreamError(f"{name} ends before its gzip stream does; it is cut short") from None
    except (gzip.BadGzipFile, zlib.error) as error:
        raise StreamError(f"{name} is damaged, or is not a gzip file: {error}") from None


def account(tally: Tally) -> list[str]:
    """Where the bits of a compressed file went, against the entropy of its input."""
    size = tally.counts.total()
    total = tally.payload + tally.table + tally.padding + CONTAINER_BITS
    floor = size * entropy({bytes([byte]): n for byte, n in tally.counts.items()}) if size else 0

    def line(name: str, bits: int, remark: str) -> str:
        rate = f"{bits / size:7.3f} a byte" if size else ""
        return (
            f"{name:<10}{bits:>{len(f'{max(total, 8 * size):,}')},} bits {rate}  {remark}".rstrip()
        )

    return [
        line("input", 8 * size, f"{size:,} bytes"),
        line("entropy", round(floor), "of the whole file, a byte at a time"),
        line("payload", tally.payload, "the coded bytes"),
        line("table", tally.table, f"code lengths and end marks; blocks: {tally.blocks:,}"),
        line("padding", tally.padding, "to a whole byte"),
        line("container", CONTAINER_BITS, "gzip's header, checksum and length"),
        line(
            "output", total, f"{total // 8:,} bytes" + (f", {total / 8 / size:.1%}" if size else "")
        ),
    ]
