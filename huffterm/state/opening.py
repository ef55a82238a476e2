"""Read a file in the background, and make it the present work."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from huffterm.coding.errors import HufftermError
from huffterm.coding.options import Options
from huffterm.formats.opening import parse
from huffterm.formats.signatures import stream_format
from huffterm.formats.table import format_named
from huffterm.formats.unread import unread_notes
from huffterm.reading.charset.encodings import read_text
from huffterm.reading.files import name_of, read_file
from huffterm.reading.given_bits import bits_in_file
from huffterm.reading.inputs import Inputs, Stage
from huffterm.reading.saved_json import is_saved, read_saved
from huffterm.state.model import Model
from huffterm.state.workspace import Workspace

Opened = tuple[Inputs, list[str]]  # with the notes on them


def open_path(model: Model, path: str) -> None:
    """Open a real stream as itself, and any other file into the open tab."""
    stage, workspace = model.tab, model.workspace

    def read() -> Opened:
        if stage == "text":
            return _as_message(workspace.inputs, path)
        if _is_surely_a_stream(raw := read_file(path), path):
            return _as_message(Inputs(), path)
        return _into_stage(workspace, stage, raw, name_of(path))

    load(model, read)


def load(model: Model, read: Callable[[], Opened]) -> None:
    """Read the inputs and the notes on them in the background, and then show them."""

    def done(result: Opened) -> None:
        model.display.attempt(lambda: model.replace_inputs(model.workspace.opened(*result)))

    model.open_job.start(lambda _: read(), done, model.display.refuse)


def _is_surely_a_stream(raw: bytes, path: str) -> bool:
    """Say whether it reads as a real stream. Packed homework may be named like one, as out.zip."""
    if not (format := stream_format(raw, path)):
        return False
    return (
        raw.startswith(format_named(format).signatures)
        or not parse(raw, format, preview=True).fault
    )


def _as_message(inputs: Inputs, path: str) -> Opened:
    notes: list[str] = []
    unit = "char" if inputs.message.text is None else inputs.options.unit
    options = Options() if inputs.packed else replace(inputs.options, unit=unit)
    fresh = Inputs(options=options).with_file(path, None, notes)
    if not (format := stream_format(fresh.message.raw, path)):
        return fresh, unread_notes(fresh.message.raw) or notes
    fresh.unpacking(format).read([])  # so that a refusal leaves the screen as it is
    return fresh.unpacking(format), []


def _into_stage(workspace: Workspace, stage: Stage, raw: bytes, name: str) -> Opened:
    """Put a file in the Weights, Code or Bits tab. A saved message brings both code and bits."""
    notes: list[str] = []
    options = workspace.inputs.options
    if stage == "bits" and not _holds_saved(raw):
        ordered = options.bit_order != Options.bit_order
        text = bits_in_file(raw, name, None, options, ordered, notes)
    else:
        text = read_text(raw, name, None, notes, of_bytes=options.unit == "byte")
    if stage != "weights" and is_saved(text):
        saved = read_saved(text, name)
        return replace(Inputs().with_saved_code(saved), bits=saved.bits), notes
    kept = workspace.typed("text", "") if workspace.sample else workspace
    return kept.typed(stage, text).inputs, notes


def _holds_saved(raw: bytes) -> bool:
    try:
        return is_saved(read_text(raw, "", None, []))
    except HufftermError:  # it is binary
        return False
