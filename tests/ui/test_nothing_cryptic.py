"""Each sign on the screen says what it means, and advice suits the place where it is given."""

import re
from types import SimpleNamespace

import pytest

from huffterm.coding import limits
from huffterm.coding.errors import HufftermError
from huffterm.drawing.files import summary
from huffterm.drawing.spans import text_of
from huffterm.drawing.words.narration import sentence
from huffterm.drawing.words.options import without_flags
from huffterm.state.features import abbreviated, features
from huffterm.state.view import View
from tests.state.support import do, model_on
from tests.support import inputs
from tests.ui.driving import using

PANGRAM = "the quick brown fox jumps over the lazy dog"


async def test_the_tree_s_border_says_what_its_tool_and_arrows_mean():
    async with using(inputs("the cat s")) as user:
        assert "shorter" not in user.text("tree")
        await user.press("a")
        assert "click to turn sideways" in user.rows("tree")[0]
        assert "↑ shorter ↓ longer" in user.rows("tree")[-1]
        await user.press("escape", "d")
        assert "d turn upright" in user.rows("tree")[0]
    async with using(inputs(PANGRAM)) as user:
        assert "click to unfold all leaves" in user.rows("tree")[0]


async def test_in_a_tight_tree_a_level_has_one_style_and_no_arrow_is_among_the_leaves():
    async with using(inputs(PANGRAM[:17])) as user:
        for letter in PANGRAM[17:]:
            await user.press("space" if letter == " " else letter)
            for row in user.rows("tree")[1:-1]:
                assert not (re.search(r"\(\d+\)", row) and re.search("[┴┹┺]", row)), row
                assert not (re.search("[↑↓]", row) and re.search("[a-z␣┴]", row)), row


async def test_symbols_stand_under_their_codewords_only_while_typing():
    async with using(inputs("abacaba")) as user:
        digits, symbols = (row[1:-1].rstrip() for row in user.rows("decode")[1:3])
        assert (digits, symbols) == (" 1 01 1 00 1 01 1", " a b  a c  a b  a")
        await user.press("escape", "right")
        assert user.rows("decode")[2][1:-1].split() == ["a"]


@pytest.mark.parametrize(("code", "marked"), [(None, False), ("a=1 b=01 c=00", True)])
async def test_only_a_code_that_was_given_is_called_correct(code, marked):
    async with using(inputs("abacaba", code=code)) as user:
        await user.press("escape", "v")
        assert ("Correct" in user.text()) == marked
        assert ("nothing to mark" in user.text()) != marked


def test_the_palette_takes_a_word_without_its_vowels_but_no_scattered_letters():
    assert abbreviated("bld", features(View()))[0].action == "build"
    for unknown in ("cheese", "hello", "rain", "teeth"):
        assert abbreviated(unknown, features(View())) == []


@pytest.mark.parametrize(
    ("shares", "words"),
    [
        ((0, 0), "these tables waste no bits"),
        ((1, 1), "these tables waste under 0.1%"),
        ((0, 2000), "these tables waste 10.0% · the one at the cursor wastes no bits"),
    ],
)
def test_waste_is_never_a_bare_zero_and_is_not_said_twice(monkeypatch, shares, words):
    class Parsed:
        table_costs = tuple(SimpleNamespace(spent=10_000, least=10_000 - n) for n in shares)

        def __len__(self):
            return 0

    monkeypatch.setattr(summary, "_size", lambda _: [summary.Span("9 bytes")])
    monkeypatch.setattr(summary, "_shares", lambda _: [])
    (row,) = summary.spent_rows(Parsed(), 100, Parsed.table_costs[0])
    assert text_of(row).endswith(words)


@pytest.mark.parametrize(
    ("given", "in_the_app"),
    [
        ("mend it, or set --radix 3", "mend it, or set radix 3 (under Options)"),
        ("add one, or drop --eof", "add one, or drop the eof option"),
        ("so try --as gzip", "so try format gzip (under Options)"),
        ("first set --as to plain", "first set the format option to plain"),
        ("choose a smaller --unit or --block", "choose a smaller unit or block"),
        ('"--eof" is no number', '"--eof" is no number'),
        ("it is a guess; --encoding overrides it", "it is a guess; --encoding overrides it"),
    ],
)
def test_the_app_names_an_option_and_not_its_flag(given, in_the_app):
    assert without_flags(given) == in_the_app


def test_the_page_gives_no_advice_that_needs_a_command_line(monkeypatch):
    monkeypatch.setattr(limits, "IN_BROWSER", True)
    assert sentence("it is a guess; --encoding overrides it") == "It is a guess."
    assert sentence("a guess (--encoding overrides it)") == "A guess."
    assert not [each for each in features(View()) if "--" in each.title]


def test_an_error_under_the_editor_has_no_flag():
    said = " ".join(map(text_of, model_on("ab", code="a=0 b=1 c=2").remarks))
    assert "set radix 3 (under Options)" in said and "--" not in said


def test_the_build_view_does_not_send_anyone_to_itself():
    model = model_on("abacaba")
    with pytest.raises(HufftermError, match="open the Build view"):
        do(model, "tie")
    with pytest.raises(HufftermError, match="step through the merges"):
        do(model, "build", "tie")
