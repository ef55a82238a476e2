"""The frequency table: symbol, count, bar, share, codeword and bits spent."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, get_args

from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight, brief, plural
from huffterm.coding.sizes import total_length
from huffterm.coding.symbols import Codewords, Symbol, Weights
from huffterm.drawing.glyphs import bar
from huffterm.drawing.labels import Labels, label_width
from huffterm.drawing.spans import Row, Span, pad

Sort = Literal["count", "symbol", "code"]
SORTS: tuple[Sort, ...] = get_args(Sort)
LONGEST_BAR = 20


@dataclass(frozen=True, eq=False)
class CodeTable:
    """What a table lists, wherever that comes from."""

    weights: Weights
    code: Codewords
    heading: str = "count"  # over the weights
    digit: str = "bit"
    noun: str = "symbol"

    @classmethod
    @lru_cache(maxsize=1)
    def of(cls, exploration: Exploration) -> CodeTable:
        options = exploration.options
        heading = "count" if exploration.pinned_weights is None else "weight"
        noun = "block" if options.block > 1 else "symbol"
        return cls(exploration.weights, exploration.code, heading, options.digit, noun)

    def symbols(self, sort: Sort = "count") -> list[Symbol]:
        symbols = sorted({**self.weights, **self.code})
        if sort == "count":
            symbols.sort(key=lambda symbol: self.weights.get(symbol, 0), reverse=True)
        elif sort == "code":
            symbols.sort(key=lambda symbol: self.code.get(symbol, "~"))
        return symbols

    @cached_property
    def total_length(self) -> Weight | None:
        """None without weights, or if one of them has no codeword."""
        if not self.weights or not self.weights.keys() <= self.code.keys():
            return None
        return total_length(self.weights, self.code)


def sorted_symbols(exploration: Exploration) -> list[Symbol]:
    return CodeTable.of(exploration).symbols()


def share(weight: Weight, total: Weight, places: int = 1) -> str:
    percent, least = float(100 * weight / total), 10**-places
    return f"<{least:.{places}f}%" if 0 < percent < least / 2 else f"{percent:.{places}f}%"


class Table:
    """Columns give way as `width` shrinks: first the bar, then the share. Codewords stay whole."""

    def __init__(self, listed: CodeTable, sort: Sort, width: int, labels: Labels) -> None:
        self._listed, self._labels = listed, labels
        self.symbols = listed.symbols(sort)
        self._weights, self._code = weights, code = listed.weights, listed.code
        self._total = sum(weights.values())
        self._heaviest = max(weights.values(), default=0)
        self._room = 9 if width < 60 else 20  # for a number
        self._heads = listed.heading, listed.digit + "s"

        spent = {(weight, len(code.get(symbol, ""))) for symbol, weight in weights.items()}
        self._name = max([3, *[label_width(symbol, labels.ascii) for symbol in self.symbols]])
        self._word = max([4, *map(len, code.values())])
        self._weight = max(len(self._heads[0]), self._widest({w for w, _ in spent} | {self._total}))
        self._spent = max(len(self._heads[1]), self._widest({w * n for w, n in spent}))
        if listed.total_length:
            self._spent = max(self._spent, self._widest({listed.total_length}))
        needed = 1 + self._name + 1 + self._word
        if weights:
            needed += self._weight + self._spent + 2
        spare = width - needed if weights else 0
        self._share = 0 if spare < 5 else 5 if spare < 12 else 7
        self._bar = min(spare - self._share, LONGEST_BAR) if spare - self._share > 2 else 0
        self.width = needed + self._share + self._bar

    def header(self) -> Row:
        title = "share" if self._share > 5 else "%"
        return self._line(" sym", self._heads[0], "", title, "code", self._heads[1], "muted")

    def row(self, index: int, lit: bool = False) -> Row:
        symbol = self.symbols[index]
        weight, word = self._weights.get(symbol, 0), self._code.get(symbol)
        look = self._labels.role(symbol)
        name, number, strip, part, codeword, spent = self._line(
            ("▸" if lit else " ") + self._labels.text(symbol),
            brief(weight, self._room),
            bar(float(weight / self._heaviest), self._bar - 1) if weight else "",
            share(weight, self._total or 1, 1 if self._share > 5 else 0),
            word or "none",
            brief(weight * len(word or ""), self._room),
            "bold" if lit else "",
        )
        return [
            Span(name.text, f"{look} lit" if lit else look, symbol),
            number._replace(target=symbol),
            Span(strip.text, look, symbol),
            Span(part.text, "bold" if lit else "muted", symbol),
            Span(codeword.text, "path" if lit else "" if word else "error", symbol),
            spent._replace(target=symbol),
        ]

    def totals(self) -> Row:
        length = self._listed.total_length
        spent = brief(length, self._room) if length else ""
        return self._line(" all", brief(self._total, self._room), "", "100%", "", spent, "bold")

    def summary(self) -> str:
        text = plural(len(self.symbols), self._listed.noun)
        if length := self._listed.total_length:
            text += " · " + plural(length, self._listed.digit)
        return text

    def _widest(self, numbers: set[Weight]) -> int:
        return max([len(brief(number, self._room)) for number in numbers], default=0)

    def _line(
        self, name: str, weight: str, strip: str, part: str, word: str, spent: str, look: str
    ) -> Row:
        texts = (
            pad(name, self._name + 1),
            weight.rjust(self._weight + 1) if self._weights else "",
            pad(" " + strip, self._bar) if self._bar else "",
            part.rjust(self._share) if self._share else "",
            " " + word.ljust(self._word),
            spent.rjust(self._spent + 1) if self._weights else "",
        )
        return [Span(text, look) for text in texts]
