"""Writes this run's pieces of work to their files, and knows which file is which piece's."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.options import Options
from huffterm.examples.table import EXAMPLES
from huffterm.reading.inputs import Inputs
from huffterm.state.saved import recent, store
from huffterm.state.saved.recent import Piece
from huffterm.state.saved.work import LARGEST_COPY, Position, Work, document_of
from huffterm.state.workspace import SAMPLE

STRAY_LETTERS = 5  # a text of no more may well have been typed by mistake


class Kept(NamedTuple):
    work: Work  # as it was last written
    file: Piece
    name: str = ""  # of the file that the text came from


class WorkStore:
    """This keeps a run's pieces of work. Starting afresh, opening or practising begins another.

    The run knows each piece by a key of its own choosing.
    """

    def __init__(self, enabled: bool = True) -> None:
        self.enabled = enabled
        self.lasting_path: Callable[[str], str] = os.path.realpath
        self._kept: dict[Hashable, Kept] = {}
        self._origins: dict[Hashable, str] = {}
        self._reopened: set[Hashable] = set()
        self._unwanted: dict[Hashable, Work] = {}

    def others(self, key: Hashable) -> list[Piece]:
        """Return all the recent work, but for that piece of this run's."""
        own = self._kept[key].file.digest if key in self._kept else None
        return [each for each in recent.recent_pieces() if each.digest != own]

    def is_kept(self, key: Hashable) -> bool:
        digests = {each.digest for each in recent.recent_pieces()}
        return key in self._kept and self._kept[key].file.digest in digests

    def holds(self, key: Hashable, work: Work) -> bool:
        """Say whether this is what was last written for that piece, wherever its cursors are."""
        kept = self._kept.get(key)
        return bool(kept and (kept.work.inputs, kept.work.practice) == (work.inputs, work.practice))

    def forgotten(self) -> set[Hashable]:
        """Return the keys of this run's pieces that have been forgotten, by it or by another."""
        return {key for key, kept in list(self._kept.items()) if kept.file.forgotten}

    # Going on with a piece

    def key_of(self, file: Piece) -> Hashable | None:
        """Return the key of a piece that this run has had open already."""
        kept = list(self._kept.items())
        return next((key for key, each in kept if each.file.path == file.path), None)

    def reopen(self, key: Hashable, work: Work) -> None:
        """Have the piece's changes take the place of the file that `work` was opened from."""
        if work.source:
            name = ""
            with suppress(HufftermError):
                name = str(store.load(work.source).get("name", ""))
            self._kept[key] = Kept(work._replace(source=None), Piece(work.source, 0), name)
            self._origins[key] = self._kept[key].file.origin
            self._reopened.add(key)

    def start_over(self, key: Hashable) -> None:
        """Leave a reopened piece as it was kept, since something else is being put in its place."""
        if key in self._reopened:
            self._reopened.remove(key)
            del self._kept[key], self._origins[key]

    def begin(self, key: Hashable, work: Work) -> Piece | None:
        """Note what a link or the flags opened, and return any work done on it in an earlier run.

        That work stays as it is, and nothing is kept beside it until something changes.
        """
        inputs = work.inputs
        if inputs.file or inputs.original or len(inputs.message.raw) > LARGEST_COPY:
            return None
        origin = self._origins[key] = _origin_of(work)
        pieces = [each for each in recent.recent_pieces() if each.origin == origin]
        for piece in sorted(pieces, key=lambda each: each.digest == origin):  # edits come first
            with suppress(HufftermError):
                if piece.digest != origin or _stands_elsewhere(piece.open().place, work.place):
                    self._unwanted[key] = work
                    return piece
        return None

    # Writing

    def _is_unwanted(self, key: Hashable, work: Work) -> bool:
        """Say whether this work is not to be kept. Forgotten work is not, until it is changed."""
        if not self.enabled or untouched(work):
            return True
        if key in self._unwanted:
            first = self._unwanted[key]
            if first.inputs == work.inputs and first.practice == work.practice:
                return not _stands_elsewhere(first.place, work.place)
        return self.holds(key, work) and self._kept[key].file.forgotten

    def is_due(self, key: Hashable, work: Work) -> bool:
        if key in self._kept and self._kept[key].work == work:
            return False
        return not self._is_unwanted(key, work)

    def keep(self, key: Hashable, work: Work) -> None:
        """Write `work` in place of that piece's last file. Call it from one thread at a time."""
        if self._is_unwanted(key, work):
            return
        before = self._kept.get(key)
        name = before.name if before and before.work.inputs.message == work.inputs.message else ""
        document = document_of(work, self.lasting_path, name)
        digest = _digest(document)
        replaced = self._replaced_by(work, digest, before)
        tag = (replaced and replaced.tag) or os.urandom(6).hex()
        origin = _origin_of(work) if work.practice else self._origins.get(key)
        stem = "-".join(filter(None, [digest, tag, origin]))
        path = recent.folder() / (stem + (recent.GLANCE if is_glance(work) else ".json"))
        try:
            store.save(path, document)
        except HufftermError as error:
            raise HufftermError(f"your work is not being kept: {error}") from None
        with suppress(OSError):
            os.utime(path, ns=(time.time_ns(),) * 2)  # a file system's own clock is too coarse
            if replaced and replaced.path != path:
                replaced.path.unlink()
        self._kept[key] = Kept(work, Piece(path, 0), document.get("name", ""))
        self._unwanted.pop(key, None)

    def _replaced_by(self, work: Work, digest: str, before: Kept | None) -> Piece | None:
        """Return the piece's last file; or, if it has none, a file with the very same inputs."""
        if before and before.file.path.exists() and not before.file.forgotten:
            is_slip = is_glance(work) and not is_glance(before.work)
            if not is_slip:
                return before.file
        return next((each for each in recent.recent_pieces() if each.digest == digest), None)


def _origin_of(work: Work) -> str:
    """Return a digest of what a link to this work holds. That of practice holds no answers."""
    if work.practice:
        return _digest({"seed": work.practice.seed, "kind": work.practice.kind})
    return _digest(document_of(work))


def _stands_elsewhere(one: Position, other: Position) -> bool:
    return one._replace(caret=None) != other._replace(caret=None)


def _digest(document: dict[str, object]) -> str:
    """Return a digest of everything but the cursors."""
    import hashlib

    inputs = {key: value for key, value in document.items() if key not in Position._fields}
    return hashlib.sha256(ascii(inputs).encode()).hexdigest()[:16]


def is_glance(work: Work) -> bool:
    """Say whether it is only a file that was looked at, or a few stray letters."""
    inputs = work.inputs
    if work.practice or inputs.script or inputs.spare_code:
        return False
    typed = "".join(text or "" for text in (inputs.weights, inputs.code, inputs.bits))
    if inputs.file is None:
        typed += inputs.message.raw[:200].decode(errors="replace")
    return len(typed) <= STRAY_LETTERS


def untouched(work: Work) -> bool:
    """Say whether there is nothing here but what came with huffterm."""

    if work.practice:
        return not work.practice.begun
    return _stages(work.inputs) in _stages_of_ours(work.inputs.options)


def _stages(inputs: Inputs) -> object:
    return inputs.message.raw, inputs.typed, inputs.script


@lru_cache(maxsize=1)
def _stages_of_ours(options: Options) -> list[object]:
    examples = (each.inputs() for each in EXAMPLES.values() if each.options == options)
    return [_stages(each) for each in (Inputs(), Inputs(SAMPLE), *examples)]
