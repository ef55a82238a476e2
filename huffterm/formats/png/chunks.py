"""PNG: a signature, and then chunks, each a length, a type, its data and a CRC-32.

The data of the IDAT chunks is one zlib stream, which may be split anywhere. So is that of each
run of fdAT chunks in an animation. A zTXt, iCCP or compressed iTXt chunk holds a whole stream.
After a damaged chunk we go on with the next one that can be found.
"""

from __future__ import annotations

import re
import struct
import zlib
from bisect import bisect_left
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import way_round
from huffterm.coding.trace import Field
from huffterm.formats.parsing.findings import Part
from huffterm.formats.parsing.pages import empty_page
from huffterm.formats.parsing.parsed_file import MOST_PAGES, PREVIEW, ParsedFile
from huffterm.formats.parsing.reader import CUT_SHORT, FormatError, Reader
from huffterm.formats.parsing.splicing import Spliced
from huffterm.formats.png.fields import (
    MOST_LENGTH,
    PURPOSES,
    SEQUENCE_BYTES,
    purpose_of,
    read_crc,
    read_head,
    read_header,
    read_sequence,
    read_stream,
    read_text,
)
from huffterm.formats.png.rows import IMAGE_DATA, check_rows

SIGNATURE = b"\x89PNG\r\n\x1a\n"
LENGTH_BYTES = TYPE_BYTES = CRC_BYTES = 4  # PNG 1.2, section 3.2, "Chunk layout"
HEAD_BYTES = LENGTH_BYTES + TYPE_BYTES
FRAME_CONTROL = struct.Struct(">4x II 14x")  # fcTL's data: the width and height follow its number
PREVIEW_BYTES = PREVIEW + 2**17  # more of a stream than any preview reaches, with stored blocks
MOST_EMPTY = 10_000  # chunks within one stream, since they all may fall on one page
KNOWN_TYPE = re.compile("|".join(PURPOSES).encode())
_FIRST_HEAD = partial(read_head, is_first=True)


class Chunk(NamedTuple):
    type: str
    first: int  # the byte where its data starts
    stop: int  # and where its CRC does

    @property
    def coded(self) -> int:
        """Return where its piece of a stream starts: an fdAT chunk has a sequence number first."""
        return self.first + SEQUENCE_BYTES if self.type == "fdAT" else self.first

    @property
    def end(self) -> int:
        return self.stop + CRC_BYTES


def read_png(parsed: ParsedFile) -> None:
    parsed.extract = lambda: (
        piece for each in parsed.streams[:1] if each.title == IMAGE_DATA for piece in each.pieces()
    )
    _, at = parsed.record(0, _signature, "signature")
    chunks = _Chunks(parsed)
    while chunks.type != "IEND":
        try:
            at = chunks.read(at)
        except FormatError as error:
            if at == len(SIGNATURE) and not chunks.type:  # with no IHDR, it is not a PNG we know
                raise
            where = f"the {chunks.type} chunk" if chunks.type else "a chunk's header"
            at = parsed.recover(error, chunks.after(error), where)
    parsed.add_trailing(at)


