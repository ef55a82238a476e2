import gzip
import random
import re
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from huffterm.cli.link import work_in_link
from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Message
from huffterm.examples.table import EXAMPLES, example
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.link import link_to_work
from huffterm.state.view import View
from huffterm.state.workspace import Workspace
from tests.state.support import do, model_of, model_on, real_file
from tests.support import PANGRAM, inputs

TWO_MEMBERS = gzip.compress(b"first", mtime=0) + gzip.compress(PANGRAM.encode(), mtime=0)
STARTS = [
    *(example(name) for name in EXAMPLES if name != "homemade"),  # which is slow to search
    inputs("a&b=c #100% +\x00\x1b[2J\r\n😀."),
    inputs("abracadabra", weights="a:5\nb:2\nr:2\nc:1\nd:1\n"),
    inputs("abab", eof=True, bits="0x6A", skip=1, bit_order="lsb"),
    inputs(weights="97:3 98:1 99:1", char_codes=True),
    inputs(bytes(range(250, 256)) * 2, unit="byte"),
    inputs(b"\x01\x23\x45", unit="byte"),
    inputs(PANGRAM, format="zlib"),
    real_file(TWO_MEMBERS, "gzip"),
]
MOVES = ["forward", "symbol", "symbol", "end", "start", "flip", "tie", "swap", "next_part"]
MOVES += ["build", "build", "encode", "lookup", "options", "outline"]
MOVES += ["ties", "zero", "unit", "canonical", "method", "radix", "block", "eof", "max_length"]


def link_of(model):
    return link_to_work(model.inputs, model.view, model.tab)


def view_of(given):
    return View().with_exploration(given.read([]).prepare())


def settled(model):
    jobs = (model.load_job, model.parse_job)
    model.display.run_until(lambda: not any(job.busy for job in jobs))
    return model


def opened(link):
    work = work_in_link(link).work
    model = model_of(Workspace(work.inputs))
    model.load(model.workspace, work.place.applied)
    return settled(model)


def standing(model):
    view, decoding = model.view, model.view.activity(DecodeSteps)
    return (
        model.inputs.message.raw,
        replace(model.inputs, message=None, stream=None, original=None),
        (view.front, view.stepper.counter, view.stepper.table.code),
        (decoding.at, decoding.trace and decoding.trace.flips),
    )


@pytest.mark.parametrize("seed", range(len(STARTS)))
def test_a_link_reopens_the_work_after_any_commands(seed, monkeypatch):
    monkeypatch.setattr("huffterm.state.model.PARSE_DELAY", 0)
    chance = random.Random(seed)
    model = settled(model_of(Workspace(STARTS[seed])))
    for _ in range(6):
        if not model.view.stale:
            link = link_of(model)
            assert re.fullmatch(r"#[\w%&=+:,./~-]*", link, re.ASCII)
            assert standing(opened(link)) == standing(model), link
        for name in chance.choices(MOVES, k=3):
            with suppress(HufftermError):
                if not model.view.refusal(name):
                    do(model, name)
            settled(model)


@given(st.text(max_size=30))
def test_any_text_comes_back(text):
    assert work_in_link(link_of(model_on(text))).work.inputs.message.raw == text.encode()


def test_tie_choices_and_swaps_come_back_as_merges():
    model = model_on(weights="a:1 b:1 c:1 d:2")
    before = dict(model.view.exploration.code)
    do(model, "build", "tie", "end", "swap")
    assert "merges=" in (link := link_of(model))
    assert opened(link).view.exploration.code == model.view.exploration.code != before


def test_links_are_as_plain_as_they_can_be():
    for name in EXAMPLES:
        assert link_to_work(example(name), view_of(example(name)), "text").split("&")[0] == (
            f"#example={name}"
        )
    model = model_on(weights="a:45 b:13", bits="01", canonical=True)
    do(model, "forward", "flip")
    assert link_of(model) == "#weights=a:45+b:13&bits=01&canonical&flip=1&at=1"
    assert link_of(model_on("The end.")) == "#text=The+end%2E"
    model = model_of(Workspace(real_file(TWO_MEMBERS, "gzip")))
    do(model, "next_part")
    assert link_of(model) == f"#hex={TWO_MEMBERS.hex()}&as=gzip&stream=2"


def test_a_home_made_file_goes_with_the_bytes_of_its_original():
    given = Inputs(Message.of(b"\x69")).with_original(OriginalFile(b"abbabaab", "/some/in.txt"))
    link = link_to_work(given, view_of(given), "text")
    assert link.startswith("#hex=69&original-hex=6162626162616162")
    back = work_in_link(link).work.inputs
    assert (back.message.raw, back.original) == (b"\x69", OriginalFile(b"abbabaab"))


def test_a_file_goes_in_as_its_text(tmp_path):
    (path := tmp_path / "notes.txt").write_bytes("café".encode("utf-16"))
    model = model_of(Workspace(Inputs().with_file(str(path), None, [])))
    assert link_of(model) == "#text=caf%C3%A9"


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (inputs("ab" * 15_001), "too long for a link"),
        (inputs("é" * 6_000), "too long for a link"),
        (inputs(b"\xff" * 16_000, unit="byte"), "too long for a link"),
        (inputs("ab", weights="a:x"), "not up to date"),
    ],
)
def test_refusals(given, cause):
    with pytest.raises(HufftermError, match=cause):
        link_of(model_of(Workspace(given)))
