"""Huffman tables, as a DHT segment gives them, and quantisation tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from huffterm.coding.symbols import Symbol
from huffterm.formats.parsing.findings import CountsSoFar
from huffterm.formats.parsing.reader import Reader, quantity

LONGEST = 16  # bits, of a codeword
EOB, ZRL = 0x00, 0xF0


class HuffmanTable(NamedTuple):
    """A DC symbol is a size: how many extra bits follow. An AC symbol is 16 * zeros + size."""

    kind: str  # "DC" or "AC"
    number: int
    lengths: Sequence[int]  # the codewords count upwards in this order
    symbols: bytes
    standard: bool = False  # whether it stands in for one that the file leaves out

    @property
    def name(self) -> str:
        return f"{self.kind} table {self.number}"

    def labels(self) -> list[Symbol]:
        """Give each leaf a label of its own, even where the table lists a symbol twice."""
        seen, labels = Counter[int](), list[Symbol]()
        for symbol in self.symbols:
            seen[symbol] += 1
            again = f"#{seen[symbol]}" if seen[symbol] > 1 else ""
            labels.append(label_of(self.kind, symbol) + again)
        return labels


def label_of(kind: str, symbol: int) -> str:
    zeros, size = divmod(symbol, 16)
    if kind == "DC":
        return f"size{symbol}"
    if size:
        return f"{zeros}/{size}"
    return {EOB: "EOB", ZRL: "ZRL"}.get(symbol, f"EOB{zeros}")


def read_huffman_table(reader: Reader) -> HuffmanTable:
    """Read how many codewords there are of each length, and then their symbols, shortest first."""
    if (class_ := reader.number(4)) > 1:
        raise reader.error(f"a table's class is 0 for DC or 1 for AC, not {class_}")
    kind = "AC" if class_ else "DC"
    reader.end_field(kind, f"class {class_}: this table is for {kind} coefficients", "tables")
    number = table_number(reader)
    reader.end_field(f"table {number}", f"scans will know it as {kind} table {number}", "tables")

    lengths, free = list[int](), 1
    so_far = CountsSoFar(f"{kind} table {number}", (), ())
    for length in range(1, LONGEST + 1):
        count, free = reader.number(8), 2 * free
        there = f"{quantity(count, 'codeword')} of {quantity(length, 'bit')}"
        if count > free:
            raise reader.error(f"the tree has no room for {there}, only for {free - 1}")
        if count == free:
            raise reader.error(f"with {there} the last would be all ones, which JPEG forbids")
        if len(lengths) + count > 256:
            raise reader.error(f"with {there} the table has more than the 256 symbols there are")
        lengths += [length] * count
        free -= count
        so_far = CountsSoFar(so_far.name, (*so_far.counts, count), ())
        caption = f"{count} of {quantity(length, 'bit')}"
        reader.end_field(caption, f"the table has {there}", "tables", detail=so_far)

    symbols, codeword, earlier = bytearray(), 0, 0
    for length in lengths:
        codeword <<= length - earlier
        symbols.append(symbol := reader.number(8))
        label = label_of(kind, symbol)
        meaning = f"{label} ({_sense(kind, symbol)}) gets the codeword {codeword:0{length}b}"
        again = f"#{times}" if (times := symbols.count(symbol)) > 1 else ""
        so_far = CountsSoFar(so_far.name, so_far.counts, (*so_far.symbols, label + again))
        reader.end_field(label, meaning, "tables", detail=so_far)
        codeword, earlier = codeword + 1, length
    return HuffmanTable(kind, number, lengths, bytes(symbols))


def _sense(kind: str, symbol: int) -> str:
    zeros, size = divmod(symbol, 16)
    if kind == "DC":
        return f"a difference of {quantity(symbol, 'bit')}" if symbol else "no difference"
    if size:
        return f"{quantity(zeros, 'zero')}, then a coefficient of {quantity(size, 'bit')}"
    if symbol == ZRL:
        return "16 zeros"
    return f"the end of {1 << zeros:,} or more blocks" if zeros else "the end of a block"


def read_quantisation_table(reader: Reader) -> tuple[int, int]:
    """Read a table, and return its number and the DC's step, which is all the picture needs."""
    if (wide := reader.number(4)) > 1:
        raise reader.error(f"a table's precision is 0 for 8 bits or 1 for 16, not {wide}")
    size = 16 if wide else 8
    reader.end_field(f"{size} bits", f"each step in this table takes {size} bits")
    number = table_number(reader)
    reader.end_field(f"table {number}", f"this is quantisation table {number}")
    steps = []
    for place in range(64):
        steps.append(step := reader.number(size))
        which = f"coefficient {place}" if place else "the DC coefficient"
        reader.end_field(str(step), f"{which} was divided by {step} and rounded")
    return number, steps[0]


def table_number(reader: Reader, bits: int = 4) -> int:
    if (number := reader.number(bits)) > 3:
        raise reader.error(f"tables are numbered from 0 to 3, not {number}")
    return number


def _table(kind: str, number: int, counts: list[int], symbols: bytes) -> HuffmanTable:
    lengths = [length for length, count in enumerate(counts, 1) for _ in range(count)]
    return HuffmanTable(kind, number, lengths, symbols, standard=True)


def _ac_symbols(commonest: str) -> bytes:
    """Return the `commonest` AC symbols, and then in order the others, which all take 16 bits."""
    first = bytes.fromhex(commonest)
    every = (16 * zeros + size for zeros in range(16) for size in range(1, 11))
    return first + bytes(symbol for symbol in every if symbol not in first)


_LUMINANCE = _ac_symbols(
    "01 02 03 00 04 11 05 12 21 31 41 06 13 51 61 07 22 71 14 32 81 91 a1 08 23 42 b1 c1"
    "15 52 d1 f0 24 33 62 72 82"
)
_CHROMINANCE = _ac_symbols(
    "00 01 02 03 11 04 05 21 31 06 12 41 51 07 61 71 13 22 32 81 08 14 42 91 a1 b1 c1 09"
    "23 33 52 f0 15 62 72 d1 0a 16 24 34 e1 25 f1"
)
# The tables of T.81's Annex K. Motion JPEG uses them without sending them.
STANDARD_TABLES = (
    _table("DC", 0, [0, 1, 5, 1, 1, 1, 1, 1, 1], bytes(range(12))),
    _table("DC", 1, [0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1], bytes(range(12))),
    _table("AC", 0, [0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125], _LUMINANCE),
    _table("AC", 1, [0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119], _CHROMINANCE),
)
