"""What the fields of PNG's chunks mean. All their numbers have the high byte first."""

from __future__ import annotations

from functools import partial
from typing import Any

from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import CUT_SHORT, FormatError, Reader, quantity, quote_bytes
from huffterm.formats.parsing.splicing import Spliced
from huffterm.formats.zlib.stream import read_zlib_stream

MOST_LENGTH = 2**31 - 1
IHDR_BYTES = 13  # PNG 1.1, section 4.1.1
SEQUENCE_BYTES = 4  # of the number that begins the data of an animation's fcTL and fdAT chunks
PURPOSES = {
    "IHDR": "the size and kind of the image",
    "PLTE": "the palette, as red, green and blue bytes",
    "IDAT": "the image data",
    "IEND": "the end of the file",
    "acTL": "the animation's number of frames and plays",
    "bKGD": "the background colour",
    "cHRM": "the white point and primary colours",
    "cICP": "the colour space, by its video code",
    "cLLI": "the brightest light levels",
    "eXIf": "the camera's Exif data",
    "fcTL": "the size, place and delay of a frame",
    "fdAT": "the image data of a frame",
    "gAMA": "the gamma, times 100,000",
    "hIST": "how often each colour of the palette is used",
    "iCCP": "a compressed colour profile",
    "iTXt": "text in UTF-8",
    "mDCV": "the display that the image was mastered on",
    "pHYs": "the size or shape of a pixel",
    "sBIT": "how many bits of each sample matter",
    "sPLT": "a suggested palette",
    "sRGB": "how to render the colours, which are sRGB",
    "tEXt": "text",
    "tIME": "when the image was last changed",
    "tRNS": "which colours are transparent",
    "zTXt": "compressed text",
}
COLOUR_TYPES = {  # each with the bit depths that it allows
    0: ("a grey level", (1, 2, 4, 8, 16)),
    2: ("red, green and blue", (8, 16)),
    3: ("a place in the palette", (1, 2, 4, 8)),
    4: ("a grey level and an opacity", (8, 16)),
    6: ("red, green, blue and an opacity", (8, 16)),
}
METHOD = "the compression method is DEFLATE, in a zlib stream"


def purpose_of(type: str) -> str:
    return PURPOSES.get(type, "data of a private or rare kind")


def read_head(reader: Reader, is_first: bool = False) -> tuple[int, str]:
    """Read the length of a chunk's data, and its type."""
    length = reader.integer(4, "big")
    if length > MOST_LENGTH:
        raise reader.error(f"a chunk of {length:,} bytes is longer than PNG allows")
    reader.end_field("length", f"the next chunk has {quantity(length, 'byte')} of data")
    letters = reader.whole_bytes(4)
    if not letters.isalpha():
        raise reader.error(f"the type of a chunk is four letters, and not {quote_bytes(letters)}")
    type = letters.decode()
    if is_first and type != "IHDR":
        raise reader.error(f"the first chunk must be IHDR, and not {type}")
    if type == "IHDR" and length != IHDR_BYTES:
        raise reader.error(f"an IHDR chunk has 13 bytes of data, and not {length:,}")
    if type == "fdAT" and length < SEQUENCE_BYTES:
        raise reader.error("this fdAT chunk is too short to hold its sequence number")
    reader.end_field(type, f"the chunk's type is {type}: {purpose_of(type)}")
    return length, type


def read_crc(actual: int, reader: Reader) -> None:
    stated = reader.integer(4, "big")
    if stated != actual:
        raise reader.error(
            f"the chunk's CRC-32 is given as 0x{stated:08X}, but its bytes make 0x{actual:08X}"
        )
    reader.end_field("CRC", f"the CRC-32 of the chunk, 0x{stated:08X}, which agrees")


def read_sequence(reader: Reader) -> None:
    number = reader.integer(SEQUENCE_BYTES, "big")
    reader.end_field("sequence", f"this is number {number:,} among the animation's chunks")


def read_header(reader: Reader) -> dict[str, Any]:
    """Read the data of IHDR, and return its facts."""
    facts: dict[str, Any] = {}
    for side, word in (("width", "wide"), ("height", "high")):
        facts[side] = pixels = reader.integer(4, "big")
        if not 0 < pixels <= MOST_LENGTH:
            raise reader.error(f"an image cannot be {pixels:,} pixels {word}")
        reader.end_field(side, f"the image is {quantity(pixels, 'pixel')} {word}")
    depth = reader.number(8)
    if depth not in (1, 2, 4, 8, 16):
        raise reader.error(f"a sample has 1, 2, 4, 8 or 16 bits, and not {depth}")
    reader.end_field("depth", f"the image has {depth}-bit samples")
    colour = reader.number(8)
    pixel, depths = COLOUR_TYPES.get(colour, ("", ()))
    if depth not in depths:
        raise reader.error(f"there is no colour type {colour} with {depth}-bit samples")
    reader.end_field("colour", f"colour type {colour}: each pixel is {pixel}")
    _choice(reader, "method", "compression method", METHOD)
    _choice(reader, "filter", "filter method", "each row begins with a byte that names its filter")
    orders = "the rows come in order, not interlaced", "the image is interlaced, in seven passes"
    interlaced = _choice(reader, "interlace", "interlace method", *orders)
    return facts | {"bit_depth": depth, "colour_type": colour, "interlaced": bool(interlaced)}


