import re

import pytest

from huffterm.practice.kinds import KINDS, problem
from huffterm.state.practice_round import PracticeRound
from tests.support import inputs
from tests.terminal import HUFFTERM, Terminal
from tests.ui.driving import using


async def start(user, kind, seed=1):
    user.explorer.open_practice(PracticeRound.start(kind, seed))
    await user.settle()


async def answer(user, text):
    await user.paste(text)
    await user.press("enter")


async def test_merges_are_marked_in_turn_and_the_explorer_opens_at_the_wrong_one():
    async with using(inputs("my own work")) as user:
        await start(user, "merge")  # A:10 B:1 C:8 D:1
        await answer(user, "b d")
        assert "Correct. B:1 and D:1 make 2." in user.text()
        await answer(user, "a c")
        assert "At merge 2, {B D}:2 is lighter than A:10" in user.text()
        await user.press("ctrl+e")
        assert "merge 1/3" in user.text() and "q back to practice" in user.text()
        await user.press("right", "2", "x", "escape", "q")
        await answer(user, "2 8")
        await answer(user, "a b")
        assert (
            "The tree is finished" in user.text() and "1 of 1 solved (1 with help)" in user.text()
        )
        await user.press("escape")
        assert "my own work" in user.text("input") and "1 with help" in user.notices()


@pytest.mark.parametrize("kind", list(KINDS)[1:])
async def test_nothing_gives_the_answer_away_until_it_is_given(kind):
    posed = problem(4, kind, 1)
    async with using() as user:
        await start(user, kind, 4)
        shown = user.text()
        assert str(posed.answer) not in shown or kind == "spot"
        assert posed.code or not re.search(r"\(\d+\)", shown)
        await answer(user, posed.answer_in_words)
        assert "Correct." in user.text() and "1 of 1 solved" in user.text()
        assert posed.code or re.search(r"\(\d+\)", user.text())


async def test_hints_skips_and_coming_back_by_the_command():
    async with using() as user:
        await user.press("escape", "P", "down", "down", "down", "enter")
        await answer(user, "lots")
        assert '"lots" is not a number' in user.text()
        await user.press("question_mark")
        assert "Hint 1 of 2" in user.text()
        await user.press("ctrl+n")
        assert "Problem 2: average" in user.text() and "0 of 1 solved, 1 skipped" in user.text()
        await user.press("escape", "P", "enter")
        assert "Problem 2: average" in user.text()


async def test_nodes_can_be_clicked():
    async with using() as user:
        await start(user, "merge")
        await user.click("tree", "B:1")
        await user.click("table", "D")
        await user.press("enter")
        assert "make 2" in user.text()


@pytest.mark.unix
def test_the_command_prints_the_score_and_keeps_the_round_beside_other_work(home):
    with Terminal(HUFFTERM, home=str(home)) as terminal:
        terminal.until("bit 0/")
        terminal.send("keep this\x11")
        terminal.process.wait(30)
    with Terminal(
        [*HUFFTERM, "practice", "--kind", "decode", "--seed", "9"], home=str(home)
    ) as terminal:
        terminal.until("Problem 1: decode")
        terminal.send(problem(9, "decode", 1).answer + "\r")
        terminal.until("1 of 1 solved")
        terminal.send("\x05")
        terminal.until("back to practice")
        terminal.send("xq")
        terminal.until("next problem")
        terminal.send("\x11")
        terminal.until("Practice, seed 9: 1 of 1 solved")
    with Terminal([*HUFFTERM, "--resume"], home=str(home)) as terminal:
        terminal.until("1 of 1 solved")
        terminal.send("\r")
        terminal.until("Problem 2: decode")
    with Terminal([*HUFFTERM, "recent", "2"], home=str(home)) as terminal:
        assert terminal.until("keep this")


@pytest.mark.parametrize("kind", ["encode", "decode", "spot"])
async def test_the_explorer_does_not_mark_the_question_s_own_code(kind):
    posed = problem(4, kind, 1)
    tries = {"encode": ["0"], "decode": list(getattr(posed, "code", ())), "spot": "123"}[kind]
    wrong = next(each for each in tries if not posed.mark(each).right)
    async with using(size=(120, 40)) as user:
        await start(user, kind, 4)
        await answer(user, wrong)
        await user.press("ctrl+e")
        assert "About the question's code" in user.text() and "orrect" not in user.text()


async def test_the_explorer_still_marks_the_student_s_own_code():
    symbols = problem(4, "code", 1).weights
    async with using(size=(120, 40)) as user:
        await start(user, "code", 4)
        await answer(user, " ".join(f"{each}={n:05b}" for n, each in enumerate(symbols)))
        await user.press("ctrl+e")
        assert "Not correct" in user.text("verdict")


async def test_a_tree_is_improved_by_keys_and_escape_first_puts_a_node_back():
    async with using() as user:
        await start(user, "improve")  # D:7 beside ((A:7 B:1) C:5)
        await user.press("m", "m")
        assert "Holding D." in user.text()
        await user.press("escape")
        assert "Holding" not in user.text() and "Problem 1" in user.text()
        await user.press("m", "m", "right", "right")
        assert "41 → 53 bits. m swaps them." in user.text()
        await user.press("m")
        assert "53 bits: 14 bits more than Huffman's" in user.text()
        assert "orrect" not in user.text() and user.model.practice.answers == ("D B",)
        await user.press("d", "b", "left", "space", "enter")  # the arrows edit what is typed
        await answer(user, "a c")
        assert "Correct. 41 → 39 bits" in user.text() and "1 of 1 solved ─" in user.text()


async def test_mixed_practice_leads_to_the_kind_that_takes_no_turn():
    async with using() as user:
        await start(user, None)
        for pair in problem(1, None, 1).answer:
            await answer(user, " ".join(pair))
        assert "f2 has one more kind" in user.text()
        await user.press("f2")
        assert "Go on with problem 1" in user.text()
        await user.press("end", "enter")
        assert "Problem 1: improve" in user.text()


async def test_a_tree_is_improved_by_the_mouse():
    async with using() as user:
        await start(user, "improve")  # A:7 B:1 C:5 D:7, in 41 bits
        await user.hold(user.place("tree", "C:5"))
        await user.slide(end := user.place("tree", "A:7"))
        assert "[C:5]" in user.text("tree") and "41 → 39 bits" in user.text()
        await user.let_go(end)
        assert "Correct" in user.text()
