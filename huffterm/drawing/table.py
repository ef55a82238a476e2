"""The frequency table: symbol, count, bar, share, codeword, its length, and the bits in total."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Literal, NamedTuple, get_args

from huffterm.coding.caching import cached_property
from huffterm.coding.change import LengthChange
from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight, as_an_average, plural
from huffterm.coding.sizes import total_length
from huffterm.coding.symbols import Codewords, Symbol, Weights, ascending
from huffterm.coding.tree import Tree, paths, preorder
from huffterm.drawing.glyphs import bar
from huffterm.drawing.labels import Labels, widest_label
from huffterm.drawing.spans import Row, Span, pad
from huffterm.drawing.targets import SymbolRow

if TYPE_CHECKING:
    from huffterm.coding.adaptive.escapes import Escapes

Sort = Literal["count", "symbol", "code"]
SORTS: tuple[Sort, ...] = get_args(Sort)
GAP = 2
SHARE, SHORT_SHARE = 7, 4  # cells, as in "  31.6%" and " 32%"
USUAL_CODEWORD = 6  # digits; the longest in most sentences
LENGTH = len(" length")  # cells, which also hold a change such as 4→2
LEAST_BAR, GOOD_BAR, LONGEST_BAR = 4, 10, 20


@dataclass(frozen=True, eq=False)
class CodeTable:
    """This is what a table lists, wherever that comes from."""

    weights: Weights
    code: Codewords
    total_length: Weight | None  # None without weights, or if one of them has no codeword
    heading: str = "count"  # over the weights
    digit: str = "bit"
    noun: str = "symbol"
    beside: Codewords | None = None  # in place of the bits: our code beside the user's, or escapes
    titles: tuple[str, str] = ("code", "")  # over the codewords, and what is beside them
    remark: str = ""  # in place of the total length
    # With thousands of symbols, these are worth taking from the tree, if it knows them.
    longest: int = 0
    heaviest_first: list[Symbol] | None = None
    title: str = ""  # the name of a real stream's code, whose symbols keep the format's order
    of_lengths: bool = (
        False  # its weights are lengths, which have no shares, and its order is fixed
    )

    @classmethod
    @lru_cache(maxsize=1)
    def of(cls, exploration: Exploration) -> CodeTable:
        options = exploration.options
        if exploration.tree and exploration.run:
            return cls.of_adaptive(exploration.tree, exploration.run.rules.escapes)
        heading = "count" if exploration.pinned_weights is None else "weight"
        noun = "block" if options.block > 1 else "symbol"
        length = exploration.figures.total_length if exploration.figures else None
        listed = cls(exploration.weights, exploration.code, length, heading, options.digit, noun)
        if tree := exploration.tree:
            listed = replace(listed, longest=tree.depth, heaviest_first=tree.heaviest_first)
        if length and exploration.weights_meet_a_text:  # the text has a total of its own
            return replace(
                listed, remark=f"{plural(listed.spent(length), options.digit)} by weight"
            )
        return listed

    @classmethod
    @lru_cache(maxsize=1)
    def beside_ours(cls, exploration: Exploration) -> CodeTable:
        difference = exploration.difference
        if difference is None or difference.ours == exploration.code:
            return cls.of(exploration)
        return replace(cls.of(exploration), beside=difference.ours, titles=("yours", "ours"))

    @classmethod
    @lru_cache(maxsize=8)
    def of_tree(cls, tree: Tree) -> CodeTable:
        leaves = {node.symbol: node.weight for node in preorder(tree.root)}
        used = {symbol: leaves[symbol] for symbol in tree.codewords}
        title = tree.name[:1].upper() + tree.name[1:]
        return cls(used, tree.codewords, total_length(used, tree.codewords), "used", title=title)

    @classmethod
    @lru_cache(maxsize=4)
    def of_adaptive(cls, tree: Tree, escapes: Escapes) -> CodeTable:
        nyt = next(path for path, node in paths(tree.root) if node.spare)
        return replace(
            cls.of_tree(tree),
            heading="count",
            beside={symbol: escapes.spell(symbol) or "" for symbol in tree.codewords},
            titles=("code", "escape"),
            remark=f"NYT is {nyt}",
        )

    def symbols(self, sort: Sort = "count") -> list[Symbol]:
        if self.of_lengths:
            return list(self.code)
        if sort == "count" and self.heaviest_first:
            return self.heaviest_first
        if sort == "count":
            return sorted(self._by_symbol, key=self.alphabet.__getitem__, reverse=True)
        if sort == "code":
            return sorted(self._by_symbol, key=lambda symbol: self.code.get(symbol, "~"))
        return self._by_symbol if self.title else self._ascending

    @cached_property
    def alphabet(self) -> Weights:
        if self.total_length and len(self.code) == len(self.weights):
            return self.weights
        return {**dict.fromkeys(self.code, 0), **self.weights}

    @cached_property
    def _by_symbol(self) -> list[Symbol]:
        return list(self.code) if self.title else sorted(self.alphabet)

    @cached_property
    def _ascending(self) -> list[Symbol]:
        return ascending(self._by_symbol)

    @cached_property
    def total_weight(self) -> Weight:
        return sum(self.weights.values())

    def spent(self, digits: Weight) -> Weight:
        return as_an_average(digits, self.total_weight)


def sorted_symbols(exploration: Exploration) -> list[Symbol]:
    return CodeTable.of(exploration).symbols()


def share(weight: Weight, total: Weight, places: int = 1) -> str:
    percent, least = float(100 * weight / total), 10**-places
    return f"<{least:.{places}f}%" if 0 < percent < least / 2 else f"{percent:.{places}f}%"


class Widths(NamedTuple):
    """These are the widths of what each column holds."""

    name: int
    weight: int
    word: int
    spent: int

    def for_typing(self, earlier: Widths | None) -> Widths:
        """Return widths with room for growth, so that the columns stay put.

        A column keeps its `earlier` width until it has two cells to spare.
        """
        roomy = self._replace(word=max(self.word, USUAL_CODEWORD))
        pairs = zip(roomy, earlier or roomy, strict=True)
        return Widths(*(old if old == new + 1 and new else new for new, old in pairs))

    @property
    def comfortable(self) -> int:
        """Return the width for a table with its main columns, and bars worth the name."""
        return 1 + sum(self[:3]) + 2 * GAP + LENGTH + SHARE + 1 + GOOD_BAR


@lru_cache(maxsize=2)
def measure(listed: CodeTable, labels: Labels, room: int = 9) -> Widths:
    """Measure the columns of a table.

    `room` is the most characters that a number may take, before it is rounded.
    """
    weights, code = listed.weights, listed.code
    name = max(len("sym"), widest_label(listed.alphabet, labels.ascii))
    word = max(len("code"), listed.longest or max(map(len, code.values()), default=0))
    if not weights:
        return Widths(name, 0, word, 0)
    counts: set[Weight]
    if type(listed.total_weight) is int and listed.total_weight < 10 ** (room - 4):
        counts, spent = {listed.total_weight}, {listed.total_length or listed.total_weight * word}
    else:  # a part may take more characters than the whole
        counts = {listed.total_weight, *weights.values()}
        spent = {listed.spent(n * len(code.get(symbol, ""))) for symbol, n in weights.items()}
        spent.add(listed.spent(listed.total_length or 0))
    weight = max(len(listed.heading), *(len(labels.number(each, room)) for each in counts))
    if listed.beside:
        beside = max(len(listed.titles[1]), *map(len, listed.beside.values()))
        return Widths(name, weight, max(word, len(listed.titles[0])), beside)
    return Widths(
        name,
        weight,
        word,
        max(len("total"), *(len(labels.number(each, room)) for each in spent)),
    )


def room_for_numbers(width: int) -> int:
    """Return the most characters that a number may take in a table of `width` cells."""
    return 9 if width < 60 else 20


class Table:
    """A table keeps its codewords whole. As `width` shrinks, the total, bar and share give way."""

    def __init__(
        self,
        listed: CodeTable,
        sort: Sort,
        width: int,
        labels: Labels,
        widths: Widths | None = None,
    ) -> None:
        self._listed, self._labels = listed, labels
        self.symbols = listed.symbols(sort)
        first = listed.heaviest_first
        self._heaviest = (
            listed.weights[first[0]] if first else max(listed.weights.values(), default=0)
        )
        self._room = room_for_numbers(width)
        name, weight, word, spent = widths or measure(listed, labels, self._room)
        self._name, self._word = 1 + name, GAP + word
        self._weight = GAP - 1 + weight if weight else 0
        spare = width - self._name - self._weight - self._word
        self._spent = GAP + spent if listed.beside and spare >= GAP + spent else 0
        spare -= self._spent
        self._length = LENGTH if spare >= LENGTH and not (listed.beside or listed.of_lengths) else 0
        spare = spare - self._length if weight and not listed.of_lengths else 0
        if spare >= SHARE + 1 + GOOD_BAR + GAP + spent and not listed.beside:
            self._spent = GAP + spent
            spare -= self._spent
        if spare >= SHARE + 1 + LEAST_BAR:
            self._share = SHARE
        else:
            self._share = SHORT_SHARE if spare >= SHORT_SHARE + 1 else 0
        spare -= self._share
        self._bar = min(spare, 1 + LONGEST_BAR) if spare > LEAST_BAR else 0
        if self._share and not self._bar:
            self._share += min(spare, 2)
        self.width = self._name + self._weight + self._bar + self._share + self._word
        self.width += self._length + self._spent

    def header(self) -> Row:
        title = "share" if self._share >= SHARE else "%"
        code, spent = self._listed.titles if self._listed.beside else ("code", "total")
        return self._line(" sym", self._listed.heading, "", title, code, "length", spent, "muted")

    def row(
        self,
        index: int,
        lit: bool = False,
        known: str | None = None,
        length: LengthChange | None = None,
    ) -> Row:
        """Return one row. `known` is as much of the codeword as has been built so far."""
        symbol, labels = self.symbols[index], self._labels
        weight = self._listed.weights.get(symbol, 0)
        word = self._listed.code.get(symbol) if known is None else known
        look = labels.role(symbol)
        last = labels.number(self._listed.spent(weight * len(word or "")), self._room)
        digits = str(len(word)) if word and known is None else ""
        if self._listed.beside:
            last = self._listed.beside.get(symbol, "none")
        name, number, strip, part, codeword, size, spent = self._line(
            ("▸" if lit else " ") + labels.text(symbol),
            labels.number(weight, self._room),
            bar(float(weight / self._heaviest), self._bar - 1) if weight else "",
            share(weight, self._listed.total_weight or 1, 1 if self._share >= SHARE else 0),
            word or "none",
            f"{length.before}→{length.after}" if length else digits,
            last if known is None else "",
            "bold" if lit else "",
        )
        word_look, target = "path" if lit else "", SymbolRow(symbol)
        return [
            Span(name.text, f"{look} lit" if lit else look, target),
            Span(number.text, number.role, target),
            Span(strip.text, look, target),
            Span(part.text, "bold" if lit else "muted", target),
            Span(codeword.text, word_look if word else "error", target),
            Span(size.text, "bold" if length else size.role, target),
            Span(spent.text, spent.role, target),
        ]

    def totals(self, finished: bool = True) -> Row:
        length, number = self._listed.total_length, self._labels.number
        known = length and finished and not self._listed.beside
        spent = number(self._listed.spent(length or 0), self._room) if known else ""
        total = number(self._listed.total_weight, self._room)
        return self._line(" all", total, "", "100%", "", "", spent, "bold")

    def summary(self, finished: bool = True) -> str:
        listed, plural = self._listed, self._labels.plural
        text = plural(len(self.symbols), listed.noun)
        if listed.remark:
            text += " · " + listed.remark
        elif listed.total_length and finished:
            text += " · " + plural(listed.spent(listed.total_length), listed.digit)
        return text

    def _line(
        self,
        name: str,
        weight: str,
        strip: str,
        part: str,
        word: str,
        length: str,
        spent: str,
        look: str,
    ) -> Row:
        if self._listed.beside:
            spent = pad(spent, self._spent - GAP)
        texts = (
            pad(name, self._name),
            weight.rjust(self._weight) if self._weight else "",
            pad(" " + strip, self._bar) if self._bar else "",
            part.rjust(self._share) if self._share else "",
            pad(" " * GAP + word, self._word),
            length.rjust(self._length) if self._length else "",
            spent.rjust(self._spent) if self._spent else "",
        )
        return [Span(text, look) for text in texts]
