"""The problems that start from weights: their base class, and the kinds `code` and `average`."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Self

from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.lengths import fixed_length
from huffterm.coding.numbers import Weight, rounded
from huffterm.coding.sizes import Figures
from huffterm.coding.symbols import Codewords
from huffterm.drawing.captions import Captions
from huffterm.drawing.construction import Merging
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.verdict_explanation import explain
from huffterm.practice.problem import ExplorerTarget, Mark, Problem, check_binary, random_weights
from huffterm.practice.seeded_random import SeededRandom
from huffterm.reading.stage_text import write_code
from huffterm.reading.tables.numbers import read_number
from huffterm.reading.tables.stages import read_code

RULE = "Join the two lightest nodes, and put their sum back among the rest. Repeat."


@dataclass(frozen=True, eq=False)
class FromWeights(Problem):
    """This problem gives only weights, and is solved by building their Huffman tree."""

    @classmethod
    def generate(cls, rng: SeededRandom, level: int) -> Self:
        return cls(random_weights(rng, level))

    @property
    def noun(self) -> str:
        return "probabilities" if sum(self.weights.values()) == 1 else "weights"

    @cached_property
    def merging(self) -> Merging:
        return Merging(self.exploration.huffman, Captions())

    def check_code(self, code: Codewords) -> tuple[bool, str, ExplorerTarget]:
        """Return whether `code` is as good as Huffman's, an explanation, and where to see it.

        Raises HufftermError if the code does not fit the problem's symbols.
        """
        inputs = self.inputs.with_stage("code", write_code(code))
        exploration = inputs.read([]).prepare()
        if (verdict := exploration.verdict) is None:
            raise HufftermError(exploration.weights_misfit)
        words = " ".join(explain(exploration, Labels())[: 1 if verdict.passed else 2])
        wrong = verdict.replay.wrong_merges if verdict.replay else []
        view = "build" if verdict.replay else "decode"
        return (
            verdict.passed,
            words,
            ExplorerTarget(inputs, view, wrong[0].merge - 1 if wrong else 0),
        )


class CodeProblem(FromWeights):
    kind = "code"
    how = "Write it as A=0 B=10 and so on, or only the codewords, in order."

    @property
    def question(self) -> str:
        return f"Give a Huffman code for these {self.noun}."

    @property
    def answer(self) -> Codewords:
        return {symbol: self.exploration.code[symbol] for symbol in self.weights}

    @property
    def answer_in_words(self) -> str:
        return write_code(self.answer)

    @property
    def hints(self) -> tuple[str, ...]:
        lengths = " ".join(f"{symbol!s}:{len(word)}" for symbol, word in self.answer.items())
        return RULE, f"The first merge: {self.merging.told(1)}.", f"Lengths that work: {lengths}."

    def mark(self, typed: str) -> Mark:
        check_binary(typed)
        typed = typed.upper().replace(" AND ", " ")
        code, bits = read_code(typed, "char", 2, tuple(self.weights)).result[:2]
        if bits:
            raise HufftermError(f"{quote(bits)} has no symbol; write A=0 B=10")
        if extra := [symbol for symbol in code if symbol not in self.weights]:
            raise HufftermError(f"there is no symbol {quote(extra[0])} here")
        return Mark(*self.check_code(code))


class AverageProblem(FromWeights):
    kind = "average"
    how = "Give a fraction, or a decimal."

    @property
    def question(self) -> str:
        return f"How many bits a symbol does a Huffman code for these {self.noun} take, on average?"

    @cached_property
    def figures(self) -> Figures:
        return Figures.of(self.weights, self.exploration.code, 2)

    @property
    def answer(self) -> float:
        return float(self.figures.average)

    @property
    def answer_in_words(self) -> str:
        return f"{rounded(self.answer)} bits a symbol"

    @property
    def hints(self) -> tuple[str, ...]:
        return (
            "Build the tree. Add up each weight × length, and divide by the total weight.",
            f"One Huffman code is {write_code(self.exploration.code)}.",
        )

    def mark(self, typed: str) -> Mark:
        given, tolerance = _read_rounded(typed)
        figures, finished = self.figures, ExplorerTarget(self.inputs, "build", len(self.merging))
        if abs(given - figures.average) <= tolerance:
            exactly = "" if given == figures.average else f" Exactly, it is {rounded(self.answer)}."
            return Mark(True, f"Correct.{exactly}", finished)
        lengths = [len(word) for word in self.exploration.code.values()]
        mistakes: dict[str, Weight | float] = {
            "the sum of weight × length. Divide it by the total weight": figures.total_length,
            "the entropy, which whole codewords cannot reach here": figures.entropy,
            "the plain mean of the lengths. Weigh each by its symbol": Fraction(
                sum(lengths), len(lengths)
            ),
            "what a fixed-length code takes": fixed_length(len(lengths)),
        }
        for mistake, value in mistakes.items():
            if abs(given - Fraction(value)) <= tolerance:
                return Mark(False, f"Not correct. That is {mistake}.", finished)
        if given < figures.average:
            why = "No prefix-free code is that short: check each length, and then the sum."
        else:
            why = "Huffman's code is shorter: check that each merge takes the two lightest nodes."
        return Mark(False, f"Not correct. {why}", self.target)


def _read_rounded(typed: str) -> tuple[Fraction, Fraction]:
    """Return the number that ends a line like "L = 47/20 = 2.35 bits", and its tolerance.

    Raises HufftermError if the line does not end in a number.
    """
    last = re.split("[=≈~]", typed)[-1].replace(",", ".")
    found = re.fullmatch(
        r" *(?:([0-9]+) +(?=[0-9]+/))?([0-9]*\.?[0-9]+(?: ?/ ?[0-9]+)?)[^0-9%]*", last
    )
    if found is None:
        raise HufftermError(f"{quote(typed)} is not a number; write one such as 2.35 or 47/20")
    given = Fraction(read_number(found[1] or "0") + read_number(found[2].replace(" ", "")))
    places = len(found[2].partition(".")[2])
    rounding = places > 1 or (places == 1 and given.denominator > 1)  # 2.0 says no more than 2
    return given, Fraction(1, 2 * 10**places) if rounding else Fraction(0)
