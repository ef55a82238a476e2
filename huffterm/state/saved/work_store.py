"""Writes this run's work to files of its own, which no other run writes to."""

from __future__ import annotations

import os
import time
from collections.abc import Hashable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from huffterm.coding.errors import HufftermError
from huffterm.coding.options import Options
from huffterm.examples.table import EXAMPLES
from huffterm.reading.inputs import Inputs
from huffterm.state.saved import recent, store
from huffterm.state.saved.work import Position, Work, document_of
from huffterm.state.workspace import SAMPLE

STRAY_LETTERS = 5  # a text of no more may well have been typed by mistake


class WorkStore:
    """This keeps a run's pieces of work. Starting afresh, opening or practising begins another."""

    def __init__(self, enabled: bool = True) -> None:
        self.enabled = enabled
        self._kept: dict[Hashable, tuple[Work, Path]] = {}
        self._forgotten: dict[Hashable, Work] = {}

    def others(self, piece: Hashable) -> list[recent.Piece]:
        """Return all the recent work, but for that piece of this run's."""
        own = self._kept[piece][1] if piece in self._kept else None
        return [each for each in recent.recent_pieces() if each.path != own]

    def forget(self, doomed: list[recent.Piece]) -> None:
        """Remove these pieces, even if they have been saved again since they were listed."""
        digests = {each.digest for each in doomed}
        for piece, (work, path) in list(self._kept.items()):
            if recent.Piece(path, 0).digest in digests:
                self._forgotten[piece] = work
                recent.Piece(path, 0).forget()
        for each in doomed:
            each.forget()

    def _is_unwanted(self, piece: Hashable, work: Work) -> bool:
        """Say whether this work is not to be kept, as when the user has just forgotten it."""
        before = self._forgotten.get(piece)
        same = before and (before.inputs, before.practice) == (work.inputs, work.practice)
        return bool(same) or not self.enabled or untouched(work)

    def is_due(self, piece: Hashable, work: Work) -> bool:
        if self._is_unwanted(piece, work):
            return False
        return piece not in self._kept or self._kept[piece][0] != work

    def is_kept(self, piece: Hashable) -> bool:
        return piece in self._kept and self._kept[piece][1].exists()

    def keep(self, piece: Hashable, work: Work) -> None:
        """Write `work` in place of that piece's last file. Call it from one thread at a time."""
        if self._is_unwanted(piece, work):
            return
        document = document_of(work)
        ending = recent.GLANCE if is_glance(work) else ".json"
        path = recent.folder() / f"{_digest(document)}-{os.urandom(6).hex()}{ending}"
        try:
            store.save(path, document)
        except HufftermError as error:
            raise HufftermError(f"your work is not being kept: {error}") from None
        with suppress(OSError):
            os.utime(path, ns=(time.time_ns(),) * 2)  # a file system's own clock is too coarse
            before = self._kept.get(piece)
            if before and (is_glance(before[0]) or not is_glance(work)):  # a slip replaces nothing
                before[1].unlink()
        self._kept[piece] = work, path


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
