import json
import os
import subprocess
import sys

import pytest

from tests.support import AWKWARD, DEEP, FAMILY, PANGRAM, run
from tests.terminal import HUFFTERM

# As release 1.0 writes it, less the figures. It must decode for as long as huffterm exists.
VERSION_1 = """{"version": 1, "unit": "byte", "radix": 3, "block": 2, "symbols": [
  {"symbol": [104, 105], "weight": 2, "code": "2"}, {"symbol": 33, "weight": 1, "code": "1"}],
  "bits": "221"}"""


@pytest.mark.parametrize(
    "flags",
    [
        "--unit char",
        "--unit byte",
        "--unit grapheme",
        "--unit word",
        "--block 3 --radix 7",
        "--unit byte --block 2 --canonical",
    ],
)
def test_encode_then_decode_is_exact(flags):
    message = f"{AWKWARD}\0\x1b[2J e\u0301{FAMILY} total\n".encode()
    saved = run("encode", "-", "--format", "json", *flags.split(), stdin=message).stdout
    assert run("decode", "-", stdin=saved).stdout == message


@pytest.mark.parametrize("data", [b"", b"x", bytes(range(256)), b"\xef\xbb\xbfa\r\n"])
def test_bytes_are_seen_exactly(data):
    saved = run("encode", "-", "--format", "json", "--unit", "byte", stdin=data)
    decoded = run("decode", "-", stdin=saved.stdout)
    assert (decoded.stdout, decoded.returncode, saved.stderr) == (data, 0, b"")


def test_saved_files(tmp_path):
    path = tmp_path / "saved.json"
    path.write_text(VERSION_1, encoding="utf-16")
    assert run("decode", path).stdout == b"hihi!"
    assert run("encode", "--code-file", path, "--text", "hi!").stdout == b"21\n"
    path.write_text(VERSION_1.replace('"version": 1', '"version": 2'))
    for result in (run("decode", path), run("report", "--code-file", path)):
        assert (result.returncode, result.stdout) == (2, b"")
        assert b"version 2" in result.stderr


def test_hex_and_trace():
    packed = run("encode", "--text", "abba", "--code", "a=0 b=10", "--format", "hex")
    assert (packed.stdout, b"padded with 2" in packed.stderr) == (b"0x50\n", True)
    trace = run("decode", "--weights", "a:2 b:1 c:1", "--bits", "1 01", "--trace", "--ascii")
    assert trace.stdout.decode().splitlines()[1] == "bit 2  01  (4) -0> (2) -1> c:1"


def test_a_bad_stream_gives_what_there_is_and_status_1():
    result = run("decode", "--example", "four-letters", "--bits", "1001011011101101")
    assert (result.stdout, result.returncode) == (b"ABBCDCD", 1)
    assert b"bit 16" in result.stderr


@pytest.mark.parametrize(
    ("flags", "verdict", "status", "reason"),
    [
        (["--text", "aab", "--code", "a=0 b=1"], "huffman", 0, "--zero heavy"),
        (["--weights", "2 3 3 4", "--code", "00 10 11 01"], "optimal", 0, "first wrong merge"),
        (["--code", "a=0 b=10"], "prefix-free", 0, "Kraft sum 0.75"),
        (["--weights", "1 2 4 8", "--code", "00 01 10 11"], "suboptimal", 1, "5 bits too long"),
        (["--code", "a=0 b=01 c=10"], "not-prefix-free", 1, "010 reads as"),
        (["--example", "not-prefix-free"], "not-prefix-free", 1, "A=0 is a prefix of B=01"),
    ],
)
def test_check(flags, verdict, status, reason):
    result = run("check", "--format", "json", *flags)
    found = json.loads(result.stdout)
    assert (found["verdict"], result.returncode) == (verdict, status)
    assert reason in " ".join(found["reasons"])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.txt"], "cannot read missing.txt: no such file"),
        (["report", "."], "cannot read .: is a directory"),
        (["report"], "no input"),
        (["--text", "a"], "needs a terminal"),
        (["--text", "a", "--theme", "x"], "no theme"),
        (["report", "--example", "x"], "no example"),
        (["report", "a", "--text", "b"], "keep one"),
        (["report", "--weights", "1e999999999"], "1,000 digits"),
        (["report", "--text", "ab", "--code", "a=0"], 'the text has "b"'),
        (["report", "--code", "a=0", "--max-length", "3"], "you gave one"),
        (["report", "--text", "a", "--format", "svg", "--steps"], "no place in svg"),
        (["report", "--text", "abc", "--stage", "3"], "choose from 0 to 2"),
        (["report", "--text", "abc", "--stage", "1", "--steps"], "drop one"),
        (["report", "--text", "abc", "--stage", "1", "--format", "csv"], "no place in csv"),
        (["report", "--text", "abc", "--slides", "x", "--format", "dot"], "writes SVG"),
        (["report", "--text", "abc", "--slides", "x", "--stage", "0"], "every stage"),
        (["report", "--text", "abc", "--force"], "add --slides"),
        (["report", "/dev/zero"], "limit of 64 MB"),
        (["encode", "--weights", "1 2"], "no message"),
        (["encode", "--text", "abc", "--radix", "3", "--format", "hex"], "--radix 2"),
        (["decode", "--bits", "01"], "no code"),
        (["decode", "--example", "not-prefix-free", "--bits", "01"], "not prefix-free"),
    ],
)
def test_unusable_input_gets_one_line_and_status_2(arguments, words):
    result = run(*arguments)
    assert (result.returncode, result.stdout, result.stderr.count(b"\n")) == (2, b"", 1)
    assert words in result.stderr.decode()


