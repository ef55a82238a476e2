import json
import math

import pytest

from tests.support import run


@pytest.fixture
def kept(tmp_path):
    (tmp_path / "first").write_text("abracadabra")
    return "--code-from", tmp_path / "first"


def test_a_text_is_sent_with_the_code_of_a_file(kept):
    assert run("encode", *kept, "--text", "cadcad").stdout.strip() == b"110001101110001101"
    assert run("decode", *kept, "--bits", "1100 0 1101").stdout.strip() == b"cad"
    report = json.loads(run("report", *kept, "--text", "cadcad", "--format", "json").stdout)
    assert report["total_length"] == 18
    assert report["cross_entropy"] == pytest.approx((math.log2(11 / 5) + 2 * math.log2(11)) / 3)
    text = run("report", *kept, "--text", "cadcad").stdout.decode()
    assert "would need 10" in text and "KL divergence 1.1 " in text and "correct" not in text


def test_the_files_code_is_made_with_the_same_options(kept):
    flags = "--radix", "3", "--canonical", "--text", "abracadabra"
    assert run("encode", *kept, *flags).stdout == run("encode", *flags).stdout


@pytest.mark.parametrize("form", ["bits", "hex", "json"])
def test_encode_refuses_to_lose_a_symbol(kept, form):
    result = run("encode", *kept, "--text", "crab dab", "--format", form)
    assert (result.returncode, result.stdout) == (2, b"") and b"no codeword" in result.stderr


def test_a_report_says_what_it_leaves_out(kept):
    result = run("report", *kept, "--text", "crab dab", "--format", "json")
    report = json.loads(result.stdout)
    assert (report["total_length"], report["left_out"]) == (18, {" ": 1})
    assert b"leave out" in result.stderr


@pytest.mark.parametrize("more", [[], ["--steps"], ["--format", "markdown"], ["--format", "latex"]])
def test_figures_say_whether_they_describe_the_weights_or_the_text(more):
    text = run("report", "--weights", "a:5 b:1 c:1", "--text", "bcbc", *more).stdout.decode()
    assert "for the weights" in text and "for this text" in text and "2.807" in text
