"""Nearly any bytes decode as a bare string, so look for signs that they are something else."""

from __future__ import annotations

import re

from huffterm.coding.errors import HufftermError
from huffterm.formats.hpack.block import HeaderBlock, read_integer
from huffterm.formats.hpack.strings import decode
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import FormatError, Reader, quantity, quote_bytes

LONGEST = 16_384  # bytes: the largest frame that HTTP/2 sends unless it is asked for more
_TEXT = re.compile(rb"[\t -~]*")
_NAME = re.compile(rb":?[\w!#$%&'*+.^`|~-]+")


def notes_on_string(data: bytes) -> list[str]:
    if not 0 < len(data) <= LONGEST:
        return []
    if note := _length_in_front(data):
        return [note]
    block = _plausible_block(data)
    if block and (_text_of(data) is None or _evidence(block) >= 3):
        return ["these bytes read as a whole header block; if they are one, use --as hpack-block"]
    return []


def notes_on_block(data: bytes) -> list[str]:
    if not 0 < len(data) <= LONGEST:
        return []
    if int.from_bytes(data[:3]) == len(data) - 9 and data[3] in (1, 5, 9):
        return ["the first 9 bytes look like the header of an HTTP/2 frame; leave them out"]
    if (block := _plausible_block(data)) and _evidence(block) >= 3:
        return []
    if note := _length_in_front(data):
        return [note]
    if not block and (text := _text_of(data)):
        return [f"these bytes read as the one string {quote_bytes(text)} with --as hpack"]
    return []


def is_surely_block(data: bytes) -> bool:
    """Say whether it is a request or a response, with some text of its own."""
    block = _plausible_block(data) if len(data) <= LONGEST else None
    if not (block and _pseudo_headers(block) and block.literal_bytes >= 6):
        return False
    if sum(header.name is not None for header in block.headers) < 3:
        return False
    return all(_TEXT.fullmatch(header.value or b"") for header in block.headers)


def _length_in_front(data: bytes) -> str:
    reader = Reader(data, 0)
    try:
        coded, length = reader.number(1), read_integer(reader, 7)
    except FormatError:
        return ""
    rest = data[reader.at // 8 :]
    if length != len(rest):
        return ""
    front = (
        f"{data[: reader.at // 8].hex()} looks like a string's length, {quantity(length, 'byte')}"
    )
    if coded and (text := _text_of(rest)):
        return f"{front}; leave it out, and --as hpack reads the rest as {quote_bytes(text)}"
    if not coded and rest and _TEXT.fullmatch(rest):
        return f"{front}; the rest is then not Huffman coded, and says {quote_bytes(rest)}"
    return ""


def _text_of(data: bytes) -> bytes | None:
    text = decode(data)
    return text if text is not None and _TEXT.fullmatch(text) else None


def _plausible_block(data: bytes) -> HeaderBlock | None:
    """Return the header block, if it is sound and HTTP would allow its names and values."""
    block = HeaderBlock(ParsedFile(data, "hpack-block", None, preview=False))
    try:
        block.read()
    except (FormatError, HufftermError):
        return None
    names = (header.name for header in block.headers if header.name is not None)
    return block if all(map(_NAME.fullmatch, names)) else None


def _pseudo_headers(block: HeaderBlock) -> int:
    """Count the pseudo-headers, such as :method, that the block begins with."""
    others = (n for n, each in enumerate(block.headers) if not (each.name or b"").startswith(b":"))
    return next(others, len(block.headers))


def _evidence(block: HeaderBlock) -> int:
    """Weigh the signs that this is a header block.

    Every byte from 0x80 is some index, so indexes alone show little.
    """
    static = sum(header.name is not None for header in block.headers) == len(block.headers)
    return block.literal_bytes + 2 * _pseudo_headers(block) + (len(block.headers) > 2 and static)
