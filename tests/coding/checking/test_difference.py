from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.checking.difference import difference
from huffterm.coding.tree import path_to, tree_of
from tests.support import explore, small_weights


def forks(code):
    """Map the path of each fork to the symbols on its two branches."""
    paths = {word[:depth] for word in code.values() for depth in range(len(word))}
    return {
        path: [frozenset(s for s in code if code[s].startswith(path + bit)) for bit in "01"]
        for path in paths
    }


@given(small_weights(), st.data())
def test_it_finds_the_forks_that_gather_other_symbols_and_those_that_are_swapped(weights, data):
    ours = explore(weights=weights).tree
    words = data.draw(st.permutations(list(ours.codewords.values())))
    theirs = tree_of(dict(zip(weights, words, strict=True)), weights, 2)
    our_forks = list(forks(ours.codewords).values())
    our_groups = [zero | one for zero, one in our_forks]
    their_forks = forks(theirs.codewords).items()

    found = difference(theirs, ours)
    assert {path_to(node, theirs) for node in found.regrouped} == {
        path for path, (zero, one) in their_forks if zero | one not in our_groups
    }
    assert {path_to(node, theirs) for node in found.swapped} == {
        path for path, (zero, one) in their_forks if [one, zero] in our_forks
    }
