"""Open a file in the app."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from huffterm.coding.errors import HufftermError
from huffterm.coding.options import Options
from huffterm.formats.signatures import format_of, is_plain_text
from huffterm.formats.unread import unread_notes
from huffterm.reading.charset.encodings import read_text
from huffterm.reading.files import name_of, open_input, read_file
from huffterm.reading.given_bits import bits_in_file
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.reading.saved_json import is_saved, read_saved
from huffterm.state.model import Model
from huffterm.state.paths import path_in
from huffterm.ui.dialogs.dialog import ask
from huffterm.ui.dialogs.path_prompt import PathPrompt


def _holds_saved(raw: bytes) -> bool:
    try:
        return is_saved(read_text(raw, "", None, []))
    except HufftermError:  # it is binary
        return False


def open_file(model: Model) -> None:
    tab, undo = model.tab.capitalize(), model.view.keys.press("undo")
    hint = f"The file goes into the {tab} tab; {undo} brings back what is there now."
    _ask_for_path(model, "Open", hint, partial(_open, model))


def open_dropped(model: Model, paths: list[str]) -> None:
    """Open one file, or what a compressor wrote together with the text that it was given."""
    if len(paths) == 1:
        _open(model, paths[0])
        return
    texts = [path for path in paths if is_plain_text(read_file(path))]
    if len(paths) != 2 or len(texts) != 1:
        raise HufftermError(
            "drop one file at a time, or a text together with what your compressor made of it"
        )
    (packed,) = set(paths) - set(texts)
    _load(model, lambda: (_with_original(Inputs().with_file(packed, None, []), texts[0]), []))


def _open(model: Model, path: str) -> None:
    """Open a file into the open tab. A saved message, opened as Code or Bits, brings both."""
    stage, workspace = model.tab, model.workspace

    def read() -> tuple[Inputs, list[str]]:
        notes: list[str] = []
        inputs = workspace.inputs
        if stage == "text":
            unit = "char" if inputs.message.text is None else inputs.options.unit
            options = Options() if inputs.packed else replace(inputs.options, unit=unit)
            fresh = Inputs(options=options).with_file(path, None, notes)
            data = fresh.message.raw
            if is_plain_text(data) or not (format := format_of(data, path)):
                return fresh, unread_notes(data) or notes
            fresh.unpacking(format).read([])  # so that a refusal leaves the screen as it is
            return fresh.unpacking(format), []
        raw, name = read_file(path), name_of(path)
        if stage == "bits" and not _holds_saved(raw):
            ordered = inputs.options.bit_order != Options.bit_order
            text = bits_in_file(raw, name, None, inputs.options, ordered, notes)
        else:
            text = read_text(raw, name, None, notes, of_bytes=inputs.options.unit == "byte")
        if stage != "weights" and is_saved(text):
            saved = read_saved(text, name_of(path))
            return replace(Inputs().with_saved_code(saved), bits=saved.bits), notes
        kept = workspace.typed("text", "") if workspace.sample else workspace
        return kept.typed(stage, text).inputs, notes

    _load(model, read)


def name_original(model: Model) -> None:
    """Ask for the text that the open file was packed from, and look for the code."""
    workspace = model.workspace
    if workspace.sample or not workspace.inputs.message.raw:
        press = model.view.keys.press("open")
        raise HufftermError(f"first open the file that your compressor wrote, with {press}")

    def start(path: str) -> None:
        _load(model, lambda: (_with_original(workspace.inputs, path), []))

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


def _load(model: Model, read: Callable[[], tuple[Inputs, list[str]]]) -> None:
    """Read the inputs and the notes on them in the background, and then show them."""

    def done(result: tuple[Inputs, list[str]]) -> None:
        model.display.attempt(lambda: model.replace_inputs(model.workspace.opened(*result)))

    model.open_job.start(lambda _: read(), done, model.display.refuse)


def _check(answer: str) -> None:
    path = path_in(answer)
    if os.path.exists(path) and not os.path.isfile(path):
        raise HufftermError(f"{name_of(path)} is a folder or a device, not a file")
    open_input(path).close()
