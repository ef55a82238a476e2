"""`decode --all`, and what the other commands say of ambiguous bits."""

from decimal import Decimal

import pytest

from tests.support import run

LESSON = ("--code", "a=00 b=01 c=0 d=1", "--bits", "0001")


@pytest.mark.parametrize(
    ("flags", "lines", "status", "said"),
    [
        (LESSON, ["ab", "acd", "cad", "ccb", "cccd"], 1, ""),
        (("--code", "a=0 b=01 c=11", "--bits", "01111"), ["acc"], 0, ""),
        (("--code", "a=0 b=0 c=2", "--radix", "3", "--text", "ac"), ["ac", "bc"], 1, ""),
        (("--code", "up=0 upup=00", "--bits", "00"), ["upup", "up up"], 1, ""),
        (("--code", "newline=0 b=00", "--bits", "00"), ["b", r"\n\n"], 1, ""),
        (("--code", "a=0 EOF=01", "--eof", "--bits", "00111"), ["a"], 0, ""),
        (("--code", "a=0 b=01", "--bits", "0110"), [], 1, "no reading. The last died at bit 3"),
        (("--code", "a=0 b=10", "--bits", "0100"), ["aba"], 0, ""),
        (("--code", "a=0 b=10", "--bits", "01"), [], 1, "no reading: the stream ends at bit 2"),
        (("--text", "abba", "--method", "fgk"), ["abba"], 0, ""),
        ((*LESSON, "--trace"), [], 2, "drop one"),
        (("--code", "a=0 b=00", "--text", "abc"), [], 2, "no codeword for it"),
    ],
)
def test_each_reading_has_a_line(flags, lines, status, said):
    result = run("decode", "--all", *flags)
    assert (result.stdout.decode().splitlines(), result.returncode) == (lines, status)
    assert said in result.stderr.decode() and bool(said) == bool(result.stderr)


def test_past_a_hundred_the_exact_total_is_noted():
    result = run("decode", "--all", "--code", "a=0 b=0", "--bits", "0" * 15_000)
    assert (len(set(result.stdout.splitlines())), result.returncode) == (100, 1)
    assert f"first 100 of {Decimal(2**15_000):,} readings" in result.stderr.decode()


def test_bits_past_the_limit_are_refused():
    result = run("decode", "--all", "--code", "a=0 b=01", "--bits-file", "-", stdin=b"0" * 200_001)
    assert (result.returncode, result.stdout) == (2, b"")
    assert b"limit for --all is 200,000" in result.stderr


def test_plain_decode_refuses_and_names_the_flag():
    result = run("decode", *LESSON)
    assert (result.returncode, result.stdout) == (2, b"")
    assert b"not prefix-free" in result.stderr and b"--all" in result.stderr


@pytest.mark.parametrize(
    ("bits", "said"), [("0" * 100, "573,147,844,013,817,084,101 readings"), ("01", "no reading")]
)
def test_the_report_counts_the_readings(bits, said):
    result = run("report", "--code", "a=0 b=00", "--bits", bits)
    assert result.returncode == 0 and said in result.stdout.decode()
