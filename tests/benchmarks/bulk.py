"""Coding whole messages, against other libraries."""

import random
import zlib
from functools import partial

from dahuffman import HuffmanCodec

from huffterm.coding.deflate import PIECE_BYTES, Tally
from huffterm.export.gzip_file import compress
from tests.benchmarks.measuring import prose, timed


def gzip(_folder):
    def ours(data):
        pieces = (data[at : at + PIECE_BYTES] for at in range(0, len(data), PIECE_BYTES))
        return b"".join(compress(pieces, Tally()))

    def huffman_only(data):
        packer = zlib.compressobj(9, zlib.DEFLATED, 31, 8, zlib.Z_HUFFMAN_ONLY)
        return packer.compress(data) + packer.flush()

    coders = (ours, lambda data: HuffmanCodec.from_data(data).encode(data), huffman_only)
    samples = {
        "text": prose(4 * 10**6).encode(),
        "random bytes": random.Random(1).randbytes(4 * 10**6),
    }
    for name, data in samples.items():
        mine, other, best = (4 / took for took in timed(*(partial(c, data) for c in coders)))
        size = len(ours(data)) / len(huffman_only(data))
        print(
            f"compress 4 MB of {name}: {mine:.1f} MB/s, {mine / other:.1f}x dahuffman's "
            f"{other:.1f} (>= 2); zlib {best:.0f} MB/s; size {size:.4f}x zlib's"
        )
