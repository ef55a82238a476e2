"""Parse a DEFLATE stream: block after block, until one says that it is the last."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from operator import mul
from typing import Any, NoReturn

from huffterm.coding.trace import Field
from huffterm.formats.deflate.alphabets import (
    CODE_LENGTH,
    DISTANCE,
    DISTANCES,
    END,
    FIXED_DISTANCES,
    FIXED_LITERALS,
    LENGTHS,
    LITERAL,
    NUMBERS,
    WINDOW,
    ValueRange,
)
from huffterm.formats.deflate.block import PAGE_SYMBOLS, BlockCode, DeflateBlock
from huffterm.formats.deflate.fast import Counts, lookup_tables, scan_page, scan_tables
from huffterm.formats.deflate.header import read_header, read_padding, read_tables
from huffterm.formats.deflate.walk import walk_coded, walk_stored
from huffterm.formats.deflate.wrappers import EndsAtFlush, wrapper_explained
from huffterm.formats.parsing.codes import least_bits
from huffterm.formats.parsing.findings import PIECE, DecodedStream, Part, TableCost
from huffterm.formats.parsing.pages import PageWalk, spliced_fields
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import CUT_SHORT, FastPassError, FormatError, Reader
from huffterm.formats.parsing.splicing import Spliced

# What it costs to set a block up, as so many bytes of coded data.
EFFORT = {"stored": 60, "fixed": 150, "dynamic": 600}
IN_MEMORY = 4 * 10**6  # bytes of a file's output; any more goes to its spill

Walk = partial[None]  # it still needs the bytes of output so far, and a reader


def read_deflate(parsed: ParsedFile) -> None:
    """Read a raw stream, with nothing round it."""
    with wrapper_explained(parsed):
        try:
            parsed.add_trailing(inflate(parsed, Spliced(parsed.data), 0, "stream")[1])
        except EndsAtFlush as flush:
            parsed.notes.append(
                "it ends at a flush, with no last block, so more may have followed"
                if flush.has_tail
                else "it is read as ending at a flush less its 00 00 FF FF, as in a WebSocket "
                "message; a stream cut at the start of a stored block looks the same"
            )


def inflate(
    parsed: ParsedFile,
    source: Spliced,
    at: int,
    title: str,
    stop: int | None = None,
    window: int = WINDOW,
) -> tuple[DecodedStream, int]:
    """Return the stream that starts at byte `at` of `source`, and the byte after it.

    It may not go past byte `stop`. It is added to `parsed.streams`, even after an error. In its
    facts, `start_bit` and `end_bit` count from the start of the stream. A copy from beyond
    `window`, which is a power of two, gets a note.
    """
    size = len(source.data)
    fast = _FastPass(parsed, source, 8 * at, 8 * (size if stop is None else min(stop, size)), title)
    stream = fast.stream
    parsed.streams.append(stream)
    try:
        fast.read()
    except FormatError as error:
        raise source.error_in_file(error) from None
    finally:
        parsed.unpacked += stream.size
        stream.facts.update(size=stream.size, compressed_size=(fast.at + 7) // 8 - at)
        if parsed.unpacked > IN_MEMORY:
            stream.move_to(parsed.spill, keep=0)
        if fast.furthest > window:
            parsed.notes.append(
                f"in {'the stream' if title == 'stream' else title}, a copy reaches beyond the "
                f"window of {window:,} bytes that the zlib header states; a decoder may refuse it"
            )
    return stream, fast.at // 8


class StreamCheckpoints:
    """The slow walk can start at each of these. There may be a million, so they are packed."""

    __slots__ = ("_bits", "_made", "_source", "_stop", "_walks")

    def __init__(self, source: Spliced, stop: int) -> None:
        self._source, self._stop = source, stop
        self._bits, self._made = array("I"), array("I")
        self._walks: list[Walk] = []

    def __len__(self) -> int:
        return len(self._bits)

    def add(self, at: int, made: int, walk: Walk) -> None:
        self._bits.append(at)
        self._made.append(made)
        self._walks.append(walk)

    def page_round(self, index: int) -> tuple[int, PageWalk]:
        """Return the page that holds the file's bit at `index`, after the bit where it starts."""
        source = self._source
        number = bisect_right(self._bits, index, key=source.place_after) - 1
        at, walk = self._bits[number], self._walks[number]
        read: Callable[[Reader], None] = partial(walk, self._made[number])
        low_first = walk.func is not walk_stored
        page = partial(spliced_fields, source, at, self._stop, low_first, read)
        return source.place_after(at), page


