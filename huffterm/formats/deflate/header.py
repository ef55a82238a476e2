"""The slow walk through a block's header and tables (RFC 1951, 3.2.3 to 3.2.7)."""

from __future__ import annotations

from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Tree
from huffterm.formats.deflate.alphabets import (
    CODE_LENGTH,
    DISTANCE,
    END,
    LITERAL,
    NUMBERS,
    REPEAT,
    RUNS,
)
from huffterm.formats.deflate.block import BlockCode, DeflateBlock
from huffterm.formats.deflate.compress import LENGTH_ORDER
from huffterm.formats.parsing.findings import LengthsSoFar
from huffterm.formats.parsing.reader import Reader, quantity, quote_bytes

MOST_LITERALS, MOST_DISTANCES = 286, 30
TYPES = (
    ("stored", "its bytes follow as they are, with no code"),
    ("fixed", "it uses the two codes that every decoder already knows"),
    ("dynamic", "it brings its own two codes, which come next"),
)


def read_header(reader: Reader, block: DeflateBlock) -> None:
    """Fill in whether `block` is the last, its type, and its size if it is stored.

    A block starts at any bit. Only a stored one moves on to a whole byte.
    """
    block.last = bool(reader.number(1))
    if block.last:
        reader.end_field("last", f"block {block.number} is the last of this stream")
    else:
        reader.end_field("more", f"block {block.number} is not the last of this stream")

    number = reader.number(2)
    if number == 3:
        raise reader.error("there is no block type 3, only 0 (stored), 1 (fixed) and 2 (dynamic)")
    block.type, what = TYPES[number]
    reader.end_field(block.type, f"type {number} is a {block.type} block: {what}")

    if block.type == "stored":
        read_padding(reader)
        block.size = reader.number(16)
        size = quantity(block.size, "byte")
        reader.end_field(f"size {block.size}", f"LEN: the block holds {size}")
        if (check := reader.number(16)) != block.size ^ 0xFFFF:
            raise reader.error(
                f"NLEN is 0x{check:04X}, but should be the stored block's length with every bit "
                f"flipped, 0x{block.size ^ 0xFFFF:04X}"
            )
        reader.end_field("check", "NLEN is LEN with every bit flipped, as it should be")


def read_padding(reader: Reader) -> None:
    """Move on to a whole byte. The bits on the way may be anything."""
    reader.number(count := -reader.at % 8)
    reader.end_field("pad", f"{quantity(count, 'bit')} of padding, to fill up the byte", "padding")


def read_tables(reader: Reader, block: DeflateBlock) -> None:
    """Go through the tables of a dynamic block, which the fast pass has been through already.

    A code is sent as the length of each symbol's codeword. Those lengths are themselves coded, by
    the code-length code, whose own lengths come first, as plain numbers.
    """
    literals = _read_count(reader, "HLIT", 257, MOST_LITERALS, "literal/length")
    distances = _read_count(reader, "HDIST", 1, MOST_DISTANCES, "distance")
    _read_spelling(reader)

    assert block.spelling
    symbols = LITERAL.symbols[:literals] + DISTANCE.symbols[:distances]
    lengths = _read_lengths(reader, block.spelling.tree(), symbols)
    if not lengths[END]:
        raise reader.error("the end-of-block symbol has no codeword, so the block could never end")
    for code in BlockCode(LITERAL, lengths[:literals]), BlockCode(DISTANCE, lengths[literals:]):
        if flaw := code.flaw():
            raise reader.error(flaw)


def _read_count(reader: Reader, name: str, least: int, most: int, alphabet: str) -> int:
    """Return how many symbols of an alphabet are given a length. The rest are unused."""
    count = least + reader.number(5)
    if count > most:
        raise reader.error(f"{name} asks for {count} {alphabet} symbols, but only {most} exist")
    given = quantity(count, f"{alphabet} symbol")
    meaning = f"{name}: the table covers {given}, which is {least} + {count - least}"
    reader.end_field(f"{name} {count}", meaning, "tables")
    return count


def _read_spelling(reader: Reader) -> None:
    """Read the code-length code.

    Its likeliest symbols come first, so that the rest can be left off.
    """
    count = 4 + reader.number(4)
    meaning = f"HCLEN: {count} lengths follow, which is 4 + {count - 4}, for the code-length code"
    reader.end_field(f"HCLEN {count}", meaning, "tables")

    lengths = bytearray(len(LENGTH_ORDER))
    symbols = tuple(CODE_LENGTH.symbols[number] for number in LENGTH_ORDER)
    sent = b""
    for number in LENGTH_ORDER[:count]:
        lengths[number] = length = reader.number(3)
        name = _label(CODE_LENGTH.symbols[number])
        sent += bytes([length])
        meaning = f"in the code-length code, {name} {_gets(length)}"
        reader.end_field(
            _caption(name, length), meaning, "tables", detail=LengthsSoFar(symbols, sent, 1)
        )
    if flaw := BlockCode(CODE_LENGTH, bytes(lengths)).flaw():
        raise reader.error(flaw)


def _read_lengths(reader: Reader, tree: Tree, symbols: tuple[Symbol, ...]) -> bytes:
    """Read a length for each of `symbols`. Both codes share the list, so a run may span both."""
    lengths = bytearray()
    while len(lengths) < len(symbols):
        symbol = symbols[len(lengths)]
        number = NUMBERS[reader.codeword(tree)]
        if number < REPEAT:
            lengths.append(number)
            caption = _caption(_label(symbol), number)
            meaning = f"{_named(symbol)} {_gets(number)}"
            reader.end_field(
                caption, meaning, "tables", detail=LengthsSoFar(symbols, bytes(lengths), 1)
            )
            continue

        if number == REPEAT and not lengths:
            raise reader.error("this repeats the last length, but no length has been given yet")
        length = lengths[-1] if number == REPEAT else 0
        least, extra = RUNS[number]
        caption = "repeat" if number == REPEAT else f"zeros {least}+"
        fate = f"also get codewords of {quantity(length, 'bit')}" if length else "are unused"
        run = f"symbols, from {_named(symbol)}, {fate}"
        reader.end_field(caption, f"the next {least} to {least + 2**extra - 1} {run}", "tables")

        count, left = least + reader.number(extra), len(symbols) - len(lengths)
        if count > left:
            raise reader.error(
                f"a run of {count} lengths overruns the table, which has {left} left"
            )
        added = f"extra bits add {count - least} to {least}"
        lengths += bytes([length] * count)
        spelt = LengthsSoFar(symbols, bytes(lengths), count)
        reader.end_field(
            f"+{count - least}", f"{added}: the next {count} {run}", "tables", detail=spelt
        )
    return bytes(lengths)


def _caption(name: str, length: int) -> str:
    return f"{name} ({quantity(length, 'bit') if length else 'unused'})"


def _gets(length: int) -> str:
    return f"gets a codeword of {quantity(length, 'bit')}" if length else "is unused"


def _label(symbol: Symbol) -> str:
    if isinstance(symbol, str):
        return symbol
    return symbol.decode() if b"!" <= symbol <= b"~" else f"0x{symbol[0]:02X}"


def _named(symbol: Symbol) -> str:
    if isinstance(symbol, bytes):
        return quote_bytes(symbol) if b" " <= symbol <= b"~" else _label(symbol)
    if symbol == "end":
        return "the end of the block"
    return symbol.replace("len", "length ").replace("dist", "distance ")
