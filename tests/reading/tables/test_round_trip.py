"""A random table, written in each notation, reads back."""

import string

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from huffterm.export.request import Request
from huffterm.export.writers import as_csv
from huffterm.reading.inputs import Inputs
from huffterm.reading.stage_text import write_weights
from tests.notations import AWKWARD, NOTATIONS
from tests.tables import read_code, read_weights

alphabets = st.lists(st.sampled_from(AWKWARD), max_size=6, unique=True).flatmap(
    lambda awkward: st.permutations([*awkward, *"kmz"])
)


@pytest.mark.parametrize("notation", NOTATIONS)
@settings(max_examples=40, derandomize=True, deadline=None)
@given(alphabets)
def test_a_table_reads_back(notation, symbols):
    write = NOTATIONS[notation]
    weights = {symbol: 200 - 13 * at for at, symbol in enumerate(symbols)}
    assert read_weights(write(weights, "Count"), "char", []) == weights
    code = {symbol: "0" * at + "1" for at, symbol in enumerate(symbols)}
    assert read_code(write(code, "Code"), "char", 2, []) == code


PIECES = [
    *string.punctuation,
    *" \t\n\r\0│→•‘’：–é1k",
    r"\quad",
    "-->",
    ": 1",
    "total",
    "space",
    "CR",
]
pieces = st.lists(st.sampled_from(PIECES), max_size=3).map("".join)
# The same signs in every symbol are what most looks like another notation.
alike = st.tuples(pieces, pieces).map(lambda ends: [letter.join(ends) for letter in "kmw"])
unlike = st.lists(pieces.filter(bool), min_size=1, max_size=5, unique=True)


@settings(max_examples=400, derandomize=True, deadline=None)
@given(alike | unlike)
def test_our_own_csv_reads_back(symbols):
    weights = {symbol: at + 1 for at, symbol in enumerate(symbols)}
    exploration = Inputs(weights=write_weights(weights)).read([])
    text = "".join(as_csv.write(exploration, Request()))
    assert read_weights(text, "char", []) == weights
    assert read_code(text, "char", 2, []) == exploration.code
