"""The model, which is the one thing in the app that changes.

It holds two immutable values. The `Workspace` has the inputs, and the `View` has what was worked
out from them, with the cursors. An edit calls `load` with a new workspace, and that works out a new
view. A step calls `show_view`, and nothing is worked out again. Either way the `Display` is asked
to draw.

Inputs with a mistake leave the last good view on the screen, marked as stale. Work that is too slow
for a keystroke goes to a `Job`, and a move that has to wait for it is made when it is done.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable
from dataclasses import replace
from typing import TYPE_CHECKING, Protocol

from huffterm.coding.change import Change, change_between
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.message import Message, Progress
from huffterm.coding.trace import Trace
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.targets import Button
from huffterm.drawing.trees.picture import TreePicture
from huffterm.drawing.words.options import without_flags
from huffterm.reading.inputs import Inputs, Stage
from huffterm.state.activities.activity import Activity
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.advice import offer_after, offer_for
from huffterm.state.composing import Composing, is_a_word
from huffterm.state.jobs import Job
from huffterm.state.keys.keymap import Keymap
from huffterm.state.keys.needs import Need
from huffterm.state.offer import GO_ON, Offer
from huffterm.state.page import WebPage
from huffterm.state.saved.work import Position, Work
from huffterm.state.tree_state import TreeState
from huffterm.state.view import View
from huffterm.state.ways_back import Detours
from huffterm.state.workspace import Workspace

if TYPE_CHECKING:
    from huffterm.state.practice_round import PracticeRound

NO_INPUTS = Inputs()
PARSE_DELAY = 0.2  # seconds, in which the first screen or the next keystroke is drawn

Placing = Callable[[View], View]
Evaluation = tuple[Exploration, list[str], Change | None]  # with the notes on its inputs


class Display(Protocol):
    """A display is whatever shows the model: the app's screen, or a stand-in in the tests."""

    def draw_soon(self) -> None: ...

    def refuse(self, error: HufftermError) -> None:
        """Tell the user why something was not done."""

    def tell(self, text: str) -> None: ...

    def open_practice(self, practice: PracticeRound) -> None: ...

    def run(self, command: str) -> None:
        """Run a command by its name. Raises `HufftermError` if it has no meaning just now."""

    def post(self, action: Callable[[], object]) -> None:
        """Run `action` on the screen's own thread, after whatever is waiting there."""

    def attempt(self, action: Callable[[], object]) -> None:
        """Run `action`, which may change the model, or refuse."""


class Export:
    """An export remembers how it ended, since the app may have quit by then."""

    def __init__(self, path: str, write: Callable[[], str], job: Job) -> None:
        self.path, self._write, self.job, self.outcome = path, write, job, ""

    def run(self, _: Progress) -> str:
        try:
            self.outcome = self._write()
        except HufftermError as error:
            self.outcome = str(error)
            raise
        return self.outcome


def _without(workspace: Workspace, pieces: Collection[Hashable]) -> Workspace:
    """Return the workspace with these pieces of work taken out of its way back."""
    history = [workspace]
    while earlier := history[-1].earlier:
        history.append(earlier)
    rest = [each for each in history[1:] if each.piece not in pieces]
    if len(rest) == len(history) - 1:
        return workspace
    earlier = None
    for each in reversed(rest):
        earlier = replace(each, earlier=earlier)
    return replace(workspace, earlier=earlier, commanded=workspace.commanded and bool(earlier))


