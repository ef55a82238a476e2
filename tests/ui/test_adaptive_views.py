import re
from dataclasses import replace

from tests.support import inputs, prose
from tests.ui.driving import using

TABLE = "A=00 B=01 C=10"


def course_exercise(**more):
    return inputs("ABCCCAAAA", method="fgk", escape=TABLE, **more)


async def test_typing_shows_the_last_tree_and_stepping_starts_from_nyt():
    async with using(inputs(method="fgk")) as user:
        await user.press(*"abb")
        assert all(node in user.text("tree") for node in ("(3)#5", "b:2#4", "a:1#2", "NYT#1"))
        await user.press("escape")
        assert user.lit("tree") == ["NYT"] and "(" not in user.text("tree")
        await user.press(*["right"] * 8)
        assert "a:1#4" in user.text("tree") and "The escape 01100001 spells a" in user.text()
        await user.press("right")
        assert user.lit("tree") == ["NYT"] and "bit 9/19" in user.text()
        await user.press("end")
        assert "(3)#5" in user.text("tree")


async def test_the_update_is_stepped_forward_and_back():
    async with using(course_exercise()) as user:
        await user.press("escape", "down", "down", "down", "right", "right", "right")
        assert user.lit("tree") == ["C:1"] and "101 is C. Next," in user.text()
        before = user.text("tree")
        await user.press("m")
        assert sorted(user.lit("tree")) == ["A:1", "C:1"]
        assert (
            "C has swapped with A, from #2 to #5. The # numbers rank the nodes by weight, "
            "so C passes the other nodes of weight 1" in user.prose("decode")
        )
        await user.press("m")
        assert user.lit("tree") == ["C:2"] and "(3)#7" in user.text("tree")
        await user.press("m")
        assert user.lit("tree") == ["(4)"]
        await user.press("m")
        assert "bit 13/21" in user.text()
        await user.press(*"MMMM")
        assert user.text("tree") == before and "bit 12/21" in user.text()


async def test_the_rules_are_set_under_options():
    async with using(inputs("ABCCCAAAA")) as user:
        await user.press("escape", "o")
        await user.click("options", "fgk")
        await user.click("options", "type…")
        await user.paste("A=0 B=01")
        await user.press("enter")
        assert "begins that of" in user.text()
        await user.press("ctrl+a")
        await user.paste(TABLE)
        await user.press("enter")
        await user.click("options", " 0 ")
        assert "".join(user.model.view.exploration.trace.pieces()) == "0000010010101000101110"
        await user.click("options", "huffman")
        assert "escape" not in user.text("options")
        await user.press("ctrl+z")
        assert user.model.inputs.options.escape == TABLE


async def test_a_refused_method_does_not_block_the_next():
    async with using(inputs(weights="a:1 b:2", method="fixed")) as user:
        user.explorer.action_command("method")
        await user.settle()
        assert "takes no weights" in user.notices()
        assert user.model.inputs.options.method == "huffman"


async def test_compare_has_both_and_leads_to_them():
    async with using(inputs("aba")) as user:
        await user.press("escape", "c")
        assert re.search(r"adaptive, Vitter .* 6 +18 +0 ", user.text("compare"))
        await user.press(*["up"] * 5, "enter")  # past the four known codes
        assert user.model.inputs.options.method == "vitter" and "bit 0/18" in user.text()


async def test_keys_without_a_meaning_say_so_and_a_flip_derails_the_receiver():
    async with using(course_exercise()) as user:
        await user.press("escape", "b")
        assert "changes with each symbol" in user.notices()
        await user.press("down", "down", "x", "end")
        assert "Bit 5 flipped" in user.text() and 'spells "A", which is not new' in user.prose(
            "decode"
        )


async def test_a_text_without_an_escape_steps_aside_and_a_long_one_goes_to_the_background():
    async with using(course_exercise()) as user:
        await user.press("D")
        assert '"D" has no escape' in user.prose("decode")
        await user.press("ctrl+g")
        assert "D:1" in user.text("tree") and "01000100" in user.text("table")
    async with using(inputs(prose() * 20, method="vitter")) as user:
        assert user.model.workspace.slow
        await user.press("escape", "end")
        assert f"({len(prose()) * 20:,})" in user.text("tree")


async def test_typing_weights_leaves_the_method_with_a_note_and_undo_returns():
    async with using(course_exercise()) as user:
        await user.press("escape", "2")
        await user.paste("A:1 B:2 C:3")
        assert "the method is now huffman" in user.prose("input")
        await user.press("ctrl+z")
        assert user.model.inputs == replace(course_exercise(), message=user.model.inputs.message)
