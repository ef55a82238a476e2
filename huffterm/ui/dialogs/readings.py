"""Let the user choose among the readings of a table, or of bits that came without a code."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from huffterm.coding.checking.ties import BitsReading, readings
from huffterm.coding.errors import HufftermError, printable
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Span, pad, shorten, text_of
from huffterm.drawing.words.narration import sentence
from huffterm.reading.inputs import Stage
from huffterm.reading.readings import TwoReadings
from huffterm.state.model import Model
from huffterm.state.view import View
from huffterm.ui.dialogs.dialog import Picker, ask


def other_readings(model: Model) -> None:
    error = model.error
    if model.view.stale and isinstance(error, TwoReadings) and error.ways:
        _readings_of_table(model, error)
    else:
        _readings_of_bits(model)


def choose_way(model: Model, error: TwoReadings, take: Callable[[str], None]) -> None:
    """Ask which reading is meant, and hand `take` a text that can only be read in that way."""
    choices = {
        str(number): f"{sentence(way.form)[:-1]}\n  {printable(' '.join(way.text[:200].split()))}"
        for number, way in enumerate(error.ways)
    }
    ask(model, Picker("Which is meant?", choices), lambda n: take(error.ways[int(n)].text))


def _readings_of_table(model: Model, error: TwoReadings) -> None:
    workspace = model.workspace
    stage: Stage = "weights" if error.subject == "weights" else "code"

    def take(text: str) -> None:
        model.load(workspace.undoable(workspace.typed(stage, text)))

    choose_way(model, error, take)


def _readings_of_bits(model: Model) -> None:
    """Show the user's bits under each of the conventions, to take up the one that makes sense."""
    view, workspace = model.view, model.workspace
    if view.stale or not (view.exploration.pinned_bits and view.exploration.working):
        raise HufftermError(
            "that is for bits that are decoded from weights; fill in those two tabs"
        )

    def choose(found: list[BitsReading]) -> None:
        def take(number: str) -> None:
            inputs = workspace.inputs.with_options(found[int(number)].options)
            model.load(workspace.undoable(replace(workspace, inputs=inputs)), View.to_end)

        choices = {str(n): _reading_line(each, view.labels) for n, each in enumerate(found)}
        title = "The bits under other conventions (a sender may have used yet another)"
        if model.workspace is workspace:
            ask(model, Picker(title, choices), take)

    exploration = replace(view.exploration)  # shares no half-done work with the screen
    model.open_job.start(lambda _: readings(exploration, 30), choose, model.display.refuse)


def _reading_line(reading: BitsReading, labels: Labels) -> str:
    text = "".join(map(labels.inline, reading.symbols)) + ("" if reading.whole else "?")
    options = reading.options
    rules = f"ties {options.ties}, order {options.order}, zero {options.zero}"
    return f"{pad(text_of(shorten([Span(text)], 28)), 30)}{rules}"
