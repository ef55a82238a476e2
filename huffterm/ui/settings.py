"""The options that the app offers, and the values worth offering for each."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.lengths import fixed_length
from huffterm.coding.options import CHOICES
from huffterm.ui.view import View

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
}


class Setting(NamedTuple):
    name: str
    value: object

    @property
    def text(self) -> str:
        if self.value is None or isinstance(self.value, bool):
            return "on" if self.value else "off"
        return str(self.value)


def settings(view: View, name: str) -> list[Setting]:
    now = getattr(view.options, name)
    least = fixed_length(len(view.exploration.weights), view.options.radix)
    limits = range(least, least + 7)
    numbers = {"max_length": limits, "radix": range(2, 11), "block": range(1, 9)}
    values: list[object] = [*CHOICES.get(name, (False, True))]
    if name in numbers:
        values = [*[None] * (name == "max_length"), *sorted({*numbers[name], now} - {None})]
    return [Setting(name, value) for value in values]


def neighbour(view: View, name: str, steps: int) -> Setting:
    """The setting `steps` along from the one in force, wrapping round."""
    offered = settings(view, name)
    at = offered.index(Setting(name, getattr(view.options, name)))
    return offered[(at + steps) % len(offered)]
