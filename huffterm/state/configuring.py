"""The options that the app offers, and the values worth offering for each."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.lengths import fixed_length
from huffterm.coding.numbers import rounded
from huffterm.coding.options import CHOICES, TEXT_FORMATS, Options
from huffterm.state.activity import Chooser

MEANINGS = {
    "ties": "which kind goes first in a tie",
    "order": "which equal leaf goes first",
    "zero": "which branch gets 0",
    "unit": "what a symbol is",
    "method": "how the code is built",
    "canonical": "number codewords as gzip does",
    "max_length": "limit the longest codeword",
    "radix": "how many digits there are",
    "block": "symbols coded at a time",
    "format": "pack it as a real stream",
}


class Setting(NamedTuple):
    name: str
    value: object

    @property
    def text(self) -> str:
        if self.value is None or isinstance(self.value, bool):
            return "on" if self.value else "off"
        return str(self.value)


class Configuring(Chooser):
    """`now`, in its methods, is the options as asked for, even if they cannot be met."""

    name = "options"

    @property
    def last(self) -> int:
        return len(MEANINGS) - 1

    @property
    def option(self) -> str:
        return list(MEANINGS)[self.at]

    def settings(self, now: Options, name: str) -> list[Setting]:
        least = fixed_length(len(self.exploration.weights), now.radix)
        limits = range(least, least + 7)
        numbers = {"max_length": limits, "radix": range(2, 11), "block": range(1, 9)}
        values: list[object] = [*CHOICES.get(name, (False, True))]
        if name in numbers:
            values = [*sorted({*numbers[name], getattr(now, name)} - {None})]
        if name == "format":
            values = ["plain", *TEXT_FORMATS]
        if name == "max_length":
            values.insert(0, None)
        return [Setting(name, value) for value in values]

    def neighbour(self, now: Options, name: str, steps: int) -> Setting:
        """The setting `steps` along from the one in force, wrapping round."""
        offered = self.settings(now, name)
        at = offered.index(Setting(name, getattr(now, name)))
        return offered[(at + steps) % len(offered)]

    @property
    def effect(self) -> str:
        """The two figures that the options are most often switched to see."""
        if (figures := self.exploration.figures) is None:
            return ""
        average, variance = rounded(figures.average_per_symbol, 4), rounded(figures.variance, 4)
        return f"average {average} · variance {variance}"
