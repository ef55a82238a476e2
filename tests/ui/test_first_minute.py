"""What a newcomer is told, and how they find their way back."""

import pytest

from tests.support import inputs
from tests.ui.driving import using


@pytest.mark.parametrize("key", ["escape", "left", "h"])
async def test_the_first_screen_says_what_this_is_until_the_first_key(key):
    async with using() as user:
        assert "Huffman coding" in user.text("decode") and "Type anything" in user.text("decode")
        assert "f3 starts a short tour" in user.text("decode")
        await user.press(key)
        assert "tour" not in user.text()


async def test_help_opens_on_ten_keys_and_has_the_rest_one_key_further():
    async with using() as user:
        await user.press("f1")
        assert "huffterm shows Huffman coding" in user.text() and "flip a bit" not in user.text()
        await user.press("tab")
        assert all(
            words in user.text() for words in ("flip a bit", "a link", "a worksheet", "quit")
        )
        await user.press("tab")
        assert "two lightest" in user.text()


async def test_letters_are_said_to_be_commands_until_the_first_step():
    async with using(inputs("abc")) as user:
        await user.press("escape")
        assert "letters are commands; e edits" in user.text("input")
        await user.press("j")
        assert user.notices() == 'The key "j" is no command; to type a text, first press e.'
        await user.press("right")
        assert "3 characters" in user.text("input")


async def test_each_stray_letter_names_its_way_back():
    async with using(inputs("one dog")) as user:
        code = dict(user.model.view.exploration.code)
        await user.press("escape", "t", "w")
        assert "^z undo swap" in user.text("footer")
        await user.press("c", "a")
        assert user.text("footer").startswith(" a undo ASCII  esc back  ^z undo swap")
        await user.press("a", "escape", "ctrl+z")
        assert "undo" not in user.text("footer") and user.model.view.exploration.code == code
        await user.press("u")
        assert "^z undo unit" in user.text("footer")
        await user.press("ctrl+z")
        assert user.model.view.exploration.code == code


@pytest.mark.parametrize(
    ("stages", "words"),
    [
        ({"text": "the cat s"}, "72 → 25 bits + 77 for the table  average 2.778  entropy 2.725"),
        ({"text": "ab" * 50}, "800 → 100 bits + 18 for the table · average 1"),
        ({"weights": "a:45 b:13 c:12 d:16 e:9 f:5"}, "300 → 224 bits for 100 symbols"),
    ],
)
async def test_the_line_of_sizes_gives_what_matters_at_80x24(stages, words):
    async with using(inputs(**stages)) as user:
        assert words in user.text("size-line")
        await user.press("escape", "z")
        assert "esc goes back" in user.rows("size")[0] and "esc back" in user.text("footer")


async def test_build_tells_the_last_merge_from_the_next():
    async with using(inputs(weights="a:1 b:2 c:4 d:5 e:20")) as user:
        await user.press("escape", "b", "right", "right")
        assert "Just made {a b c}:7, in heavy lines." in user.text("build")
        assert "Next, join d:5 and {a b c}:7" in user.text("build")
        colours = user.explorer.tree_pane.colours
        made = user.styled("tree", lambda style: style.color == colours.style("good").color)
        assert any("━" in run for run in made) and set(user.lit("tree")) == {"d:5", "(7)"}


async def test_a_partial_code_is_completed_and_not_marked():
    async with using(inputs("abcddd", code="a=00 b=01 c=? d=?")) as user:
        assert "Completed: c=11 and d=10. The only free branch is 1." in user.prose("verdict")
        assert "correct" not in user.text().lower() and "ours" not in user.text()


async def test_size_in_full_follows_typing_and_choosing():
    async with using(inputs("aab")) as user:
        await user.press("escape", "z", "e", "c")
        assert "a 50%" in user.text("size") and "c 1/4" in user.text("size")
        await user.click("size", "b 25%")
        assert "▸b 1/4" in user.text("size")
