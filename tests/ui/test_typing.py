"""What the screen lights and says after an edit."""

import pytest

from tests.support import inputs, prose
from tests.ui.driving import using

THIN = str.maketrans("━┃┏┓┸┹┺", "─│┌┐┴┴┴")


def keys(text):
    return ["space" if character == " " else character for character in text]


async def test_a_key_is_lit_in_every_pane_and_explained():
    async with using(inputs("the cat s")) as user:
        await user.press("a")
        assert (user.lit("tree"), user.lit("table")) == (["a:2"], ["▸a"])
        assert user.lit("decode") == ["01"]
        assert "a now comes twice, so it rises: 4 → 2 bits." in user.text("decode")
        assert "bit 0/28" in user.text("decode")
        rows = {row[3]: row for row in user.rows("table")[2:-1]}
        assert "4→2" in rows["a"] and "3→4" in rows["e"] and "→" not in rows["t"]


async def test_a_deletion_lights_what_it_took_from():
    async with using(inputs("banana")) as user:
        await user.press("backspace")
        assert (user.lit("tree"), user.lit("table")) == (["a:2"], ["▸a"])
        assert user.lit("decode") == [user.model.view.exploration.code["a"]] * 2


async def test_the_first_key_begins_a_new_text_and_deletes_no_sample():
    async with using() as user:
        await user.press("s")
        assert "s is new, and gets 1 bit." in user.text("decode")
        assert "gone" not in user.text("decode")


@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
async def test_a_rare_symbol_at_the_end_of_a_long_text_is_in_view(size):
    async with using(inputs(prose() * 30), size) as user:
        await user.press("Q")
        assert (user.lit("tree"), user.lit("table")) == (["Q:1"], ["▸Q"])
        assert user.lit("decode") == [user.model.view.exploration.code["Q"]]


async def test_escape_keeps_the_picture_and_a_step_takes_the_lights_back():
    async with using(inputs("")) as user:
        await user.press(*keys("huffman coding makes"))
        tree, heading = user.rows("tree")[1:-1], user.rows("table")[1]
        await user.press("escape")
        assert user.rows("tree")[1:-1] == tree
        await user.press("right")
        assert "Read " in user.text("decode") and not {"↑", "↓"} & set(user.text("table"))
        assert user.rows("table")[1][:30] == heading[:30]
        assert [row.translate(THIN) for row in user.rows("tree")[1:5]] == [
            row.translate(THIN) for row in tree[:4]
        ]
        await user.press("down")
        assert "at h:1" in user.rows("tree")[-1]


async def test_the_columns_of_the_table_stay_where_they_were():
    async with using(inputs("")) as user:
        headings = set()
        for key in keys("huffman coding makes"):
            await user.press(key)
            headings.add(user.rows("table")[1][:-1])
        assert len(headings) == 1


async def test_a_paste_a_burst_and_an_undo_are_explained():
    async with using(inputs("aab")) as user:
        await user.paste("bbc")
        assert "The count of b has changed. c is new; a sinks by one." in user.text("decode")
        await user.press("ctrl+z")
        assert "The count of b has changed. c is gone; a rises by one." in user.text("decode")
        user.burst(*"xyz")
        await user.settle()
        assert user.lit("tree") == ["z:1"] and " new" in user.text("decode")


async def test_an_edited_weight_is_explained():
    async with using(inputs(weights="a:2 b:3 c:1")) as user:
        await user.press("0")
        assert user.lit("tree") == ["c:10"]
        assert "c now weighs 10, so it rises: 2 → 1 bit. b sinks by one." in user.text("decode")
        assert "would need 27 bits for these weights, and this one needs 20" in user.text("decode")


async def test_a_changed_option_is_explained_where_it_is_changed():
    async with using(inputs(weights="a:4 b:2 c:2 d:1 e:1")) as user:
        await user.press("escape", "o", "right")
        assert "The option ties is now leaf." in user.prose("options")
        assert "It is a tie: the old code would need 22 bits" in user.prose("options")


async def test_what_is_opened_is_no_edit():
    async with using(inputs("abc")) as user:
        await user.press("ctrl+n", "ctrl+z")
        assert "At the root" in user.text("decode")