def read_stream(
    parsed: ParsedFile, source: Spliced, at: int, title: str, stop: int | None = None
) -> int:
    """Read a zlib stream, whose parts go under its chunk in the outline. Return the next byte."""
    before = len(parsed.parts)
    try:
        return read_zlib_stream(parsed, source, at, title, stop)[1]
    finally:
        parsed.parts[before:] = [part._replace(level=1) for part in parsed.parts[before:]]


def read_text(parsed: ParsedFile, type: str, at: int, stop: int) -> int:
    """Read the data of a tEXt, zTXt, iTXt or iCCP chunk from byte `at`. Return the next byte."""
    what = "profile's name" if type == "iCCP" else "keyword"
    keyword, at = _ended_by_zero(parsed, at, stop, "keyword", what, "latin-1")
    parsed.entitle(f"{type}: {quote_bytes(keyword)}")
    compressed = type != "tEXt"
    if compressed:
        compressed, at = parsed.record(at, partial(_compression, type=type, stop=stop))
    if type == "iTXt":
        _, at = _ended_by_zero(parsed, at, stop, "language", "language", "latin-1")
        _, at = _ended_by_zero(parsed, at, stop, "keyword", "translated keyword", "utf-8")
    if not compressed:
        text = _in_utf8(
            parsed.data[at : min(stop, at + 240)], "utf-8" if type == "iTXt" else "latin-1"
        )
        return parsed.add_bytes(
            at, stop - at, "container", "text", f"part of the text {quote_bytes(text, 40)}"
        )
    before, title = len(parsed.streams), f"{type} {quote_bytes(keyword)}"
    try:
        return read_stream(parsed, Spliced(parsed.data), at, title, stop)
    except FormatError as error:
        if error.why == CUT_SHORT and stop < len(parsed.data):
            error.why = f"the {type} chunk ends before its zlib stream does"
        raise
    finally:
        for stream in parsed.streams[before:]:
            stream.facts.update(chunk=type, keyword=keyword.decode())


def _compression(reader: Reader, type: str, stop: int) -> bool:
    """Say whether the text is compressed. Only iTXt has a flag by which it may not be."""
    if reader.at // 8 + (2 if type == "iTXt" else 1) > stop:
        raise reader.error(f"the {type} chunk ends before its compression method")
    meanings = "the text is not compressed", "the text is compressed"
    if type == "iTXt" and not _choice(reader, "flag", "compression flag", *meanings):
        reader.number(8)
        reader.end_field("method", "the compression method, which plain text does not use")
        return False
    _choice(reader, "method", "compression method", METHOD)
    return True


def _ended_by_zero(
    parsed: ParsedFile, at: int, stop: int, caption: str, what: str, encoding: str
) -> tuple[bytes, int]:
    """Read a text up to its zero byte. Return it in UTF-8, and the byte after the zero."""
    zero = parsed.data.find(0, at, stop)
    end = stop if zero < 0 else zero
    text = _in_utf8(parsed.data[at : min(end, at + 240)], encoding)
    parsed.add_bytes(
        at, end - at, "container", caption, f"part of the {what} {quote_bytes(text, 40)}"
    )
    if zero < 0:
        raise FormatError(
            8 * stop, 8 * stop, f"the chunk ends without the zero that ends the {what}"
        )
    read = partial(_zero, meaning=f"a zero byte ends the {what}")
    return text, parsed.record(zero, read)[1]


def _zero(reader: Reader, meaning: str) -> None:
    reader.number(8)
    reader.end_field("end", meaning)


def _in_utf8(text: bytes, encoding: str) -> bytes:
    return text.decode(encoding, "replace").encode()


def _choice(reader: Reader, caption: str, what: str, *meanings: str) -> int:
    """Read a byte that counts from 0 to one of `meanings`."""
    number = reader.number(8)
    if number >= len(meanings):
        raise reader.error(f"PNG has no {what} {number}")
    reader.end_field(caption, meanings[number])
    return number
