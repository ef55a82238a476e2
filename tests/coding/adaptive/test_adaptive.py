"""FGK and Vitter, against course answers and the invariants that define them."""

from collections import Counter
from string import ascii_lowercase

import pytest
from bitarray.util import huffman_code
from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.adaptive import run as runs
from huffterm.coding.adaptive.run import FlippedRun
from huffterm.coding.errors import HufftermError
from huffterm.coding.symbols import as_bytes
from huffterm.coding.tree import paths
from tests.support import explore, inputs, prose, texts

# The first three are from course work; the rest were computed by independent programs.
ANSWERS = [
    ("ABCCCAAAA", {"method": "fgk", "escape": "A=00 B=01 C=10"}, "00 001 0010 101 0 001 01 11 0"),
    ("ABCCCAAAA", {"method": "fgk", "escape": "7"}, "1000001 01000010 001000011 101 0 001 01 11 0"),
    (
        "TreeNode",
        {"method": "fgk", "escape": "7"},
        "1010100 01110010 001100101 101 1001001110 11001101111 10001100100 11",
    ),
    (
        "AADCCDD",
        {"method": "fgk", "escape": "A=00001 B=00010 C=00011 D=00100", "first_nyt": "0"},
        "000001 1 000100 0000011 001 101 101",
    ),
    (
        "aa bbb cccc ddddd eeeeee fffffffgggggggg",
        {"method": "fgk", "escape": "8"},
        "01100001 1 000100000 0001100010 001 11 101 10001100011 1101 001 10 01 00001100100 0001 "
        "1001 111 01 111 110001100101 11001 11101 011 110 00 110 010001100110 01001 10101 1101 "
        "100 101 00 1100001100111 111001 00101 1001 010 011 110 111",
    ),
    (
        "abcdeaabcedcbaabcdeeeeddcab",
        {"method": "fgk", "escape": "8"},
        "01100001 001100010 0001100011 10001100100 00001100101 10 10 100 110 1001 1001 00 00 10 "
        "10 00 00 1001 1001 1101 111 01 1101 1101 1101 01 1101",
    ),
    (
        "mississippimissourimississippiriver",
        {"method": "fgk", "alphabet": ascii_lowercase},
        "01100 001000 0010010 101 11 0 0 01 00001111 1001 11 1001 11 11 11 100001110 101001010 "
        "11100010001 10 011 10 10 10 10 11 0 10 1010 1010 10 1110101 10 0111001011 00110000100 "
        "000",
    ),
    (
        "she sells sea shells by the sea shore, and the shells she sells are sea shells",
        {"method": "vitter", "escape": "8"},
        "01110011 001101000 1001100101 0000100000 10 00 01001101100 001 10 100 10 01 "
        "100001100001 110 10 1010 00 110 110 10 110 1100001100010 0111001111001 110 "
        "0110001110100 1110 101 00 01 111 11010 00 01 1101 11010001101111 11101001110010 110 "
        "0000000101100 111 1000 10101001101110 10110001100100 111 10000 1101 101 00 111 001 110 "
        "1011 010 111 00 111 100 110 00 111 110 1111 011 111 111 11101 101110 110 111 111 110 "
        "11101 01 00 1111 110 100 100 00",
    ),
]
methods = st.sampled_from(["fgk", "vitter"])
messages = texts | st.text("abcdefghij", min_size=1, max_size=150)


def bits_of(exploration):
    return "".join(exploration.trace.pieces())


def received(bits, **options):
    run = explore(bits=bits, **options).trace
    return [*run.output(0, len(run))], run.fault


@pytest.mark.parametrize(("text", "options", "words"), ANSWERS)
def test_known_answers(text, options, words):
    run = explore(text, **options).trace
    assert [sent.digits for sent in run.sent(0, len(text))] == words.split()
    assert received(words, **options) == (list(text), "")


def test_the_two_algorithms_first_differ_at_aba():
    fgk, vitter = (bits_of(explore("aba", method=method)) for method in ("fgk", "vitter"))
    assert (fgk, vitter) == ("01100001001100010" + "1", "01100001001100010" + "0")


@given(
    messages,
    methods,
    st.sampled_from(["char", "byte"]),
    st.sampled_from([None, "21"]),
    st.booleans(),
)
def test_round_trip(text, method, unit, escape, zero):
    options = {
        "method": method,
        "unit": unit,
        "escape": escape,
        "first_nyt": "0" if zero else "empty",
    }
    symbols, fault = received(bits_of(explore(text, **options)), **options)
    assert (b"".join(map(as_bytes, symbols)), fault) == (text.encode(), "")


@given(messages, methods)
def test_the_sibling_property_and_vitters_invariant_hold_after_every_update(text, method):
    run = explore(text, method=method).trace
    for count in range(1, len(text) + 1):
        tree = run.picture(count)
        number = tree.numbers
        nodes = sorted(number, key=number.get)
        assert [node.weight for node in nodes] == sorted(node.weight for node in nodes)
        assert {n.symbol: n.weight for n in nodes if n.symbol} == Counter(text[:count])
        for node in (node for node in nodes if node.children):
            left, right = node.children
            assert number[left] + 1 == number[right] < number[node]
            assert node.weight == left.weight + right.weight
        if method == "vitter":
            assert nodes == sorted(nodes, key=lambda node: (node.weight, bool(node.children)))
            bottom_up = sorted(paths(tree.root), key=lambda pair: (-len(pair[0]), pair[0]))
            assert nodes == [node for _, node in bottom_up]


