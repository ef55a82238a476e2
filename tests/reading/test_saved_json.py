import json

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.reading.saved_json import read_saved

SAVED = {"version": 1, "symbols": [{"symbol": "a", "code": "0"}], "bits": "00"}


def test_the_bits_are_read_as_they_were_saved():
    assert read_saved(json.dumps(SAVED), "saved.json").bits == "00"


@pytest.mark.parametrize(
    ("damage", "cause"),
    [({"symbols": "a"}, '"symbols" must be a list'), ({"bits": 0}, '"bits" must be a string')],
)
def test_a_value_of_the_wrong_type_is_named(damage, cause):
    with pytest.raises(HufftermError, match=f"saved.json: {cause}"):
        read_saved(json.dumps(SAVED | damage), "saved.json")
