import random

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.coding.tree import tree_of
from huffterm.export.writers.bracket_tree import write_tree
from tests.tables import read_code, split_off_bits

KMW = {"k": "0", "m": "10", "w": "11"}


def read(text, radix=2, unit="char", **keywords):
    return read_code(text, unit, radix, [], **keywords)


@pytest.mark.parametrize(
    "text",
    [
        "(k (m w))",
        "(k(mw))",
        "(k,(m,w));",
        "{k, {m, w}}",
        "tree = ['k', ['m', 'w']]",
        "(‘k’, (‘m’, ‘w’))",
        '[\n  "k",\n  [\n    "m",\n    "w"\n  ]\n]',
        "(k\n  (m\n   w))",
        "((k) ((m) (w)))",
        "(k:5 (m:2 w:2))",
        "(k:1 (m:1 w:1):2)",
        "(k(5) (m(2) w(2)))",
        "(('k', 5), (('m', 2), ('w', 2)))",
        "(9, (5, 'k'), (4, (2, 'm'), (2, 'w')))",
        "(9 k (4 m w))",
        "(* k (* m w))",
        "(k * (m * w))",
        "('kmw', 'k', ('mw', 'm', 'w'))",
        "(kmw 9 (k 5) (mw 4 (m 2) (w 2)))",
        "((leaf k 5) ((leaf m 2) (leaf w 2) (m w) 4) (k m w) 9)",
        "('k', 2, ('m', 1, 'w'))",
        "(None, 'k', (None, 'm', 'w'))",
        "(* (k 5) (* (m 2) (w 2)))",
        "(9 (k () ()) (4 (m () ()) (w () ())))",
        "(9 (k:5 () ()) (4 (m:2 () ()) (w:2 () ())))",
        "Node (Node Nil 'k' Nil) 9 (Node (Node Nil 'm' Nil) 4 (Node Nil 'w' Nil))",
        "Node(Leaf('k'), Node(Leaf('m'), Leaf('w')))",
        "Node 9 (Leaf 'k' 5) (Node 4 (Leaf 'm' 2) (Leaf 'w' 2))",
        "01k01m1w\n",
        "0 1k 0 1m 1w",
        "0 1 k 0 1 m 1 w",
        "01'k'01'm'1'w'",
        "10k10m0w",
        "0k0mw",
        "ILkILmLw",
        "I\nL k\nI\nL m\nL w",
        "Tree: ^k^mw",
        "* k * m w",
        "#k#mw",
        "1k1m1w00",
        "1k1m1w000",
        "LkLmLwII",
        "kmw**",
        f"01{107:08b}01{109:08b}1{119:08b}",
        "(9)\n+-- k(5)\n`-- (4)\n    +-- m(2)\n    `-- w(2)\n",
        "(3)\n+-- k(1)\n`-- (2)\n    +-- m(1)\n    `-- w(1)\n",
        "Huffman tree:\n*\n|-- k\n|\n\\-- *\n    |-- m\n    \\-- w",
        "9\n    ├── 'k': 5\n    └── 4\n        ├── 'm': 2\n        └── 'w': 2",
        "9\n  k 5\n  4\n    m 2\n    w 2",
        "3\n  k 1\n  2\n    m 1\n    w 1",
        "root\n\tLeaf(k, 5)\n\tNode\n\t\tLeaf(m, 2)\n\t\tLeaf(w, 2)",
        "root\n  1:\n    1: w\n    0: m\n  0: k",
        "└── 9\n    ├── k\n    └── 4\n        ├── m\n        └── w",
        "9\n--k\n--4\n----m\n----w",
        "- 9\n  - k\n  - 4\n    - m\n    - w",
        "1\n  0 m\n  1 w\n0 k",
        "9\n├─1─ 4\n│    ├─0─ m:2\n│    └─1─ w:2\n└─0─ k:5",
        "9\n  R: 4\n    L: m\n    R: w\n  L: k",
    ],
)
def test_each_form_gives_the_code(text):
    notes = []
    assert read_code(text, "char", 2, notes) == KMW
    assert "tree" in notes[0]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("((k m) w", "column 1: .*never closed"),
        ("((k m) w))", "column 10"),
        ("(k m) w", "outside"),
        ("((k m p) w)", "column 2: .*--radix 3"),
        ("((k) (m w))", "one branch"),
        ("(9 k (4 (m () ()) (w () ())))", "column 1: .*what is a label"),
        ("^k^m", "ends before"),
        ("01k01m1w1x", "column 9"),
        ("*\n  k\n  *\n    m", "line 3: .*one branch"),
        ("*\n+-- k: 1\n+-- *\n    +-- m: 00\n    +-- w: 01", "marked"),
        ("    *\n   / \\\n  *   w\n / \\\nk   m", "top down"),
        (" ┌─(2)─┐\n 0     1\nk:1   m:1", "top down"),
        (" +-(2)-+\n 0     1\nk:1   m:1", "top down"),
        ("(3)┬─0 k:1\n   └─1─(2)┬─0 m:1\n          └─1 w:1", "on its side"),
        ("*\n  1: k\n  m", "line 2: .*only some"),
        ("(9)─0─k:5\n└1─w:4", "on its side"),
        ("(9)-0-k:5\n`1-w:4", "on its side"),
        ("    w\n  4\n    m\n9\n  k", "not indented"),
        ('{"left": {"left": "k", "right": "m"}, "right": "w"}', "named"),
    ],
)
def test_a_tree_that_cannot_be_read_is_refused_as_a_tree(text, says):
    with pytest.raises(HufftermError, match=says) as caught:
        read(text)
    assert "tree" in str(caught.value) and "((a b) c)" in str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        "(k, 0) (m, 10) (w, 11)",
        "[('k','0'),('m','10'),('w','11')]",
        "[k=0, m=10, w=11]",
        "k(0) m(10) w(11)",
        "Codes:\n  k 0\n  m 10\n  w 11",
        "Huffman tree:\nk 0\nm 10\nw 11",
        "+---+----+\n| k | 0  |\n| m | 10 |\n| w | 11 |\n+---+----+",
    ],
)
def test_a_table_stays_a_table(text):
    assert read(text) == KMW


