"""What the document formats have in common: the table's cells, the figures, and their limits."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import islice

from huffterm.coding.exploration import Exploration
from huffterm.coding.keeping import mismatch, text_figures
from huffterm.coding.numbers import Weight, brief, plural, rounded
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import preorder
from huffterm.drawing.table import CodeTable, share, sorted_symbols
from huffterm.export.documents.blocks import Block, Figure, Paragraph

LEFT_ALIGNED = ("Symbol", "Codeword", "Escape")
MOST_ROWS = 2_000  # a worked solution or a stage cuts each table or list here


def cut_note(count: int, things: str) -> Iterator[Block]:
    """Yield a paragraph to say that a list of `count` things was cut short, if it was."""
    if count > MOST_ROWS:
        yield Paragraph(f"The list is cut after {MOST_ROWS:,} of the {count:,} {things}.")


def figure_or_note(figure: Figure) -> Iterator[Block]:
    """Yield the figure, or a paragraph in its place if it has too many leaves to read."""
    leaves = (node for node in preorder(*figure.roots) if not node.children)
    if next(islice(leaves, MOST_ROWS, None), None):
        yield Paragraph(f"The drawing is left out, since it has more than {MOST_ROWS:,} leaves.")
    else:
        yield figure


def table_cells(
    exploration: Exploration, name: Callable[[Symbol], str], most: int | None = None
) -> Iterator[list[str]]:
    """Yield the header, a row for each of up to `most` symbols and, given weights, the totals."""
    symbols = sorted_symbols(exploration)[:most]
    weights, code, figures = exploration.weights, exploration.code, exploration.figures
    if exploration.options.adaptive:
        yield ["Symbol", "Count", "Codeword", "Escape"]
        yield from ([name(s), str(weights[s]), code[s], exploration.escapes[s]] for s in symbols)
        if figures:
            yield ["Total", str(figures.total_weight), "", ""]
        return
    if figures is None:
        yield ["Symbol", "Codeword", "Length"]
        yield from ([name(s), code[s], str(len(code[s]))] for s in symbols)
        return
    spent = exploration.options.digit.capitalize() + "s"
    yield [
        "Symbol",
        CodeTable.of(exploration).heading.capitalize(),
        "Share",
        "Codeword",
        "Length",
        spent,
    ]
    for symbol in symbols:
        weight, word = weights.get(symbol, 0), code[symbol]
        part, bits = share(weight, figures.total_weight), brief(weight * len(word), 40)
        yield [name(symbol), brief(weight, 40), part, word, str(len(word)), bits]
    yield [
        "Total",
        brief(figures.total_weight, 40),
        "100%",
        "",
        "",
        brief(figures.total_length, 40),
    ]


def figure_lines(exploration: Exploration) -> list[str]:
    """Return the results without their working, for a report. The worked solution has `sums.py`."""
    figures, cost, digit = exploration.figures, exploration.cost, exploration.options.digit

    def measured(value: Weight | float) -> str:
        text = rounded(value, 4)
        return f"{text} {digit}" if text == "1" else f"{text} {digit}s"

    if figures is None or cost is None:
        return []
    length = plural(exploration.message_length, "symbol")
    fixed, coded = plural(cost.fixed_in_full, "bit"), plural(cost.coded, "bit")
    if not (cost.named or cost.letters):
        fixed += f", and {cost.fixed_table} for the table"
    if cost.escapes is not None:
        coded += f", of which {cost.escapes} are escapes, and no table"
    elif not cost.named:
        coded += f", and {cost.coded_table} for the table"
    sizes = [f"Plain, for {length}: {plural(cost.plain, 'bit')}", f"Fixed-length: {fixed}"]
    whose = ", for the weights" if exploration.weights_meet_a_text else ""
    return [
        f"Average length{whose}: {measured(figures.average_per_symbol)} a symbol",
        f"Entropy{whose}: {measured(figures.entropy_per_symbol)} a symbol",
        f"Efficiency{whose}: {figures.efficiency:.2%}",
        f"Variance of the lengths{whose}: {rounded(figures.variance, 4)}",
        *mismatch_lines(exploration),
        *([f"Fixed-length, for {length}: {fixed}"] if cost.assumed else sizes),
        f"Coded: {coded}",
    ]


def mismatch_lines(exploration: Exploration) -> Iterator[str]:
    """Yield the figures of a text that is sent with a code for other weights."""
    digit = exploration.options.digit
    if figures := text_figures(exploration):
        average = rounded(figures.average_per_symbol, 4)
        yield f"Average length, for this text: {average} {digit}s a symbol"
        yield f"Entropy, for this text: {rounded(figures.entropy_per_symbol, 4)} {digit}s a symbol"
    for name, bits in found.named if (found := mismatch(exploration)) else ():
        value = f"{rounded(bits, 4)} bits a symbol" if math.isfinite(bits) else "infinite"
        yield f"{name[0].upper()}{name[1:]}: {value}"
