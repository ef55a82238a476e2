import json
import re
from fractions import Fraction

import pytest

from huffterm.export.reports import write_report
from huffterm.export.request import Request
from tests.support import explore


def report(exploration, name="text", steps=False):
    return "".join(write_report(exploration, name, Request(steps, width=1000)))


@pytest.mark.parametrize("steps", [False, True])
@pytest.mark.parametrize("name", ["text", "markdown", "latex"])
def test_the_letters_of_a_name_count_for_nothing(name, steps):
    def sizes(weights):
        text = report(explore(weights=weights), name, steps)
        return [line for line in text.splitlines() if re.search("(?i)fixed|coded|smaller", line)]

    short = sizes("s1:0.6 s2:0.3 s3:0.1")
    assert short == sizes("sunny:0.6 cloudy:0.3 thundery:0.1")
    assert "200" in str(short) and "140" in str(short)


def test_weights_alone_are_set_against_a_fixed_length_code():
    exploration = explore(weights="s1:0.6 s2:0.3 s3:0.1")
    assert "140 bits  30% smaller" in report(exploration)
    assert json.loads(report(exploration, "json"))["cost"]["plain"] == 1600  # as released


def test_a_fixed_length_is_that_of_the_whole_alphabet():
    exploration = explore("aardvark", method="fgk", alphabet="a-z")
    assert re.search(r"fixed .* 40 bits", report(exploration))
    assert "5 bits can tell 26 symbols apart, so 8 × 5 = 40 bits" in report(exploration, steps=True)
    assert json.loads(report(exploration, "json"))["cost"]["fixed"] == 24  # as released


@pytest.mark.parametrize(
    "given",
    [
        {"text": "abracadabra"},
        {"text": "abracadabra", "canonical": True},
        {"text": "àbracadabra", "block": 2},
        {"text": "abracadabra", "method": "vitter"},
        {"text": "ABBA", "weights": "A:1 B:2 C:9"},
        {"weights": "a:1/3 b:1/6 c:1/2", "block": 2, "message_length": 7},
    ],
    ids=str,
)
def test_each_size_has_working_that_comes_to_it(given):
    last_part = re.split("Efficiency|Sizes", report(explore(**given), steps=True))[-1]
    lines = [line for line in last_part.splitlines() if line[:2] == "- "]
    sums = [line for line in lines if "Take a message" not in line]
    assert len(sums) >= 3
    for line in sums:
        left, right = re.split("[=≈]", re.split(": |, so ", line)[-1].replace("−", "-"))
        left = re.sub(r"\([a-z ]+\)|[a-z]", "", left).replace("×", "*")
        value = eval(re.sub(r"[\d.]+", r"F('\g<0>')", left), {"F": Fraction})
        stated = Fraction(re.match(r" *(-?[\d./]+)", right)[1]) / (100 if "%" in right else 1)
        assert value == pytest.approx(stated, abs=1e-4), line


def test_the_variance_has_its_working():
    text = report(explore(weights="a:2 b:1 c:1"), steps=True)
    assert "= (2×1^2 + 1×2^2 + 1×2^2) / 4 − (1.5)^2 = 0.25" in text
