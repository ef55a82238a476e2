"""A tree that was merged or moved by hand is priced, and never passed off as Huffman's."""

import shlex

import pytest

from huffterm.cli.link import work_in_link
from huffterm.export.command_line import command_line
from huffterm.export.reports import write_report
from huffterm.export.request import Request
from huffterm.state.link import link_to_work
from huffterm.state.saved.work import document_of, work_in
from huffterm.state.view import View
from tests.support import run

# It joins 4 and 8, then 2, then 1: 12 + 14 + 15 = 41 bits. Huffman's is 3 + 7 + 15 = 25.
BY_HAND = "#weights=a:1+b:2+c:4+d:8&merges=2-3,4-1,5-0"
MOVED = "#weights=a:1+b:2+c:4+d:8&code=a=0+b=10+c=110+d=111&code-is=moved"


def opened(link):
    inputs = work_in_link(link).work.inputs
    return inputs, inputs.read([]).prepare()


def written(link, form="text", **request):
    return " ".join("".join(write_report(opened(link)[1], form, Request(**request))).split())


@pytest.mark.parametrize("link", [BY_HAND, MOVED, BY_HAND + "&max-length=3"])
def test_the_sizes_set_it_beside_huffmans_code(link):
    report = written(link)
    assert "16 bits more than Huffman's 25" in report and "your code" in report
    assert "Huffman ▇" not in report and "limit" not in report and "Not correct" not in report


@pytest.mark.parametrize("form", ["text", "markdown", "latex"])
def test_its_worked_solution_does_not_claim_to_join_the_lightest(form):
    solution = written(BY_HAND, form, steps=True)
    assert "Join the two lightest" not in solution and "merge 1 was chosen by hand" in solution
    assert "This tree needs 41 bits: 16 bits more" in solution and "Not correct" not in solution


def test_a_limit_is_priced_against_huffmans_code_and_not_the_hand_made_one():
    assert "the limit of 2 costs 5 bits: 30 against 25" in written(BY_HAND + "&max-length=2")


@pytest.mark.unix
@pytest.mark.parametrize("more", ["", "&method=shannon", "&max-length=2", "&canonical"])
def test_the_command_line_reopens_it(more):
    inputs, exploration = opened(BY_HAND + more)
    flags = shlex.split(command_line(inputs, exploration, ascii=False))[1:]
    result = run("report", *flags)
    assert result.returncode == 0 and b"Not correct" not in result.stdout
    assert f"{exploration.figures.total_length} bits".encode() in result.stdout


def test_a_link_and_kept_work_remember_that_the_code_is_no_answer():
    inputs, exploration = opened(MOVED)
    link = link_to_work(inputs, View().with_exploration(exploration), "weights")
    document = document_of(work_in_link(link).work)
    assert document["version"] == 2 and work_in(document).inputs.code_is == "moved"
    assert "version" not in document_of(work_in_link(BY_HAND).work)
