"""The table decoder is held equal to the tree walk, which is the definition."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import huffterm
from huffterm.coding.bitstream import bulk
from huffterm.coding.bitstream.bytewise import count_bytes
from huffterm.coding.bitstream.stream import walk
from huffterm.coding.errors import HufftermError, StreamError, quote
from huffterm.coding.symbols import Splitter
from huffterm.coding.tree import tree_of
from tests.support import explore, texts


@given(texts, st.sampled_from(["char", "byte", "word"]), st.sampled_from([2, 2, 3, 10]), st.data())
def test_it_gives_what_the_walk_gives_faults_and_their_places_included(text, unit, radix, data):
    code = dict(explore(text, unit=unit, radix=radix).code)
    words = data.draw(st.lists(st.sampled_from(sorted(code.values())), max_size=60))
    digits = "".join(words) + data.draw(st.text("0123456789"[:radix], max_size=20))
    if len(code) > 1 and data.draw(st.booleans()):
        code.popitem()  # which leaves a branch unused
    tree = tree_of(code, {}, radix)
    fields = list(walk(tree, digits))
    nothing = b"" if unit == "byte" else ""

    pieces, fault = [], ""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(bulk, "CHUNK", data.draw(st.sampled_from([8, 24, 1 << 18])))
        patch.setattr(bulk, "MOST_REMEMBERED", 3)
        try:
            for piece in bulk.decode_in_bulk(tree, digits):
                pieces.append(piece)
        except StreamError as error:
            fault = str(error)
    assert nothing.join(pieces) == nothing.join(field.output or nothing for field in fields)
    assert fault == (fields[-1].fault if fields else "")


@given(st.sets(st.text("abc", min_size=2, max_size=4), min_size=1), st.text("abcd", max_size=40))
def test_the_longest_name_is_taken_first(names, text):
    pattern = "|".join([*sorted(names, key=len, reverse=True), "."])
    assert Splitter(names=frozenset(names)).units(text.encode()) == re.findall(pattern, text)


@given(texts, st.booleans(), st.data())
def test_encoding_at_once_joins_the_codewords_or_names_the_missing_symbol(text, in_bytes, data):
    message = text.encode() if in_bytes else text
    symbols = [message[at : at + 1] for at in range(len(message))]
    code = dict(huffterm.build_code(message).codewords)
    assert huffterm.encode(message, code) == "".join(code[symbol] for symbol in symbols)
    if len(code) > 1:
        del code[missing := data.draw(st.sampled_from(symbols))]
        with pytest.raises(HufftermError, match=re.escape(f"has {quote(missing)}, but the code")):
            huffterm.encode(message, code)


@given(st.binary(max_size=600) | texts.map(lambda text: text.encode() * 30 + b"xyz"))
def test_counting_bytes(data):
    assert dict(count_bytes(data)) == {byte: list(data).count(byte) for byte in data}


def test_it_says_when_the_end_marker_never_comes():
    tree = explore(code="a=0 EOF=1", eof=True).tree
    with pytest.raises(StreamError, match="ends at bit 20 without the end marker"):
        list(bulk.decode_in_bulk(tree, "0" * 20))


def test_the_boundaries_that_it_notes_are_where_codewords_start(monkeypatch):
    monkeypatch.setattr(bulk, "MOST_REMEMBERED", 3)
    stream, noted = explore(code="a=0 b=10 c=11", bits="0" + "1011" * 5_000).stream, []
    monkeypatch.setattr(stream, "add_boundary", noted.append)
    bulk.find_boundaries(stream)
    assert noted == [bulk.SIGNPOST - 1, 2 * bulk.SIGNPOST - 1]
