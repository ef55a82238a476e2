"""What the document formats have in common: the table's cells, the figures, the worked steps."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import brief, plural, rounded
from huffterm.coding.symbols import Symbol
from huffterm.drawing.building import construction
from huffterm.drawing.labels import Labels
from huffterm.drawing.table import CodeTable, share, sorted_symbols


def table_cells(exploration: Exploration, name: Callable[[Symbol], str]) -> Iterator[list[str]]:
    """The header, a row for each symbol and, given weights, the totals."""
    weights, code, figures = exploration.weights, exploration.code, exploration.figures
    if figures is None:
        yield ["Symbol", "Codeword", "Length"]
        yield from ([name(s), code[s], str(len(code[s]))] for s in sorted_symbols(exploration))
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
    for symbol in sorted_symbols(exploration):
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


def worked_steps(exploration: Exploration, ascii: bool) -> list[str]:
    steps = construction(exploration, Labels(ascii))
    return [step[0].upper() + step[1:] for step in steps.worked()] if steps else []


def average_as_sum(exploration: Exploration) -> str:
    """Such as: Average length = (6×2 + 5×2 + ...) / 20 = 45 / 20 = 2.25 bits a symbol."""
    figures, options = exploration.figures, exploration.options
    if figures is None:
        return ""
    terms = " + ".join(
        f"{brief(exploration.weights[symbol], 20)}×{len(exploration.code[symbol])}"
        for symbol in sorted_symbols(exploration)
        if symbol in exploration.weights
    )
    if figures.total_weight != 1:
        total = brief(figures.total_weight, 20)
        total = f"({total})" if "/" in total else total
        terms = f"({terms}) / {total} = {brief(figures.total_length, 20)} / {total}"
    sign = "≈" if 10**4 % figures.average.denominator else "="
    text = f"Average length = {terms} {sign} {rounded(figures.average, 4)} {options.digit}s a "
    if options.block == 1:
        return text + "symbol"
    return text + f"block, which is {rounded(figures.average_per_symbol, 4)} a symbol"


def figure_lines(exploration: Exploration) -> list[str]:
    figures, cost, digits = exploration.figures, exploration.cost, exploration.options.digit + "s"
    if figures is None or cost is None:
        return []
    return [
        f"Average length: {rounded(figures.average_per_symbol, 4)} {digits} a symbol",
        f"Entropy: {rounded(figures.entropy_per_symbol, 4)} {digits} a symbol",
        f"Efficiency: {figures.efficiency:.2%}",
        f"Variance of the lengths: {rounded(figures.variance, 4)}",
        f"Plain, for {plural(exploration.message_length, 'symbol')}: {plural(cost.plain, 'bit')}",
        f"Fixed-length: {plural(cost.fixed, 'bit')}, and {cost.fixed_table} for the table",
        f"Coded: {plural(cost.coded, 'bit')}, and {cost.coded_table} for the table",
    ]
