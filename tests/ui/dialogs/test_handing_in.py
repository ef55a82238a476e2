"""Exports from the app."""

import threading

import pytest

from huffterm.state import exports
from huffterm.ui.dialogs.exporting import LEADING
from tests.support import inputs, run
from tests.ui.driving import using

WEIGHTS = "A .08 B .10 C .12 D .15 E .20 F .35"


async def choose(user, name):
    await user.press("ctrl+s")
    listed = list(LEADING)
    if name not in LEADING:
        await user.press("end", "enter")
        listed = [each for each in exports.KINDS if each not in LEADING]
    await user.press(*["down"] * listed.index(name), "enter")


async def test_the_first_choice_is_what_report_steps_prints(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with using(inputs("FACE", WEIGHTS)) as user:
        await user.press("ctrl+s", "enter", "down", "enter", "enter")
    flags = ("--text", "FACE", "--weights", WEIGHTS, "--steps", "--format", "markdown")
    assert (tmp_path / "solution.md").read_bytes() == run("report", *flags).stdout


async def test_an_export_in_the_build_view_shows_that_merge(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with using(inputs(weights=WEIGHTS)) as user:
        await user.press("escape", "b", "right", "right")
        await choose(user, "svg")
        await user.press("enter")
        await choose(user, "slides")
        await user.press("enter")
        assert "6 slides" in user.notices()
    picture = (tmp_path / "huffman.svg").read_text()
    assert "0.27" in picture and "0.38" not in picture
    assert len(list((tmp_path / "huffman-slides").iterdir())) == 6


async def test_the_keys_work_while_an_export_is_written(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    may_finish = threading.Event()

    def slowly(*_):
        may_finish.wait(30)
        yield "done"

    monkeypatch.setattr(exports, "write_report", slowly)
    async with using(inputs("FACE")) as user:
        await user.press("escape", "ctrl+s", "down", "enter")
        await user.pilot.press("enter", "right")
        assert "bit 1/8" in user.text()
        may_finish.set()
        await user.settle()
    assert (tmp_path / "huffman.svg").read_text() == "done"


@pytest.mark.parametrize(
    ("code", "row", "marked"),
    [
        ("a=1 b=01 c=000 d=0010 e=0011", 0, False),
        ("a=1 b=01 c=000 d=0010 e=0011", 3, True),
        ("a=000 b=001 c=01 d=10 e=11", 0, True),
    ],
)
async def test_a_correct_code_is_marked_only_on_request(code, row, marked, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with using(inputs(weights="a .4, b .2, c .2, d .1, e .1", code=code), (120, 40)) as user:
        assert "--" not in user.text("verdict")
        await user.press("ctrl+s", "enter", *["down"] * row, "enter", "enter")
    text = (tmp_path / "solution.txt").read_text("utf-8")
    assert ("Verdict" in text, "given code" in text, "--" in text) == (marked, marked, False)
