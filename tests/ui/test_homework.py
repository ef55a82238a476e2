"""One exercise after another, at 80x24."""

import re

import pytest

from tests.support import inputs
from tests.ui.driving import using

WEIGHTS = "A .08 B .10 C .12 D .15 E .20 F .35"
MIRRORED = "A=111 B=110 C=011 D=010 E=10 F=00"


def table_rows(user):
    return re.findall(r"[ ▸]([A-F]) +0\.", user.text("table"))


async def test_a_new_text_takes_the_stream_over_and_undo_gives_it_back():
    async with using(inputs(weights=WEIGHTS, bits="0110100111")) as user:
        assert "the given bits" in user.text("decode") and "01 101 001 11" in user.text("decode")
        await user.press("escape", "1", *"FACE")
        assert "bits of the text" in user.text("decode") and "11 000 100 01" in user.text("decode")
        assert "Bits follow the text; ^z undoes" in user.text("input")
        assert len(table_rows(user)) == 6
        await user.press("ctrl+z")
        assert "01 101 001 11" in user.text("decode") and "follow" not in user.text("input")


async def test_flags_may_still_give_a_text_and_other_bits():
    async with using(inputs("FACE", WEIGHTS, bits="0110100111")) as user:
        assert "the given bits" in user.text("decode") and "01 101 001 11" in user.text("decode")


async def test_a_text_that_no_longer_fits_steps_aside():
    async with using(inputs("my own words")) as user:
        await user.press("ctrl+t")
        await user.paste(WEIGHTS)
        assert (
            user.text().count("set aside") == 1 and '"m" has no weight. ^g clears it' in user.text()
        )
        assert len(table_rows(user)) == 6 and "average 2.45" in user.text()
        await user.press("ctrl+g")
        assert (user.model.inputs.message.raw, user.model.inputs.weights) == (b"", WEIGHTS)
        assert "set aside" not in user.text()
        await user.press("ctrl+z")
        assert (user.model.inputs.message.raw, user.model.inputs.weights) == (
            b"my own words",
            WEIGHTS,
        )


async def test_an_old_code_that_does_not_fit_is_cleared_without_the_weights():
    async with using(inputs(weights=WEIGHTS, code="a=0 b=1")) as user:
        assert user.text().count("no codeword") == 1
        await user.press("ctrl+g")
        assert user.model.inputs.pinned == ("weights",)


async def test_starting_afresh_and_selecting_all():
    async with using(inputs("FACE", WEIGHTS, MIRRORED, zero="heavy")) as user:
        await user.press("escape", "b", "ctrl+n", "x", "y")
        assert not user.model.inputs.pinned and user.model.view.options.zero == "light"
        await user.press("ctrl+a", "z")
        assert user.model.inputs.message.text == b"z"
        await user.press("ctrl+z", "ctrl+z", "ctrl+z")
        assert user.model.inputs.code == MIRRORED


@pytest.mark.parametrize(
    ("before", "table", "stage"),
    [
        ("", WEIGHTS, "weights"),
        ("", MIRRORED, "code"),
        ("abba", "symbol,count\na,3\nb,1\n", "weights"),
    ],
)
async def test_a_table_pasted_into_the_text_gets_an_offer(before, table, stage):
    async with using(inputs(before)) as user:
        await user.paste(table)
        await user.click("input", "A table?")
        assert (user.model.tab, getattr(user.model.inputs, stage)) == (stage, table)
        assert user.model.inputs.message.text == before.encode()


async def test_prose_with_numbers_gets_no_offer():
    async with using(inputs("In 1952 he was 26, and it took 7 pages.")) as user:
        assert user.model.view.offer is None


async def test_a_fault_is_said_in_full_beside_a_verdict():
    async with using(inputs("", WEIGHTS, MIRRORED, "00" * 20 + "11")) as user:
        await user.press("escape", "end")
        assert "from bit 41, reaches no leaf." in user.prose("decode")


@pytest.mark.parametrize(
    ("text", "weights", "words"),
    [
        ("FACE", WEIGHTS, "weights: average 2.45  entropy 2.396  efficiency 97.8%"),
        ("", WEIGHTS, "245 bits for 100 symbols  average 2.45  entropy 2.396  efficiency 97.8%"),
        ("abcd" * 40_000, None, "1,280,000 → 320,000 bits +40 for table  average 2"),
    ],
    ids=["text", "weights", "large"],
)
async def test_the_headline_is_what_a_course_asks_for(text, weights, words):
    async with using(inputs(text, weights)) as user:
        assert words in user.text("size-line")


@pytest.mark.parametrize("text", ["", "FACE"])
async def test_a_classmates_code_stands_beside_ours(text):
    async with using(inputs(text, WEIGHTS, "A=001 B=000 C=100 D=101 E=01 F=11")) as user:
        assert "Correct. It has the same lengths; 0 and 1 are swapped at" in user.prose("verdict")
        assert len(table_rows(user)) == 6 and re.search(r"A .* 001 +000", user.text("table"))
        assert re.findall(r"\S{6}\*", user.text("tree")) == ["(0.18)*"]


async def test_compare_keeps_the_users_own_code():
    async with using(inputs(weights=WEIGHTS, code=MIRRORED)) as user:
        await user.press("escape", "c")
        assert re.findall(r"• (\w+ ?\w*)", user.text("compare")) == ["your code"]
        await user.press("enter", "c", "down", "enter")
        assert user.model.inputs.code is None and "Your code is kept in Compare" in user.text()
        await user.press("c")
        assert "  your code" in user.text("compare") and "• Huffman" in user.text("compare")
        await user.press("enter")
        assert user.model.inputs.code == MIRRORED
