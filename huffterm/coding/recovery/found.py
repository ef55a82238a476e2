"""What a search has found, held against the file as it stands."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from huffterm.coding.checking.decodability import is_prefix_free
from huffterm.coding.recovery.matching import agreement, shared_start
from huffterm.coding.recovery.originals import Original
from huffterm.coding.recovery.packings import Packing, Repair
from huffterm.coding.recovery.search import Match, end_marker
from huffterm.coding.symbols import Symbol


class Cause(NamedTuple):
    """A cause is a bug that would explain what was found."""

    words: str  # a clause
    advice: str  # a sentence
    proved: bool = True  # whether it accounts for every bit that it bears on
    loss: str = ""  # how the original was read, if that is the bug


class Found(NamedTuple):
    """This is what the file holds as it stands. Its places count the bits of `packing`."""

    packing: Packing  # never a repaired one
    repair: Repair  # what had to be undone to find the code
    original: Original
    code: dict[str, str]  # it may lack symbols that come only after a fault
    start: int
    end: int  # where the symbols that agree end
    matched: int  # how many those are
    message: str  # what they are held against: all of the original
    marker: str  # the codeword that ends the message, if one does
    sure: bool
    likely: bool  # more so than not
    complete: bool  # whether all of `original.text` was there, after any repair
    agree_at_end: int = 0  # symbols, after a fault
    start_is_sure: bool = True  # not if a fault comes too soon after it
    only_part: tuple[int, int] | None = None  # with no start: the symbols before it, and its length
    rival: bool = False  # whether another code fits about as well
    causes: tuple[Cause, ...] = ()  # what explains the fault, or what follows the message
    table_causes: tuple[Cause, ...] = ()  # what explains a table that is not Huffman's

    @property
    def decodable(self) -> bool:
        return is_prefix_free(self.code.values())

    def certain(self, causes: tuple[Cause, ...]) -> bool:
        """Say whether these come down to one cause, which may be stated as a fact."""
        return self.sure and len(causes) == 1 and causes[0].proved

    @property
    def whole(self) -> bool:
        return self.matched == len(self.message) and not self.repair

    @property
    def in_text(self) -> bool:
        """Say whether its symbols are shown as characters. In ASCII, those are the bytes too."""
        return self.original.in_characters or self.message.isascii()

    def in_bytes(self, piece: str) -> bytes:
        return piece.encode("utf-8" if self.original.in_characters else "latin-1")

    def symbol(self, piece: str) -> Symbol:
        return piece if self.in_text else self.in_bytes(piece)


@dataclass(frozen=True, eq=False)
class Recovery:
    found: Found | None
    packings: list[Packing]  # all that were tried
    originals: list[Original]


def found_from(match: Match, code: dict[str, str], start: int, packings: list[Packing]) -> Found:
    """Hold the code against the file as it stands, and against the original with nothing lost."""
    original, repair = match.text.original, match.packing.repair
    packing = match.packing
    if repair:
        packing = next(each for each in packings if each.order == packing.order)
    lossy = original.change is not None and original.change.lossy
    message = original.whole if lossy else original.text
    shared = shared_start(message, original.text) if lossy else message
    start = match.packing.bit_in_file(start)
    matched, end = agreement(shared, code, packing.bits, start)
    if match.whole and matched == len(shared) == len(original.text):
        repair = ""  # it changed nothing within the message
    marker = end_marker(match) if match.whole else ""
    sure, likely = match.sure, match.score >= 0
    return Found(
        packing,
        repair,
        original,
        code,
        start,
        end,
        matched,
        message,
        marker,
        sure,
        likely,
        match.whole,
    )
