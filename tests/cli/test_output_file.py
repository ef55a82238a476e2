import os
import subprocess

import pytest

from tests.support import run
from tests.terminal import HUFFTERM


@pytest.mark.parametrize(
    "command",
    [
        ("report", "--text", "a b"),
        ("report", "--text", "a b", "--format", "svg"),
        ("worksheet", "--seed", "1"),
    ],
)
def test_a_file_gets_what_a_pipe_does_and_is_overwritten_only_by_force(tmp_path, command):
    path = tmp_path / "out"
    assert run(*command, "-o", path).returncode == 0
    assert path.read_bytes() == run(*command).stdout
    path.write_text("mine")
    assert run(*command, "-o", path).returncode == 2 and path.read_text() == "mine"
    assert run(*command, "-o", path, "--force").returncode == 0 and path.read_bytes() != b"mine"


def test_output_may_be_thrown_away():
    with open(os.devnull, "wb") as nowhere:
        assert subprocess.call([*HUFFTERM, "report", "--text", "ab"], stdout=nowhere) == 0


def test_a_folder_is_called_one(tmp_path):
    assert b"is a directory" in run("report", tmp_path).stderr
