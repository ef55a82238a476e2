"""The slow walk through a block's data: one page from a checkpoint, a bit at a time, in words.

DEFLATE (RFC 1951, 3.2.5) sends two kinds of thing. A *literal* is one byte of output. A *copy* says
"repeat this many bytes, from that far back". Lengths and distances have too many values for each to
get a codeword, so a codeword names a range, and a few plain *extra bits* pick the value in it. Each
codeword and each run of extra bits becomes a field, with a sentence on what it means.

This is the decoder to read first. `fast.py` does the same work by lookup tables, and says nothing.
"""

from __future__ import annotations

from huffterm.coding.trace import Purpose
from huffterm.formats.deflate.alphabets import DISTANCES, END, LENGTHS, NUMBERS, WINDOW
from huffterm.formats.deflate.block import PAGE_SYMBOLS, BlockCode, DeflateBlock
from huffterm.formats.parsing.findings import DecodedStream, OutputBytes
from huffterm.formats.parsing.reader import Reader, quantity, quote_bytes


def walk_stored(stream: DecodedStream, end: int, made: int, reader: Reader) -> None:
    """Walk a page of a stored block, which takes the output from `made` bytes up to `end`."""
    for at in range(made, min(made + PAGE_SYMBOLS, end)):
        byte = reader.whole_bytes(1)
        meaning = f"the stored byte {quote_bytes(byte)} goes to the output as it is"
        reader.end_field("", meaning, "stored", byte, OutputBytes(stream, at, 1, 8))


def walk_coded(block: DeflateBlock, made: int, reader: Reader) -> None:
    """Walk a page of literals and copies, when the stream has `made` so many bytes before them.

    One code holds the literals, the lengths and the end of the block, so its codeword tells which
    comes next. A length is always followed by a distance, which has a code of its own.
    """
    assert block.codes
    tree, distances = block.codes[0].tree(), block.codes[1]
    window = bytearray(block.stream.read(max(made - WINDOW, 0), made))
    for _ in range(PAGE_SYMBOLS):
        start, distance = reader.at, 0
        number = NUMBERS[reader.codeword(tree)]
        if number == END:
            reader.end_field("end", f"block {block.number} ends here", "codewords")
            return

        kind: Purpose
        if number < END:
            output = bytes([number])
            kind, caption = "codewords", ""
            meaning = f"the literal {quote_bytes(output)} goes to the output"
        else:
            length = _read_length(reader, number)
            distance, kind, caption, lead = _read_distance(reader, distances)
            if distance > made:
                raise reader.error(
                    f"a copy reaches {quantity(distance, 'byte')} back, "
                    f"but the output so far is {quantity(made, 'byte')} long"
                )
            output = _copy(window, length, distance)
            meaning = f"{lead}copy {length} bytes from {distance:,} back, {quote_bytes(output, 24)}"

        detail = OutputBytes(block.stream, made, len(output), reader.at - start, distance)
        reader.end_field(caption, meaning, kind, output, detail)
        window += output
        made += len(output)


def _read_length(reader: Reader, number: int) -> int:
    """Return the length that symbol `number`, whose codeword has just been taken, leads to."""
    if number not in LENGTHS:
        raise reader.error(f"symbol {number} only fills up the fixed code, and may not be used")
    base, extra = LENGTHS[number]
    if not extra:
        reader.end_field(
            f"len {base}", f"a copy of {base} bytes; its distance comes next", "codewords"
        )
        return base
    reader.end_field(f"len {base}+", f"a copy of {_between(base, extra, 'bytes')}", "codewords")
    more = reader.number(extra)
    meaning = f"{_adding(extra, more, base)}a copy of {base + more} bytes; its distance comes next"
    reader.end_field(f"+{more}", meaning, "extra")
    return base + more


def _read_distance(reader: Reader, code: BlockCode) -> tuple[int, Purpose, str, str]:
    """Read a distance, but leave its last field for the caller to end, since that makes the copy.

    Return the distance, and that field's kind, caption and first words.
    """
    if not any(code.lengths):
        raise reader.error("a copy needs a distance, but this block's distance code is empty")
    number = NUMBERS[reader.codeword(code.tree())]
    if number not in DISTANCES:
        raise reader.error(
            f"distance symbol {number} only fills up the fixed code, and may not be used"
        )
    base, extra = DISTANCES[number]
    if not extra:
        return base, "codewords", f"dist {base}", ""
    meaning = f"the copy starts {_between(base, extra, 'bytes back')}"
    reader.end_field(f"dist {base}+", meaning, "codewords")
    more = reader.number(extra)
    return base + more, "extra", f"+{more}", _adding(extra, more, base)


def _copy(window: bytearray, length: int, distance: int) -> bytes:
    """Return the bytes of a copy. One longer than its distance repeats what it has just written."""
    source = window[-distance:][:length]
    return bytes(source * (length // distance + 1))[:length]


def _between(base: int, extra: int, unit: str) -> str:
    which = "1 extra bit says" if extra == 1 else f"{extra} extra bits say"
    return f"{base:,} to {base + 2**extra - 1:,} {unit}; {which} how many"


def _adding(extra: int, more: int, base: int) -> str:
    subject = "the extra bit adds" if extra == 1 else "the extra bits, lowest first, add"
    return f"{subject} {more:,} to {base:,}: "
