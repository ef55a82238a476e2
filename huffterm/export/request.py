"""What a writer is asked for."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.drawing.labels import Labels

NOTHING = "There is nothing to code: the input is empty."


class Request(NamedTuple):
    steps: bool = False
    ascii: bool = False
    width: int = 100

    @property
    def labels(self) -> Labels:
        return Labels(self.ascii)
