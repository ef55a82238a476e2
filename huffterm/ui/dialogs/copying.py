"""Copy to the clipboard."""

from __future__ import annotations

from functools import partial
from typing import Any, cast

from textual.app import App
from textual.screen import Screen

from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.exports import Snapshot
from huffterm.state.link import link_to_practice, link_to_work
from huffterm.state.model import Model
from huffterm.ui.dialogs.dialog import Picker, ask
from huffterm.ui.panes.editor import Editor

NO_ADDRESS = (
    "Sent to the clipboard. Put it after the address of your huffterm page, "
    "or give it to huffterm in quotes."
)


def copy(model: Model) -> None:
    snapshot, links = Snapshot.of(model), _links(model)

    def send(name: str) -> None:
        if name in links:
            send_link(model, picker.app, name)
            return
        picker.app.copy_to_clipboard(snapshot.clipping(name))
        export = model.view.keys.press("export")
        doubt = "" if model.page else f" If your terminal drops it, {export} saves it as a file."
        model.display.tell(f"Sent to the clipboard.{doubt}")

    choices = {
        "bits": model.view.activity(DecodeSteps).whose.capitalize(),
        "table": "The table, as Markdown",
    }
    if snapshot.parsed is not None:
        choices = {"summary": snapshot.kinds["summary"].description}
    if snapshot.tree is not None:
        choices["tree"] = "The tree, in brackets"
    choices |= links
    if command := snapshot.kinds.get("command"):
        choices["command"] = command.description
    picker = Picker("Copy", choices)
    ask(model, picker, send)


def copy_link(model: Model) -> None:
    picker = Picker("Copy", _links(model))
    if model.practice:
        ask(model, picker, partial(send_link, model, picker.app))
    else:  # there is nothing to choose between
        send_link(model, picker.app, "link")


def _links(model: Model) -> dict[str, str]:
    links = {"link": "A link to this work, at this step"}
    if model.practice:
        links["practice"] = f"A link to the practice problems of seed {model.practice.seed}"
    return links


def send_link(model: Model, app: App[Any], name: str) -> None:
    if name == "practice" and model.practice:
        fragment = link_to_practice(model.practice)
    else:
        editing = isinstance(cast(Screen[None], model.display).focused, Editor)
        fragment = link_to_work(model.inputs, model.view, model.tab, stepping=not editing)
    app.copy_to_clipboard((model.page.address if model.page else "") + fragment)
    model.display.tell("The link is on the clipboard." if model.page else NO_ADDRESS)
