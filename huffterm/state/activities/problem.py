"""What the table and the tree show of a problem: until it is solved, nothing of the answer."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from huffterm.coding.caching import cached_property
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree
from huffterm.drawing.captions import Captions, Marks
from huffterm.drawing.labels import Labels
from huffterm.drawing.scene import Scene
from huffterm.drawing.table import CodeTable
from huffterm.practice.merging import MergeProblem
from huffterm.state.activities.activity import Stepper
from huffterm.state.practice_round import PracticeRound


@dataclass(frozen=True, eq=False)
class ProblemView(Stepper):
    """This view has the exploration of the solved problem, and hides the answer."""

    solved: bool = False
    forest: tuple[Node, ...] = ()  # what the merges so far have made

    name = "decode"

    @classmethod
    def of(cls, practice: PracticeRound, labels: Labels) -> ProblemView:
        problem, solved = practice.problem, practice.solved
        exploration = (practice.target if solved else problem.target).inputs.read([]).prepare()
        forest = problem.forest if isinstance(problem, MergeProblem) and not solved else ()
        return cls(
            exploration,
            labels.for_alphabet(exploration.alphabet),
            solved=solved,
            forest=tuple(forest),
        )

    @property
    def noun(self) -> str:
        return "problem"

    @property
    def last(self) -> int:
        return 0

    @property
    def hiding(self) -> bool:
        """Say whether the tree is hidden. A code that is given hides nothing."""
        return not (self.solved or self.exploration.pinned_code)

    @property
    def tree(self) -> Tree | None:
        if self.hiding and self.exploration.run:
            return self.exploration.run.picture(0)
        return None if self.hiding else self.exploration.tree

    @property
    def why_no_tree(self) -> str:
        return "The tree appears when you have the answer."

    @property
    def scene(self) -> Scene | None:
        if not (self.forest and self.exploration.tree):
            return super().scene
        captions = Captions(self.labels)
        return Scene(self.exploration.tree, self.forest, captions, Marks(), ((self.forest[0],),))

    @cached_property
    def table(self) -> CodeTable:
        exploration = self.exploration
        if self.solved or (exploration.pinned_code and exploration.pinned_weights):
            return CodeTable.of(exploration)
        if exploration.pinned_code:
            return CodeTable({}, exploration.code, None, title="Code")
        if exploration.run:
            return CodeTable({}, dict(sorted(exploration.escapes.items())), None, title="Escapes")
        weights = exploration.weights
        return CodeTable(weights, dict.fromkeys(weights, "?"), None, "weight", title="Weights")

    @property
    def known_digits(self) -> Callable[[Symbol], str] | None:
        return (lambda _: "?") if self.hiding and not self.exploration.run else None
