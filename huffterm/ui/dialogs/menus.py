"""The commands that ask something first: an example, a place, a number."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from huffterm.coding.errors import HufftermError, printable, quote
from huffterm.coding.options import Options
from huffterm.examples.table import EXAMPLES
from huffterm.practice import MIXED, SUMMARIES
from huffterm.reading.escapes import read_escapes
from huffterm.reading.inputs import Inputs
from huffterm.state.find_symbol import find_symbols
from huffterm.state.model import Model
from huffterm.state.paths import common_start
from huffterm.state.practice_round import PracticeRound
from huffterm.state.view import View
from huffterm.state.workspace import Workspace
from huffterm.ui.dialogs.copying import copy, copy_link
from huffterm.ui.dialogs.dialog import Picker, Prompt, ask
from huffterm.ui.dialogs.exporting import export, slides
from huffterm.ui.dialogs.help import Help
from huffterm.ui.dialogs.opening import name_original, open_file
from huffterm.ui.dialogs.pasting import read_bytes
from huffterm.ui.dialogs.probe import probe
from huffterm.ui.dialogs.readings import other_readings
from huffterm.ui.dialogs.worksheet import worksheet

SPELLINGS = {
    "escape": "A width in bits, such as 7, or a table, such as A=00 B=01 C=10.",
    "alphabet": "Every letter that may come, in order, such as abcdef or a-z.",
}


def help(model: Model) -> None:
    ask(model, Help(model.view.keys, model.view.labels.ascii), model.display.run)


def examples(model: Model) -> None:
    def load(name: str) -> None:
        model.replace_inputs(model.workspace.opened(EXAMPLES[name].inputs(), []))

    choices = {name: f"{name:<16}{example.lesson}" for name, example in EXAMPLES.items()}
    title = f"Examples ({model.view.keys.press('undo')} brings your own input back)"
    ask(model, Picker(title, choices), load)


def practice(model: Model) -> None:
    def start(choice: str) -> None:
        earlier = model.practice if choice == "earlier" else None
        model.display.open_practice(
            earlier or PracticeRound.start(None if choice == "all" else choice)
        )

    choices = {"all": MIXED, **SUMMARIES}
    if model.practice:
        choices = {"earlier": f"Go on with problem {model.practice.number}", **choices}
    ask(model, Picker("Practice (your own work stays as it is)", choices), start)


def go_to(model: Model) -> None:
    noun, total = model.view.stepper.noun, model.view.stepper.last

    def place(answer: str) -> int:
        if percent := re.fullmatch(r"\s*([0-9]{1,3})\s*%\s*", answer):
            return total * int(percent[1]) // 100
        return _whole_number(answer)

    prompt = Prompt(f"Go to {noun}", f"From 0 to {total:,}, or a share such as 50%.", place)
    ask(model, prompt, lambda answer: model.show_view(model.view.go(place(answer))))


def find(model: Model) -> None:
    def chosen(answer: str) -> View:
        view, listed = model.view, model.view.stepper.table
        first, *others = find_symbols(answer, {**listed.weights, **listed.code})
        if not others or view.drawn_tree is None:
            return view.choose(first)
        return view.choose_path(common_start([listed.code.get(s, "") for s in (first, *others)]))

    hint = (
        "Type it, or its name: space, newline, U+00E9, 0x0A or em dash. "
        "Several, as in c d, choose the node above them."
    )
    ask(
        model, Prompt("Find a symbol", hint, chosen), lambda answer: model.show_view(chosen(answer))
    )


def message_length(model: Model) -> None:
    def options(answer: str) -> Options:
        length = _whole_number(answer) if answer.strip() else None
        return replace(model.view.options, message_length=length)

    def apply(answer: str) -> None:
        model.load(model.workspace.with_option("message_length", options(answer).message_length))

    hint = "How many symbols Size assumes when there is no text. Empty for the default."
    ask(model, Prompt("Message length", hint, options), apply)


def skip(model: Model) -> None:
    def switched(answer: str) -> Workspace:
        return model.workspace.with_option("skip", _whole_number(answer.strip() or "0"))

    hint = "How many of your bits come before the message. A header of 4 bytes is 32."
    prompt = Prompt("Skip", hint, switched, str(model.view.options.skip))
    ask(model, prompt, lambda answer: model.load(switched(answer)))


def code_lengths(model: Model) -> None:
    workspace = model.workspace

    def inputs(answer: str) -> Inputs:
        return workspace.inputs.with_lengths(answer, [], even_overfull=True)

    def apply(answer: str) -> None:
        model.replace_inputs(workspace.undoable(replace(workspace, inputs=inputs(answer))))
        if model.view.exploration.undecodable:  # the picture shows why no code has these lengths
            model.display.run("size")

    ask(model, Prompt("Code from lengths", "Such as A:3 B:3 C:2 D:1.", inputs), apply)


def spelling(model: Model, name: str) -> None:
    """Ask for --escape or --alphabet."""

    def switched(answer: str) -> Workspace:
        later = model.workspace.with_option(name, answer or None)
        read_escapes(later.inputs.options, [])
        return later

    now = printable(" ".join((getattr(model.view.options, name) or "").splitlines()))
    prompt = Prompt(name.capitalize(), f"{SPELLINGS[name]} Empty for UTF-8.", switched, now)
    ask(model, prompt, lambda answer: model.load(switched(answer)))


def _whole_number(answer: str) -> int:
    if not re.fullmatch(r"\s*[0-9][0-9,]{0,30}\s*", answer):
        raise HufftermError(f"{quote(answer)} is not a whole number")
    return int(answer.replace(",", ""))


DIALOGS: dict[str, Callable[[Model], None]] = {
    "help": help,
    "examples": examples,
    "practice": practice,
    "worksheet": worksheet,
    "readings": other_readings,
    "go_to": go_to,
    "find": find,
    "message_length": message_length,
    "code_lengths": code_lengths,
    "type_escape": partial(spelling, name="escape"),
    "type_alphabet": partial(spelling, name="alphabet"),
    "type_skip": skip,
    "open": open_file,
    "original": name_original,
    "probe": probe,
    "read_bytes": read_bytes,
    "slides": slides,
    "export": export,
    "copy": copy,
    "link": copy_link,
}
