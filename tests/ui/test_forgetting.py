"""Forgotten work is gone, and a piece that is reopened is still one piece."""

import json

import pytest

from huffterm.reading.inputs import Inputs
from huffterm.state.saved import recent, store
from huffterm.state.saved.work import Work
from huffterm.state.saved.work_store import WorkStore
from tests.support import inputs, run
from tests.terminal import HUFFTERM, Terminal
from tests.ui.driving import using
from tests.ui.test_keeping import VERSION_1, texts

FORGET_ALL = ("R", "end", "enter", "down", "enter")


def all_that_is_stored():
    files = (path for path in store.state_file("").rglob("*") if path.is_file())
    return "".join(path.read_text() for path in files)


def keep(*works):
    for work in works:
        WorkStore().keep("piece", Work(work))


async def test_the_only_piece_can_be_forgotten():
    async with using() as user:
        user.burst(*"a secret", "escape", "R")
        await user.settle()
        assert "a secret (on screen)" in user.text()
        await user.press("delete", "down", "enter")
        assert "secret" not in user.text()
        assert user.explorer.autosave.finish() == ""
    assert "secret" not in all_that_is_stored()


async def test_no_undo_leads_back_to_forgotten_work():
    async with using() as user:
        user.burst(*"one secret", "ctrl+n", *"two secrets", "ctrl+t", "ctrl+a", *"secret:1 b:2")
        await user.press("escape", *FORGET_ALL)
        for key in ["ctrl+z", "ctrl+z", "ctrl+y", "ctrl+t"] * 5:
            await user.press(key)
            assert "secre" not in user.text()
        user.explorer.autosave.finish()
    assert "secre" not in all_that_is_stored()


async def test_forgetting_another_piece_leaves_the_screen_and_its_undo():
    keep(inputs("an old secret"))
    async with using(inputs("homework")) as user:
        await user.press("!", "escape", "R", "delete", "down", "enter", "escape")
        assert texts() == ["homework!"]
        await user.press("ctrl+z")
        assert user.model.inputs.message.raw == b"homework"


async def test_a_run_keeps_what_was_forgotten_elsewhere_only_once_it_is_changed():
    async with using(inputs("a secret")) as user:
        user.explorer.autosave.finish()
        run("recent", "--forget", "all")
        await user.press("escape", "right")
        user.explorer.autosave.finish()
        assert "secret" not in all_that_is_stored()
        await user.press("e", "!")
        user.explorer.autosave.finish()
    assert texts() == ["a secret!"]


async def test_work_that_was_only_pushed_off_the_list_is_kept_at_the_end():
    async with using(inputs("still open")) as user:
        user.explorer.autosave.finish()
        keep(*(inputs(f"homework {number}") for number in range(20)))
        recent.prune()
        assert "still open" not in texts()
        user.explorer.autosave.finish()
    assert texts()[0] == "still open"


def test_a_piece_is_forgotten_though_it_was_edited_after_it_was_listed():
    other = WorkStore()
    other.keep("piece", Work(inputs("a secret")))
    listed = recent.recent_pieces()
    other.keep("piece", Work(inputs("a secret, and more")))
    recent.forget(listed)
    assert "secret" not in all_that_is_stored()


async def test_a_reopened_piece_is_listed_once_and_keeps_its_name(tmp_path):
    (path := tmp_path / "notes.txt").write_text("homework")
    keep(Inputs().with_file(str(path), None, []))
    async with using() as user:
        for _ in range(2):
            await user.press("escape", "R", "enter", "escape", "right", "ctrl+n")
            user.explorer.autosave.keep_now()
            assert texts() == ["notes.txt: homework"]
        await user.press("escape", "R", "enter", "!")
        user.explorer.autosave.finish()
    assert texts() == ["!homework"]


async def test_a_text_pasted_over_a_reopened_piece_does_not_replace_it():
    keep(inputs("an hour's homework"))
    async with using() as user:
        await user.press("ctrl+g", "enter", "ctrl+a")
        await user.paste("something else")
        user.explorer.autosave.finish()
    assert texts() == ["something else", "an hour's homework"]


def test_two_runs_that_edit_one_piece_each_keep_their_own():
    keep(inputs("homework"))
    work, runs = recent.numbered_piece(1).open(), {"one": WorkStore(), "two": WorkStore()}
    for each in runs.values():
        each.reopen("piece", work)
    for name, each in runs.items():
        each.keep("piece", Work(inputs(f"homework {name}")))
    assert texts() == ["homework two", "homework one"]
    recent.forget([recent.numbered_piece(1)])
    assert texts() == ["homework one"]


@pytest.mark.parametrize("name", ["work.json", "recent/0123456789abcdef-0123456789ab.json"])
async def test_a_piece_from_an_earlier_release_goes_on_as_one_piece(name):
    (path := store.state_file(name)).parent.mkdir(parents=True)
    path.write_text(json.dumps(VERSION_1))
    async with using() as user:
        await user.press("ctrl+g", "enter")
        assert "Bit 2 flipped" in user.text() and "bit 4/8" in user.text()
        await user.press("escape", "right")
        user.explorer.autosave.finish()
    (piece,) = recent.recent_pieces()
    assert piece.open().inputs.script == ((1, 0),) and piece.open().place.flips == {1}


@pytest.mark.unix
def test_the_terminal_goes_on_with_a_link_and_with_resume(home):
    link = "https://example.org/#text=homework"
    for words, sign, keys in (
        ([link], "8 characters", "1"),
        ([link], "goes on", "\x072"),
        (["--resume"], "10 characters", "3"),
    ):
        with Terminal([*HUFFTERM, *words], home=str(home)) as terminal:
            terminal.until(sign)
            terminal.send(keys + "\x11")
            terminal.process.wait(30)
    assert texts() == ["homework123"]
