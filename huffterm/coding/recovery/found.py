"""What a search has found, held against the file as it stands."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from huffterm.coding.checking.decodability import is_prefix_free
from huffterm.coding.recovery.matching import agreement, shared_start
from huffterm.coding.recovery.originals import Original
from huffterm.coding.recovery.packings import Packing, Repair
from huffterm.coding.recovery.search import Match, end_marker
from huffterm.coding.symbols import Symbol

SHORT_MARKER = 5  # bits; one that is shorter is often met by chance


class Cause(NamedTuple):
    """A cause is a bug that would explain what was found."""

    words: str  # a clause
    advice: str  # a sentence
    proved: bool = True  # whether it accounts for every bit that it bears on
    loss: str = ""  # how the original was read, if that is the bug
    seen: bool = True  # whether the bits show the bug itself, and not just what it may lead to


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
    lost_as_well: tuple[Cause, ...] = ()  # a loss on reading, in a file that also needed a repair
    table_causes: tuple[Cause, ...] = ()  # what explains a table that is not Huffman's
    again: int | None = None  # the bit where the whole message comes a second time

    @property
    def explanations(self) -> list[tuple[Cause, ...]]:
        """Return, for each thing that is wrong, the causes that fit it."""
        return [each for each in (self.causes, self.lost_as_well, self.table_causes) if each]

    @property
    def decodable(self) -> bool:
        return is_prefix_free(self.code.values())

    def certain(self, causes: tuple[Cause, ...]) -> bool:
        """Say whether these come down to one cause, which may be stated as a fact."""
        return self.sure and len(causes) == 1 and causes[0].proved and causes[0].seen

    @property
    def can_be_judged(self) -> bool:
        """Say whether the code is known well enough to be held against Huffman's.

        Beside a fault, a codeword that came only once may be damaged, or cut in the wrong place.
        """
        if self.complete:
            return True
        if not self.start_is_sure:
            return False
        text = self.original.text
        seen = Counter(text[: self.matched] + text[len(text) - self.agree_at_end :])
        return all(seen[each] > 1 for each in self.code) or self.original.is_optimal(self.code)

    @property
    def lengths_are_sure(self) -> bool:
        """Say whether each codeword's length is fixed by the bits, so that a loss is a fact.

        A first or last symbol that comes only once may have taken bits from beside the message.
        """
        text, counts = self.original.text, self.original.counts
        loose_start = self.start > 0 and counts[text[0]] == 1
        loose_end = self.packing.order != "text" and counts[text[-1]] == 1
        return self.sure and not (self.rival or loose_start or loose_end)

    @property
    def marker_is_sent(self) -> bool:
        """Say whether an end marker surely follows the message.

        Padding can spell a spare codeword whose bits are all alike, and a trailer any short one.
        """
        after = self.end + len(self.marker)
        trailer = len(self.packing.bits) - after > self.packing.most_padding
        if trailer and len(self.marker) < SHORT_MARKER:
            return False
        return self.sure and "1" in self.marker and "0" in self.packing.bits[self.end : after + 8]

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
