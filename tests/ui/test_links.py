from types import SimpleNamespace

import pytest

from huffterm.cli.link import work_in_link
from huffterm.examples.table import example
from huffterm.state.practice_round import PracticeRound
from tests.support import inputs
from tests.ui.driving import using

PAGE = SimpleNamespace(say=lambda _: None, address="https://example.org/huffterm/")


@pytest.mark.parametrize(
    ("given", "keys", "panes"),
    [
        (inputs("[b]\x1b[2Jabba", ties="leaf"), ["down", "right", "x", "b", "t", "right"], [None]),
        # A large tree stays unfolded where the user has just been, which a link does not hold.
        (example("gzip"), ["down", "down", "right"], ["output", "table", "decode"]),
    ],
)
async def test_a_copied_link_opens_the_same_screen(given, keys, panes):
    async with using(given) as user:
        user.model.page = PAGE
        await user.press("escape", *keys)
        screen = [user.rows(pane) for pane in panes]
        user.explorer.action_command("link")
        await user.settle()
        link = user.app.clipboard
        assert link.startswith(PAGE.address + "#")
        assert "The link is on the clipboard." in user.notices()
    work = work_in_link(link).work
    async with using(work.inputs, place=work.place) as user:
        user.explorer.input.just_left = False  # as after the steps that led to the link
        user.explorer.draw_soon()
        await user.settle()
        assert [user.rows(pane) for pane in panes] == screen
        assert "\x1b" not in user.text()


async def test_the_picker_offers_the_work_and_a_round_of_practice():
    async with using(inputs("abba")) as user:
        await user.press("escape", "right", "y", "end", "up", "enter")
        assert user.app.clipboard == "#text=abba&at=1&step"
        assert "after the address of your huffterm page" in user.notices()
        user.model.practice = PracticeRound.start("merge", 7)
        user.explorer.action_command("link")
        await user.settle()
        await user.press("down", "enter")
        assert user.app.clipboard == "#practice&seed=7&kind=merge"
        user.model.page = PAGE
        await user.press("y", "enter")
        assert user.app.clipboard == "0110"
        assert "terminal" not in user.notices()
