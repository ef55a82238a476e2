"""The verdict on a code that was given."""

from __future__ import annotations

from collections.abc import Hashable

from huffterm.coding.numbers import brief, rounded
from huffterm.coding.symbols import Codewords
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Span, aligned, wrap
from huffterm.drawing.words.verdict_explanation import (
    NEVER_BUILT,
    describe,
    explain,
    reasons,
    side_by_side,
)
from huffterm.state.keys.defaults import Scope
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.pane import Pane

NOTHING_GIVEN = (
    "There is nothing to mark yet, since huffterm made this code. To have your own marked, type it "
    "in the Code tab."
)


class VerdictPane(Pane):
    BINDINGS = bindings(Scope.STEPS)
    question_code: Codewords | None = None  # a practice problem's own code is not marked

    def depends_on(self) -> Hashable:
        return self.view.exploration, self.view.offer, self.view.judging

    def face(self, width: int, height: int) -> Face:
        exploration, verdict = self.view.exploration, self.view.exploration.verdict
        if verdict is None:
            why = self.view.offer_in("verdict") or "There is no code to judge yet."
            return Face(self.notice(why, width, height), self.heading("Verdict"))
        if exploration.code == self.question_code:
            title, word = "About the question's code", ""
            first, *rest = describe(exploration, self.view.labels)
        elif exploration.asked:
            title, word = "The rest of the code", "Completed"
            first, *rest = explain(exploration, self.view.labels)
        elif exploration.what_if:
            title, word = "The price of this tree", ""
            first, *rest = explain(exploration, self.view.labels)
        elif exploration.pinned_code is None and not exploration.scripted:
            title, word = "Verdict", ""
            first = NOTHING_GIVEN
            rest = [] if verdict.passed else reasons(exploration, self.view.labels)
        else:
            title, word = "Verdict", "Correct" if verdict.passed else "Not correct"
            first, *rest = explain(exploration, self.view.labels)
            word = NEVER_BUILT if first.startswith(NEVER_BUILT) else word
        opening = [
            Span(word, {"Not correct": "error", NEVER_BUILT: "bold"}.get(word, "good bold")),
            Span(first[len(word) :]),
        ]
        rows = wrap(opening, width)
        for each in rest:  # only whole sentences, unless there is the whole screen to scroll
            more = wrap([Span(each)], width)
            if len(rows + more) > height and not self.filling:
                break
            rows += more
        if self.filling:
            rows += [[], *aligned(side_by_side(exploration, self.view.labels))]
        shown = [rows[y] for y in self.visible_rows(len(rows), height)]
        share = "the whole" if verdict.kraft == 1 else brief(verdict.kraft)
        status = [Span(f"the codewords need {share} of a tree", "muted")]
        status = [] if exploration.known_as else status
        if figures := exploration.figures:
            average, entropy = figures.average_per_symbol, figures.entropy_per_symbol
            whose = "for the weights: " if exploration.weights_meet_a_text else ""
            words = f"{whose}average {rounded(average)} · entropy {rounded(entropy)}"
            status = [Span(words, "muted")]
        if verdict.replay and not (exploration.options.canonical or exploration.asked):
            status += [Span(" · ", "muted"), *self.offer("build", "replay the merges")]
        tools = [] if self.filling else self.offer("verdict", "in full")
        return Face(self.body(shown), self.heading(title), tools, status, (self.top, len(rows)))
