"""A round of practice: the problem in hand, what has been said of it, and the score."""

from __future__ import annotations

import random
from collections import Counter
from dataclasses import dataclass, replace
from typing import Literal

from huffterm.coding.errors import HufftermError
from huffterm.practice.kinds import problem
from huffterm.practice.problem import ExplorerTarget, Mark, Problem

Outcome = Literal["right", "helped", "skipped"]


@dataclass(frozen=True)
class PracticeRound:
    seed: int
    kind: str | None
    problem: Problem
    outcomes: tuple[Outcome, ...] = ()  # how the earlier problems went
    answers: tuple[str, ...] = ()  # to this problem, from which a kept round is marked again
    mark: Mark | None = None  # how the last answer was marked
    error: str = ""  # why that could not be marked
    hints: int = 0  # how many have been shown
    helped: bool = False  # by a hint, the explorer, or the marking of a wrong answer

    @classmethod
    def start(cls, kind: str | None = None, seed: int | None = None) -> PracticeRound:
        seed = random.randrange(1, 10_000) if seed is None else seed
        return cls(seed, kind, problem(seed, kind, 1))

    @property
    def number(self) -> int:
        return len(self.outcomes) + 1

    @property
    def begun(self) -> bool:
        """Say whether anything has been answered or skipped."""
        return bool(self.outcomes or self.answers)

    @property
    def solved(self) -> bool:
        return self.mark is not None and self.mark.right and self.mark.rest is None

    @property
    def target(self) -> ExplorerTarget:
        return self.mark.target if self.mark else self.problem.target

    @property
    def hint(self) -> str:
        return self.problem.hints[self.hints - 1] if self.hints else ""

    def answered(self, typed: str) -> PracticeRound:
        try:
            mark = self.problem.mark(typed)
        except HufftermError as error:
            return replace(self, error=str(error))
        later = replace(self, mark=mark, error="", hints=0, helped=self.helped or not mark.right)
        return replace(later, problem=mark.rest or self.problem, answers=(*self.answers, typed))

    def hinted(self) -> PracticeRound:
        """Return the round with its next hint showing.

        The hints go round, so that an earlier one can be read again.
        """
        if self.solved:
            return self
        return replace(self, hints=self.hints % len(self.problem.hints) + 1, error="", helped=True)

    def explored(self) -> PracticeRound:
        return self if self.solved else replace(self, helped=True)

    def moved_on(self) -> PracticeRound:
        following = problem(self.seed, self.kind, self.number + 1)
        return PracticeRound(self.seed, self.kind, following, (*self.outcomes, self._outcome))

    @property
    def _outcome(self) -> Outcome:
        if not self.solved:
            return "skipped"
        return "helped" if self.helped else "right"

    @property
    def score(self) -> str:
        """Return the score in words, or an empty string until there is one."""
        tally = Counter([*self.outcomes, self._outcome] if self.solved else self.outcomes)
        if not tally:
            return ""
        parts = [f"{tally['right'] + tally['helped']} of {tally.total()} solved"]
        if tally["helped"]:
            parts[0] += f" ({tally['helped']} with help)"
        if tally["skipped"]:
            parts.append(f"{tally['skipped']} skipped")
        return ", ".join(parts)