def test_slides_are_overwritten_only_by_force(tmp_path):
    command = ("report", "--text", "abc", "--slides", tmp_path / "talk")
    assert b"wrote 3 slides" in run(*command).stderr
    assert (run(*command).returncode, run(*command, "--force").returncode) == (2, 0)


def test_the_same_code_under_any_hash_seed():
    environments = (os.environ | {"PYTHONHASHSEED": seed} for seed in "012")
    outputs = {run("report", "--text", PANGRAM, "--steps", env=env).stdout for env in environments}
    assert len(outputs) == 1
    assert b"192" in outputs.pop()


@pytest.mark.parametrize("locale", [{"LC_ALL": "C"}, {"LC_ALL": "", "LC_CTYPE": "", "LANG": "C"}])
def test_a_locale_without_utf8_gets_ascii(locale):
    result = run("report", "-", "--steps", stdin="é漢aa".encode(), env=os.environ | locale)
    assert result.stdout.isascii()
    assert b"U+6F22" in result.stdout


def test_pipes_get_no_escape_sequences():
    assert b"\x1b" not in run("report", "--text", "a\x1b[31m", "--bits", "0101010").stdout


def test_a_closed_pipe_ends_quietly():
    command = [*HUFFTERM, "report", "--weights", " ".join(["1"] * 9000)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.read(10)
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_depth_1199_in_every_command(tmp_path):
    (path := tmp_path / "deep.txt").write_text(DEEP)
    given = ("--weights-file", path)
    assert b"1200. " not in (report := run("report", *given, "--steps").stdout)
    assert b"1199. Join" in report
    saved = run("encode", *given, "--text", "s0001s1200", "--format", "json").stdout
    assert run("decode", "-", stdin=saved).stdout == b"s0001s1200"
    assert run("check", *given, "--code-file", "-", stdin=saved).stdout.startswith(b"huffman")


@pytest.mark.parametrize(
    ("words", "offered"),
    [("rep", "report"), ("--uni", "--unit"), ("report --example le", "lecture")],
)
def test_shell_completion(words, offered):
    request = {"_HUFFTERM_COMPLETE": "bash_complete", "COMP_WORDS": f"huffterm {words}"}
    request["COMP_CWORD"] = str(len(words.split()))
    assert f"plain,{offered}" in run(env=os.environ | request).stdout.decode()


@pytest.mark.unix
def test_the_installed_command_works_from_anywhere(tmp_path):
    command = os.path.join(os.path.dirname(sys.executable), "huffterm")
    assert subprocess.check_output([command, "--version"], cwd=tmp_path).startswith(b"huffterm 1.")


def test_saving_with_a_code_that_does_not_fit_the_weights():
    stages = "--text", "ab", "--weights", "a:1 b:1 c:1", "--code", "a=0 b=1"
    result = run("encode", "--format", "json", *stages)
    assert (result.returncode, result.stdout) == (2, b"")
    assert b'the weights have "c"' in result.stderr
