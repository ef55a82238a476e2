"""The main screen. It owns the inputs and the view; commands change them, and the panes follow."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from textual.timer import Timer

from huffterm.coding.compare import Comparison, compare
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.tree import Node
from huffterm.drawing.bitstream import Digits
from huffterm.drawing.narration import sentence
from huffterm.drawing.spans import Span
from huffterm.reading.inputs import STAGES, Inputs, Stage
from huffterm.ui.background import Background
from huffterm.ui.colours import Colours
from huffterm.ui.commands import CHOOSING, COMMANDS, EVERYWHERE, MOVES, bindings
from huffterm.ui.pane import Button, Pane
from huffterm.ui.pane_screen import PaneScreen
from huffterm.ui.settings import Setting
from huffterm.ui.view import View
from huffterm.ui.workspace import Workspace

Placing = Callable[[View], View]


class Explorer(PaneScreen):
    BINDINGS = bindings(EVERYWHERE)

    def __init__(self, workspace: Workspace, ascii: bool) -> None:
        super().__init__()
        self.workspace = workspace
        self.view: View = View(ascii=ascii)
        self.loader, self.comparer, self.errand = (Background(self) for _ in range(3))
        self._remarks: tuple[Span, ...] = ()
        self._waiting: list[str] = []  # moves through something that is not ready yet
        self._colours: Colours | None = None
        self._drawing_due = False
        self._player: tuple[int, Timer] | None = None

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self._recolour())
        self.load(self.workspace)
        self.input.editor.has_focus = True  # ahead of the Focus message, to save a second frame
        self.open_tab(self._first_tab())
        if self.workspace.sample:
            self.input.editor.select_all()

    # Keeping the screen up to date

    def look(self, view: View) -> None:
        self.view = view
        self.draw_soon()

    def draw_soon(self) -> None:
        """After the keys that are already waiting, so that a burst of them is drawn once."""
        if not self._drawing_due:
            self._drawing_due = True
            self.app.call_later(self._draw)

    def _draw(self) -> None:
        self.absorb_edit()
        self._drawing_due = False
        if not self.is_attached or not self.is_running:
            return
        view, inputs = self.view, self.inputs
        if self._colours is None:
            self._colours = Colours(self.app.theme_variables, self.app.no_color, view.ascii)
        self.input.inputs = inputs
        self.input.remarks = (Span(view.loading, "bold"),) if view.loading else self._remarks
        self.footer.pinned = bool(inputs.script or inputs.pinned)
        self.show(view, self._colours)
        self._keep_time()
        self._compare_if_wanted()

    def _recolour(self) -> None:
        self._colours = None
        self.draw_soon()

    def _keep_time(self) -> None:
        """A timer exists only during play, so that an idle app sleeps."""
        speed = self.view.speed if self.view.playing else 0
        if self._player and self._player[0] != speed:
            self._player[1].stop()
            self._player = None
        if speed and not self._player:
            self._player = speed, self.set_interval(1 / speed, self._tick)

    def _tick(self) -> None:
        if self.view.playing:
            self.look(self.view.tick())

    def on_text_area_changed(self) -> None:
        self.draw_soon()

    def on_descendant_focus(self) -> None:
        self.draw_soon()

    def on_descendant_blur(self) -> None:
        self.draw_soon()

    def on_screen_resume(self) -> None:
        self.draw_soon()

    # From inputs to a view

    @property
    def inputs(self) -> Inputs:
        """As the user sees them: without the sample, if that has stepped aside."""
        inputs = self.workspace.inputs
        if self.workspace.sample and not self.view.loading:
            return replace(inputs, message=self.view.exploration.message)
        return inputs

    def absorb_edit(self) -> None:
        if not self.input.editor.edited:
            return
        later = self.workspace.typed(self.input.tabs.stage, self.input.tabs.take_edit())
        if self.input.editor.read_only:  # a paste too large for the editor, and so for its undo
            later = self.workspace.undoable(later)
        self.load(later)
        self.input.tabs.accept(later.inputs)

    def load(self, workspace: Workspace, place: Placing = lambda view: view) -> None:
        """Make `workspace` the present one. `place` puts the cursor, once the view is ready."""

        def done(result: tuple[Exploration, list[str]]) -> None:
            exploration, notes = result
            misfit = exploration.weights_misfit or exploration.text_misfit
            faults = [Span(f"{misfit}, or reset with ^r", "warn")] if misfit else []
            self._remarks = (*faults, *(Span(note, "muted") for note in notes))
            self.look(place(self.view.of(exploration)))
            self._catch_up()

        def failed(error: HufftermError) -> None:
            self._remarks = (Span(str(error), "error"),)
            self.look(self.view.but(stale=True, loading="", playing=False))

        def report(share: float) -> None:
            self.look(self.view.but(loading=f"Reading... {share:.0%}", playing=False))

        self.workspace = workspace
        self._waiting.clear()
        self.view = self.view.but(options=workspace.inputs.options)
        self.loader.cancel()
        self.comparer.cancel()
        if workspace.slow:
            report(0)
            self.loader.start(workspace.evaluate, done, failed, report)
            return
        try:
            result = workspace.evaluate()
        except HufftermError as error:
            failed(error)
        else:
            done(result)

    def _compare_if_wanted(self) -> None:
        view = self.view
        if view.mode != "compare" or view.comparison or not view.exploration.weights:
            return

        def done(comparison: Comparison | None) -> None:
            self.look(self.view.but(comparison=comparison))
            self._catch_up()

        if not (self.comparer.busy or self.loader.busy):
            self.comparer.start(partial(compare, view.exploration), done, self.refuse)

    # Commands

    def action_command(self, name: str) -> None:
        comparing = self.comparer.busy and self.view.mode == "compare" and name in CHOOSING
        if comparing or (self.view.loading and name in MOVES):
            self._waiting.append(name)
        else:
            self.attempt(lambda: COMMANDS[name].run(self))

    def _catch_up(self) -> None:
        waiting, self._waiting = self._waiting, []
        for name in waiting:
            self.action_command(name)

    def attempt(self, action: Callable[[], object]) -> None:
        self.absorb_edit()
        try:
            action()
        except HufftermError as error:
            self.refuse(error)
        self.draw_soon()

    def refuse(self, error: HufftermError) -> None:
        self.notify(sentence(str(error)), severity="warning", markup=False)

    def on_pane_clicked(self, message: Pane.Clicked) -> None:
        self.attempt(lambda: self._click(message.target, message.offset))

    def _click(self, target: object, offset: int) -> None:
        match target:
            case Button(command):
                COMMANDS[command].run(self)
            case Digits(start):
                self.look(self.view.go(start + offset + 1))
            case Setting():
                self.switch(target)
            case Node():
                self.look(self.view.choose_node(target))
            case str() | bytes():
                self.look(self.view.choose(target))
            case int():
                self.explore(target)

    def _first_tab(self) -> Stage:
        inputs = self.workspace.inputs
        return inputs.pinned[0] if inputs.pinned and not inputs.message.raw else "text"

    def open_tab(self, stage: Stage) -> None:
        self.input.tabs.stage = stage
        self.focus_on(self.input)
        self.look(self.view.but(playing=False))
        self._draw()  # now, since the very next key may be typed into this tab

    def next_tab(self) -> None:
        self.open_tab(STAGES[(STAGES.index(self.input.tabs.stage) + 1) % len(STAGES)])

    def replace_inputs(self, workspace: Workspace) -> None:
        """For a file, an example or an undo, which may bring a different tab to the front."""
        editing = self.focused is self.input.editor
        self.load(workspace)
        self.input.tabs.stage = self._first_tab()
        if editing:
            self.focus_on(self.input)
        self._draw()

    def undo(self) -> None:
        editor = self.input.editor
        if editor.history.undo_stack and not editor.read_only:
            editor.undo()
        elif self.workspace.earlier:
            self.load(self.workspace.earlier)
            if self.input.tabs.stage not in self.inputs.pinned:
                self.replace_inputs(self.workspace)
            self._draw()

    def reset(self) -> None:
        self.load(self.workspace.reset(self.input.tabs.stage))
        self._draw()

    def leave(self) -> None:
        self.minimize()
        building = self.view.mode == "build" and self.focused is not self.bottom["build"]
        self.set_mode("build" if building else "stream")

    def toggle(self, mode: str) -> None:
        self.set_mode("stream" if self.view.mode == mode else mode)

    def set_mode(self, mode: str) -> None:
        if mode != self.view.mode:
            self._waiting.clear()
            self.look(self.view.in_mode(mode))
        if self.maximized is not self.tree_pane or mode not in ("stream", "build"):
            self.focus_on(self.bottom[mode])
        self._draw()

    def switch(self, setting: Setting) -> None:
        self.load(self.workspace.switched(**{setting.name: setting.value}))

    def explore(self, row: int) -> None:
        if (comparison := self.view.comparison) is None or self.view.stale:
            return
        candidate = comparison.candidates[row]
        if candidate.exploration is None:
            raise HufftermError(candidate.refusal)
        inputs = self.workspace.inputs.but(code=None, options=candidate.options)
        if candidate.options.radix != self.view.options.radix:
            inputs = inputs.but(bits=None)
        self.load(self.workspace.undoable(replace(self.workspace, inputs=inputs)))
        self.set_mode("stream")

    def take_other_tie(self) -> None:
        merge = self.view.merge
        self.load(self.workspace.other_tie(self.view), lambda view: view.go(merge))

    def swap(self) -> None:
        workspace, path = self.workspace.swapped_at(self.view)
        at = self.view.counter[1]
        self.load(workspace, lambda view: view.go(at).but(chosen_path=path))

    def turn(self) -> None:
        """Override the choice of direction; a second time, hand it back."""
        forced = None if self.view.top_down is not None else not self.tree_pane.top_down
        self.look(self.view.but(top_down=forced))

    def toggle_ascii(self) -> None:
        view = self.view.but(ascii=not self.view.ascii)
        self.look(view.in_mode(view.mode).but(row=view.row))
        self._recolour()
