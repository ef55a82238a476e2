"""The commands that work on a text, weights, a code or bits: `report`, `encode` and the like.

Each takes the same three steps. `_exploration` turns the flags into an `Exploration`. The command
then refuses whatever makes no sense for it, by raising `HufftermError`. Last, it hands the
exploration to a writer. Results go to standard output and notes to standard error, so a pipe gets
only the result. The docstring of a command is its help text.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import click

from huffterm.cli.console import (
    needs_ascii,
    note,
    output_is_terminal,
    output_width,
    progress_line,
    with_examples,
    write,
    write_message,
    write_rows,
)
from huffterm.cli.flags import Flags, gather, input_command, names_an_input
from huffterm.cli.output_file import with_output_flags, write_to
from huffterm.coding.bitstream.bit_order import BitOrder, pack
from huffterm.coding.bitstream.stream import Stream
from huffterm.coding.checking.ties import unsettled_symbol
from huffterm.coding.errors import HufftermError, StreamError, printable, quote
from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import plural
from huffterm.coding.symbols import join
from huffterm.coding.trace import Trace
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.words.narration import trace_row
from huffterm.examples.table import EXAMPLES
from huffterm.export.reports import REPORTS, check_request, write_report
from huffterm.export.request import Request

if TYPE_CHECKING:
    from huffterm.coding.adaptive.run import Run


def _format(*names: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    kind = click.Choice(names)
    return click.option("--format", "form", type=kind, default=names[0], help="What to write.")


def _exploration(flags: Flags, saved_message: bool = False) -> Exploration:
    notes: list[str] = []
    named = names_an_input(flags)
    inputs = gather(flags, notes, saved_message).as_plain()
    if not named and not inputs.message.raw and inputs.bits is None:
        raise HufftermError("no input; give a FILE, --text, --weights, --code or --example")
    with progress_line("counting") as progress:
        exploration = inputs.read(notes).prepare(progress)
    if exploration.counts and flags["message_length"]:
        notes.append("--message-length is not used, since there is a text to measure")
    if exploration.pinned_bits and (symbol := unsettled_symbol(exploration)) is not None:
        notes.append(
            f"a tie could change this reading: the codeword of {quote(symbol)} depends on one. "
            "Try other --ties, --order and --zero, or give the sender's --code"
        )
    for text in notes:
        note(text)
    return exploration


def _note_left_out(exploration: Exploration) -> None:
    if symbols := list(exploration.left_out):
        listed = ", ".join(map(quote, symbols[:5])) + (", ..." if symbols[5:] else "")
        note(f"the figures leave out what the code has no codeword for: {listed}")


def _in_ascii(flags: Flags) -> bool:
    return flags["ascii"] or needs_ascii()


def _stop_at_fault(stream: Trace | None) -> None:
    if isinstance(stream, Stream) and isinstance(stream.digits, str):
        from huffterm.coding.bitstream.bulk import find_boundaries

        find_boundaries(stream)
    if stream and stream.fault:
        raise StreamError(stream.fault)


@input_command(
    with_examples(
        "huffterm report --text abracadabra",
        'huffterm report --weights "a:45 b:13 c:12" --steps',
        "huffterm report notes.txt --format svg -o tree.svg",
        "huffterm report --example six-letters --slides slides",
    )
)
@_format(*REPORTS)
@click.option("--steps", is_flag=True, help="Write the worked solution.")
@click.option("--stage", type=int, metavar="N", help="Show the forest after N merges.")
@click.option("--slides", metavar="FOLDER", help="Write an SVG for each merge into FOLDER.")
@with_output_flags
def report(
    form: str,
    steps: bool,
    stage: int | None,
    slides: str | None,
    output: str | None,
    force: bool,
    **flags: Any,
) -> None:
    """Print the table, the tree and the sizes."""
    request = Request(steps, flags["ascii"], stage=stage)
    _check_report_flags(form, request, slides, output, force)
    exploration = _exploration(flags)
    if exploration.text_misfit:
        raise HufftermError(exploration.text_misfit)
    _note_left_out(exploration)
    if slides is not None:
        from huffterm.export.atomic import unwind_on_signals
        from huffterm.export.writers.slides import write_slides

        unwind_on_signals()
        count = write_slides(slides, exploration, request, force)
        note(f"wrote {count} slides to {printable(slides)}")
        return
    if form == "text" and output in (None, "-"):
        from huffterm.export.writers.text import report_rows

        request = request._replace(ascii=_in_ascii(flags), width=output_width())
        check_request(exploration, form, request)
        write_rows(report_rows(exploration, request), request.ascii)
    else:
        write_to(output, force, write_report(exploration, form, request))
    if exploration.pinned_bits and stage is None:
        _stop_at_fault(exploration.trace)


def _check_report_flags(
    form: str, request: Request, slides: str | None, output: str | None, force: bool
) -> None:
    if slides is not None:
        if output is not None:
            raise HufftermError("--slides names its own folder; drop -o")
        if not request.usual:
            other = "--steps" if request.steps else "--stage"
            raise HufftermError(f"--slides draws every stage, so {other} has no place; drop one")
        if form not in ("text", "svg"):
            raise HufftermError(f"--slides writes SVG, not {form}; drop --format")
    elif force and output is None:
        raise HufftermError("--force overwrites files; add --slides FOLDER or -o PATH, or drop it")
    elif request.stage is not None:
        if request.steps:
            raise HufftermError("--steps gives every merge, and --stage stops at one; drop one")
        if form in ("json", "csv"):
            raise HufftermError(
                f"--stage has no place in {form}; use text, markdown, latex, svg or dot"
            )


@input_command(
    with_examples(
        "huffterm encode --text abracadabra",
        'huffterm encode --text abba --code "a=0 b=10" --format hex',
        "huffterm encode notes.txt --format json > notes.json",
    )
)
@_format("bits", "hex", "json")
def encode(form: str, **flags: Any) -> None:
    """Print the coded message. The json format holds the code too, for `decode`."""
    if flags["bits"] is not None or flags["bits_file"] is not None:
        raise HufftermError("encode makes the bits, so it takes none; did you mean decode?")
    flags["bits"] = "" if flags["example"] else None  # an example's own bits are not the message
    exploration = _exploration(flags)
    if exploration.pinned_bits:
        note("encode makes its own bits, so those after the table are not used")
        exploration = replace(exploration, pinned_bits=None)
    exploration.check_nothing_is_lost()
    if exploration.tree and flags["file"] is flags["text"] is None and not exploration.counts:
        raise HufftermError("there is no message to encode; give a FILE or --text")
    if form == "hex" and exploration.options.radix != 2:
        raise HufftermError("--format hex packs bits, so it needs --radix 2")
    if exploration.undecodable and form != "json":
        note(exploration.undecodable)
    encoding, order = exploration.sending, exploration.options.bit_order
    if order == "lsb" and form != "hex":
        note("--bit-order is for --format hex; these bits are in the order that they are sent")
    # An empty message is its end marker alone.
    alone = exploration.code.get(exploration.marker, "0") if exploration.marker else ""
    length = len(encoding or alone)
    with progress_line("encoding") as progress:
        shown = None if output_is_terminal() else progress
        pieces = encoding.pieces(shown) if encoding else iter([alone])
        if form == "json":
            from huffterm.export.writers import as_json

            write(as_json.write_message(exploration, shown))
        else:
            write(_hex(pieces, order) if form == "hex" and length else pieces)
            write(["\n"])
    if form == "hex" and (padding := -length % 8):
        advice = "" if exploration.marker else "; --format json needs no padding"
        note(f"{plural(length, 'bit')}, padded with {plural(padding, 'zero')}{advice}")


def _hex(pieces: Iterator[str], order: BitOrder) -> Iterator[str]:
    yield "0x"
    pending = ""
    for piece in pieces:
        pending += piece
        if whole := len(pending) // 8:
            yield pack(pending[: whole * 8], order).hex().upper()
            pending = pending[whole * 8 :]
    if pending:
        yield pack(pending, order).hex().upper()


@input_command(
    with_examples(
        'huffterm decode --code "a=0 b=10 c=11" --bits 011010 --trace',
        "huffterm decode --example six-letters",
        'huffterm decode --code "a=00 b=01 c=0 d=1" --bits 0001 --all',
        'huffterm decode --method fgk --escape "A=00 B=01 C=10" --bits 000010010101',
        "huffterm decode notes.json > notes.txt",
    )
)
@click.option("--trace", is_flag=True, help="Print each codeword's path in place of the message.")
@click.option(
    "--all",
    "every",
    is_flag=True,
    help="Print every reading, one a line, up to 100. The status is 1 unless there is just one.",
)
def decode(trace: bool, every: bool, **flags: Any) -> None:
    """Decode bits. A FILE here is what `encode --format json` wrote."""
    from huffterm.coding.bitstream.bulk import decode_in_bulk

    if trace and every:
        raise HufftermError("--trace follows one reading, and --all prints each; drop one")
    exploration = _exploration(flags, saved_message=True)
    if exploration.pinned_bits is None and exploration.left_out:
        exploration.check_nothing_is_lost()
    if exploration.pinned_bits is None and not exploration.counts:
        raise HufftermError("there are no bits to decode; give --bits, or a FILE from encode")
    if exploration.pinned_bits and exploration.tree is None:
        raise HufftermError("there is no code to decode with; give --code, --weights or --text")
    misfit = exploration.text_misfit if exploration.pinned_bits is None else None
    if exploration.undecodable and not every:
        raise HufftermError(f"{exploration.undecodable}, or add --all to print every reading")
    if misfit:
        raise HufftermError(misfit)
    if every:
        from huffterm.cli.every_reading import print_every_reading

        print_every_reading(exploration)
        return
    if run := exploration.run:
        _decode_adaptive(run, trace, _in_ascii(flags))
    if (stream := exploration.stream) is None:
        return
    if trace:
        ascii = _in_ascii(flags)
        write_rows(_trace(stream, exploration.options.digit, ascii), ascii)
        _stop_at_fault(stream)
        return
    with progress_line("decoding") as progress:
        shown = None if output_is_terminal() else progress
        write_message(decode_in_bulk(stream.tree, stream.digits, shown))


def _decode_adaptive(run: Run, trace: bool, ascii: bool) -> None:
    if trace:
        from huffterm.drawing.words.adaptive_updates import trace_rows

        write_rows(trace_rows(run, Labels(ascii)), ascii)
    else:
        write_message(join(page.symbols) for page in run.pages)
    _stop_at_fault(run)


def _trace(stream: Stream, digit: str, ascii: bool) -> Iterator[Row]:
    place, room = len(str(len(stream))), min(stream.tree.depth, 16)
    for field in stream.fields():
        start = Span(f"{digit} {field.start + 1:>{place}}  ", "muted")
        if field.kind == "padding":
            left = Labels(ascii).plural(len(stream) - field.start, digit)
            digits = field.digits if len(field.digits) <= 16 else field.digits[:13] + "..."
            yield [start, Span(f"{digits:<{room}}  {left} of padding, not read", "muted")]
            return
        yield [
            start,
            Span(f"{field.digits:<{room}}  ", "bold"),
            *trace_row(stream.tree, field.digits, Labels(ascii)),
        ]


@input_command(
    with_examples(
        'huffterm check --weights "a:4 b:2 c:2 d:1 e:1" --code "a=00 b=01 c=10 d=110 e=111"',
        'huffterm check --code "a=0 b=01 c=10" --format json',
        "huffterm check --text abracadabra --method shannon --steps",
    )
)
@_format("text", "json")
@click.option("--steps", is_flag=True, help="Improve it, a lift or a swap at a time, to Huffman's.")
def check(form: str, steps: bool, **flags: Any) -> None:
    """Judge a code. The status is 1 if it is suboptimal or not prefix-free."""
    exploration = _exploration(flags).whole()
    if exploration.options.adaptive:
        raise HufftermError("an adaptive code has no fixed codewords to check; drop --method")
    _note_left_out(exploration)
    if (verdict := exploration.verdict) is None:
        raise HufftermError(exploration.weights_misfit or "there is no code to check; give --code")
    if form == "json":
        from huffterm.export.writers.as_json import write_verdict

        write([write_verdict(exploration, verdict, steps and _can_improve(exploration))])
    else:
        from huffterm.export.documents.check_output import exchange_rows, verdict_rows

        ascii = _in_ascii(flags)
        more = exchange_rows(exploration, ascii) if steps and _can_improve(exploration) else []
        write_rows([*verdict_rows(exploration, ascii), *more], ascii)
    sys.exit(0 if verdict.passed else 1)


def _can_improve(exploration: Exploration) -> bool:
    """Say whether `check --steps` has a tree to work on. If it has none, a note says why."""
    if exploration.undecodable:
        note("there are no steps, since the code is not prefix-free")
    elif not exploration.weights:
        note("there are no steps, since there are no weights; add --weights or --text")
    return bool(exploration.weights) and not exploration.undecodable


@click.command(epilog=with_examples("huffterm --example ties", "huffterm report --example ties"))
def examples() -> None:
    """List the built-in examples, and what each teaches."""
    rows = ([Span(f"{name:<17}", "bold"), Span(each.lesson)] for name, each in EXAMPLES.items())
    write_rows(rows, ascii=True)
