"""Why each codeword has its length: a symbol's share of the text, over its share of the code.

A codeword of n bits takes 1/2ⁿ of all the codewords that there could be. Those shares add up to the
Kraft sum, which no decodable code can take past 1. The best share of the code for a symbol is its
share p of the text, so it *deserves* −log₂ p bits. The entropy is the average of those.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import zip_longest
from typing import NamedTuple

from huffterm.coding.exploration import Exploration
from huffterm.coding.lengths import kraft_sum
from huffterm.coding.numbers import Weight, brief, log2, rounded
from huffterm.coding.sizes import Figures
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, cells, crop, pad, shorten, width_of, wrap
from huffterm.drawing.table import CodeTable, share
from huffterm.drawing.targets import SymbolRow
from huffterm.drawing.trees.topdown import SUBSCRIPTS

TITLE = 15  # cells before a strip
LEAST_PART = 2  # cells; symbols whose parts would be narrower are grouped
LEAST_PROSE = 38  # cells that the explanation needs, to stand beside the list
MOST_OVERFLOW = Fraction(2)  # a larger Kraft sum is cut off here


class Share(NamedTuple):
    """A share belongs to one symbol, or to a group of small ones."""

    symbols: Sequence[Symbol]
    of_text: Fraction
    of_code: Fraction


def deserved(weight: Weight, total: Weight, radix: int) -> float:
    """Return the ideal length of a codeword: minus the logarithm of its symbol's share."""
    return (log2(total) - log2(weight)) / math.log2(radix)


