"""The panes that only practice has: the question, the marking, and their keys."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, wrap
from huffterm.drawing.targets import Button
from huffterm.drawing.words.narration import sentence
from huffterm.state.keys.keymap import key_label
from huffterm.state.practice_round import PracticeRound
from huffterm.ui.panes.footer import key_hint
from huffterm.ui.panes.pane import Pane

PROMPT = "Answer: "
SKIP_KEY = "ctrl+n"


class PracticePane(Pane):
    can_focus = False

    def __init__(self, id: str, practice: PracticeRound) -> None:
        super().__init__(id)
        self.practice = practice

    def depends_on(self) -> Hashable:
        return id(self.practice), self.view


class QuestionPane(PracticePane):
    def lines(self, width: int) -> list[Row]:
        problem = self.practice.problem
        givens = (row for line in problem.givens for row in wrap([Span(line, "path")], width))
        self.said = " ".join([problem.question, *problem.givens])
        return [*wrap([Span(problem.question, "bold")], width), *givens]

    def face(self, width: int, height: int) -> Face:
        practice = self.practice
        title = self.heading(f"Problem {practice.number}: {practice.problem.kind}")
        return Face(self.lines(width), title, [Span(f"seed {practice.seed}", "muted")])


class AnswerPane(PracticePane):
    """This pane shows the marking. The box that is typed in lies over its first row."""

    @property
    def border_look(self) -> str:
        return "focus"

    def lines(self, width: int) -> list[Row]:
        return [[Span(PROMPT, "bold")], *self.saying(self._remark(), width)]

    def face(self, width: int, height: int) -> Face:
        score = self.practice.score
        return Face(self.lines(width), status=[Span(score, "bold")] if score else [])

    def _remark(self) -> Row:
        practice, mark = self.practice, self.practice.mark
        if practice.error:
            return [Span(sentence(practice.error), "warn")]
        if practice.hint:
            count = f"Hint {practice.hints} of {len(practice.problem.hints)}: "
            return [Span(count, "focus bold"), Span(practice.hint)]
        if mark is None:
            return [Span(practice.problem.how, "muted")]
        verdict, role = ("Correct.", "good bold") if mark.right else ("Not correct.", "error")
        row = [Span(verdict, role), Span(mark.words[len(verdict) :] + " ")]
        if not mark.right:
            show = Button("explore")
            return [
                *row,
                Span("Try again, or ", "muted"),
                Span("^e", "key", show),
                Span(" shows you.", "muted", show),
            ]
        return [*row, Span("Which two next?" if mark.rest else "", "muted")]


class PracticeFooter(PracticePane):
    def face(self, width: int, height: int) -> Face:
        skip = key_label(self.view.keys.usable(SKIP_KEY))
        keys = [("enter", "check", "enter"), ("?", "hint", "hint"), (skip, "skip", "skip")]
        if self.practice.solved:
            keys = [("enter", "next problem", "enter")]
        keys += [("^e", "explore it", "explore"), ("esc", "leave", "leave")]
        if self.view.keys.offers("quit"):
            keys.append(("^q", "quit", "quit"))
        return Face([[span for key in keys for span in key_hint(*key)]])
