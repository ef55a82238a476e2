"""The flags -o and --force, for a command that otherwise writes to standard output."""

from __future__ import annotations

from collections.abc import Iterable

import click

from huffterm.cli.console import write
from huffterm.cli.flags import PATH
from huffterm.coding.symbols import as_bytes


def output_flags() -> list[click.Parameter]:
    return [
        click.Option(["-o", "--output"], type=PATH, help="Write to this file, not the screen."),
        click.Option(["--force"], is_flag=True, help="Overwrite what exists."),
    ]


def write_to(path: str | None, force: bool, pieces: Iterable[str | bytes]) -> None:
    """Write to the file at `path`, whole or not at all; or else to standard output."""
    if path is None or path == "-":
        write(pieces)
        return
    from huffterm.export.atomic import atomic_file, unwind_on_signals

    unwind_on_signals()
    with atomic_file(path, force) as file:
        file.writelines(map(as_bytes, pieces))
