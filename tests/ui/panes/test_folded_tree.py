import re

import pytest

from tests.support import PANGRAM, inputs, prose
from tests.ui.driving import using


@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
async def test_the_root_and_the_leaf_are_in_view_together(size):
    text = prose()
    async with using(inputs(text), size) as user:
        assert "leaves, folded" in user.text("tree")
        assert f"␣:{text.count(' ')}" in user.text("tree")
        await user.press("escape")
        for letter in text[:14]:
            await user.press("down")
            name = letter.replace(" ", "␣")
            assert user.lit("tree") == [f"{name}:{text.count(letter)}"]
            assert user.lit("table") == ["▸" + name]
            assert f"({len(text)})" in user.text("tree").replace(",", "")


async def test_enter_and_a_click_open_and_close_a_stub():
    async with using(inputs(prose())) as user:
        await user.press("escape", "shift+tab")
        while not user.model.picture.fold.is_stub(user.model.view.scene.trails[0][-1]):
            await user.press("down")
        stub = user.model.view.scene.trails[0][-1]
        await user.press("enter")
        assert all(re.search(rf"[(:]{c.weight}\b", user.text("tree")) for c in stub.children)
        await user.press("enter")
        assert user.model.picture.fold.is_stub(stub)
        await user.click("tree", f"({stub.weight})")
        assert user.model.picture.fold.children(stub)
        await user.click("tree", f"({stub.weight})")
        assert user.model.picture.fold.is_stub(stub)


async def test_a_key_unfolds_the_tree_and_folds_it_again():
    async with using(inputs(prose())) as user:
        await user.press("escape")
        folded = user.text("tree")
        await user.press("n")
        assert "+" not in user.text("tree") and "more ▶" in user.text("tree")
        await user.press("n")
        assert user.text("tree") == folded


@pytest.mark.parametrize(
    ("typed", "label"),
    [("K", "K"), (" ", "␣"), ("Space", "␣"), ("\\n", "\\n"), ("u+0021", "!"), ("full stop", ".")],
)
async def test_finding_a_symbol(typed, label):
    async with using(inputs(prose())) as user:
        await user.press("escape", "slash")
        await user.paste(typed)
        await user.press("enter")
        assert user.lit("tree")[0].startswith(label + ":")
        assert user.lit("table") == ["▸" + label]


async def test_a_symbol_that_is_not_there():
    async with using(inputs(PANGRAM)) as user:
        await user.press("escape", "slash", "Q", "enter")
        assert 'There is no symbol "Q" here' in user.text()
