"""What a writer is asked for."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels

NOTHING = "There is nothing to code: the input is empty."


class Request(NamedTuple):
    """A request asks for a report, for the worked solution (`steps`), or for one `stage`."""

    steps: bool = False
    ascii: bool = False
    width: int = 100
    stage: int | None = None  # merges or splits done; the worked solution, JSON and CSV ignore it
    marks_a_correct_code: bool = True  # a worked solution always says what is wrong with one
    names_flags: bool = True  # in a verdict; they mean nothing to a reader of the app

    @property
    def usual(self) -> bool:
        """Say whether this asks for the report, and not for the worked solution or a stage."""
        return not self.steps and self.stage is None

    def labels(self, exploration: Exploration) -> Labels:
        return Labels(self.ascii).for_alphabet(exploration.alphabet)
