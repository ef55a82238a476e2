"""The sizes of the message, as bars and in words, and the figures of the code."""

from __future__ import annotations

from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight, brief, grouped, rounded
from huffterm.coding.sizes import Cost, Figures, total_length
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, flow, pad, width_of

FIGURES = Labels(separators=True)


def code_name(exploration: Exploration) -> str:
    options = exploration.options
    if exploration.pinned_code:
        return "your code"
    if options.method != "huffman":
        return {"shannon-fano": "Shannon-Fano", "fixed": "this code"}[options.method]
    return "Huffman" if exploration.merged else "limited"


def size_rows(exploration: Exploration, cost: Cost, figures: Figures, width: int) -> list[Row]:
    sizes = (
        ("plain", cost.plain, 0),
        ("fixed", cost.fixed, cost.fixed_table),
        (code_name(exploration), cost.coded, cost.coded_table),
    )
    name_width = max(len(name) for name, *_ in sizes) + 1
    texts = [[_amount(n) for n in (body, table, body + table)] for _, body, table in sizes]
    body_width, table_width, sum_width = (
        max(map(len, column)) for column in zip(*texts, strict=True)
    )
    room = min(width - name_width - body_width - table_width - sum_width - 18, 60)
    largest = max(body + table for _, body, table in sizes)

    rows: list[Row] = []
    for (name, body, table), (own, extra, both) in zip(sizes, texts, strict=True):
        solid = "▇" * max(round(body * room / largest), 1) if room > 0 else ""
        shaded = sum_text = ""
        if table:
            shaded = "░" * (round((body + table) * room / largest) - len(solid))
            sum_text = f"{own:>{body_width}} + {extra:>{table_width}} table = "
        ours = len(rows) == 2
        look = "good" if ours else "bar"
        rows.append(
            [
                Span(pad(name, name_width), "bold" if ours else ""),
                Span(solid, look),
                Span(pad(shaded, room - len(solid) + 1) if room > 0 else "", look),
                Span(sum_text.ljust(body_width + table_width + 12)),
                Span(f"{both:>{sum_width}}", "bold"),
                Span(" bits", "muted"),
            ]
        )
    rows += flow([[_saving(cost)], *_prices(exploration, cost, figures)], width)
    rows += flow(_figures(exploration, figures), width)
    return rows + flow(_asides(exploration, cost), width)


def size_line(exploration: Exploration, cost: Cost, figures: Figures, width: int) -> Row:
    """As much as fits of the same on one row, the most wanted first."""
    coded = f"{_amount(cost.coded)}+{_amount(cost.coded_table)}"
    change = _change(cost.coded + cost.coded_table, cost.plain)
    items = [
        (0, _figures(exploration, figures)[0]),
        (2, _item("plain", _amount(cost.plain))),
        (4, _item("fixed", f"{_amount(cost.fixed)}+{_amount(cost.fixed_table)}")),
        (1, _item(code_name(exploration), coded, " bits")),
        (3, [Span(change, "good" if change.endswith("smaller") else "warn")]),
        (5, _item("entropy", rounded(figures.entropy_per_symbol))),
    ]
    for least_wanted in range(5, -1, -1):
        rows = flow([item for rank, item in items if rank <= least_wanted], 10**6)
        if width_of(rows[0]) <= width:
            break
    return rows[0]


def _amount(bits: Weight) -> str:
    """A message scaled from probabilities need not come to whole bits."""
    return (
        grouped(brief(round(bits), 15)) if bits.denominator == 1 or bits > 1e4 else rounded(bits, 1)
    )


def _item(name: str, value: str, unit: str = "") -> Row:
    return [Span(name + " ", "muted"), Span(value, "bold"), Span(unit, "muted")]


def _change(size: Weight, plain: Weight) -> str:
    if size == plain:
        return "no change"
    if size > 100 * plain:
        return "far larger"
    percent = abs(float(100 * (size - plain) / plain))
    places = 1 if percent < 1 else 0
    return f"{percent:.{places}f}% {'smaller' if size < plain else 'larger'}"


def _saving(cost: Cost) -> Span:
    whole = cost.coded + cost.coded_table
    alone, with_table = _change(cost.coded, cost.plain), _change(whole, cost.plain)
    text = f"{with_table} than plain with its table; {alone} without"
    return Span(
        text.replace("no change than", "the same as"), "good" if whole < cost.plain else "warn"
    )


def _prices(exploration: Exploration, cost: Cost, figures: Figures) -> list[Row]:
    """What the options in force cost or save."""
    options, items = exploration.options, []
    if options.max_length and not exploration.pinned_code:
        free = total_length(exploration.weights, exploration.huffman.tree.codewords)
        extra = FIGURES.plural(figures.total_length - free, options.digit)
        against = f": {FIGURES.number(figures.total_length)} against {FIGURES.number(free)}"
        items.append(_item(f"the limit of {options.max_length} costs", extra, against))
    if options.canonical:
        against = f", not {_amount(cost.codeword_table)}"
        items.append(_item("lengths-only table", FIGURES.plural(cost.coded_table, "bit"), against))
    if options.radix > 2:
        digits = f"{_amount(cost.coded_digits)} {options.digit}s"
        items.append(_item("the message is", digits, f", worth {_amount(cost.coded)} bits"))
    return items


def _figures(exploration: Exploration, figures: Figures) -> list[Row]:
    digits = exploration.options.digit + "s"
    items = [
        _item("average", rounded(figures.average_per_symbol), f" {digits}/symbol"),
        _item(
            "entropy", rounded(figures.entropy_per_symbol), "" if digits == "bits" else f" {digits}"
        ),
        _item("efficiency", f"{figures.efficiency:.1%}"),
        _item("variance", rounded(figures.variance, 4)),
    ]
    if exploration.options.block > 1:
        items.append(_item("average", rounded(figures.average), f" {digits}/block"))
    return items


def _asides(exploration: Exploration, cost: Cost) -> list[Row]:
    texts = [f"a message of {FIGURES.plural(exploration.message_length, 'symbol')}"]
    for name, size in (("7-bit ASCII", cost.ascii), ("UTF-16", cost.utf16)):
        if size is not None:
            texts.append(f"{name} {_amount(size)} bits")
    return [[Span(text, "muted")] for text in texts]
