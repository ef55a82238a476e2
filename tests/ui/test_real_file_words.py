"""What a real file's screen shows, withholds and explains."""

import struct
import zlib
from itertools import islice

from huffterm.drawing.spans import text_of
from huffterm.examples.table import EXAMPLES
from tests.formats.samples import picture
from tests.state.activities.test_decode_file import fixed_block, opened
from tests.ui.driving import using
from tests.ui.test_real_files import real

DYNAMIC = zlib.compress(" ".join(str(n * n) for n in range(200)).encode())


def each_field(steps, stop):
    while steps.at < stop:
        yield (steps := steps.stride(1))


def test_a_dynamic_header_has_only_the_code_length_tree_and_only_once_that_is_sent():
    steps = opened(DYNAMIC, "zlib")
    header = list(each_field(steps.go(0), steps.at))
    sent = 16 + 3 + 14 + 3 * (4 + (int.from_bytes(DYNAMIC, "little") >> 29 & 15))
    assert {each.tree for each in header if each.at < sent} == {None}
    assert {each.tree.name for each in header if each.at >= sent} == {"code-length code"}
    assert not any(each.table.weights for each in header)
    assert "b shows how the codewords follow" in text_of(steps.go(sent).sentence)
    assert any('L8 means "a length of 8 bits"' in text_of(each.sentence) for each in header)


def test_a_jpeg_table_has_its_tree_at_its_last_symbol_and_not_before():
    steps = opened(data := picture("JPEG"), "jpeg")
    counts = data.index(b"\xff\xc4") + 5
    end = 8 * (counts + 16 + sum(data[counts : counts + 16]))
    *earlier, last = each_field(steps.go(0), end)
    assert not any(each.tree for each in earlier)
    assert last.tree.codewords == steps.tree.codewords
    scan = [text_of(each.sentence) for each in each_field(steps, steps.at + 300)]
    assert any("0/2 means 0 zeros, then 2 bits" in words for words in scan)


def test_a_png_row_is_said_to_start_with_its_filter():
    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = b"IHDR" + struct.pack(">IIBBBBB", 2, 2, 8, 0, 0, 0, 0)
    chunks = header, b"IDAT" + fixed_block(b"\1ab\2cd"), b"IEND"
    steps = opened(b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, chunks)), "png")
    said = [text_of((steps := steps.stride(1)).sentence) for _ in range(6)]
    assert ["filter byte" in words for words in said] == [True, False, False] * 2
    assert "to the left" in said[0] and "above" in said[3]


async def test_it_opens_in_words_and_the_counts_wait_to_be_asked_for():
    async with using(real(fixed_block(b"abcde-abcde"), "zlib")) as user:
        assert "packed as zlib. ↓ decodes a codeword" in user.prose("decode")
        await user.press("down")
        assert "a" in user.lit("tree") and "C counts" in user.text()
        await user.press("C")
        assert any(text.startswith("a ×") for text in user.lit("tree"))


async def test_a_key_shows_the_bytes_on_a_small_screen():
    async with using(EXAMPLES["jpeg"].inputs()) as user:
        await user.press("down")
        assert "B bytes" in user.text() and "▔▔" not in user.text()
        await user.press("B")
        assert "read from the left" in user.prose("decode") and "▔▔" in user.text()


async def test_a_gzip_file_opens_on_its_data_and_gives_no_codeword_away():
    async with using(EXAMPLES["gzip"].inputs(), (120, 40)) as user:
        trace, at = user.model.view.stepper.trace, user.model.view.stepper.at
        first, second = islice(trace.fields(at), 2)
        assert first.digits + second.digits in user.text("decode")
        assert "1 is the next bit" in user.text("decode")
        assert not any(
            "dist" in run or run.isdigit()
            for run in user.styled(
                "decode",
                lambda s: s.bold and s.color != user.explorer.tree_pane.colours.style("path").color,
            )
        )


async def test_the_outline_has_a_line_for_the_code_tables():
    async with using(EXAMPLES["gzip"].inputs()) as user:
        assert "byte at offset 0x2D" in user.text("decode")
        await user.press("escape", "b")
        assert "The whole code has" in user.prose("build")
        await user.press("i", "down")
        assert user.lit("outline") == ["code tables"] and "281 bits" in user.text("outline")
        await user.press("enter")
        assert "bit 84/" in user.text() and "tables:" in user.text("decode")
