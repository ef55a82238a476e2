"""In and out of the app: opening a file, exporting and copying."""

from __future__ import annotations

import os
from collections.abc import Iterable

from huffterm.coding.errors import HufftermError, printable
from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import as_bytes
from huffterm.export import as_json, markdown
from huffterm.export.atomic import atomic_file
from huffterm.export.command import command_line
from huffterm.export.formats import FORMATS, check_request, write_report
from huffterm.export.request import Request
from huffterm.reading.encodings import read_text
from huffterm.reading.files import name_of, open_input, read_file
from huffterm.reading.inputs import Inputs
from huffterm.reading.saved import is_saved, read_saved
from huffterm.state.building import Building
from huffterm.state.decoding import Decoding
from huffterm.state.model import Model
from huffterm.ui.dialogs.dialog import Picker, Prompt, ask

LARGEST_COPY = 100_000  # characters; terminals drop clipboard requests much longer than this
EXTRAS = {
    "message": (".json", "JSON with the bits: `huffterm decode` reads it back"),
    "bits": (".txt", "The bits alone"),
    "command": (".sh", "A command line that reopens this"),
}


def _path(answer: str) -> str:
    if answer.strip() in ("", "-"):
        raise HufftermError("type the name of a file")
    return os.path.expanduser(answer.strip())


def open_file(model: Model) -> None:
    """Into the open tab. A saved message, opened as Code or Bits, brings both."""
    stage, workspace = model.tab, model.workspace

    def check(answer: str) -> None:
        path = _path(answer)
        if os.path.exists(path) and not os.path.isfile(path):
            raise HufftermError(f"{name_of(path)} is a folder or a device, not a file")
        open_input(path).close()

    def read(path: str) -> tuple[Inputs, list[str]]:
        notes: list[str] = []
        inputs = workspace.inputs
        if stage == "text":
            unit = "char" if inputs.message.text is None else inputs.options.unit
            fresh = Inputs(options=inputs.options.but(unit=unit))
            return fresh.with_file(path, None, notes), notes
        text = read_text(read_file(path), name_of(path), None, notes)
        if stage != "weights" and is_saved(text):
            saved = read_saved(text, name_of(path))
            return Inputs().with_saved_code(saved).but(bits=saved.bits), notes
        kept = workspace.typed("text", "") if workspace.sample else workspace
        return kept.typed(stage, text).inputs, notes

    def start(answer: str) -> None:
        model.errand.start(
            lambda _: read(_path(answer)),
            lambda result: model.watcher.attempt(
                lambda: model.replace_inputs(model.workspace.opened(*result))
            ),
            model.watcher.refuse,
        )

    undo = model.view.keys.press("undo")
    hint = f"The file goes into the {stage.capitalize()} tab; {undo} brings back what is there now."
    ask(model, Prompt("Open", hint, check), start)


def _current(model: Model) -> Exploration:
    view = model.view
    if view.stale or view.loading:
        raise HufftermError("the picture is not up to date; mend the input, or let it load")
    if view.exploration.tree is None:
        raise HufftermError("there is nothing here yet; type a text first")
    return view.exploration


def _pieces(model: Model, name: str) -> Iterable[str]:
    """An export or a copy of the present state."""
    exploration, view = _current(model), model.view
    if name == "command":
        return [command_line(model.inputs, exploration, view.labels.ascii)]
    if name == "message":
        return as_json.write_message(exploration)
    if name == "bits":
        if not (stream := view.the(Decoding).trace):
            raise HufftermError("there are no bits yet; type a message")
        return (stream.read(at, at + (1 << 18)) for at in range(0, len(stream), 1 << 18))
    request = Request(
        name in ("text", "markdown", "latex") and view.front is Building, view.labels.ascii
    )
    if name == "table":
        check_request(exploration, name, request)
        return markdown.table(exploration)
    return write_report(exploration, name, request)


def export(model: Model) -> None:
    _current(model)
    kinds = {name: (each.suffix, each.description) for name, each in FORMATS.items()} | EXTRAS

    def choose_file(name: str) -> None:
        def check(answer: str) -> None:
            if not os.path.isdir(folder := os.path.dirname(_path(answer)) or "."):
                raise HufftermError(f"there is no folder {printable(folder)}")

        prompt = Prompt("Export", kinds[name][1], check, "huffman" + kinds[name][0])
        ask(model, prompt, lambda answer: confirm(name, _path(answer)))

    def confirm(name: str, path: str) -> None:
        if not os.path.lexists(path):
            save(name, path, overwrite=False)
            return
        choices = {"keep": "No, keep it and choose another name", "overwrite": "Yes, overwrite it"}
        picker = Picker(f"{printable(os.path.basename(path))} exists. Overwrite it?", choices)
        ask(
            model,
            picker,
            lambda it: choose_file(name) if it == "keep" else save(name, path, True),
        )

    def save(name: str, path: str, overwrite: bool) -> None:
        with atomic_file(path, overwrite) as file:
            file.writelines(map(as_bytes, _pieces(model, name)))
        model.watcher.tell(f"Saved {printable(path)}")

    ask(model, Picker("Export", {name: text for name, (_, text) in kinds.items()}), choose_file)


def copy(model: Model) -> None:
    _current(model)

    def send(name: str) -> None:
        text = ""
        for piece in _pieces(model, name):
            if len(text := text + piece) > LARGEST_COPY:
                raise HufftermError(
                    "that is too long for a terminal's clipboard; export it instead"
                )
        picker.app.copy_to_clipboard(text)
        model.watcher.tell(
            "Sent to the clipboard. If your terminal drops it, "
            f"{model.view.keys.press('export')} saves it as a file."
        )

    choices = {
        "bits": model.view.the(Decoding).whose.capitalize(),
        "table": "The table, as Markdown",
        "command": EXTRAS["command"][1],
    }
    picker = Picker("Copy", choices)
    ask(model, picker, send)
