"""Plain sentences on what an edit did: first to the lengths, and then to the cost."""

from __future__ import annotations

from collections.abc import Sequence

from huffterm.coding.change import Change
from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight, as_an_average, brief, exact, rounded
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, width_of, wrap
from huffterm.drawing.words.naming import joined, name_of_symbol, names_of_symbols

EXACT_DIGITS = 15  # a longer number is rounded, and is said to be


def change_rows(change: Change, exploration: Exploration, labels: Labels, width: int) -> list[Row]:
    """Return a row on the lengths and a row on the cost. If either is too long, they run on."""
    account = Account(change, exploration, labels)
    parts = [part for part in account.sentences() if part]
    if all(width_of(part) <= width for part in parts):
        return parts
    return wrap(joined(parts, " "), width)


class Account:
    """An account puts into words the `change` that led to `exploration`."""

    def __init__(self, change: Change, exploration: Exploration, labels: Labels) -> None:
        self._change, self._exploration, self._labels = change, exploration, labels
        self._digit = exploration.options.digit

    def sentences(self) -> tuple[Row, Row]:
        change = self._change
        if change.kept:
            from huffterm.drawing.words.kept import KeptWords

            return KeptWords(self._exploration, self._labels).after_edit(change)
        if change.reshaped:
            return self._options(), self._reshaped_cost()
        told = self._told_in_full
        untouched = not (change.lengths or change.new or change.gone)
        if told is not None and untouched and change.of_text and told in change.weights:
            before, after = change.weights[told]
            if abs(after - before) == 1:
                return self._no_length_changes(), self._one_more_or_fewer(told, after > before)
        cause = self._options() if change.options else self._weights()
        subject = [] if told is None else self._subject(told)
        return joined([cause, subject, self._others(told)], " "), self._cost()

    @property
    def _told_in_full(self) -> Symbol | None:
        """Return the symbol that gets a sentence of its own, if the edit was made to it alone."""
        change = self._change
        alone = change.weights.keys() <= {change.subject} and not change.options
        return change.subject if alone else None

    # What was edited

    def _options(self) -> Row:
        if len(self._change.options) > 1:
            return [Span(f"{len(self._change.options)} options have changed.")]
        ((name, value),) = self._change.options.items()
        if value is None or isinstance(value, bool):
            value = "on" if value else "off"
        return [Span(f"The option {name.replace('_', '-')} is now {value}.")]

    def _weights(self) -> Row:
        change = self._change
        stayed = sorted(change.weights.keys() - {*change.new, *change.gone})
        if self._told_in_full is not None or not stayed:
            return []
        noun = "count" if change.of_text else "weight"
        noun, verb = (noun, "has") if len(stayed) == 1 else (f"{noun}s", "have")
        names = names_of_symbols(stayed, self._labels)
        return [Span(f"The {noun} of "), *names, Span(f" {verb} changed.")]

    def _subject(self, symbol: Symbol) -> Row:
        change, name = self._change, self._name(symbol)
        length = self._digits(len(self._exploration.code[symbol]))
        if symbol in change.new:
            return [*name, Span(f" is new, and gets {length}.")]
        weight, shift = change.weights.get(symbol), change.lengths.get(symbol)
        words = "" if weight is None else f" now {self._weighs(weight.after)},"
        if shift is None:
            return [*name, Span(f"{words}{' and' if words else ''} keeps its {length}.")]
        rises = shift.rises
        if weight is not None:
            words += " so it" if rises == (weight.after > weight.before) else " but it"
        lengths = Span(f"{shift.before} {self._labels.arrow} {length}", "bold")
        return [*name, Span(f"{words} {'rises' if rises else 'sinks'}: "), lengths, Span(".")]

    def _weighs(self, weight: Weight) -> str:
        if not self._change.of_text:
            return f"weighs {self._number(weight)}"
        return f"comes {self._labels.times(weight)}"

    # What that did to the other symbols

    def _others(self, told: Symbol | None) -> Row:
        change = self._change

        def untold(symbols: Sequence[Symbol]) -> list[Symbol]:
            return [symbol for symbol in symbols if symbol != told]

        clauses = [
            self._clause(untold(change.new), "is new", "are new"),
            self._clause(change.gone, "is gone", "are gone"),
            self._moved(untold(change.rose), "rise"),
            self._moved(untold(change.sank), "sink"),
        ]
        if any(clauses):
            return [*joined(clauses, "; "), Span(".")]
        if change.lengths or change.new:
            return [Span("No other length changes.")] if len(self._exploration.code) > 1 else []
        return self._no_length_changes()

    def _no_length_changes(self) -> Row:
        aside = ", though some codewords do" if self._change.codewords_differ else ""
        return [Span(f"No length changes{aside}.")]

    def _moved(self, symbols: Sequence[Symbol], verb: str) -> Row:
        lengths = self._change.lengths
        by = " by one" if all(lengths[symbol].levels == 1 for symbol in symbols) else ""
        return self._clause(symbols, f"{verb}s{by}", f"{verb}{by}")

    def _clause(self, symbols: Sequence[Symbol], of_one: str, of_several: str) -> Row:
        if not symbols:
            return []
        words = of_one if len(symbols) == 1 else of_several
        return [*names_of_symbols(sorted(symbols), self._labels), Span(f" {words}")]

    # What it did to the cost

    def _cost(self) -> Row:
        change = self._change
        if change.cost is None:
            return []
        cost, old = self._digits(self._as_shown(change.cost)), change.cost_of_old_code
        whose = "" if change.of_text else " for these weights"
        if change.is_tie:
            return [Span(f"It is a tie: the old code would need {cost}{whose} too.")]
        if change.lengths and old is not None:
            old, now = (
                self._as_shown(old),
                f"this one needs {self._number(self._as_shown(change.cost))}",
            )
            return [Span(f"The old code would need {self._digits(old)}{whose}, and {now}.")]
        return [Span(f"{'The text needs' if change.of_text else 'These weights need'} {cost}.")]

    def _as_shown(self, cost: Weight) -> Weight:
        figures = None if self._change.of_text else self._exploration.figures
        return as_an_average(cost, figures.total_weight) if figures else cost

    def _one_more_or_fewer(self, symbol: Symbol, more: bool) -> Row:
        length = self._digits(len(self._exploration.code[symbol]))
        total = self._number(self._change.cost or 0)
        if more:
            return [*self._name(symbol), Span(f" adds its {length}, making {total}.")]
        return [*self._name(symbol), Span(f" takes its {length} away, leaving {total}.")]

    def _reshaped_cost(self) -> Row:
        change, figures = self._change, self._exploration.figures
        words = f"The code has {self._labels.plural(len(self._exploration.code), 'codeword')}"
        if change.of_text and change.cost is not None:
            words += f", and the text needs {self._digits(change.cost)}"
        elif figures:
            average = rounded(figures.average_per_symbol)
            words += (
                f", and averages {average} {self._digit}{'' if average == '1' else 's'} a symbol"
            )
        return [Span(words + ".")]

    # Symbols and numbers

    def _name(self, symbol: Symbol) -> Row:
        return name_of_symbol(symbol, self._labels)

    def _number(self, value: Weight) -> str:
        text = self._labels.number(value, EXACT_DIGITS)
        small = max(value.numerator, value.denominator) < 10**EXACT_DIGITS
        return text if small and brief(value, EXACT_DIGITS) == exact(value) else f"about {text}"

    def _digits(self, count: Weight) -> str:
        return f"{self._number(count)} {self._digit}{'' if count == 1 else 's'}"
