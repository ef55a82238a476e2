"""The tour, by keys and by mouse."""

import re

import pytest

from huffterm.cli.link import work_in_link
from huffterm.coding.errors import HufftermError
from huffterm.state.keys.keymap import Keymap
from huffterm.state.saved.settings import Settings
from huffterm.state.tour.steps import STEPS
from tests.support import inputs
from tests.terminal import HUFFTERM, Terminal
from tests.ui.driving import using


async def test_enter_goes_through_every_step_and_on_to_practice():
    async with using(inputs("my own work")) as user:
        await user.press("f3")
        for number in range(1, len(STEPS) + 1):
            assert f"step {number}/{len(STEPS)}" in user.text("tour")
            assert len(user.rows("tour")) == 6 and "Try it:" in user.text("tour")
            assert "{" not in user.text("tour") and "out of date" not in user.text()
            await user.press("enter")
        assert "Problem 1" in user.text()
        await user.press("escape")
        assert "my own work" in user.text("input")


TASKS = [
    ("xy", "13 symbols at 3 bits each make 39 bits"),
    ("dddd", "no symbol is commoner than d"),
    (["right"] * 4, "These bits have 5 readings"),
    (["right"] * 6, "The first 6 bits spell a b r"),
    (["m", "m", "right", "m", "end"], "bits, but always joining the lightest needs only 23"),
    (["m", "m", "right", "m"], "Your tree needs 26 bits: 3 more than Huffman's"),
    ("iiii", "This tree needs 23 bits, just as"),
    ("d", "Each symbol gets just what it deserves"),
    ("aaa", "The code now saves 10 bits"),
]


async def test_each_step_notices_when_its_task_is_done():
    async with using(tour=True) as user:
        for keys, outcome in TASKS:
            assert "✓" not in user.text("tour")
            await user.press(*keys)
            assert "✓" in user.text("tour") and outcome in user.prose("tour")
            await user.press("enter")


def in_view(user):
    return {name for name, pane in user.explorer.panes.items() if pane.display}


@pytest.mark.parametrize("size", [(80, 24), (100, 32), (120, 40)])
async def test_a_pane_waits_for_its_step(size):
    async with using(size=size, tour=True) as user:
        for number in range(1, 8):
            assert ("tree" in in_view(user)) == (number >= 4)
            assert "entropy" not in user.text() and not in_view(user) & {"size", "size-line"}
            await user.press("enter")
        assert in_view(user) == {"tour", "input", "size", "footer"}
        place = user.explorer.panes["size"].region
        assert place.width == size[0] and place.height - 2 >= 11
        assert user.app.focused is user.explorer.input.editor


async def test_what_the_user_asks_for_is_shown_early():
    async with using(tour=True) as user:
        await user.press("escape", "right")
        assert "tree" in in_view(user) and "press e, then type" in user.prose("tour")


async def test_the_next_join_is_hidden_on_every_visit():
    async with using(tour=True) as user:
        await user.press(*["enter"] * 5, "ctrl+b")
        assert "Which two should be joined next?" in user.text()


async def test_the_sign_in_an_invitation_can_be_clicked():
    async with using(tour=True) as user:
        await user.press("enter", "enter")
        place = user.place("tour", "▶")
        await user.hold(place)
        await user.let_go(place)
        assert "bit 1/4" in user.text("decode")


async def test_a_browser_has_its_own_key_for_going_back():
    async with using(tour=True, settings=Settings(keymap=Keymap(browser=True))) as user:
        await user.press("enter", "ctrl+b")
        assert "f9 back" in user.text("tour") and "^b" not in user.text("tour")
        assert "step 2/" in user.text("tour") and user.model.tab == "weights"
        await user.press("f9")
        assert "step 1/" in user.text("tour")


@pytest.mark.parametrize("keys", [(), ("escape",), ("tab",), ("tab", "tab"), ("escape", "b")])
@pytest.mark.parametrize("way_out", [("f3",), ("escape", "escape")])
async def test_leaving_restores_the_focus(keys, way_out):
    async with using(inputs("my own work")) as user:
        await user.press(*keys)
        focused = user.app.focused
        await user.press("f3", *way_out)
        assert user.explorer is user.app.home and user.app.focused is focused


async def test_typing_goes_on_after_a_tour_that_was_started_by_a_click():
    async with using() as user:
        await user.click("decode", "starts a short tour")
        await user.press("f3", "h", "i")
        assert user.model.inputs.message.text == b"hi"


async def test_starting_pauses_play():
    async with using(inputs("my own work " * 50)) as user:
        await user.press("escape", "space")
        assert user.model.view.playing
        await user.press("f3")
        assert not user.app.home.model.view.playing


@pytest.mark.parametrize("keys", [("escape", "escape"), ("f3",), ("escape", "q")])
async def test_the_users_work_is_there_afterwards(keys):
    async with using(inputs("my own work")) as user:
        await user.press("escape", "right", "T", "x", "enter", "ctrl+b")
        assert "step 1/" in user.text("tour")
        await user.press(*keys)
        assert "my own work" in user.text("input") and "bit 1/" in user.text()


async def test_it_works_by_mouse():
    async with using() as user:
        await user.click("decode", "starts a short tour")
        await user.click("tour", "next")
        await user.click("tour", "next")
        await user.click("tour", "back")
        assert "step 2/" in user.text("tour")
        await user.click("tour", "leave")
        assert user.explorer is user.app.home


async def test_help_and_the_palette_start_it():
    async with using() as user:
        await user.press("f1", "T")
        assert "step 1/" in user.text()
        await user.press("f3", "ctrl+p")
        await user.paste("what is huffman")
        await user.until(user.palette_is_ready)
        await user.press("enter")
        assert "step 1/" in user.text()


@pytest.mark.unix
def test_the_command_starts_it():
    with Terminal([*HUFFTERM, "tour"], (80, 24)) as terminal:
        terminal.until("step 1/")
        terminal.send("\r")
        terminal.until("step 2/")
        assert re.search(r"bit 0/23", terminal.text)


def test_a_link_starts_it():
    assert work_in_link("#tour&ascii")[3:] == (True, None, True)
    with pytest.raises(HufftermError, match="goes only with theme and ascii"):
        work_in_link("#tour&text=abc")