def test_pairs_are_a_table_even_if_they_could_be_a_tree():
    assert read("[('a','0'),('b','1')]") == {"a": "0", "b": "1"}
    assert read("*=0") == {"*": "0"}
    assert read("tree: ((a '0') (b '1'))") == {"a": "00", "0": "01", "b": "10", "1": "11"}


def test_leaves_may_be_blank_or_numbered():
    assert read("01k01\n1 \n") == {"k": "0", "\n": "10", " ": "11"}
    assert read(r"*\**\n ") == {"*": "0", "\n": "10", " ": "11"}
    for text in ("(107 (109 119))", "0 1 107 0 1 109 1 119", "*\n  107\n  *\n    109\n    119"):
        assert read(text, char_codes=True) == KMW


@pytest.mark.parametrize("tree", ["(k (m w))", "^k^mw", "1k1m1w00", "01k01m1w"])
@pytest.mark.parametrize("gap", [" ", "\n", "\n--\n", "\nBits: "])
def test_bits_may_follow_a_tree(tree, gap):
    head, bits = split_off_bits(f"{tree}{gap}0101100\n", "code", "char", 2, [])
    assert (read(head), bits) == (KMW, "0101100")


def grown(chance, symbols, radix):
    """A random full tree, as nested lists."""
    nodes = chance.sample(symbols, 1 + (radix - 1) * chance.randint(2, 7))
    while len(nodes) > 1:
        nodes.append([nodes.pop(chance.randrange(len(nodes))) for _ in range(radix)])
    return nodes[0]


def code_of(tree, path=""):
    if not isinstance(tree, list):
        return {tree: path}
    return {s: w for at, t in enumerate(tree) for s, w in code_of(t, path + str(at)).items()}


def flat(tree, before, between, after, leaf):
    if not isinstance(tree, list):
        return leaf.format(tree)
    return before + between.join(flat(t, before, between, after, leaf) for t in tree) + after


