"""The user's work as a JSON document, and back again."""

from __future__ import annotations

import os
from base64 import b64decode, b64encode
from collections.abc import Callable, Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, get_args

from huffterm.coding.errors import HufftermError, printable
from huffterm.coding.exploration import CodeRole
from huffterm.coding.huffman import Script, dummies
from huffterm.coding.message import Message
from huffterm.coding.options import Options
from huffterm.coding.symbols import as_bytes, as_text
from huffterm.reading.files import read_file
from huffterm.reading.inputs import STAGES, TYPED_INPUTS, Inputs, OriginalFile, Stage
from huffterm.state.activities.activity import Stepper
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.view import View
from huffterm.state.workspace import SAMPLE, Workspace

if TYPE_CHECKING:
    from huffterm.state.practice_round import PracticeRound

PRACTICE_KEYS = ("seed", "kind", "outcomes", "answers", "hints", "helped")
LARGEST_COPY = 1 << 20  # bytes; of a larger file that is unedited, only the name is kept


class Position(NamedTuple):
    """This is all that brings the screen back as it was left, apart from the inputs."""

    tab: Stage = "text"
    front: str = DecodeSteps.name
    cursors: tuple[tuple[str, int], ...] = ()  # for each way of stepping, by name
    flips: frozenset[int] = frozenset()
    caret: tuple[int, int] | None = None  # the editor's row and column

    @classmethod
    def of(cls, view: View, tab: Stage, caret: tuple[int, int] | None = None) -> Position:
        steppers = [each for each in view.activities.values() if isinstance(each, Stepper)]
        trace = view.activity(DecodeSteps).trace
        cursors = tuple((each.name, each.at) for each in steppers)
        return cls(tab, view.front, cursors, trace.flips if trace else frozenset(), caret)

    def applied(self, view: View) -> View:
        view = view.with_activity(view.activity(DecodeSteps).with_flips(self.flips))
        for name, at in self.cursors:
            if name in view.mode.tabs and isinstance(
                (view := view.with_tab(name)).front_activity, Stepper
            ):
                view = view.go(at)
        return view.with_tab(self.front if self.front in view.mode.tabs else "decode")


class Work(NamedTuple):
    inputs: Inputs
    place: Position = Position()
    practice: PracticeRound | None = None  # a round is a piece of work by itself, with no inputs
    source: Path | None = None  # the file of kept work that it was opened from

    @property
    def practice_key(self) -> tuple[int, str | None] | None:
        """Return what a run knows this round of practice by, if that is what the work is."""
        return (self.practice.seed, self.practice.kind) if self.practice else None

    def at_launch(self, notes: list[str], sample: bool) -> tuple[Workspace, Position | None]:
        """Return what the explorer starts with. Beneath a round of practice it has the sample."""
        sample = sample or self.practice is not None
        inputs = self.inputs.with_message(SAMPLE) if sample else self.inputs
        place = self.place if self.place != Position() else None
        return Workspace(inputs, tuple(notes), sample), place


def document_of(
    work: Work, lasting_path: Callable[[str], str] = os.path.realpath, name: str = ""
) -> dict[str, Any]:
    """Return the work as JSON.

    `lasting_path` says where a later run will find a large file. `name` is that of the file which
    a reopened text once came from.
    """
    inputs, message = work.inputs, work.inputs.message
    document: dict[str, Any] = {}
    if inputs.file and len(message.raw) > LARGEST_COPY and os.path.isfile(inputs.file[0]):
        document["file"] = [lasting_path(inputs.file[0]), inputs.file[1]]
    else:
        document["text"] = None if message.text is None else as_text(message.text)
        if message.raw != message.text:
            document["raw"] = b64encode(message.raw).decode()
    if inputs.file or name:
        document["name"] = os.path.basename(inputs.file[0]) if inputs.file else name
    if inputs.original:
        data, path = inputs.original
        path = path if path and os.path.isfile(path) else None
        if path and len(data) > LARGEST_COPY:
            document["original"] = [None, lasting_path(path)]
        else:
            document["original"] = [b64encode(data).decode(), path and os.path.realpath(path)]
    if work.practice:
        document["practice"] = {key: getattr(work.practice, key) for key in PRACTICE_KEYS}
        if work.practice.kind == "improve":
            document["version"] = 2
    document |= inputs.typed | {"script": inputs.script, "packed": inputs.packed}
    if inputs.code_weights is None:  # so that version 1 is written just as it always was
        del document["code_weights"]
    if inputs.code_is != "answer":
        document |= {"version": 2, "code_is": inputs.code_is}
    place = work.place._replace(flips=sorted(work.place.flips))  # type: ignore[arg-type]
    return document | {"options": asdict(inputs.options)} | place._asdict()


