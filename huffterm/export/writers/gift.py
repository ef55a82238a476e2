"""Problems as a Moodle quiz, in its GIFT format. It needs there to be one right answer."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.practice.from_weights import AverageProblem
from huffterm.practice.kinds import Numbered
from huffterm.practice.problem import Problem
from huffterm.practice.spotting import SpotProblem
from huffterm.reading.stage_text import write_code, write_weights

GIFT_KINDS = ("average", "encode", "decode", "spot", "adaptive")


def gift(problems: Numbered, seed: int, answers: bool) -> Iterator[str]:
    """Yield the quiz, in pieces.

    With `answers`, Moodle shows each answer after it has been tried.
    """
    yield f"// Huffman coding: worksheet {seed}\n"
    for number, problem in problems:
        lines = [problem.question, write_weights(problem.weights), write_code(problem.code)]
        if not isinstance(problem, SpotProblem):
            lines += problem.givens
        text = "<br>".join(_escaped(line) for line in lines if line)
        said = problem.why if isinstance(problem, SpotProblem) else problem.answer_in_words
        feedback = f"\n####{_escaped(said)}" if answers else ""
        yield f"\n::Problem {number}, {problem.kind}::[html]{text} "
        yield f"{{{_choices(problem)}{feedback}\n}}\n"


def _choices(problem: Problem) -> str:
    """Return GIFT's answer part: a number with its tolerance, choices, or the accepted texts."""
    if isinstance(problem, AverageProblem):
        return f"#{problem.answer}:0.005"
    if isinstance(problem, SpotProblem):
        return "".join(
            f"\n{'=' if number == problem.answer else '~'}{_escaped(write_code(code))}"
            for number, code in enumerate(problem.codes, 1)
        )
    return "".join(
        f"\n={each}" for each in dict.fromkeys([problem.answer, problem.answer_in_words])
    )


def _escaped(text: str) -> str:
    return re.sub(r"[~=#{}:\\]", r"\\\g<0>", text)
