"""The flags that name an input, which all the commands share."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from typing import Any, get_args

import click

from huffterm.cli.console import input_is_piped
from huffterm.coding.errors import HufftermError, printable, quote
from huffterm.coding.exploration import CodeRole, Exploration
from huffterm.coding.message import Message
from huffterm.coding.methods.table import METHODS
from huffterm.coding.options import CHOICES, Options, flag
from huffterm.coding.symbols import Unit
from huffterm.examples.table import EXAMPLES, example
from huffterm.reading.charset.encodings import read_text
from huffterm.reading.files import name_of, read_file
from huffterm.reading.inputs import STAGES, Inputs

Flags = dict[str, Any]
PATH = click.Path(allow_dash=True, readable=False)  # for completion; we explain failures ourselves
SOURCES = ("file", "hex", "example", "text", "code_lengths", "weights", "code", "bits")
SOURCES_IN_FILES = ("weights_file", "code_file", "bits_file", "code_from")
# What to do about a binary file, by what it should hold.
IF_BINARY = {
    "weights": "save it as CSV",
    "code": "save it as CSV",
    "message": "give the file that `encode --format json` wrote",
}


def _choice(name: str, help: str) -> click.Option:
    return click.Option(
        [flag(name)], type=click.Choice(CHOICES[name], case_sensitive=False), help=help
    )


def _number(name: str, metavar: str, help: str) -> click.Option:
    return click.Option([flag(name)], type=int, metavar=metavar, help=help)


def _switch(name: str, help: str) -> click.Option:
    """Return a flag that is None unless it is given, so that it does not overrule a saved file."""
    return click.Option([flag(name)], is_flag=True, default=None, help=help)


def _stage(name: str, help: str, in_file: str = "The same, from a file.") -> list[click.Option]:
    return [
        click.Option([flag(name)], help=help),
        click.Option([f"--{name}-file"], type=PATH, help=in_file),
    ]


def input_flags() -> list[click.Parameter]:
    return [
        click.Argument(["file"], required=False, type=PATH),
        click.Option(["--text"], help="The message itself, in place of a FILE."),
        *_stage("weights", 'Such as "a:45 b:13", "a=0.45, b=0.13" or "4 2 1 1".'),
        *_stage("code", 'Such as "a=0 b=10 c=11"; or ascii, utf-8, morse or english.'),
        *_stage(
            "bits", 'Such as "0110 10", or hex as 0x6A.', "The same, or packed bytes, from a file."
        ),
        click.Option(["--code-lengths"], help='The canonical code for lengths such as "A:1 B:2".'),
        click.Option(["--code-from"], type=PATH, help="Keep the code that this file's text gets."),
        click.Option(["--code-weights"], help="The weights that a kept --code was made for."),
        click.Option(
            ["--code-is"],
            type=click.Choice(get_args(CodeRole)),
            help="An answer is marked. A moved or a kept code is only priced beside Huffman's.",
        ),
        click.Option(
            ["--example"],
            metavar="NAME",
            shell_complete=lambda _c, _p, start: [n for n in EXAMPLES if n.startswith(start)],
            help="One of `huffterm examples`.",
        ),
        _choice("unit", "What a symbol is. The first of each list is the default."),
        _choice("ties", "At equal weight, which kind of node is taken first."),
        _choice("order", "Which of equal leaves is taken first."),
        _choice("zero", "Whether the first or the last node taken gets 0."),
        _choice("method", "; ".join(f"{m.name} {m.summary}" for m in METHODS.values()) + "."),
        click.Option(
            ["--escape"],
            metavar="BITS|TABLE",
            help='How an adaptive code spells a new symbol: 7, or "A=00 B=01". Otherwise in UTF-8.',
        ),
        click.Option(["--alphabet"], metavar="LETTERS", help="Spell it by its place in LETTERS."),
        _choice("first_nyt", "NYT's codeword before the first symbol; 0 is Li and Drew's."),
        click.Option(["--canonical"], is_flag=True, help="Number the codewords as DEFLATE does."),
        _number("max_length", "N", "The best code with no codeword longer than N."),
        _number("radix", "D", "Use D digits, from 2 to 10."),
        _number("block", "K", "Code K symbols at a time."),
        _number("message_length", "N", "The length that sizes assume, without a text."),
        _switch("eof", "End the message with the marker EOF, and stop decoding there."),
        _switch("char_codes", "Read symbols as character numbers: 97 is a, and 256 or -1 is EOF."),
        _choice("bit_order", "Which bit of a byte is first: the highest or the lowest."),
        _number("skip", "BITS", "Drop this many from the start of the given bits."),
        click.Option(["--encoding"], metavar="NAME", help="Of the files; otherwise detected."),
        click.Option(["--ascii"], is_flag=True, help="Draw with 7-bit characters only."),
    ]


def input_command(
    epilog: str, more: Sequence[click.Parameter] = ()
) -> Callable[[Callable[..., None]], click.Command]:
    def decorate(function: Callable[..., None]) -> click.Command:
        command = click.command(epilog=epilog)(function)
        command.params += [*input_flags(), *more]
        return command

    return decorate


def flips_in(text: str, length: int) -> frozenset[int]:
    """Return the places that --flip names in a stream of `length` digits, counted from 0."""
    if not length:
        raise HufftermError("--flip needs bits to flip; give a text, or a code and --bits")
    flips = set()
    for part in text.split(","):
        digits = part.strip()
        if not (digits.isdecimal() and len(digits) < 20 and 1 <= int(digits) <= length):
            raise HufftermError(
                f"--flip: {quote(digits)} is not a place from 1 to {length}; "
                "give places with commas between them"
            )
        flips.add(int(digits) - 1)
    return frozenset(flips)


def names_an_input(flags: Flags) -> bool:
    return any(flags.get(name) is not None for name in SOURCES + SOURCES_IN_FILES)


def gather(
    flags: Flags,
    notes: list[str],
    saved_message: bool = False,
    stdin: bool = True,
    for_the_app: bool = False,
) -> Inputs:
    """Return the inputs that the flags name. With `saved_message`, FILE is what `encode` wrote.

    With `stdin`, a pipe is the input where the flags name none.
    """
    if stdin and not names_an_input(flags) and input_is_piped():
        flags["file"] = "-"
    _refuse_clashes(flags)
    inputs = example(flags["example"]) if flags["example"] is not None else Inputs()
    names = [field.name for field in fields(Options)]
    chosen = {name: flags[name] for name in names if flags.get(name) is not None}
    inputs = inputs.with_options(inputs.options.with_values(chosen))

    def text_in(path: str, holds: str) -> str:
        raw, name, encoding = read_file(path), name_of(path), flags["encoding"]
        if holds != "bits":
            of_bytes = inputs.options.unit == "byte"
            return read_text(raw, name, encoding, notes, IF_BINARY[holds], of_bytes)
        from huffterm.reading.given_bits import bits_in_file

        return bits_in_file(raw, name, encoding, inputs.options, "bit_order" in chosen, notes)

    def adopt(text: str, name: str, with_bits: bool) -> Inputs:
        from huffterm.reading.saved_json import read_saved

        if with_bits and re.fullmatch(r"\s*+(?:[01][01\s]*+|0x[0-9A-F]++\s*+)", text):
            raise HufftermError(f"{name} holds bare bits, not JSON; give it with --bits-file")
        saved = read_saved(text, name)
        for option, value in saved.options.items():
            if chosen.get(option, value) != value:
                how = f"with {flag(option)} {printable(str(value))}"
                how = f"without {flag(option)}" if value is None else how
                raise HufftermError(f"{name} was saved {how}; drop that flag")
        if with_bits and saved.bits is None and flags["bits"] is flags["bits_file"] is None:
            raise HufftermError(f'{name} has no "bits"; write it with `encode --format json`')
        return replace(inputs.with_saved_code(saved), bits=saved.bits if with_bits else inputs.bits)

    if saved_message and flags["file"] is not None:
        inputs = adopt(text_in(flags["file"], "message"), name_of(flags["file"]), with_bits=True)
    for stage in STAGES[1:]:
        path = flags[f"{stage}_file"]
        text = flags[stage] if path is None else text_in(path, stage)
        if stage == "code" and text and _is_saved(text):
            inputs = adopt(text, name_of(path or "code"), with_bits=False)
        elif text is not None:
            inputs = inputs.with_stage(stage, text)
    if flags["text"] is not None:
        inputs = inputs.with_message(_message(flags["text"], inputs.options.unit))
    elif flags["file"] is not None and not saved_message:
        inputs = inputs.with_file(flags["file"], flags["encoding"], notes)
    if flags["code_lengths"] is not None:
        inputs = inputs.with_lengths(flags["code_lengths"], notes, even_overfull=for_the_app)
    if flags["code_from"] is not None:
        inputs = inputs.with_code_kept(_made_from(flags["code_from"], inputs, flags, notes))
    for name in ("code_is", "code_weights"):
        if flags[name] is not None and inputs.code is None:
            raise HufftermError(
                f"{flag(name)} says how to take a code, and there is none; add --code"
            )
    if flags["code_weights"] is not None:
        if flags["code_is"] not in (None, "kept"):
            raise HufftermError("--code-weights is for a kept code; drop --code-is")
        inputs = replace(inputs, code_weights=flags["code_weights"], code_is="kept")
    if flags["code_is"] is not None:
        inputs = replace(inputs, code_is=flags["code_is"])
    inputs.check_method()
    return inputs


def _made_from(path: str, inputs: Inputs, flags: Flags, notes: list[str]) -> Exploration:
    """Return the exploration of the file that --code-from names, with the options in force."""
    if inputs.options.adaptive:
        raise HufftermError("an adaptive code has no fixed codewords to keep; drop --code-from")
    source = Inputs(options=inputs.options).with_file(path, flags["encoding"], notes).as_plain()
    if source.options.unit != inputs.options.unit:
        raise HufftermError(f"--code-from: {name_of(path)} is not text; add --unit byte")
    made = source.read(notes).prepare()
    if made.tree is None:
        raise HufftermError(f"--code-from: {name_of(path)} is empty, so it gives no code")
    return made


def _is_saved(text: str) -> bool:
    from huffterm.reading.saved_json import is_saved

    return is_saved(text)


def _message(text: str, unit: Unit) -> Message:
    try:
        text.encode()
    except UnicodeEncodeError as error:
        if unit == "byte":
            return Message.of(os.fsencode(text))
        raise HufftermError(
            f"--text, character {error.start + 1}: not valid UTF-8; add --unit byte"
        ) from None
    return Message.of(text)


def _refuse_clashes(flags: Flags) -> None:
    groups = (
        ("file", "text"),
        ("weights", "weights_file"),
        ("code", "code_file", "code_lengths", "code_from"),
        ("code_weights", "code_from"),
        ("bits", "bits_file"),
    )
    for group in groups:
        given = ["FILE" if n == "file" else flag(n) for n in group if flags[n] is not None]
        if len(given) > 1:
            raise HufftermError(f"{given[0]} and {given[1]} give the same thing; keep one")
    if [flags[name] for name in ("file", *SOURCES_IN_FILES)].count("-") > 1:
        raise HufftermError('only one input can be "-"; put the others in files')
