"""What a teacher at a projector needs."""

import re

import pytest

from tests.support import PANGRAM, inputs, prose
from tests.ui.driving import LECTURE, using


async def test_one_key_presents_the_tree_with_the_step():
    async with using(inputs(LECTURE)) as user:
        await user.press("escape", "right")
        assert "p present" in user.text("footer")
        before = user.text()
        await user.press("p")
        assert user.text().count("╭") == 2 and user.explorer.tree_pane.region.width == 80
        assert all(words in user.text() for words in ("Read 1", "101111011", "bit 1/45"))
        await user.press("b", "right")
        assert "Next, join D:4 and {E A}:5" in user.text() and "queue a leaf" not in user.text()
        await user.press("b", "escape")
        assert user.text() == before
        await user.press("b", "f")
        assert user.model.view.presenting
        await user.press("e", "Z")
        assert "Z:1" in user.text("tree") and "CCZ" in user.text("input")


async def test_a_small_tree_spreads_out_with_unbroken_edges():
    async with using(inputs(LECTURE), (160, 50)) as user:
        await user.press("escape", "p")
        rows = [row[2:-2] for row in user.rows("tree")[1:-1]]
        used = [row for row in rows if row.strip()]
        assert len(used) > 18 and max(len(row.strip()) for row in used) > 70
        for y, row in enumerate(rows):
            for x in (match.start() for match in re.finditer("[┌┐│]", row)):
                assert rows[y + 1][x] not in " 01" or re.match(r".?[(A-E]", rows[y + 1][x - 1 :])


@pytest.mark.parametrize(
    ("method", "stages"),
    [
        ("huffman", ["… … … …", "… … …1 …0", "… …1 …01 …00", "1 01 001 000"]),
        ("shannon-fano", ["… … … …", "0 1… 1… 1…", "0 10 11… 11…", "0 10 110 111"]),
    ],
)
async def test_the_table_shows_only_the_digits_built_so_far(method, stages):
    async with using(inputs(weights="a:8 b:4 c:2 d:1", method=method)) as user:
        await user.press("escape", "b")
        assert "1/s" in user.text("build")
        column = user.rows("table")[1].index("code")
        for stage in stages:
            assert " ".join(row[column:].split()[0] for row in user.rows("table")[2:6]) == stage
            assert ("25 bits" in user.text("table")) == (stage is stages[-1])
            await user.press("right")


async def test_the_pangram_is_built_in_view_at_80x24():
    async with using(inputs(PANGRAM)) as user:
        await user.press("escape", "b")
        merges = user.model.view.exploration.huffman.merges
        for done in range(1, len(merges)):
            await user.press("right")
            drawn = {span.target for row in user.explorer.tree_pane.rows for span in row}
            assert len(user.lit("tree")) == 2 and merges[done - 1] in drawn


async def test_a_large_screen_is_used_by_a_real_text():
    text = prose() * 30 + "QZXJ@#$&" * 2 + "=+*/"
    async with using(inputs(text), (160, 50)) as user:
        heading, first = user.rows("table")[1:3]
        assert re.search(r"sym  +count  +share  +code +length", heading)
        assert first.count("█") >= 8 and f"{text.count(' '):,}" in first
        assert f"{len(text):,} characters" in user.text("input") and len(user.rows("input")) == 16
        assert f"{8 * len(text):,}" in user.text("size")
        assert re.search(r"bit 0/\d{6} ", user.text())


async def test_the_bottom_pane_wears_its_views_as_tabs():
    async with using(inputs(LECTURE)) as user:
        assert "Decode  Encode  Build  Lookup  Compare  Options" in user.text("decode")
        await user.click("decode", "Options", offset=2)
        await user.click("options", "Build")
        assert "merge 0/4" in user.text()
        await user.click("build", "Decode")
        assert "bit 0/45" in user.text()
