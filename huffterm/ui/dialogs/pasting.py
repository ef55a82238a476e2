"""Step through a stream whose bytes have been pasted into the Text tab."""

from __future__ import annotations

from functools import partial

from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Message
from huffterm.coding.numbers import plural
from huffterm.coding.symbols import as_text
from huffterm.formats.signatures import format_of
from huffterm.formats.table import NAMES, format_named
from huffterm.reading.inputs import Inputs
from huffterm.reading.pasted_bytes import PastedBytes, pasted_stream, read_pasted_bytes
from huffterm.reading.readings import TwoReadings
from huffterm.state.model import Model
from huffterm.ui.dialogs.dialog import Picker, ask
from huffterm.ui.dialogs.readings import choose_way


def read_bytes(model: Model) -> None:
    """Read what was just pasted, if that is surely a stream; or else the whole text."""
    workspace = model.workspace
    if sure := pasted_stream(workspace.pasted):
        _open(model, *sure)
    elif workspace.sample or not (text := workspace.inputs.message.text):
        raise HufftermError("first paste the bytes into the Text tab")
    else:
        _read(model, as_text(text))


def _read(model: Model, text: str) -> None:
    try:
        found = read_pasted_bytes(text)
    except TwoReadings as error:
        if not error.ways:
            raise
        choose_way(model, error, partial(_read, model))
    else:
        _open(model, found, format_of(found.data))


def _open(model: Model, found: PastedBytes, format: str | None) -> None:
    workspace = model.workspace

    def open_as(format: str) -> None:
        inputs = Inputs(Message.of(found.data)).unpacking(format)
        inputs.read([])  # so that a refusal leaves the screen as it is
        model.replace_inputs(workspace.opened(inputs, []))
        undo = model.view.keys.press("undo")
        model.display.tell(
            f"Read as {'; '.join([found.reading, *found.remarks])}. {undo} brings your text back."
        )

    if format:
        open_as(format)
    else:
        title = f"Which format is this? It has {plural(len(found.data), 'byte')}."
        ask(model, Picker(title, {name: format_named(name).title for name in NAMES}), open_as)
