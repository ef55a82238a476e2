import json

import pytest

import huffterm
from huffterm.coding.errors import HufftermError
from huffterm.export.reports import REPORTS, write_report
from huffterm.export.request import Request
from tests.support import AWKWARD, explore, run

TABLE = ["--method", "fgk", "--escape", "A=00 B=01 C=10"]
BITS = "000010010101000101110"  # of ABCCCAAAA, from a course exercise
# It must decode for as long as huffterm exists.
VERSION_2 = """{"version": 2, "method": "fgk", "escape": "A=00 B=01 C=10", "alphabet": null,
  "first_nyt": "empty", "unit": "char", "radix": 2, "block": 1, "symbols": [], "bits": "%s"}"""


def test_encode_and_decode_need_only_the_flags():
    assert run("encode", "--text", "ABCCCAAAA", *TABLE).stdout.decode() == BITS + "\n"
    assert run("decode", "--bits", BITS, *TABLE).stdout == b"ABCCCAAAA"


def test_a_cut_stream_gives_what_it_can_and_status_1():
    result = run("decode", "--bits", BITS[:10], *TABLE)
    assert (result.stdout, result.returncode) == (b"ABC", 1)
    assert b"ends at bit 10 inside a codeword" in result.stderr


@pytest.mark.parametrize(
    "flags",
    ["--method fgk", "--method vitter --unit byte --first-nyt 0", "--method fgk --escape 21"],
)
def test_saved_json_comes_back_exactly_and_is_not_version_1(flags):
    saved = run("encode", "--text", AWKWARD, "--format", "json", *flags.split()).stdout
    assert json.loads(saved)["version"] == 2
    assert run("decode", "-", stdin=saved).stdout.decode() == AWKWARD


def test_version_2_is_read_and_its_rules_cannot_be_overridden():
    saved = (VERSION_2 % BITS).encode()
    assert run("decode", "-", stdin=saved).stdout == b"ABCCCAAAA"
    assert (
        b"saved with --method fgk" in run("decode", "-", "--method", "vitter", stdin=saved).stderr
    )
    assert (
        b"without --alphabet"
        in run("decode", "-", "--alphabet", "ABC", "--method", "fgk", stdin=saved).stderr
    )


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("check --text ab", "no fixed codewords"),
        ("report --text ab --stage 1", "an adaptive code makes none"),
        ("encode --text é --escape 7", "7 bits cannot hold its number, 233"),
        ("encode --text abc --alphabet ab", '"c", but --alphabet does not'),
        ("report --weights a:1", "takes no weights"),
    ],
)
def test_refusals(arguments, reason):
    result = run(*arguments.split(), "--method", "vitter")
    assert result.returncode == 2
    assert reason in result.stderr.decode()


def test_the_api_gives_no_fixed_code_for_an_adaptive_method():
    with pytest.raises(HufftermError, match="no fixed codewords"):
        huffterm.build_code("ab", method="fgk")


def hand_in(exploration, form="text"):
    return "".join(write_report(exploration, form, Request(steps=True)))


def test_the_hand_in_has_the_bits_the_swaps_and_a_tree_for_each_symbol():
    text = hand_in(explore("ABCCCAAAA", method="fgk", escape=TABLE[-1]))
    steps = text.split("\nStep ")[2:]
    assert [step[:4] for step in steps] == [f"{n}: {s}" for n, s in enumerate("ABCCCAAAA", 1)]
    assert all(f"({n})#7" in step for n, step in enumerate(steps, 1))
    assert "NYT's codeword, 00, then its escape, 10" in steps[2]
    assert "(1) has swapped with A, from #5 to #6." in steps[2]
    assert BITS in steps[-1]


@pytest.mark.parametrize("form", REPORTS)
@pytest.mark.parametrize("stages", [{"text": AWKWARD}, {"bits": "0"}, {}])
def test_every_format_is_written_even_if_no_symbol_arrives(form, stages):
    exploration = explore(**stages, method="vitter")
    usual = "".join(write_report(exploration, form, Request()))
    assert "NYT" in usual or form in ("json", "csv") or not stages
    if form not in ("csv", "dot", "svg"):
        assert hand_in(exploration, form) != usual or not stages


def test_an_alphabet_may_be_a_range_and_bare_bits_are_sent_to_their_flag():
    flags = ["--method", "FGK", "--alphabet", "a-z"]
    bits = run("encode", "--text", "aardv", *flags).stdout
    assert bits == b"00000101000100000110001011\n"  # as in Sayood
    assert b"--bits-file" in run("decode", "-", *flags, stdin=bits).stderr
    assert run("decode", "--bits-file", "-", *flags, stdin=bits).stdout == b"aardv"
