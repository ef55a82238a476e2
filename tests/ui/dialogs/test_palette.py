"""The palette finds each feature by a student's words."""

import pytest

from huffterm.state.activities.options import Setting
from huffterm.state.features import (
    COMMAND_WORDS,
    SHORTCUTS,
    ExampleChoice,
    ThemeChoice,
    features,
    search,
)
from huffterm.state.keys.defaults import KEYS
from huffterm.state.view import View
from tests.support import inputs, run
from tests.ui.driving import using

FIRST = {
    "adaptive": Setting("method", "fgk"), "FGK": Setting("method", "fgk"),
    "dynamic huffman": Setting("method", "fgk"), "Vitter": Setting("method", "vitter"),
    "Shannon": Setting("method", "shannon-fano"), "Fano": Setting("method", "shannon-fano"),
    "fixed length": Setting("method", "fixed"), "ternary": Setting("radix", 3),
    "gzip": Setting("format", "gzip"), "deflate": Setting("format", "deflate"),
    "JPEG": ExampleChoice("jpeg"), "dark": ThemeChoice("textual-dark"),
    "light mode": ThemeChoice("textual-light"),
    "canonical": "canonical", "entropy": "size", "compression ratio": "size", "quiz": "practice",
    "homework": "verdict", "check my homework": "verdict", "kraft": "verdict", "exam": "practice",
    "worksheet": "worksheet", "worksheets": "worksheet", "moodle": "worksheet", "hex": "encode",
    "png": "open", "zip": "open", "save": "export", "latex": "export", "csv": "export",
    "probabilities": "weights", "frequency": "weights", "priority queue": "build",
    "projector": "present", "zoom": "fill", "search": "find", "settings": "options",
    "minimum variance": "ties", "endian": "bit_order", "clipboard": "copy", "exit": "quit",
    "color": "theme", "animate": "play", "error": "flip", "demo": "examples", "undo": "undo",
}  # fmt: skip


@pytest.mark.parametrize("words", FIRST)
def test_the_first_entry_is_the_one_that_is_meant(words):
    assert search(words, features(View()))[0].action == FIRST[words]


def test_words_belong_to_listed_commands_and_nonsense_finds_nothing():
    assert all(KEYS[name].title for name in COMMAND_WORDS)
    assert search("xyzzy", features(View())) == search("[", features(View())) == []


async def choose(user, words):
    await user.press("ctrl+p", *words)
    await user.until(user.palette_is_ready)
    await user.press("enter")


async def test_choosing_an_entry_switches_to_it():
    async with using(inputs("hello")) as user:
        await choose(user, "outline")
        assert "open a gzip" in user.notices()
        await choose(user, "adaptive")
        assert user.model.view.options.method == "fgk" and "NYT" in user.text("tree")
        await choose(user, "light")
        assert user.app.theme == "textual-light"
        await choose(user, "jpeg")
        assert user.model.view.options.format == "jpeg"


async def test_every_setting_on_offer_can_be_taken_up():
    async with using(inputs("hello")) as user:
        for setting in (each.action for each in SHORTCUTS if isinstance(each.action, Setting)):
            user.model.load(user.model.workspace.opened(inputs("hello"), []))
            user.app.take_up(setting)
            await user.settle(thorough=False)
            assert getattr(user.model.view.options, setting.name) == setting.value
            assert not user.model.view.stale


async def test_a_worksheet_is_what_the_command_writes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with using() as user:
        await choose(user, "worksheet")
        await user.press("down", "enter", "down", "enter")
        assert "GIFT" not in user.text()  # which cannot mark merges
        await user.press("down", "enter", "x", "enter")
        assert "not a whole number" in user.text()
        await user.press("backspace", "7", "enter", "enter")
    flags = ("--kind", "merge", "--answers", "--format", "latex", "--seed", "7")
    assert (tmp_path / "worksheet-answers.tex").read_bytes() == run("worksheet", *flags).stdout
