import math
import re
import shutil
import subprocess
from html import unescape

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from huffterm.drawing.labels import Labels
from huffterm.export.documents.blocks import (
    Formula,
    Grid,
    Heading,
    Marked,
    NumberedList,
    Paragraph,
    Verbatim,
)
from huffterm.export.documents.solution import solution
from huffterm.export.reports import write_report
from huffterm.export.request import Request
from huffterm.export.writers import latex, markdown, text
from tests.support import AWKWARD, explore, prose, run, small_weights

WEIGHTS = "A .08 B .10 C .12 D .15 E .20 F .35"
DOCUMENTS = ["text", "markdown", "latex"]


def sections(*stages, **keywords):
    found = {}
    for block in solution(explore(*stages, **keywords), Labels(), Request()):
        if isinstance(block, Heading):
            found[block.text] = current = []
        else:
            current.append(block)
    return found


def only(kind, blocks):
    return [block for block in blocks if isinstance(block, kind)]


def written(exploration, name, ascii=False):
    return "".join(write_report(exploration, name, Request(True, ascii)))


def test_a_textbook_problem():
    found = sections("FACE", WEIGHTS, bits="0110100111")
    assert list(found)[1:] == [
        *("Problem", "Merges", "Source reduction", "Tree", "Code"),
        *("Average length and entropy", "Sizes", "Encoding", "Decoding"),
    ]
    assert (
        only(NumberedList, found["Merges"])[0].items[0]
        == "Join A:0.08 and B:0.1: 0.08 + 0.1 = 0.18"
    )
    assert only(Grid, found["Encoding"])[0].rows[1] == ("Codeword", "11", "000", "100", "01")
    assert only(Grid, found["Decoding"])[0].rows[0] == ("Bits", "01", "101", "001", "11")
    assert only(Verbatim, found["Decoding"]) == [Verbatim("EDBF")]


def test_the_problem_keeps_its_order_and_its_zeros():
    (grid,) = only(Grid, sections(weights="z:1/3 a:0 m:2")["Problem"])
    assert grid.rows == [("Symbol", "z", "a", "m"), ("Weight", "1/3", "0", "2")]


@given(small_weights(), st.integers(2, 4))
def test_each_column_of_the_reduction_follows_from_the_one_before(weights, radix):
    (grid,) = only(Grid, sections(weights=weights, radix=radix)["Source reduction"])
    _, first, *later = ([cell for cell in col[1:] if cell] for col in zip(*grid.rows, strict=True))
    queue = list(map(int, first))
    assert list(filter(None, queue)) == sorted(weights.values(), reverse=True)
    for column in later:
        made = sum(queue[-radix:])
        queue = sorted([*queue[:-radix], made], reverse=True)
        assert list(map(int, column)) == queue
        assert only(Marked, column) == [str(made)]
    assert len(queue) == 1


@given(small_weights(), st.integers(2, 3), st.integers(1, 2))
def test_the_sums_come_to_what_they_say(weights, radix, block):
    weights = dict(list(weights.items())[:6])
    blocks = sections(weights=weights, radix=radix, block=block)["Average length and entropy"]
    for formula in only(Formula, blocks)[:2]:
        python = formula.expression.replace("×", "*").replace("−", "-")
        *sides, result = (eval(side, {"log2": math.log2}) for side in re.split("[=≈]", python))
        assert sides == pytest.approx([result] * len(sides), abs=1e-3)


def test_a_wide_table_runs_on_in_bands():
    report = written(explore(weights=" ".join(map(str, range(1, 31)))), "text")
    table = report[report.index("Source reduction") : report.index("\nTree")]
    assert max(map(len, table.splitlines())) <= 100
    assert re.findall(r"Merge (\d+)", table) == [str(number) for number in range(1, 30)]
    assert table.count("*") == 29


def test_a_wrong_code_gets_a_verdict_and_the_right_merges():
    found = sections(weights="1 2 4 8", code="00 01 10 11")
    assert found["Verdict"][0].text.startswith("Not correct")
    assert only(NumberedList, found["Merges"])[0].items[1].endswith("4 + 8 = 12")
    assert found["Huffman's merges, for comparison"][0].items[1].endswith("3 + 4 = 7")


