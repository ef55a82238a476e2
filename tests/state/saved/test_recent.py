import json

import pytest

from huffterm.examples.table import EXAMPLES
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.state.practice_round import PracticeRound
from huffterm.state.saved.recent import prune, recent_pieces
from huffterm.state.saved.work import Position, Work, document_of, work_in
from huffterm.state.saved.work_store import WorkStore
from tests.support import inputs, run


def a_run(*states):
    store = WorkStore()
    for state in states:
        store.keep("piece", state if isinstance(state, Work) else Work(state))
    prune()


def titles():
    return [piece.line(200).split("  ")[1] for piece in recent_pieces()]


def test_a_run_has_one_file_and_the_latest_twenty_stay():
    for number in range(25):
        a_run(inputs("homework"), inputs(f"homework {number}"))
    assert titles() == [f"homework {number}" for number in range(24, 4, -1)]


def test_glances_and_stray_letters_never_push_out_real_work(tmp_path):
    for number in range(20):
        a_run(inputs(weights=f"a:{number + 1} b:2"))
    for number in range(15):
        (path := tmp_path / f"{number}.txt").write_text("Only looked at.")
        a_run(Inputs().with_file(str(path), None, []))
        a_run(inputs(f"q{number}"))
    assert titles()[:3] == ["q14", "14.txt: Only looked at.", "q13"]
    assert titles()[3:] == [f"[weights] a:{number} b:2" for number in range(20, 0, -1)]


def test_a_slip_over_real_work_leaves_that_too():
    a_run(inputs("an hour's homework"), inputs("x"))
    assert titles() == ["x", "an hour's homework"]


def test_the_same_inputs_are_listed_once_with_the_later_cursor():
    for at in range(3):
        a_run(Work(inputs("the same text"), Position(cursors=(("decode", at),))))
    (piece,) = recent_pieces()
    assert piece.open().place.cursors == (("decode", 2),)


@pytest.mark.parametrize("kind", ["merge", "decode", None])
def test_a_round_of_practice_comes_back_part_way_through_a_problem(kind):
    practice = PracticeRound.start(kind, 7).moved_on().moved_on().moved_on()
    answer = practice.problem.answer
    practice = practice.answered(" ".join(answer[0]) if kind == "merge" else answer).hinted()
    back = work_in(json.loads(json.dumps(document_of(Work(Inputs(), practice=practice))))).practice
    for name in ("score", "number", "solved", "hint", "helped"):
        assert getattr(back, name) == getattr(practice, name)
    assert back.mark.words == practice.mark.words
    assert back.target.inputs.script == practice.target.inputs.script


def test_the_command_lists_and_forgets():
    assert b"no work has been kept" in run("recent").stderr
    for text in ("first of all", "then \x1b[31m[b]red\nlines", "and at last"):
        a_run(inputs(text))
    lines = [line.split(None, 3) for line in run("recent").stdout.decode().splitlines()]
    assert [(line[0], line[3]) for line in lines] == [
        ("1", "and at last"),
        ("2", r"then \x1b[31m[b]red lines"),
        ("3", "first of all"),
    ]
    for words in (["4"], ["0"], ["--forget", "4"], ["--forget", "some"], ["1", "--forget", "1"]):
        assert run("recent", *words).returncode == 2
    run("recent", "--forget", "2")
    assert titles() == ["and at last", "first of all"]
    run("recent", "--forget", "all")
    assert titles() == []


def test_a_line_of_wide_characters_keeps_to_its_columns():
    a_run(inputs("日本語" * 20))
    assert recent_pieces()[0].line(31).endswith("  日本語日本...")


def test_a_typed_text_is_kept_though_an_example_of_another_kind_has_it_too():
    for example in EXAMPLES.values():
        a_run(example.inputs())
    a_run(inputs("abracadabra"))
    assert titles() == ["abracadabra"]


def test_a_run_is_offered_all_the_recent_work_but_its_own():
    a_run(inputs("from an earlier run"))
    store = WorkStore()
    store.keep("piece", Work(inputs("from this run")))
    assert [("earlier run" in each.line(200)) for each in store.others("piece")] == [True]


def test_work_is_due_only_when_it_has_changed_and_is_wanted():
    store, work = WorkStore(), Work(inputs("some homework"))
    assert store.is_due("piece", work) and not WorkStore(enabled=False).is_due("piece", work)
    store.keep("piece", work)
    assert not store.is_due("piece", work)


def test_a_small_original_is_copied_so_that_it_outlives_its_file(tmp_path):
    (path := tmp_path / "original.txt").write_bytes(b"abc")
    document = document_of(Work(Inputs(original=OriginalFile(b"abc", str(path)))))
    path.unlink()
    assert work_in(document).inputs.original[0] == b"abc"
