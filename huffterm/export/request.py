"""What a writer is asked for."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels

NOTHING = "There is nothing to code: the input is empty."


class Request(NamedTuple):
    steps: bool = False
    ascii: bool = False
    width: int = 100

    def labels(self, exploration: Exploration) -> Labels:
        return Labels(self.ascii).for_alphabet(exploration.alphabet)
