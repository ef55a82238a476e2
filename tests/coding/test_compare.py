from dataclasses import replace

import pytest

from huffterm.coding import compare as comparing
from huffterm.coding.compare import compare, row_count
from tests.support import explore

TEXT = "a" * 16 + "b" * 8 + "ccccddef"  # its longest codeword has five bits


def rows(exploration):
    return {each.name: each for each in compare(exploration).candidates}


def test_the_variations_are_the_nearest_ones_unless_they_are_set():
    assert {"at most 4 long", "radix 3", "blocks of 2"} <= set(rows(explore(TEXT)))
    assert "at most 3 long" in rows(explore(TEXT, max_length=3))
    assert "radix 4" in rows(explore(TEXT, radix=4))
    assert "at most 2 long" in rows(explore("abcd"))


@pytest.mark.parametrize(
    ("given", "current"),
    [
        ({}, "Huffman"),
        ({"radix": 3}, "radix 3"),
        ({"method": "fgk"}, "adaptive, FGK"),
        ({"code": "a=000 b=001 c=010 d=011 e=10 f=11"}, "your code"),
    ],
)
def test_just_the_code_in_view_is_current(given, current):
    assert [name for name, row in rows(explore(TEXT, **given)).items() if row.current] == [current]


@pytest.mark.parametrize(
    ("text", "weights", "adaptive"), [("aab", None, 2), ("", "a:2 b:1", 0), ("aab", "a:2 b:1", 0)]
)
def test_adaptive_codes_are_shown_only_for_the_counts_of_a_text(text, weights, adaptive):
    names = rows(exploration := explore(text, weights))
    assert sum(name.startswith("adaptive") for name in names) == adaptive
    assert row_count(exploration) == len(names)


def test_a_long_text_is_coded_only_by_the_adaptive_method_in_view(monkeypatch):
    monkeypatch.setattr(comparing, "LONGEST_ADAPTIVE", len(TEXT) - 1)
    found = rows(explore(TEXT, method="fgk"))
    assert found["adaptive, FGK"].exploration and "slow" in found["adaptive, Vitter"].refusal


def test_a_code_of_the_users_that_does_not_fit_says_why():
    assert "no codeword" in rows(explore("abc", code="a=0 b=1"))["your code"].refusal


@pytest.mark.parametrize(
    ("code", "radix"),
    [({"a": "0", "b": "10", "c": "11"}, 2), ({"a": "0", "b": "10", "c": "12"}, 3)],
)
def test_a_code_that_was_put_by_keeps_its_own_radix(code, radix):
    assert rows(replace(explore("abc"), spare_code=code))["your code"].options.radix == radix
