"""The work that a link opens. Anyone may have written it, so it can reach no file and no pipe."""

from __future__ import annotations

import re
from dataclasses import asdict, replace
from typing import NamedTuple

import click

from huffterm.cli.first_inputs import checked_flips, first_inputs, flags_given
from huffterm.cli.flags import Flags, input_flags, names_an_input
from huffterm.cli.given_bytes import read_hex
from huffterm.cli.inspection import stream_flags
from huffterm.cli.teaching import practice, tour
from huffterm.coding.errors import HufftermError, printable, quote
from huffterm.coding.message import Message
from huffterm.coding.options import Options, flag
from huffterm.export.link import Fields, read_fragment
from huffterm.reading.inputs import STAGES, TYPED_INPUTS, Inputs, OriginalFile
from huffterm.state.activities.tabs import TABS
from huffterm.state.modes import mode_of
from huffterm.state.saved.work import Position, Work, can_follow
from huffterm.state.stepping_position import SteppingPosition
from huffterm.state.workspace import Workspace

# No typed input and no option names a file. Any other flag stays out until it is listed here.
TYPED = tuple(flag(name).lstrip("-") for name in TYPED_INPUTS)
OPTIONS = tuple(flag(name).lstrip("-") for name in asdict(Options()))
FREE_TEXT = (*TYPED, "text", "code-lengths", "escape", "alphabet", "hex", "original-hex")
POSITION, LOOK = ("view", "at", "bit", "tab", "step"), ("theme", "ascii")
OTHER_INPUTS = ("example", "stream", "flip", "merges", "code-is")
FOR_EXPLORING = (*FREE_TEXT, *OTHER_INPUTS, *OPTIONS, *POSITION, *LOOK)
FOR_PRACTICE = ("kind", "seed", *LOOK)
LONGEST_ERROR = 600  # characters; Click repeats a bad value in full


class Opening(NamedTuple):
    """An opening is what the app is launched with."""

    work: Work
    notes: list[str]
    sample: bool  # no input is named, so the sample text is shown
    ascii: bool
    theme: str | None
    tour: bool = False


def work_in_link(link: str) -> Opening:
    """Return the work that a link describes.

    `link` is a whole address, or only its `#...`. Any `HufftermError` is safe to print.
    """
    last_field = re.split("[#&]", link)[-1].partition("=")[0]
    if last_field not in FREE_TEXT:  # a chat program may have added the end of its sentence
        link = link.rstrip(").,;:!?]")
    try:
        fields = read_fragment(link)
        if "tour" in fields:
            opening = _tour(fields)
        else:
            opening = _practice(fields) if "practice" in fields else _exploring(fields)
        if opening.theme is not None:
            from huffterm.ui.app import chosen_theme

            chosen_theme(opening.theme)
    except HufftermError as error:
        cause = printable(str(error))
        if len(cause) > LONGEST_ERROR:
            cause = f"{cause[: LONGEST_ERROR // 2]}...{cause[-LONGEST_ERROR // 2 :]}"
        raise HufftermError(f"the link cannot be opened: {cause.removesuffix('.')}") from None
    return opening


def _tour(fields: Fields) -> Opening:
    if fields["tour"] or not fields.keys() <= {"tour", *LOOK}:
        raise HufftermError('"tour" takes no value, and goes only with theme and ascii')
    flags = _parsed({name: fields[name] for name in LOOK if name in fields}, tour.params, LOOK)
    return Opening(Work(Inputs()), [], True, flags["ascii"], flags["theme"], tour=True)


def _practice(fields: Fields) -> Opening:
    from huffterm.state.practice_round import PracticeRound

    if fields["practice"]:
        raise HufftermError('"practice" takes no value; write practice&seed=7')
    others = {name: value for name, value in fields.items() if name != "practice"}
    flags = _parsed(others, practice.params, FOR_PRACTICE)
    work = Work(Inputs(), practice=PracticeRound.start(flags["kind"], flags["seed"]))
    return Opening(work, [], True, flags["ascii"], flags["theme"])


def _exploring(fields: Fields) -> Opening:
    flags = _parsed(fields, [*input_flags(), *stream_flags(), *_more_flags()], FOR_EXPLORING)
    ascii, theme = flags.pop("ascii"), flags.pop("theme")
    where = {name: flags.pop(name) for name in POSITION}
    merges, spare_code = flags.pop("merges"), flags.pop("spare_code")
    notes: list[str] = []
    inputs = replace(_inputs(flags, notes), spare_code=spare_code)
    if merges is not None:
        inputs = _with_merges(inputs, merges)
    flips = checked_flips(inputs, flags["flip"])
    work = Work(inputs, _position(inputs, where)._replace(flips=flips))
    return Opening(work, notes, not names_an_input(flags), ascii, theme)


