import ast
import subprocess
import sys
from pathlib import Path

import pytest

import huffterm

PACKAGE = Path(huffterm.__file__).parent
LAYERS = ["coding", "reading", "drawing", "export", "ui", "cli"]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_toward_coding_and_only_ui_has_textual(layer):
    names = {name for path in (PACKAGE / layer).glob("*.py") for name in imports(path)}
    used = {name.split(".")[1] for name in names if name.startswith("huffterm.")}
    assert used <= set(LAYERS[: LAYERS.index(layer) + 1])
    assert any(name.startswith("textual") for name in names) == (layer == "ui")


@pytest.mark.parametrize("command", ["report", "encode", "decode", "check", "examples"])
def test_commands_never_load_textual(command):
    flags = ["--text", "abc"] * (command != "examples")
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "huffterm", command, *flags],
        capture_output=True,
        check=True,
    )
    assert b"click" in result.stderr
    assert b"textual" not in result.stderr