class _FastPass:
    """This makes the fast pass, leaving a page at each checkpoint. Bits count as in `source`."""

    def __init__(self, parsed: ParsedFile, source: Spliced, at: int, stop: int, title: str) -> None:
        self.parsed, self.source, self.start, self.at, self.stop = parsed, source, at, at, stop
        self.blocks: list[dict[str, Any]] = []
        self.stream = DecodedStream(title, source.place(at))
        self.stream.facts.update(offset=source.place(at) // 8, blocks=self.blocks)
        self.effort = 0  # since the last page
        self.furthest = 0  # the least distance of the highest distance symbol so far
        self.checkpoints = StreamCheckpoints(source, stop)

    def read(self) -> None:
        while True:
            self.parsed.blocks += 1
            block = DeflateBlock(self.stream, len(self.blocks) + 1)
            try:
                self._block(block)
            except FormatError:
                if self._is_bare_flush(block):
                    raise EndsAtFlush(self.at, has_tail=False) from None
                raise
            if block.last:
                break
            if block.type == "stored" and not block.size and self.at == self.stop:
                raise EndsAtFlush(self.at, has_tail=True)
        if self.at % 8:
            self._page(_WALK_PADDING)
            self._slowly(read_padding)

    def _is_bare_flush(self, block: DeflateBlock) -> bool:
        """Say whether the data ends with a flush's first bits: 000, and zeros to fill a byte."""
        if block.type != "stored":
            return False
        start = self.start + self.blocks[-1]["start_bit"]
        left = self.stop - start
        return left < 3 + 8 and not Reader(self.source.data, start, True).number(left)

    def _block(self, block: DeflateBlock) -> None:
        """Whatever stops a block, put what was read of it in the outline and the facts."""
        start, coded, tables = self.at, None, None
        facts: dict[str, Any] = {"literals": 0, "matches": 0, "start_bit": start - self.start}
        made = self.stream.size
        self._page(partial(_walk_header, block))
        try:
            self._slowly(partial(read_header, block=block))
            self.effort += EFFORT[block.type]
            if block.type == "dynamic":
                tables = self.source.place(self.at)
                self._tables(block, start)
            elif block.type == "fixed":
                block.codes = (
                    BlockCode(LITERAL, FIXED_LITERALS),
                    BlockCode(DISTANCE, FIXED_DISTANCES),
                )
            coded = self.source.place(self.at)
            if block.number == 1:
                self.stream.coded = coded
            if block.type == "stored":
                self._stored(block)
            else:
                self._coded(block, start, facts)
        finally:
            title = f"block {block.number}, {block.type or 'unreadable'}"
            self.parsed.parts.append(Part(self.source.place(start), title, 1, coded, tables=tables))
            if block.type:
                facts.update(end_bit=self.at - self.start, size=self.stream.size - made)
                self.blocks.append({"type": block.type, **facts})

    def _tables(self, block: DeflateBlock, start: int) -> None:
        counts = [0] * len(CODE_LENGTH.symbols)
        try:
            end = scan_tables(self.source.data, self.at, self.stop, block, counts)
        except FastPassError:
            end = None
        if block.spelling:
            self._note_cost(block.spelling, counts, start)
        if end is None:
            self._explain(partial(read_tables, block=block))
        self.parsed.spent["tables"] += end - self.at
        self.at = end

    def _stored(self, block: DeflateBlock) -> None:
        output, end = self.stream.output, self.at + 8 * block.size
        walk = partial(walk_stored, self.stream, self.stream.size + block.size)
        while self.at < end:
            count = min(PAGE_SYMBOLS, (min(end, self.stop) - self.at) // 8)
            if not count:
                raise FormatError(self.at, self.at, CUT_SHORT)
            self._page(walk)
            output += self.source.data[self.at // 8 : self.at // 8 + count]
            self.parsed.spent["stored"] += 8 * count
            self.at += 8 * count
            self.effort += count // 8

    def _coded(self, block: DeflateBlock, start: int, facts: dict[str, Any]) -> None:
        assert block.codes
        literals, distances = block.codes
        counts = [0] * len(LITERAL.symbols), [0] * len(DISTANCE.symbols)
        try:
            failed = self._scan(block, counts)
        finally:  # a preview stops in the middle of a block
            facts.update(literals=sum(counts[0][:END]), matches=sum(counts[1]))
            used = [values.base for number, values in DISTANCES.items() if counts[1][number]]
            self.furthest = max([self.furthest, *used])
            spent = self.parsed.spent
            spent["codewords"] += self._note_cost(literals, counts[0], start)
            spent["codewords"] += self._note_cost(distances, counts[1], start)
            spent["extra"] += _extra_bits(LENGTHS, counts[0]) + _extra_bits(DISTANCES, counts[1])
        if failed:  # only now, so that the error's tree has its weights
            self._explain(partial(walk_coded, block, self.stream.size))

    def _scan(self, block: DeflateBlock, counts: Counts) -> bool:
        """Go to the end of the block; or else to the start of a bad symbol, and return True."""
        assert block.codes
        data, output = self.source.data, self.stream.output
        tables = lookup_tables(block.codes[0].lengths, block.codes[1].lengths)
        walk = partial(walk_coded, block)
        while not counts[0][END]:
            self._page(walk)
            made, before = len(output), (counts[0][:], counts[1][:])
            try:
                end = scan_page(data, self.at, tables, output, counts)
                if end > self.stop:
                    raise FastPassError
            except FastPassError:
                del output[made:]
                counts[0][:], counts[1][:] = before
                self._salvage(partial(walk, self.stream.size), counts)
                return True
            self.effort += (end - self.at) // 8 + (len(output) - made) // 1000 + 50
            self.at = end
        self.parsed.check_limits(self.parsed.unpacked + self.stream.size)
        return False

    def _salvage(self, walk: Callable[[Reader], None], counts: Counts) -> None:
        """Keep the whole literals and copies that come before the error on a page."""
        reader, pending = self._reader(), list[Field]()
        with suppress(FormatError):
            walk(reader)
        for field in reader.fields:
            pending.append(field)
            if isinstance(field.output, bytes):
                symbols = [each.symbol for each in pending if each.symbol is not None]
                for tally, symbol in zip(counts, symbols, strict=False):
                    tally[NUMBERS[symbol]] += 1
                self.stream.output += field.output
                self.at, pending = field.end, []

    def _note_cost(self, code: BlockCode, counts: Sequence[int], start: int) -> int:
        """Note how well `code` suits its symbols, and return the bits that their codewords took."""
        code.weigh(counts)
        name, _, limit = code.alphabet
        if spent := sum(map(mul, counts, code.lengths)):
            cost = TableCost(self.source.place(start), name, spent, least_bits(counts, limit))
            self.parsed.table_costs.append(cost)
        return spent

    def _page(self, walk: Walk) -> None:
        """Leave a checkpoint here, from which `walk` can make the fields again."""
        parsed, stream, place = self.parsed, self.stream, self.source.place_after(self.at)
        parsed.check_limits(made := parsed.unpacked + stream.size)
        if made > IN_MEMORY and len(stream.output) > PIECE:
            stream.move_to(parsed.spill, keep=WINDOW)
        if self.checkpoints:
            parsed.advance(place, self.effort)
        else:
            parsed.add_page(place, self.checkpoints)
        self.checkpoints.add(self.at, stream.size, walk)
        self.effort = 0

    def _reader(self) -> Reader:
        return Reader(self.source.data, self.at, low_first=True, stop=self.stop)

    def _slowly(self, read: Callable[[Reader], None]) -> None:
        """Move on by the slow walk, which will do for a few fields."""
        reader = self._reader()
        try:
            read(reader)
        finally:
            for field in reader.fields:
                self.parsed.spent[field.kind] += field.end - field.start
                self.at = field.end

    def _explain(self, read: Callable[[Reader], None]) -> NoReturn:
        """Let the slow walk raise the error that the fast pass ran into."""
        self._slowly(read)
        raise AssertionError("the slow walk accepts what the fast pass refused")


_WALK_PADDING = partial(lambda _made, reader: read_padding(reader))


def _walk_header(block: DeflateBlock, _made: int, reader: Reader) -> None:
    read_header(reader, block)
    if block.type == "dynamic":
        read_tables(reader, block)


def _extra_bits(ranges: Mapping[int, ValueRange], counts: Sequence[int]) -> int:
    return sum([counts[symbol] * values.extra for symbol, values in ranges.items()])
