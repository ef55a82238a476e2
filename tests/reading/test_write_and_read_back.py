"""Whatever is written in a notation of the manual's reads back exactly, or is refused.

Set READ_BACK_CASES=100000 for a long run.
"""

import os
import random
import re
from fractions import Fraction

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.reading.pasted_bytes import read_pasted_bytes
from huffterm.reading.tables.stages import read_code, read_lengths, read_weights
from tests import notations
from tests.byte_notations import NOTED, PLAIN

CASES = int(os.environ.get("READ_BACK_CASES", "3000"))
AWKWARD = " ,;:=.-|'\"\\#%&$()[]{}<>/0123456789"
TABLES = notations.NOTATIONS | notations.SENTENCES
BEFORE_BITS = ["\n", "\n\n", "\n--\n", "\n-\n", "\nEncoded text:\n", "\nbits: "]


def random_symbols(chance):
    letters = chance.sample("abcdefghkmpqstuvwyz", chance.randint(2, 6))
    symbols = letters + chance.sample(AWKWARD, chance.choice([0, 0, 1, 2, 3]))
    return chance.sample(symbols, len(symbols))


def random_tree(chance):
    nodes = [(symbol, chance.randint(1, 40)) for symbol in random_symbols(chance)]
    while len(nodes) > 1:
        nodes.append([nodes.pop(chance.randrange(len(nodes))) for _ in range(2)])
    return nodes[0]


def perhaps_with_bits(chance, text):
    bits = f"{chance.getrandbits(24):024b}" if chance.random() < 0.4 else None
    return (text.rstrip("\n") + chance.choice(BEFORE_BITS) + bits if bits else text), bits


def read_as(read, *arguments):
    return lambda text: read(text, "char", *arguments).result[:2]


def weights_case(chance):
    name = chance.choice(list(TABLES))
    if name == "subscripts":
        symbols = chance.sample("ABCDEFGH", chance.randint(2, 6))
    else:
        symbols = random_symbols(chance)
    weights = {symbol: Fraction(chance.randint(1, 99)) for symbol in symbols}
    written = {symbol: int(weight) for symbol, weight in weights.items()}
    if chance.random() < 0.5:
        mark = "." if name in notations.IN_CODE else chance.choice(".,")
        weights = {symbol: weight / 100 for symbol, weight in weights.items()}
        written = {s: float(w) if mark == "." else f"0,{written[s]:02}" for s, w in weights.items()}
    text, bits = perhaps_with_bits(chance, TABLES[name](written, "Frequency"))
    return text, read_as(read_weights), (weights, bits)


def list_case(chance):
    hundredths = [chance.randint(1, 99) for _ in range(chance.randint(3, 8))]
    mark, between = chance.choice([(".", ", "), (".", " "), (",", "; "), (",", ", "), (",", " ")])
    items = between.join(f"0{mark}{each:02}".rstrip("0") for each in hundredths)
    text, bits = perhaps_with_bits(chance, chance.choice(notations.BARE_LISTS).format(items))
    weights = {name: Fraction(n, 100) for name, n in zip("ABCDEFGH", hundredths, strict=False)}
    return text, read_as(read_weights), (weights, bits)


def code_case(chance):
    code = notations.code_of(random_tree(chance))
    write = chance.choice([*notations.NOTATIONS.values(), notations.SENTENCES["typed"]])
    text, bits = perhaps_with_bits(chance, write(code, "Code"))
    return text, read_as(read_code, 2), (code, bits)


def jpeg_case(chance):
    lengths = sorted(map(len, notations.code_of(random_tree(chance)).values()))
    symbols = chance.sample(range(250), len(lengths))
    counts = [lengths.count(length) for length in range(1, 17)]
    form = chance.choice(["BITS = {}\nHUFFVAL = {}", "{}\n{}", "counts: {}; values: {}"])
    expected = list(zip(map(str, symbols), lengths, strict=True))

    def read(text):
        return list(read_lengths(text, "char", 2).result.values.items())

    return form.format(counts, symbols), read, expected


def tree_case(chance):
    tree = random_tree(chance)
    text, bits = perhaps_with_bits(chance, chance.choice(list(notations.TREES.values()))(tree))
    return text, read_as(read_code, 2), (notations.code_of(tree), bits)


def bytes_case(chance):
    data = chance.randbytes(chance.randint(12, 60))
    return chance.choice(PLAIN + NOTED)(data), lambda text: read_pasted_bytes(text).data, data


def is_listed_in_the_manual(text):
    """Say whether it is one of the forms with two readings, of which the likelier is taken."""
    if "\\x" in text and text != text.strip(" "):
        return True
    if re.match(r"\(\W*.\W+[01]+\W+.\W+[01]+\)", text):  # two leaves, whose weights look like bits
        return True
    pairs = re.findall(r"\(\s*(?:[^\s()]|'\\?.') ?(?:[^\s()]|'\\?.')\)", text)
    return text.startswith("(") and pairs and all(re.search("[0-9]", pair) for pair in pairs)


@pytest.mark.parametrize(
    ("make", "share"),
    [
        (weights_case, 0.25),
        (list_case, 0.05),
        (code_case, 0.2),
        (jpeg_case, 0.02),
        (tree_case, 0.33),
        (bytes_case, 0.15),
    ],
)
def test_it_reads_back_exactly_or_is_refused(make, share):
    chance, count, exact, wrong = random.Random(26), round(CASES * share), 0, []
    for _ in range(count):
        text, read, expected = make(chance)
        try:
            found = read(text)
        except HufftermError:
            continue
        exact += found == expected
        if found != expected and not is_listed_in_the_manual(text):
            wrong.append((text, found))
    print(f"{make.__name__}: {exact:,} of {count:,} read exactly")
    assert not wrong
    assert exact >= 0.9 * count
