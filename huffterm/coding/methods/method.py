"""What a method has to say about itself. No field has a default, so mypy finds any left out."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from huffterm.coding.adaptive.updates import Update
from huffterm.coding.caching import cached_property
from huffterm.coding.conventions import Conventions
from huffterm.coding.huffman import MANY_SYMBOLS, Build, Script, huffman
from huffterm.coding.methods.working import Working
from huffterm.coding.symbols import Weights

NO_MERGES = "{flag} steers Huffman's merges, and --method {method} makes none; drop one of the two"


class Source:
    """The source is what a code is made from: one positive weight or more, and the options."""

    def __init__(self, weights: Weights, conventions: Conventions, script: Script) -> None:
        self.weights, self.conventions, self.script = weights, conventions, script

    @cached_property
    def scripted(self) -> Build:
        """Return the merges of the script, followed by those of the algorithm."""
        if len(self.weights) >= MANY_SYMBOLS and not self.script:
            from huffterm.coding.huffman_by_runs import BuildByRuns, suits_runs

            if suits_runs(self.weights, self.conventions):
                return BuildByRuns(self.weights, self.conventions)
        return huffman(self.weights, self.conventions, self.script)

    @cached_property
    def wrong_merges(self) -> list[int]:
        """Return the numbers of the script's merges that the algorithm would never make."""
        return self.scripted.wrong_merges(len(self.script)) if self.script else []

    @cached_property
    def huffman(self) -> Build:
        """Return Huffman's merges, which other codes are also measured against.

        They follow a script only if all that it does is settle ties and swap 0 and 1.
        """
        return huffman(self.weights, self.conventions) if self.wrong_merges else self.scripted


class Refusals(NamedTuple):
    """Each field is None if the method takes that option, or else the error for setting it."""

    ties: str | None
    zero: str | None
    max_length: str | None
    radix: str | None


class StaticMethod(NamedTuple):
    """A static method makes one code from the weights, before anything is sent."""

    name: str  # after --method
    title: str  # its row in Compare
    size_label: str  # beside its bar in Size
    summary: str  # in --help
    refusals: Refusals
    make: Callable[[Source], Working]


class AdaptiveMethod(NamedTuple):
    """An adaptive method changes its tree after each symbol, so it takes fewer options."""

    name: str
    title: str
    summary: str
    rule: str  # the update in words, for the worked solution
    update: Update


Method = StaticMethod | AdaptiveMethod
