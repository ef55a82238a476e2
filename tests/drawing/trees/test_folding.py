"""Folded drawings, read back from their characters."""

import random
import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rich.cells import cell_len

from huffterm.drawing.glyphs import plain
from huffterm.drawing.labels import Labels
from huffterm.drawing.scene import Scene
from huffterm.drawing.spans import text_of
from huffterm.drawing.trees.ladder import Ladder
from huffterm.drawing.trees.outline import Outline
from huffterm.drawing.trees.picture import lay_out
from huffterm.drawing.trees.sideways import Sideways
from huffterm.drawing.trees.style import Space
from huffterm.drawing.trees.topdown import TopDown
from huffterm.drawing.trees.wrapped_forest import WrappedForest
from huffterm.state.activities.build import BuildSteps
from tests.drawing.reading_back import (
    CAPTION,
    MEMBERS,
    check_without_weights,
    counted,
    picture,
    read_outline,
    read_top_down,
)
from tests.support import PANGRAM, explore, prose

LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
NAMES = [*LETTERS, *map("".join, product("kmw", LETTERS, "xy"))]
ROOMS = [(40, 12), (40, 8), (40, 30), (58, 17), (78, 19), (76, 15), (100, 29), (156, 40)]


@st.composite
def trees(draw, radix):
    chance, skew = random.Random(draw(st.integers(0, 999))), draw(st.sampled_from([1, 3, 6, 12]))
    count = draw(st.integers(2, 60) | st.integers(60, 286))
    weights = {name: int(2 ** chance.uniform(0, 1.5 * skew)) for name in NAMES[:count]}
    return explore(weights=weights, radix=draw(radix))


def walk(tree, room, paths):
    """The picture at each step."""
    shown = None
    for path in paths:
        scene = Scene.walked(tree, path, Labels())
        shown = lay_out(scene, Space(*room), shown)
        layout = shown.layout
        rows = picture(layout, scene.marks)
        assert layout.height <= room[1]
        assert max(cell_len(row.rstrip()) for row in rows) <= room[0]
        yield path, layout, rows


def steps(code, symbols):
    return ["", *(code[s][: n + 1] for s in symbols for n in range(len(code[s])))]


def caption(exploration, path):
    """Worked out from the code alone."""
    under = [s for s, word in exploration.code.items() if word.startswith(path)]
    weight = sum(exploration.weights[symbol] for symbol in under)
    if not under:
        return "dummy"
    return f"{under[0]}:{weight}" if exploration.code[under[0]] == path else f"({weight})"


def check_read_back(exploration, found, path):
    radix = exploration.options.radix
    assert all(path[:n] in found for n in range(len(path) + 1))
    assert path in exploration.code.values() or path + "0" in found
    for at, (text, members) in found.items():
        assert text.removeprefix("▲") == caption(exploration, at)
        opened = [at + str(digit) in found for digit in range(radix)]
        assert all(opened) or not any(opened)
        assert (text[0] == "▲") == ("(" in text and not any(opened))
        if text[0] == "▲":
            assert re.fullmatch(r" *\{.+\} *", members)
            under = [s for s, word in exploration.code.items() if word.startswith(at)]
            names, count = counted(members)
            assert count == len(under) and set(names) <= set(under)
            heaviest = sorted(map(exploration.weights.get, under), reverse=True)
            assert list(map(exploration.weights.get, names)) == heaviest[: len(names)]


def check_ladder(exploration, rows, path, height):
    text = "\n".join(rows)
    shown = re.findall(rf"(?:^|[└─][0-9]─|├[0-9]─)({CAPTION})", text)
    shown = [each.removeprefix("▲") for each in shown]
    on_path = [caption(exploration, path[:n]) for n in range(len(path) + 1)]
    skipped = re.search(r"([0-9,]+) levels skipped", text)
    if skipped:
        assert len(path) + exploration.options.radix > height
        first = next(y for y, row in enumerate(rows) if "skipped" in row)
        del on_path[first : first + int(skipped[1])]
    remaining = iter(shown)
    assert all(each in remaining for each in on_path)
    if path not in exploration.code.values():
        assert all(caption(exploration, path + d) in shown for d in "01")
    leaves = [each for each in shown if ":" in each]
    stubs = re.findall(rf"(?:\)|aside:)({MEMBERS})", text)
    assert len(leaves) + sum(counted(each)[1] for each in stubs) == len(exploration.code)


@settings(max_examples=60)
@given(trees(st.sampled_from([2, 2, 2, 3, 5])), st.sampled_from(ROOMS), st.randoms())
def test_every_symbol_is_there_once_and_the_path_is_whole(exploration, room, chance):
    code = exploration.code
    symbols = [*chance.sample(sorted(code), 2), max(code, key=lambda symbol: len(code[symbol]))]
    for path, layout, rows in walk(exploration.tree, room, steps(code, symbols)):
        if isinstance(layout, Ladder):
            check_ladder(exploration, rows, path, room[1])
        elif isinstance(layout, Outline):
            check_read_back(exploration, read_outline(rows), path)
        elif isinstance(layout, TopDown) and exploration.options.radix == 2:
            if layout.spacing.weights == "all":
                check_read_back(exploration, read_top_down(rows), path)
            else:
                check_without_weights(exploration, rows, path)


