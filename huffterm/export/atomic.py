"""Write a file whole or not at all."""

from __future__ import annotations

import atexit
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from huffterm.coding.errors import HufftermError, printable
from huffterm.reading.files import descriptor_named, file_error

_drafts: set[Path] = set()  # the files that are being written


@atexit.register
def discard_drafts() -> None:
    """Remove every unfinished file, as the program ends.

    A background thread is stopped with no chance to tidy up.
    """
    for draft in list(_drafts):
        with suppress(OSError):
            draft.unlink()


@contextmanager
def atomic_file(
    path: str,
    overwrite: bool,
    like: os.stat_result | None = None,
    mode: int | None = None,
    *,
    replace_link: bool = False,
    executable: bool = False,
) -> Iterator[BinaryIO]:
    """Open a file that takes the name `path` only once the block ends well.

    Its permissions are `mode`, or those of `like`, or else those of the file that it replaces.
    A symbolic link at `path` is followed, unless `replace_link` is set.
    """
    try:
        refuse_to_overwrite(path, overwrite)
        unlinking = replace_link and os.path.islink(path)
        if not unlinking and (stream := _open_stream(path)):
            with stream:
                yield stream
            return
        target = Path(path if unlinking else os.path.realpath(path))
        if like is None and not unlinking and target.exists():
            like = target.stat()
        if mode is None and like:
            mode = like.st_mode & 0o777  # never setuid, setgid or sticky
        draft = target.with_name(f".huffterm-{os.urandom(6).hex()}.part")
        # Private from the start, or another user could open it before its mode is set.
        opener = partial(os.open, mode=0o666 if mode is None else 0o600)
        _drafts.add(draft)
        try:
            with open(draft, "xb", opener=opener) as file:
                _set_access(draft, mode, like, executable)
                yield file
                file.flush()
                os.fsync(file.fileno())
            refuse_to_overwrite(path, overwrite)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
            _drafts.discard(draft)
    except HufftermError:
        raise
    except (OSError, ValueError) as error:
        raise file_error("write", printable(path), error) from None


def refuse_to_overwrite(path: str, overwrite: bool) -> None:
    if not overwrite and os.path.lexists(path):
        raise HufftermError(f"{printable(path)} already exists; add --force to overwrite it")


def _open_stream(path: str) -> BinaryIO | None:
    """Open `path` directly if it is a descriptor, a device or a pipe, which cannot be replaced.

    Returns None for an ordinary file, or one that does not exist yet.
    """
    if (descriptor := descriptor_named(path)) is not None:
        return open(descriptor, "wb", closefd=False)
    if os.path.exists(path) and not os.path.isfile(path):
        return open(path, "wb")
    return None


def _set_access(
    draft: Path, mode: int | None, like: os.stat_result | None, executable: bool
) -> None:
    if like and hasattr(os, "chown"):
        with suppress(OSError):  # only a member of a group may give it a file
            os.chown(draft, -1, like.st_gid)
    if mode is None:
        mode = draft.stat().st_mode & 0o777
    if executable:
        mode |= (mode & 0o444) >> 2  # whoever may read it may run it
    with suppress(OSError):  # some file systems, such as FAT, have no modes
        draft.chmod(mode)


def unwind_on_signals(terminated: int = 128 + signal.SIGTERM) -> None:
    """Leave by an exception, so that a partial file is removed. SIGTERM gives `terminated`."""

    def leave(number: int, _: object) -> None:
        sys.exit(terminated if number == signal.SIGTERM else 128 + number)

    for name in ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU"):
        number = getattr(signal, name, None)  # Windows has only the first
        if number and signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, leave)
