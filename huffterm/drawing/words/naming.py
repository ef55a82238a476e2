"""How symbols are named inside a sentence."""

from __future__ import annotations

from collections.abc import Sequence

from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span

MOST_NAMED = 3  # symbols in one list; the others are counted


def name_of_symbol(symbol: Symbol, labels: Labels) -> Row:
    """Return the symbol's label, in quotes if it could pass for part of the sentence."""
    span = labels.span(symbol)
    if span.text == "␣" or (len(span.text) == 1 and span.text.isalpha()):
        return [span]
    quote = Span("'" if '"' in span.text else '"')
    return [quote, span, quote]


def names_of_symbols(symbols: Sequence[Symbol], labels: Labels) -> Row:
    """Return a list such as "a, b and c", or "a, b and 5 more"."""
    named = symbols if len(symbols) <= MOST_NAMED else symbols[: MOST_NAMED - 1]
    items = [name_of_symbol(symbol, labels) for symbol in named]
    if rest := len(symbols) - len(named):
        items.append([Span(f"{rest:,} more")])
    return joined([joined(items[:-1], ", "), items[-1]], " and ")


def joined(rows: Sequence[Row], between: str) -> Row:
    return [span for row in rows if row for span in (Span(between), *row)][1:]
