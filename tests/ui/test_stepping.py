import re
import threading
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st
from textual.color import Color
from textual.theme import BUILTIN_THEMES

from huffterm.drawing.labels import Labels
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.workspace import Workspace
from huffterm.ui.colours import contrast, difference
from tests.support import DEEP, PANGRAM, explore, inputs, texts
from tests.ui.driving import LECTURE, User, app_on, using


@given(texts, st.data())
def test_a_step_back_undoes_a_step(text, data):
    decoding = DecodeSteps(explore(text), Labels())
    decoding = decoding.go(at := data.draw(st.integers(0, decoding.last - 1)))
    assert decoding.go(at + 1).at == at + 1
    assert decoding.go(at + 1).go(at).step == decoding.step
    boundary = decoding.stride(-1)
    assert boundary.stride(1).stride(-1).step == boundary.step


@pytest.mark.parametrize("no_colour", [False, True])
async def test_the_path_lights_down_to_the_leaf(monkeypatch, no_colour):
    if no_colour:
        monkeypatch.setenv("NO_COLOR", "1")
    async with using(inputs(LECTURE)) as user:
        await user.press("escape", "down", "down", "down", "right", "right")
        assert "bit 8/45" in user.text()
        assert (user.lit("tree"), user.lit("table"), user.lit("input")) == (["(5)"], [], [])
        assert re.search(r"┏━+\(20\)─+┐", user.text("tree"))
        assert re.search(r"┌─+\(9\)━+┓", user.text("tree"))
        assert "So far 01: it will be E or A" in user.text("decode")

        await user.press("right")
        assert (user.lit("tree"), user.lit("table"), user.lit("input")) == (["A:3"], ["▸A"], ["A"])
        assert user.text("tree").count("┓") == 2
        assert "decoded: BCCA " in user.text("decode")

        await user.press("right")
        assert (user.lit("tree"), user.text("tree").count("┏")) == (["(11)"], 0)
        coloured = user.styled("tree", lambda style: style.color and not style.color.is_default)
        assert bool(coloured) != no_colour


async def test_the_fixed_keys_and_no_rebuilding(monkeypatch):
    async with using(inputs(LECTURE)) as user:
        monkeypatch.setattr("huffterm.coding.methods.method.huffman", None)
        await user.press("escape")
        moves = [("end", 45), ("right", 45), ("up", 43), ("left", 42), ("home", 0), ("left", 0)]
        for key, position in moves:
            await user.press(key)
            assert f"bit {position}/45" in user.text()


async def test_moves_made_while_loading_are_not_lost(monkeypatch):
    gate, evaluate = threading.Event(), Workspace.evaluate
    monkeypatch.setattr(Workspace, "evaluate", lambda *given: gate.wait() and evaluate(*given))
    async with app_on(inputs("ab" * 250_000)).run_test() as pilot:
        user = User(pilot)
        await pilot.press("escape", "end", "left", "left")
        assert "Reading" in user.text()
        gate.set()
        await user.settle()
        assert "bit 499998/500000" in user.text()


async def test_play_runs_to_the_end_and_stops():
    async with using(inputs("aab")) as user:
        await user.press("escape", "plus", "plus", "plus", "plus", "space")
        await user.until(lambda: not user.model.view.playing)
        assert "bit 3/3" in user.text()
        await user.press(*["minus"] * 6, "space")
        assert "pause" in user.text("decode")
        await user.press("space")
        assert "pause" not in user.text()


async def test_the_mouse():
    async with using(inputs(LECTURE)) as user:
        user.explorer.action_command("gaps")
        await user.click("decode", "011", offset=1)
        assert "bit 8/45" in user.text()
        await user.click("decode", "▶|")
        assert "bit 45/45" in user.text()
        await user.click("tree", "E:2")
        assert (user.lit("table"), user.lit("decode").count("010")) == (["▸E"], 1 + 1)
        await user.click("table", "D ")
        assert user.lit("tree") == ["D:4"]
        await user.press("down")
        assert user.lit("tree") == ["A:3"]


async def test_sorting():
    async with using(inputs(LECTURE)) as user:
        await user.press("escape")
        for order in ("ABCDE", "DEABC", "CBDAE"):
            await user.press("s")
            assert "".join(row[3] for row in user.rows("table")[2:7]) == order


async def test_flipping_a_bit_and_back():
    async with using(inputs(LECTURE)) as user:
        await user.press("escape", "right")
        before = user.text()
        await user.press("x")
        assert 'Bit 1 flipped: "B" now reads "D"; back in step after bit 2.' in user.text()
        assert "D!" not in before and user.styled("decode", lambda style: style.underline) == ["0"]
        await user.press("x")
        assert user.text() == before


async def test_the_whole_pangram_is_top_down_at_160x50():
    async with using(inputs(PANGRAM), size=(160, 50)) as user:
        assert user.model.picture.top_down
        assert len(re.findall(r"\S:\d", user.text("tree"))) == 27
        await user.press("escape", "d")
        assert not user.model.picture.top_down


async def test_depth_1199():
    async with using(inputs("s0001", DEEP)) as user:
        await user.press("escape", "end")
        assert "bit 1199/1199" in user.text()
        assert user.lit("tree") == ["s0001:1"]
        await user.press("b", "end", "left")
        assert "merge 1198/1199" in user.text()


async def test_ascii_is_pure():
    async with using(inputs(LECTURE + "é"), ascii=True) as user:
        for keys in (["escape", "right"], ["b"], ["c"], ["o"], ["question_mark"]):
            await user.press(*keys)
            assert user.text().isascii()
        await user.press("escape", "escape")
        assert "#=" in user.text("tree")
        await user.press("a")
        assert "┏━" in user.text("tree")


@pytest.mark.parametrize("theme", [name for name in BUILTIN_THEMES if "ansi" not in name])
async def test_text_is_readable_in_every_theme(theme):
    async with using(theme=theme) as user:
        colours = user.explorer.tree_pane.colours
        for role in ("", "muted", "path", "good", "error", "key", *(f"s{n}" for n in range(10))):
            style = colours.style(role)
            assert contrast(*map(Color.from_rich_color, (style.color, style.bgcolor))) >= 4.5
        inks = [Color.from_rich_color(colours.style(f"s{n}").color) for n in range(10)]
        assert min(difference(*pair) for pair in combinations(inks, 2)) > 22


def ink_of_each_symbol(user):
    rows = user._strips("table")[2:-1]
    names = (next(run for run in row if run.text.strip("│ ")) for row in rows if row.text[3] != " ")
    return {run.text.strip("▸ "): run.style.color for run in names if "all" not in run.text}


@pytest.mark.parametrize("theme", ["textual-dark", "ansi-dark", "ansi-light"])
async def test_ten_symbols_get_ten_colours_and_keep_them(theme):
    async with using(inputs("mississippi river"), (120, 40), theme=theme) as user:
        first = ink_of_each_symbol(user)
        await user.press("home", *"oooooot")
        ten = ink_of_each_symbol(user)
        assert len(set(ten.values())) == 10 and first.items() < ten.items()
        await user.press(*"zzzzzzzzy")
        assert ten.items() < ink_of_each_symbol(user).items()
