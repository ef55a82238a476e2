"""The commands in the manual run, and print what it says that they print."""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from huffterm.cli import NAMES
from huffterm.state.keys.defaults import KEYS
from huffterm.state.keys.keymap import SIGNS
from tests.terminal import Terminal

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ENV = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}


def commands(page):
    """Each command, with its output if the page shows that."""
    for kind, block in re.findall(r"(?ms)^```(sh|console)\n(.*?)^```", page.read_text("utf-8")):
        if kind == "sh":
            yield from ((line, None) for line in block.splitlines())
        else:
            yield from re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", block)


def opens_the_app(words):
    return words[0] == "huffterm" and not set(words[1:2]) & (set(NAMES) - {"tour", "practice"})


@pytest.mark.unix
@pytest.mark.parametrize("page", [p for p in PAGES if any(commands(p))], ids=lambda p: p.name)
def test_commands(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "README.md", tmp_path)
    Path("notes.txt").write_text("Some notes.\n" * 20)
    for command, shown in commands(page):
        words = shlex.split(command, comments=True)
        if opens_the_app(words):
            with Terminal(words, env=ENV) as terminal:
                terminal.until(r"bit \d+/[1-9]|Problem 1")
            continue
        if words[0] == "make":  # these would run the tests again, so make only plans them
            command = shlex.join(["make", "-n", "-C", str(ROOT), *words[1:]])
        result = subprocess.run(
            ["bash", "-o", "pipefail", "-c", command],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            env=os.environ | ENV | {"LC_ALL": "C.UTF-8"},
        )
        assert result.returncode == 0, (command, result.stdout)
        assert shown is None or result.stdout.strip() == shown.strip(), command


def test_the_python_example():
    page = ROOT / "docs" / "python.md"
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert tried and not failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8").lower())
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_the_settings_page_lists_every_command_with_its_keys():
    page = (ROOT / "docs" / "settings.md").read_text("utf-8")
    rows = re.findall(r"(?m)^\| `(\w+)` \|(.*?)\|", page)
    listed = {name: re.findall("`(.+?)`", keys) for name, keys in rows}
    assert listed == {
        name: [SIGNS.get(each, each) for each in key.keys.split(",") if each]
        for name, key in KEYS.items()
    }