class _Chunks:
    """This reads one chunk after another, and remembers what the later ones depend on."""

    def __init__(self, parsed: ParsedFile) -> None:
        self.parsed = parsed
        self.type, self.end = "", 0  # of the latest chunk; the type is empty if it is unreadable
        self.streamed = False  # whether this run of chunks has had its stream
        self.has_image = False
        self.frames = 0
        self.header: dict[str, Any] = {}  # the facts in a sound IHDR
        self.frame: dict[str, Any] = {}  # the same, with the size from a sound fcTL

    def read(self, start: int) -> int:
        """Read the chunk at byte `start`, and any that its stream goes on in.

        Return the next byte.
        """
        parsed, is_first = self.parsed, start == len(SIGNATURE)
        earlier, self.type, self.end = self.type, "", 0
        (length, type), at = parsed.record(start, _FIRST_HEAD if is_first else read_head)
        self.type, chunk = type, Chunk(type, at, at + length)
        if type != earlier or type not in ("IDAT", "fdAT"):
            parsed.parts.append(Part(8 * start, f"{type}: {purpose_of(type)}"))
            self.streamed = self.has_image and type == "IDAT"
        self._check_length(chunk)
        self.end = chunk.end
        if is_first:
            facts, at = parsed.record(at, read_header)
            parsed.facts.update(facts)
        elif type in ("tEXt", "zTXt", "iTXt", "iCCP"):
            at = read_text(parsed, type, at, chunk.stop)
        elif type == "fdAT":
            _, at = parsed.record(at, read_sequence)
        elif type == "fcTL":
            self.frame = {}
        elif type == "IEND" and not self.has_image and not parsed.failures:
            raise FormatError(8 * at, 8 * at, "the file ends without any image data")
        if type in ("IDAT", "fdAT") and not self.streamed and at < chunk.stop:
            chunk, at = self._image(chunk)
        if self.streamed or at > chunk.first:
            meaning = "bytes after the stream's end"
            parsed.add_bytes(at, chunk.stop - at, "container", "spare", meaning)
        else:
            parsed.add_bytes(at, length, "container", type, purpose_of(type))
        _, at = parsed.record(chunk.stop, partial(read_crc, _crc(parsed.data, chunk)))
        if is_first:
            self.header = facts
        elif type == "fcTL" and self.header and length == FRAME_CONTROL.size:
            width, height = FRAME_CONTROL.unpack_from(parsed.data, chunk.first)
            self.frame = self.header | {"width": width, "height": height} if width * height else {}
        return at

    def _image(self, chunk: Chunk) -> tuple[Chunk, int]:
        parsed, is_main = self.parsed, chunk.type == "IDAT"
        self.frames += 1
        self.streamed, self.has_image = True, self.has_image or is_main
        chunk, at = _stream(parsed, chunk, IMAGE_DATA if is_main else f"frame {self.frames}")
        self.end = chunk.end
        if is_main and self.header:
            check_rows(parsed, parsed.streams[0], self.header, "IHDR", at)
        elif not is_main and self.frame:
            check_rows(parsed, parsed.streams[-1], self.frame, "fcTL", at)
        return chunk, at

    def _check_length(self, chunk: Chunk) -> None:
        """Check a length before the bytes are taken, lest a damaged one swallow the next chunk."""
        data, end = self.parsed.data, chunk.end
        if chunk.type == "IEND" or data[chunk.stop : end] == _crc(data, chunk).to_bytes(CRC_BYTES):
            return
        if inside := _find_chunk(data, chunk.first, end):
            why = f"the chunk's length takes it past the start of another, at byte 0x{inside:X}"
            raise FormatError(8 * chunk.first, 8 * chunk.first, why)

    def after(self, error: FormatError) -> int | None:
        """Return where the next chunk starts, past any that hold the rest of a damaged stream."""
        data, first = self.parsed.data, (error.end + 7) // 8
        if self.type == "IEND":
            return None
        known = self.end >= first and _is_head(data, self.end)
        at = self.end if known else _find_chunk(data, first, len(data))
        while at and self.type in ("IDAT", "fdAT") and _head(data, at)[1] == self.type.encode():
            end = _end(data, at)
            at = end if _is_head(data, end) else _find_chunk(data, at + HEAD_BYTES, len(data))
        return at


def _head(data: bytes, at: int) -> tuple[int, bytes]:
    """Return the length and the type that a chunk at byte `at` would have."""
    return int.from_bytes(data[at : at + LENGTH_BYTES]), data[at + LENGTH_BYTES : at + HEAD_BYTES]


def _end(data: bytes, at: int) -> int:
    return at + HEAD_BYTES + _head(data, at)[0] + CRC_BYTES


def _is_head(data: bytes, at: int) -> bool:
    """Say whether a chunk seems to start here: its type is known, or its length fits the file."""
    letters = _head(data, at)[1]
    return bool(KNOWN_TYPE.match(letters)) or (letters.isalpha() and _end(data, at) <= len(data))


def _find_chunk(data: bytes, first: int, stop: int) -> int | None:
    """Find the first chunk before `stop` that has a known type, and a length that leads on."""
    for found in KNOWN_TYPE.finditer(data, first + LENGTH_BYTES, stop + HEAD_BYTES - 1):
        at = found.start() - LENGTH_BYTES
        if _is_head(data, _end(data, at)) or _head(data, at) == (0, b"IEND"):
            return at
    return None


