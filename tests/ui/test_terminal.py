"""The real program on a real pseudo-terminal."""

import os

import pytest

from tests.terminal import BACKSPACE, END, ESCAPE, HUFFTERM, LEFT, RIGHT, Terminal, paste


@pytest.mark.unix
def test_type_step_and_quit():
    with Terminal(HUFFTERM, (80, 24)) as terminal:
        terminal.until("bit 0/[1-9]")
        terminal.send(f"abracadx{BACKSPACE}abra")
        terminal.until("bit 0/23")
        terminal.send(ESCAPE)
        terminal.until("space play")
        terminal.send(RIGHT * 22)
        terminal.until("(?s)decoded: abracadabr .*bit 22/23")
        terminal.send("q")
        terminal.until("huffterm --text abracadabra")
        assert terminal.process.wait(30) == 0


@pytest.mark.unix
def test_the_keyboard_works_after_a_pipe_and_controls_stay_inside():
    reader, writer = os.pipe()
    os.write(writer, b"ab\x1b]0;title\x07")
    os.close(writer)
    with Terminal([*HUFFTERM, "-"], stdin=reader) as terminal:
        terminal.until("12 characters")
        terminal.send(ESCAPE)
        terminal.until("space play")
        terminal.send(END)
        terminal.until(r"bit (\d+)/\1 ")
        assert b"\x1b]0;title" not in terminal.received
    os.close(reader)


@pytest.mark.unix
def test_a_large_paste_fast_typing_and_a_held_key_lose_nothing():
    with Terminal(HUFFTERM) as terminal:
        terminal.until("bit 0/[1-9]")
        terminal.send(paste("abab\r" * 10_000) + "ab" * 200)
        terminal.until("(?s)50,400 characters.*bit 0/80600")  # a and b 20,200 times, LF 10,000
        terminal.send(ESCAPE)
        terminal.until("space play")
        terminal.send(RIGHT * 400 + LEFT * 100)
        terminal.until("bit 300/80600")


@pytest.mark.unix
def test_keys_typed_ahead_of_a_dialog_reach_it():
    with Terminal([*HUFFTERM, "--text", "abracadabra"], (80, 24)) as terminal:
        terminal.until("bit 0/23")
        terminal.send(ESCAPE)
        terminal.until("space play")
        terminal.send("/d\r")
        terminal.until("▸d ", patience=20)
        terminal.send(f"g7\r{RIGHT}")
        terminal.until("bit 8/23", patience=20)
