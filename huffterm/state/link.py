"""The fragment of a link that reopens the present work. cli/link.py reads it back."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.message import Message
from huffterm.coding.options import flag
from huffterm.coding.symbols import Unit
from huffterm.examples.table import EXAMPLES
from huffterm.export.link import LONGEST_LINK, Fields, too_long, write_fragment
from huffterm.formats.packing import pack
from huffterm.reading.inputs import Inputs, Stage
from huffterm.reading.saved_json import is_saved
from huffterm.reading.stage_text import code_text
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.activities.decode_file import FileSteps
from huffterm.state.view import NOT_UP_TO_DATE, View
from huffterm.state.workspace import Workspace

if TYPE_CHECKING:
    from huffterm.state.practice_round import PracticeRound


def link_to_work(inputs: Inputs, view: View, tab: Stage, stepping: bool = False) -> str:
    """Return a link to this work, which opens outside the editor if the user is `stepping`.

    The theme and --ascii are left out, since they suit a screen and not the work.
    """
    if view.stale or view.loading:
        raise HufftermError(NOT_UP_TO_DATE)
    if name := _example_name(inputs):
        source: Fields = {"example": name}
    elif inputs.options.format != "plain":
        source = _stream(inputs)
    else:
        flags = {**_tables(inputs, view.exploration), **inputs.options.as_flags}
        source = {**_message(inputs), **{name.lstrip("-"): text for name, text in flags.items()}}
    editing = {"tab": tab} if tab != Workspace(inputs).first_tab else {}
    focus = {"step": None} if stepping and not inputs.packed else {}  # a file has no editor
    return write_fragment({**source, **_position(view), **editing, **focus})


def link_to_practice(practice: PracticeRound) -> str:
    """Return a link to the same problems, from the first."""
    kind = {"kind": practice.kind} if practice.kind else {}
    return write_fragment({"practice": None, "seed": str(practice.seed), **kind})


def _example_name(inputs: Inputs) -> str | None:
    def comparable(each: Inputs) -> tuple[bytes, Inputs]:  # a Message is equal only to itself
        return each.message.raw, replace(each, message=inputs.message, stream=None)

    alike = (name for name, each in EXAMPLES.items() if each.options == inputs.options)
    return next((n for n in alike if comparable(EXAMPLES[n].inputs()) == comparable(inputs)), None)


def _stream(inputs: Inputs) -> Fields:
    message, format = inputs.message, inputs.options.format
    if inputs.original:
        return {"hex": _hex(message.raw), "original-hex": _hex(inputs.original.data)}
    if inputs.packed:
        return {"hex": _hex(message.raw), "as": format}
    if (text := _text(message, "char")) is None:
        _hex(message.raw)  # refused before the slow packing, if it is large
        return {"hex": _hex(pack(message.text or message.raw, format)), "as": format}
    return {"text": text, "as": format}


def _message(inputs: Inputs) -> Fields:
    unit = inputs.options.unit
    if (text := _text(inputs.message, unit)) is not None:
        return {"text": text} if text or not inputs.pinned else {}
    if unit != "byte":
        raise HufftermError("a link cannot hold text that is not valid UTF-8; set the unit to byte")
    return {"hex": _hex(inputs.message.raw)}


def _text(message: Message, unit: Unit) -> str | None:
    """Return the text, or None if the bytes that `unit` cuts up are not UTF-8."""
    if len(data := message.data(unit)) > LONGEST_LINK:
        raise too_long()
    try:
        return None if message.text is None else data.decode()
    except UnicodeDecodeError:
        return None


def _hex(data: bytes) -> str:
    if not data:
        raise HufftermError("a link cannot hold an empty file")
    if len(data) > LONGEST_LINK:
        raise too_long()
    return data.hex()


def _tables(inputs: Inputs, exploration: Exploration) -> Fields:
    """Return the tables as they were typed, with the user's tie choices and swaps."""
    code = inputs.code
    if code and is_saved(code):  # as a flag, our own JSON would bring back its options too
        code = code_text(exploration.pinned_code or {}, inputs.options)
    merges = ",".join("-".join(map(str, merge)) for merge in inputs.script)
    role = None if inputs.code_is == "answer" else inputs.code_is
    given = inputs.typed | {"code": code, "code_is": role, "merges": merges or None}
    return {flag(name): text for name, text in given.items() if text is not None}


def _position(view: View) -> Fields:
    decoding, position = view.activity(DecodeSteps), {}
    if decoding.trace and (flips := decoding.trace.flips):
        position["flip"] = ",".join(str(flip + 1) for flip in sorted(flips))
    if view.front != "decode":
        position["view"] = view.front
    behind = view.stepper.name != "decode"
    if isinstance(decoding, FileSteps) and (stream := _stream_begun(decoding)):
        if stream > 1:
            position["stream"] = str(stream)
    elif decoding.at or isinstance(decoding, FileSteps):  # a real stream does not open at 0
        position["bit" if behind else "at"] = str(decoding.at)
    if behind:
        position["at"] = str(view.stepper.at)
    return position


def _stream_begun(decoding: FileSteps) -> int | None:
    """Return the stream's number, if the cursor stands just as --stream would leave it."""
    starts = [stream.coded for stream in decoding.trace.streams]
    if decoding.arrived and decoding.at in starts and not decoding.trace.flips:
        return starts.index(decoding.at) + 1
    return decoding.stream
