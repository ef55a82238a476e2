"""A header block of HTTP/2 (RFC 7541, section 6), which decodes to "name: value" lines.

A header is an index into a table; or else a value, with a name that is an index or a string.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.formats.hpack.strings import PAGE, CodedStrings
from huffterm.formats.hpack.tables import DynamicTable, Entry
from huffterm.formats.parsing.findings import DecodedStream, OutputBytes, Part
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import FormatError, Reader, quantity, quote_bytes

MOST_HEADERS = 20_000
MOST_TEXT = 20 * 10**6  # bytes; an index of one byte can repeat a long entry
MOST_INTEGER_BYTES = 5  # after the prefix, which is enough for 32 bits


class Kind(NamedTuple):
    digits: str  # what its first byte begins with
    caption: str
    meaning: str


INDEXED = Kind("1", "indexed", "the whole header is in a table")
ADDED = Kind("01", "add", "a literal header, which is then added to the dynamic table")
RESIZE = Kind("001", "resize", "the dynamic table gets a new size")
NEVER = Kind("0001", "never", "a literal header that nobody may add to a table, such as a secret")
ONCE = Kind("0000", "literal", "a literal header, which is not added to the dynamic table")
KINDS = (INDEXED, ADDED, RESIZE, NEVER, ONCE)


def read_integer(reader: Reader, prefix: int) -> int:
    """Read `prefix` bits. If they are all ones, add more: seven bits a byte, the lowest first."""
    number = reader.number(prefix)
    if number < (1 << prefix) - 1:
        return number
    for place in range(MOST_INTEGER_BYTES):
        more, digits = divmod(reader.number(8), 128)
        number += digits << 7 * place
        if not more:
            return number
    raise reader.error(f"an integer goes on for more than {MOST_INTEGER_BYTES} further bytes")


class HeaderBlock:
    def __init__(self, parsed: ParsedFile) -> None:
        self.parsed, self.at = parsed, 0  # in bits
        self.stream = DecodedStream("header block", 0)
        self.output = self.stream.output
        self.strings, self.table = CodedStrings(parsed, self.stream), DynamicTable()
        self.headers: list[Entry] = []
        self.literal_bytes = 0

    def read(self) -> None:
        self.parsed.streams.append(self.stream)
        try:
            while self.at < len(self.parsed):
                if len(self.headers) == MOST_HEADERS or len(self.output) > MOST_TEXT:
                    limit = f"{MOST_HEADERS:,} headers or {MOST_TEXT // 10**6} MB"
                    raise HufftermError(f"it passes the limit of {limit}")
                self._representation()
        finally:
            self.strings.finish()
            if not self.strings.counts:
                self.parsed.table_costs.clear()
            self._sum_up()

    def _representation(self) -> None:
        start, first = self.at, f"{self.parsed.data[self.at // 8]:08b}"
        kind = next(kind for kind in KINDS if first.startswith(kind.digits))
        self._record(partial(_read_kind, kind))
        self.parsed.parts.append(Part(start, f"header {len(self.headers) + 1}"))
        if kind is RESIZE:
            self._resize()
            return
        line, header = len(self.output), self._index(kind)
        if kind is not INDEXED:
            name = self._string("name", b"") if header is None else header.name
            header = Entry(name, self._string("value", b": "))
        assert header is not None  # `_index` refuses an index of 0
        if kind is ADDED:
            self.table.add(header)
        self.headers.append(header)
        self.parsed.entitle(quote_bytes(bytes(self.output[line : line + 120]))[:64].strip('"'))
        self.output += b"\n"

    def _resize(self) -> None:
        start, size = self._integer(5)
        self.parsed.entitle(f"table size {size:,}")
        if self.headers:
            why = "the table's size can be set only before a block's first header"
            raise FormatError(start, self.at, why)
        self.table.resize(size)
        self._say(start, f"size {size}", f"the table may now hold {quantity(size, 'byte')}")

    def _index(self, kind: Kind) -> Entry | None:
        """Read the index of a name, or return None if the name is spelt out."""
        start, index = self._integer(8 - len(kind.digits))
        if not index:
            if kind is INDEXED:
                raise FormatError(start, self.at, "no table has an index 0")
            self._say(start, "new name", "index 0: the name is in no table, and comes next")
            return None
        if (found := self.table.find(index)) is None:
            why = f"index {index} is past the end of the dynamic table, at the size that was set"
            raise FormatError(start, self.at, why)
        entry, where = found
        text = entry.name
        if text is None:
            what = "name at index" if entry.value is not None or kind is not INDEXED else "index"
            text = f"<{what} {index}, from an earlier block>".encode()
        if kind is INDEXED and entry.value is not None:
            text += b": " + entry.value
        holds = f"{'is' if kind is INDEXED else 'has the name'} {quote_bytes(text)}"
        if entry.name is None and (kind is not INDEXED or entry.value is None):
            holds = "cannot be known from this block alone"
        self._say(start, f"index {index}", f"index {index}, in {where}, {holds}", text)
        return entry

    def _string(self, what: str, lead: bytes) -> bytes:
        coded = self._record(partial(_read_huffman_flag, what))
        start, length = self._integer(7)
        self._say(start, f"length {length}", f"the {what} takes {quantity(length, 'byte')}", lead)
        first, stop, parts = len(self.output), self.at + 8 * length, self.parsed.parts
        if coded:
            if length and parts[-1].coded is None:
                parts[-1] = parts[-1]._replace(coded=self.at)
            self.strings.add(self.at, stop)
            self.at = stop
        while self.at < stop:
            count, byte = min(PAGE, (stop - self.at) // 8), self.at // 8
            read = partial(_read_raw, count, self.stream, len(self.output))
            self.output += self.parsed.data[byte : byte + count]
            self._record(read)
        self.literal_bytes += length
        return bytes(self.output[first:])

    def _integer(self, prefix: int) -> tuple[int, int]:
        """Read an integer, and return its first bit and its value.

        `_say` makes a field of it, once its meaning is known.
        """
        reader = Reader(self.parsed.data, self.at)
        start, number, self.at = self.at, read_integer(reader, prefix), reader.at
        return start, number

    def _say(self, start: int, caption: str, meaning: str, text: bytes = b"") -> None:
        bits = self.at - start
        made = OutputBytes(self.stream, len(self.output), len(text), bits) if text else None
        if bits > 8:
            meaning += f" (the first {bits % 8} bits are all ones, so what follows adds to them)"

        def read(reader: Reader) -> None:
            reader.number(bits)
            reader.end_field(caption, meaning, detail=made)

        self.parsed.record_bits(start, read)
        self.output += text

    def _record(self, read: Callable[[Reader], int]) -> int:
        result, self.at = self.parsed.record_bits(self.at, read)
        return result

    def _sum_up(self) -> None:
        self.stream.facts["headers"] = [
            {key: None if text is None else text.decode("latin-1") for key, text in pairs}
            for pairs in (header._asdict().items() for header in self.headers)
        ]
        if unknown := sum(header.name is None for header in self.headers):
            self.parsed.notes.append(
                f"the table of an earlier block is needed for {quantity(unknown, 'header')}; "
                "give the connection's blocks joined in order to see them"
            )
        if self.output.count(b"\n") > len(self.headers):
            self.parsed.notes.append("a header holds a line break, so it takes more than one line")


def _read_kind(kind: Kind, reader: Reader) -> int:
    digits = reader.number(len(kind.digits))
    reader.end_field(kind.caption, f"{kind.digits} means {kind.meaning}")
    return digits


def _read_huffman_flag(what: str, reader: Reader) -> int:
    if coded := reader.number(1):
        reader.end_field("Huffman", f"1 means that the {what} is Huffman coded")
    else:
        reader.end_field("raw", f"0 means that the {what} is sent as it is")
    return coded


def _read_raw(count: int, stream: DecodedStream, first: int, reader: Reader) -> int:
    for place in range(first, first + count):
        byte = reader.whole_bytes(1)
        meaning = f"the byte {quote_bytes(byte)}, as it is"
        reader.end_field("", meaning, "stored", byte, OutputBytes(stream, place, 1, 8))
    return count
