"""The flags -o and --force, for a command that otherwise writes to standard output."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import click

from huffterm.cli.console import write
from huffterm.cli.flags import PATH
from huffterm.coding.symbols import as_bytes


def with_output_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command both flags. PowerShell 5 recodes what it redirects, so > is not enough."""
    force = click.option("--force", is_flag=True, help="Overwrite what exists.")
    output = click.option("-o", "--output", type=PATH, help="Write to this file.")
    return output(force(command))


def write_to(path: str | None, force: bool, pieces: Iterable[str | bytes]) -> None:
    """Write to the file at `path`, whole or not at all; or else to standard output."""
    if path is None or path == "-":
        write(pieces)
        return
    from huffterm.export.atomic import atomic_file, unwind_on_signals

    unwind_on_signals()
    with atomic_file(path, force) as file:
        file.writelines(map(as_bytes, pieces))
