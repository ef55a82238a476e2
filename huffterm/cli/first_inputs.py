"""What the explorer opens with, whether the flags come from the command line or from a link."""

from __future__ import annotations

from dataclasses import replace

from huffterm.cli.flags import Flags, flips_in, gather
from huffterm.cli.given_bytes import read_hex, unknown_format, written_out
from huffterm.cli.inspection import read_original
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import StreamExploration
from huffterm.coding.message import Message
from huffterm.coding.options import flag
from huffterm.formats.signatures import format_of, is_plain_text
from huffterm.formats.unread import unread_notes
from huffterm.reading.files import name_of
from huffterm.reading.inputs import Inputs, OriginalFile


def flags_given(flags: Flags) -> set[str]:
    return {name for name, value in flags.items() if value is not None and value is not False}


def first_inputs(flags: Flags, notes: list[str], stdin: bool = True) -> Inputs:
    """Return the inputs that the app opens with.

    A file shows its own stream, unless a flag asks for a code to be built for its bytes.
    """
    format, stream = flags["format"], flags["stream"]
    building = flags_given(flags) - {
        "file",
        "text",
        "hex",
        "example",
        "format",
        "stream",
        "flip",
        "original",
    }
    original = flags["original"]
    if building and (format or (stream, flags["hex"], original) != (None, None, None)):
        other = flag(min(building))
        raise HufftermError(f"a real stream brings its own codes, so {other} has no meaning for it")
    if flags["hex"] is None:
        inputs = gather(flags, notes, stdin=stdin, for_the_app=True)
    elif flags_given(flags) & {"file", "text", "example"}:
        raise HufftermError("--hex is the whole input; drop the FILE, --text or --example")
    else:
        inputs = Inputs(Message.of(read_hex(flags["hex"], notes)))
    data, file = inputs.message.raw, flags["file"]
    if original is not None:
        if file is None and flags["hex"] is None:
            raise HufftermError("--original needs the file that your compressor wrote, as FILE")
        known = read_original(original, file, format, flags["text"])
        notes.clear()
        return inputs.with_original(OriginalFile(known, None if original == "-" else original))
    if file is not None and not format:
        notes[:] = unread_notes(data) or notes
    if building:
        return inputs.as_plain()

    if flags["hex"] is not None:
        if not (format := format or format_of(data)):
            raise unknown_format(data, "the hex")
        inputs = inputs.unpacking(format)
    elif file is not None and format and (spelt := _spelt(data, name_of(file), format, notes)):
        inputs = spelt
    elif file and not is_plain_text(data) and (format := format or format_of(data, file)):
        inputs = inputs.unpacking(format)
        notes.clear()
    if stream is not None and inputs.options.format == "plain":
        raise HufftermError("--stream picks among those in a real file, and this is none; add --as")
    return replace(inputs, stream=stream)


def _spelt(data: bytes, name: str, format: str, notes: list[str]) -> Inputs | None:
    """Return the stream that a file of text spells.

    Any other text is there to be packed `--as` it.
    """
    from huffterm.formats.opening import parse

    remarks: list[str] = []
    if not (spelt := written_out(data, name, remarks)):
        return None
    if format_of(spelt) != format and parse(spelt, format, preview=True).fault:
        notes.append(f"{name} is taken as it is; if it spells a damaged stream, use --hex")
        return None
    notes[:] = remarks
    return Inputs(Message.of(spelt)).unpacking(format)


def checked_flips(inputs: Inputs, flip: str | None) -> frozenset[int]:
    """Return the bits to flip. A mistake in the flags is better said here than in the app."""
    exploration = inputs.read([])
    if not inputs.large:
        exploration.prepare()
    if isinstance(exploration, StreamExploration) and (real := exploration.file).stream is not None:
        from huffterm.export.documents.inspect_output import chosen_streams
        from huffterm.formats.parsing.parsed_file import ParsedFile

        if isinstance(real.trace, ParsedFile) and (real.trace.complete or real.stream < 1):
            chosen_streams(real.trace, real.stream)
    if flip is None:
        return frozenset()
    return flips_in(flip, len(exploration.trace or ()))