def test_other_kinds_of_code():
    fano = sections(weights="15 7 6 6 5", method="shannon-fano")
    assert fano["Splits"][1].items[0] == "Cut {A B C D E}:39 into {A B}:22 and {C D E}:17"
    assert "Tree of the merges" in sections(weights=WEIGHTS, canonical=True)
    assert "Source reduction" not in sections(weights="1 2 4 8 16", max_length=3)
    assert list(sections(code="a=0 b=10"))[1:] == ["Problem", "Tree", "Code", "Verdict"]
    assert "lone symbol" in sections("aaa")["Merges"][0].text
    assert "nothing to code" in written(explore(), "markdown")


def test_bits_that_cannot_be_decoded_say_why():
    assert "ends at bit 2" in sections(code="a=0 b=10", bits="01")["Decoding"][-1].text
    assert "not prefix-free" in sections(code="a=0 b=01", bits="01")["Decoding"][0].text


def test_ambiguous_bits_have_their_readings_counted():
    _, count, readings = sections(code="a=0 b=00", bits="000")["Decoding"]
    assert "3 readings" in count.text and readings.items == ["b a", "a b", "a a a"]


def test_whatever_is_cut_says_so():
    message = "".join(map(chr, range(0x4E00, 0x4E00 + 2_100)))
    found = sections(message, bits="0" * 5_000)
    del found["Sizes"]  # which has no list to cut
    for heading in list(found)[1:]:
        notes = " ".join(block.text for block in only(Paragraph, found[heading]))
        assert "cut" in notes or "left out" in notes, heading


@pytest.mark.parametrize("name", DOCUMENTS)
def test_ascii_is_ascii(name):
    assert written(explore(AWKWARD, bits="0101"), name, ascii=True).isascii()


def test_markdown_escapes_nothing_without_need():
    assert "\\" not in written(explore("FACE", WEIGHTS, bits="011"), "markdown")


@given(st.lists(st.sampled_from([*"\\`*_[]()<>&|~#+-!.:= a1", "&lt;", "1."]), min_size=1))
def test_markdown_shows_any_text_as_it_is(pieces):
    words = "".join(pieces).strip() or "a"
    blocks = [Paragraph(words), NumberedList([words]), Grid([[words]])]
    source = "".join(markdown.render(blocks, Request()))
    html = MarkdownIt().enable(["table", "strikethrough"]).render(source)
    shown = re.findall(r"<(?:p|li|th)(?: [^>]*)?>([^<]*)</", html)
    assert list(map(unescape, shown)) == [words] * 3


def test_any_blocks_can_be_rendered():
    blocks = [Heading("Task"), Grid([["x", "count"], ["漢", Marked("7")]], "lr")]
    assert "".join(text.render(blocks, Request())) == "Task\n────\nx   count\n漢     7*\n"
    assert "| 漢 | **7** |" in "".join(markdown.render(blocks, Request()))
    assert "U+6F22" in "".join(latex.render(blocks, Request()))


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_a_long_solution_stays_on_the_page(tmp_path):
    if subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).returncode:
        pytest.skip("TikZ is not installed")
    (tmp_path / "a.tex").write_text(written(explore(AWKWARD + prose(), bits="01" * 90), "latex"))
    command = ["pdflatex", "-halt-on-error", "a.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout
    assert b"Overfull" not in log


def test_the_source_reduction_takes_the_rows_that_the_merges_name():
    flags = "--weights", "a .4, b .2, c .2, d .1, e .1", "--code", "a=1 b=01 c=000 d=0010 e=0011"
    text = run("report", "--steps", *flags).stdout.decode()
    assert "2. Join {d e}:0.2 and c:0.2" in text
    table = text.partition("Source reduction")[2].partition("Tree")[0]
    assert re.findall(r"(?m)^([a-e]) ", table) == list("abced")
    assert "(--order reverse --zero heavy)" in " ".join(text.split())


def test_a_completed_code_shows_its_free_branches_and_gets_no_mark():
    flags = "--weights", "a:1 b:5 c:3 d:9 e:0", "--code", "a=00 b=010 c=? d=? e=?"
    result = run("report", "--steps", *flags)
    text = " ".join(result.stdout.decode().split())
    assert "Codeword 00 010 ? ? ?" in text and "shortest first, are 1 and 011." in text
    assert "d 9 1 1 c 3 011 0110 e 0 011 0111" in text
    assert "Verdict" not in text and "Merges" not in text and not result.stderr
