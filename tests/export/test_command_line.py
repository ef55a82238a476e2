"""The command that reopens the work, run by real shells."""

import os
import shutil
import subprocess
from dataclasses import replace

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.export.request import Request
from huffterm.state.exports import Snapshot
from tests.support import inputs, run
from tests.terminal import HUFFTERM, Terminal

TEXTS = ["=ls", "~", "a!b", 'it\'s "$x" `y`\n', "a\nb", "-\x1b[1m%s\\n'!\x017\x7f\té\u202e\n\n"]


def snapshot(given, flips=()):
    return Snapshot(given, given.read([]), Request(), frozenset(flips))


@pytest.mark.parametrize("shell", ["sh", "bash", "zsh"])
def test_every_shell_gets_the_same_words(tmp_path, monkeypatch, shell):
    if not shutil.which(shell):
        pytest.skip(f"needs {shell}")
    (stand_in := tmp_path / "huffterm").write_text("#!/bin/sh\nprintf '%s\\0' \"$@\"\n")
    stand_in.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    (odd := tmp_path / os.fsdecode(b"caf\xe9\n")).write_text("abc")
    cases = [(inputs(text), b"--text\0" + text.encode()) for text in TEXTS]
    cases.append((inputs().with_file(str(odd), None, []), bytes(odd)))
    script = tmp_path / "reopen.sh"
    for given, words in cases:
        taken = snapshot(given, {1, 0})
        taken.save("command", str(script), True)
        line = taken.clipping("command")
        assert line.isprintable()
        commands = [[script], [shell, script]] + ([] if shell == "sh" else [[shell, "-c", line]])
        for command in commands:
            assert subprocess.check_output(command) == words + b"\0--flip\x001,2\0"


@pytest.mark.unix
def test_a_file_that_cannot_be_reopened_is_given_as_its_text(tmp_path):
    (path := tmp_path / "a").write_text("abc")
    with path.open() as file:
        given = inputs().with_file(f"/dev/fd/{file.fileno()}", None, [])
        assert snapshot(given).clipping("command") == "huffterm --text abc"
    os.mkfifo(pipe := tmp_path / "pipe")
    with pytest.raises(HufftermError, match=r"cannot be opened again.*too long"):
        snapshot(replace(inputs("ab" * 60_000), file=(str(pipe), None))).clipping("command")


@pytest.mark.parametrize("places", ["0", "1,5", "x"])
def test_a_flip_outside_the_stream_is_refused(places):
    result = run("--text", "abba", "--flip", places)
    assert result.returncode == 2 and b"from 1 to 4" in result.stderr


@pytest.mark.unix
def test_flips_open_and_are_named_on_quitting(tmp_path):
    (odd := tmp_path / os.fsdecode(b"caf\xe9")).write_text("abracadabra")
    with Terminal([*HUFFTERM, odd, "--flip", "5"], size=(200, 40)) as terminal:
        terminal.until("bit 0/[1-9]")
        terminal.send("\x1b")
        terminal.until("space play")
        terminal.send("x\x11")
        terminal.until("To reopen", patience=15)
        assert b"caf\\351' --flip 1,5" in terminal.received
        assert terminal.process.wait(30) == 0
