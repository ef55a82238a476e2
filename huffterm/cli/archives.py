"""The commands that write and read real gzip files."""

from __future__ import annotations

import os
import signal
import stat
import sys
from collections.abc import Callable, Iterator
from typing import Any, BinaryIO

import click

from huffterm.cli.console import progress_line, with_examples, write
from huffterm.cli.flags import PATH
from huffterm.coding.errors import HufftermError
from huffterm.reading.files import file_error, name_of, open_input

Convert = Callable[[BinaryIO], Iterator[bytes]]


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
    from huffterm.coding.deflate import PIECE_BYTES, Tally
    from huffterm.export import gzip_file

    output = output or ("-" if file == "-" else f"{file}.gz")
    if output == "-" and sys.stdout.isatty():
        raise HufftermError("compressed bytes are not for a terminal; add -o PATH, or a pipe")
    tally = Tally()

    def convert(source: BinaryIO) -> Iterator[bytes]:
        return gzip_file.compress(iter(lambda: source.read(PIECE_BYTES), b""), tally)

    _convert(file, output, force, convert, "compressing")
    click.echo("\n".join(gzip_file.account(tally)), err=output == "-")


@_file_command("huffterm decompress notes.txt.gz -o copy.txt", "huffterm decompress log.gz -o -")
def decompress(file: str, output: str | None, force: bool) -> None:
    """Unpack any gzip file, and keep it."""
    from huffterm.export import gzip_file

    if output is None and file != "-":
        stem, suffix = os.path.splitext(file)
        if suffix.lower() not in (".gz", ".tgz"):
            raise HufftermError(f"{name_of(file)} does not end in .gz; name the output with -o")
        output = f"{stem}.tar" if suffix.lower() == ".tgz" else stem

    def convert(source: BinaryIO) -> Iterator[bytes]:
        return gzip_file.decompress(source, name_of(file))

    _convert(file, output or "-", force, convert, "decompressing")


def _convert(file: str, output: str, force: bool, convert: Convert, verb: str) -> None:
    from huffterm.export.atomic import atomic_file

    def interrupt(*_: Any) -> None:
        raise KeyboardInterrupt

    signal.signal(signal.SIGTERM, interrupt)  # so that `kill`, too, leaves no partial file
    with open_input(file) as source, progress_line(verb) as progress:
        status = os.fstat(source.fileno())
        size = status.st_size if stat.S_ISREG(status.st_mode) else 0

        def pieces() -> Iterator[bytes]:
            written = 0
            try:
                for piece in convert(source):
                    written += len(piece)
                    progress(min(source.tell() / size, 1) if size else written + 1)
                    yield piece
            except OSError as error:
                raise file_error("read", name_of(file), error) from None

        if output == "-":
            write(pieces())
            return
        if os.path.exists(output) and os.path.samestat(status, os.stat(output)):
            raise HufftermError(f"{name_of(output)} is the input itself; choose another with -o")
        model = file if size and file != "-" else None  # a private file stays private
        with atomic_file(output, force, model) as target:
            target.writelines(pieces())
