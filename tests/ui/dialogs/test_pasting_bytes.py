import gzip

import pytest

from tests.support import inputs
from tests.terminal import HUFFTERM, Terminal
from tests.ui.driving import using

PACKED = gzip.compress(b"a banana, a bandana and a cabana", mtime=0)


async def test_a_pasted_array_brings_an_offer_and_undo_returns_the_text():
    async with using() as user:
        await user.paste(str(list(PACKED)))
        assert "Compressed bytes?" in user.prose("input")
        await user.press("ctrl+g", "end")
        assert "decimal" in user.notices()
        assert f"bit {8 * len(PACKED)}/{8 * len(PACKED)}" in user.text()
        await user.press("ctrl+z")
        assert user.model.inputs.message.raw.decode() == str(list(PACKED))


async def test_bytes_with_no_signature_ask_for_their_format():
    async with using(inputs("0x4b, 0x4, 0x2, 0x0")) as user:
        user.explorer.action_command("read_bytes")
        await user.settle()
        assert "Which format is this? It has 4 bytes." in user.text()
        await user.press("enter", "end")
        assert "aaaa" in user.text("output")


async def test_a_text_that_is_no_bytes_stays():
    async with using(inputs("not bytes, at all!")) as user:
        user.explorer.action_command("read_bytes")
        await user.settle()
        assert user.notices() and "not bytes, at all!" in user.text("input")


@pytest.mark.unix
def test_the_launch_says_how_it_read_the_bytes(tmp_path):
    (path := tmp_path / "array.txt").write_text(str(list(PACKED)))
    for words in (["--hex", path.read_text()], [str(path), "--as", "gzip"]):
        with Terminal([*HUFFTERM, *words]) as terminal:
            assert terminal.until("decimal")
