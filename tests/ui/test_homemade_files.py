import json
import random

import pytest

from huffterm.examples.table import example
from huffterm.export.command_line import command_line
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.state.saved.work import Work, document_of, work_in
from tests.formats.homemade import buggy
from tests.formats.homemade.compressors import pack
from tests.support import prose
from tests.ui.driving import using

TEXT = prose().encode()


def pair(folder, data, original=TEXT):
    (folder / "out.huf").write_bytes(data)
    (path := folder / "in.txt").write_bytes(original)
    opened = Inputs().with_file(str(folder / "out.huf"), None, [])
    return opened, opened.with_original(OriginalFile(original, str(path)))


async def test_a_binary_file_offers_to_take_its_original(tmp_path):
    packed = pack(TEXT, random.Random(1), marker=True)
    async with using(pair(tmp_path, packed.data)[0]) as user:
        assert "From your own compressor?" in user.prose("input")
        await user.press("ctrl+g")
        await user.paste(str(tmp_path / "in.txt"))
        await user.press("enter")
        assert f"bit {len(packed.header)}/{8 * len(packed.data)}" in user.text()
        assert "is a Huffman code for this text and an end marker" in user.prose("decode")
        await user.press("down", "down", "down")
        assert TEXT[:3].decode() in user.text("output")
        await user.press("z")
        assert "a tree in preorder" in user.prose("size")
        await user.press("escape", "i")
        assert "end marker" in user.text("outline")


async def test_it_opens_at_the_fault():
    async with using(example("homemade")) as user:
        assert "last byte was never written" in user.prose("decode")
        assert user.model.view.stepper.at == user.model.view.stepper.last


async def test_a_flipped_bit_is_then_found_as_a_fault(tmp_path):
    packed = pack(TEXT, random.Random(2), "lsb")
    async with using(pair(tmp_path, packed.data)[1]) as user:
        user.model.show_view(user.model.view.go(len(packed.header) + 2_000))
        await user.press("x", "end")
        assert "should be" in user.prose("decode")
        assert abs(user.model.view.stepper.at - len(packed.header) - 2_000) < 12


async def test_digits_in_text_are_stepped_one_at_a_time(tmp_path):
    packed = pack(TEXT, random.Random(3), marker=False)
    words = [packed.code[byte] for byte in TEXT]
    async with using(pair(tmp_path, " ".join(words).encode())[1]) as user:
        await user.press("right", "right", "right", "left")
        assert user.model.view.lit_path == words[0][:2] and "bit 16/" in user.text()
        await user.click("decode", words[0], len(words[0]) - 1)
        assert user.model.view.lit_symbol == chr(TEXT[0])


@pytest.mark.unix
def test_it_is_kept_and_reopened_with_its_original(tmp_path):
    _, given = pair(tmp_path, pack(TEXT, random.Random(4)).data)
    assert work_in(json.loads(json.dumps(document_of(Work(given))))).inputs.original.data == TEXT
    line = command_line(given, given.read([]), False)
    assert line == f"huffterm {tmp_path}/out.huf --original {tmp_path}/in.txt"


async def test_the_probe_is_saved_and_then_offered_as_the_original(tmp_path):
    async with using(pair(tmp_path, b"\0", TEXT)[1]) as user:
        assert "saves the probe" in user.prose("decode")
        await user.press("ctrl+g", "enter", "ctrl+u")
        await user.paste(str(probe := tmp_path / "probe.txt"))
        await user.press("enter")
        data = buggy.compress(probe.read_bytes(), random.Random(1), buggy.kept_in_an_int)
        user.model.replace_inputs(user.model.workspace.opened(pair(tmp_path, data)[0], []))
        await user.settle()
        assert "The probe, compressed?" in user.prose("input")
        await user.press("ctrl+g", "enter")
        assert "lost its leading zeros" in user.prose("decode")
