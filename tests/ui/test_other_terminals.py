"""Terminals with few colours, screens that are narrow, and pointers in place of keys."""

import gzip

import pytest
from rich.color import ColorSystem
from textual.color import Color
from textual.theme import BUILTIN_THEMES

from huffterm.coding.message import Message
from huffterm.reading.inputs import Inputs
from huffterm.ui.colours import Colours, contrast
from tests.support import inputs
from tests.ui.driving import using

SYSTEMS = {"256": ColorSystem.EIGHT_BIT, "standard": ColorSystem.STANDARD}


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize("theme", ["textual-dark", "textual-light"])
def test_few_colours_keep_shades_apart_and_text_readable(theme, system):
    colours = Colours(BUILTIN_THEMES[theme].to_color_system().generate(), False, False, system)

    def look(role):
        style = colours.style(role)
        ink, paper = (
            each.downgrade(SYSTEMS[system]).get_truecolor() for each in (style.color, style.bgcolor)
        )
        return Color(*ink), Color(*paper), style.bold, style.dim, style.underline

    assert len({look(f"cost{shade}") for shade in range(4)}) == 4
    for role in ("", "path", "error", "good", "key"):
        assert contrast(*look(role)[:2]) >= 4.5, role


async def test_a_narrow_and_tall_screen_stacks_the_table_in():
    async with using(inputs("abracadabra"), size=(50, 44)) as user:
        assert 0 < user.text().index("Frequencies") < user.text().index("Tree")


async def test_a_key_that_a_sentence_names_can_be_tapped():
    async with using(Inputs(Message.of(gzip.compress(b"abc" * 9))).unpacking("gzip")) as user:
        before = user.model.view.stepper.at
        await user.click("output", "↓")
        assert user.model.view.stepper.at > before
