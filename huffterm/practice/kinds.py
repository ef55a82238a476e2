"""The sequence of problems that a seed gives, for both practice and worksheets."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count

from huffterm.practice.from_weights import AverageProblem, CodeProblem
from huffterm.practice.improving import ImproveProblem
from huffterm.practice.merging import MergeProblem
from huffterm.practice.messages import AdaptiveProblem, DecodeProblem, EncodeProblem
from huffterm.practice.problem import LEVELS, Problem
from huffterm.practice.seeded_random import SeededRandom
from huffterm.practice.spotting import SpotProblem

# These take turns. One more would change the problems that a seed gives.
ROTATION: tuple[type[Problem], ...] = (
    MergeProblem,
    CodeProblem,
    AverageProblem,
    EncodeProblem,
    DecodeProblem,
    SpotProblem,
    AdaptiveProblem,
)
Numbered = Sequence[tuple[int, Problem]]
KINDS = {each.kind: each for each in ROTATION} | {ImproveProblem.kind: ImproveProblem}


def problem(seed: int, kind: str | None, number: int) -> Problem:
    """Return problem `number` of the seed's sequence, counted from 1. Later problems are harder.

    Without a `kind`, those of `ROTATION` take turns.
    """
    problem_class = KINDS[kind] if kind else ROTATION[(number - 1) % len(ROTATION)]
    level = min(number // 2 if kind else (number - 1) // 3, len(LEVELS) - 1)
    return problem_class.generate(SeededRandom(f"{seed} {problem_class.kind} {number}"), level)


def every_problem(seed: int, kind: str | None) -> Iterator[tuple[int, Problem]]:
    """Yield the seed's problems with their numbers, without end."""
    return ((number, problem(seed, kind, number)) for number in count(1))
