"""DEFLATE (RFC 1951) with literals only: each block is a code table, then its bytes, coded."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby

from huffterm.coding.bitstream.bytewise import count_bytes, encoder
from huffterm.coding.lengths import canonical_code, limited_lengths
from huffterm.coding.symbols import Symbol

END_OF_BLOCK = 256
LENGTH_ORDER = (16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15)
PIECE_BYTES = 16_383  # as often as zlib starts a new table
BLOCK_BYTES = 1 << 20  # bounds the memory
TABLE_BITS = 200  # the least that a new table is likely to cost
WORTH_THE_TIME = 0.008  # the share of a piece that it must save beyond that


@dataclass
class BitsSpent:
    """The compressor adds to this as it goes, for the report of sizes."""

    counts: Counter[int] = field(default_factory=Counter)
    blocks: int = 0
    payload: int = 0
    table: int = 0  # with each block's header and end mark
    padding: int = 0


def deflate(pieces: Iterable[bytes], tally: BitsSpent) -> Iterator[bytes]:
    """Compress `pieces`, which should be `PIECE_BYTES` long, and account for it in `tally`."""
    pending = ""
    for data, counts, last in _blocks(pieces):
        code = _code_for({**counts, END_OF_BLOCK: 1}, 15)
        header = str(int(last)) + _number(2, 2) + _table(code)
        payload = encoder({byte: code[byte] for byte in counts})(data)
        bits = pending + header + payload + code[END_OF_BLOCK]

        tally.counts += counts
        tally.blocks += 1
        tally.payload += len(payload)
        tally.table += len(header) + len(code[END_OF_BLOCK])
        if last:
            tally.padding = -len(bits) % 8
            bits += "0" * tally.padding
        whole = len(bits) // 8
        pending = bits[whole * 8 :]
        # The first bit of the stream is the lowest bit of the first byte.
        yield int(bits[whole * 8 - 1 :: -1], 2).to_bytes(whole, "little")


def _blocks(pieces: Iterable[bytes]) -> Iterator[tuple[bytes, Counter[int], bool]]:
    """Gather pieces for as long as sharing a code costs less than sending another table."""
    data, counts, information = bytearray(), Counter[int](), 0.0
    for piece in pieces:
        own = count_bytes(piece)
        both = counts + own
        apart, together = _information(own), _information(both)
        saving = together - information - apart - TABLE_BITS
        if data and (len(data) >= BLOCK_BYTES or saving > WORTH_THE_TIME * apart):
            yield bytes(data), counts, False
            data, both, together = bytearray(), own, apart
        data += piece
        counts, information = both, together
    yield bytes(data), counts, True


def _information(counts: Counter[int]) -> float:
    total = counts.total()
    return total * math.log2(total) - sum([n * math.log2(n) for n in counts.values()])


def _code_for(counts: Mapping[int, int], limit: int) -> dict[int, str]:
    weights: dict[Symbol, int] = {chr(number): count for number, count in counts.items()}
    if len(weights) == 1:  # inflaters insist on a complete code, which takes two codewords
        weights["\1" if "\0" in weights else "\0"] = 1
    code = canonical_code(limited_lengths(weights, limit))
    return {ord(symbol): codeword for symbol, codeword in code.items()}


def _table(code: dict[int, str]) -> str:
    """Write the lengths, run-length coded and then Huffman coded themselves (RFC 1951, 3.2.7)."""
    lengths = [len(code.get(number, "")) for number in range(END_OF_BLOCK + 1)]
    runs = list(_runs([*lengths, 1, 1]))  # two unused distance codes, which old inflaters expect
    run_code = _code_for(Counter(number for number, _ in runs), 7)
    run_lengths = [len(run_code.get(number, "")) for number in LENGTH_ORDER]
    while len(run_lengths) > 4 and not run_lengths[-1]:
        run_lengths.pop()
    return "".join(
        [
            _number(0, 5),  # 257 literal codes
            _number(1, 5),  # 2 distance codes
            _number(len(run_lengths) - 4, 4),
            *(_number(length, 3) for length in run_lengths),
            *(run_code[number] + extra for number, extra in runs),
        ]
    )


def _runs(lengths: list[int]) -> Iterator[tuple[int, str]]:
    """Code the runs among the lengths.

    The symbols 0 to 15 are lengths, 16 repeats the last 3 to 6 times, and 17 and 18 are runs of
    zeros.
    """
    for length, group in groupby(lengths):
        left = len(list(group))
        if length:
            yield length, ""
            left -= 1
        while left >= 3:
            if length:
                number, least, width = 16, 3, 2
            else:
                number, least, width = (17, 3, 3) if left < 11 else (18, 11, 7)
            run = min(left, least + 2**width - 1)
            yield number, _number(run - least, width)
            left -= run
        yield from [(length, "")] * left


def _number(value: int, width: int) -> str:
    """Write a number. Numbers go lowest bit first, unlike codewords."""
    return f"{value:0{width}b}"[::-1]
