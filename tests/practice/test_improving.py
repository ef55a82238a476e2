import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from huffterm.coding.errors import HufftermError
from huffterm.export.worksheets import write_worksheet
from huffterm.practice.improving import ImproveProblem
from huffterm.practice.kinds import problem
from huffterm.reading.inputs import Inputs
from huffterm.state.practice_round import PracticeRound
from huffterm.state.saved.work import Work, document_of, work_in
from tests.support import cheapest

# It needs 20 bits where Huffman's needs 19, yet no node outweighs one on a higher level.
STUCK = ImproveProblem(
    {"A": 1, "B": 2, "C": 3, "D": 4}, {"A": "00", "D": "01", "B": "10", "C": "11"}
)


def cost(weights, code):
    return sum(weight * len(code[symbol]) for symbol, weight in weights.items())


def shared_start(words):
    start = words[0]
    while not all(word.startswith(start) for word in words):
        start = start[:-1]
    return start


def swapped(code, names):
    """Swap two nodes by their letters alone, with none of the product's trees."""
    here, there = (shared_start([code[letter] for letter in name]) for name in names)
    moved = {letter: there + code[letter][len(here) :] for letter in names[0]}
    return code | moved | {letter: here + code[letter][len(there) :] for letter in names[1]}


@settings(max_examples=30, deadline=None)
@given(st.integers(0, 10**6), st.integers(1, 12))
def test_the_key_makes_a_full_tree_optimal_in_up_to_three_swaps(seed, number):
    posed = problem(seed, "improve", number)
    code, least = posed.code, cheapest(posed.weights)
    assert sum(2 ** -len(word) for word in code.values()) == 1 and 1 <= len(posed.answer) <= 3
    for names in posed.answer:
        before, code = cost(posed.weights, code), swapped(code, names)
        assert before > least and cost(posed.weights, code) <= before
    assert cost(posed.weights, code) == least


def test_a_seed_keeps_its_trees_and_in_some_no_single_swap_gains():
    posed = problem(1, "improve", 2)
    assert posed.weights == {"A": 5, "B": 2, "C": 13, "D": 4, "E": 1}
    assert posed.code == {"A": "101", "B": "100", "C": "00", "D": "11", "E": "01"}
    firsts = {problem(seed, "improve", 2).hints[0].split()[0] for seed in range(12)}
    assert firsts == {"No", "Look"} and STUCK.hints[0].startswith("No single swap gains")


@pytest.mark.parametrize("typed", ["d bc", "CB, D", "{B C} and D", "swap bc with d"])
def test_a_swap_that_loses_is_priced_and_not_held_against_the_learner(typed):
    later = PracticeRound(1, "improve", STUCK).answered(typed)
    assert later.mark.words.startswith("20 → 21 bits: 2 bits more than Huffman's.")
    assert not (later.solved or later.helped or later.mark.verdict)
    assert later.answered(typed).problem.code == STUCK.code


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ("AB", "names 1 node"),
        ("AB C", "no node has just the letters"),
        ("A Z", "no symbol"),
        ("A AD", "one holds the other"),
        ("A a", "twice"),
        ("1 4", "by its letters"),
    ],
)
def test_what_is_no_swap_is_refused_with_the_reason(typed, why):
    with pytest.raises(HufftermError, match=why):
        STUCK.mark(typed)


def test_kept_work_replays_the_swaps_and_tells_an_older_release_to_upgrade():
    practice = PracticeRound.start("improve", 1).answered("B D").answered("A C").hinted()
    document = json.loads(json.dumps(document_of(Work(Inputs(), practice=practice))))
    back = work_in(document).practice
    assert back.problem.code == {"A": "11", "B": "0", "C": "100", "D": "101"}
    assert document["version"] == 2 and back.hint == practice.hint
    assert "version" not in document_of(Work(Inputs(), practice=PracticeRound.start(None, 1)))


def test_a_worksheet_has_the_working_only_in_its_key_and_gift_refuses():
    sheet, key = ("".join(write_worksheet("markdown", 1, "improve", 1, a)) for a in (False, True))
    assert "A:7" in sheet and "39" not in sheet
    assert "Swap C with A" in key and "From 41 to 39 bits." in key
    (entry,) = json.loads("".join(write_worksheet("json", 1, "improve", 1, True)))["problems"]
    assert cost(entry["weights"], swapped(entry["code"], *entry["answer"])) == 39
    with pytest.raises(HufftermError, match="an improve problem has many right answers"):
        write_worksheet("gift", 1, "improve", 1, False)
