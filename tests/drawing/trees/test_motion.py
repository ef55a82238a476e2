"""The frames between two trees, judged by where each caption stands in the text of the rows."""

import random
from itertools import pairwise

import pytest

from huffterm.drawing.spans import text_of, width_of
from huffterm.drawing.trees.motion import Journey, between, can_move, pose_of
from tests.state.support import do, model_on

ROOM = 60, 16


def picture(model):
    model.tree.room = ROOM
    return model.picture


def place(rows, caption):
    return next(
        (text_of(row).index(caption), y) for y, row in enumerate(rows) if caption in text_of(row)
    )


def role(rows, caption):
    return next(span.role for row in rows for span in row if span.text == caption)


def swapped(first, second):
    """Return abracadabra's tree, a=0 r=10 b=111 c=1100 d=1101, before and after a swap."""
    model = model_on("abracadabra")
    before = picture(model)
    for path in (first, second):
        model.show_view(model.view.choose_path(path))
        do(model, "move")
    return before, picture(model)


def typed(first, second, **options):
    model = model_on(first, **options)
    before = picture(model)
    model.load(model.workspace.edited("text", second))
    return before, picture(model)


def test_a_leaf_glides_from_its_old_place_to_its_new_one_and_keeps_its_colour():
    before, after = swapped("0", "1100")
    frames = [between(pose_of(before), after, step / 8) for step in (0, 1, 2, 3, 5, 6, 7, 8)]
    places = [place(rows, "a:5") for rows in frames]
    assert places[0] == place(before.rows, "a:5") and places[-1] == place(after.rows, "a:5")
    assert len(set(places)) > 4
    assert all(x <= right and y <= lower for (x, y), (right, lower) in pairwise(places))
    assert {role(rows, "a:5").split()[0] for rows in frames} == {role(before.rows, "a:5")}


def test_a_subtree_travels_as_one_with_its_branches():
    before, after = swapped("0", "110")
    for fraction in (0.1, 0.3, 0.8):
        rows = between(pose_of(before), after, fraction)
        (x, y), (right, level), (_, top) = (place(rows, each) for each in ("c:1", "d:1", "(2)"))
        assert right - x == place(after.rows, "d:1")[0] - place(after.rows, "c:1")[0]
        assert y == level > top and "─(2)─" in text_of(rows[top])


def test_what_rises_or_sinks_is_lit_and_what_changes_sides_is_not():
    before, after = typed("aabbbcccccddddddd", "aaaabbbcccccddddddd")  # a and b change sides
    rows = between(pose_of(before), after, 0.2)
    assert place(rows, "b:3") != place(after.rows, "b:3") and "lit" not in role(rows, "b:3")
    before, after = typed("abbccccdddddddd", "aaaaaaaaabbccccdddddddd")
    assert "lit" in role(between(pose_of(before), after, 0.1), "d:8")
    assert "lit" not in role(after.rows, "d:8")


def test_a_new_leaf_arrives_from_outside_the_tree():
    before, after = typed("aab", "aabz")
    rows = between(pose_of(before), after, 0)
    assert place(rows, "z:1")[1] > place(after.rows, "z:1")[1] and "lit" in role(rows, "z:1")


def test_a_motion_that_is_cut_short_hands_on_where_the_leaves_are():
    before, after = swapped("0", "1100")
    journey = Journey(pose_of(before), after)
    assert place(between(journey.pose(0.3), before, 0), "a:5") == place(journey.rows(0.3), "a:5")


def test_a_tree_that_is_mostly_folded_does_not_move():
    assert can_move(picture(model_on("abracadabra")))
    assert not can_move(picture(model_on("".join(map(chr, range(0x4E00, 0x4F00))))))


@pytest.mark.parametrize("options", [{}, {"radix": 3}, {"method": "fgk"}, {"unit": "word"}])
def test_every_frame_stays_in_the_pane_and_the_last_is_the_picture(options):
    chance = random.Random(36)
    for _ in range(40):
        text = "".join(chance.choices("aaabbc de日本fghij", k=chance.randint(1, 30)))
        before, after = typed(text, text + chance.choice("abxy語"), **options)
        if can_move(before) and can_move(after):
            for fraction in (0, 0.3, 0.6, 0.9):
                rows = between(pose_of(before), after, fraction)
                assert len(rows) <= ROOM[1] and max(map(width_of, rows)) <= ROOM[0]
            assert between(pose_of(before), after, 1) == after.rows
