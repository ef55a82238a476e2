"""What a method has to say about itself. No field has a default, so mypy finds any left out."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from huffterm.coding.adaptive.updates import Update
from huffterm.coding.caching import cached_property
from huffterm.coding.conventions import Conventions
from huffterm.coding.huffman import Build, Script, huffman
from huffterm.coding.huffman_by_runs import BuildByRuns, suits_runs
from huffterm.coding.methods.working import Working
from huffterm.coding.symbols import Weights

NO_MERGES = "{flag} steers Huffman's merges, and --method {method} makes none; drop one of the two"


class Source:
    """What a code is made from. The weights are positive, and there is at least one."""

    def __init__(self, weights: Weights, conventions: Conventions, script: Script) -> None:
        self.weights, self.conventions, self.script = weights, conventions, script

    @cached_property
    def huffman(self) -> Build:
        """Return Huffman's merges, which other codes are also measured against."""
        if not self.script and suits_runs(self.weights, self.conventions):
            return BuildByRuns(self.weights, self.conventions)
        return huffman(self.weights, self.conventions, self.script)


class Refusals(NamedTuple):
    """For each option: None if the method takes it, or else the error for a user who sets it."""

    ties: str | None
    zero: str | None
    max_length: str | None
    radix: str | None


class StaticMethod(NamedTuple):
    """It makes one code from the weights, before anything is sent."""

    name: str  # after --method
    title: str  # its row in Compare
    size_label: str  # beside its bar in Size
    summary: str  # in --help
    refusals: Refusals
    make: Callable[[Source], Working]


class AdaptiveMethod(NamedTuple):
    """It changes its tree after each symbol, and so takes no option that shapes a static one."""

    name: str
    title: str
    summary: str
    rule: str  # the update in words, for the worked solution
    update: Update


Method = StaticMethod | AdaptiveMethod
