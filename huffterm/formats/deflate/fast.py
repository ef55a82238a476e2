"""The fast pass, which looks whole codewords up in tables.

It explains nothing. Where anything is amiss it gives up, and the slow walk says what and where.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

from huffterm.formats.deflate.alphabets import (
    CODE_LENGTH,
    DISTANCE,
    DISTANCES,
    END,
    LENGTHS,
    LITERAL,
    REPEAT,
    RUNS,
    ValueRange,
)
from huffterm.formats.deflate.block import PAGE_SYMBOLS, BlockCode, DeflateBlock
from huffterm.formats.deflate.compress import LENGTH_ORDER
from huffterm.formats.deflate.header import MOST_DISTANCES, MOST_LITERALS
from huffterm.formats.parsing.reader import FastPassError

# A symbol; the length of its codeword; its base, or 0 if it has none; a mask for its extra bits;
# and its length with those.
Entry = tuple[int, int, int, int, int]
Counts = tuple[list[int], list[int]]  # the uses of each literal/length, and each distance

NO_CODEWORD: Entry = (287, 0, 0, 0, 0)  # treated like the fixed symbols that mean nothing
NO_RANGE = ValueRange(0, 0)
LONGEST_COPY = 15 + 5 + 15 + 13  # in bits: two codewords, each with its extra bits
LONGEST_TABLES = 600  # in bytes: 14 bits, 19 lengths of 3 bits, and 316 of at most 7 + 7
REVERSED = [int(f"{byte:08b}"[::-1], 2) for byte in range(256)]


def lookup_table(lengths: bytes, ranges: Mapping[int, ValueRange]) -> list[Entry]:
    """Map every value of the next few bits to the entry of the codeword that they begin with.

    The first bit is the lowest, so a codeword's place is its digits reversed. Doubling the table
    for each further bit repeats the shorter codewords, to which that bit makes no difference.
    """
    table, codeword = [NO_CODEWORD], 0
    for length in range(1, max(lengths) + 1):
        table *= 2
        codeword *= 2
        symbol = -1
        while (symbol := lengths.find(length, symbol + 1)) >= 0:
            base, extra = ranges.get(symbol, NO_RANGE)
            place = (REVERSED[codeword & 255] << 8 | REVERSED[codeword >> 8]) >> 16 - length
            table[place] = symbol, length, base, (1 << extra) - 1, length + extra
            codeword += 1
    return table


@lru_cache(maxsize=2)  # so that a string of fixed blocks shares one pair
def lookup_tables(literals: bytes, distances: bytes) -> tuple[list[Entry], list[Entry]]:
    return lookup_table(literals, LENGTHS), lookup_table(distances, DISTANCES)


def scan_tables(data: bytes, at: int, stop: int, block: DeflateBlock, counts: list[int]) -> int:
    """Give a dynamic block its codes, from bit `at`, and return the bit after them.

    The uses of the code-length code are added to `counts`. The block keeps that code even after an
    error.
    """
    bits = int.from_bytes(data[at // 8 : at // 8 + LONGEST_TABLES], "little") >> at % 8
    literals, distances, given = 257 + (bits & 31), 1 + (bits >> 5 & 31), 4 + (bits >> 10 & 15)
    bits >>= 14
    spelling = bytearray(len(LENGTH_ORDER))
    for number in LENGTH_ORDER[:given]:
        spelling[number] = bits & 7
        bits >>= 3
    at += 14 + 3 * given
    code = BlockCode(CODE_LENGTH, bytes(spelling))
    if at > stop or literals > MOST_LITERALS or distances > MOST_DISTANCES or code.flaw():
        raise FastPassError
    block.spelling = code

    table, lengths = lookup_table(code.lengths, RUNS), bytearray()
    mask, wanted = len(table) - 1, literals + distances
    while len(lengths) < wanted:
        symbol, width, base, extra_mask, whole_width = table[bits & mask]
        at += whole_width
        if at > stop or (symbol == REPEAT and not lengths):
            raise FastPassError
        counts[symbol] += 1
        if symbol < REPEAT:
            lengths.append(symbol)
        else:
            repeated = lengths[-1:] if symbol == REPEAT else b"\0"
            lengths += repeated * (base + (bits >> width & extra_mask))
        bits >>= whole_width

    codes = (
        BlockCode(LITERAL, bytes(lengths[:literals])),
        BlockCode(DISTANCE, bytes(lengths[literals:])),
    )
    if len(lengths) > wanted or not lengths[END] or codes[0].flaw() or codes[1].flaw():
        raise FastPassError
    block.codes = codes
    return at


def scan_page(
    data: bytes,
    at: int,
    tables: tuple[list[Entry], list[Entry]],
    output: bytearray,
    counts: Counts,
) -> int:
    """Decode a page from bit `at`, adding to `output` and `counts`. Returns the bit after it.

    Past the end of `data` it reads zeros, so the caller must check where it stopped. Nearly all
    the time goes here, which is why this is one loop that calls nothing of ours.
    """
    (literals, distances), (literal_counts, distance_counts) = tables, counts
    literal_mask, distance_mask = len(literals) - 1, len(distances) - 1
    byte = at // 8 + 1  # the next to be loaded
    held = 8 * byte - at  # how many bits are loaded and not yet used
    bits = int.from_bytes(data[byte - 1 : byte]) >> at % 8
    for _ in range(PAGE_SYMBOLS):
        if held < LONGEST_COPY:
            bits |= int.from_bytes(data[byte : byte + 32], "little") << held
            byte += 32
            held += 256

        symbol, width, length, extra_mask, whole_width = literals[bits & literal_mask]
        literal_counts[symbol] += 1
        if extra_mask:
            length += bits >> width & extra_mask
        bits >>= whole_width
        held -= whole_width
        if symbol < END:
            output.append(symbol)
            continue
        if not length:
            if symbol == END:
                break
            raise FastPassError

        symbol, width, distance, extra_mask, whole_width = distances[bits & distance_mask]
        distance += bits >> width & extra_mask
        bits >>= whole_width
        held -= whole_width
        source = len(output) - distance
        if source < 0 or not distance:
            raise FastPassError
        distance_counts[symbol] += 1
        if length <= distance:
            output += output[source : source + length]
        else:
            output += (output[source:] * (length // distance + 1))[:length]
    return 8 * byte - held