class Model:
    def __init__(self, workspace: Workspace, ascii: bool, keys: Keymap, display: Display) -> None:
        self.workspace, self.display = workspace, display
        self.view = View(keys=keys).with_labels(Labels(ascii, separators=True))
        self.tree = TreeState()
        self.tab = workspace.first_tab
        self.probe_given = False  # whether the user has saved the probe
        self.error: HufftermError | None = None  # what is wrong, while the view is stale
        self._notes: list[Row] = []  # on the inputs: their error, or what was assumed
        self.practice: PracticeRound | None = None
        self.page: WebPage | None = None  # in a browser
        self.can_resume = False  # whether there is earlier work to mention
        self.begun_before: Work | None = None  # what a link opened, if more was done on it before
        self.load_job = Job(display.post)  # works out the exploration, if that is slow
        self.activity_job = Job(display.post)  # prepares the tab in front, such as Compare
        self.parse_job = Job(display.post)  # parses a real file beyond its preview
        self.open_job = Job(display.post)  # reads a file that is being opened
        self.exports: list[Export] = []  # each has a job of its own, so that none gives way
        self._left_behind: dict[Hashable, Work] = {}  # pieces of work, as they were left
        self._in_view: Workspace | None = None  # the one that the view was worked out from
        self._composing = Composing()
        self.detours = Detours()
        self._parsing: object = None
        self._waiting: list[Callable[[], object]] = []

    @property
    def inputs(self) -> Inputs:
        """Return the inputs as the user sees them.

        The sample is left out once the user's weights do not fit it.
        """
        inputs = self.workspace.inputs
        if self.workspace.sample and not self.view.loading and self.view.mode.meets(Need.OUR_CODE):
            return replace(inputs, message=self.view.exploration.message)
        return inputs

    @property
    def picture(self) -> TreePicture | None:
        return self.tree.picture(self.view)

    def pieces_of_work(self, caret: tuple[int, int] | None) -> dict[Hashable, Work]:
        """Return all that this run has to keep. The one in the explorer comes last."""
        pieces = dict(self._left_behind)
        pieces.pop(self.workspace.piece, None)
        return pieces | {self.workspace.piece: self._work(caret)}

    def _work(self, caret: tuple[int, int] | None) -> Work:
        return Work(self.inputs, Position.of(self.view, self.tab, caret))

    def greet(self, greeting: bool) -> None:
        """Show the words for a newcomer, or take them away."""
        if greeting != self.view.greeting:
            self.show_view(replace(self.view, greeting=greeting))

    def _offer(self, exploration: Exploration) -> Offer | None:
        if self.begun_before and self.begun_before.inputs is self.workspace.inputs:
            return GO_ON
        return offer_for(self.workspace, exploration, self.can_resume, self.probe_given)

    def renew_offer(self) -> None:
        """Make or withdraw the offer of earlier work, now that the list of it has changed."""
        if not (self.view.stale or self.view.loading):
            self.show_view(replace(self.view, offer=self._offer(self.view.exploration)))

    def keep_practice(self, practice: PracticeRound) -> None:
        self.practice = practice
        work = Work(NO_INPUTS, practice=practice)
        self._left_behind[work.practice_key] = work

    def forget(self, pieces: Collection[Hashable]) -> None:
        """Let go of these pieces of work, so that not even undo leads back to them."""
        if self.workspace.piece in pieces:
            self.replace_inputs(Workspace(NO_INPUTS, earlier=self.workspace, commanded=True))
        self.workspace = _without(self.workspace, pieces)
        if Work(NO_INPUTS, practice=self.practice).practice_key in pieces:
            self.practice = None
        for piece in pieces:
            self._left_behind.pop(piece, None)

    @property
    def remarks(self) -> list[Row]:
        """Return what stands under the editor."""
        view, rows = self.view, [self.view.offer_in("input"), *self._notes]
        if view.loading:
            return [[Span(view.loading, "bold")]]
        if self.workspace.given_up and self.tab == "text" and not self.workspace.commanded:
            undo = Span(view.keys.press("undo"), "key", Button("undo"))
            rows.insert(
                0, [Span("Bits follow the text; ", "muted"), undo, Span(" undoes", "muted")]
            )
        return [row for row in rows if row]

    def show_view(self, view: View) -> None:
        """Make `view` the present one, and start any background work that it needs."""
        if view.front != self.view.front:
            self._waiting.clear()
            self.activity_job.cancel()
        self.view = view
        self._prepare_activity()
        self._parse_the_rest()
        self.display.draw_soon()

    def load(self, workspace: Workspace, place: Placing = lambda view: view) -> None:
        """Make `workspace` the present one. `place` puts the cursor, once the view is ready."""

        def evaluate(progress: Progress | None = None) -> Evaluation:
            exploration, notes = workspace.evaluate(progress)
            return exploration, notes, change_between(before, exploration) if before else None

        def done(result: Evaluation) -> None:
            exploration, notes, change = result
            self._notes = [[Span(without_flags(note), "muted")] for note in notes]
            offer = self._offer(exploration)
            typed = not workspace.pasted or is_a_word(workspace.pasted)
            typed_on = typed or exploration.kept  # a kept tree always holds still
            edited = bool(before and before.options == exploration.options and typed_on)
            view = replace(self.view.with_exploration(exploration), greeting=False)
            self._in_view = workspace
            if self.tab not in view.mode.stages:
                self.tab = "text"
            self.show_view(place(replace(view, offer=offer, change=change, edited=edited)))
            self._catch_up()

        def failed(error: HufftermError) -> None:
            self._notes = [[Span(without_flags(str(error)), "error")]]
            self.error = error
            offer = offer_after(error)
            view = replace(self.view, hand=None, told=None)
            self.show_view(replace(view, stale=True, loading="", playing=False, offer=offer))

        def report(share: float) -> None:
            self.show_view(replace(self.view, loading=f"Reading... {share:.0%}", playing=False))

        if workspace.piece is not self.workspace.piece:
            self._left_behind[self.workspace.piece] = self._work(None)
        before = self._edited_by(workspace)
        self.workspace = workspace
        self._waiting.clear()
        self.view = replace(self.view, options=workspace.inputs.options)
        self.load_job.cancel()
        self.activity_job.cancel()
        if workspace.slow:
            report(0)
            self.load_job.start(evaluate, done, failed, report)
            return
        try:
            result = evaluate()
        except HufftermError as error:
            failed(error)
        else:
            done(result)

    def _edited_by(self, workspace: Workspace) -> Exploration | None:
        """Return the exploration that `workspace` is an edit of.

        What is newly opened has none. Nor have weights or a code that took the place of all the
        old ones, and a text that did so is compared with an empty one.
        """
        earlier, shown = self._in_view, self.view.exploration
        if earlier is None or earlier.piece is not workspace.piece:
            self._composing.forget()
            return None
        text = workspace.inputs.message.raw
        same_text = text == earlier.inputs.message.raw
        if workspace.fresh_starts <= earlier.fresh_starts and not same_text:
            return self._composing.start_of_edit(shown, text)
        self._composing.forget()
        if workspace.fresh_starts <= earlier.fresh_starts:
            return shown
        if same_text:
            return shown if shown.kept and workspace.inputs.code == earlier.inputs.code else None
        return replace(shown, message=Message.of(""))

    def replace_inputs(self, workspace: Workspace) -> None:
        """Load a file, an example or an undo, any of which may bring another tab to the front."""
        self.load(workspace)
        self.tab = workspace.first_tab

    def open_tab(self, stage: Stage) -> None:
        self.tab = stage
        self.show_view(replace(self.view, playing=False, presenting=False, hand=None))

    def save(self, path: str, write: Callable[[], str]) -> None:
        """Run `write` in the background. It returns what to tell the user."""
        self.exports = [export for export in self.exports if export.job.busy]
        self.exports.append(export := Export(path, write, Job(self.display.post)))
        export.job.start(export.run, self.display.tell, self.display.refuse)

    def keep_for_later(self, move: Callable[[], object]) -> None:
        """Keep a move through something that is not ready yet, to be made as soon as that is."""
        self._waiting.append(move)

    def _catch_up(self) -> None:
        waiting, self._waiting = self._waiting, []
        for move in waiting:
            self.display.attempt(move)

    def _prepare_activity(self) -> None:
        def done(activity: Activity) -> None:
            self.show_view(self.view.with_activity(replace(activity, labels=self.view.labels)))
            self._catch_up()

        work = self.view.front_activity.slow_work
        if work and not (self.activity_job.busy or self.view.loading):
            self.activity_job.start(work, done, self.display.refuse)

    def _parse_the_rest(self) -> None:
        def settle(trace: Trace | None, status: str = "") -> None:
            view = replace(
                self.view.with_activity(self.view.activity(DecodeSteps).finished(trace)),
                parsing=status,
            )
            self.show_view(
                view.with_tab("outline") if view.front == "outline" else replace(view, choice=None)
            )
            self._catch_up()

        def failed(error: HufftermError) -> None:
            settle(None, f"only the beginning is shown: {error}")
            self.display.refuse(error)

        def report(share: float) -> None:
            self.show_view(replace(self.view, parsing=f"{doing}: {share:.0%}"))

        decoding = self.view.activity(DecodeSteps)
        doing = "looking for the code" if self.workspace.inputs.original else "reading the rest"
        if self.parse_job.busy and not (decoding.waiting or self.view.loading):
            self._waiting.clear()  # Home has called off the wait
        if decoding.unfinished is not self._parsing:
            self._parsing = decoding.unfinished
            self.parse_job.cancel()
            self.view = replace(self.view, parsing=doing if decoding.unfinished else "")
            if decoding.unfinished:
                self.parse_job.start(decoding.finish, settle, failed, report, PARSE_DELAY)
        elif decoding.waiting and not self.parse_job.busy:  # the rest was refused
            self.view = self.view.with_activity(decoding.finished(None))
