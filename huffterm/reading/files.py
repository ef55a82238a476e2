"""Read a file or a pipe, within the size limit."""

from __future__ import annotations

import os
import sys
from typing import BinaryIO

from huffterm.coding.errors import HufftermError, printable
from huffterm.coding.limits import IN_BROWSER, MAX_BYTES, way_round


def name_of(path: str) -> str:
    """Return what a message calls the file at `path`."""
    return "standard input" if path == "-" else printable(path)


def file_error(verb: str, name: str, error: Exception) -> HufftermError:
    """Return an error to raise, such as "cannot read notes.txt: permission denied"."""
    cause = getattr(error, "strerror", None) or printable(str(error))
    return HufftermError(f"cannot {verb} {name}: {cause[:1].lower()}{cause[1:]}")


def descriptor_named(path: str) -> int | None:
    """Return the open descriptor, if any, that a path such as /dev/stdout stands for."""
    try:
        descriptors = os.path.realpath("/dev/fd")
        for _ in range(40):  # links may run in a circle
            folder, name = os.path.split(path)
            if name.isdecimal() and os.path.realpath(folder) == descriptors:
                return int(name) if os.path.lexists(path) else None
            path = os.path.join(folder, os.readlink(path))
    except (OSError, ValueError):  # the path is no link, so it is an ordinary one
        pass
    return None


def can_reopen(path: str) -> bool:
    """Say whether another process could open `path` and read the same bytes, unlike a pipe."""
    return not IN_BROWSER and os.path.isfile(path) and descriptor_named(path) is None


def open_input(path: str) -> BinaryIO:
    """Open the file at `path`, or standard input for "-". Closing that leaves it open."""
    try:
        # Linux will not open /dev/stdin by name if it is a socket.
        if path != "-" and descriptor_named(path) != 0:
            return open(path, "rb")
        if sys.stdin is None:
            raise OSError("it is closed")
        return os.fdopen(sys.stdin.fileno(), "rb", closefd=False)
    except (OSError, ValueError) as error:
        # Windows says "permission denied" of a folder.
        cause = OSError("is a directory") if os.path.isdir(path) else error
        raise file_error("read", name_of(path), cause) from None


def read_file(path: str) -> bytes:
    """Return the bytes at `path`. It is an error if there are more than MAX_BYTES."""
    with open_input(path) as file:
        try:
            too_large = os.fstat(file.fileno()).st_size > MAX_BYTES
            data = b"" if too_large else file.read(MAX_BYTES + 1)
        except OSError as error:
            raise file_error("read", name_of(path), error) from None
    if too_large or len(data) > MAX_BYTES:
        part = "use a part of it"
        raise HufftermError(
            f"{name_of(path)} is larger than the limit of {MAX_BYTES >> 20} MB"
            + way_round(f"{part}, or `huffterm compress`, which has no limit", part)
        )
    return data
