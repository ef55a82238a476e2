"""Start the app on a terminal, even if standard input was a pipe."""

from __future__ import annotations

import gc
import os
import sys
from contextlib import suppress

from textual.theme import BUILTIN_THEMES

from huffterm.coding.errors import HufftermError, quote
from huffterm.reading.inputs import Inputs
from huffterm.state.settings import read_settings, remembered_theme
from huffterm.state.workspace import SAMPLE, Workspace
from huffterm.ui.app import Huffterm

NO_TERMINAL = "the explorer needs a terminal; `huffterm report` works without one"


def launch(inputs: Inputs, notes: list[str], sample: bool, ascii: bool, theme: str | None) -> None:
    if theme is not None and theme not in BUILTIN_THEMES:
        raise HufftermError(f"there is no theme {quote(theme)}; choose {', '.join(BUILTIN_THEMES)}")
    _connect_keyboard()
    first = Workspace(inputs.but(message=SAMPLE) if sample else inputs, tuple(notes), sample)
    if theme is None and (remembered := str(remembered_theme())) in BUILTIN_THEMES:
        theme = remembered
    app = Huffterm(first, ascii, theme, read_settings())
    gc.freeze()  # scanning Textual's modules for garbage would stall a keystroke
    gc.enable()
    app.run()

    # What was typed is not lost to a slip of the finger on q.
    model = app.explorer.model
    if model.workspace.inputs != first.inputs and not model.view.stale:
        from huffterm.export.command import command_line

        with suppress(HufftermError):
            line = command_line(model.inputs, model.view.exploration, model.view.labels.ascii)
            if len(line) < 2_000:
                print(f"To reopen this: {line}", file=sys.stderr)
    sys.exit(app.return_code)


def _connect_keyboard() -> None:
    """Textual reads keys from descriptor 0, and draws on descriptor 2."""
    if not os.isatty(2):
        raise HufftermError(NO_TERMINAL)
    if not os.isatty(0):
        try:
            terminal = os.open("CONIN$" if os.name == "nt" else os.ttyname(2), os.O_RDWR)
        except OSError:
            raise HufftermError(NO_TERMINAL) from None
        os.dup2(terminal, 0)
        os.close(terminal)
