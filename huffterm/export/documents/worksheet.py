"""A sheet of problems for a class, and its worked key."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from huffterm.coding.numbers import brief
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.moves import MoveWords
from huffterm.export.documents import messages
from huffterm.export.documents.adaptive_solution import sent_table
from huffterm.export.documents.blocks import (
    Block,
    Figure,
    Grid,
    Heading,
    NumberedList,
    Paragraph,
    Verbatim,
)
from huffterm.export.documents.sums import average_sum
from huffterm.practice.from_weights import AverageProblem, FromWeights
from huffterm.practice.improving import ImproveProblem
from huffterm.practice.kinds import Numbered
from huffterm.practice.problem import Problem
from huffterm.practice.spotting import SpotProblem


def worksheet_blocks(
    problems: Numbered, seed: int, answers: bool, labels: Labels
) -> Iterator[Block]:
    """Yield the problems and then, with `answers`, the worked answer to each."""
    yield Heading(f"Huffman coding: worksheet {seed}", 1)
    for number, problem in problems:
        yield Heading(f"Problem {number}")
        yield Paragraph(problem.question)
        if problem.weights:
            title = "Probability" if sum(problem.weights.values()) == 1 else "Weight"
            yield _table(title, {symbol: brief(each) for symbol, each in problem.weights.items()})
        if problem.code:
            yield _table("Codeword", problem.code)
        if isinstance(problem, ImproveProblem):
            yield Figure.of(problem.tree, labels)
        if problem.givens:
            yield Verbatim("\n".join(problem.givens))
    if answers:
        yield Heading(f"Answers to worksheet {seed}", 1)
        for number, problem in problems:
            yield Heading(f"Answer {number}")
            yield Paragraph(problem.answer_in_words, strong=True)
            yield from _working(problem, labels)


def _table(title: str, values: Mapping[Symbol, str]) -> Grid:
    return Grid.across(["Symbol", title], [(str(symbol), text) for symbol, text in values.items()])


def _working(problem: Problem, labels: Labels) -> Iterator[Block]:
    exploration = problem.exploration
    if isinstance(problem, SpotProblem):
        yield Paragraph(problem.why)
    elif isinstance(problem, ImproveProblem):
        yield from _exchanges(problem, labels)
    elif isinstance(problem, FromWeights):
        merging = problem.merging
        yield NumberedList([merging.told(done) for done in range(1, len(merging) + 1)])
        yield Figure.of(merging.tree, labels)
        if isinstance(problem, AverageProblem):
            yield average_sum(exploration, problem.figures)
        else:
            yield Paragraph("Ties may be settled otherwise, and 0 and 1 swapped at any node.")
    elif run := exploration.run:
        yield sent_table(run, labels)
        yield Figure.of(run.picture(run.count), labels)
    else:
        working = messages.decoded if problem.bits else messages.encoded
        yield from (block for block in working(exploration, labels) if isinstance(block, Grid))


def _exchanges(problem: ImproveProblem, labels: Labels) -> Iterator[Block]:
    words, lines = MoveWords(problem.exploration, labels), []
    for step, swap in problem.steps:
        before, problem = problem.total, problem.after(swap)
        lines.append(f"{words.exchange(step)} From {before} to {words.digits(problem.total)}.")
    yield NumberedList(lines)
    yield Figure.of(problem.tree, labels)
    yield Paragraph(f"Any swaps that reach Huffman's {words.digits(problem.total)} are right.")
