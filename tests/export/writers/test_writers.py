import csv
import io
import json
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from huffterm.export.command_line import command_line
from huffterm.export.reports import REPORTS, write_report
from huffterm.export.request import Request
from tests.support import AWKWARD, DEEP, explore, inputs, texts
from tests.tables import read_code, read_weights


def written(exploration, name, steps=False):
    return "".join(write_report(exploration, name, Request(steps)))


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


@pytest.mark.parametrize("name", ["csv", "markdown", "json"])
@given(
    text=texts | st.just(AWKWARD + "total sum space symbol --"),
    unit=st.sampled_from(["char", "word", "byte"]),
    block=st.integers(1, 2),
)
def test_our_tables_read_back(name, text, unit, block):
    exploration = explore(text, unit=unit, block=block)
    table = written(exploration, name)
    assert read_weights(table, unit, []) == exploration.weights
    assert read_code(table, unit, 2, []) == exploration.code


@pytest.mark.parametrize("name", ["csv", "markdown", "json"])
def test_fractions_read_back_exactly(name):
    exploration = explore(weights="a:1/3 b:1.234 c:0.1")
    assert read_weights(written(exploration, name), "char", []) == exploration.weights


def test_no_cell_is_a_formula():
    table = written(explore(weights='"=1+1":1 "@x":2 "-":3 "+":4 tab:5 "\\r":6'), "csv")
    assert not [c for row in csv.reader(io.StringIO(table)) for c in row if c[0] in "=+-@\t\r"]


def test_no_symbol_becomes_markdown():
    exploration = explore(weights='"<b>":1 "*a*":2 "|":3 "[x](y)":4 "```":5 "&amp;":6')
    html = MarkdownIt().enable("table").render(written(exploration, "markdown"))
    assert html.count("<tr>") == 8
    assert html.count("<code") == 1
    assert not any(tag in html for tag in ("<b>", "<em>", "<a "))


def test_the_svg_holds_every_label():
    svg = ElementTree.fromstring(written(explore(AWKWARD + "\0"), "svg"))
    labels = {element.text for element in svg.iter("{http://www.w3.org/2000/svg}text")}
    assert labels >= {*'"\\<&|%$_{=+␣😀', "\\n", "NUL"}


@needs("dot")
def test_graphviz_shows_each_symbol_as_it_is():
    source = written(explore(weights='"\\"":1 "\\\\N":2 "&lt;":3 "<":4 "|":5'), "dot")
    svg = subprocess.run(["dot", "-Tsvg"], input=source.encode(), capture_output=True, check=True)
    labels = {e.text for e in ElementTree.fromstring(svg.stdout).iterfind(".//{*}text")}
    assert labels >= {'"', "\\N", "&lt;", "<", "|"}


def test_no_symbol_becomes_latex():
    source = written(explore(weights='"\\\\input{x}":1 "$":2 "%":3 "😀":4'), "latex", steps=True)
    assert source.isascii()
    assert "\\input" not in source
    assert all(f"\\symbol{{{ord(sign)}}}" in source for sign in "\\{$%")


@needs("pdflatex")
def test_pdflatex_accepts_it(tmp_path):
    if subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).returncode:
        pytest.skip("TikZ is not installed")
    (tmp_path / "a.tex").write_text(written(explore(AWKWARD + "#~^"), "latex", steps=True))
    subprocess.run(["pdflatex", "-halt-on-error", "a.tex"], cwd=tmp_path, capture_output=True)
    assert (tmp_path / "a.pdf").exists()


def test_the_json_report():
    report = json.loads(written(explore("BCCABBDDAECCBBAEDDCC"), "json"))
    assert report["symbols"][0] == {"symbol": "C", "weight": 6, "code": "11"}
    assert report.items() >= {"version": 1, "unit": "char", "total_length": 45}.items()
    assert (report["average_length"], report["variance"]) == (2.25, 0.1875)
    costs = {"plain": 160, "fixed": 60, "fixed_table": 55, "coded": 45, "coded_table": 52}
    assert report["cost"].items() >= costs.items()
    assert json.loads(written(explore("a", unit="byte"), "json"))["symbols"][0]["symbol"] == 97


def test_json_steps_are_as_released():
    report = json.loads(written(explore(weights="1 1 2 4 8 16 32"), "json", steps=True))
    assert report["steps"][4:] == [
        "Join {A B C D E}:16 and F:16: 16 + 16 = 32",
        "Join {A B C D E ...}:32 and G:32: 32 + 32 = 64",
        "Average length = (32×1 + 16×2 + 8×3 + 4×4 + 2×5 + 1×6 + 1×6) / 64 = 126 / 64 "
        "≈ 1.9688 bits a symbol",
    ]


@pytest.mark.parametrize("name", REPORTS)
@pytest.mark.parametrize(
    "given",
    [{"weights": DEEP}, {"code": "a=0 b=01"}, {"text": "abcd", "radix": 3}, {"text": "b"}],
    ids=["deep", "no weights", "ternary", "lone"],
)
def test_every_format_of_every_kind_of_tree(name, given):
    exploration = explore(**given)
    assert max(exploration.code) in written(exploration, name)


@needs("bash")
def test_a_command_line_carries_any_text_through_the_shell():
    given = inputs("it's $HOME `x`\n\x1b[31m\\é", ties="leaf")
    line = command_line(given, given.read([]), ascii=True)
    assert line.isprintable()
    shell = subprocess.run(["bash", "-c", f"printf '%s\\0' {line}"], capture_output=True)
    words = [b"huffterm", b"--text", given.message.raw, b"--ties", b"leaf", b"--ascii", b""]
    assert shell.stdout.split(b"\0") == words


def test_a_text_tree_is_cut_at_level_64_and_says_so():
    exploration = explore(code={"a": "1", "b": "0" * 10_000})
    report = "".join(write_report(exploration, "text", Request()))
    assert "cut at level 64" in report and "{b}" in report and "0" * 10_000 in report
    assert len(report) < 100_000
