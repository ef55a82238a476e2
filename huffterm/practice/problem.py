"""What every kind of problem has: its givens, its answer, and a way to mark one."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import Any, ClassVar, NamedTuple, Self

from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.huffman import huffman
from huffterm.coding.message import Message
from huffterm.coding.numbers import Weight
from huffterm.coding.options import Options
from huffterm.coding.symbols import Codewords, Symbol, Weights
from huffterm.coding.tree import paths, swapped
from huffterm.practice.seeded_random import SeededRandom
from huffterm.reading.inputs import Inputs
from huffterm.reading.stage_text import write_code, write_weights

LETTERS = "ABCDEFGH"
# For each level: how many symbols, what their weights add up to, and whether as probabilities.
# Each total divides 100, so an average never has more than two decimals.
LEVELS = (
    (4, 20, False),
    (5, 25, False),
    (6, 50, False),
    (6, 20, True),
    (7, 100, False),
    (8, 100, True),
)


class ExplorerTarget(NamedTuple):
    """A target says where to open the explorer on a problem: the inputs, the view and the step."""

    inputs: Inputs
    view: str
    at: int = 0


class Mark(NamedTuple):
    """A mark says whether an answer is right, gives feedback, and points to where to see why."""

    right: bool
    words: str
    target: ExplorerTarget
    rest: Problem | None = None  # what is left to do, after a right answer to one step

    @property
    def verdict(self) -> str:
        """Return the judgement that `words` begin with. A move that is only priced has none."""
        verdict = "Correct." if self.right else "Not correct."
        return verdict if self.words.startswith(verdict) else ""


@dataclass(frozen=True, eq=False)
class Problem(ABC):
    """A problem is one exercise.

    Each kind is a subclass, which fills in the fields that it needs.
    """

    weights: Weights = field(default_factory=dict)
    code: Codewords = field(default_factory=dict)
    text: str = ""
    bits: str = ""

    kind: ClassVar[str]
    how: ClassVar[str]  # tells the student how to type an answer

    @classmethod
    @abstractmethod
    def generate(cls, rng: SeededRandom, level: int) -> Self:
        """Return a new problem of this kind. `level` is an index into LEVELS."""

    @property
    @abstractmethod
    def question(self) -> str: ...

    @property
    def givens(self) -> list[str]:
        """Return the lines that the question needs, beyond the weights and the code."""
        return []

    @property
    @abstractmethod
    def answer(self) -> Any:
        """Return the answer as a value that JSON can hold. If several are right, it is ours."""

    @property
    def answer_in_words(self) -> str:
        return str(self.answer)

    @property
    @abstractmethod
    def hints(self) -> tuple[str, ...]: ...

    @abstractmethod
    def mark(self, typed: str) -> Mark:
        """Mark an answer. Raises HufftermError if `typed` cannot be read as an answer at all."""

    @property
    def inputs(self) -> Inputs:
        weights = write_weights(self.weights) if self.weights else None
        code = write_code(self.code) if self.code else None
        return Inputs(Message.of(self.text), weights, code, self.bits or None)

    @cached_property
    def exploration(self) -> Exploration:
        return self.inputs.read([]).prepare()

    @property
    def target(self) -> ExplorerTarget:
        """Return where to open the explorer before the student has answered."""
        return ExplorerTarget(self.inputs, "build" if self.weights else "decode")


def random_weights(rng: SeededRandom, level: int) -> dict[Symbol, Weight]:
    """Return weights for the letters from A, never so even that all codewords have one length."""
    count, total, probabilities = LEVELS[level]
    while True:
        cuts = [0, *sorted(rng.shuffled(range(1, total))[: count - 1]), total]
        parts = [high - low for low, high in pairwise(cuts)]
        if max(parts) > sum(sorted(parts)[:2]) and 5 * max(parts) < 3 * total:
            shares = [Fraction(part, total) if probabilities else part for part in parts]
            return dict(zip(LETTERS, shares, strict=False))


def random_huffman_code(rng: SeededRandom, weights: Weights) -> Codewords:
    """Return a Huffman code for `weights`, with its ties and its 0s and 1s settled at random."""
    options = Options(ties=rng.pick(("merged", "leaf")), order=rng.pick(("alpha", "reverse")))
    tree = huffman(weights, options).tree
    code = tree.codewords
    for path in reversed([path for path, node in paths(tree.root) if node.children]):
        if rng.below(2):
            code = swapped(code, path, 2)
    return {symbol: code[symbol] for symbol in weights}


def check_binary(typed: str) -> None:
    """Raise HufftermError if `typed` has a digit other than 0 or 1."""
    if digit := re.search("[2-9]", typed):
        raise HufftermError(f"there is a {digit[0]} in that, and a bit is 0 or 1")
