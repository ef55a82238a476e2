"""The quick way for large alphabets makes the very merges of the textbook's loop."""

from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.conventions import Conventions
from huffterm.coding.huffman import huffman
from huffterm.coding.huffman_by_runs import BuildByRuns
from huffterm.coding.options import Options
from huffterm.coding.tree import symbols_under
from tests.support import conventions, explore

weights_with_ties = st.lists(
    st.integers(1, 4) | st.integers(1, 40) | st.fractions(1, 3, max_denominator=3),
    min_size=2,
    max_size=80,
).map(lambda values: {chr(0x4E00 + 37 * n % 101): value for n, value in enumerate(values)})


def described(build):
    numbers = {node: number for number, node in enumerate(build.nodes)}
    return [(node.weight, node.symbol, [numbers[c] for c in node.children]) for node in build.nodes]


@given(weights_with_ties, conventions)
def test_the_nodes_and_the_codewords_are_the_same(weights, options):
    plain, quick = (make(weights, Conventions(**options)) for make in (huffman, BuildByRuns))
    assert list(quick.tree.codewords.items()) == list(plain.tree.codewords.items())
    assert described(quick) == described(plain)
    assert quick.tree.root is quick.nodes[-1]


@given(weights_with_ties, conventions)
def test_a_subtree_is_tallied_without_a_walk(weights, options):
    for node in BuildByRuns(weights, Conventions(**options)).nodes:
        under, tally = set(symbols_under(node)), node.tally(3)
        assert tally.symbols == len(under) and dict(tally.heaviest).keys() <= under
        assert [weights[symbol] for symbol, _ in tally.heaviest] == [w for _, w in tally.heaviest]
        assert [w for _, w in tally.heaviest] == sorted(map(weights.get, under), reverse=True)[:3]


def test_a_text_of_many_symbols_takes_the_quick_way():
    exploration = explore("".join(chr(0x4E00 + n) * (1 + n % 3) for n in range(600)))
    assert isinstance(exploration.huffman, BuildByRuns)
    assert exploration.code == huffman(exploration.weights, Conventions()).tree.codewords


def test_its_levels_are_those_of_its_codewords():
    weights = {chr(0x4E00 + number): 1 + number % 7 for number in range(600)}
    build = BuildByRuns(weights, Options())
    found = {symbol: length for length, symbols in build.levels().items() for symbol in symbols}
    assert found == {
        symbol: len(word) for symbol, word in huffman(weights, Options()).tree.codewords.items()
    }
