"""The run of problems for a seed. Practice and worksheets both draw on it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count

from huffterm.practice.dice import Dice
from huffterm.practice.merging import MergeProblem
from huffterm.practice.messages import AdaptiveProblem, DecodeProblem, EncodeProblem
from huffterm.practice.problem import LEVELS, Problem
from huffterm.practice.spotting import SpotProblem
from huffterm.practice.weighing import AverageProblem, CodeProblem

IN_TURN: tuple[type[Problem], ...] = (
    MergeProblem,
    CodeProblem,
    AverageProblem,
    EncodeProblem,
    DecodeProblem,
    SpotProblem,
    AdaptiveProblem,
)
Numbered = Sequence[tuple[int, Problem]]
KINDS = {each.kind: each for each in IN_TURN}


def problem(seed: int, kind: str | None, number: int) -> Problem:
    """Counted from 1. Without a `kind`, the kinds take turns."""
    maker = KINDS[kind] if kind else IN_TURN[(number - 1) % len(IN_TURN)]
    level = min(number // 2 if kind else (number - 1) // 3, len(LEVELS) - 1)
    return maker.set(Dice(f"{seed} {maker.kind} {number}"), level)


def every_problem(seed: int, kind: str | None) -> Iterator[tuple[int, Problem]]:
    return ((number, problem(seed, kind, number)) for number in count(1))
