"""The panes that only practice has: the question, the marking, and their keys."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, text_of, width_of, wrap
from huffterm.drawing.targets import Button
from huffterm.drawing.words.narration import sentence
from huffterm.state.keys.keymap import key_label
from huffterm.state.offer import GO_ON
from huffterm.state.practice_hand import MOVE_KEY, hand_remarks
from huffterm.state.practice_round import PracticeRound
from huffterm.ui.panes.footer import key_hint
from huffterm.ui.panes.pane import Pane

PROMPT = "Answer: "
SKIP_KEY = "ctrl+n"
KINDS_KEY = "f2"
EXPLORE_KEYS = ("ctrl+e", "f7")
GO_ON_KEYS = ("ctrl+g", "f9")
LEAST_NEEDED = ("quit", "kinds", "explore", "skip", "hint")  # the order in which hints give way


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

    can_go_on = False  # with this round, as an earlier run left it

    @property
    def border_look(self) -> str:
        return "focus"

    def lines(self, width: int) -> list[Row]:
        practice, remarks = self.practice, hand_remarks(self.view)
        # A hint stays in sight while it is acted on, until a price needs the room.
        if not remarks or practice.error or (practice.hint and len(remarks) == 1):
            remarks.insert(0, self._remark())
        if self.can_go_on:
            key = self.view.keys.first_to_arrive(GO_ON_KEYS)
            parts = (f"{GO_ON.fact} ", "muted"), (key, "key"), (f" {GO_ON.action}", "muted")
            remarks.append([Span(text, role, Button("accept")) for text, role in parts])
        if practice.solved and practice.kind is None:
            more = " has one more kind of problem: make a tree optimal, by hand."
            kinds = Button("kinds")
            remarks.append([Span(KINDS_KEY, "key", kinds), Span(more, "muted", kinds)])
        self.said = " ".join(map(text_of, remarks))
        return [[Span(PROMPT, "bold")], *(row for each in remarks for row in wrap(each, width))]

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
        verdict, role = mark.verdict, "good bold" if mark.right else "error"
        row = [Span(verdict, role), Span(mark.words[len(verdict) :] + " ")]
        if not mark.right:
            show = Button("explore")
            return [
                *row,
                Span("Try again, or ", "muted"),
                Span(self.view.keys.first_to_arrive(EXPLORE_KEYS), "key", show),
                Span(" shows you.", "muted", show),
            ]
        return [*row, Span("Which two next?" if mark.rest else "", "muted")]


class PracticeFooter(PracticePane):
    def face(self, width: int, height: int) -> Face:
        skip = key_label(self.view.keys.usable(SKIP_KEY))
        keys = [("enter", "check", "enter"), ("?", "hint", "hint"), (skip, "skip", "skip")]
        if self.practice.solved:
            keys = [("enter", "next problem", "enter")]
        elif self.practice.problem.kind == "improve":
            keys[0] = (MOVE_KEY, "move", "move")
        leave = "leave" if self.view.choice is None else "let go"
        keymap = self.view.keys
        keys.append((keymap.first_to_arrive(EXPLORE_KEYS), "explore it", "explore"))
        keys += [(KINDS_KEY, "kinds", "kinds"), ("esc", leave, "leave")]
        if keymap.offers("quit") and (quit_key := keymap.first_to_arrive(["ctrl+q"])):
            keys.append((quit_key, "quit", "quit"))
        rows = {command: key_hint(key, word, command) for key, word, command in keys}
        for command in LEAST_NEEDED:
            if sum(map(width_of, rows.values())) > width + 1:  # the last space may be cut
                rows.pop(command, None)
        return Face([[span for row in rows.values() for span in row]])