@pytest.mark.parametrize("room", ROOMS)
def test_a_step_that_needs_nothing_opened_moves_nothing(room):
    exploration = explore(text := prose())
    before = None
    for path, layout, rows in walk(exploration.tree, room, steps(exploration.code, text[:60])):
        node = exploration.tree.trail(path)[-1]
        if before and not isinstance(before[0], Ladder) and type(before[0]) is type(layout):
            seen = node in before[0].fold.nodes() and not before[0].fold.is_stub(node)
            assert not seen or rows == before[1]
        before = layout, rows


def test_every_path_of_a_long_real_text_is_whole_in_the_least_room():
    exploration = explore(prose() * 20 + "QZXJ@#$&" * 2 + "=+*/")
    assert exploration.tree.depth > 12
    for path, _, rows in walk(
        exploration.tree, (40, 12), steps(exploration.code, exploration.code)
    ):
        weights = [node.weight for node in exploration.tree.trail(path)]
        assert all(re.search(rf"[(:]{weight}\b", "\n".join(rows)) for weight in weights)


def test_a_path_with_too_many_levels_says_how_many_it_skips():
    exploration = explore(weights={name: 2**n for n, name in enumerate(LETTERS[:26])})
    path = exploration.code["a"]
    ((_, _, rows),) = walk(exploration.tree, (40, 12), [path])
    check_ladder(exploration, rows, path, 12)
    assert "15 levels skipped" in rows[5] and "a:1" in rows[11]  # 26 levels, 11 of them shown


def test_the_ten_branches_of_a_deep_node_share_rows():
    exploration = explore(
        weights={name: 2 ** (n // 3) for n, name in enumerate(NAMES[:55])}, radix=10
    )
    path = exploration.code["a"][:-1]
    ((_, _, rows),) = walk(exploration.tree, (40, 12), [path])
    check_ladder(exploration, rows, path, 12)
    assert all(f"{d}─{caption(exploration, path + str(d))}" in "".join(rows) for d in range(10))


@settings(max_examples=25)
@given(trees(st.sampled_from([2, 2, 3])) | st.just(explore(PANGRAM)), st.sampled_from(ROOMS))
def test_a_forest_shows_the_nodes_being_merged_and_the_one_just_made(exploration, room):
    building = BuildSteps(exploration, Labels())
    merges = exploration.huffman.merges
    for done in range(0, len(merges), 1 + len(merges) // 27):
        scene = building.go(done).scene
        layout = lay_out(scene, Space(*room)).layout
        rows = [layout.row(y, scene.marks) for y in range(layout.height)]
        assert len(rows) <= room[1] and max(cell_len(text_of(row)) for row in rows) <= room[0]
        drawn = {span.target for row in rows for span in row}
        assert {*merges[done].children, *merges[done - 1 : done]} <= drawn


@pytest.mark.parametrize("ascii", [False, True])
@pytest.mark.parametrize(
    ("room", "path", "kind"),
    [((76, 15), "", TopDown), ((30, 8), "", Outline), ((30, 4), "11111", Ladder)],
)
def test_a_stub_without_weights_is_a_triangle_and_a_set(room, path, kind, ascii):
    tree = explore(code={name: f"{n:06b}" for n, name in enumerate(NAMES[:64])}).tree
    scene = Scene.walked(tree, path, Labels(ascii=ascii))
    layout = lay_out(scene, Space(*room)).layout
    text = "\n".join(plain(layout.row(y, scene.marks), ascii) for y in range(layout.height))
    assert isinstance(layout, kind) and text.isascii() == ascii
    assert text.count("^" if ascii else "▲") == len(re.findall(r"\{.+?\}", text)) > 0
    assert not re.search("▲●|\\^o", text)


@pytest.mark.parametrize(
    ("room", "text", "merges", "kind"),
    [
        (Space(76, 15), "abracadabra", None, TopDown),
        (Space(76, 15, top_down=False), "abracadabra", None, Sideways),
        (Space(30, 12), prose(), None, Outline),
        (Space(30, 4), prose(), None, Ladder),
        (Space(40, 12), PANGRAM, 9, WrappedForest),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_every_layout_says_where_its_nodes_are(room, text, merges, kind):
    exploration = explore(text)
    scene = Scene.walked(exploration.tree, exploration.code["b"], Labels())
    if merges:
        scene = BuildSteps(exploration, Labels()).go(merges).scene
    shown = lay_out(scene, room)
    assert isinstance(shown.layout, kind) and scene.trails[0][-1] in shown.places
    for node, (x, y, width) in shown.places.items():
        written = text_of(shown.rows[y])[x : x + width]
        assert scene.captions.text(node) in written or kind is Ladder
    assert lay_out(scene, room).rows == shown.rows


def test_opening_a_stub_leaves_the_earlier_picture_as_it_was():
    tree = explore(prose()).tree
    first = lay_out(Scene.walked(tree, "", Labels()), Space(40, 12))
    path, stub = next(each for each in first.fold.paths() if first.fold.is_stub(each[1]))
    chosen = lay_out(Scene.chosen(tree, path, Labels()), Space(40, 12), first)
    assert set(stub.children) <= chosen.toggled().places.keys()
    assert not set(stub.children) & lay_out(chosen.scene, Space(40, 12), chosen).places.keys()
