"""What a writer is asked for."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels

NOTHING = "There is nothing to code: the input is empty."


class Request(NamedTuple):
    """The options of a report: `steps` asks for the worked solution, `stage` for one step of it."""

    steps: bool = False
    ascii: bool = False
    width: int = 100
    stage: int | None = None  # merges or splits done; the worked solution, JSON and CSV ignore it
    marks_a_correct_code: bool = True  # a worked solution always says what is wrong with one
    names_flags: bool = True  # in a verdict; they mean nothing to a reader of the app

    @property
    def usual(self) -> bool:
        """Say whether this asks for the finished report: neither the worked solution nor a
        stage.
        """
        return not self.steps and self.stage is None

    def labels(self, exploration: Exploration) -> Labels:
        return Labels(self.ascii).for_alphabet(exploration.alphabet)
