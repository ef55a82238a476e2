"""What is copied from the app opens as it was left, and what is pasted into a box is all there."""

import random
import shlex

import pytest

from huffterm.cli.explore import explore
from huffterm.cli.first_inputs import first_inputs
from huffterm.cli.link import work_in_link
from huffterm.coding.message import Message
from huffterm.export.command_line import command_line
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.state.practice_round import PracticeRound
from tests.formats.homemade.compressors import pack
from tests.support import inputs, prose
from tests.terminal import HUFFTERM, Terminal
from tests.ui.driving import using

EXERCISE = inputs(code="a=0 b=10 c=11", bits="0101100")
TEXT = prose().encode()[:900]


@pytest.mark.parametrize(
    ("given", "keys", "shown"),
    [
        (EXERCISE, ["escape"], "0101100"),
        (EXERCISE, [], "0 10 11 0 0"),
        (inputs("abba"), ["escape"], "0110"),
    ],
)
async def test_a_link_opens_stepping_if_it_was_made_so(given, keys, shown):
    async with using(given) as user:
        await user.press(*keys)
        user.explorer.action_command("link")
        opening = work_in_link(user.app.clipboard)
    workspace, place = opening.work.at_launch([], opening.sample)
    async with using(workspace.inputs, place=place) as user:
        assert shown in user.text("decode")
        assert (user.app.focused is user.explorer.input.editor) == (not keys)


async def test_typing_after_such_a_link_goes_on_from_the_end():
    work = work_in_link("#text=abba&at=1&step").work
    async with using(work.inputs, place=work.place) as user:
        assert user.model.view.stepper.at == 1
        await user.press("e", "c")
        assert user.model.inputs.message.raw == b"abbac"


@pytest.mark.unix
def test_the_codewords_of_an_exercise_are_not_shown_even_for_a_frame():
    with Terminal([*HUFFTERM, "#code=a=0+b=10+c=11&bits=0101100&step"]) as terminal:
        terminal.until("space play")
    assert b"step through" not in terminal.received  # the editor's footer


@pytest.mark.parametrize("row", ["{}={}\n", "{}\t{}\r\n", "{}: {}\r\r", "{} {}\n"])
async def test_a_practice_answer_may_have_a_codeword_on_each_line(row):
    practice = PracticeRound.start("code", 7)
    async with using() as user:
        user.explorer.open_practice(practice)
        await user.settle()
        await user.paste("".join(row.format(*each) for each in practice.problem.answer.items()))
        await user.press("enter")
        assert user.model.practice.solved


async def test_code_lengths_may_too():
    async with using(inputs("")) as user:
        user.explorer.action_command("code_lengths")
        await user.paste("A:1\nB:2\nC:2\n")
        await user.press("enter")
        assert user.model.view.exploration.code == {"A": "0", "B": "10", "C": "11"}


async def test_a_path_is_only_the_first_line():
    async with using() as user:
        await user.press("ctrl+o")
        await user.paste("my notes.txt\nother.txt\n")
        assert user.app.focused.value == "my notes.txt"


def pair_in_no_file(original):
    packed = pack(original, random.Random(1)).data
    return Inputs(Message.of(packed)).with_original(OriginalFile(original))


@pytest.mark.unix
async def test_a_pair_that_is_in_no_file_has_a_command_line_that_works():
    async with using(given := pair_in_no_file(TEXT)) as user:
        await user.press("down", "x", "y", "end", "enter")
        _, link = shlex.split(user.app.clipboard)
        flips = user.model.view.stepper.trace.flips
    work = work_in_link(link).work
    assert (work.inputs.message.raw, work.inputs.original.data) == (given.message.raw, TEXT)
    assert len(flips) == 1 and work.place.flips == flips


@pytest.mark.parametrize("key", ["y", "ctrl+s"])
async def test_a_pair_too_large_for_a_command_line_is_offered_none(key):
    async with using(pair_in_no_file(TEXT * 20)) as user:
        await user.press(key)
        assert "Summary" in user.text() and "command line" not in user.text()


@pytest.mark.unix
def test_the_command_line_of_a_pair_has_no_flag_that_would_be_refused(tmp_path):
    (tmp_path / "out").write_bytes(pair_in_no_file(TEXT).message.raw)
    (tmp_path / "in").write_bytes(TEXT)
    given = Inputs().with_file(str(tmp_path / "out"), "latin-1", [])
    given = given.with_original(OriginalFile(TEXT, str(tmp_path / "in")))
    _, *arguments = shlex.split(command_line(given, given.read([]), False))
    assert (
        first_inputs(explore.make_context("huffterm", arguments).params, []).original.data == TEXT
    )