@given(messages)
def test_vitter_costs_less_than_a_bit_a_symbol_more_than_static_huffman(text):
    counts = Counter(text)
    static = sum(counts[symbol] * len(word) for symbol, word in huffman_code(counts).items())
    sent = explore(text, method="vitter").trace.sent(0, len(text))
    assert sum(len(each.codeword) for each in sent) < static + len(text)


@given(messages, messages, st.integers(0, 150), methods)
def test_an_edit_taken_up_from_a_checkpoint_gives_the_same_bits(text, tail, kept, method):
    later = text[:kept] + tail
    afresh = explore(later, method=method)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(runs, "PAGE_SYMBOLS", 3)
        first = inputs(text, method=method)
        first.read([]).prepare()
        edited = first.with_message(first.message.edited(later)).read([]).prepare()
    assert (bits_of(edited), edited.figures) == (bits_of(afresh), afresh.figures)
    assert edited.trace.sent(0, 999) == afresh.trace.sent(0, 999)
    assert list(edited.trace.fields()) == list(afresh.trace.fields())


def test_typing_at_the_end_keeps_the_earlier_pages():
    first = inputs(prose() * 3, method="vitter")
    before = first.read([]).prepare().trace.pages
    after = first.with_message(first.message.edited(prose() * 3 + "x")).read([]).trace.pages
    assert len(before) > 9
    assert all(old is new for old, new in zip(before[:-2], after, strict=False))


@given(
    st.text("01", min_size=1, max_size=80), methods, st.sampled_from([None, "2", "24", "a=0 b=101"])
)
def test_any_bits_decode_up_to_a_fault_and_encode_back(bits, method, escape):
    run = explore(bits=bits, method=method, escape=escape).trace
    fields = list(run.fields())
    assert "".join(field.digits for field in fields) == bits[: run.clamp(len(bits))]
    assert run.fault or fields[-1].end == len(bits)
    assert all(run.step(position).tree for position in range(run.clamp(len(bits)) + 1))
    if text := "".join(run.output(0, len(bits))):
        assert bits.startswith(bits_of(explore(text, method=method, escape=escape)))


@pytest.mark.parametrize(
    ("bits", "options", "fault"),
    [
        ("0110", {}, "ends at bit 4, before the escape"),
        ("01100001 0", {}, "ends at bit 9, before the escape"),
        ("00 0 01 0", {"escape": "2"}, "ends at bit 6 inside a codeword: 0, from bit 6"),
        ("10000000", {}, "the escape 10000000, from bit 1, is not a character in UTF-8"),
        (
            "00 0 00",
            {"escape": "A=00 B=01"},
            'the escape 00, from bit 4, spells "A", which is not new',
        ),
        ("11", {"escape": "A=00 B=01"}, "the escape 1, from bit 1, is not in the table"),
        ("100000000", {"escape": "9", "unit": "byte"}, "is 256, which is no byte"),
        ("1", {"first_nyt": "0"}, "bit 1 is 1, but --first-nyt"),
    ],
)
def test_faults_name_their_place(bits, options, fault):
    assert fault in received(bits, method="fgk", **options)[1]


def test_a_flipped_bit_marks_what_it_changes():
    run = FlippedRun.of(explore("ABB", method="fgk", escape="A=00 B=01 C=11").trace, frozenset({3}))
    marked = [(field.output, run.is_wrong(field)) for field in run.fields() if field.output]
    assert marked == [("A", False), ("C", True), ("C", True)]


def test_sayoods_root_is_numbered_51():
    tree = explore("aardv", method="fgk", alphabet=ascii_lowercase).tree
    assert sorted(tree.numbers.values()) == list(range(43, 52))


@pytest.mark.parametrize(
    ("keywords", "reason"),
    [
        ({"radix": 3}, "grows a binary tree, so --radix"),
        ({"canonical": True}, "no fixed codewords, so --canonical"),
        ({"ties": "leaf"}, "makes no merges"),
        ({"unit": "word"}, "one character or byte"),
        ({"weights": "a:1"}, "takes no weights"),
        ({"code": "a=0"}, "but you gave one"),
        ({"escape": "7", "alphabet": "ab"}, "keep one"),
        ({"escape": "0"}, "not a width from 1 to 32"),
        ({"escape": "a=0 b=01"}, "begins that of"),
        ({"escape": "a=0 b=2"}, "^--escape, "),
        ({"alphabet": "aba"}, '"a" more than once'),
        ({"alphabet": "a"}, "two letters or more"),
        ({"method": "huffman", "first_nyt": "0"}, "add --method fgk or vitter"),
        ({"text": "a" * 1_000_001}, "limit of 1,000,000 symbols"),
        ({"text": "".join(map(chr, range(5000)))}, "limit of 4,096 distinct"),
    ],
)
def test_what_has_no_meaning_is_refused_with_the_reason(keywords, reason):
    with pytest.raises(HufftermError, match=reason):
        explore(**{"text": "a", "method": "vitter"} | keywords)


def test_a_long_run_can_be_entered_anywhere():
    text = "abracadabra, alakazam! " * 60
    run = explore(text, method="vitter").run
    for count in (0, 1, 300, 777, len(text) - 9):
        assert "".join(each.symbol for each in run.sent(count, count + 9)) == text[count:][:9]
        tree, sent = run.tree_after(count), run.sent(count, count + 1)[0]
        weights = {symbol: tree.weights[place] for symbol, place in tree.leaves.items()}
        assert weights == Counter(text[:count])
        assert count < 2 or run.step(sent.start + 1).path == sent.codeword[0]
