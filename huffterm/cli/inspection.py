"""The command that reads a real file's own stream, and the flags for such a stream."""

from __future__ import annotations

import os
from typing import Any

import click

from huffterm.cli.console import (
    input_is_piped,
    needs_ascii,
    note,
    output_width,
    progress_line,
    with_examples,
    write,
    write_message,
    write_rows,
)
from huffterm.cli.flags import PATH
from huffterm.cli.given_bytes import read_hex, stream_written_out, unknown_format, written_out
from huffterm.cli.output_file import with_output_flags, write_to
from huffterm.coding.errors import HufftermError, StreamError
from huffterm.drawing.glyphs import to_ascii
from huffterm.formats.homemade.format import HOMEMADE
from huffterm.formats.packing import pack
from huffterm.formats.signatures import format_of
from huffterm.formats.table import NAMES, TEXT_FORMATS
from huffterm.formats.unread import unread_format
from huffterm.reading.files import name_of, read_file


def stream_flags() -> list[click.Parameter]:
    return [
        click.Option(
            ["--as", "format"],
            type=click.Choice(NAMES),
            help="Read FILE or --hex as this; or pack --text as it.",
        ),
        click.Option(["--hex"], help="The bytes: hex, an array, a dump or base64."),
        click.Option(["--stream"], type=int, metavar="N", help="The Nth member, stream or scan."),
        click.Option(
            ["--original"], type=PATH, help="What your own compressor packed, to find its code by."
        ),
    ]


def read_original(original: str, file: str | None, format: str | None, text: str | None) -> bytes:
    """Return the file that --original names, unless one of the other flags clashes with it."""
    if format or text is not None:
        other = "--as" if format else "--text"
        raise HufftermError(f"--original is for your own compressor's file, so drop {other}")
    if original == "-" and file in (None, "-"):
        raise HufftermError('only one input can be "-"; put the other in a file')
    return read_file(original)


def _stream(
    file: str | None,
    text: str | None,
    hex: str | None,
    format: str | None,
    notes: list[str],
    exact: bool,
) -> tuple[str, bytes]:
    """Return a name and the bytes, which a text file may spell unless they must be `exact`."""
    if [file, text, hex].count(None) < 2:
        raise HufftermError("give only one of FILE, --hex and --text")
    if text is not None:
        if format is None:
            raise HufftermError(f"say how to pack --text: --as {'|'.join(TEXT_FORMATS)}")
        return "the text", pack(os.fsencode(text), format)
    if hex is not None:
        return "the hex", read_hex(hex, notes)
    if file is None and not input_is_piped():
        raise HufftermError("no input; give a FILE, --hex or --text")
    name, data = name_of(file or "-"), read_file(file or "-")
    if exact:
        return name, data
    if format or format_of(data, file or ""):
        return name, written_out(data, name, notes) or data
    found = stream_written_out(data, name, notes)
    return name, found[0] if found else data


@click.command(
    epilog=with_examples(
        "huffterm probe -o probe.txt",
        "huffterm inspect probe.huf --original probe.txt   # once your program has packed it",
    ),
)
@with_output_flags
def probe(output: str | None, force: bool) -> None:
    """Write a text for your own compressor, from whose packed form its table can be read."""
    from huffterm.coding.recovery.probe import PROBE

    write_to(output, force, [PROBE])


@click.command(
    params=[
        click.Argument(["file"], required=False, type=PATH),
        click.Option(["--text"], help="A text, to be packed --as something."),
        *stream_flags(),
        click.Option(
            ["--format", "form"],
            type=click.Choice(["text", "json"]),
            default="text",
            help="What to write.",
        ),
        click.Option(["--trace"], is_flag=True, help="Write a line for each field."),
        click.Option(["--extract"], is_flag=True, help="Write what the stream decodes to."),
        click.Option(["--ascii"], is_flag=True, help="Draw with 7-bit characters only."),
    ],
    epilog=with_examples(
        "huffterm inspect notes.gz",
        "huffterm inspect out.huf --original in.txt",
        "huffterm inspect photo.jpg --trace | less",
        "huffterm inspect --as hpack --hex a8eb10649cbf --extract",
    ),
)
def inspect(
    stream: int | None,
    form: str,
    trace: bool,
    extract: bool,
    ascii: bool,
    original: str | None,
    **source: Any,
) -> None:
    """Say where the bits went in gzip, zlib, ZIP, PNG, JPEG, HPACK or a file of your own."""
    from huffterm.export.documents import inspect_output as writers
    from huffterm.formats.previews import parse_named

    if extract and (trace or form == "json"):
        raise HufftermError("--extract writes only the contents; drop --trace and --format")
    notes: list[str] = []
    format, known = source["format"], b""
    if original is not None:
        known = read_original(original, source["file"], format, source["text"])
        format = HOMEMADE.name
    name, data = _stream(**source, notes=notes, exact=original is not None)
    for text in notes:
        note(text)
    if (format := format or format_of(data, source["file"] or "")) is None:
        raise unknown_format(data, name)
    with progress_line("reading") as progress:
        parsed = parse_named(data, format, name, progress, original=known)
    ascii = ascii or needs_ascii()
    if parsed.fault and stream is not None and stream > len(parsed.streams):
        pass  # the fault is why that stream is missing
    elif extract:
        write_message(writers.extracted(parsed, stream))
    elif trace:
        lines = writers.trace_lines(parsed, stream, form == "json")
        write(map(to_ascii, lines) if ascii else lines)
    elif form == "json":
        write(writers.write_json(parsed, stream))
    else:
        write_rows(writers.summary_rows(parsed, name, stream, min(output_width(), 80)), ascii)
    for text in parsed.notes if source["text"] is None else ():
        note(f"{name}: {text}")
    if parsed.recovery and parsed.recovery.found and not parsed.recovery.found.sure:
        from huffterm.formats.homemade.faults import TRY_THE_PROBE

        advice = "" if parsed.fault else f". {TRY_THE_PROBE}"  # a fault says so itself
        note(f"{name}: unsure, since so short a text can fit a code by chance{advice}")
    if parsed.fault and (other := unread_format(data)):
        note(f"{name} begins as the {other} format does, which huffterm does not decode")
    if parsed.fault:
        raise StreamError(f"{name}, {parsed.fault}")
