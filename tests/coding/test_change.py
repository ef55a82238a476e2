"""What an edit did, against figures that are worked out here from the two codes alone."""

from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.change import change_between
from tests.support import edits, explore, static_options


def cost(text, code):
    return sum(len(code[symbol]) for symbol in text)


@given(edits(), static_options)
def test_a_change_holds_every_difference_and_no_other(edit, options):
    first, second = edit
    before, after = explore(first, **options), explore(second, **options)
    change = change_between(before, after)
    old, new = dict(before.code), dict(after.code)
    if not second or (Counter(first) == Counter(second) and old == new):
        assert change is None
        return
    assert change.weights == {
        symbol: (first.count(symbol), second.count(symbol))
        for symbol in {*first, *second}
        if first.count(symbol) != second.count(symbol)
    }
    assert set(change.rose) == {s for s in old.keys() & new if len(new[s]) < len(old[s])}
    assert set(change.sank) == {s for s in old.keys() & new if len(new[s]) > len(old[s])}
    assert (set(change.new), set(change.gone)) == (new.keys() - old, old.keys() - new)
    assert change.cost == cost(second, new)
    assert change.cost_of_old_code == (None if change.new else cost(second, old))


@given(st.text("ab é😀", max_size=700), st.sampled_from("xñ"), st.data())
def test_the_typed_symbol_is_found_in_the_bits(text, key, data):
    at = data.draw(st.integers(0, len(text)))
    without, after = explore(text), explore(text[:at] + key + text[at:])
    change, start = change_between(without, after), cost(text[:at], after.code)
    assert change.subject == key
    assert (change.digits.start, change.digits.stop) == (start, start + len(after.code[key]))
    if text:
        place, undone = cost(text[:at], without.code), change_between(after, without)
        assert (undone.digits.start, undone.digits.stop, undone.gone) == (place, place, (key,))


def test_a_deletion_is_about_the_symbol_that_it_took_from():
    assert change_between(explore("banana"), explore("banan")).subject == "a"
    assert change_between(explore("banana"), explore("anana")).subject is None


def test_a_word_that_grows_is_the_subject():
    change = change_between(explore("a ca", unit="word"), explore("a cat", unit="word"))
    assert (change.subject, change.new, change.gone) == ("cat", ("cat",), ("ca",))


def test_a_text_under_given_weights_is_measured_by_its_own_counts():
    weights = {"a": 9, "b": 1, "c": 1}
    change = change_between(explore("ab", weights), explore("abb", weights))
    assert (change.of_text, change.weights, change.cost) == (True, {"b": (1, 2)}, 5)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (explore("ab"), explore("ab", bits="01")),
        (explore("ab"), explore("ab", method="fgk")),
        (explore("ab", method="fgk"), explore("abb", method="fgk")),
        (explore("ab", code="a=0 b=1"), explore("abc", code="a=0 b=1").without_misfit()),
        (explore("abc", code="a=0 b=1").without_misfit(), explore("ab", code="a=0 b=1")),
        (explore("ab", "a:1 b:2"), explore("abc", "a:1 b:2").without_misfit()),
        (explore(weights="a:1 b:2"), explore(weights="a:1 b:2", code="a=0")),
    ],
)
def test_some_edits_leave_nothing_to_compare(before, after):
    assert change_between(before, after) is None
