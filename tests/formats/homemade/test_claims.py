"""Small compressors whose files invite a wrong claim, or hide a right one."""

import heapq
import random
from collections import Counter

import pytest

from huffterm.coding.recovery.probe import PROBE
from huffterm.export.documents.homemade import recovery_keys
from tests.formats.homemade.buggy import leaf_to_root
from tests.formats.homemade.compressors import EOF, huffman_code, to_bytes
from tests.formats.homemade.test_homemade import TEXT, parsed_pair, words

SHORT = b"the tide ran in under the old red pier, and the terns rose and turned and settled there."


def coded(text, seed=0, counts=None):
    code = huffman_code(counts or Counter(text), random.Random(seed))
    return encoded(text, code), code


def encoded(text, code):
    return "".join(map(code.get, text))


@pytest.mark.parametrize("seed", range(6))
def test_decimal_bytes_are_read_when_the_code_has_a_leaf_for_a_marker(seed):
    bits, code = coded(SHORT, seed, {**Counter(SHORT), EOF: 1})
    data = " ".join(map(str, to_bytes(bits + code[EOF] * (seed % 2)))).encode()
    parsed = parsed_pair(data, SHORT)
    assert "The whole original is in the file" in words(parsed) and "decimal" in words(parsed)
    assert [cost.spent - cost.least for cost in parsed.table_costs] == [0]


@pytest.mark.parametrize("seed", range(2))
def test_backward_codewords_are_found_between_a_header_and_a_trailer(seed):
    code = leaf_to_root(coded(SHORT, seed)[1], None)
    data = b"88 symbols\n" + to_bytes(encoded(SHORT, code)) + repr(code).encode()
    assert "Each codeword is written backward" in parsed_pair(data, SHORT).fault


@pytest.mark.parametrize("seed", range(12))
def test_padding_is_no_part_of_the_last_codeword(seed):
    bits, _ = coded(text := SHORT[seed:], seed)
    parsed = parsed_pair(to_bytes(bits), text)
    assert parsed.recovery.found.end == len(bits)
    assert "Its code is a Huffman code for this text." in words(parsed)


def test_text_mode_on_both_sides_names_both_causes():
    data = next(d for seed in range(50) if b"\n" in (d := to_bytes(coded(TEXT, seed)[0])))
    parsed = parsed_pair(data.replace(b"\n", b"\r\n"), TEXT.replace(b"\n", b"\r\n"))
    repair, loss = recovery_keys(parsed.recovery)["causes"]
    assert "text mode" in repair["cause"] and "without the CR" in loss["cause"]
    assert "written in text mode" in parsed.fault and "without the CR" in parsed.fault


@pytest.mark.parametrize("padded", [False, True])
def test_a_message_that_was_written_twice_is_no_header(padded):
    bits, _ = coded(TEXT[:500])
    parsed = parsed_pair(
        b"HUF" + (to_bytes(bits) * 2 if padded else to_bytes(bits * 2)), TEXT[:500]
    )
    assert (recovery_keys(parsed.recovery)["start"], parsed.fault) == (24, "")
    assert f"{len(bits):,} bits come again" in words(parsed)
    assert "It may be that the message was written more than once" in words(parsed)


@pytest.mark.parametrize("seed", range(3))
def test_a_code_is_not_judged_on_a_guessed_start(seed):
    text = b"Q#" + TEXT[:400]
    data = random.Random(seed).randbytes(9) + to_bytes(encoded(text[2:], coded(text, seed)[1]))
    parsed = parsed_pair(data, text)
    keys = recovery_keys(parsed.recovery)
    assert [keys[key] for key in ("start", "verdict", "message_bits")] == [None] * 3
    assert not parsed.table_costs and "loses" not in words(parsed)


def test_a_bug_of_the_tree_is_only_said_to_fit():
    heap = sorted((count, byte, {byte: ""}) for byte, count in Counter(PROBE).items())
    while len(heap) > 1:
        pair = heapq.heappop(heap), heapq.heappop(heap)
        code = {s: str(bit) + w for bit, (*_, part) in enumerate(pair) for s, w in part.items()}
        heapq.heappush(heap, (pair[0][0] * pair[1][0], pair[0][1], code))  # the bug: not a sum
    parsed = parsed_pair(to_bytes(encoded(PROBE, heap[0][2])), PROBE)
    assert "It may be that each merged node goes to the back of the queue. That" in words(parsed)
    assert [each["certain"] for each in recovery_keys(parsed.recovery)["causes"]] == [False]


def test_a_match_that_no_repeat_confirms_is_not_sure():
    parsed = parsed_pair(b"one text", b"another")
    assert recovery_keys(parsed.recovery)["sure"] is False
