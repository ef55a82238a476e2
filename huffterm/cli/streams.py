"""Make standard output and standard error safe to use when they are closed, full or gone."""

from __future__ import annotations

import errno
import io
import os
import sys
from typing import Any, TextIO

from huffterm.reading.files import file_error


class _Results(io.FileIO):
    """This turns a failure to write into an error with a cause, whether we write or Click does."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError as error:
            abandon_output()
            if isinstance(error, BrokenPipeError):
                raise
            if sys.platform == "win32" and error.errno == errno.EINVAL:  # its word for the same
                raise BrokenPipeError from None
            raise file_error("write", "standard output", error) from None


class _Notes(io.FileIO):
    """This drops a note that cannot be written, since there is nowhere left to say so."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError:
            return len(data)


def guard_streams() -> None:
    if sys.stdout is sys.__stdout__:
        sys.stdout = _guarded(sys.stdout, 1, _Results)
    if sys.stderr is sys.__stderr__:
        sys.stderr = _guarded(sys.stderr, 2, _Notes)


def abandon_output() -> None:
    """Discard what is left to write, or Python would try again as it exits, and complain."""
    _point_at_nothing(sys.stdout.fileno(), os.O_WRONLY)


def _guarded(stream: TextIO | None, descriptor: int, kind: type[io.FileIO]) -> TextIO:
    if stream is None:
        # Read-only, so writes still fail; and taken, so no file that we open gets this number.
        _point_at_nothing(descriptor, os.O_RDONLY)
    elif os.name == "nt" and stream.isatty():
        return stream  # a Windows console is not written to as a file
    buffer = io.BufferedWriter(kind(descriptor, "w", closefd=False))
    encoding = stream.encoding if stream else "utf-8"
    return io.TextIOWrapper(buffer, encoding, "backslashreplace", line_buffering=True)


def _point_at_nothing(descriptor: int, access: int) -> None:
    if (nothing := os.open(os.devnull, access)) != descriptor:
        os.dup2(nothing, descriptor)
        os.close(nothing)
