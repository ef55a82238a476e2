"""The pieces of work that earlier runs have kept, a file for each."""

from __future__ import annotations

import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from huffterm.coding.errors import HufftermError
from huffterm.coding.numbers import plural
from huffterm.reading.files import file_error, name_of
from huffterm.state.saved import store
from huffterm.state.saved.work import Work, title_of, work_in

MOST_KEPT = 20
LEAST_GLANCES = 3  # so many stay, however much real work there is
GLANCE = ".glance.json"  # ends the name of a piece that may never push out real work


class Piece(NamedTuple):
    path: Path
    changed: int  # in nanoseconds since 1970

    @property
    def digest(self) -> str:
        """Return the digest of the piece's inputs, with which its file's name begins."""
        return self.path.name.partition("-")[0]

    def open(self) -> Work:
        return work_in(store.load(self.path))

    def forget(self) -> None:
        try:
            self.path.unlink(missing_ok=True)
        except OSError as error:
            raise file_error("remove", name_of(str(self.path)), error) from None

    def line(self, width: int) -> str:
        """Say when it was last changed, and how it begins, in at most `width` columns."""
        try:
            title = title_of(store.load(self.path))
        except HufftermError as error:
            title = f"(cannot be opened: {str(error).rpartition(self.path.name)[2].strip(' :')})"
        except (AttributeError, LookupError, TypeError):
            title = "(cannot be opened: is damaged)"
        line = f"{time.strftime('%Y-%m-%d %H:%M', time.localtime(self.changed // 10**9))}  {title}"
        return line if cell_len(line) <= width else set_cell_size(line, width - 3) + "..."


def folder() -> Path:
    return store.state_file("recent")


def recent_pieces() -> list[Piece]:
    """Return the pieces of kept work, newest first.

    The one file that release 1.1 kept is among them, and is left where it is.
    """
    paths = [store.state_file("work.json")]
    with suppress(OSError):
        paths += [path for path in folder().iterdir() if path.suffix == ".json"]
    pieces = []
    for path in paths:
        with suppress(OSError):  # another copy of the app may just have removed it
            pieces.append(Piece(path, path.stat().st_mtime_ns))
    return sorted(pieces, key=lambda piece: piece.changed, reverse=True)


def numbered_piece(number: int) -> Piece:
    """Return a piece by its number, counted from 1, the newest."""
    if not (pieces := recent_pieces()):
        raise HufftermError("there is no earlier work to bring back")
    if not 1 <= number <= len(pieces):
        listed = plural(len(pieces), "piece")
        raise HufftermError(
            f"there is no number {number}; `huffterm recent` lists {listed} of work"
        )
    return pieces[number - 1]


def prune() -> None:
    """Forget repeats and the oldest pieces. Glances take only the room that real work leaves.

    A file's name begins with a digest of its inputs, so that repeats can be told without reading.
    """
    pieces = [piece for piece in recent_pieces() if piece.path.parent == folder()]
    newest = {piece.digest: piece for piece in reversed(pieces)}
    distinct = [piece for piece in pieces if piece in newest.values()]
    glances = [piece for piece in distinct if piece.path.name.endswith(GLANCE)]
    real = [piece for piece in distinct if piece not in glances][:MOST_KEPT]
    kept = real + glances[: max(MOST_KEPT - len(real), LEAST_GLANCES)]
    for piece in pieces:
        if piece not in kept:
            with suppress(HufftermError):
                piece.forget()
