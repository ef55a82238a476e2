"""The app on a phone, whose keyboard leaves it 20 to 35 rows of 44 to 57 columns."""

import zlib

import pytest

from huffterm.coding.message import Message
from huffterm.drawing.spans import Span, first_rows, text_of
from huffterm.reading.inputs import Inputs
from huffterm.ui.boxes import boxes_on
from tests.support import inputs
from tests.ui.driving import using

CAT = "the cat sat on the mat"
PACKED = Inputs(Message.of(zlib.compress(CAT.encode() * 3))).unpacking("zlib")


@pytest.mark.parametrize("keys", [(), ("escape", "right")])
async def test_typing_after_a_tap_replaces_the_sample(keys):
    async with using(size=(54, 44)) as user:
        await user.press(*keys)
        await user.click_at(user.place("input", "sells"))
        await user.press(*"abc")
        assert user.explorer.input.editor.text == "abc"


async def test_a_tap_in_a_text_of_ones_own_places_the_cursor():
    async with using(size=(54, 44)) as user:
        await user.press(*"she sells seashells")
        await user.click_at(user.place("input", "sells"))
        await user.press("x")
        assert user.explorer.input.editor.text == "she xsells seashells"


async def test_a_drag_selects_a_part_of_the_sample():
    async with using() as user:
        end = user.place("input", "sells", 5)
        await user.hold(user.place("input", "sells"))
        await user.slide(end)
        await user.let_go(end)
        await user.press("x")
        assert user.explorer.input.editor.text == "she x seashells"


@pytest.mark.parametrize("width", [44, 54])
async def test_the_table_and_the_tree_stay_in_view_above_the_keyboard(width):
    async with using(inputs("abracadabra"), size=(width, 50)) as user:
        for height in range(19, 37):
            await user.pilot.resize_terminal(width, height)
            await user.settle()
            assert "Frequencies" in user.text() and "Tree" in user.text(), height
            assert any(row.split()[1:3] == ["a", "5"] for row in user.rows("table")), height


@pytest.mark.parametrize(
    ("given", "keys", "pane"),
    [
        (inputs(CAT), "right right", "decode"),
        (inputs(CAT), "k right", "lookup"),
        (inputs(CAT), "r end", "encode"),
        (inputs(CAT), "b right", "build"),
        (inputs(CAT, method="vitter"), "down down", "decode"),
        (PACKED, "down", "decode"),
    ],
)
async def test_a_sentence_is_whole_or_shows_that_it_is_cut(given, keys, pane):
    async with using(given, size=(30, 20)) as user:
        await user.press("escape", *keys.split())
        said, shown = user.explorer.panes[pane].said, user.prose(pane)
        cut_short = (said[:end].rstrip() + "…" for end in range(10, len(said)))
        assert said and (said in shown or any(each in shown for each in cut_short)), shown


async def test_the_greeting_shows_that_it_is_cut():
    async with using(size=(54, 20)) as user:
        assert "get few bits.…" in user.prose("decode") or "short tour." in user.prose("decode")


def test_only_lost_words_earn_an_ellipsis():
    rows = [[Span("one two")], [Span("three")], []]
    assert list(map(text_of, first_rows(rows, 2, 7))) == ["one two", "three"]
    assert list(map(text_of, first_rows(rows, 1, 7))) == ["one tw…"]
    assert first_rows(rows, 0, 7) == []


async def test_the_boxes_are_those_that_take_typing():
    async with using(inputs(CAT), size=(54, 20)) as user:
        assert boxes_on(user.app.screen) == ([[*user.place("input", CAT), 50, 1]], True)
        await user.press("escape")
        assert not boxes_on(user.app.screen).has_focus
        await user.press("p")
        assert boxes_on(user.app.screen) == ([], False)
        await user.press("g")
        places, has_focus = boxes_on(user.app.screen)
        assert len(places) == 1 and has_focus


async def test_a_small_phone_has_buttons_to_step_with():
    async with using(inputs(CAT), size=(44, 30)) as user:
        await user.click_at(user.place("decode", "▶"))
        assert "bit 1/67" in user.text()
