"""All work that is too slow to do between two keys. No other module starts a thread."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from huffterm.coding.errors import HufftermError, printable
from huffterm.coding.message import Progress

Result = TypeVar("Result")
Post = Callable[[Callable[[], object]], None]  # runs an action on the screen's thread, in its turn

THREADS = sys.platform != "emscripten"  # Python in a browser cannot start any
REPORT_EVERY = 0.1  # seconds
OUR_FAULT = "that could not be done, through a fault in huffterm"


class _Cancelled(Exception):
    """This unwinds work whose result is no longer wanted, at its next report of progress."""


class Job:
    """A job runs one piece of work at a time. A newer one takes over, and the older is dropped.

    Without threads, the work is posted to the screen's own thread, and the keys wait for it.
    """

    def __init__(self, post: Post) -> None:
        self._post = post
        self._current: object = None  # stands for the work whose result is wanted
        self._finish: Callable[[], object] = lambda: None

    @property
    def busy(self) -> bool:
        """Say whether work has been started, and its result not yet delivered."""
        return self._current is not None

    def cancel(self) -> None:
        self._current = None

    def wait(self) -> None:
        """Block until the latest work has ended. Its result is still delivered by `post`."""
        self._finish()

    def start(
        self,
        work: Callable[[Progress], Result],
        done: Callable[[Result], object],
        failed: Callable[[HufftermError], object],
        report: Progress | None = None,
        delay: float = 0,
    ) -> None:
        """Start `work`. The three callbacks are called on the screen's thread, after this returns.

        `work` should report its progress often, since that is where it can be cancelled. A thread
        first waits `delay` seconds, to leave the interpreter to whatever is being drawn.
        """
        this = self._current = object()
        due, begun = 0.0, False

        def deliver(callback: Callable[..., object], value: object, last: bool) -> None:
            if self._current is this:
                self._current = None if last else this
                callback(value)

        def progress(share: float) -> None:
            nonlocal due
            if self._current is not this:
                raise _Cancelled
            if THREADS and report and time.monotonic() > due:
                due = time.monotonic() + REPORT_EVERY
                self._post(partial(deliver, report, share, False))
            if THREADS:
                time.sleep(0)  # lets the screen have the interpreter

        def run(delay: float = 0) -> None:
            nonlocal begun
            if delay:
                time.sleep(delay)
            if begun or self._current is not this:
                return
            begun = True
            try:
                self._post(partial(deliver, done, work(progress), True))
            except HufftermError as error:
                self._post(partial(deliver, failed, error, True))
            except _Cancelled:
                return
            except Exception as bug:  # noqa: BLE001 - or the job would stay busy, with nothing said
                cause = f"{OUR_FAULT} ({type(bug).__name__}: {printable(str(bug)[:200])})"
                self._post(partial(deliver, failed, HufftermError(cause), True))

        if THREADS:  # a daemon, where one of Textual's workers would keep a quitting app waiting
            thread = threading.Thread(target=run, args=[delay], daemon=True)
            thread.start()
            self._finish = thread.join
        else:
            self._post(run)
            self._finish = run
