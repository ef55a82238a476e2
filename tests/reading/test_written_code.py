"""A code that we wrote ourselves is not parsed, and gives just what parsing would."""

import random
from dataclasses import replace
from itertools import product

import pytest

from huffterm.coding.end_marker import is_marker
from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Message
from huffterm.coding.options import Options
from huffterm.reading.inputs import Inputs
from huffterm.reading.stage_text import WrittenCode
from huffterm.state.workspace import Workspace

PIECES = [*"ab01 \n\t,:=()\"'?#é丁", "EOF", "total", "space", "bits"]
OPTIONS = [
    Options(),
    Options(unit="byte"),
    Options(unit="word"),
    Options(block=2),
    Options(radix=3),
    Options(eof=True),
    Options(unit="byte", eof=True),
    Options(char_codes=True),
]


def outcome(inputs):
    notes = []
    try:
        exploration = inputs.read(notes)
    except HufftermError as error:
        return str(error)
    code = [(symbol, is_marker(symbol), word) for symbol, word in exploration.pinned_code.items()]
    # The parser may doubt a table that it has read rightly. Of our own, there is no doubt.
    return code, exploration.pinned_bits, [n for n in notes if "check this reading" not in n]


@pytest.mark.parametrize(("written_with", "read_with"), list(product(OPTIONS, repeat=2)))
def test_it_reads_as_its_text_does_whatever_the_options_become(written_with, read_with):
    rng = random.Random(f"{written_with}{read_with}")
    pieces = [piece for piece in PIECES if piece.isascii() or not written_with.char_codes]
    for _ in range(60 if written_with == read_with else 3):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 12)))
        code = Inputs(Message.of(text), options=written_with).read([]).code
        inputs = Inputs(code=WrittenCode.of(code, written_with), options=read_with)
        assert outcome(inputs) == outcome(replace(inputs, code=str(inputs.code)))


def test_a_codeword_past_the_limit_is_still_refused():
    code = WrittenCode.of({"a": "0", "b": "1" * 10_001}, Options())
    assert "limit of 10,000 digits" in outcome(Inputs(code=code))


def test_a_moved_code_of_5000_symbols_needs_no_background_job_until_it_must_be_parsed():
    inputs = Inputs(Message.of("".join(chr(0x4E00 + n) for n in range(5000))))
    moved = Workspace(inputs).with_code(inputs.read([]).code, "moved")
    assert not moved.slow
    assert not moved.edited("text", "一丁").slow
    assert moved.edited("code", moved.inputs.code + " ").slow
    assert moved.with_option("unit", "byte").slow
