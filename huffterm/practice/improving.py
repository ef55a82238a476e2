"""The problem of making a tree optimal, a swap at a time. A swap is priced, and never wrong."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Self

from huffterm.coding.caching import cached_property
from huffterm.coding.checking.exchange import Exchange, next_exchange
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.moves import Swap, cost_of_merging
from huffterm.coding.numbers import Weight, plural
from huffterm.coding.options import Options
from huffterm.coding.sizes import total_length
from huffterm.coding.symbols import Codewords, Weights
from huffterm.coding.tree import Tree, paths, tree_of
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.moves import MoveWords
from huffterm.drawing.words.prices import price_over_huffman
from huffterm.practice.merging import letters_of
from huffterm.practice.problem import LEVELS, ExplorerTarget, Mark, Problem, random_weights
from huffterm.practice.seeded_random import SeededRandom
from huffterm.reading.inputs import Inputs

SWAPS = (1, 2, 2, 2, 3, 3)  # in the key, for each level
DEEPEST = 5  # levels, so that the tree fits a small terminal


@dataclass(frozen=True, eq=False)
class ImproveProblem(Problem):
    moved: tuple[str, ...] = ()  # the paths of the two nodes that were swapped last

    kind = "improve"
    how = (
        "Press m to pick up a node, or drag one onto another. "
        "Or name two nodes, each by all its letters, such as A BC."
    )

    @classmethod
    def generate(cls, rng: SeededRandom, level: int) -> Self:
        """Return a tree that takes `SWAPS[level]` swaps. In some, the first cannot gain."""
        count, stuck = SWAPS[level], level > 0 and rng.below(3) == 0
        _, total, probabilities = LEVELS[level]
        scale = total if probabilities else 1
        while True:
            weights = {s: int(each * scale) for s, each in random_weights(rng, level).items()}
            posed = cls(weights, _random_code(rng, weights))
            while stuck and posed.best_swap.price < 0:
                posed = cls(weights, posed.best_swap.code)
            if max(map(len, posed.code.values())) > DEEPEST or len(posed.steps) != count:
                continue
            if count == 1 or posed.after(posed.best_swap).excess:
                return posed

    @property
    def question(self) -> str:
        return "Make this tree optimal: swap nodes until its total length is Huffman's."

    @property
    def inputs(self) -> Inputs:
        return replace(super().inputs, code_is="moved")

    @property
    def target(self) -> ExplorerTarget:
        return ExplorerTarget(self.inputs, "decode")

    @cached_property
    def tree(self) -> Tree:
        return tree_of(self.code, self.weights, 2)

    @property
    def total(self) -> Weight:
        return total_length(self.weights, self.code)

    @property
    def excess(self) -> Weight:
        """Return how many bits more than Huffman's this tree needs."""
        return self.total - cost_of_merging(self.weights.values(), 2)

    @cached_property
    def best_swap(self) -> Swap:
        """Return the swap that gains most, or else one that costs nothing."""
        pairs = combinations(sorted(path for path, _ in paths(self.tree.root)), 2)
        swaps = (Swap(self.tree, (a, b)) for a, b in pairs if not b.startswith(a))
        return min(swaps, key=lambda swap: swap.price)

    def after(self, swap: Swap) -> Self:
        return replace(self, code=swap.code, moved=swap.paths)

    @cached_property
    def steps(self) -> list[tuple[Exchange, Swap]]:
        """Return the steps of the exchange argument, as far as the first optimal tree."""
        step = next_exchange(self.tree, self.weights, Options()) if self.excess else None
        if step is None:
            return []
        assert isinstance(step.move, Swap)  # a full tree has nothing to lift
        return [(step, step.move), *self.after(step.move).steps]

    @property
    def answer(self) -> list[list[str]]:
        return [list(map(letters_of, swap.nodes)) for _, swap in self.steps]

    @property
    def answer_in_words(self) -> str:
        return "Swap " + ", then ".join(" with ".join(pair) for pair in self.answer)

    @property
    def words(self) -> MoveWords:
        return MoveWords(self.exploration, Labels())

    @property
    def hints(self) -> tuple[str, ...]:
        first = "Look for a node that is heavier than one on a higher level. Inner nodes count too."
        if self.best_swap.price == 0:
            first = "No single swap gains here. Start with one that costs nothing."
        return (
            first,
            "Make the two lightest leaves siblings on the lowest level. "
            "Then treat them as one leaf, and repeat.",
            self.words.exchange(self.steps[0][0]),
        )

    def mark(self, typed: str) -> Mark:
        names, later, words = _names_in(typed), self, self.words
        for pair in zip(names[::2], names[1::2], strict=True):
            later = later.after(swap := later._swap_of(*pair))
        did = words.swap(swap, made=True) if len(names) == 2 else f"{len(names) // 2} swaps made."
        beside = price_over_huffman(later.excess, "bit", Labels())
        said = f"{words.totals(self.total, later.total)}: {beside}. {did}"
        if later.excess:
            return Mark(True, said, later.target, later)
        return Mark(True, f"Correct. {said}", later.target)

    def _swap_of(self, first: str, second: str) -> Swap:
        places = {letters_of(node): path for path, node in paths(self.tree.root)}
        for name in (first, second):
            if unknown := [letter for letter in name if letter not in self.weights]:
                raise HufftermError(f"there is no symbol {quote(unknown[0])} here")
            if name not in places:
                raise HufftermError(f"no node has just the letters {quote(name)} beneath it")
        if first == second:
            raise HufftermError(f"that names {first} twice, and a swap needs two nodes")
        return Swap.between(self.tree, places[first], places[second])


def _names_in(typed: str) -> list[str]:
    """Return the names in "A BC", "a {b c}" or "swap A with BC, then B with D", each sorted.

    Raises HufftermError unless they come in pairs.
    """
    if re.search(r"\d", typed):
        raise HufftermError("name each node by its letters alone, such as A BC")
    text = re.sub(r"\b(SWAP|WITH|AND|THEN)\b", " ", typed.upper())
    groups = re.findall(r"\{[^{}]*\}|[^\W_]+", text)
    names = ["".join(sorted(filter(str.isalpha, group))) for group in groups]
    if not names or len(names) % 2:
        raise HufftermError(
            f"that names {plural(len(names), 'node')}, and a swap needs two; write A B, or A BC"
        )
    return names


def _random_code(rng: SeededRandom, weights: Weights) -> Codewords:
    """Return the code of a full tree, made by merges that pay no heed to the weights."""
    forest = [{symbol: ""} for symbol in weights]
    while len(forest) > 1:
        left, right, *forest = rng.shuffled(forest)
        forest.append(
            {s: "0" + word for s, word in left.items()}
            | {s: "1" + word for s, word in right.items()}
        )
    return {symbol: forest[0][symbol] for symbol in weights}
