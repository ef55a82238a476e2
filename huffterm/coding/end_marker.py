"""The end marker: one more symbol, sent after the message, which tells the decoder to stop.

It is spelt EOF, but has a type of its own. That tells it from an ordinary symbol of that name, and
sorts it after every other symbol, as its number 256 does in most programs.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

Value = TypeVar("Value")


class _Marker:
    def __lt__(self, other: object) -> bool:
        return False

    def __gt__(self, other: object) -> bool:
        return self != other


class _TextMarker(_Marker, str):
    pass


class _BytesMarker(_Marker, bytes):
    pass


def end_marker(unit: str) -> str | bytes:
    return _BytesMarker(b"EOF") if unit == "byte" else _TextMarker("EOF")


def is_marker(symbol: object) -> bool:
    return isinstance(symbol, _Marker)


def marked(table: Mapping[str | bytes, Value], unit: str) -> dict[str | bytes, Value]:
    """Return `table`, with the symbol named EOF as the end marker."""
    marker = end_marker(unit)
    return {marker if symbol == marker else symbol: value for symbol, value in table.items()}
