"""Export to a file."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial

from huffterm.coding.errors import HufftermError, printable
from huffterm.state.exports import KINDS, SOLUTIONS, Snapshot
from huffterm.state.model import Model
from huffterm.state.paths import path_in
from huffterm.ui.dialogs.dialog import Picker, ask
from huffterm.ui.dialogs.path_prompt import PathPrompt

LEADING = {
    "solution": "Hand-in   The worked solution, with every step",
    "svg": "Picture   The tree, as SVG",
    "csv": "Data      The table, as CSV for a spreadsheet",
    "more": "More…     Text, JSON, Markdown, LaTeX, DOT, the bits and others",
}


def export(model: Model) -> None:
    snapshot = Snapshot.of(model)

    def choose(name: str) -> None:
        if name == "more":
            rest = {name: words for name, words in every.items() if name not in LEADING}
            ask(model, Picker(title, rest), choose)
        elif name == "solution":
            marked = {
                f"{form} marked": f"{words}, with the verdict on your code"
                for form, words in SOLUTIONS.items()
            }
            forms = SOLUTIONS | marked if snapshot.has_correct_code else SOLUTIONS
            ask(model, Picker("Worked solution, as", forms), choose_solution)
        else:
            _choose_file(model, snapshot, name, "huffman" + snapshot.kinds[name].suffix)

    def choose_solution(choice: str) -> None:
        name, _, marked = choice.partition(" ")
        _choose_file(model, snapshot.worked(bool(marked)), name, "solution" + KINDS[name].suffix)

    title, stepper = "Export", model.view.stepper
    if snapshot.request.stage is not None:
        title += f" (trees and tables as at {stepper.counter})"
    every = {name: kind.description for name, kind in snapshot.kinds.items()}
    ask(model, Picker(title, LEADING if snapshot.parsed is None else every), choose)


def slides(model: Model) -> None:
    _choose_file(model, Snapshot.of(model), "slides", "huffman" + KINDS["slides"].suffix)


def _choose_file(model: Model, snapshot: Snapshot, name: str, suggestion: str) -> None:
    hint = snapshot.kinds["solution" if snapshot.request.steps else name].description
    ask_for_file(model, hint, suggestion, partial(snapshot.save, name), is_folder=name == "slides")


def ask_for_file(
    model: Model,
    hint: str,
    suggestion: str,
    save: Callable[[str, bool], str],
    is_folder: bool = False,
) -> None:
    """Ask for a path.

    `save` takes it and whether to overwrite, and returns what to tell the user.
    """

    def check(answer: str) -> None:
        path = path_in(answer)
        if not os.path.isdir(folder := os.path.dirname(path.rstrip("/")) or "."):
            raise HufftermError(f"there is no folder {printable(folder)}")
        if not is_folder and os.path.isdir(path):
            raise HufftermError(f"{printable(path)} is a folder; add a name for the file")

    def confirm(answer: str) -> None:
        def decide(choice: str) -> None:
            if choice == "keep":
                ask_for_file(model, hint, answer, save, is_folder)
            else:
                model.save(path, partial(save, path, True))

        if not os.path.lexists(path := path_in(answer)):
            model.save(path, partial(save, path, False))
            return
        choices = {"keep": "No, keep it and choose another name", "overwrite": "Yes, overwrite it"}
        title = f"{printable(os.path.basename(path.rstrip('/')))} exists. Overwrite it?"
        ask(model, Picker(title, choices), decide)

    if page := model.page:
        write = partial(page.download, suggestion, lambda path: save(path, False))
        model.save(suggestion, lambda: f"Sent {write()} to your browser's downloads")
    else:
        ask(model, PathPrompt("Export", hint, check, suggestion), confirm)
