"""Results to standard output; notes, progress and errors to standard error."""

from __future__ import annotations

import codecs
import locale
import os
import stat
import sys
import time
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

import click

from huffterm.cli.streams import abandon_output
from huffterm.coding.errors import HufftermError, StreamError, printable
from huffterm.coding.message import Progress
from huffterm.coding.symbols import as_bytes
from huffterm.drawing.glyphs import plain, to_ascii
from huffterm.drawing.no_colour import colour_is_refused
from huffterm.drawing.spans import Row
from huffterm.reading.files import file_error

SYMBOL_COLOURS = ["cyan", "green", "magenta", "blue", "red"]
SYMBOL_COLOURS += [f"bright_{name}" for name in SYMBOL_COLOURS]
COLOURS = {f"s{number}": colour for number, colour in enumerate(SYMBOL_COLOURS)}
COLOURS |= {"path": "yellow", "warn": "yellow", "good": "green", "error": "red", "bar": "blue"}


def with_examples(*lines: str) -> str:
    """Return an epilog that Click will not rewrap."""
    return "\b\nExamples:\n" + "\n".join(f"  {line}" for line in lines)


def needs_ascii() -> bool:
    """Say whether the locale, or the output stream, is anything but UTF-8."""
    names = [getattr(sys.stdout, "encoding", None) or "utf-8"]
    if os.name == "posix":
        names.append(locale.getencoding())
        # Python quietly swaps a C locale for C.UTF-8, but the terminal was never told.
        if sys.flags.utf8_mode and not os.environ.get("LC_ALL") and "PYTHONUTF8" not in os.environ:
            swapped = os.environ.get("LC_CTYPE") in ("C.UTF-8", "UTF-8")
            names.append((swapped and os.environ.get("LANG")) or "utf-8")
    return any("utf" not in name.lower() for name in names)


def output_is_terminal() -> bool:
    """Ask for the size as well, since Windows calls NUL a terminal but cannot give its size."""
    try:
        return sys.stdout.isatty() and bool(os.get_terminal_size(sys.stdout.fileno()))
    except OSError:
        return False


def _takes_colour() -> bool:
    if not output_is_terminal() or colour_is_refused() or os.environ.get("TERM") == "dumb":
        return False
    if os.name != "nt":
        return True
    from rich.console import detect_legacy_windows

    return not detect_legacy_windows()  # whose console would print the codes themselves


def output_width() -> int:
    return (output_is_terminal() and os.get_terminal_size().columns) or 100


def input_is_piped() -> bool:
    try:
        mode = os.fstat(sys.stdin.fileno()).st_mode
    except (AttributeError, OSError, ValueError):
        return False
    return stat.S_ISFIFO(mode) or stat.S_ISREG(mode) or stat.S_ISSOCK(mode)


def write(pieces: Iterable[str | bytes]) -> bool:
    """Write to standard output as UTF-8 whatever the locale, and with line ends left alone.

    Returns False if the reader left early. That is no failure, and must not hide one either, so
    the command goes on to its own exit status.
    """
    output = sys.stdout.buffer
    try:
        for piece in pieces:
            output.write(as_bytes(piece))
        output.flush()
    except BrokenPipeError:
        abandon_output()
        return False
    except OSError as error:
        abandon_output()
        raise file_error("write", "standard output", error) from None
    return True


def write_message(pieces: Iterator[str | bytes]) -> None:
    """Write a decoded message exactly, unless a terminal would obey an escape sequence in it."""
    if output_is_terminal():
        _show(pieces)
    elif not write(pieces):
        deque(pieces, maxlen=0)  # the reader has left, but a fault still sets the status


def _show(pieces: Iterator[str | bytes]) -> None:
    decoder = codecs.getincrementaldecoder("utf-8")("backslashreplace")
    try:
        for piece in pieces:
            lines = decoder.decode(as_bytes(piece)).split("\n")
            click.echo("\n".join(printable(line.expandtabs()) for line in lines), nl=False)
    finally:
        click.echo(decoder.decode(b"", final=True))


def write_rows(rows: Iterable[Row], ascii: bool) -> None:
    if not _takes_colour():
        write(plain(row, ascii) + "\n" for row in rows)
        return
    for row in rows:
        styled = []
        for text, role, _ in row:
            words = role.split()
            colour = next((COLOURS[word] for word in words if word in COLOURS), None)
            bold, dim = "bold" in words or None, "muted" in words or None
            text = to_ascii(text) if ascii else text
            styled.append(click.style(text, colour, bold=bold, dim=dim) if role else text)
        click.echo("".join(styled))


def note(text: str) -> None:
    click.echo(f"huffterm: {text}", err=True)


@contextmanager
def progress_line(verb: str) -> Iterator[Progress]:
    """Show a progress bar on a terminal, if the job takes a while, and wipe it afterwards."""
    due, drawn = time.monotonic() + 0.2, False

    def show(done: float) -> None:
        nonlocal due, drawn
        if time.monotonic() >= due and sys.stderr.isatty():
            # Above 1 it counts bytes, for a pipe, whose length is not known.
            text = (
                f"[{'#' * round(done * 24):.<24}] {done:4.0%}"
                if done <= 1
                else f"{done / 1e6:,.0f} MB"
            )
            click.echo(f"\r{verb} {text}", err=True, nl=False)
            due, drawn = time.monotonic() + 0.1, True

    try:
        yield show
    finally:
        if drawn:
            click.echo("\r" + " " * (len(verb) + 33) + "\r", err=True, nl=False)


@contextmanager
def failures_explained() -> Iterator[None]:
    try:
        yield
    except HufftermError as error:
        with suppress(OSError, HufftermError):
            sys.stdout.flush()  # what was made before the fault comes first
        note(str(error))
        sys.exit(1 if isinstance(error, StreamError) else 2)
    except BrokenPipeError:  # the reader has all that it wants
        abandon_output()
        sys.exit(0)
    except KeyboardInterrupt:
        sys.exit(130)
