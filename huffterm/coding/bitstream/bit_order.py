"""Bits into bytes and back. The first bit of a byte is its highest (msb) or its lowest (lsb)."""

from typing import Literal

BitOrder = Literal["msb", "lsb"]
FIRST_BIT = {"msb": "highest", "lsb": "lowest"}
MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def pack(bits: str, order: BitOrder) -> bytes:
    """Pack bits into bytes. Zeros fill the last byte."""
    size = -(-len(bits) // 8)
    data = int(bits.ljust(8 * size, "0") or "0", 2).to_bytes(size)
    return data.translate(MIRRORED) if order == "lsb" else data


def unpack(data: bytes, order: BitOrder) -> str:
    if order == "lsb":
        data = data.translate(MIRRORED)
    return f"{int.from_bytes(data):0{8 * len(data)}b}" if data else ""
