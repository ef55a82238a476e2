"""Moving nodes in the real app, by keys and by the mouse."""

import pytest

from huffterm.examples.table import EXAMPLES
from tests.support import inputs, prose
from tests.ui.driving import using

ABRA = inputs("abracadabra")


def finding(symbol):
    return "slash", symbol, "enter"


async def test_two_nodes_swap_by_keys_and_the_new_code_can_be_stepped():
    async with using(ABRA) as user:
        await user.press("escape", *finding("a"))
        assert "m picks it up" in user.prose("decode")
        await user.press("m", *finding("c"))
        assert "[a:5]" in user.text("tree") and "23 → 35 bits" in user.text("decode")
        await user.press("m")
        assert "12 bits more than Huffman's" in user.text() and "Not correct" not in user.text()
        await user.press("down")
        assert "bit 4/35" in user.text()
        await user.press("i")
        assert "35 → 23 bits" in user.text()
        await user.press("ctrl+z")
        assert "/35" in user.text()
        await user.press("ctrl+r")
        assert "/23" in user.text()


async def test_escape_puts_a_node_back():
    async with using(ABRA) as user:
        await user.press("escape", *finding("a"), "m", "escape")
        assert "[a:5]" not in user.text("tree")
        await user.press("right")
        assert "bit 1/23" in user.text()


@pytest.mark.parametrize("pane, onto", [("tree", "c:1"), ("table", "1100")])
async def test_a_drag_shows_the_price_and_letting_go_swaps(pane, onto):
    async with using(ABRA) as user:
        await user.hold(user.place("tree", "a:5"))
        await user.slide(end := user.place(pane, onto))
        assert "would sink" in user.text() and "/23" in user.text()
        await user.let_go(end)
        assert "bit 0/35" in user.text()


async def test_a_class_chooses_the_merge_while_presenting():
    async with using(ABRA) as user:
        await user.press("escape", "H", "p")
        assert "Which two should be joined next?" in user.text()
        await user.press(*finding("a"), "m", *finding("b"), "m")
        assert "merge 1/4" in user.text() and "Best from here: 24" in user.prose("build")
        assert user.model.view.presenting


async def test_both_nodes_are_in_view_on_a_folded_tree():
    async with using(inputs(prose())) as user:
        await user.press("escape", *finding("e"), "m", *finding("q"))
        assert "[e" in user.text("tree") and "q" in " ".join(user.lit("tree"))


@pytest.mark.parametrize("example, key, why", [("gzip", "m", "its own codes"), ("fgk", "i", "")])
async def test_where_moving_has_no_meaning_the_app_says_so(example, key, why):
    async with using(EXAMPLES[example].inputs()) as user:
        await user.press("escape", key)
        assert "no meaning here" in user.notices() and why in user.notices()
