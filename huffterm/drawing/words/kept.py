"""Plain sentences on a kept code: what it costs, beside the code that the text would get."""

from __future__ import annotations

from collections.abc import Sequence

from huffterm.coding.change import Change
from huffterm.coding.exploration import Exploration
from huffterm.coding.keeping import costliest
from huffterm.coding.known.exploration import KnownExploration
from huffterm.coding.numbers import Weight
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.words.naming import name_of_symbol, names_of_symbols


class KeptWords:
    def __init__(self, exploration: Exploration, labels: Labels) -> None:
        self._exploration, self._labels = exploration, labels
        self._digit = exploration.options.digit

    @property
    def _code(self) -> str:
        name = self._exploration.known_as
        return "the code for English" if name == "English" else name or "the kept code"

    def introduction(self) -> list[Row]:
        """Say what a known code is, and what the text needs with it."""
        exploration = self._exploration
        about = exploration.known.about if isinstance(exploration, KnownExploration) else ""
        if exploration.left_out or (figures := exploration.figures) is None:
            return [[Span(about)], self.left_out() if exploration.left_out else []]
        total = Span(f"{self._digits(figures.total_length)} with {self._code}", "bold")
        return [[total, Span(f". {about}")], self.beside_its_own()]

    def after_edit(self, change: Change) -> tuple[Row, Row]:
        """Return a sentence on what the edit costs, and one on what its own code would."""
        exploration, code = self._exploration, self._code
        if change.cost is None and not exploration.left_out:
            return [Span(f"Type a text, to send it with {code}.")], []
        if exploration.left_out:
            rest = f" The rest needs {self._digits(change.cost)}." if change.cost else ""
            first = [*self.left_out(), Span(rest, "bold")]
        elif change.of_text:
            total = Span(f"{self._digits(change.cost)} with {code}", "bold")
            first = [*self._one_more(change), total, Span(".")]
        else:
            first = [Span(f"These weights need {self._digits(change.cost)} with {code}.")]
        describes_the_text = exploration.pinned_weights is None
        return first, self.beside_its_own() if change.of_text == describes_the_text else []

    def _digits(self, count: Weight | None) -> str:
        return self._labels.plural(count or 0, self._digit)

    def _one_more(self, change: Change) -> Row:
        if (symbol := change.subject) is None or list(change.weights) != [symbol]:
            return []
        before, after = change.weights[symbol]
        if after != before + 1:
            return []
        length = self._digits(len(self._exploration.code[symbol]))
        return [*name_of_symbol(symbol, self._labels), Span(f" adds its {length}, making ")]

    def left_out(self) -> Row:
        symbols = list(self._exploration.left_out)
        has, verb = ("has", "is") if len(symbols) == 1 else ("have", "are")
        names = names_of_symbols(symbols, self._labels)
        return [*names, Span(f" {has} no codeword, and {verb} left out.")]

    def beside_its_own(self) -> Row:
        """Say what Huffman's code would need, and which symbols cost the difference."""
        exploration = self._exploration
        if (figures := exploration.figures) is None:
            return []
        own = f"{'Their' if exploration.pinned_weights else 'Its'} own code would need"
        if figures.total_length == exploration.best_length:
            return [Span(f"{own} just as many.")]
        best = self._labels.number(exploration.best_length, 15)
        if figures.total_length < exploration.best_length:
            return [Span(f"{own} {best}, but could be read in only one way.")]
        dearest = costliest(exploration)
        shorter = "a shorter codeword" if len(dearest) == 1 else "shorter codewords"
        names = names_of_symbols(dearest, self._labels)
        return [Span(f"{own} {best}, with {shorter} for "), *names, Span(".")]

    def added(self, symbols: Sequence[Symbol], lowered: Symbol | None) -> Row:
        """Say where the symbols that were left out have been put."""
        row = names_of_symbols(symbols, self._labels)
        if len(symbols) == 1:
            row += [Span(" gets the codeword "), Span(self._exploration.code[symbols[0]], "path")]
        else:
            row.append(Span(" get codewords"))
        if lowered is None:
            return [*row, Span(", on a branch that was free.")]
        name = name_of_symbol(lowered, self._labels)
        return [*row, Span(", and "), *name, Span(" sinks a level to make room.")]
