"""The problem of telling which code cannot be Huffman's."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Self

from huffterm.coding.errors import HufftermError
from huffterm.coding.numbers import brief
from huffterm.coding.sizes import Figures
from huffterm.coding.symbols import Codewords, Weights
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.verdict_explanation import reasons
from huffterm.practice.from_weights import FromWeights
from huffterm.practice.problem import Mark, random_huffman_code, random_weights
from huffterm.practice.seeded_random import SeededRandom
from huffterm.reading.stage_text import write_code


@dataclass(frozen=True, eq=False)
class SpotProblem(FromWeights):
    codes: tuple[Codewords, ...] = ()
    faulty_number: int = 0  # counted from 1

    kind = "spot"
    how = "Give its number."

    @classmethod
    def generate(cls, rng: SeededRandom, level: int) -> Self:
        weights, codes = random_weights(rng, level), list[Codewords]()
        while len(codes) < 3:
            if (code := random_huffman_code(rng, weights)) not in codes:
                codes.append(code)
        at = rng.below(len(codes))
        codes[at] = _with_one_fault(codes[at], weights, rng, level)
        return cls(weights, codes=tuple(codes), faulty_number=at + 1)

    @property
    def question(self) -> str:
        return f"Which of these cannot be a Huffman code for these {self.noun}?"

    @property
    def givens(self) -> list[str]:
        return [f"{number}. {write_code(code)}" for number, code in enumerate(self.codes, 1)]

    @property
    def answer(self) -> int:
        return self.faulty_number

    @property
    def answer_in_words(self) -> str:
        return f"code {self.faulty_number}"

    @property
    def why(self) -> str:
        """Say why the faulty code cannot be Huffman's."""
        inputs = self.inputs.with_stage("code", write_code(self.codes[self.faulty_number - 1]))
        return " ".join(reasons(inputs.read([]).prepare(), Labels())[:2])

    @property
    def hints(self) -> tuple[str, ...]:
        total = brief(Figures.of(self.weights, self.exploration.code, 2).total_length)
        return (
            "No codeword may begin another, no branch may go unused, and a heavier symbol never "
            "has the longer codeword.",
            f"In a Huffman code, weight × length adds up to {total}.",
        )

    def mark(self, typed: str) -> Mark:
        if not (found := re.fullmatch(r"(?i)\W*(?:code\W*)?([1-3])\W*", typed)):
            raise HufftermError("give the number of a code: 1, 2 or 3")
        passed, _, target = self.check_code(self.codes[int(found[1]) - 1])
        if not passed:
            return Mark(True, f"Correct. {self.why}", target)
        why = "each of its merges joins two of the lightest nodes"
        return Mark(False, f"Not correct. Code {found[1]} can be Huffman's: {why}.", target)


def _with_one_fault(code: Codewords, weights: Weights, rng: SeededRandom, level: int) -> Codewords:
    """Return a copy of `code` with one fault, so that it is no longer a Huffman code.

    One codeword becomes a prefix of another, or a branch goes unused. From level 2, a heavy and a
    light symbol may swap codewords instead, which only the weights reveal.
    """
    longest = max(code, key=lambda symbol: len(code[symbol]))
    pairs = [
        (a, b)
        for a in code
        for b in code
        if weights[a] > weights[b] and len(code[a]) < len(code[b])
    ]
    fault = rng.pick(("prefix", "unused") if level < 2 else ("prefix", "unused", "order", "order"))
    if fault == "order" and pairs:
        heavy, light = rng.pick(pairs)
        return {**code, heavy: code[light], light: code[heavy]}
    if fault == "prefix":
        return {**code, longest: code[longest][:-1]}
    symbol = rng.pick(list(code))
    return {**code, symbol: code[symbol] + rng.pick("01")}
