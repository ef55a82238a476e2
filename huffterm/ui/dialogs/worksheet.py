"""Make a worksheet: its kind of problem, its answers, its format, its seed and its file."""

from __future__ import annotations

import re
from functools import partial

from huffterm.coding.errors import HufftermError, printable, quote
from huffterm.coding.symbols import as_bytes
from huffterm.export.atomic import atomic_file
from huffterm.export.worksheets import write_worksheet
from huffterm.export.writers.gift import GIFT_KINDS
from huffterm.practice import MIXED, SUMMARIES
from huffterm.state.model import Model
from huffterm.ui.dialogs.dialog import Picker, Prompt, ask
from huffterm.ui.dialogs.exporting import ask_for_file

PROBLEMS = 7  # as on the command line: one of each kind that takes turns
ANSWERS = {"without": "Without answers", "with": "With the worked answers"}
FORMS = {"markdown": "Markdown", "latex": "LaTeX", "gift": "GIFT: a Moodle quiz", "json": "JSON"}
SUFFIXES = {"markdown": ".md", "latex": ".tex", "gift": ".txt", "json": ".json"}


def worksheet(model: Model) -> None:
    def ask_answers(kind: str) -> None:
        then = partial(ask_form, None if kind == "all" else kind)
        ask(model, Picker("Worksheet: with answers?", ANSWERS), then)

    def ask_form(kind: str | None, answers: str) -> None:
        markable = kind is None or kind in GIFT_KINDS
        forms = {name: words for name, words in FORMS.items() if name != "gift" or markable}
        ask(model, Picker("Worksheet, as", forms), partial(ask_seed, kind, answers == "with"))

    def ask_seed(kind: str | None, answers: bool, form: str) -> None:
        hint = "Any number. The same one gives the same problems, for a sheet and its answers."
        prompt = Prompt("Worksheet: which problems?", hint, _seed, "1")
        ask(model, prompt, partial(ask_file, kind, answers, form))

    def ask_file(kind: str | None, answers: bool, form: str, seed: str) -> None:
        def save(path: str, overwrite: bool) -> str:
            pieces = write_worksheet(form, _seed(seed), kind, PROBLEMS, answers)
            with atomic_file(path, overwrite) as file:
                file.writelines(map(as_bytes, pieces))
            return f"Saved {printable(path)}"

        name = ("worksheet-answers" if answers else "worksheet") + SUFFIXES[form]
        ask_for_file(model, f"A worksheet of {PROBLEMS} problems", name, save)

    kinds = {"all": MIXED, **SUMMARIES}
    ask(model, Picker("Worksheet: which kind of problem?", kinds), ask_answers)


def _seed(answer: str) -> int:
    if not re.fullmatch(r"\s*[0-9]{1,9}\s*", answer):
        raise HufftermError(f"{quote(answer)} is not a whole number of up to nine digits")
    return int(answer)
