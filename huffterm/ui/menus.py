"""The commands that ask something first: an example, a place, a number."""

from __future__ import annotations

import re
from dataclasses import replace

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.options import Options
from huffterm.reading.examples import EXAMPLES
from huffterm.reading.inputs import Inputs
from huffterm.ui.dialogs import Picker, Prompt, ask
from huffterm.ui.explorer import Explorer
from huffterm.ui.help import Help


def help(explorer: Explorer) -> None:
    ask(explorer, Help(), lambda _: None)


def examples(explorer: Explorer) -> None:
    def load(name: str) -> None:
        explorer.replace_inputs(explorer.workspace.opened(EXAMPLES[name].inputs(), []))

    choices = {name: f"{name:<16}{example.lesson}" for name, example in EXAMPLES.items()}
    ask(explorer, Picker("Examples (^z brings your own input back)", choices), load)


def go_to(explorer: Explorer) -> None:
    noun, _, total = explorer.view.counter

    def place(answer: str) -> int:
        if percent := re.fullmatch(r"\s*([0-9]{1,3})\s*%\s*", answer):
            return total * int(percent[1]) // 100
        return _whole_number(answer)

    prompt = Prompt(f"Go to {noun}", f"From 0 to {total}, or a share such as 50%.", place)
    ask(explorer, prompt, lambda answer: explorer.look(explorer.view.go(place(answer))))


def message_length(explorer: Explorer) -> None:
    def options(answer: str) -> Options:
        length = _whole_number(answer) if answer.strip() else None
        return explorer.view.options.but(message_length=length)

    def apply(answer: str) -> None:
        explorer.load(explorer.workspace.switched(message_length=options(answer).message_length))

    hint = "How many symbols Size assumes when there is no text. Empty for the default."
    ask(explorer, Prompt("Message length", hint, options), apply)


def code_lengths(explorer: Explorer) -> None:
    workspace = explorer.workspace

    def inputs(answer: str) -> Inputs:
        return workspace.inputs.with_lengths(answer, [])

    def apply(answer: str) -> None:
        explorer.replace_inputs(workspace.undoable(replace(workspace, inputs=inputs(answer))))

    ask(explorer, Prompt("Code from lengths", "Such as A:3 B:3 C:2 D:1.", inputs), apply)


def _whole_number(answer: str) -> int:
    if not re.fullmatch(r"\s*[0-9][0-9,]{0,30}\s*", answer):
        raise HufftermError(f"{quote(answer)} is not a whole number")
    return int(answer.replace(",", ""))
