"""The commands that write and read real gzip files."""

from __future__ import annotations

import os
import stat
import sys
from collections.abc import Callable, Iterator
from typing import BinaryIO, NamedTuple

import click

from huffterm.cli.console import note, output_is_terminal, progress_line, with_examples, write
from huffterm.cli.flags import PATH
from huffterm.coding.errors import HufftermError
from huffterm.export.atomic import atomic_file, refuse_to_overwrite, unwind_on_signals
from huffterm.formats.deflate.compress import PIECE_BYTES, BitsSpent
from huffterm.formats.gzip import archive
from huffterm.reading.files import descriptor_named, file_error, name_of, open_input

Convert = Callable[[BinaryIO], Iterator[bytes]]


class Target(NamedTuple):
    path: str
    force: bool
    chosen: bool  # named with -o, so a link there is meant to be followed


def _file_command(*examples: str) -> Callable[[Callable[..., None]], click.Command]:
    parameters = [
        click.Argument(["file"], type=PATH),
        click.Option(["-o", "--output"], type=PATH, help="Where to write; - is standard output."),
        click.Option(["-f", "--force"], is_flag=True, help="Overwrite the output if it exists."),
    ]
    return click.command(params=parameters, epilog=with_examples(*examples))


@_file_command("huffterm compress notes.txt", "huffterm compress notes.txt -o - | gunzip")
def compress(file: str, output: str | None, force: bool) -> None:
    """Write FILE.gz with huffterm's own code, for any gunzip to read."""
    target = _target(output, "-" if file == "-" else f"{file}.gz", force)
    if target.path == "-" and output_is_terminal():
        raise HufftermError("compressed bytes are not for a terminal; add -o PATH, or a pipe")
    tally = BitsSpent()

    def convert(source: BinaryIO) -> Iterator[bytes]:
        return archive.compress(iter(lambda: source.read(PIECE_BYTES), b""), tally)

    finished = _convert(file, target, convert, "compressing")
    if finished and sys.__stdout__:  # a closed standard output does the archive no harm
        click.echo("\n".join(archive.size_report(tally)), err=target.path == "-")


@_file_command("huffterm decompress notes.txt.gz -o copy.txt", "huffterm decompress log.gz -o -")
def decompress(file: str, output: str | None, force: bool) -> None:
    """Unpack any gzip file, and keep it."""
    default = "-"
    if not output and file != "-":
        stem, suffix = os.path.splitext(file)
        if suffix.lower() not in (".gz", ".tgz"):
            raise HufftermError(f"{name_of(file)} does not end in .gz; name the output with -o")
        default = f"{stem}.tar" if suffix.lower() == ".tgz" else stem

    def convert(source: BinaryIO) -> Iterator[bytes]:
        return archive.decompress(source, name_of(file), warnings.append)

    warnings: list[str] = []
    _convert(file, _target(output, default, force), convert, "decompressing")
    for warning in warnings:
        note(warning)


def _target(output: str | None, default: str, force: bool) -> Target:
    if output and output != "-" and descriptor_named(output) == 1:
        refuse_to_overwrite(output, force)
        output = "-"
    return Target(output or default, force, chosen=bool(output))


def _convert(file: str, target: Target, convert: Convert, verb: str) -> bool:
    """Convert a file, and say whether all was written. It is not if the reader of a pipe leaves."""
    unwind_on_signals(terminated=130)
    with open_input(file) as source, progress_line(verb) as progress:
        status = os.fstat(source.fileno())
        regular = stat.S_ISREG(status.st_mode)
        size = status.st_size if regular else 0

        def pieces() -> Iterator[bytes]:
            written = 0
            try:
                for piece in convert(source):
                    written += len(piece)
                    progress(min(source.tell() / size, 1) if size else written + 1)
                    yield piece
            except OSError as error:
                raise file_error("read", name_of(file), error) from None

        output = target.path
        if output == "-":
            if regular and os.path.samestat(status, os.fstat(1)):
                raise HufftermError("standard output is the input itself; choose another with -o")
            return write(pieces())
        if os.path.exists(output) and os.path.samestat(status, os.stat(output)):
            raise HufftermError(f"{name_of(output)} is the input itself; choose another with -o")
        like = status if regular and file != "-" else None  # a private file stays private
        with atomic_file(output, target.force, like, replace_link=not target.chosen) as opened:
            opened.writelines(pieces())
        return True
