"""Plant a bug, and check that nothing false is said of it, and that the probe shows it."""

import hashlib
import json
import os
import random

import pytest

from huffterm.coding.recovery import recover as recovering
from huffterm.coding.recovery.probe import PROBE
from tests.formats.homemade import buggy
from tests.formats.homemade.test_homemade import TEXT, parsed_pair, words
from tests.support import run

SEEDS = range(int(os.environ.get("HUFFTERM_SEEDS", 1)))
DIGEST = "fa15eb76a244e02099e18060051d43f13d379f61eeed3f5ca729796c9a03336f"
# The words that name each bug.
NAMES = {
    buggy.last_symbol_twice: "last symbol was coded twice",
    buggy.first_symbol_lost: "first symbol was never coded",
    buggy.lower_cased: "all in one case",
    buggy.line_ends_lost: "coded the original without",
    buggy.heaviest_merged: "two heaviest nodes are merged",
    buggy.merged_to_the_back: "back of the queue",
    buggy.all_bytes_get_leaves: "256 bytes have leaves",
    buggy.leaf_to_root: "written backward",
    buggy.kept_in_an_int: "lost its leading zeros",
    buggy.numbered_by_rank: "numbered 0, 1, 10, 11",
    buggy.each_codeword_padded: "padded to a whole byte",
    buggy.a_byte_for_each_bit: "a byte for each bit",
    buggy.seven_bits_a_byte: "7 bits in each byte",
    buggy.little_endian_words: "32-bit words, low byte first",
    buggy.padded_at_each_line: "after each line",
    buggy.last_byte_unshifted: "wrong end of the last byte",
    buggy.never_flushed: "last byte was never written",
    buggy.stops_at_a_zero_byte: "first zero byte",
    buggy.bytes_in_decimal: "decimal numbers",
}
TEXTS = [TEXT, b"hello world\n", TEXT[:90] + b".", b"abracadabra", TEXT[40:700] + b"\n"]
AT_THE_END = (buggy.last_byte_unshifted, buggy.never_flushed, buggy.stops_at_a_zero_byte)
FROM_THE_PROBE = [bug for bug in NAMES if bug not in (*buggy.STEPS["reading"], *AT_THE_END[1:])]


def stated_as_facts(parsed):
    found = parsed.recovery.found
    if found is None or not found.sure:
        return []
    causes = [each[0].words for each in (found.causes, found.table_causes) if found.certain(each)]
    return [*causes, found.packing.form.words] if found.packing.form else causes


def packed(text, seed, bug, marker):
    """Return None if the bug happens to leave no trace."""
    data = buggy.compress(text, random.Random(seed), bug, marker)
    return None if data == buggy.compress(text, random.Random(seed), None, marker) else data


@pytest.mark.parametrize("bug", FROM_THE_PROBE, ids=lambda bug: bug.__name__)
@pytest.mark.parametrize("seed", SEEDS)
def test_the_probe_shows_the_cause(seed, bug):
    marker = seed % 4 == 3 and bug is not buggy.all_bytes_get_leaves
    if data := packed(PROBE, seed, bug, marker):
        parsed = parsed_pair(data, PROBE)
        assert NAMES[bug] in words(parsed)
        assert all(NAMES[bug] in fact for fact in stated_as_facts(parsed))
        assert bug not in buggy.STEPS["codewords"] or parsed.fault


@pytest.mark.parametrize("bug", NAMES, ids=lambda bug: bug.__name__)
@pytest.mark.parametrize("seed", SEEDS)
def test_nothing_false_is_said(seed, bug, monkeypatch):
    monkeypatch.setattr(recovering, "STEPS", (15_000, 3_000, 3_000))
    turn = seed + list(NAMES).index(bug)  # so that one seed gives the bugs different texts
    text = TEXTS[turn % len(TEXTS)]
    if data := packed(text, seed, bug, marker=turn % 3 == 2):
        parsed = parsed_pair(data, text)
        assert all(NAMES[bug] in fact for fact in stated_as_facts(parsed)), words(parsed)


@pytest.mark.parametrize("seed", range(4 * len(SEEDS)))
def test_any_table_is_read_off_the_probe(seed):
    chance = random.Random(seed)
    lengths = {byte: chance.randint(1, 12) for byte in sorted(set(PROBE))}
    table = {byte: "".join(chance.choices("01", k=length)) for byte, length in lengths.items()}
    header = chance.choice([b"", bytes(300), chance.randbytes(25)])
    data = header + buggy.to_bytes("".join(map(table.get, PROBE)), chance.choice(["msb", "lsb"]))
    found = parsed_pair(data, PROBE).recovery.found
    assert found.sure and {ord(symbol): word for symbol, word in found.code.items()} == table


@pytest.mark.parametrize(
    "bug", [*AT_THE_END, buggy.leaf_to_root, buggy.padded_at_each_line], ids=lambda b: b.__name__
)
def test_these_need_no_probe(bug):
    texts = (TEXT + b"the end\n" * count for count in range(1, 30))
    pairs = ((text, packed(text, 5, bug, False)) for text in texts)
    text, data = next(pair for pair in pairs if pair[1])
    parsed = parsed_pair(data, text)
    assert NAMES[bug] in parsed.fault and "white space" not in parsed.fault


def test_a_last_symbol_that_is_sent_twice_fails_only_with_proof():
    marked = parsed_pair(packed(PROBE, 1, buggy.last_symbol_twice, True), PROBE)
    assert "The last symbol was coded twice" in marked.fault
    code = {97: "1", 98: "01", 99: "00"}
    text = bytes(random.Random(1).choices(b"aabc", k=200)) + b"b"
    while len(bits := "".join(map(code.get, text))) % 8 != 2:
        text = b"a" + text
    parsed = parsed_pair(buggy.to_bytes(bits + "01"), text)
    assert not parsed.fault and "It may be that the last symbol was coded twice" in words(parsed)


def test_the_probe_never_changes(tmp_path):
    assert hashlib.sha256(run("probe").stdout).hexdigest() == DIGEST
    assert run("probe", "-o", path := tmp_path / "probe.txt").returncode == 0
    assert run("probe", "-o", path).returncode == 2
    assert run("probe", "-o", path, "--force").returncode == 0 and path.read_bytes() == PROBE


def test_a_table_that_cannot_be_decoded_is_in_the_json(tmp_path):
    (probe := tmp_path / "probe.txt").write_bytes(PROBE)
    (file := tmp_path / "out").write_bytes(packed(PROBE, 0, buggy.numbered_by_rank, False))
    result = run("inspect", file, "--original", probe, "--format", "json")
    codewords = [row["code"] for row in json.loads(result.stdout)["symbols"]]
    assert (result.returncode, codewords) == (1, [f"{rank:b}" for rank in range(10)])
