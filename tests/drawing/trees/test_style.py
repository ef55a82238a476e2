"""The style of a tree while real sentences are typed into it, a key at a time."""

import re
from itertools import pairwise

import pytest

from huffterm.coding.change import change_between
from huffterm.drawing.labels import Labels
from huffterm.drawing.scene import Scene
from huffterm.drawing.trees.fitter import TreeFitter
from huffterm.drawing.trees.picture import lay_out
from huffterm.drawing.trees.spacing import WIDTHS
from huffterm.drawing.trees.style import Space
from huffterm.drawing.trees.topdown import TopDown
from tests.drawing.reading_back import check_without_weights, picture
from tests.support import PANGRAM, explore, prose

SMALL, LARGE = Space(40, 12), Space(72, 19)  # the tree's pane at 80x24, and at 120x40
SENTENCES = [
    "huffman coding makes common letters short",
    "a tree that holds still is easier to read than one that does not",
    "she sells seashells on the seashore, and the shells she sells are seashells",
    PANGRAM,
    *re.split(r"(?<=[.?]) ", prose().replace("\n", " "))[:8],
]


def frames(texts, space):
    """Yield the exploration, the scene, the fitter and its picture for each text in turn."""
    before, shown = explore(""), None
    for text in texts:
        after = explore(text)
        scene = Scene.after_edit(after.tree, change_between(before, after), Labels())
        before, shown = after, lay_out(scene, space, shown, edited=True)
        yield after, scene, shown.fitter, shown.layout


def typed(text):
    return [text[:end] for end in range(1, len(text) + 1)]


def tightness(style):
    return style.folded, WIDTHS.index((style.spacing.gap, style.spacing.weights))


@pytest.mark.parametrize(("space", "most"), [(SMALL, 16), (LARGE, 30)])
@pytest.mark.parametrize("text", SENTENCES)
def test_a_typed_sentence_stays_upright_and_only_tightens(text, space, most):
    styles, roots = [], []
    for key, (exploration, scene, fitter, layout) in zip(
        text, frames(typed(text), space), strict=True
    ):
        rows = picture(layout, scene.marks)
        assert isinstance(layout, TopDown)
        assert layout.height <= space.height and layout.width <= space.width
        assert f"{key.replace(' ', '␣')}:{exploration.weights[key]}" in "\n".join(rows)
        assert not fitter.folded or len(exploration.code) > most
        assert not fitter.folded or layout.rows_with_marks == space.height
        if layout.spacing.weights != "all":
            check_without_weights(exploration, rows, exploration.code[key])
        styles.append(fitter.style)
        roots.append(rows[0].index("(") + len(str(len(roots) + 1)) // 2 + 1)
    for earlier, later in pairwise(styles):
        assert tightness(earlier) <= tightness(later)
        assert later.folded or later.spacing.drop <= earlier.spacing.drop
    assert sum(abs(column - space.width // 2) <= 1 for column in roots) >= 0.8 * len(roots)


@pytest.mark.parametrize(("space", "most"), [(SMALL, 16), (LARGE, 30)])
def test_any_stretch_of_prose_with_few_enough_symbols_opens_whole(space, most):
    text = prose()
    for start in range(0, len(text) - 200, 7):
        end = max(end for end in range(start, start + 200) if len(set(text[start:end])) <= most)
        fitter = TreeFitter(Scene.walked(explore(text[start:end]).tree, "", Labels()), space)
        assert fitter.style.spacing and not fitter.folded


def test_a_style_relaxes_when_there_is_clearly_room_and_not_at_the_first_chance():
    growing = typed(PANGRAM)
    styles = [each.style for _, _, each, _ in frames(growing + growing[-2::-1], SMALL)]
    up, down = styles[: len(growing)], styles[: len(growing) - 2 : -1]
    first_fold = next(key for key, style in enumerate(up) if style.folded)
    assert down[first_fold - 1].folded and not down[first_fold // 2].folded
    assert down[2].spacing.weights == "all"


def test_a_style_relaxes_once_half_of_the_weight_is_gone_though_no_leaf_is():
    def gaps(*repeats):
        texts = ["abcdefgh" * count for count in repeats]
        return [fitter.style.spacing for _, _, fitter, _ in frames(texts, LARGE._replace(width=50))]

    (tight, held, relaxed), (roomy,) = gaps(10, 5, 4), gaps(4)
    assert held == tight != roomy == relaxed


def test_a_sideways_tree_is_not_turned_by_typing_either():
    texts = [prose() + end for end in ("", "e", "ez", "ez#")]
    assert not any(isinstance(layout, TopDown) for *_, layout in frames(texts, SMALL))


def test_a_key_whose_leaf_is_in_view_opens_and_closes_nothing():
    texts = [prose() + " " * count for count in range(4)]
    opened = [[path for path, _ in layout.fold.paths()] for *_, layout in frames(texts, LARGE)]
    assert opened[1] == opened[2] == opened[3]


def test_an_arrow_stands_beneath_each_leaf_whose_length_changed():
    checked = 0
    for exploration, scene, _, layout in frames(typed(SENTENCES[0]), SMALL):
        rows = [
            "".join(span.text for span in layout.row(y, scene.marks)).ljust(SMALL.width)
            for y in range(layout.rows_with_marks)
        ]
        if layout.rows_with_marks < 2 * layout.depth + 2:  # some level lies right above the next
            assert not re.search("[↑↓]", "".join(rows))
            continue
        for symbol, (before, after) in scene.marks.lengths.items():
            x, y, width = layout.locate(exploration.tree.trail(exploration.code[symbol]))
            assert rows[y + 1][x : x + width].strip() == ("↑" if after < before else "↓")
            checked += 1
        assert len(re.findall("[↑↓]", "".join(rows))) == len(scene.marks.lengths)
    assert checked > 20
