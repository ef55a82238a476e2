"""The options that the app offers, and the values worth offering for each."""

from __future__ import annotations

from typing import NamedTuple, Self

from huffterm.coding.errors import printable
from huffterm.coding.exploration import Exploration
from huffterm.coding.lengths import fixed_length
from huffterm.coding.numbers import rounded
from huffterm.coding.options import CHOICES, Options
from huffterm.drawing.labels import Labels
from huffterm.formats.table import TEXT_FORMATS
from huffterm.state.activities.activity import ListActivity

MEANINGS = {
    "ties": "which kind goes first in a tie",
    "order": "which equal leaf goes first",
    "zero": "which branch gets 0",
    "escape": "how a new symbol is spelt",
    "alphabet": "spell new symbols from a list",
    "first_nyt": "NYT's very first codeword",
    "unit": "what a symbol is",
    "method": "the kind of code",
    "canonical": "number codewords as gzip does",
    "max_length": "limit the longest codeword",
    "radix": "how many digits there are",
    "block": "symbols coded at a time",
    "eof": "end with a marker, EOF",
    "char_codes": "tables say 97 for a",
    "bit_order": "which bit of a byte is first",
    "skip": "given bits to pass over",
    "format": "pack it as a real stream",
}

OFFERED: dict[str, list[object]] = {
    "escape": [None, "7", "8"],
    "alphabet": [None, "a-z", "A-Z"],
    "format": ["plain", *TEXT_FORMATS],
}
SPELLINGS = ("escape", "alphabet")  # either takes the place of the other
TYPED = {name: f"type_{name}" for name in (*SPELLINGS, "skip")}  # the commands that ask for them


class Setting(NamedTuple):
    name: str
    value: object

    @property
    def text(self) -> str:
        if self.name in TYPED and isinstance(self.value, str):
            text = printable(self.value)
            return text if len(text) <= 14 else text[:13] + "…"
        if self.name == "escape":
            return "utf-8"
        if self.value is None or isinstance(self.value, bool):
            return "on" if self.value else "off"
        return str(self.value)


class OptionsList(ListActivity):
    """This lists the options.

    In its methods, `now` is those asked for, even if they cannot be met.
    """

    name = "options"

    @property
    def names(self) -> list[str]:
        """Return the names of the options that mean something for this kind of code."""
        return [name for name in MEANINGS if name not in self.exploration.options.meaningless]

    def restart(self, exploration: Exploration, labels: Labels) -> Self:
        later = type(self)(exploration, labels)
        return later.moved(later.names.index(self.option)) if self.option in later.names else later

    @property
    def last(self) -> int:
        return len(self.names) - 1

    @property
    def option(self) -> str:
        return self.names[self.at]

    def settings(self, now: Options, name: str) -> list[Setting]:
        least = fixed_length(len(self.exploration.weights), now.radix)
        limits = range(least, least + 7)
        numbers = {"max_length": limits, "radix": range(2, 11), "block": range(1, 9)}
        values: list[object] = [*CHOICES.get(name, (False, True))]
        if name in numbers:
            values = [*sorted({*numbers[name], getattr(now, name)} - {None})]
        if name in OFFERED:
            values = [*dict.fromkeys([*OFFERED[name], getattr(now, name)])]
        if name == "skip":
            values = [*sorted({0, 8, 16, 32, now.skip})]
        if name == "unit" and now.adaptive:
            values = ["char", "byte"]
        if name == "max_length":
            values.insert(0, None)
        return [Setting(name, value) for value in values]

    def others(self, now: Options, name: str, direction: int) -> list[Setting]:
        """Return the settings after the one in force, or those before it, wrapping round."""
        offered = self.settings(now, name)[::direction]
        at = offered.index(Setting(name, getattr(now, name)))
        return offered[at + 1 :] + offered[:at]

    @property
    def effect(self) -> str:
        """Return the two figures that the options are most often switched to see."""
        if (figures := self.exploration.figures) is None:
            return ""
        average, variance = rounded(figures.average_per_symbol, 4), rounded(figures.variance, 4)
        return f"average {average} · variance {variance}"
