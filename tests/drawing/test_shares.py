"""The picture of why each codeword has its length, read as text."""

import math
import random

import pytest

from huffterm.cli.link import work_in_link
from huffterm.coding.compare import compare
from huffterm.drawing.comparison import comparison_rows
from huffterm.drawing.labels import Labels
from huffterm.drawing.shares import SharePicture
from huffterm.drawing.sizes import brief_size_rows, size_line
from huffterm.drawing.spans import cells, text_of
from huffterm.drawing.table import CodeTable, Table
from huffterm.state.remarks import remarks
from tests.state.support import view_on
from tests.support import explore, prose


def picture(exploration, width=116, lit=None):
    return list(map(text_of, SharePicture(exploration, Labels(), lit).rows(width, 14)))


def parts(strip):
    return [len(part) + 1 for part in strip[15:].split("│")[1:-1]]


def test_each_symbol_has_its_share_of_the_text_over_its_share_of_the_code():
    text, code, kraft, *rest = picture(explore("abracadabra"))
    assert parts(text) == pytest.approx([100 * n / 11 for n in (5, 2, 2, 1, 1)], abs=1)
    assert parts(code) == pytest.approx([100 / 2**n for n in (1, 3, 2, 4, 4)], abs=1)
    assert "a 45%" in text and "a 1/2" in code and "Kraft sum 1:" in kraft
    listed = [row.split()[:4] for row in rest]
    assert ["a", "45%", f"{math.log2(11 / 5):.2f}", "1"] in listed and [
        "b",
        "18%",
        "2.46",
        "3",
    ] in listed
    assert "entropy 2.04 ≤ average 2.09 < 3.04" in rest[1]


def test_a_free_branch_is_a_gap():
    _, code, kraft, *_ = picture(explore("aab", code="a=0 b=10"))
    assert parts(code) == [50, 25, 25] and "free" in code and "Kraft sum 3/4: 1/4 is free" in kraft


def test_lengths_that_fit_no_code_run_over_the_edge():
    exploration = work_in_link("#code-lengths=1+2+2+3").work.inputs.read([])
    assert sorted(map(len, exploration.code.values())) == [1, 2, 2, 3]
    code, kraft, *_ = picture(exploration)
    assert "D" in code.partition("┃")[2] and "Kraft sum 9/8: too much" in kraft


def test_an_average_beyond_the_bounds_is_not_said_to_be_within_them():
    assert "entropy 1 + 1 ≤ average 3" in " ".join(picture(explore("ab", code="a=000 b=111")))
    assert "< entropy 1.58" in " ".join(picture(explore("abc", code="a=0 b=1 c=00")))


def test_small_symbols_are_grouped_and_the_chosen_one_is_listed():
    rows = picture(exploration := explore(prose()), 76, lit="q")
    named = len(parts(rows[0])) - 1
    assert f"+{len(exploration.code) - named}" in rows[0] and any("▸q" in row for row in rows)


@pytest.mark.parametrize(
    "options", [{}, {"radix": 3}, {"block": 2}, {"method": "shannon"}, {"method": "vitter"}]
)
def test_it_fits_any_width_for_any_code(options):
    chance = random.Random(37)
    for _ in range(40):
        text = "".join(chance.choices("aaaabbc 日e\n", k=chance.randint(1, 60)))
        width = chance.randint(30, 150)
        rows = SharePicture(explore(text, **options), Labels(), text[0]).rows(width, 12)
        assert max(cells(text_of(row)) for row in rows) <= width


def test_choosing_a_symbol_says_what_it_deserves():
    sentence = text_of(remarks(view_on("abracadabra").choose("a"))[0])
    assert sentence == "a has the codeword 0: 1 bit, where its 45% of the text deserves 1.14."


@pytest.mark.parametrize("width", [39, 59, 79, 119])
def test_the_saving_leads_at_every_width_and_no_sentence_is_cut(width):
    hello = explore("hello")
    line = text_of(size_line(hello, hello.cost, hello.figures, width))
    assert line.startswith("40 → 10 bits") and len(line) <= width and "larger" not in line
    for height in range(1, 7):
        rows = list(map(text_of, brief_size_rows(hello, hello.cost, hello.figures, width, height)))
        assert rows[0].startswith("40 → 10 bits") and len(rows) <= height
        assert ("code's table" in " ".join(rows)) == ("making 51" in " ".join(rows))


def test_a_message_length_shows_its_answer_on_the_line():
    given = explore(weights="a:5 b:2 c:1", message_length=1000)
    assert text_of(size_line(given, given.cost, given.figures, 79)).startswith("2,000 → 1,375 bits")


def test_the_table_gives_each_codewords_length_and_one_average_for_101_percent():
    table = Table(CodeTable.of(explore(weights="a:50% b:30% c:21%")), "count", 72, Labels())
    assert text_of(table.header()).split()[-2:] == ["length", "total"]
    assert text_of(table.row(1)).split()[-2:] == ["2", "0.594"]
    assert text_of(table.totals()).endswith("1.505") and "1.505 bits" in table.summary()


def test_compare_says_why_blocks_go_below_the_entropy():
    def said(*given):
        return " ".join(map(text_of, comparison_rows(compare(explore(*given)), 0, 100)))

    assert "which symbol follows which" in said("abababab")
    assert "which symbol follows which" not in said("", "a:3 b:1")
