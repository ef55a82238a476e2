"""Cut and change a good file, to see that a reader always has an answer."""

import random

from huffterm.formats.opening import survey_of
from tests.formats.checking import surveyed


def damaged(data, count, seed=1):
    chance = random.Random(seed)
    for _ in range(count):
        copy = bytearray(data)
        copy[chance.randrange(len(copy))] ^= chance.choice([1 << chance.randrange(8), 0xFF])
        yield bytes(copy)


def previewed(data, format):
    """A preview stops early, and can be stepped to where it does."""
    survey = survey_of(data, format, preview=True)
    assert not survey.complete and not survey.fault
    assert 0 < survey.reach == survey.clamp(len(survey)) < len(survey)
    return survey


def check_cuts(data, format, step):
    for size in range(1, len(data), step):
        survey = surveyed(data[:size], format)
        assert "cut short" in survey.fault and survey.reach == 8 * size
