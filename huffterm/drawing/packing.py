"""Codewords as they join the stream, and the bytes that they are packed into."""

from __future__ import annotations

import math

from huffterm.coding.bitstream.bit_order import BitOrder
from huffterm.coding.bitstream.encoding import Sent
from huffterm.coding.end_marker import is_marker
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, cells, pad, text_of, width_of

BYTE_CELLS = 9  # eight bits and a gap


def codeword_rows(
    recent: list[Sent], joined: bool, lit: bool, width: int, labels: Labels
) -> list[Row]:
    """Return the last symbols that fit, over their codewords.

    The last of all may not have `joined`.
    """
    above: Row = []
    below: Row = []
    for sent in reversed(recent):
        name, digits, look = labels.text(sent.symbol), sent.digits, labels.role(sent.symbol)
        current = lit and not above
        if not (above or joined):
            digits = ""
        size = max(cells(name), len(digits)) + 1
        if above and width_of(above) + size > width:
            break
        above[:0] = [
            Span(name, f"{look} lit" if current else look),
            Span(" " * (size - cells(name))),
        ]
        below[:0] = [
            Span(digits, "path lit" if current else look),
            Span(" " * (size - len(digits))),
        ]
    return [above, below]


def byte_rows(
    joined: list[Sent], lit: bool, padded: bool, count: int, labels: Labels, order: BitOrder = "msb"
) -> list[Row]:
    """Return the last `count` bytes, in bits and in hex. `joined` must reach back as far.

    A byte is written as a number is, so with the lowest bit first it fills from the right.
    """
    end = joined[-1].end if joined else 0
    first = 8 * max(math.ceil(end / 8) - count, 0)
    bits = [
        Span(bit, "path lit" if lit and sent is joined[-1] else labels.role(sent.symbol))
        for sent in joined
        for bit in sent.digits[max(first - sent.start, 0) :]
    ]
    bits += [Span("0", "selected underlined") if padded else Span("·", "muted")] * (-end % 8)
    above: Row = []
    below: Row = []
    for at in range(0, len(bits), 8):
        written = bits[at : at + 8][:: -1 if order == "lsb" else 1]
        byte = text_of(written)
        above += [*written, Span(" ")]
        below.append(Span(pad(f"{int(byte, 2):02X}" if byte.isdigit() else "", BYTE_CELLS), "bold"))
    return [above, below]


def padding_in_words(last: Sent, labels: Labels) -> str:
    bits = last.end
    size, spare = labels.plural(math.ceil(bits / 8), "byte"), -bits % 8
    if not spare:
        return f"The {labels.plural(bits, 'bit')} fill {size} exactly, so there is no padding."
    stopping = "A decoder must be told where to stop, or it would read the padding too."
    if is_marker(last.symbol):
        stopping = "The decoder stops at the end marker, so it never reads the padding."
    return (
        f"Padding of {labels.plural(spare, 'zero')} takes the {labels.plural(bits, 'bit')} to "
        f"{size}. {stopping}"
    )
