"""Start the app on a terminal, even if standard input was a pipe."""

from __future__ import annotations

import gc
import os
import sys
from contextlib import suppress

from huffterm.coding.errors import HufftermError, printable
from huffterm.state.model import Model
from huffterm.state.saved.recent import recent_pieces
from huffterm.state.saved.settings import read_settings
from huffterm.state.saved.work import Position, Work
from huffterm.state.saved.work_store import WorkStore
from huffterm.ui.app import Huffterm, chosen_theme

NO_TERMINAL = "the explorer needs a terminal; `huffterm report` works without one"


def launch(
    work: Work,
    notes: list[str],
    sample: bool,
    ascii: bool,
    theme: str | None,
    keep: bool,
    tour: bool = False,
) -> None:
    theme = chosen_theme(theme)
    _connect_keyboard()
    settings = read_settings()
    settings = settings._replace(keep=keep and settings.keep)
    workspace, place = work.at_launch(notes, sample)
    app = Huffterm(workspace, ascii, theme, settings, place, tour)
    app.home.launch_with(work)
    gc.freeze()  # scanning Textual's modules for garbage would stall a keystroke
    gc.enable()
    try:
        app.run()
    finally:
        trouble = app.home.autosave.finish()
    model = app.home.model
    flips = Position.of(model.view, model.tab).flips
    if model.workspace.inputs != workspace.inputs or flips != work.place.flips:
        _say_how_to_return(model, flips)
        if app.home.work_store.is_kept(model.workspace.piece) and not trouble:
            _say(_kept_line(app.home.work_store, model))
    if trouble or (settings.error and not settings.keep):
        _say(f"huffterm: {trouble or settings.error}")
    if model.practice and model.practice.score:
        _say(f"Practice, seed {model.practice.seed}: {model.practice.score}.")
    if model.exports:
        _finish_exports(model, signalled=bool(app.return_code))
    sys.exit(app.return_code)


def _say(line: str) -> None:
    with suppress(OSError):  # the terminal may have gone
        print(line, file=sys.stderr)


def _say_how_to_return(model: Model, flips: frozenset[int]) -> None:
    from huffterm.export.command_line import command_line

    with suppress(HufftermError):
        line = command_line(model.inputs, model.view.exploration, model.view.labels.ascii, flips)
        if len(line) < 2_000 and not model.view.stale:
            _say(f"To reopen this: {line}")


def _kept_line(store: WorkStore, model: Model) -> str:
    """Say how to bring the work back. --resume would take the newest piece, whoever kept it."""
    newest = recent_pieces()[:1] != store.others(model.workspace.piece)[:1]
    return f"Your work is kept: huffterm {'--resume' if newest else 'recent'}"


def _finish_exports(model: Model, signalled: bool) -> None:
    """Wait for the exports, unless a signal came: then `atomic.py` removes their partial files."""
    from huffterm.export.atomic import unwind_on_signals

    for export in (each for each in model.exports if each.job.busy):
        path = printable(export.path)
        try:
            if not (signalled or export.outcome):
                unwind_on_signals()
                _say(f"Still writing {path}; ctrl+c abandons it.")
                export.job.wait()
        finally:
            unfinished = f"{path} was not saved, since huffterm was stopped."
            _say(export.outcome or unfinished)


def _connect_keyboard() -> None:
    """Connect the terminal to descriptor 0, where Textual reads keys, and 2, where it draws."""
    if not os.isatty(2):
        raise HufftermError(NO_TERMINAL)
    if not os.isatty(0):
        try:
            if sys.platform == "win32":
                terminal = os.open("CONIN$", os.O_RDWR)
            else:
                terminal = os.open(os.ttyname(2), os.O_RDWR)
        except OSError:
            raise HufftermError(NO_TERMINAL) from None
        os.dup2(terminal, 0)
        os.close(terminal)
