import random
import zlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from huffterm.formats.deflate.compress import PIECE_BYTES, BitsSpent
from huffterm.formats.gzip.archive import CONTAINER_BITS, compress


def fibonacci_skewed():
    counts = [1, 2]
    while len(counts) < 24:
        counts.append(counts[-1] + counts[-2])
    data = [byte for byte, count in enumerate(counts) for _ in range(count)]
    random.Random(3).shuffle(data)
    return bytes(data)


def changing():
    chance = random.Random(4)
    alphabets = (chance.randbytes(chance.randint(1, 200)) for _ in range(20))
    return b"".join(bytes(chance.choices(each, k=chance.randint(1, 40_000))) for each in alphabets)


SAMPLES = {
    "empty": b"",
    "one byte": b"x",
    "all values": bytes(range(256)),
    "zeros": bytes(1_200_000),
    "fibonacci": fibonacci_skewed(),
    "fibonacci, sorted": bytes(sorted(fibonacci_skewed())),
    "changing": changing(),
    **{f"random {n}": random.Random(n).randbytes(n) for n in (30, 100, 300, 1000, 200_000)},
}


def check(data):
    tally = BitsSpent()
    pieces = (data[at : at + PIECE_BYTES] for at in range(0, len(data), PIECE_BYTES))
    packed = b"".join(compress(pieces, tally))
    assert zlib.decompress(packed, 31) == data
    assert tally.payload + tally.table + tally.padding + CONTAINER_BITS == 8 * len(packed)
    for memory in (8, 9):
        packer = zlib.compressobj(9, zlib.DEFLATED, 31, memory, zlib.Z_HUFFMAN_ONLY)
        assert len(packed) <= 1.02 * len(packer.compress(data) + packer.flush()) + 64


@pytest.mark.parametrize("name", SAMPLES)
def test_zlib_reads_it_and_does_little_better(name):
    check(SAMPLES[name])


@given(st.binary(max_size=2000))
def test_any_bytes(data):
    check(data)
