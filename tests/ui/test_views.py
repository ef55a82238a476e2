import json
import re
import shlex

import pytest

from huffterm.state.commands import COMMANDS
from huffterm.state.keys.defaults import KEYS
from huffterm.ui.dialogs.help import IN_BRIEF, TASKS
from huffterm.ui.dialogs.menus import DIALOGS
from tests.support import inputs, run
from tests.ui.driving import LECTURE, using

TIES = "A:1 B:1 C:2 D:2 E:4"


async def test_the_build_view_with_a_tie_and_a_swap():
    async with using(inputs(weights=TIES)) as user:
        await user.press("escape", "b")
        assert "merge 0/4" in user.text() and "▸ queue a leaf" in user.text()
        assert user.lit("tree") == ["A:1", "B:1"]
        await user.press("right")
        assert user.lit("tree") == ["(2)", "C:2"]
        assert "A tie between" in user.text() and "2 + 2 = 4" in user.text()
        await user.press("t", "t")
        assert (user.lit("tree"), "merge 1/4" in user.text()) == (["C:2", "D:2"], True)
        await user.press("end")
        before = dict(user.model.view.exploration.code)
        await user.click("tree", "(10)")
        await user.press("w")
        flipped = {s: "10"[int(word[0])] + word[1:] for s, word in before.items()}
        assert user.model.view.exploration.code == flipped


async def test_a_pinned_code_is_judged_and_replayed():
    async with using(inputs(weights="1 2 4 8", code="00 01 10 11")) as user:
        assert "5 bits too long" in user.prose("verdict")
        await user.press("escape", "b", "right")
        assert user.lit("tree") == ["C:4", "D:8"]
        assert "Huffman would take {A B}:3 and C:4" in user.text()


async def test_fano_steps_through_its_splits():
    async with using(inputs(weights="15 7 6 6 5", method="shannon-fano")) as user:
        await user.press("escape", "b", "right")
        assert "split 1/4" in user.text()
        assert (user.lit("tree"), "{C D E}:17" in user.text("tree")) == (["{A B}:22"], True)


async def test_options_change_the_variance_and_not_the_average():
    async with using(inputs(weights=TIES)) as user:
        await user.press("escape", "o")
        assert "average 2.2 · variance 1.36" in user.text()
        await user.press("right")
        assert "average 2.2 · variance 0.16" in user.text()
        await user.click("options", "shannon-fano")
        assert "makes none" in user.notices()
        await user.click("options", "radix       2  3", offset=15)
        assert user.model.view.exploration.tree.radix == 3


async def test_choosing_a_compared_code_explores_it():
    async with using(inputs(LECTURE)) as user:
        await user.press("escape", "c")
        assert "2.228" in user.text("compare")
        await user.click("compare", "fixed length")
        assert "bit 0/60" in user.text()


async def test_keys_typed_ahead_of_the_comparison_are_not_lost():
    async with using() as user:
        user.burst("escape", "c", "down", "down", "enter")
        await user.settle()
        assert user.model.view.options.canonical


async def test_any_pane_fills_the_screen():
    async with using(inputs(LECTURE)) as user:
        await user.press("escape", "z")
        assert "adds 52 bits, making 97" in user.text() and "UTF-16 320" in user.text()
        await user.press("escape")
        for _ in range(4):
            await user.press("f2")
            assert user.text().count("╭") == 1
            await user.press("f2", "tab")
            assert user.text().count("╭") == 4


async def test_each_key_and_hint_has_one_command():
    async with using() as user:
        assert sorted([*COMMANDS, *user.explorer.screen_commands, *DIALOGS]) == sorted(KEYS)
        panes = user.explorer.panes.values()
        assert {name for pane in panes for hint in pane.hints for name in hint.commands} <= set(
            KEYS
        )


