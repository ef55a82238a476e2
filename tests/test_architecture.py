import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import huffterm

PACKAGE = Path(huffterm.__file__).parent
TESTS = Path(__file__).parent
LAYERS = [
    "coding",
    "formats",
    "reading",
    "examples",
    "drawing",
    "practice",
    "export",
    "state",
    "ui",
    "cli",
    "web",
]
MODULES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}


def imports(module):
    """Wherever they stand: in a function, or under `TYPE_CHECKING`."""
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level
            for name in (f"{node.module}.{alias.name}" for alias in node.names):
                yield name if name in MODULES else node.module


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_toward_coding_and_only_ui_and_web_have_textual(layer):
    inside = [module for module in MODULES if module.startswith(f"huffterm.{layer}")]
    names = {name for module in inside for name in imports(module)}
    used = {name.split(".")[1] for name in names if name.startswith("huffterm.")}
    assert used <= set(LAYERS[: LAYERS.index(layer) + 1])
    assert any(name.startswith("textual") for name in names) == (layer in ("ui", "web"))


def test_no_imports_go_round_in_a_circle():
    graph = {module: set(imports(module)) for module in MODULES}
    assert not any("importlib" in names for names in graph.values())  # it would hide an import
    assert set(TopologicalSorter(graph).static_order()) >= set(MODULES)


def test_panes_know_neither_the_screen_nor_the_model():
    names = {name for module in MODULES if ".panes." in module for name in imports(module)}
    screens = {f"huffterm.ui.{name}" for name in ("explorer", "live_screen", "layout")}
    assert not names & {*screens, "huffterm.state.model"}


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


def test_the_tests_have_a_folder_for_each_package():
    packages = [path.parent.relative_to(PACKAGE) for path in PACKAGE.rglob("__init__.py")]
    assert [each for each in packages if not any((TESTS / each).glob("test_*.py"))] == []


def test_no_class_name_means_two_things():
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in MODULES.values())
    names = Counter(node.name for tree in trees for node in tree.body if type(node) is ast.ClassDef)
    assert [name for name, count in names.items() if count > 1 and name[0] != "_"] == []