def _signature(reader: Reader) -> None:
    for expected, meaning in (
        (SIGNATURE[:4], 'the byte 0x89 and "PNG" mark a PNG file'),
        (SIGNATURE[4:], "line endings, which would be changed if the file were sent as text"),
    ):
        if reader.whole_bytes(4) != expected:
            raise reader.error(f"a PNG file begins with 0x{SIGNATURE.hex().upper()}")
        reader.end_field("signature", meaning)


def _stream(parsed: ParsedFile, chunk: Chunk, title: str) -> tuple[Chunk, int]:
    """Read the stream that starts in `chunk`.

    Return the chunk that it ends in, and the next byte.
    """
    data, before = parsed.data, len(parsed.streams)
    chunks, interruption = _gather(parsed, chunk)
    pieces = [(each.coded, each.stop) for each in chunks]
    if parsed.preview:  # one chunk may hold the whole image
        pieces = [(first, min(stop, first + PREVIEW_BYTES)) for first, stop in pieces]
    source = Spliced.from_pieces(data, pieces, partial(_between, data))
    del chunks, pieces  # there may be very many, and the stream needs the memory
    try:
        used = read_stream(parsed, source, 0, title)
    except FormatError as error:
        if error.why == CUT_SHORT and error.end < len(parsed):
            if interruption:
                if error.start == error.end:  # the last page may be whole, so start another
                    parsed.add_page(error.end, empty_page)
                raise interruption from None
            error.why = f"the {chunk.type} chunks end before their zlib stream does"
        raise
    finally:
        if title == IMAGE_DATA and len(parsed.streams) > before:
            parsed.streams.insert(0, parsed.streams.pop())
    at = source.place_after(8 * used) // 8
    parsed.spent["container"] += 8 * (at - chunk.coded - used)
    first = source.places[bisect_left(source.places, at) - 1] - (chunk.coded - chunk.first)
    return Chunk(chunk.type, first, first + _head(data, first - HEAD_BYTES)[0]), at


def _gather(parsed: ParsedFile, chunk: Chunk) -> tuple[list[Chunk], FormatError | None]:
    """Return `chunk` and those of its type that follow, and any error that stops them."""
    data, chunks, size, empty = parsed.data, [chunk], 0, 0
    while True:
        size += chunk.stop - chunk.coded
        if parsed.preview and size >= PREVIEW_BYTES:
            return chunks, None
        crc = _crc(data, chunk)
        if data[chunk.stop : chunk.end] != crc.to_bytes(CRC_BYTES):
            try:
                read_crc(crc, Reader(data, 8 * min(chunk.stop, len(data))))
            except FormatError as error:
                return chunks, error
        length, letters = _head(data, chunk.end)
        first = chunk.end + HEAD_BYTES
        chunk = Chunk(chunk.type, first, first + length)
        if chunk.coded > len(data):
            return chunks, FormatError(len(parsed), len(parsed), CUT_SHORT)
        if letters != chunk.type.encode() or length > MOST_LENGTH or chunk.coded > chunk.stop:
            return chunks, None
        if chunk.coded == chunk.stop and (empty := empty + 1) > MOST_EMPTY:
            raise HufftermError(f"it passes the limit of {MOST_EMPTY:,} empty {chunk.type} chunks")
        if len(chunks) == MOST_PAGES:
            raise HufftermError(
                f"it passes the limit of {MOST_PAGES:,} {chunk.type} chunks{way_round()}"
            )
        chunks.append(chunk)


def _between(data: bytes, start: int, stop: int) -> Iterator[Field]:
    """Pass from one piece of a stream to the next, past any empty chunks.

    `_gather` has checked them.
    """
    reader = Reader(data, start)
    while reader.at < stop:
        read_crc(int.from_bytes(data[reader.at // 8 : reader.at // 8 + CRC_BYTES]), reader)
        if read_head(reader)[1] == "fdAT":
            read_sequence(reader)
    yield from reader.fields


def _crc(data: bytes, chunk: Chunk) -> int:
    """Work out a chunk's CRC, which covers the type as well as the data."""
    return zlib.crc32(memoryview(data)[chunk.first - TYPE_BYTES : chunk.stop])
