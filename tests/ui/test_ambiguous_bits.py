"""Stepping through a code that is not prefix-free."""

import threading

import pytest

from huffterm.cli.link import work_in_link
from huffterm.coding.bitstream.ambiguous import AmbiguousStream
from tests.support import MORSE_LETTERS, inputs
from tests.terminal import HUFFTERM, Terminal
from tests.ui.driving import using

LESSON = inputs(code="a=00 b=01 c=0 d=1", bits="0001")


async def test_readings_fork_and_are_lit_and_counted():
    async with using(LESSON) as user:
        await user.press("escape", "right")
        assert "A reading forks: 0 is c, or begins a or b. 2 alive: 0? · c" in user.prose("decode")
        await user.press("right")
        assert "bit 2/4" in user.text() and sorted(user.lit("tree")) == ["(c)", "a"]
        await user.press("end")
        for _ in ("as usual", "presenting"):
            assert "5 readings: a b · a c d · c a d · c c b · c c c d" in user.prose("decode")
            assert sorted(user.lit("tree")) == ["b", "d"]
            await user.press("p")


@pytest.mark.parametrize(
    ("code", "bits", "keys", "said"),
    [
        ("a=0 b=01 c=11", "01111", ["end"], "1 reading, but its first symbol, a, was not known"),
        ("a=0 b=01 c=11", "011100", ["end"], "until bit 5. 1 reading: b c a a"),
        ("a=0 b=01 c=11", "0100", ["right"] * 3, "A reading dies: no codeword begins with 10."),
        ("a=0 b=01", "01100", ["end"], "There is no reading. The last died at bit 3"),
        ("a=0 b=011", "01", ["end"], "died at bit 2, ending inside a codeword"),
        ("a=0 b=0", "00", ["right"], "0 is a or b. 2 alive: a · b"),
        ("a=0 b=00", "0" * 100, ["end"], "573,147,844,013,817,084,101 readings"),
        ("a=0 b=0", "0" * 100, ["end"], "about 1.27e30 readings"),
        ("a=000 b=0001", "0000001", ["down", "down", "down", "up"], "2 alive: a 000? · a a"),
    ],
)
async def test_what_is_said(code, bits, keys, said):
    async with using(inputs(code=code, bits=bits)) as user:
        await user.press("escape", *keys)
        assert said in user.prose("decode")


@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
async def test_a_typed_text_is_marked_as_meant_until_a_bit_is_flipped(size):
    async with using(inputs("SO", code=MORSE_LETTERS), size) as user:
        await user.press("S")
        assert "S adds its 3 bits" in user.prose("decode")
        await user.press("escape", "end")
        assert "192 readings" in user.text() and "S O S (meant)" in user.text()
        await user.press("left", "left", "x", "end")
        assert "Bit 7 flipped" in user.text() and "(meant)" not in user.text()
        assert "184 readings" in user.text()
        await user.press("left", "left", "x", "end")
        assert "192 readings" in user.text()


async def test_clicks_and_play_step_too():
    async with using(LESSON) as user:
        await user.click("decode", "0001", offset=2)
        assert "bit 3/4" in user.text() and "5 alive" in user.text()
        await user.click("decode", "play")
        await user.until(lambda: "5 readings:" in user.text())


async def test_a_link_brings_back_the_place_and_the_flips():
    work = work_in_link("#code=a%3D0+b%3D00+c%3D1&bits=00100&flip=3&at=5")[0]
    async with using(work.inputs, place=work.place) as user:
        assert "bit 5/5" in user.text() and "8 readings:" in user.text()


@pytest.mark.unix
def test_the_flip_flag():
    with Terminal(
        [*HUFFTERM, "--code", "a=0 b=00 c=1", "--bits", "001", "--flip", "3"]
    ) as terminal:
        terminal.until("Bit 3 flipped")


async def test_a_long_stream_is_counted_off_the_screens_thread(monkeypatch):
    threads, followed = [], AmbiguousStream.followed

    def watched(stream, progress):
        threads.append(threading.current_thread())
        return followed(stream, progress)

    monkeypatch.setattr(AmbiguousStream, "followed", watched)
    async with using(inputs(code="a=0 b=00", bits="0" * 100_000)) as user:
        await user.press("escape", "right")
        assert "2 alive" in user.text() and not threads
        await user.press("end")
        assert "bit 100000/100000" in user.text() and "about 4.2e20898 readings" in user.text()
        await user.press("left")
        assert "bit 99999/" in user.text()
        assert len(threads) == 1 and threads[0] is not threading.current_thread()


async def test_the_limit_is_stated():
    async with using(inputs(code="a=0 b=0" + "1" * 3_000, bits="0" * 2_500)) as user:
        await user.press("escape", "end")
        assert "followed for 2,000 bits" in user.text() and "bit 2000/2500" in user.text()


async def test_the_tour_steps_its_ambiguous_bits():
    async with using(tour=True) as user:
        await user.press("enter", "enter", "end")
        assert "5 readings: a b · a c d" in user.text("decode")


async def test_lookup_says_why_it_has_no_table():
    async with using(LESSON) as user:
        await user.press("escape", "k")
        assert "A table needs a prefix-free code" in user.text("lookup")
