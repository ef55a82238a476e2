"""The panes and the tree use the room that there is."""

import re

import pytest

from huffterm.formats.description import PaneRoom
from huffterm.ui.arrangement import Needs, arrange
from tests.support import PANGRAM, inputs, prose
from tests.ui.driving import using

SIX = "a:0.45 b:0.13 c:0.12 d:0.16 e:0.09 f:0.05"
TREES = {
    "six": inputs(weights=SIX, bits="011111011011101"),
    "no stream": inputs(weights=SIX),
    "pangram": inputs(PANGRAM),
    "ternary": inputs(PANGRAM, radix=3),
    "prose": inputs(prose()),
    "deep": inputs(weights={chr(97 + n): 2**n for n in range(12)}),
}


def rows_drawn(user):
    return sum(bool(row[1:-1].strip()) for row in user.rows("tree")[1:-1])


@pytest.mark.parametrize("tree", TREES)
async def test_presenting_never_draws_smaller_or_in_subscripts(tree):
    async with using(TREES[tree]) as user:
        await user.press("escape")
        for size in [(80, 24), (80, 30), (100, 28), (120, 30), (120, 40), (160, 50)]:
            await user.pilot.resize_terminal(*size)
            await user.settle()
            before = rows_drawn(user)
            await user.press("p")
            assert user.model.view.presenting and rows_drawn(user) >= before, size
            assert not re.search("[₀-₉]", user.text())
            await user.press("p")


async def test_presenting_keeps_the_lookup_table():
    async with using(inputs(PANGRAM)) as user:
        await user.press("escape")
        await user.click("decode", "Lookup")
        await user.press("p")
        assert "Lookup table" in user.text() and "(43)" in user.text()
        assert user.text().count("╭") == 3


async def test_the_pangram_is_whole_at_120x40():
    async with using(inputs(PANGRAM), (120, 40)) as user:
        rows = [row[1:-1] for row in user.rows("tree")[1:-1]]
        assert sorted(re.findall("[a-z␣]", "".join(rows))) == sorted({*PANGRAM.replace(" ", "␣")})
        await user.press("escape", "down")
        assert "t:2" in user.text("tree") and "(43)" in user.text("tree")


async def test_seven_weights_show_seven_rows_at_80x24():
    async with using(inputs(weights="a:1 b:2 c:3 d:4 e:5 f:6 g:7")) as user:
        assert re.findall(r"(?m)^│  ([a-g]) ", user.text("table")) == list("gfedcba")


def test_a_jpeg_has_its_whole_block_and_three_rows_of_table_at_80x24():
    places = arrange(80, 24, Needs("decode", 7, source="output", output_room=PaneRoom(10, 6)))
    assert (places["output"].height, places["table"].height) == (2 + 8, 2 + 1 + 3)
