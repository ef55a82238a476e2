"""The ways in which a file may hold a string of bits."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal, NamedTuple

from huffterm.coding.bitstream.bit_order import unpack
from huffterm.coding.caching import cached_property

BitOrder = Literal["msb", "lsb", "text"]
Repair = Literal["", "text mode", "utf-8", "padded lines"]

BETWEEN_DIGITS = b" \t\r\n,\0"  # NUL, for text in UTF-16
DIGIT_RUN = re.compile(rb"[01][01 \t\r\n,\0]*+")


@dataclass(frozen=True, eq=False)
class Packing:
    data: bytes  # the file after any repair, and in plain bytes; for text, only its run of digits
    order: BitOrder
    cost: float
    repair: Repair = ""
    offset: int = 0  # for text: the byte of the file where the run starts
    form: Form | None = None  # how the file held these bits
    span: range = range(0)  # the bits that were in that form

    @cached_property
    def bits(self) -> str:
        if self.order == "text":
            return self.data.translate(None, BETWEEN_DIGITS).decode()
        return unpack(self.data, self.order)

    @cached_property
    def reversed_bits(self) -> str:
        return self.bits[::-1]

    @property
    def most_padding(self) -> int:
        """Return the bits that may follow a message only to fill the file's last byte or word."""
        return 0 if self.order == "text" else self.form.most_padding if self.form else 8

    @property
    def in_words(self) -> bool:
        """Say whether the bytes were taken out of words of 16 bits or more."""
        return self.most_padding >= 16

    def bit_in_file(self, bit: int) -> int:
        """Return where a bit of the repaired data stands in the file as it was written."""
        before = self.data[: bit // 8]
        if self.repair == "text mode":
            return bit + 8 * before.count(b"\n")
        return bit + 8 * sum(byte > 0x7F for byte in before) if self.repair == "utf-8" else bit


class Form(NamedTuple):
    """A form is a way to store bits that is not eight to a byte, but could still be decoded."""

    name: str
    words: str  # follows "The file has"
    run: bytes  # a pattern for the stretch of the file that is in this form
    undo: Callable[[bytes], bytes]  # turns that stretch into plain bytes
    most_padding: int = 8
    advice: str = ""


def _from_groups(spelling: str, shift: int, run: bytes) -> bytes:
    """Join the bits that each byte holds, and pack them eight to a byte."""
    bits = run.decode("latin-1").translate([format(n >> shift, spelling) for n in range(256)])
    bits += "0" * (-len(bits) % 8)
    return int(bits, 2).to_bytes(len(bits) // 8)


def _from_decimal(run: bytes) -> bytes:
    return bytes(int(number[0]) % 256 for number in re.finditer(rb"-?[0-9]++", run))


def _from_words(size: int, first: int, run: bytes) -> bytes:
    """Turn each word round. The words begin at byte `first`, since a header may have any length."""
    plain, stop = bytearray(run), len(run) - (len(run) - first) % size
    for at in range(size if stop > first else 0):
        plain[first + at : stop : size] = run[first + size - 1 - at : stop : size]
    return bytes(plain)


EVEN_BYTES = b"[%s]++" % re.escape(bytes(range(0, 256, 2)))
EIGHT = "Fill all eight bits of a byte before you write it."
FORMS = (
    Form(
        "byte a bit", "a byte for each bit", rb"[\0\1]++", partial(_from_groups, "b", 0), 8, EIGHT
    ),
    Form(
        "decimal",
        "its bytes written out as decimal numbers",
        rb"(?:-?[0-9]{1,3}+(?:[\s,;]++|\Z))++",
        _from_decimal,
        advice="Write each byte itself, with put or write, and not with << or print.",
    ),
    Form(
        "7 bits", "7 bits in each byte", rb"[\0-\x7f]++", partial(_from_groups, "07b", 0), 14, EIGHT
    ),
    Form("7 bits", "7 bits in each byte", EVEN_BYTES, partial(_from_groups, "07b", 1), 14, EIGHT),
    *(
        Form(
            f"{8 * size}-bit words",
            f"its bits in {8 * size}-bit words, low byte first",
            rb"(?s).++",
            partial(_from_words, size, first),
            8 * size,
        )
        for size in (4, 8, 2)
        for first in range(size)
    ),
)
FORM_COST = 3


def packings_of(data: bytes, symbols: int) -> list[Packing]:
    """Return the usual packings, the likeliest first. `symbols` is the length of the original."""
    found = list(_bytewise(data, 0, ""))
    run = _longest(DIGIT_RUN, data)
    if run and run[0].count(b"0") + run[0].count(b"1") >= min(max(symbols // 2, 4), 64):
        # So many digits in a row are no accident, unless they are a table in a header.
        found = [Packing(run[0], "text", 0, offset=run.start()), *_bytewise(data, 2, "")]
    if 0 < data.count(b"\r\n") == data.count(b"\n"):
        found += _bytewise(data.replace(b"\r\n", b"\n"), 2, "text mode")
    if not data.isascii():
        try:
            found += _bytewise(data.decode("utf-8").encode("latin-1"), 1, "utf-8")
        except UnicodeError:
            return found
    return found


def rare_packings(data: bytes, least_bits: int) -> Iterator[list[Packing]]:
    """Yield the packings for each form that could hold a message of about `least_bits`."""
    for form in FORMS:
        run = _longest(re.compile(form.run), data)
        if run and 8 * len(plain := form.undo(run[0])) >= 0.6 * least_bits:
            span = range(8 * run.start(), 8 * (run.start() + len(plain)))
            plain = data[: run.start()] + plain + data[run.end() :]
            orders: list[BitOrder] = ["msb", "lsb"] if form.name == "decimal" else ["msb"]
            yield [Packing(plain, order, FORM_COST, form=form, span=span) for order in orders]


def _longest(pattern: re.Pattern[bytes], data: bytes) -> re.Match[bytes] | None:
    return max(pattern.finditer(data), key=lambda match: match.end() - match.start(), default=None)


def _bytewise(data: bytes, cost: float, repair: Repair) -> Iterator[Packing]:
    yield Packing(data, "msb", cost, repair)
    yield Packing(data, "lsb", cost + 2, repair)
