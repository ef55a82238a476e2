"""Work outlives the app."""

import json
import os
import re
import signal
import sys

import pytest

from huffterm.reading.inputs import Inputs
from huffterm.state.saved.recent import recent_pieces
from huffterm.state.saved.work import Work, document_of, work_in
from tests.support import inputs
from tests.terminal import HUFFTERM, Terminal, paste
from tests.ui.driving import using

TIES = "A:1 B:1 C:2 D:2 E:4"
# As release 1.1 wrote it. Every later release must open this.
VERSION_1 = {
    "version": 1, "text": "ABE", "weights": TIES, "code": None, "bits": None, "spare_code": None,
    "script": [[1, 0]], "options": {"ties": "leaf"}, "tab": "weights", "front": "decode",
    "cursors": [["decode", 4], ["build", 2]], "flips": [1], "caret": [0, 3],
}  # fmt: skip


def texts():
    return [piece.line(200).split("  ")[1] for piece in recent_pieces()]


@pytest.fixture
def kept(home):
    (home / "huffterm").mkdir()
    return home / "huffterm" / "work.json"


async def test_everything_comes_back(kept):
    async with using(inputs("ABCDE", TIES, zero="heavy")) as user:
        await user.press("escape", "b", "right", "t", "b", "right", "right", "x", "right")
        before = user.text("decode"), user.text("table")
        user.explorer.autosave.finish()
    (file,) = (kept.parent / "recent").iterdir()
    modes = file.stat().st_mode & 0o777, file.parent.stat().st_mode & 0o777
    assert modes == (0o600, 0o700) or os.name == "nt"  # which has no such modes
    async with using() as user:
        assert "Earlier work: ^g brings it back" in user.text() and "ABCDE" not in user.text()
        await user.press("x")  # a slip, which is kept in its turn
        user.explorer.autosave.finish()
        assert "^g recent" in user.text("footer")
        await user.press("ctrl+g", "enter", "escape")
        assert (user.text("decode"), user.text("table")) == before


async def test_format_version_1_opens(kept):
    kept.write_text(json.dumps(VERSION_1))
    async with using() as user:
        await user.press("ctrl+g")
        assert "ABE [weights] A:1 B:1" in user.text()
        await user.press("enter")
        assert "Bit 2 flipped" in user.text() and "bit 4/8" in user.text()
        assert user.model.view.exploration.code["B"] == "100"
        assert (user.model.tab, user.explorer.input.editor.cursor_location) == ("weights", (0, 3))


async def test_what_came_with_the_app_is_never_kept(kept):
    kept.write_text("precious")
    async with using() as user:
        for keys in (["escape", "right", "u"], ["l", "enter", "right"], ["ctrl+n"]):
            await user.press(*keys)
            user.explorer.autosave.finish()
    assert kept.read_text() == "precious" and len(recent_pieces()) == 1


@pytest.mark.parametrize(
    "damage",
    ["{", "[]", *({key: 7} for key in ("version", "text", "code", "options", "cursors", "tab"))],
    ids=str,
)
async def test_a_damaged_store_never_stops_the_app(kept, damage):
    kept.write_text(damage if isinstance(damage, str) else json.dumps(VERSION_1 | damage))
    async with using() as user:
        await user.press("ctrl+g", "enter", "a", "b")
        assert re.search("damaged|later huffterm", user.notices()) and "bit 0/2" in user.text()
        assert user.explorer.autosave.finish() == ""
    assert texts()[0] == "ab" and kept.exists()


def test_tie_choices_that_no_longer_fit_are_dropped():
    assert work_in(VERSION_1 | {"script": [[1, 99]]}).inputs.script == ()


def test_a_binary_text_and_a_large_file_come_back(tmp_path):
    for data in (b"\xff\0\xfe" * 9, b"a\r\nb", b"ab" * 600_000):
        (path := tmp_path / "data").write_bytes(data)
        opened = Inputs().with_file(str(path), None, [])
        text = json.dumps(document_of(Work(opened)))
        back = work_in(json.loads(text)).inputs
        assert (back.message.raw, back.message.text) == (data, opened.message.text)
        assert back.options == opened.options and len(text) < 1000


async def test_an_unwritable_store_is_reported(home):
    (home / "huffterm").write_text("in the way")
    async with using(inputs("mine")) as user:
        assert "not being kept: cannot write" in user.explorer.autosave.finish()


