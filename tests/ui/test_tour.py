"""The tour, by keys and by mouse."""

import re

import pytest

from huffterm.cli.link import work_in_link
from huffterm.coding.errors import HufftermError
from huffterm.state.tour.steps import STEPS
from tests.support import inputs
from tests.terminal import HUFFTERM, Terminal
from tests.ui.driving import using


async def test_enter_goes_through_every_step_and_on_to_practice():
    async with using(inputs("my own work")) as user:
        await user.press("f3")
        for number in range(1, len(STEPS) + 1):
            assert f"step {number}/{len(STEPS)}" in user.text("tour")
            assert len(user.rows("tour")) == 5 and "Try it:" in user.rows("tour")[3]
            assert "{" not in user.text("tour") and "out of date" not in user.text()
            await user.press("enter")
        assert "Problem 1" in user.text()
        await user.press("escape")
        assert "my own work" in user.text("input")


async def test_its_figures_follow_what_the_user_tries():
    async with using(tour=True) as user:
        assert "all have 3 bits, so the text needs 33 bits" in user.prose("tour")
        await user.press("enter")
        assert "needs 23 bits, not 33" in user.prose("tour")
        await user.press(*"ddddd")
        assert "d comes 6 times" in user.prose("tour") and "needs 34 bits, not 48" in user.prose(
            "tour"
        )
        await user.press("enter")
        assert '010 can be read as "c a" or as "a b"' in user.prose("tour")
        await user.press("backspace", "backspace", "1", "1")
        assert "Now no codeword is the start of another" in user.prose("tour")
        await user.press("enter", "right")
        assert "merge 1/4" in user.text()
        await user.press("enter")
        assert "needs 29 bits, where joining the lightest needs only 23" in user.prose("tour")
        await user.press("enter", "right")
        assert "bit 1/23" in user.text()
        await user.press("enter")
        assert "adds 41 bits to these 10 bits" in user.prose("tour")
        assert "takes 40, so nothing is saved yet" in user.prose("tour")
        await user.press(*"aaa")
        assert "takes 64, so the code now saves 10" in user.prose("tour")
        await user.press("enter", "d")
        assert "under 1.75 bits a symbol. This one averages 1.75." in user.prose("tour")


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
