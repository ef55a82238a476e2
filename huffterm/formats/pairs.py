"""Of two files that came together, tell which was packed from which."""

from __future__ import annotations

import re
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Message, Progress
from huffterm.coding.recovery.recover import recover_at_once
from huffterm.formats.homemade.looks import looks_packed
from huffterm.formats.homemade.parser import PREVIEW_STEPS
from huffterm.formats.opening import parse
from huffterm.formats.signatures import stream_format

TINY = 8  # bytes; a packed file that is no longer may be all letters by chance
SHORT = 64  # bytes; the code of a shorter original may be found by chance, in any file
MOST_SEARCHED = 1 << 20  # bytes in the two; with more, even a short search takes seconds


class File(NamedTuple):
    path: str
    message: Message

    @property
    def format(self) -> str | None:
        return stream_format(self.message.raw, self.path)


class Pair(NamedTuple):
    packed: File
    original: File


def real_pair(ways: list[Pair], progress: Progress) -> Pair | None:
    """Return the way round in which one is a real stream, such as a .gz, that holds the other."""
    return next((way for way in ways if _unpacks(way, progress)), None)


def proved_pair(ways: list[Pair]) -> Pair | None:
    """Return the way round in which a short search finds a Huffman code, and is sure of it.

    The full search is not tried, since the wrong way round it takes seconds to find nothing.
    """
    likeliest_first = sorted(ways, key=lambda way: not looks_packed(way.packed.message))
    return next(filter(_has_code, likeliest_first), None)


def likely_pair(ways: list[Pair]) -> Pair | None:
    """Return the way round in which only the packed file looks packed, and in no real format."""
    alike = [way for way in ways if _may_be_packed(way)]
    if len(alike) != 1 or alike[0].packed.format:
        return None
    return alike[0] if looks_packed(alike[0].packed.message) else None


def is_possible(way: Pair) -> bool:
    """Say whether this way round is worth asking about. Prose is never a packed file."""
    return _may_be_packed(way) or bool(re.search(rb"\d", way.packed.message.raw))


def _may_be_packed(way: Pair) -> bool:
    packed, original = way.packed.message, way.original.message
    return looks_packed(packed) or len(packed.raw) <= min(TINY, len(original.raw) * 2 // 3)


def _unpacks(way: Pair, progress: Progress) -> bool:
    if not (format := way.packed.format):
        return False
    try:
        streams = parse(way.packed.message.raw, format, progress).streams
    except HufftermError:  # it is of a kind that we do not read
        return False
    wanted = way.original.message.raw
    return any(each.size == len(wanted) and each.read(0, each.size) == wanted for each in streams)


def _has_code(way: Pair) -> bool:
    packed, original = way.packed.message, way.original.message
    if len(packed.raw) + len(original.raw) > MOST_SEARCHED:
        return False
    if len(original.raw) < SHORT and not looks_packed(packed):
        return False
    try:
        return bool(recover_at_once(packed.raw, original.raw, PREVIEW_STEPS))
    except HufftermError:  # the original is empty
        return False
