"""Read each drawing back, by following its lines as a person would."""

import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.glyphs import to_ascii
from huffterm.drawing.labels import Labels, label
from huffterm.drawing.spans import crop, text_of
from huffterm.drawing.table import CodeTable, Table
from huffterm.drawing.trees.fold import Fold
from huffterm.drawing.trees.sideways import Sideways
from huffterm.drawing.trees.spacing import Spacing
from huffterm.drawing.trees.topdown import TopDown
from huffterm.drawing.trees.whole import fit
from tests.support import FAMILY, PANGRAM, explore, texts


def picture(layout, marks=None):
    """Rows in which each character takes one column; a wide one is followed by a filler."""
    rows = (text_of(layout.row(y, marks or Marks())) for y in range(layout.height))
    return [
        "".join(c + "\0" * (cell_len(c) - 1) for c in row).ljust(layout.width + 2) for row in rows
    ]


def word_at(row, x):
    return next(m[0] for m in re.finditer(r"[^ ]+", row) if m.start() <= x < m.end()).replace(
        "\0", ""
    )


def read_top_down(rows, radix):
    code, waiting = {}, [(0, rows[0].index("("), "")]
    while waiting:
        y, x, path = waiting.pop()
        text = word_at(rows[y], x)
        if not re.fullmatch(r"(┌─*)?\([0-9]+\)(─*┐)?", text):
            code[text.rpartition(":")[0]] = path
            continue
        y += radix > 2
        left, right = rows[y].rindex("┌", 0, x + 2 * (radix > 2)), rows[y].index("┐", x)
        drops = [at for at in range(left, right + 1) if rows[y][at] in "┌┬┼┐"]
        assert "".join(rows[y + 1][at] for at in drops) == "0123456789"[:radix]
        waiting += [(y + 2, at, path + rows[y + 1][at]) for at in drops]
    return code


def read_sideways(rows):
    code, waiting = {}, [(next(y for y, row in enumerate(rows) if row[0] == "("), 0, "")]
    while waiting:
        y, x, path = waiting.pop()
        x = rows[y].index(")", x) + 1
        top = next(at for at in range(y, -1, -1) if rows[at][x] in "┌┬")
        bottom = next(at for at in range(y, len(rows)) if rows[at][x] == "└")
        for at in range(top, bottom + 1):
            assert rows[at][x] in "┌┬├┼┤│└"
            if rows[at][x] not in "│┤":
                edge = re.compile(r"─?([0-9])([─ ])").match(rows[at], x + 1)
                if edge[2] == "─":
                    waiting.append((at, edge.end(), path + edge[1]))
                else:
                    code[word_at(rows[at], edge.end()).rpartition(":")[0]] = path + edge[1]
    return code


@given(texts, st.integers(2, 5), st.booleans())
def test_the_drawn_tree_reads_back_as_the_same_tree(text, radix, tight):
    tree = explore(text, radix=radix).tree
    captions = Captions.of(tree, Labels())
    expected = {label(symbol): word for symbol, word in tree.codewords.items()}
    top_down, sideways = (
        TopDown(Fold([tree.root]), captions, Spacing(1 if tight else 3, lines=False)),
        Sideways([tree.root], captions, tight),
    )
    for code in (read_top_down(picture(top_down), radix), read_sideways(picture(sideways))):
        code.pop("", None)  # dummies
        assert code == expected


@given(texts, st.integers(2, 4), st.integers(0, 40), st.integers(1, 30), st.booleans())
def test_a_window_shows_what_the_whole_does(text, radix, start, width, top_down):
    tree = explore(text, radix=radix).tree
    layout = fit([tree.root], Captions.of(tree, Labels()), 20, 99, top_down)
    for y in range(layout.height):
        part, whole = layout.row(y, Marks(), start, start + width), layout.row(y, Marks())
        assert text_of(crop(part, start, width)) == text_of(crop(whole, start, width))
        assert cell_len(text_of(whole)) <= layout.width


@pytest.mark.parametrize(
    ("top_down", "expected"),
    [
        (True, "    +--(7)==#\n    |0     1#\n +-(3)-+   c:4\n |0   1|\na:1   b:2"),
        (False, "   +-0-(3)+-0 a:1\n(7)#      +-1 b:2\n   #=1 c:4"),
    ],
)
def test_the_path_is_heavy_in_ascii_too(top_down, expected):
    tree = explore(weights="a:1 b:2 c:4").tree
    layout = fit([tree.root], Captions.of(tree, Labels(ascii=True)), 80, 20, top_down)
    rows = picture(layout, Marks(frozenset(tree.trail("1"))))
    assert "\n".join(to_ascii(row).rstrip() for row in rows) == expected


def test_top_down_while_it_fits():
    tree = explore(PANGRAM).tree
    kinds = [type(fit([tree.root], Captions(), *room)) for room in ((110, 26), (40, 26), (110, 8))]
    assert kinds == [TopDown, Sideways, Sideways]


@given(st.sets(st.text(min_size=1, max_size=50), max_size=20), st.booleans())
def test_labels_are_visible_and_distinct(more, ascii):
    symbols = {
        *" \t\n\0\x1b\u0301\u200d\ufe0f\x9b\xa0␣漢😀🏽",
        "SP",
        "NUL",
        "\\n",
        "U+0301",
        FAMILY,
        *more,
    }
    labels = {label(symbol, ascii) for symbol in symbols}
    assert len(labels) == len(symbols)
    for text in labels:
        assert all(cell_len(c) and unicodedata.category(c)[0] not in "CMZ" for c in text)
        assert text.isascii() or not ascii


@given(texts, st.integers(20, 90))
def test_table_columns_stay_straight(text, width):
    table = Table(CodeTable.of(explore(text + "漢\u0301😀\0")), "count", width, Labels())
    rows = [table.header(), *map(table.row, range(len(table.symbols))), table.totals()]
    assert len({tuple(cell_len(span.text) for span in row) for row in rows}) == 1
