"""A small compressor, with a function for each bug that can be put in place of one of its steps."""

import re
from collections import Counter

from tests.formats.homemade.compressors import EOF, huffman_code, to_bytes


def compress(text, chance, bug=None, marker=False):
    """Each step is the sound one, unless `bug` is registered for that step."""

    def step(name, sound):
        return bug if bug in STEPS[name] else sound

    text = step("reading", lambda text: text)(text)
    counts = Counter(text) + Counter([EOF] * marker)
    code = step("tree", huffman_code)(counts, chance)
    code = step("codewords", lambda code, _: code)(code, counts)
    words = [(symbol, code[symbol]) for symbol in [*text, *[EOF] * marker]]
    header = chance.choice(
        [
            b"",
            chance.randbytes(chance.randint(1, 40)),
            b"".join(counts[byte].to_bytes(4, "little") for byte in range(256)),
            repr(dict(counts)).encode() + b"\n",
        ]
    )
    return header + step("packing", lambda words: to_bytes(joined(words)))(words)


def joined(words):
    return "".join(word for _, word in words)


def last_symbol_twice(text):
    return text + text[-1:]


def first_symbol_lost(text):
    return text[1:]


def lower_cased(text):
    return text.lower()


def line_ends_lost(text):
    return text.replace(b"\n", b"")


def _merged(queue, requeue):
    while len(queue) > 1:
        pair, queue = queue[:2], queue[2:]
        code = {s: str(bit) + w for bit, (_, part) in enumerate(pair) for s, w in part.items()}
        queue = requeue([*queue, (pair[0][0] + pair[1][0], code)])
    return queue[0][1]


def _leaves(counts):
    return [(counts[symbol], {symbol: ""}) for symbol in sorted(counts, key=counts.get)]


def heaviest_merged(counts, _):
    return _merged(_leaves(counts)[::-1], lambda queue: sorted(queue, key=lambda node: -node[0]))


def merged_to_the_back(counts, _):
    return _merged(_leaves(counts), list)


def all_bytes_get_leaves(counts, chance):
    return huffman_code(dict.fromkeys(range(256), 0) | counts, chance)


def leaf_to_root(code, _):
    return {symbol: word[::-1] for symbol, word in code.items()}


def kept_in_an_int(code, _):
    return {symbol: f"{int(word, 2):b}" for symbol, word in code.items()}


def numbered_by_rank(_, counts):
    return {symbol: f"{rank:b}" for rank, (symbol, _) in enumerate(counts.most_common())}


def each_codeword_padded(words):
    return b"".join(to_bytes(word) for _, word in words)


def a_byte_for_each_bit(words):
    return bytes(map(int, joined(words)))


def seven_bits_a_byte(words):
    return bytes(int(group.ljust(7, "0"), 2) for group in re.findall(".{1,7}", joined(words)))


def little_endian_words(words):
    groups = re.findall(".{1,32}", joined(words))
    return b"".join(int(group.ljust(32, "0"), 2).to_bytes(4, "little") for group in groups)


def padded_at_each_line(words):
    lines = "".join(word + " " * (symbol == 10) for symbol, word in words).split()
    return b"".join(map(to_bytes, lines))


def last_byte_unshifted(words):
    return bytes(int(group, 2) for group in re.findall(".{1,8}", joined(words)))


def never_flushed(words):
    return bytes(int(group, 2) for group in re.findall(".{8}", joined(words)))


def stops_at_a_zero_byte(words):
    return to_bytes(joined(words)).partition(b"\0")[0]


def bytes_in_decimal(words):
    return " ".join(map(str, to_bytes(joined(words)))).encode()


STEPS = {
    "reading": (last_symbol_twice, first_symbol_lost, lower_cased, line_ends_lost),
    "tree": (heaviest_merged, merged_to_the_back, all_bytes_get_leaves),
    "codewords": (leaf_to_root, kept_in_an_int, numbered_by_rank),
    "packing": (
        *(each_codeword_padded, a_byte_for_each_bit, seven_bits_a_byte, little_endian_words),
        *(padded_at_each_line, last_byte_unshifted, never_flushed, stops_at_a_zero_byte),
        bytes_in_decimal,
    ),
}
