from fractions import Fraction

import pytest

from huffterm.coding.lengths import lengths_of
from huffterm.examples.table import EXAMPLES
from tests.known_answers import COURSE, PUBLISHED
from tests.support import explore, inputs
from tests.tables import read_code, read_lengths


def code_in(text):
    return read_code(text, "char", 10, [])


def of_kind(kind):
    cases = {name: case for name, case in PUBLISHED.items() if case["kind"] == kind}
    return pytest.mark.parametrize("case", cases.values(), ids=cases)


def source(case, **more):
    return explore(case.get("text", ""), case.get("weights"), **more)


@pytest.mark.parametrize("name", COURSE)
def test_course(name):
    case = COURSE[name]
    given = source(case, code=case.get("code"), message_length=case.get("message_length"))
    if "default_code" in case:
        assert given.code == code_in(case["default_code"])
        assert given.figures.average == pytest.approx(case["average_length"], abs=1e-4)
    if "total_length" in case:
        assert given.figures.total_length == case["total_length"]
    for part, bits in case.get("cost", {}).items():
        assert getattr(given.cost, part) == bits
    if "printed_code" in case:
        assert source(case, code=case["printed_code"]).verdict.kind == "huffman"
    if "decoded" in case:
        assert "".join(source(case, bits=case["bits"]).stream.output(0, 99)) == case["decoded"]
    elif "bits" in case:
        assert given.encoding[:] == case["bits"]
    assert bool(given.undecodable) == (name == "not-prefix-free")

    built_in = EXAMPLES[name].inputs().read([])
    assert (built_in.weights, built_in.code) == (given.weights, given.code)


@of_kind("huffman")
def test_published_huffman(case):
    built = source(case, **case.get("options", {}))
    assert built.figures.total_length == Fraction(str(case["total_length"]))
    if "options" in case:
        assert built.code == code_in(case["printed_code"])
    if "variance" in case:
        assert built.figures.variance == Fraction(case["variance"])
    if "printed_code" in case:
        verdict = source(case, code=case["printed_code"]).verdict
        assert verdict.kind == "huffman"
        assert bool(verdict.switches) == ("options" in case)


@of_kind("dary")
def test_published_n_ary(case):
    built = source(case, radix=case["radix"], **case["options"])
    assert built.code == code_in(case["printed_code"])
    assert built.figures.total_length == Fraction(str(case["total_length"]))
    assert source(case, code=case["printed_code"], radix=case["radix"]).verdict.kind == "huffman"


@of_kind("canonical")
def test_published_canonical(case):
    assert inputs().with_lengths(case["lengths"], []).read([]).code == code_in(case["printed_code"])


@of_kind("shannon-fano")
def test_published_fano(case):
    built = source(case, method="shannon-fano")
    assert built.code == code_in(case["printed_code"])
    assert built.figures.total_length == case["total_length"]


@of_kind("length-limited")
def test_published_limited(case):
    built = source(case, max_length=case["max_length"])
    assert lengths_of(built.code) == read_lengths(case["lengths"], "char", [])
    assert built.figures.total_length == case["total_length"]


@of_kind("decodability")
def test_published_decodability(case):
    verdict = explore(code=case["printed_code"]).verdict
    assert (verdict.ambiguity is None) == case["uniquely_decodable"]
    assert (verdict.pair is None) == case["prefix_free"]


def test_the_two_examples_beyond_the_course():
    assert EXAMPLES["huffman1952"].inputs().read([]).figures.average == Fraction("3.42")
    fibonacci = EXAMPLES["fibonacci"].inputs().read([])
    assert fibonacci.tree.depth == len(fibonacci.code) - 1
