"""What flipped bits do to a stream, and where the decoder falls back into step."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.bitstream.stream import Stream
from huffterm.coding.end_marker import is_marker
from huffterm.coding.trace import Field

# Some codes never recover, and following one through a large file would stall the keys.
SEARCH_DIGITS = 20_000


def with_flipped(digits: str, start: int, flips: frozenset[int], radix: int) -> str:
    """Return the digits from index `start` of a stream, with those at `flips` changed."""
    for at in (flip - start for flip in flips if start <= flip < start + len(digits)):
        digits = f"{digits[:at]}{(int(digits[at]) + 1) % radix}{digits[at + 1 :]}"
    return digits


class Damage(NamedTuple):
    start: int  # where the codeword with the flipped digit starts
    end: int  # how far the wrong codewords were followed
    recovered: bool  # whether both readings have a codeword boundary at `end`


class DamagedStream(Stream):
    """This is the stream `sent` with the digits at `flips` changed.

    Beyond binary, a flip adds 1.
    """

    def __init__(self, sent: Stream, flips: frozenset[int]) -> None:
        super().__init__(sent.tree, sent.digits)
        self.sent, self.flips = sent, flips
        self.damage: list[Damage] = []
        for flip in sorted(flips):
            if self.damage and (flip < self.damage[-1].end or not self.damage[-1].recovered):
                continue
            start = sent.codeword_at(flip).start
            self.damage.append(Damage(start, start, recovered=False))
            self.damage[-1] = self._follow(start)

    def read(self, start: int, stop: int) -> str:
        return with_flipped(super().read(start, stop), start, self.flips, self.tree.radix)

    def is_wrong(self, field: Field) -> bool:
        return field.kind != "padding" and self.sent.field_at(field.start) != field

    def damage_near(self, position: int) -> Damage:
        """Return the last damage that starts before `position`, or else the first."""
        return next((d for d in reversed(self.damage) if d.start < position), self.damage[0])

    def _follow(self, start: int) -> Damage:
        for field in self.fields(start):
            sent = self.sent.field_at(field.end - 1)
            alike = field.kind == sent.kind and is_marker(field.symbol) == is_marker(sent.symbol)
            if sent.end == field.end and alike and not field.fault and not sent.fault:
                return Damage(start, field.end, recovered=True)
            if field.end - start > SEARCH_DIGITS or is_marker(field.symbol):
                break
        return Damage(start, field.end, recovered=False)

    def _boundary_before(self, index: int) -> int:
        for damage in self.damage:
            if damage.start <= index and (index < damage.end or not damage.recovered):
                return damage.start
        return self.sent.codeword_at(index).start
