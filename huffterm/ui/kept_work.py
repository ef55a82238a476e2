"""The explorer's dealings with kept work: going on with a piece of it, and forgetting it."""

from __future__ import annotations

from collections.abc import Hashable
from contextlib import suppress
from dataclasses import replace

from huffterm.coding.errors import HufftermError
from huffterm.reading.inputs import Stage
from huffterm.state.offer import GO_ON
from huffterm.state.saved import recent
from huffterm.state.saved.recent import Piece
from huffterm.state.saved.work import Position, Work
from huffterm.state.workspace import Workspace
from huffterm.ui.live_screen import LiveScreen


class KeptWorkScreen(LiveScreen):
    _first_work: Work | None = None  # what a link or the flags opened
    _done_since: Piece | None = None  # what an earlier run made of that

    def open_tab(self, stage: Stage) -> None:
        self.model.open_tab(stage)
        self.focus_on(self.bottom(self.model.view) if self.model.inputs.packed else self.input)

    def go_to(self, place: Position, workspace: Workspace) -> None:
        self.model.load(workspace, place.applied)
        self.open_tab(place.tab)
        self._draw()
        if place.caret and not self.input.editor.selected_text:
            self.input.editor.move_cursor(self.input.editor.clamp_visitable(place.caret))

    # The launch

    def launch_with(self, work: Work) -> None:
        """Take what the app is launched with, before it runs."""
        model = self.model
        model.practice = work.practice
        key = work.practice_key or model.workspace.piece
        if work.source:
            self.work_store.reopen(key, work)
        elif work.practice:
            self._look_for_work_since(key, work)
        elif not model.workspace.sample:
            self._first_work = work

    def note_first_screen(self) -> None:
        """Offer any work done since on a link, now that its own cursors are in place."""
        model = self.model
        if self._first_work:
            work = self._first_work._replace(place=Position.of(model.view, model.tab))
            self._look_for_work_since(model.workspace.piece, work)
            model.renew_offer()

    def _look_for_work_since(self, key: Hashable, work: Work) -> None:
        self._done_since = self.work_store.begin(key, work)
        self.model.begun_before = work if self._done_since else None

    # Going on

    def resume(self) -> None:
        """Bring back the work that is on offer, or else the newest."""
        model, first = self.model, self.model.begun_before
        if self._done_since and first and (first.practice or model.view.offer is GO_ON):
            self.bring_back(self._done_since)
        elif pieces := self.work_store.others(model.workspace.piece):
            self.bring_back(pieces[0])
        else:
            raise HufftermError("there is no earlier work to bring back")

    def bring_back(self, listed: Piece) -> None:
        self._keep_now()
        if not (piece := recent.as_it_is_now(listed)):
            raise HufftermError("that work has been forgotten")
        work, model = piece.open(), self.model
        model.begun_before = None
        if work.practice:
            self.work_store.reopen(work.practice_key, work)
            model.keep_practice(work.practice)
            self.open_practice(work.practice)
            return
        workspace = model.workspace.opened(work.inputs, [])
        workspace = replace(workspace, piece=self.work_store.key_of(piece) or workspace.piece)
        self.work_store.reopen(workspace.piece, work)
        self.go_to(work.place, workspace)

    def _keep_now(self) -> None:
        with suppress(HufftermError):  # the autosave says why, in its turn
            self.autosave.keep_now()

    # The list

    def pick_recent(self) -> None:
        from huffterm.ui.dialogs.recent import pick_recent

        self._keep_now()
        pick_recent(self)

    def piece_on_screen(self) -> Piece | None:
        key = self.model.workspace.piece
        if not self.work_store.holds(key, Work(self.model.inputs)):
            return None
        others = self.work_store.others(key)
        return next((each for each in recent.recent_pieces() if each not in others), None)

    def forget(self, doomed: list[Piece]) -> None:
        self._keep_now()
        try:
            recent.forget(doomed)
        finally:
            for screen in self.app.screen_stack:  # the tour lies over the user's own explorer
                if isinstance(screen, KeptWorkScreen):
                    screen.follow_the_store()
            if self.model.page:
                self.model.page.forget()

    def follow_the_store(self) -> bool:
        """Let go of whatever has been forgotten, and say whether that has cleared the screen."""
        self._absorb_edit()
        model, forgotten = self.model, self.work_store.forgotten()
        cleared = model.workspace.piece in forgotten
        model.forget(forgotten)
        if self._done_since and not recent.as_it_is_now(self._done_since):
            model.begun_before = None
        if self is self.app.screen_stack[0]:  # a guest mentions no earlier work
            model.can_resume = bool(self.work_store.others(model.workspace.piece))
        model.renew_offer()
        if cleared:
            model.show_view(model.view.with_tab("decode"))
            self.open_tab("text")
            self._draw()
        return cleared
