"""The pieces of work that have been kept, a file for each.

A file is named `DIGEST-TAG.json` or `DIGEST-TAG-ORIGIN.json`, so that pieces can be told apart
without being read. Forgetting a piece leaves only its tag, by which any run that still holds the
work knows not to keep it again.
"""

from __future__ import annotations

import os
import time
from collections.abc import Iterable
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
MOST_TAGS = 100  # of forgotten pieces
GLANCE = ".glance.json"  # ends the name of a piece that may never push out real work


class Piece(NamedTuple):
    path: Path
    changed: int  # in nanoseconds since 1970

    def _part_of_name(self, number: int) -> str:
        return [*self.path.name.partition(".")[0].split("-"), "", ""][number]

    @property
    def digest(self) -> str:
        """Return the digest of the piece's inputs."""
        return self._part_of_name(0)

    @property
    def tag(self) -> str:
        """Return the random name that stays with the piece from edit to edit."""
        return self._part_of_name(1)

    @property
    def origin(self) -> str:
        """Return the digest of the link that the work began with, if it began with one."""
        return self._part_of_name(2)

    @property
    def forgotten(self) -> bool:
        return bool(self.tag) and os.path.exists(_forgotten_folder() / self.tag)

    def is_same_piece(self, other: Piece) -> bool:
        """Say whether the two have the same inputs, or one is an edit of the other."""
        return self.digest == other.digest or (bool(self.tag) and self.tag == other.tag)

    def open(self) -> Work:
        return work_in(store.load(self.path))._replace(source=self.path)

    def remove(self) -> None:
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


def _forgotten_folder() -> Path:
    return store.state_file("forgotten")


def _files_in(place: Path) -> list[Path]:
    try:
        return list(place.iterdir())
    except OSError:
        return []


def _newest_first(paths: Iterable[Path]) -> list[Piece]:
    pieces = []
    for path in paths:
        with suppress(OSError):  # another copy of the app may just have removed it
            pieces.append(Piece(path, path.stat().st_mtime_ns))
    return sorted(pieces, key=lambda piece: piece.changed, reverse=True)


def _all_files() -> list[Piece]:
    """Return every file of work, with the one that release 1.1 kept outside the folder."""
    paths = [path for path in _files_in(folder()) if path.suffix == ".json"]
    return _newest_first([store.state_file("work.json"), *paths])


def recent_pieces() -> list[Piece]:
    """Return the pieces of kept work, newest first. The same inputs are listed once."""
    newest: dict[str, Piece] = {}
    for piece in _all_files():
        if not piece.forgotten:
            newest.setdefault(piece.digest, piece)
    return list(newest.values())


def as_it_is_now(piece: Piece) -> Piece | None:
    """Find a piece again. Another run may have changed it, or forgotten it, since it was listed."""
    return next(filter(piece.is_same_piece, recent_pieces()), None)


def forget(doomed: list[Piece]) -> None:
    """Remove these pieces for good, with their repeats and any later edits of them."""
    for piece in _all_files():
        if any(map(piece.is_same_piece, doomed)):
            piece.remove()
            if piece.tag:
                with suppress(HufftermError):  # a full disk must not stop the forgetting
                    store.save(_forgotten_folder() / piece.tag, {})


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


def remove_forgotten() -> bool:
    """Remove what one run saved just as another was forgetting it, and say if there was any."""
    forgotten = [piece for piece in _all_files() if piece.forgotten]
    _remove(forgotten)
    return bool(forgotten)


def prune() -> None:
    """Remove the oldest pieces. Glances take only the room that real work leaves."""
    remove_forgotten()
    pieces = [piece for piece in recent_pieces() if piece.path.parent == folder()]
    glances = [piece for piece in pieces if piece.path.name.endswith(GLANCE)]
    real = [piece for piece in pieces if piece not in glances]
    surplus = real[MOST_KEPT:] + glances[max(MOST_KEPT - len(real), LEAST_GLANCES) :]
    digests = {piece.digest for piece in surplus}
    _remove(piece for piece in _all_files() if piece.digest in digests)
    _remove(_newest_first(_files_in(_forgotten_folder()))[MOST_TAGS:])


def _remove(pieces: Iterable[Piece]) -> None:
    for piece in pieces:
        with suppress(HufftermError):
            piece.remove()
