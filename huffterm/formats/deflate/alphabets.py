"""DEFLATE's three alphabets (RFC 1951, 3.2.5 to 3.2.7), and what we call their symbols."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.symbols import Symbol


class ValueRange(NamedTuple):
    """A symbol stands for `base`, plus the number in the `extra` bits that follow its codeword."""

    base: int
    extra: int


class Alphabet(NamedTuple):
    name: str  # what its code is called
    symbols: tuple[Symbol, ...]
    limit: int  # on the length of a codeword


def _ranges(base: int, extras: list[int]) -> list[ValueRange]:
    """Return the range of values for each symbol. Each starts where the one before it stops."""
    ranges = []
    for extra in extras:
        ranges.append(ValueRange(base, extra))
        base += 1 << extra
    return ranges


def _name(prefix: str, values: ValueRange, most: int) -> str:
    last = min(values.base + (1 << values.extra) - 1, most)
    return f"{prefix}{values.base}-{last}" if values.extra else f"{prefix}{values.base}"


WINDOW = 32_768  # the furthest that a copy can reach back
END = 256  # the symbols below it are literals, and those above it are lengths

# After the first few symbols, every fourth length and every second distance takes one more extra
# bit. The longest length has a symbol to itself, because long runs use it over and over.
LENGTHS = dict(enumerate(_ranges(3, [max(n // 4 - 1, 0) for n in range(28)]), END + 1))
LENGTHS[285] = ValueRange(258, 0)
DISTANCES = dict(enumerate(_ranges(1, [max(n // 2 - 1, 0) for n in range(30)])))

# In the code-length alphabet 0 to 15 are lengths, 16 repeats the last, and 17 and 18 repeat zero.
REPEAT = 16
RUNS = {REPEAT: ValueRange(3, 2), 17: ValueRange(3, 3), 18: ValueRange(11, 7)}

# The fixed codes fill their trees with two symbols each that mean nothing.
FIXED_LITERALS = bytes([8] * 144 + [9] * 112 + [7] * 24 + [8] * 8)
FIXED_DISTANCES = bytes([5] * 32)

LITERAL = Alphabet(
    "literal/length code",
    (
        *(bytes([byte]) for byte in range(END)),
        "end",
        *(_name("len", values, 257) for values in LENGTHS.values()),
        *("bad286", "bad287"),
    ),
    15,
)
DISTANCE = Alphabet(
    "distance code",
    (*(_name("dist", values, WINDOW) for values in DISTANCES.values()), "bad30", "bad31"),
    15,
)
CODE_LENGTH = Alphabet(
    "code-length code", (*(f"L{n}" for n in range(16)), "repeat", "zeros3+", "zeros11+"), 7
)
NUMBERS = {
    symbol: number
    for alphabet in (LITERAL, DISTANCE, CODE_LENGTH)
    for number, symbol in enumerate(alphabet.symbols)
}
