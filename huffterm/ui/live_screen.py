"""The loop between Textual and the model, which keeps the panes up to date.

A key or a click comes to `attempt`. That first hands any new typing to the model, and then runs the
command. The model changes, and calls `draw_soon`. Once all the waiting keys are handled, `_draw`
gives the new view to every pane, so a burst of keys costs one frame.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from textual.message import Message
from textual.timer import Timer

from huffterm.coding.errors import HufftermError
from huffterm.drawing.words.narration import sentence
from huffterm.drawing.words.options import without_flags
from huffterm.state.keys.keymap import Keymap
from huffterm.state.model import Model
from huffterm.state.saved.work_store import WorkStore
from huffterm.state.workspace import Workspace
from huffterm.ui.autosave import Autosave, Pieces
from huffterm.ui.colours import Colours, colour_system
from huffterm.ui.layout import PaneScreen

if TYPE_CHECKING:
    from huffterm.state.practice_round import PracticeRound


@dataclass
class OpenPractice(Message):
    """This message asks the app for the practice screen."""

    practice: PracticeRound


class LiveScreen(PaneScreen):
    """This screen is the model's `Display`. `Explorer` adds the commands to it."""

    def __init__(
        self, workspace: Workspace, ascii: bool, keys: Keymap, work_store: WorkStore
    ) -> None:
        super().__init__()
        self.model = Model(workspace, ascii, keys, self)
        self.work_store = work_store
        self.model.can_resume = bool(work_store.others(workspace.piece))
        self.autosave = Autosave(self, work_store, self._pieces_of_work, self.post)
        self._colours: Colours | None = None
        self._drawing_due, self._refused = False, ""
        self._player: tuple[int, Timer] | None = None

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self._recolour())

    def run(self, name: str) -> None:
        raise NotImplementedError

    def attempt(self, action: Callable[[], object]) -> None:
        self._absorb_edit()
        model = self.model
        model.greet(False)
        workspace, layout_state = model.workspace, self._layout_state()
        front, focused = model.view.front, self.focused
        try:
            action()
        except HufftermError as error:
            self.refuse(error)
        if model.view.front != front and self.focused is focused:
            self.focus_on_activity(model.view)
        if model.workspace is workspace and self._layout_state() == layout_state:
            self.draw_soon()
        else:
            self._draw()  # now, since the very next key may go to what has just appeared

    def _layout_state(self) -> object:
        view = self.model.view
        return self.filled, self.focused, self.model.tab, view.front, view.presenting

    def refuse(self, error: HufftermError) -> None:
        if str(error) == self._refused:  # a held key would cover the screen with copies
            self.app.clear_notifications()
        self._refused = str(error)
        self.notify(sentence(without_flags(str(error))), severity="warning", markup=False)

    def tell(self, text: str) -> None:
        self.notify(text, markup=False)

    def open_practice(self, practice: PracticeRound) -> None:
        self.app.post_message(OpenPractice(practice))

    def _pieces_of_work(self) -> Pieces:
        if self.is_running:
            self._absorb_edit()
        return self.model.pieces_of_work(self.input.editor.cursor_location)

    def draw_soon(self) -> None:
        """Draw after the keys that are already waiting, so that a burst of them is drawn once."""
        if not self._drawing_due:
            self._drawing_due = True
            self.app.call_later(self._draw)

    def post(self, action: Callable[[], object]) -> None:
        self.call_later(action)

    def _draw(self) -> None:
        self._absorb_edit()
        self._drawing_due = False
        if not self.is_attached or not self.is_running:
            return
        model, ascii = self.model, self.model.view.labels.ascii
        if self._colours is None or self._colours.ascii != ascii:
            self._colours = Colours(
                self.app.theme_variables, self.app.no_color, ascii, colour_system(self.app)
            )
        self.input.hold(model.inputs, model.tab, model.remarks)
        self.footer.pinned = bool(model.inputs.script or model.inputs.pinned)
        self.footer.can_resume = model.can_resume
        if self.focused is self.input.editor:
            model.detours.forget()
            self.input.just_left = True
        self.footer.ways_back = model.detours.ways_back(model.view)
        self.show(model.view, model.tree, self._colours)
        if model.page and self.app.screen is self:
            model.page.say([pane.said for pane in self.panes.values() if pane.display])
        self._keep_time()
        self.autosave.changed()

    def _recolour(self) -> None:
        self._colours = None
        self.draw_soon()

    def _keep_time(self) -> None:
        """Run a timer only during play, so that an idle app sleeps."""
        speed = self.model.view.stepper.speed if self.model.view.playing else 0
        if self._player and self._player[0] != speed:
            self._player[1].stop()
            self._player = None
        if speed and not self._player:
            self._player = speed, self.set_interval(1 / speed, self._tick)

    def _tick(self) -> None:
        if self.model.view.playing:
            self.model.show_view(self.model.view.tick())

    def on_text_area_changed(self) -> None:
        self.draw_soon()

    def on_descendant_focus(self) -> None:
        self.draw_soon()

    def on_descendant_blur(self) -> None:
        self.draw_soon()

    def on_resize(self) -> None:
        self.draw_soon()

    def on_screen_resume(self) -> None:
        self.draw_soon()

    def _absorb_edit(self, undoing: bool = False) -> None:
        if not self.input.editor.edited:
            return
        workspace = self.model.workspace
        edit = self.input.tabs.stage, self.input.tabs.take_edit()
        editor = self.input.editor
        pasted, whole, editor.replaced_all = editor.pasted, editor.replaced_all, False
        if whole:
            self.autosave.start_over(workspace.piece)
        later = workspace.unedited(*edit) if undoing else workspace.edited(*edit, pasted, whole)
        if self.input.editor.read_only:  # a paste too large for the editor, and so for its undo
            later = workspace.undoable(later)
        self.model.load(later)
        self.input.tabs.accept(later.inputs)