class SharePicture:
    def __init__(self, exploration: Exploration, labels: Labels, lit: Symbol | None) -> None:
        self._exploration, self._labels, self._lit = exploration, labels, lit
        self._code, self._figures = exploration.code, exploration.figures
        self._weights = exploration.weights if self._figures else {}
        self._total = sum(self._weights.values())
        self._radix, self._digit = exploration.options.radix, exploration.options.digit
        order = CodeTable.of(exploration).symbols("count" if self._weights else "symbol")
        self._symbols = [symbol for symbol in order if symbol in self._code]
        self._kraft = kraft_sum(map(len, self._code.values()), self._radix)
        self._source = "weights" if exploration.pinned_weights else "text"

    def rows(self, width: int, height: int) -> list[Row]:
        """Return the picture, with as many symbols listed as `height` allows."""
        top = [*self._strips(width), *wrap([Span(self._on_the_room())], width), []]
        widest = max(map(width_of, self._list(3)))
        if width - widest - 4 < LEAST_PROSE:
            prose = self._explanation(width)
            return top + self._list(max(height - len(top + prose) - 1, 5)) + [[], *prose]
        prose = self._explanation(min(width - widest - 4, 76))
        listed = self._list(max(height - len(top), len(prose), 5))
        beside = zip_longest(listed, prose, fillvalue=list[Span]())
        return top + [crop(left, 0, widest + 4) + right for left, right in beside]

    # The two strips

    def _share(self, symbols: Sequence[Symbol]) -> Share:
        weight = sum(self._weights.get(symbol, 0) for symbol in symbols)
        lengths = (len(self._code[symbol]) for symbol in symbols)
        return Share(symbols, Fraction(weight, self._total or 1), kraft_sum(lengths, self._radix))

    def _strips(self, width: int) -> list[Row]:
        room = max(width - TITLE - 1, 4)
        whole = math.floor(room / min(max(self._kraft, Fraction(1)), MOST_OVERFLOW))
        shares = [self._share([symbol]) for symbol in self._symbols[:room]]
        shares = [each for each in shares if max(each[1:]) * whole >= LEAST_PART]
        named = {each.symbols[0] for each in shares}
        if rest := [symbol for symbol in self._symbols if symbol not in named]:
            shares.append(self._share(rest))
        code = self._strip([(each, each.of_code, _part(each.of_code)) for each in shares], whole)
        if self._kraft > 1:  # what does not fit runs over the edge
            over = min(width_of(code), room) - whole
            over_the_edge = [span._replace(role="error lit") for span in crop(code, whole, over)]
            code = [*crop(code, 0, whole), Span("┃", "error"), *over_the_edge]
        elif gap := whole - width_of(code):
            word = " others " if self._exploration.known_as else " free "
            label = word if len(word) < gap - 1 else ""
            code += [Span("│" + label.center(gap - 1, "░") + "│", "muted")]
        else:
            code.append(Span("│", "muted"))
        rows = [[Span(pad("of the code", TITLE), "muted"), *code]]
        if self._total:
            parts = [(each, each.of_text, share(each.of_text, 1, 0)) for each in shares]
            title = Span(pad(f"of the {self._source}", TITLE), "muted")
            rows.insert(0, [title, *self._strip(parts, whole), Span("│", "muted")])
        return rows

    def _strip(self, parts: list[tuple[Share, Fraction, str]], whole: int) -> Row:
        """Return the parts side by side, on a scale in which 1 is `whole` cells."""
        row: Row = []
        so_far, end = Fraction(0), 0
        for each, size, amount in parts:
            so_far += size
            start, end = end, round(min(so_far, MOST_OVERFLOW) * whole)
            if (inside := end - start - 1) < 0:
                continue
            name, look, target = f"+{len(each.symbols):,}", "muted", None
            if len(each.symbols) == 1:
                (symbol,) = each.symbols
                name, look = self._labels.text(symbol), self._labels.role(symbol)
                target = SymbolRow(symbol)
            lead = "▸" if target and self._lit in each.symbols else " "
            labels = f"{lead}{name} {amount}", f"{name} {amount}", lead + name, name, ""
            label = next(label for label in labels if cells(label) <= inside)
            row += (
                Span("│", "muted"),
                Span(pad(label, inside), f"{look} lit", target),
            )
        return row

    def _on_the_room(self) -> str:
        digit, kraft = self._digit, self._kraft
        power = "^n" if self._labels.ascii else "ⁿ"
        rule = f"A codeword of n {digit}s uses 1/{self._radix}{power} of the tree."
        total = f"Kraft sum {_part(kraft)}"
        if kraft > 1:
            return f"{rule} {total}: too much, so no prefix code has these lengths."
        if kraft == 1:
            return f"{rule} {total}: all of it is used."
        if self._exploration.known_as:
            return f"{rule} These take {_part(kraft)}."
        if self._exploration.run:
            return f"{rule} This is the last tree, and NYT has the rest."
        return f"{rule} {total}: {_part(1 - kraft)} is free."

    # The list of symbols

    def _list(self, height: int) -> list[Row]:
        """Return a heading and the heaviest symbols, with the lit one among them."""
        symbols, labels = self._symbols, self._labels
        shown = symbols if len(symbols) < height else symbols[: height - 2]
        if self._lit is not None and self._lit in self._code and self._lit not in shown:
            shown = [*shown[:-1], self._lit]
        columns = "{:>6}{:>10}{:>6}" if self._total else "{2:>6}"
        heading = pad(" sym", 7) + columns.format("share", "deserves", "gets")
        rows = [[Span(heading, "muted")]]
        for symbol in shown:
            weight, is_lit = self._weights.get(symbol, 0), symbol == self._lit
            ideal = f"{deserved(weight, self._total, self._radix):.2f}" if weight else "-"
            part = share(weight, self._total or 1, 0)
            name = [Span("▸" if is_lit else " ", "path"), labels.span(symbol)]
            figures = Span(columns.format(part, ideal, len(self._code[symbol])), "bold" * is_lit)
            row = [*crop(shorten(name, 7), 0, 7), figures]
            rows.append([span._replace(target=SymbolRow(symbol)) for span in row])
        if rest := len(symbols) - len(shown):
            rows.append([Span(f" and {rest:,} more", "muted")])
        return rows

    def _explanation(self, width: int) -> list[Row]:
        if (figures := self._figures) is None:
            hint = "Type a text or weights that fit, to see the length that each symbol deserves."
            return wrap([Span(hint, "muted")], width)
        digit, noun = self._digit, "block" if self._exploration.options.block > 1 else "symbol"
        even = rounded(math.log(len(self._weights), self._radix), 2)
        base = str(self._radix).translate({} if self._labels.ascii else SUBSCRIPTS)
        words = [
            Span(f"A {noun} with the share p deserves −log{base} p {digit}s. "),
            Span("Entropy", "bold"),
            Span(f" is the average of those. No code for these {noun}s can beat it, and "),
            Span(f"Huffman's is within one {digit} above it. Uneven weights make the saving: "),
            Span(f"equal ones would need {even}."),
        ]
        bounds = _bounds(figures, "<=" if self._labels.ascii else "≤")
        return wrap([Span(bounds, "bold")], width) + wrap(words, width)


def _bounds(figures: Figures, at_most: str) -> str:
    """Return how the average stands to the entropy, and to one more than that."""
    low, average, high = (
        rounded(each, 2) for each in (figures.entropy, figures.average, figures.entropy + 1)
    )
    if figures.average < figures.entropy - 1e-9:
        return f"average {average} < entropy {low}, but this code is ambiguous"
    if figures.average < figures.entropy + 1:
        return f"entropy {low} {at_most} average {average} < {high}"
    return f"entropy {low} + 1 {at_most} average {average}"


def _part(value: Fraction) -> str:
    return str(value) if value.denominator < 10_000 else brief(value, 6)
