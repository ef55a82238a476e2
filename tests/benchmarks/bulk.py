"""Coding whole messages, against other libraries."""

import random
import zlib
from functools import partial

from bitarray import bitarray
from dahuffman import HuffmanCodec

import huffterm
from huffterm.formats.deflate.compress import PIECE_BYTES, BitsSpent
from huffterm.formats.gzip.archive import compress
from tests.benchmarks.measuring import prose, timed


def coding(_fitter):
    text = prose(2 * 10**6)
    for name, message in (("bytes", text.encode()), ("characters", text)):
        code, theirs = huffterm.build_code(message), HuffmanCodec.from_data(message)
        words = {s[0]: bitarray(word) for s, word in code.codewords.items()}
        bits, packed = huffterm.encode(message, code), theirs.encode(message)
        ours, other = timed(
            partial(huffterm.encode, message, code),
            lambda words=words, message=message: bitarray().encode(words, message),
            rounds=9,
        )
        print(f"encode 2 MB as {name}: {2 / ours:.0f} MB/s, {other / ours:.2f}x bitarray's (>= 1)")
        ours, other = timed(partial(huffterm.decode, bits, code), partial(theirs.decode, packed))
        print(f"decode 2 MB as {name}: {2 / ours:.0f} MB/s, {other / ours:.1f}x dahuffman's (>= 6)")


def gzip(_fitter):
    def ours(data):
        pieces = (data[at : at + PIECE_BYTES] for at in range(0, len(data), PIECE_BYTES))
        return b"".join(compress(pieces, BitsSpent()))

    def huffman_only(data):
        packer = zlib.compressobj(9, zlib.DEFLATED, 31, 8, zlib.Z_HUFFMAN_ONLY)
        return packer.compress(data) + packer.flush()

    coders = (ours, lambda data: HuffmanCodec.from_data(data).encode(data), huffman_only)
    samples = {
        "text": prose(4 * 10**6).encode(),
        "random bytes": random.Random(1).randbytes(4 * 10**6),
    }
    for name, data in samples.items():
        mine, other, best = (4 / t for t in timed(*(partial(c, data) for c in coders), rounds=5))
        size = len(ours(data)) / len(huffman_only(data))
        print(
            f"compress 4 MB of {name}: {mine:.1f} MB/s, {mine / other:.1f}x dahuffman's "
            f"{other:.1f} (>= 3 on text); zlib {best:.0f} MB/s; size {size:.4f}x zlib's"
        )