def drawn(tree, tee, bar, chance=None, indent=""):
    """With `chance`, the edges are labelled, and shuffled."""
    lines = [] if indent else ["(9)"]
    children = list(enumerate(tree))
    if chance:
        chance.shuffle(children)
    for digit, child in children:
        label = "(4)" if isinstance(child, list) else f"{child} (2)"
        lines.append(indent + tee + (f"{digit}: " if chance else "") + label)
        if isinstance(child, list):
            lines.append(drawn(child, tee, bar, chance, indent + bar))
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(60))
def test_random_trees_read_back_in_every_form(seed):
    chance = random.Random(seed)
    radix = chance.choice([2, 2, 3])
    tree = grown(chance, "abcdefghijklmnopqrstuvwxyzILNR", radix)
    for text in (
        repr(tree),
        flat(tree, "(", " ", ")", "{}"),
        flat(tree, "(", "", ")", "{}"),
        flat(tree, "(", ", ", ")", "{}:3"),
        flat(tree, "(", ", ", ")", "('{}', 3)"),
        flat(tree, "^", "", "", "{}"),
        drawn(tree, "+-- ", "|   "),
        drawn(tree, "├── ", "│   ", chance),
        drawn(tree, "  ", "  "),
        drawn(tree, "  ", "  ", chance),
    ):
        assert read(text, radix) == code_of(tree), text
    tree = grown(chance, "abcdefghIL01 ,:=()*'\"\\", radix)
    for text in (
        repr(tree),
        flat(tree, "0", "", "", "1{}"),
        flat(tree, "1", "", "", "0{}"),
        flat(tree, "I", "", "", "L{}"),
        flat(tree, "", "", "0", "1{}"),
        flat(tree, "", "", "0", "1{}") + "0",
    ):
        assert read(text, radix) == code_of(tree), text


@pytest.mark.parametrize("nothing", ["nil", "null", "None", "()", "[]", "Nil"])
@pytest.mark.parametrize("labels", [("{}",), ("{}", "1"), ("1", "{}")])
@pytest.mark.parametrize("at", range(3))
def test_labels_may_stand_anywhere_among_the_children(nothing, labels, at):
    def write(tree, name):
        is_fork = isinstance(tree, list)
        items = [write(child, name) for child in tree] if is_fork else [nothing] * 2
        items[at:at] = [label.format(name if is_fork else repr(tree)) for label in labels]
        return f"({', '.join(items)})"

    for seed, name in enumerate(["None", "'*'", "''"]):
        tree = grown(random.Random(seed), "abcdefghij0123", 2)
        assert read(write(tree, name)) == code_of(tree)


def test_a_leaf_with_no_children_is_never_dropped():
    assert read("(* (* () ()) (m () ()))") == {"*": "0", "m": "1"}
    with pytest.raises(HufftermError, match="repeated"):
        read("(9 (k () ()) (4 (k () ()) (w () ())))")


def test_a_leaf_of_two_numbers_has_two_readings_unless_the_weights_decide():
    assert read("(3 (7 2 () ()) (8 1 () ()))") == {"7": "0", "8": "1"}
    with pytest.raises(HufftermError, match=r"write 1=0 2=1\. .* write 1=1 2=0"):
        read("(3 (1 2 () ()) (2 1 () ()))")


AWKWARD = [*"ab01279 \n\t,:;=()[]{}'\"\\/*^-‘’é\0┌", "ab", "10", "0.5", "None", "Leaf", "node"]
AWKWARD += ["tree:", "space", "total", "EOF", "a b", "k(5)", "U+0041", "+--", "left"]


@pytest.mark.parametrize("seed", range(10))
def test_what_is_written_reads_back(seed):
    chance = random.Random(seed)
    for _ in range(100):
        radix, unit = chance.choice([2, 2, 3, 4]), chance.choice(["word", "byte"])
        symbols = AWKWARD if unit == "word" else [s.encode() for s in AWKWARD] + [b"\xff"]
        whole = list(code_of(grown(chance, symbols, radix)).items())
        code = dict(chance.sample(whole, chance.randint(1, len(whole))))
        text = write_tree(tree_of(code, {}, radix))
        assert read(text, radix, unit) == code, text


def test_a_code_that_is_not_prefix_free_has_no_brackets():
    with pytest.raises(HufftermError, match="not prefix-free"):
        write_tree(tree_of({"a": "0", "b": "01"}, {}, 2))


def test_a_tree_may_be_thousands_of_levels_deep():
    *symbols, last = (chr(0x4E00 + n) for n in range(2_001))
    code = {s: "1" * n + "0" for n, s in enumerate(symbols)} | {last: "1" * 2_000}
    rungs = "".join(f"{' ' * n}*\n{' ' * n} {s}\n" for n, s in enumerate(symbols))
    for text in (
        write_tree(tree_of(code, {}, 2)),
        "".join(f"^{s}" for s in symbols) + last,
        "".join(f"1{s}" for s in code) + "0" * 2_000,
        rungs + " " * 2_000 + last,
    ):
        assert read(text) == code


def test_two_branches_of_a_fork_may_not_have_one_label():
    with pytest.raises(HufftermError, match="the same label"):
        read_code("*\n+-- 0: a\n+-- 1: *\n    +-- 0: b\n    +-- 0: c", "char", 2, [])