def _more_flags() -> list[click.Parameter]:
    texts = ("theme", "flip", "original-hex", "merges", "spare-code")
    return [
        *(click.Option([f"--{name}"]) for name in texts),
        *(click.Option([f"--{name}"], type=click.IntRange(0, 10**18)) for name in ("at", "bit")),
        click.Option(["--view"], type=click.Choice(list(TABS))),
        click.Option(["--tab"], type=click.Choice(STAGES)),
        click.Option(["--step"], is_flag=True),
    ]


def _parsed(fields: Fields, params: list[click.Parameter], allowed: tuple[str, ...]) -> Flags:
    """Have Click read the fields, just as it reads the command line."""
    switches = {each.opts[0] for each in params if isinstance(each, click.Option) and each.is_flag}
    arguments = []
    for name, value in fields.items():
        if name not in allowed:
            raise HufftermError(_why_not(name))
        if f"--{name}" in switches:
            if value:
                raise HufftermError(f"{quote(name)} takes no value; write it alone, or drop it")
            arguments.append(f"--{name}")
        elif value is None:
            raise HufftermError(f"{quote(name)} needs a value, after =")
        else:
            arguments += [f"--{name}", value]
    try:
        return click.Command("link", params=params).make_context("link", arguments).params
    except click.ClickException as error:
        raise HufftermError(error.format_message().replace("Invalid", "invalid", 1)) from None


def _why_not(name: str) -> str:
    if name in FOR_EXPLORING:
        return f'{quote(name)} cannot go with "practice"'
    if name in FOR_PRACTICE:
        return f'{quote(name)} needs "practice", as in #practice&seed=7'
    if name in ("file", "original", "resume", "encoding", "code-from") or name.endswith("-file"):
        return f"{quote(name)} is not allowed, since a link opens no files"
    return f"there is no flag {quote(name)}; a link begins like #text=abc or #example=gzip"


def _inputs(flags: Flags, notes: list[str]) -> Inputs:
    """Return the inputs. Where the command line would take a file, a link has its bytes in hex."""
    original, given = flags.pop("original_hex"), flags_given(flags)
    if original is not None:
        if given - {"flip"} != {"hex"}:
            raise HufftermError("original-hex goes with hex, the packed file, and no other input")
        packed = Inputs(Message.of(read_hex(flags["hex"], notes)))
        return packed.with_original(OriginalFile(read_hex(original, notes)))
    if "hex" in given and flags["unit"] == "byte" and not given & {"text", "example", "format"}:
        message = Message.of(read_hex(flags["hex"], notes))
        inputs = first_inputs(flags | {"hex": None}, notes, stdin=False)
        return inputs.with_message(message)
    return first_inputs(flags, notes, stdin=False)


def _with_merges(inputs: Inputs, merges: str) -> Inputs:
    """Add the user's tie choices and swaps, which give the numbers of the nodes in each merge."""
    if not re.fullmatch(r"[0-9]{1,9}([-,][0-9]{1,9})*", merges):
        raise HufftermError(f"merges cannot be {quote(merges)}; write them like 0-1,3-2")
    script = tuple(tuple(map(int, merge.split("-"))) for merge in merges.split(","))
    inputs.read([])  # a mistake in the inputs is the better thing to say
    if not can_follow(script, inputs):
        raise HufftermError("the merges do not fit these weights")
    return replace(inputs, script=script)


def _position(inputs: Inputs, where: Flags) -> Position:
    """Return the place that a link points to.

    `at` is the cursor that is in view; `bit` is Decode's, where another is in front of it.
    """
    if not flags_given(where):
        return Position()
    mode, view = mode_of(inputs.read([])), where["view"] or "decode"
    if view not in mode.tabs:
        raise HufftermError(f"this input has no {view} view; choose {', '.join(mode.tabs)}")
    if where["tab"] not in (None, *mode.stages):
        raise HufftermError(f"a real stream has no {where['tab']} tab")
    stepper = view if TABS[view].steps else "decode"
    if stepper == "decode" and None not in (where["at"], where["bit"]):
        raise HufftermError("at and bit give the same thing here; keep one")
    given = (("decode", where["bit"]), (stepper, where["at"]))
    cursors = tuple((name, at) for name, at in given if at is not None)
    tab = where["tab"] or Workspace(inputs).first_tab
    # With a caret this differs from Position(), which would leave the choice of tab to the app.
    caret = (0, 0) if where["tab"] or where["step"] else None
    return (SteppingPosition if where["step"] else Position)(tab, view, cursors, caret=caret)