@pytest.mark.unix
@pytest.mark.parametrize("ending", ["q", "wait", "hang up", "SIGTERM", "SIGHUP"])
def test_however_the_real_app_ends(kept, home, ending):
    with Terminal(HUFFTERM, home=str(home)) as terminal:
        terminal.until("bit 0/[1-9]")
        terminal.send(paste("abcde" * 500))
        terminal.until("2,500 characters")
        if ending == "wait":
            terminal.until_true(recent_pieces)
        elif ending == "q":
            terminal.send("\x11")
            terminal.until("huffterm --resume")
        elif ending == "hang up":
            terminal.hang_up()
            terminal.process.send_signal(signal.SIGHUP)
            terminal.process.wait(30)
        else:
            terminal.process.send_signal(signal.Signals[ending])
            terminal.until("huffterm --resume")
            assert (
                terminal.process.wait(30) == 128 + signal.Signals[ending]
                and b"\x1b[?1049l" in terminal.received
            )
    with Terminal([*HUFFTERM, "--resume"], home=str(home)) as terminal:
        terminal.until("2,500 characters")


@pytest.mark.unix
@pytest.mark.parametrize("flags", [["--no-keep"], []])
def test_it_can_be_turned_off(kept, home, flags):
    kept.with_name("config.toml").write_text("" if flags else "keep = false")
    with Terminal([*HUFFTERM, "--text", "secret", *flags], home=str(home)) as terminal:
        terminal.until("bit 0/[1-9]")
        terminal.send("!\x11")
        terminal.until("To reopen")
        assert terminal.process.wait(30) == 0 and not recent_pieces()


async def test_two_copies_keep_their_own_work():
    async with using(inputs("the first copy")) as first:
        first.explorer.autosave.finish()
        async with using(inputs("the second copy")) as second:
            second.explorer.autosave.finish()
    assert texts() == ["the second copy", "the first copy"]


async def test_starting_afresh_at_once_keeps_what_was_left():
    async with using() as user:
        user.burst(*"homework", "ctrl+n", *"another")
        await user.settle()
        user.explorer.autosave.finish()
    assert texts() == ["another", "homework"]


async def test_the_picker_forgets_one_or_all():
    for text in ("number one", "number two", "number three"):
        async with using(inputs(text)) as user:
            user.explorer.autosave.finish()
    async with using() as user:
        await user.press("ctrl+g", "down", "delete", "enter")
        assert len(texts()) == 3
        await user.press("down", "delete", "down", "enter")
        assert texts() == ["number three", "number one"]
        await user.press("end", "enter", "down", "enter")
        assert texts() == [] and "Earlier work" not in user.text()


@pytest.mark.unix
@pytest.mark.parametrize(("config", "keeps"), [("[keys\n", True), ("keep = false\n[keys", False)])
def test_a_config_with_a_syntax_error_says_if_it_stops_the_keeping(kept, home, config, keeps):
    kept.with_name("config.toml").write_text(config)
    with Terminal([*HUFFTERM, "--text", "secret"], home=str(home)) as terminal:
        terminal.until("secret")
        terminal.send("!\x11")
        terminal.process.wait(30)
        terminal.settle()
        last_words = terminal.received.rpartition(b"\x1b[?1049l")[2]
    assert (b"Your work is not being kept" in last_words) != keeps
    assert texts() == ["secret!"] * keeps


SLOW_EXPORT = """
import os, sys, time
from huffterm.cli import main
from huffterm.state.exports import Snapshot

def pieces(self, name):
    yield "begun"
    while not os.path.exists(sys.argv[-1]):
        time.sleep(0.02)
    yield " and ended"

Snapshot.pieces = pieces
main(["--text", "abc"])
"""


@pytest.mark.unix
@pytest.mark.parametrize("ending", ["waits", "signal after quitting", "signal in the app"])
def test_quitting_during_an_export(tmp_path, monkeypatch, ending):
    (folder := tmp_path / "out").mkdir()
    monkeypatch.chdir(folder)
    with Terminal([sys.executable, "-c", SLOW_EXPORT, str(tmp_path / "go")]) as terminal:
        terminal.until("bit 0/[1-9]")
        for keys, shown in (("\x13", "Hand-in"), ("\r", "LaTeX"), ("\r", "solution.txt")):
            terminal.send(keys)
            terminal.until(shown)
        terminal.send("\r")
        terminal.until_true(lambda: list(folder.iterdir()))
        if ending != "signal in the app":
            terminal.send("\x11")
            terminal.until("Still writing solution.txt")
        if ending == "waits":
            (tmp_path / "go").touch()
            terminal.until("Saved solution.txt")
        else:
            terminal.process.terminate()
            terminal.until("solution.txt was not saved")
        terminal.process.wait(30)
    saved = [path.read_text() for path in folder.iterdir()]
    assert saved == ["begun and ended"] * (ending == "waits")