async def test_help_and_the_palette():
    async with using() as user:
        await user.press("escape", "question_mark", "tab")
        assert all(task in user.text() for task in TASKS) and "^ is ctrl" in user.text()
        assert all(keyed in user.text() for keyed in ("G gaps", "B bytes", "C counts"))
        await user.press("tab")
        assert all(line in user.text() for line in IN_BRIEF.splitlines())
        await user.press("escape", "ctrl+p", *"build view")
        await user.until(user.palette_is_ready)
        assert "watch the tree" in user.text()
        await user.press("enter")
        assert "merge 0/5" in user.text()


async def test_a_held_enter_runs_the_palettes_choice_once():
    async with using() as user:
        await user.press("ctrl+p", *"Sort the")
        await user.until(user.palette_is_ready)
        user.burst(*["enter"] * 4)
        await user.settle()
        assert (user.app.screen, user.model.view.sort) == (user.explorer, "symbol")


async def test_paging_a_palette_that_has_no_room():
    async with using(size=(20, 5)) as user:
        await user.press("ctrl+p")
        await user.until(user.palette_is_ready)
        await user.press("down", "pageup", "pagedown", "escape")
        assert user.app.screen is user.explorer


@pytest.mark.parametrize("key", ["ctrl+p", "ctrl+o"])
async def test_an_escape_sequence_pasted_into_a_box_stays_text(key):
    async with using(inputs(text="\x1b[1J")) as user:
        await user.press("f7", "ctrl+c", key, "ctrl+v")
        await user.paste("\x1b[2J")
        assert r"\x1b[1J\x1b[2J" in user.text()


async def test_export_asks_before_it_overwrites(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (path := tmp_path / "huffman.json").write_text("precious")
    async with using(inputs(LECTURE)) as user:
        await user.press("ctrl+s", "end", "enter", "down", "enter", "enter")
        assert "Overwrite" in user.text()
        await user.press("escape")
        assert path.read_text() == "precious"
        await user.press("ctrl+s", "end", "enter", "down", "enter", "enter", "down", "enter")
        assert json.loads(path.read_text())["total_length"] == 45
    assert list(tmp_path.iterdir()) == [path]


async def test_opening_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "[b]a").write_bytes("héllo\r\n".encode("utf-16"))
    async with using() as user:
        await user.press("ctrl+o")
        await user.paste("[b]")
        await user.press("enter")
        assert "Cannot read [b]: no such file" in user.text()
        await user.press("a", "enter")
        assert user.model.inputs.message.text.decode() == "héllo\n"
        assert "[b]a: the byte-order mark" in user.prose("input")


@pytest.mark.unix
async def test_copying():
    async with using(inputs("it's abba", ties="leaf")) as user:
        await user.press("escape", "w", "y", "enter")
        code = user.model.view.exploration.code
        assert user.app.clipboard == "".join(code[c] for c in "it's abba")
        assert "Sent" in user.notices()
        await user.press("y", "down", "enter")
        assert user.app.clipboard.startswith("| Symbol |")
        await user.press("y", "end", "enter")
        report = run("report", "--format", "json", *shlex.split(user.app.clipboard)[1:])
        assert {row["symbol"]: row["code"] for row in json.loads(report.stdout)["symbols"]} == code


async def test_the_footer_offers_only_what_applies():
    async with using(inputs(), size=(160, 50)) as user:
        await user.press("escape")
        assert not re.search("bit|play|flip|find|export", user.text("footer"))
        await user.press("e", *"abbc", "escape")
        assert re.search("bit.*play.*flip.*find.*export", user.text("footer"))
        await user.press("b")
        assert not re.search("tie|swap", user.text("footer"))
        await user.press("end")
        assert "swap" in user.text("footer")
        await user.press("e", "d", "escape")
        assert "t tie" in user.text("footer")


async def test_in_ascii_the_arrow_keys_are_named_and_help_still_fits():
    async with using(ascii=True) as user:
        await user.press("escape")
        assert "left/right bit  up/down symbol" in user.text("footer")
        await user.press("question_mark", "tab")
        assert all(words in user.text() for words in (*TASKS, "up/down a symbol", "^ is ctrl"))
