"""When the work is kept: soon after each change, and however the app ends."""

from __future__ import annotations

import asyncio
import signal
import sys
from collections.abc import Callable, Hashable

from textual.screen import Screen

from huffterm.coding.errors import HufftermError
from huffterm.drawing.words.narration import sentence
from huffterm.state.jobs import Job, Post
from huffterm.state.saved.recent import prune
from huffterm.state.saved.work import Work
from huffterm.state.saved.work_store import WorkStore

Pieces = dict[Hashable, Work]

DELAY = 0.8  # seconds from a change to its being written
GRACE = 3  # seconds for a terminal that has gone to be given up on


class Autosave:
    def __init__(
        self, screen: Screen[None], work_store: WorkStore, present: Callable[[], Pieces], post: Post
    ) -> None:
        self._screen, self._work_store, self._present = screen, work_store, present
        self._timer: asyncio.TimerHandle | None = None
        self._job = Job(post)
        self._warned = False
        self.delay = DELAY

    def watch_signals(self) -> None:
        if sys.platform != "win32" and sys.platform != "emscripten":
            for number in (signal.SIGTERM, signal.SIGHUP):
                asyncio.get_running_loop().add_signal_handler(number, self._stop, number)

    def changed(self) -> None:
        if self._work_store.enabled and self._timer is None:
            self._timer = asyncio.get_running_loop().call_later(self.delay, self._start)

    def start_over(self, piece: Hashable) -> None:
        self._job.wait()
        self._work_store.start_over(piece)

    def keep_now(self) -> None:
        """Keep whatever has changed, without waiting for the timer."""
        self._job.wait()
        self._keep(self._due(self._present()))

    def finish(self) -> str:
        """Keep the work for the last time, and say why not if that fails."""
        if self._timer:
            self._timer.cancel()
            self._timer = None
        try:
            self.keep_now()
            *_, (key, work) = self._present().items()
            if not self._work_store.is_kept(key):  # another run may have pruned it
                self._work_store.keep(key, work)
        except HufftermError as error:
            return str(error)
        if self._work_store.enabled:
            prune()
        return ""

    def _due(self, pieces: Pieces) -> Pieces:
        return {key: work for key, work in pieces.items() if self._work_store.is_due(key, work)}

    def _keep(self, pieces: Pieces) -> None:
        for key, work in pieces.items():
            self._work_store.keep(key, work)

    def _start(self) -> None:
        self._timer = None
        if self._job.busy:
            self.changed()
        elif due := self._due(self._present()):
            self._job.start(lambda _: self._keep(due), lambda _: None, self._warn)

    def _warn(self, error: HufftermError) -> None:
        if not self._warned:
            self._warned = True
            self._screen.notify(sentence(str(error)), severity="warning", markup=False)

    def _stop(self, number: int) -> None:
        from huffterm.export.atomic import discard_drafts

        self.finish()
        discard_drafts()
        if sys.platform != "win32":
            signal.alarm(GRACE)
        self._screen.app.exit(return_code=128 + number)
