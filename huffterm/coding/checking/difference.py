"""Where a given tree differs from the one that Huffman's algorithm builds."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.symbols import Codewords, Symbol
from huffterm.coding.tree import Node, Tree, preorder, symbols_under

SymbolRange = tuple[int, int, int]  # the first and last place of a node's symbols, and their count


class Difference(NamedTuple):
    """A difference lists the nodes of the given tree that are unlike ours, parents first."""

    ours: Codewords
    regrouped: list[Node]  # they gather symbols that no node of ours does
    swapped: list[Node]  # ours has the same branches there, in another order
    forks: int

    @property
    def nodes(self) -> frozenset[Node]:
        return frozenset(self.regrouped + self.swapped)

    @property
    def mirrored(self) -> bool:
        return len(self.swapped) == self.forks


def difference(given: Tree, ours: Tree) -> Difference:
    """Compare the trees. With the symbols numbered along ours, each of its nodes holds one run."""
    places = {symbol: place for place, symbol in enumerate(symbols_under(ours.root))}
    our_runs, runs = _runs(ours, places), _runs(given, places)

    def branches(node: Node, known: dict[Node, SymbolRange]) -> list[SymbolRange | None]:
        return [known.get(child) for child in node.children]

    our_forks = {run: branches(node, our_runs) for node, run in our_runs.items() if node.children}
    forks = [node for node in preorder(given.root) if node.children and node in runs]
    regrouped, swapped = [], []
    for node in forks:
        theirs, expected = branches(node, runs), our_forks.get(runs[node])
        if expected is None:
            regrouped.append(node)
        elif theirs != expected and set(theirs) == set(expected):
            swapped.append(node)
    return Difference(ours.codewords, regrouped, swapped, len(forks))


def _runs(tree: Tree, places: dict[Symbol, int]) -> dict[Node, SymbolRange]:
    runs: dict[Node, SymbolRange] = {}
    for node in reversed(list(preorder(tree.root))):
        if node.symbol in places:
            runs[node] = (places[node.symbol], places[node.symbol], 1)
        elif below := [runs[child] for child in node.children if child in runs]:
            firsts, lasts, counts = zip(*below, strict=True)
            runs[node] = (min(firsts), max(lasts), sum(counts))
    return runs
