import random

import pytest

from huffterm.reading.inputs import Inputs
from tests.support import FAMILY, inputs
from tests.ui.driving import LECTURE, using


async def test_typing_replaces_the_sample_and_updates_every_pane():
    async with using() as user:
        await user.press("x", "x", "x")
        assert "bit 0/3" in user.text("decode")
        assert "x:3" in user.text("tree")
        assert "1 symbol · 3 bits" in user.text("table")
        assert "24 → 3 bits + 9 for the table" in user.text("size-line")
        await user.press("escape", "right", "e", "y")
        assert "bit 0/4" in user.text()
        await user.press(*["backspace"] * 4)
        assert "Type anything" in user.text("tree")


async def test_a_burst_of_keys_keeps_its_order():
    async with using(inputs()) as user:
        user.burst("a", "b", "backspace", "c", "left", "d", "escape", "right", "e", "q")
        await user.settle()
        assert user.model.inputs.message.text == b"adqc"


async def test_control_characters_are_kept_and_never_shown():
    text = "a\0\x1b[31m\x9b\v\f\x1c\x1e\x85\u2028\u2029\r\t[/] :smile: a[i]"
    async with using(inputs(text), size=(160, 50)) as user:
        await user.press("z")
        await user.paste("\x1b\v")
        assert user.model.inputs.message.text.decode() == text + "z\x1b\v"
        assert "[/] :smile: a[i]" in user.text("input")
        await user.press("f7", "ctrl+c", "escape", "end")
        assert user.app.clipboard == text + "z\x1b\v"
        assert all(row.isprintable() for row in user.rows())
        assert all(name in user.text("table") for name in ("NUL", "ESC", "U+2028", "\\t"))


async def test_paste_undo_and_redo_of_many_lines():
    lines = "\n".join(f"line {n}" for n in range(40))
    async with using(inputs("x")) as user:
        await user.paste(lines.replace("\n", "\r"))
        steps = [("ctrl+z", "x"), ("ctrl+y", "x" + lines), ("f7", "x" + lines), ("delete", "")]
        for key, text in [*steps, ("ctrl+z", "x" + lines), ("ctrl+y", "")]:
            await user.press(key)
            assert user.model.inputs.message.text.decode() == text


async def test_one_long_line_is_not_wrapped():
    async with using(inputs()) as user:
        await user.paste("ab " * 20_000 + "the end")
        assert not user.explorer.input.editor.soft_wrap
        assert "the end" in user.text("input")


async def test_a_huge_paste_is_read_only_and_can_be_undone():
    async with using(inputs("mine")) as user:
        await user.paste("abc\n" * 150_000)
        assert "read-only" in user.text("input")
        await user.press("q", "escape", "end")
        assert "read-only" in user.notices()
        assert user.lit("table") == ["▸\\n"]
        await user.press("ctrl+z")
        assert user.model.inputs.message.text == b"mine"


async def test_a_binary_file_opens_as_bytes(tmp_path):
    (path := tmp_path / "a.bin").write_bytes(b"\xff\x00\xfe" + random.Random(1).randbytes(99))
    async with using(Inputs().with_file(str(path), None, [])) as user:
        await user.press("escape", "down", "down", "down")
        assert "read-only" in user.text("input")
        assert user.lit("input") == ["FE"]


async def test_solving_an_exercise():
    async with using() as user:
        await user.press("ctrl+t")
        assert "s:6" in user.text("input")
        await user.paste("a .45, b .13, c .12, d .16, e .09, f .05")
        assert "average 2.24" in user.text()
        assert "type a message" in user.text("decode")
        await user.press("ctrl+t")
        assert "a=0 b=101 c=100" in user.text("input")
        await user.press("ctrl+t", *"011111011011101", "escape", "end")
        assert "decoded: adebe" in user.text()
        assert "Weights• Code  Bits•" in user.text()
        await user.press("ctrl+r", "ctrl+r")
        assert "•" not in user.text("input") and "s:6" in user.text("tree")
        await user.press("ctrl+z")
        assert "average 2.24" in user.text()


async def test_a_half_typed_entry_keeps_the_last_picture():
    async with using(inputs(weights="a:3 b:1")) as user:
        await user.press("space", "c", "colon")
        assert "out of date" in user.text("tree") and "a:3" in user.text("tree")
        assert 'column 9: "c" has no weight' in user.prose("input")
        await user.press("ctrl+t", "ctrl+t", "ctrl+t", "ctrl+t", "2")
        assert "out of date" not in user.text() and "c:2" in user.text("tree")
        await user.press("ctrl+z")
        assert "c:2" not in user.text()


@pytest.mark.parametrize(
    ("bits", "words"), [("0 101 10", "ends at bit 6 inside"), ("0 11 0", "Bit 3 takes an unused")]
)
async def test_a_bad_stream(bits, words):
    async with using(inputs(code="a=0 b=101", bits=bits)) as user:
        await user.press("escape", "end")
        assert words in user.text("decode")


async def test_switching_the_unit():
    async with using(inputs(FAMILY)) as user:
        await user.press("escape")
        for count in ("18 bytes", "1 grapheme", "token", "5 characters"):
            await user.press("u")
            assert count in user.text("input")


async def test_an_example_is_undone():
    async with using(inputs("my own words")) as user:
        await user.press("ctrl+l", "enter")
        assert LECTURE in user.text("input")
        await user.press("ctrl+z")
        assert "my own words" in user.text("input")
