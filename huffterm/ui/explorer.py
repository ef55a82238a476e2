"""The main screen, which turns keys and clicks into commands.

Most commands need only the model, and are in `state/commands.py`. Those that need the screen,
because they move the focus or scroll a pane, are in `screen_commands`. The rest open a dialog.
Each is run inside `attempt`, from `live_screen.py`, which then has the result drawn.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from textual import events
from textual.message import Message

from huffterm.coding.errors import HufftermError, quote
from huffterm.reading.inputs import STAGES, Inputs
from huffterm.state.activities.activity import Stepper
from huffterm.state.activities.options import TYPED, OptionsList
from huffterm.state.keys.defaults import KEYS, Scope
from huffterm.state.keys.keymap import Keymap
from huffterm.state.saved.work import Position
from huffterm.state.saved.work_store import WorkStore
from huffterm.state.workspace import Workspace
from huffterm.ui.bindings import bindings
from huffterm.ui.kept_work import KeptWorkScreen
from huffterm.ui.panes.pane import Pane


class OpenTour(Message):
    """Only the app can push a screen over the user's own explorer, so it is asked to."""


class Explorer(KeptWorkScreen):
    BINDINGS = bindings(Scope.ANYWHERE)
    enter_types_a_line = True

    def __init__(
        self,
        workspace: Workspace,
        ascii: bool,
        keys: Keymap,
        work_store: WorkStore,
        place: Position | None,
    ) -> None:
        super().__init__(workspace, ascii, keys, work_store)
        self._first_place = place
        self.screen_commands: dict[str, Callable[[], object]] = {
            "edit": lambda: self.open_tab(self.model.tab),
            **{str(stage): partial(self.open_tab, stage) for stage in STAGES},
            "next_tab": self._next_tab,
            "undo": self._undo,
            "accept": self._accept,
            "resume": self.resume,
            "recent": self.pick_recent,
            "afresh": self._start_afresh,
            "leave": self._leave,
            "next_pane": self.focus_next,
            "previous_pane": self.focus_previous,
            "present": self._present,
            "fill": self._fill,
            "fill_tree": partial(self.fill, "tree"),
            "fill_table": partial(self.fill, "table"),
            "verdict": partial(self.fill, "verdict"),
            "size": partial(self.fill, "size"),
            "set_value": self._set_value,
            "pan_left": partial(self.pan, -12, 0),
            "pan_right": partial(self.pan, 12, 0),
            "pan_up": partial(self.pan, 0, -3),
            "pan_down": partial(self.pan, 0, 3),
            "tour": lambda: self.app.post_message(OpenTour()),
            "motion": lambda: self.app.call_later(self.app.run_action, "motion"),
            "theme": lambda: self.app.search_themes(),
            "palette": lambda: self.app.action_command_palette(),
            "quit": lambda: self.app.exit(),
        }

    def on_mount(self) -> None:
        self.model.load(self.model.workspace)
        self.model.greet(self.model.workspace.sample and not self._first_place)
        # This is set ahead of the Focus message, to save a second frame.
        self.input.editor.has_focus = not self.model.inputs.packed
        self.open_tab(self.model.tab)
        self._draw()
        if self.model.inputs.packed:  # notes stand under the editor, and a stream has none
            for note in self.model.workspace.notes:
                self.tell(note)
        if self._first_place:
            self.go_to(self._first_place, self.model.workspace)
        elif self.model.workspace.sample:
            self.input.editor.select_all()
        self.note_first_screen()

    # Commands

    def action_command(self, name: str) -> None:
        self.attempt(partial(self.run, name))

    def action_key(self, name: str) -> None:
        """Run a key's command. Two that no mode has together may share a key, as `m` is shared."""
        view = self.model.view
        if view.refusal(name):
            first = view.keys.keys_of(name)[:1]
            sharing = [each for each in KEYS if first and view.keys.keys_of(each)[:1] == first]
            name = next(
                (each for each in sharing if not view.refusal(each)),
                sharing[-1] if sharing else name,
            )
        self.action_command(name)

    def on_key(self, event: events.Key) -> None:
        """Explain a key that is no command. No other key comes this far."""
        if event.is_printable and self.focused is not self.input.editor:
            keys = self.model.view.keys
            way = f"{keys.press('help')} lists those that are"
            if not self.model.view.refusal("edit"):
                way = f"to type a text, first press {keys.press('edit')}"
            self.app.clear_notifications()
            self.refuse(
                HufftermError(f"the key {quote(event.character or '')} is no command; {way}")
            )

    def run(self, name: str) -> None:
        if refusal := self.model.view.refusal(name):
            raise HufftermError(refusal)
        before = self.model.view
        if name in KEYS and Scope.STEPS in KEYS[name].scopes:  # the user knows where they are
            self.model.detours.forget()
            self.input.just_left = False
        self.input.just_left &= name != "unit"  # whose effect is shown in the same place
        from huffterm.state import commands  # the first screen does without them

        if name in self.screen_commands:
            self.screen_commands[name]()
        elif name in commands.COMMANDS:
            commands.run(self.model, name)
        else:
            from huffterm.ui.dialogs.menus import DIALOGS

            DIALOGS[name](self.model)
        self.model.detours.note(name, before)

    def on_pane_clicked(self, message: Pane.Clicked) -> None:
        from huffterm.state import clicks

        self.attempt(partial(clicks.click, self.model, message.target, message.offset))

    def on_pane_dragged(self, message: Pane.Dragged) -> None:
        from huffterm.state import clicks

        self.attempt(partial(clicks.drag, self.model, message.source, message.over, message.ended))

    def _accept(self) -> None:
        """Take up the offer. With none, list recent work, as the key did on the first screen."""
        offer = self.model.view.offer
        self.run(offer.command if offer else "recent")

    def _start_afresh(self) -> None:
        self.model.replace_inputs(self.model.workspace.opened(Inputs(), []))
        self.model.show_view(self.model.view.with_tab("decode"))
        self.open_tab("text")

    def _next_tab(self) -> None:
        self.open_tab(STAGES[(STAGES.index(self.model.tab) + 1) % len(STAGES)])

    def _undo(self) -> None:
        editor = self.input.editor
        if editor.history.undo_stack and not (editor.read_only or self.model.workspace.commanded):
            editor.undo()
            self._absorb_edit(undoing=True)
        else:
            from huffterm.state import commands

            commands.undo(self.model)

    def _leave(self) -> None:
        """Go to the way of stepping that is open; from there, or from a list, to decoding."""
        view = self.model.view
        if view.hand is not None:  # but first, put back what is held
            self.model.show_view(view.unlit())
            return
        self.filled = None
        if view.presenting:
            self.model.show_view(replace(view, presenting=False))
        elif self.focused is self.bottom(view) or not isinstance(view.front_activity, Stepper):
            self.model.show_view(view if view.front == "decode" else view.with_tab("decode"))
        self.model.show_view(self.model.view.with_activity(self.model.view.stepper.entered()))
        self.focus_on_activity(self.model.view)

    def _set_value(self) -> None:
        self.run(TYPED.get(self.model.view.activity(OptionsList).option, "next_value"))

    def _present(self) -> None:
        self.filled = None
        self.model.show_view(self.model.view.toggle_presenting())
        self.focus_on_activity(self.model.view)

    def _fill(self) -> None:
        """Fill the screen with the focused pane.

        Build's is no use without the tree, so it presents.
        """
        if self.model.view.presenting or self.focused is self.panes.get("build"):
            self._present()
        else:
            self.fill()
