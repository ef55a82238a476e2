"""A string of an HTTP/2 or HTTP/3 header: the bare codewords, without the length in front.

There is one code for all strings, so no table is sent. Nor does anything mark the end: the last
byte is filled with up to seven ones, which cannot be a codeword because they begin that of EOS.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, partial

from huffterm.coding.symbols import Symbol
from huffterm.coding.trace import Field
from huffterm.coding.tree import Tree
from huffterm.formats.parsing.codes import code_tree, least_bits
from huffterm.formats.parsing.findings import DecodedStream, OutputBytes, Part, TableCost
from huffterm.formats.parsing.pages import fields_from
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import CUT_SHORT, FormatError, Reader, digits_of, quote_bytes

NAME = "HPACK code"
EOS = "EOS"
SYMBOLS: list[Symbol] = [*(bytes([byte]) for byte in range(256)), EOS]
# Of the bytes 0 to 255, and then of EOS: RFC 7541, appendix B.
LENGTHS = (
    13, 23, 28, 28, 28, 28, 28, 28, 28, 24, 30, 28, 28, 30, 28, 28,
    28, 28, 28, 28, 28, 28, 30, 28, 28, 28, 28, 28, 28, 28, 28, 28,
     6, 10, 10, 12, 13,  6,  8, 11, 10, 10,  8, 11,  8,  6,  6,  6,
     5,  5,  5,  6,  6,  6,  6,  6,  6,  6,  7,  8, 15,  6, 12, 10,
    13,  6,  7,  7,  7,  7,  7,  7,  7,  7,  7,  7,  7,  7,  7,  7,
     7,  7,  7,  7,  7,  7,  7,  7,  8,  7,  8, 13, 19, 13, 14,  6,
    15,  5,  6,  5,  6,  5,  6,  6,  6,  5,  7,  7,  6,  6,  6,  5,
     6,  7,  6,  5,  5,  6,  7,  7,  7,  7,  7, 15, 11, 14, 13, 28,
    20, 22, 20, 20, 22, 22, 22, 23, 22, 23, 23, 23, 23, 23, 24, 23,
    24, 24, 22, 23, 24, 23, 23, 23, 23, 21, 22, 23, 22, 23, 23, 24,
    22, 21, 20, 22, 22, 23, 23, 21, 23, 22, 22, 24, 21, 22, 23, 23,
    21, 21, 22, 21, 23, 22, 23, 23, 20, 22, 22, 22, 23, 22, 22, 23,
    26, 26, 20, 19, 22, 23, 22, 25, 26, 26, 26, 27, 27, 26, 24, 25,
    19, 21, 26, 27, 27, 26, 27, 24, 21, 21, 26, 26, 28, 27, 27, 27,
    20, 24, 20, 21, 22, 21, 21, 23, 22, 22, 25, 25, 24, 24, 26, 23,
    26, 27, 26, 26, 27, 27, 27, 27, 27, 28, 27, 27, 27, 27, 27, 26,
    30,
)  # fmt: skip
LONGEST = 30
PAGE = 256  # symbols


def encode(data: bytes) -> bytes:
    codewords = _codewords()
    digits = "".join([codewords[byte] for byte in data])
    digits += "1" * (-len(digits) % 8)
    return int(digits or "0", 2).to_bytes(len(digits) // 8)


def decode(data: bytes) -> bytes | None:
    """Decode a string, or return None if it is not sound."""
    at, output, before = 0, bytearray(), -1
    while at > before:
        before, at = at, _skim(data, at, 8 * len(data), output)
    return bytes(output) if _is_padding(data, at, 8 * len(data)) else None


def read_hpack(parsed: ParsedFile) -> None:
    stream = DecodedStream("HPACK string", 0)
    parsed.streams.append(stream)
    parsed.parts.append(Part(0, stream.title, coded=0))
    strings = CodedStrings(parsed, stream)
    try:
        strings.add(0, len(parsed))
    finally:
        strings.finish()


class CodedStrings:
    """This decodes strings into one output, and counts their symbols for one tree."""

    def __init__(self, parsed: ParsedFile, stream: DecodedStream) -> None:
        self.parsed, self.stream = parsed, stream
        self.counts: Counter[int] = Counter()
        self.tree = cache(self._tree)  # not asked for until all the symbols are counted

    def add(self, at: int, stop: int) -> None:
        """Add the string from bit `at` up to `stop`, which the data may fall short of."""
        parsed, data, output = self.parsed, self.parsed.data, self.stream.output
        end, start = min(stop, len(parsed)), at
        while at < end:
            done = len(output)
            page = partial(_page, data, at, end, self.tree, self.stream, done)
            parsed.add_page(at, page, (at - start) // 8)
            start, at = at, _skim(data, at, end, output)
            parsed.spent["codewords"] += at - start
            self.counts.update(output[done:])
            if len(output) < done + PAGE:
                break
        if end < stop:
            raise FormatError(at, end, CUT_SHORT)
        if not _is_padding(data, at, end):
            _symbol(Reader(data, at, stop=end), self.tree(), self.stream, 0)  # raises why not
        parsed.spent["padding"] += end - at

    def finish(self) -> None:
        self.stream.facts["size"] = len(self.stream.output)
        least = least_bits(list(self.counts.values()), LONGEST, spare_leaf=True)
        self.parsed.table_costs.append(TableCost(0, NAME, self.parsed.spent["codewords"], least))

    def _tree(self) -> Tree:
        counts = {SYMBOLS[byte]: count for byte, count in self.counts.items()}
        return code_tree(NAME, zip(SYMBOLS, LENGTHS, strict=True), counts)


def _is_padding(data: bytes, at: int, stop: int) -> bool:
    return stop - at < 8 and "0" not in digits_of(data, at, stop, low_first=False)


def _page(
    data: bytes, at: int, stop: int, tree: Callable[[], Tree], stream: DecodedStream, done: int
) -> Iterator[Field]:
    def read(reader: Reader) -> None:
        for place in range(done, done + PAGE):
            if _is_padding(data, reader.at, stop):
                reader.number(stop - reader.at)
                reader.end_field(
                    "padding", "ones fill the last byte, and the string ends", "padding"
                )
                return
            _symbol(reader, tree(), stream, place)

    return fields_from(Reader(data, at, stop=stop), read)


def _symbol(reader: Reader, tree: Tree, stream: DecodedStream, place: int) -> None:
    start = reader.at
    try:
        symbol = reader.codeword(tree)
    except FormatError:  # the tree is full, so the bits have run out
        raise reader.error(_bad_ending(digits_of(reader.data, start, reader.at, False))) from None
    if not isinstance(symbol, bytes):
        raise reader.error("thirty ones spell EOS, which no string may hold")
    cost = reader.at - start
    meaning = f"these {cost} bits spell the byte {quote_bytes(symbol)}"
    reader.end_field("", meaning, "codewords", symbol, OutputBytes(stream, place, 1, cost))


def _bad_ending(digits: str) -> str:
    if "0" not in digits:
        return f"the string ends in {len(digits)} ones, but padding is at most 7 bits"
    if len(digits) < 8:
        return f"the string ends in {digits}, but padding must be all ones"
    return f"the string ends {len(digits)} bits into a codeword, so it must have been cut short"


def _skim(data: bytes, at: int, stop: int, output: bytearray) -> int:
    """Decode a page from bit `at`, short of EOS or an unfinished codeword. Returns the next bit.

    With zeros after them to make 30 bits, the codewords are numbers in rising order. The next
    codeword is the greatest that does not pass the next 30 bits.
    """
    floors, numbers = _sorted_code()
    piece = data[at // 8 : min((at + PAGE * LONGEST) // 8 + 1, stop // 8)]
    bits, left = int.from_bytes(piece) << LONGEST, 8 * len(piece) - at % 8
    for _ in range(PAGE):
        number = numbers[bisect_right(floors, bits >> left & (1 << LONGEST) - 1) - 1]
        length = LENGTHS[number]
        if length > left or number == 256:
            break
        output.append(number)
        at, left = at + length, left - length
    return at


@cache
def _codewords() -> list[str]:
    return list(code_tree(NAME, zip(SYMBOLS, LENGTHS, strict=True), {}).codewords.values())


@cache
def _sorted_code() -> tuple[list[int], list[int]]:
    codewords = _codewords()
    numbers = sorted(range(len(SYMBOLS)), key=codewords.__getitem__)
    return [int(codewords[number].ljust(LONGEST, "0"), 2) for number in numbers], numbers
