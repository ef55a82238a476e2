import pytest

from huffterm.coding.tree import preorder
from huffterm.drawing.construction import construction
from huffterm.drawing.labels import Labels
from tests.support import explore

WEIGHTS = {"a": 8, "b": 4, "c": 2, "d": 1}


@pytest.mark.parametrize(("method", "count"), [("huffman", 3), ("shannon-fano", 3), ("shannon", 4)])
def test_each_step_only_adds_to_the_tree(method, count):
    steps = construction(explore(weights=WEIGHTS, method=method), Labels())
    there = [steps.existing(done) for done in range(len(steps) + 1)]
    assert len(steps) == count
    assert all(there[done] < there[done + 1] for done in range(count))
    assert there[-1] >= {node for node in preorder(steps.tree.root) if not node.spare}


def test_merges_settle_a_codeword_from_its_end_and_splits_from_its_start():
    merging = construction(explore(weights=WEIGHTS), Labels())
    assert [merging.known("c", done) for done in (1, 2, 3)] == ["…1", "…01", "001"]
    assert merging.told(2) == "Join {d c}:3 and b:4: 3 + 4 = 7"
    splitting = construction(explore(weights=WEIGHTS, method="shannon-fano"), Labels())
    assert [splitting.known("c", done) for done in (1, 2, 3)] == ["1…", "11…", "110"]
