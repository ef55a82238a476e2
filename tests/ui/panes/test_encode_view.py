from bitarray import bitarray
from hypothesis import given
from hypothesis import strategies as st

from huffterm.drawing.labels import Labels
from huffterm.drawing.packing import byte_rows
from huffterm.drawing.spans import text_of
from huffterm.state.activities.encode import EncodeSteps
from tests.support import explore, inputs, texts
from tests.ui.driving import using


async def test_a_symbol_lights_then_its_row_and_path_then_its_codeword_joins():
    async with using(inputs("abracadabra")) as user:
        await user.press("escape", "r", "down", "right")
        assert user.lit("input") == ["b"] and not user.lit("table") and not user.lit("tree")
        await user.press("right")
        assert user.lit("table") == ["▸b"] and user.lit("tree") == ["b:2"]
        assert "bytes 0·······" in user.prose("encode")
        await user.press("right")
        assert "bytes 0111····" in user.prose("encode") and "symbol 2/11" in user.text()
        await user.press("end")
        assert "bytes 01111001 10001101 01111000 hex 79 8D 78 order msb" in user.prose("encode")
        assert "Padding of 1 zero" in user.prose("encode")
        await user.press("up", "up", "left")
        assert "The way from the root to r spells 10." in user.text()


async def test_with_the_lowest_bit_first_bytes_fill_from_the_right():
    async with using(inputs("abracadabra", bit_order="lsb")) as user:
        await user.press("escape", "r", "down", "down")
        assert "bytes ····1110" in user.prose("encode")
        await user.press("end")
        assert "hex 9E B1 1E order lsb" in user.prose("encode")


async def test_an_adaptive_symbol_is_sent_with_the_tree_before_it():
    async with using(inputs("ABC", method="fgk", escape="A=00 B=01 C=10")) as user:
        await user.press("escape", "r", "down", "right", "right")
        assert user.lit("tree") == ["NYT"] and "(1)#7" in user.text("tree")
        assert "send NYT's codeword, 0, then its escape, 01" in user.text()


async def test_other_digits_are_not_packed_and_without_a_text_it_says_what_to_do():
    async with using(inputs("abcc", radix=3)) as user:
        await user.press("escape", "r", "end")
        assert "hex" not in user.text("encode") and "now has 4 trits" in user.text()
    async with using(inputs(weights="a:1 b:2")) as user:
        await user.press("escape", "r", "end", "space")
        assert "Type a message" in user.text("encode")


@given(texts, st.sampled_from(["huffman", "vitter"]), st.integers(1, 9))
def test_the_bytes_are_those_that_bitarray_packs(text, method, count):
    exploration = explore(text * 12, method=method)
    sending = EncodeSteps(exploration, Labels()).go(len(text) * 12)
    packed = bitarray("".join(exploration.sending.pieces())).tobytes()
    _, hexadecimal = byte_rows(sending.recent(8 * count), False, True, count, Labels())
    assert bytes.fromhex(text_of(hexadecimal)) == packed[-count:]
