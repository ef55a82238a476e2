import json

import pytest

from huffterm.coding.completion import _best_lengths
from huffterm.reading.tables import limits
from tests.state.support import workspace_on
from tests.support import explore, run

COUNTS = "--weights", "a:1 b:2 c:3 d:9"


def test_probabilities_give_an_average():
    said = run("check", "--weights", "a:.4 b:.3 c:.2 d:.1", "--code", "a=00 b=01 c=? d=?").stdout
    assert b"2 bits a symbol on average" in said and b"1.9 bits a symbol" in said


def test_a_canonical_completion_names_the_codewords_of_the_table():
    flags = *COUNTS, "--code", "a=000 b=? c=? d=?", "--canonical"
    assert b"a=110, b=111, c=10 and d=0" in run("check", *flags).stdout
    document = json.loads(run("check", *flags, "--format", "json").stdout)
    assert document["completed"] == {"b": "111", "c": "10", "d": "0"}


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("00 ? ? ?", ["00", "01", "10", "11"]),
        ("?, 0, ?", ["10", "0", "11"]),
        ("? 1", ["0", "1"]),
        ("a=. b=-. c=?", ["0", "10", "11"]),
        ("a 0 ? 10 b 11", ["10", "0", "11"]),  # here it is a symbol, which sorts first
    ],
)
def test_a_question_mark_stands_among_bare_codewords_and_signs(code, words):
    found = explore(code=code).code
    assert [found[symbol] for symbol in sorted(found)] == words


def test_a_long_search_is_made_once_and_off_the_screens_thread():
    weights = {f"s{n}": f"0.{n + 1:05}" for n in range(200)}
    code = dict.fromkeys(weights, "?")
    assert workspace_on("", weights, code).slow
    _best_lengths.cache_clear()
    assert explore("", weights, code, "0").code == explore("", weights, code, "01").code
    assert _best_lengths.cache_info().misses == 1


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("s1:4\ns2:5\ns3:1\n", 3),
        ('{"s1": 4, "s2": 5}', 2),
        ("4 5 1", 3),
        ("4\n5\n1\n", 3),
        ("s1,4\ns2,5\ntotal,9", 2),
        ("1 4\n2 5\n", 0),
        ("0,5 0,25", 0),
        ("symbol,count\ns1,4", 0),
    ],
)
def test_a_plain_list_is_counted_without_being_read(text, count):
    assert limits._entries_of_a_plain_list(text) == count
