"""The practice screen. It lies over the explorer, whose work it leaves as it is."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import ClassVar, get_args

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.geometry import Region
from textual.screen import Screen

from huffterm.coding.errors import HufftermError
from huffterm.coding.tree import Node
from huffterm.drawing.frame import SIDES
from huffterm.drawing.labels import Labels
from huffterm.drawing.targets import Button, EdgeTo, SymbolRow
from huffterm.practice.improving import ImproveProblem
from huffterm.practice.merging import letters_of
from huffterm.state.activities.problem import ProblemView
from huffterm.state.choice import Told
from huffterm.state.hand import Direction, dragged, is_held, picked_up, pointed_at, walked
from huffterm.state.model import Model
from huffterm.state.modes import mode_of
from huffterm.state.practice_hand import MOVE_KEY, as_answer, put_back, swap_in_hand
from huffterm.state.practice_round import PracticeRound
from huffterm.state.saved.work import Position
from huffterm.state.tree_state import TreeState
from huffterm.state.view import View
from huffterm.state.workspace import Workspace
from huffterm.ui.colours import Colours, colour_system
from huffterm.ui.dialogs.dialog import Answer
from huffterm.ui.guest import GuestExplorer
from huffterm.ui.painting import repaint
from huffterm.ui.panes.pane import Pane
from huffterm.ui.panes.problem import (
    EXPLORE_KEYS,
    GO_ON_KEYS,
    KINDS_KEY,
    PROMPT,
    SKIP_KEY,
    AnswerPane,
    PracticeFooter,
    QuestionPane,
)
from huffterm.ui.panes.table import TablePane
from huffterm.ui.panes.tree import TreePane
from huffterm.ui.panes.verdict import VerdictPane

ANSWER_ROWS = 5  # at least
MOST_ROWS = 34  # so that the answer stays near the question
KEYS = {
    "enter": "enter",
    "f1": "hint",
    SKIP_KEY: "skip",
    **dict.fromkeys(EXPLORE_KEYS, "explore"),
    **dict.fromkeys(GO_ON_KEYS, "accept"),
    "escape": "leave",
    KINDS_KEY: "kinds",
}


class AnswerBox(Answer):
    DEFAULT_CSS = """
    AnswerBox, AnswerBox:focus { position: absolute; background: $background; background-tint: 0%; }
    """

    def __init__(self, obey: Callable[[str], bool]) -> None:
        """`obey` is offered each typed character first, and says whether it was a command."""
        super().__init__("")
        self._obey = obey

    def take_typing(self, text: str) -> None:
        if not self._obey(text):
            super().take_typing(text)


class PracticeScreen(Screen[None], inherit_bindings=False):
    DEFAULT_CSS = "PracticeScreen { overflow: hidden hidden; }"
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(key, f"command('{name}')", priority=True, id=key) for key, name in KEYS.items()),
        *(Binding(key, f"walk('{key}')", priority=True) for key in get_args(Direction)),
    ]

    def __init__(self, model: Model, practice: PracticeRound, changed: Callable[[], None]) -> None:
        """Open a round.

        `model` is that of the explorer beneath, and keeps the round for a return.
        """
        super().__init__()
        self._model, self.practice, self._changed = model, practice, changed
        self.box = AnswerBox(self._obey)
        self._view = self._view_of(practice)
        self.question = QuestionPane("question", practice)
        self.answer = AnswerPane("answer", practice)
        self.footer = PracticeFooter("footer", practice)
        table, tree = TablePane("table"), TreePane("tree")
        self._tree_pane, self._tree = tree, TreeState()
        for borrowed in (table, tree):
            borrowed.can_focus = borrowed.has_tools = False
        panes = (self.question, self.answer, self.footer, table, tree)
        self.panes = {pane.id or "": pane for pane in panes}

    def compose(self) -> ComposeResult:
        yield from self.panes.values()
        yield self.box

    def on_mount(self) -> None:
        self.set_focus(self.box)
        self._show(self.practice)

    def on_resize(self) -> None:
        self._show(self.practice)

    def on_screen_resume(self) -> None:
        self._show(self.practice)

    def _view_of(self, practice: PracticeRound) -> View:
        activity = ProblemView.of(practice, Labels(self._model.view.labels.ascii))
        mode, keys = mode_of(activity.exploration), self._model.view.keys
        view = View({activity.name: activity}, mode=mode, sort="symbol", keys=keys)
        problem = practice.problem
        if isinstance(problem, ImproveProblem) and problem.moved and not practice.solved:
            return replace(view, told=Told((), problem.moved))
        return view

    def _show(self, practice: PracticeRound) -> None:
        if practice.problem is not self.practice.problem or practice.mark is not self.practice.mark:
            self._view = self._view_of(practice)
        self.practice = practice
        self._model.keep_practice(practice)
        self._changed()
        view, labels = self._view, self._view.labels
        self.answer.practice, self.answer.can_go_on = practice, self._can_go_on
        self.answer.view = view  # whose words decide how tall it is
        colours = Colours(
            self.app.theme_variables, self.app.no_color, labels.ascii, colour_system(self.app)
        )
        self.question.practice = self.footer.practice = practice
        for name, region in self._places().items():
            self.panes[name].place(region)
        self._tree_pane.take_picture(view, self._tree)
        for pane in self.panes.values():
            repaint(self, pane.show(view, colours, filling=False, typing=False))
        if page := self._model.page:
            page.say([pane.said for pane in self.panes.values()])

    def _places(self) -> dict[str, Region]:
        width, height = self.app.size
        rest, footer = Region(0, 0, width, height).split_horizontal(-1)
        rest = rest._replace(height=min(rest.height, MOST_ROWS))
        # A row to spare keeps the tree still under the pointer, whatever is said of a swap.
        least = ANSWER_ROWS + 1 if self.practice.problem.kind == "improve" else ANSWER_ROWS
        said = max(len(self.answer.lines(width - SIDES)) + 2, least)
        rest, answer = rest.split_horizontal(-min(said, max(rest.height // 2, 1)))
        asked = len(self.question.lines(width - SIDES)) + 2
        question, rest = rest.split_horizontal(min(asked, rest.height))
        table, tree = rest.split_vertical(min(max(32, width // 4), width // 2))
        inset = (2, 1) if answer.height > 2 else (0, 0)
        self.box.styles.offset = (inset[0] + len(PROMPT), answer.y + inset[1])
        self.box.styles.width = max(width - len(PROMPT) - SIDES, 1)
        return {
            "question": question,
            "table": table,
            "tree": tree,
            "answer": answer,
            "footer": footer,
        }

    @property
    def _can_go_on(self) -> bool:
        """Say whether this round is not yet begun here, but was in an earlier run."""
        first, now = self._model.begun_before, self.practice
        return bool(first and first.practice_key == (now.seed, now.kind) and not now.begun)

    def action_command(self, name: str) -> None:
        if not self.is_active:  # a held key, after the screen has been left
            return
        practice, typed = self.practice, self.box.value.strip()
        match name:
            case "move" | "enter" if self._swapping and (name == "move" or not typed):
                self._move()
            case "leave" if self._view.choice:
                self._show_hand(put_back(self._view))
            case "accept" if self._can_go_on:
                self.dismiss()
                self._model.display.attempt(lambda: self._model.display.run("resume"))
            case "kinds":
                self.dismiss()
                self._model.display.run("practice")
            case "enter" if not practice.solved:
                later = practice.answered(typed) if typed else practice
                if later.problem is not practice.problem:
                    self.box.clear()
                elif not later.solved:
                    self.box.select_all()  # so that typing starts again, and an arrow edits
                self._show(later)
            case "enter" | "skip":
                self.box.clear()
                self._show(practice.moved_on())
            case "hint":
                self._show(practice.hinted())
            case "explore":
                self._show(practice.explored())
                self.app.push_screen(ProblemExplorer(practice, self._model))
            case "leave":
                self.dismiss()
                if practice.score:
                    self._model.display.tell(f"Practice: {practice.score}.")
            case "quit" if self._model.view.keys.offers("quit"):
                self.app.exit()

    def on_pane_clicked(self, message: Pane.Clicked) -> None:
        target, merging = message.target, self.practice.problem.kind == "merge"
        if isinstance(target, Button):
            self.action_command(target.command)
        elif self._swapping and isinstance(target, Node | EdgeTo | SymbolRow):
            if (chosen := pointed_at(self._view, target)).choice == self._view.choice:
                self._move()
            else:
                self._show_hand(chosen)
        elif merging and isinstance(target, Node | EdgeTo | SymbolRow) and not self.practice.solved:
            picked = target if isinstance(target, Node) else target[0]
            name = letters_of(picked) if isinstance(picked, Node) else str(picked)
            self.box.value = f"{self.box.value} {name}".strip()
            self.box.action_end()

    def _obey(self, typed: str) -> bool:
        if typed == "?":  # which no answer has
            self.action_command("hint")
        elif typed.lower() == MOVE_KEY and self._swapping:
            self.action_command("move")
        else:
            return False
        return True

    # Swapping by hand

    @property
    def _swapping(self) -> bool:
        return self.practice.problem.kind == "improve" and not self.practice.solved

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Leave the arrows to the box while it has an answer to edit and no node is chosen."""
        return action != "walk" or (
            self._swapping and (self._view.choice is not None or not self.box.value)
        )

    def action_walk(self, direction: Direction) -> None:
        if picture := self._tree_pane.picture:
            self._show_hand(walked(self._view, picture, direction))

    def on_pane_dragged(self, message: Pane.Dragged) -> None:
        if not self._swapping:
            return
        self._show_hand(view := dragged(self._view, message.source, message.over))
        if message.ended and view.hand and view.choice:
            if is_held(view, view.choice):
                self._show_hand(put_back(view))
            else:
                self._move()

    def _move(self) -> None:
        """Pick up the chosen node; or put down the held one, which answers with that swap."""
        with suppress(HufftermError):  # the answer pane already says why they cannot swap
            if swap := swap_in_hand(self._view):
                self.box.clear()
                self._show(self.practice.answered(as_answer(swap)))
            else:
                self._show_hand(picked_up(self._view))

    def _show_hand(self, view: View) -> None:
        self._view = view
        self._show(replace(self.practice, error=""))


class ProblemExplorer(GuestExplorer):
    """This explorer opens on a problem, at the place that shows the mistake."""

    def __init__(self, practice: PracticeRound, home: Model) -> None:
        target, workspace = practice.target, Workspace(practice.target.inputs)
        place = Position(workspace.first_tab, target.view, ((target.view, target.at),))
        super().__init__(workspace, home, place)
        self.go_back_on("practice", "back to practice")
        if practice.problem.kind != "code":  # where the code is the student's own answer
            verdict = self.panes["verdict"] = VerdictPane("verdict")
            verdict.question_code = target.inputs.read([]).pinned_code

    def on_mount(self) -> None:
        self.call_later(lambda: self.focus_on_activity(self.model.view))