def work_in(document: Mapping[str, Any]) -> Work:
    try:
        return Work(_inputs(document), _place(document), _practice(document.get("practice")))
    except HufftermError:
        raise
    except (AttributeError, LookupError, OverflowError, TypeError, ValueError):
        raise HufftermError("the kept work is damaged") from None


def _inputs(document: Mapping[str, Any]) -> Inputs:
    document = {"code_weights": None, **document}
    typed: dict[str, Any] = {name: document[name] for name in TYPED_INPUTS}
    if not all(text is None or isinstance(text, str) for text in typed.values()):
        raise TypeError
    if (role := document.get("code_is", "answer")) not in get_args(CodeRole):
        raise ValueError
    inputs = Inputs(options=Options(**document["options"]), code_is=role, **typed)
    if "file" in document:
        path, encoding = document["file"]
        inputs = inputs.with_file(str(path), encoding, [])
    else:
        text = None if document["text"] is None else as_bytes(document["text"])
        raw = b64decode(document["raw"]) if "raw" in document or text is None else text
        inputs = inputs.with_message(Message(text, raw))
    if "original" in document:
        copy, path = document["original"]
        data = read_file(str(path)) if copy is None else b64decode(copy)
        return inputs.with_original(OriginalFile(data, path and str(path)))
    if document.get("packed"):
        return inputs.unpacking(inputs.options.format)
    script = tuple(tuple(map(int, merge)) for merge in document["script"])
    return replace(inputs, script=script) if script and can_follow(script, inputs) else inputs


def can_follow(script: Script, inputs: Inputs) -> bool:
    """Say whether the script still fits the inputs.

    The file that the choices were made for may have changed since.
    """
    try:
        count, radix = len(inputs.read([]).weights), inputs.options.radix
    except HufftermError:
        return False
    nodes = count + dummies(count, radix)
    waiting = set(range(nodes))
    for made, merge in enumerate(script, nodes):
        if not len(merge) == len(set(merge)) == radix or not waiting >= set(merge):
            return False
        waiting.difference_update(merge)
        waiting.add(made)
    return True


def _place(document: Mapping[str, Any]) -> Position:
    cursors = tuple((str(name), int(at)) for name, at in document["cursors"])
    row, column = map(int, document["caret"] or (0, 0))
    tab = STAGES[STAGES.index(document["tab"])]
    flips = frozenset(map(int, document["flips"]))
    return Position(tab, str(document["front"]), cursors, flips, (row, column))


def _practice(kept: Mapping[str, Any] | None) -> PracticeRound | None:
    """Restore a round of practice. The seed gives the problem, and its answers are marked again."""
    if kept is None:
        return None
    from huffterm.practice.kinds import problem
    from huffterm.state.practice_round import Outcome, PracticeRound

    seed, kind, outcomes = int(kept["seed"]), kept["kind"], tuple(kept["outcomes"])
    if not set(outcomes) <= set(get_args(Outcome)):
        raise ValueError
    practice = PracticeRound(seed, kind, problem(seed, kind, len(outcomes) + 1), outcomes)
    for answer in kept["answers"]:
        practice = practice.answered(answer)
    hints = int(kept["hints"]) % (len(practice.problem.hints) + 1)
    return replace(practice, hints=hints, helped=bool(kept["helped"]))


def _beginning_of(path: str) -> str:
    """Return the first words of a large file, which tell it from another of the same name."""
    if not os.path.isfile(path):
        return ""
    try:
        with open(path, encoding="utf-8") as file:
            words = file.read(200)
    except (OSError, UnicodeError):
        return ""
    return "" if "\0" in words else words


def title_of(document: Mapping[str, Any]) -> str:
    """Return how the work begins, on one line that is safe to print."""
    if document.get("practice") and (practice := work_in(document).practice):
        return f"Practice, seed {practice.seed}: {practice.score or 'problem 1'}"
    name = document.get("name") or os.path.basename(document.get("file", [""])[0])
    text = _beginning_of(document["file"][0]) if "file" in document else document.get("text")
    parts = [f"{name}: {text[:200]}" if name and text else name or text or ""]
    if "raw" in document and text is None and not name:
        parts = ["(bytes)"]
    parts += [f"[{stage}] {document[stage][:200]}" for stage in STAGES[1:] if document[stage]]
    return printable(" ".join(" ".join(part[:200] for part in parts).split()))
