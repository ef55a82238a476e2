import random
from collections import Counter
from itertools import accumulate

import pytest
from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.bitstream.damage import DamagedStream
from huffterm.coding.message import Message
from huffterm.coding.symbols import Splitter
from tests.support import FAMILY, explore, texts


def greedy(code, digits):
    """An independent decoder: (end, symbol) for each whole codeword."""
    owner, word, found = {w: s for s, w in code.items()}, "", []
    for end, digit in enumerate(digits, 1):
        if (word := word + digit) in owner:
            found.append((end, owner[word]))
            word = ""
    return found


def decoded(stream):
    return [(field.end, field.output) for field in stream.fields() if not field.fault]


@given(texts, st.integers(2, 4))
def test_each_step_stands_where_its_digits_lead(text, radix):
    exploration = explore(text, radix=radix)
    paths = [exploration.code[c][: n + 1] for c in text for n in range(len(exploration.code[c]))]
    steps = [exploration.stream.step(n + 1) for n in range(len(paths))]
    assert [step.path for step in steps] == paths
    assert "".join(step.symbol or "" for step in steps) == text


@given(
    st.text(f"ab \r\né\u0301{FAMILY}🇩🇪", max_size=80),
    st.sampled_from(["char", "byte", "grapheme", "word"]),
    st.integers(1, 3),
    st.integers(1, 9),
)
def test_chunking_never_changes_the_symbols(text, unit, block, size):
    message, splitter = Message.of(text), Splitter(unit, block)
    whole = list(splitter.blocks(splitter.units(text.encode())))
    assert [s for _, symbols in message.chunks(splitter, size) for s in symbols] == whole


def test_random_access_in_a_long_stream():
    chance = random.Random(5)
    text = "".join(chance.choices("aaaabbcdé漢 ", k=20_000))
    exploration = explore(text)
    ends = list(accumulate(len(exploration.code[c]) for c in text))
    typed = explore(text, bits="".join(map(exploration.code.get, text)))
    for n in chance.sample(range(len(text)), 200):
        assert exploration.stream.step(ends[n]).symbol == text[n]
        assert typed.stream.step(ends[n]).symbol == text[n]
        start, stop = exploration.encoding.sent_at(ends[n] - 1).source
        assert (start, stop) == (len(text[:n].encode()), len(text[: n + 1].encode()))
        recent = exploration.stream.decoded_before(ends[n], 500)
        assert "".join(field.output for field in recent) == text[: n + 1][-500:]


@given(texts, st.data())
def test_flips_decode_as_the_changed_digits_would(text, data):
    exploration = explore(text * 20)
    digits = list(exploration.encoding[:])
    flips = data.draw(st.frozensets(st.integers(0, len(digits) - 1), min_size=1, max_size=4))
    for at in flips:
        digits[at] = "10"[int(digits[at])]
    damaged = DamagedStream(exploration.stream, flips)
    if len(exploration.code) > 1:
        assert decoded(damaged) == greedy(exploration.code, digits)
    shared = {end for end, _ in decoded(damaged)} & {end for end, _ in decoded(exploration.stream)}
    first = damaged.damage[0]
    assert min((e for e in shared if e > min(flips)), default=None) == (
        first.end if first.recovered else None
    )


@pytest.mark.parametrize(
    ("code", "bits", "message", "why"),
    [
        ("A=100 B=101 C=11 D=0", "1001011011101101", "ABBCDCD", "ends at bit 16 inside a codeword"),
        ("a=0 b=101", "0 101 11 0", "ab", "bit 6 takes an unused branch"),
    ],
)
def test_a_bad_stream_decodes_as_far_as_it_can(code, bits, message, why):
    stream = explore(code=code, bits=bits).stream
    assert "".join(stream.output(0, len(stream))) == message
    assert why in stream.fault


@given(st.text("abé漢", max_size=9), st.integers(0, 3000), st.integers(0, 5), texts)
def test_counting_only_an_edit_gives_the_same_counts_in_the_same_order(start, at, cut, added):
    before = start + "abc " * 740 + "z"
    after = before[:at] + added + before[at + cut :]
    (message := Message.of(before)).count(Splitter())
    assert list(message.edited(after).count(Splitter()).items()) == list(Counter(after).items())


def test_any_slice_of_a_long_encoding_is_that_slice_of_its_bits():
    chance = random.Random(6)
    text = "".join(chance.choices("aaaabbcdé漢 ", k=20_000))
    exploration = explore(text)
    bits, encoding = "".join(map(exploration.code.get, text)), exploration.encoding
    for first in chance.sample(range(len(text) - 50), 30):
        assert encoding[2 * first : 2 * first + 50] == bits[2 * first : 2 * first + 50]
        assert "".join(each.symbol for each in encoding.sent(first, first + 9)) == text[first:][:9]
        assert encoding.sent_for_byte(len(text[:first].encode())).number == first


def test_long_padding_is_read_in_pages_that_cover_it_once():
    stream = explore(code="a=0 EOF=1", bits="001" + "0" * 1_200, eof=True).stream
    *_, marker, first, second, last = stream.fields()
    assert "Not read: 1200 bits of padding" in marker.meaning
    assert [(each.start, each.end) for each in (first, second, last)] == [
        (3, 515),
        (515, 1027),
        (1027, 1203),
    ]
    assert stream.field_at(600) == second


def test_a_stream_that_ends_without_its_marker_says_so():
    assert "without the end marker" in explore(code="a=0 EOF=1", bits="00", eof=True).stream.fault
