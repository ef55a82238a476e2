"""Stepping through real streams in the app."""

import random
import re
import threading
import zlib

import jpeglib
import pytest

from huffterm.coding.message import Message
from huffterm.examples.table import EXAMPLES, example
from huffterm.formats.signatures import format_of
from huffterm.reading.inputs import Inputs
from huffterm.state.activities.decode_file import FileSteps
from tests.formats.samples import assortment, gzipped, picture, zipped
from tests.support import inputs, prose
from tests.terminal import HUFFTERM, Terminal
from tests.ui.driving import using


def real(data, format=None):
    return Inputs(Message.of(data)).unpacking(format or format_of(data))


def position(user):
    return tuple(map(int, re.search(r"bit (\d+)/(\d+)", user.text()).groups()))


async def test_it_opens_at_the_first_coded_bit_and_a_copy_lights_its_source():
    async with using(real(zlib.compress(b"abcde-abcde"), "zlib")) as user:
        assert position(user) == (16 + 3, 8 * len(zlib.compress(b"abcde-abcde")))
        await user.press("down")
        assert 'literal "a"' in user.prose("decode") and "a" in user.lit("tree")
        assert "bit 2 of the byte at offset 0x3 (read from the low end)" in user.prose("decode")
        await user.press(*["down"] * 9)
        assert "copy 4 bytes from 6 back" in user.prose("decode")
        assert user.lit("output") == ["bcde", "bcde"]
        assert "Tree: distance code" in user.text() and "Distance code" in user.text()


async def test_a_dynamic_header_is_spelt_by_the_code_length_tree():
    async with using(EXAMPLES["gzip"].inputs()) as user:
        await user.press("escape", "up", "up")
        assert "Tree: code-length code" in user.text() and "gets a codeword" in user.prose("decode")
        assert "3 bits ␣ e t" in user.text("output")


async def test_the_outline_and_the_keys_go_by_member():
    async with using(real(zipped({"first.txt": "x" * 30, "[b]second": "y" * 30}))) as user:
        await user.press("i")
        await user.click("outline", "[b]second")
        await user.press("down")
        assert user.lit("output") == ["y"]
        await user.press("left_square_bracket", "left_square_bracket", "down")
        assert user.lit("output") == ["x"]


async def test_typing_packs_each_keystroke():
    async with using(inputs("")) as user:
        await user.press("escape", "o", "up", "right", "escape", "e", *"hello")
        assert position(user) == (3, 8 * len(zlib.compress(b"hello", 6, -15)))
        await user.press("escape", "escape", "end")
        assert "hello" in user.text("output")


async def test_a_cut_file_steps_up_to_the_fault():
    async with using(real(gzipped()[:200])) as user:
        await user.press("end")
        assert position(user) == (1600, 1600) and "cut short" in user.prose("decode")


async def test_a_flipped_bit_is_caught_by_the_checksum_and_can_be_restored():
    async with using(real(gzipped("abc"))) as user:
        await user.press("down", "x", "end")
        assert "bbc" in user.text("output") or "`bc" in user.text("output")
        assert "CRC" in user.prose("decode") and position(user)[0] < position(user)[1]
        await user.press("g", *"91", "enter", "x", "end")
        assert "abc" in user.text("output") and position(user)[0] == position(user)[1]


@pytest.mark.parametrize("key", ["c", "e", "2", "w", "u"])
async def test_a_key_with_no_meaning_says_so(key):
    async with using(real(gzipped())) as user:
        await user.press(key)
        assert "no meaning here" in user.notices() and "edit" not in user.text("footer")


async def test_a_large_file_can_be_stepped_before_it_is_all_read(monkeypatch):
    words = random.Random(1).choices(prose().split(), k=40_000)
    data, may_finish, finish = gzipped(" ".join(words)), threading.Event(), FileSteps.finish
    monkeypatch.setattr(FileSteps, "finish", lambda *all: may_finish.wait(30) and finish(*all))
    async with using() as user:
        user.model.load(user.model.workspace.opened(real(data), []))
        await user.pilot.press("escape", "down", "end", "up")
        assert "still being read" in user.text() and words[0][0] in user.lit("output")
        may_finish.set()
        await user.settle()
        assert position(user) == (8 * len(data) - 32, 8 * len(data))


async def test_a_jpeg_block_fills_in_zigzag_order(tmp_path):
    async with using(real(data := picture("JPEG", subsampling=0))) as user:
        assert "+" in user.lit("output") and "▀" in user.text("output")
        await user.press("pagedown")
        assert "Y: row 0, column 0" in user.text("output")
        shown = [
            row[1:].replace("+", "▀").split("▀")[0].split()[:8] for row in user.rows("output")[1:9]
        ]
    (path := tmp_path / "a.jpg").write_bytes(data)
    assert [list(map(int, row)) for row in shown] == jpeglib.read_dct(str(path)).Y[0, 0].tolist()


async def test_open_and_export(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes.gz").write_bytes(gzipped())
    async with using() as user:
        await user.press("ctrl+o", "n", "tab", "enter")
        assert "notes.gz" in user.text("output")
        await user.press("ctrl+s", "down", "down", "down", "enter", "enter")
    assert (tmp_path / "huffman.out").read_text(encoding="utf-8") == prose()


@pytest.mark.unix
def test_the_command_opens_a_file_s_own_stream_unless_asked_for_bytes(tmp_path):
    (path := tmp_path / "a.zip").write_bytes(assortment()["a.zip"])
    with Terminal([*HUFFTERM, str(path), "--stream", "2"], home=str(tmp_path)) as terminal:
        terminal.until(r"block 1, fixed")
        terminal.send("\x1b[B" * 2 + "q")
        terminal.until_true(lambda: terminal.process.poll() is not None)
    with Terminal([*HUFFTERM, "--resume"], home=str(tmp_path)) as terminal:
        terminal.until('literal "b"')
    with Terminal([*HUFFTERM, str(path), "--unit", "byte"]) as terminal:
        terminal.until("Frequencies")


async def test_stepping_goes_on_past_a_damaged_member():
    data = zipped({"bad": "x" * 30, "good": "y" * 30})
    async with using(real(data[:33] + b"\7" + data[34:])) as user:
        assert "damaged at bit 267" in user.prose("decode")
        await user.press("down", "down")
        assert "in bad: there is no block type 3" in user.prose("decode")
        await user.press("right_square_bracket", "down")
        assert user.lit("output") == ["y"]
        await user.press("end")
        assert position(user) == (8 * len(data), 8 * len(data))


async def test_a_note_is_shown_on_opening_and_with_the_sizes():
    async with using(real(bytes.fromhex("f248cdc9c90700"), "deflate")) as user:
        assert "flush" in user.prose("decode")
        await user.press("z")
        assert "WebSocket" in user.prose("size")


async def test_a_symbol_that_was_chosen_in_another_table_lights_no_row():
    async with using(example("gzip")) as user:
        user.model.show_view(user.model.view.choose("dist1"))  # the literals' table is in view
        await user.settle()
        assert "Literal/length" in user.text("table") and not user.lit("table")
        first = user.model.view.stepper.table.symbols(user.model.view.sort)[0]
        assert user.model.view.choose_row(1).lit_symbol == first
