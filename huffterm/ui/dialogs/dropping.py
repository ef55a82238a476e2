"""Open two files that were dropped together: a packed one, and its original."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial

from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Progress
from huffterm.formats.pairs import File, Pair, is_possible, likely_pair, proved_pair, real_pair
from huffterm.reading.files import name_of
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.state.model import Model
from huffterm.state.opening import load, open_path
from huffterm.ui.dialogs.dialog import Picker, ask

NO_PAIR = "drop one file at a time, or a text together with what your compressor made of it"


def open_pair(model: Model, paths: list[str]) -> None:
    """Work out in the background which file is which, and then open them, or ask."""
    if len(paths) != 2:
        raise HufftermError(NO_PAIR)

    def decide(progress: Progress) -> Callable[[], None]:
        first, second = (File(path, Inputs().with_file(path, None, []).message) for path in paths)
        ways = [Pair(first, second), Pair(second, first)]
        if pair := real_pair(ways, progress):
            return partial(open_path, model, pair.packed.path)
        if pair := proved_pair(ways):
            return partial(_open, model, pair)
        if pair := likely_pair(ways):
            return partial(_open_by_looks, model, pair)
        if not any(map(is_possible, ways)):
            raise HufftermError(NO_PAIR)
        return partial(_ask_which, model, ways)

    model.open_job.start(decide, model.display.attempt, model.display.refuse)


def _open(model: Model, pair: Pair) -> None:
    packed, original = pair

    def read() -> tuple[Inputs, list[str]]:
        inputs = Inputs(packed.message, file=(packed.path, None))
        inputs = inputs.with_original(OriginalFile(original.message.raw, original.path))
        inputs.read([])  # so that a refusal leaves the screen as it is
        return inputs, []

    load(model, read)


def _open_by_looks(model: Model, pair: Pair) -> None:
    _open(model, pair)
    model.display.tell(f"{_name(pair.original)} is taken as the original of {_name(pair.packed)}.")


def _ask_which(model: Model, ways: list[Pair]) -> None:
    choices: dict[str, str] = {}
    actions: dict[str, Callable[[], None]] = {}
    for number, way in enumerate(sorted(ways, key=lambda way: len(way.packed.message.raw))):
        packed, original = map(_name, way)
        choices[f"pair{number}"] = f"My compressor wrote {packed}, from {original}"
        actions[f"pair{number}"] = partial(_open, model, way)
    for number, (file, _) in enumerate(ways):
        choices[f"alone{number}"] = f"Open only {_name(file)}"
        actions[f"alone{number}"] = partial(open_path, model, file.path)
    ask(model, Picker("Which file is which?", choices), lambda choice: actions[choice]())


def _name(file: File) -> str:
    return name_of(os.path.basename(file.path))
