"""Ask for a file to open, or take those that were dropped on the page."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial

from huffterm.coding.errors import HufftermError
from huffterm.reading.files import name_of, open_input, read_file
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.state.model import Model
from huffterm.state.opening import load, open_path
from huffterm.state.paths import path_in
from huffterm.ui.dialogs.dialog import ask
from huffterm.ui.dialogs.path_prompt import PathPrompt


def open_file(model: Model) -> None:
    tab, undo = model.tab.capitalize(), model.view.keys.press("undo")
    hint = f"The file goes into the {tab} tab; {undo} brings back what is there now."
    if model.tab != "text":
        hint += " A real stream, such as a .gz or a .jpg, opens as itself."
    _ask_for_path(model, "Open", hint, partial(open_path, model))


def open_dropped(model: Model, paths: list[str]) -> None:
    """Open one file, or what a compressor wrote together with the file that it was given."""
    if len(paths) == 1:
        open_path(model, paths[0])
    else:
        from huffterm.ui.dialogs.dropping import open_pair  # which loads the search for a code

        open_pair(model, paths)


def name_original(model: Model) -> None:
    """Ask for the text that the open file was packed from, and look for the code."""
    workspace = model.workspace
    if workspace.sample or not workspace.inputs.message.raw:
        press = model.view.keys.press("open")
        raise HufftermError(f"first open the file that your compressor wrote, with {press}")

    def start(path: str) -> None:
        load(model, lambda: (_with_original(workspace.inputs, path), []))

    hint = "The file that your compressor was given. Its header need not be described."
    _ask_for_path(model, "Original", hint, start)


def _with_original(packed: Inputs, path: str) -> Inputs:
    inputs = packed.with_original(OriginalFile(read_file(path), path))
    inputs.read([])  # so that a refusal leaves the screen as it is
    return inputs


def _ask_for_path(model: Model, title: str, hint: str, then: Callable[[str], object]) -> None:
    if model.page:
        model.page.pick_file(then)
    else:
        ask(model, PathPrompt(title, hint, _check), lambda answer: then(path_in(answer)))


def _check(answer: str) -> None:
    path = path_in(answer)
    if os.path.exists(path) and not os.path.isfile(path):
        raise HufftermError(f"{name_of(path)} is a folder or a device, not a file")
    open_input(path).close()
