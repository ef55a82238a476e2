"""The sizes of the message, as bars and in words, and the figures of the code."""

from __future__ import annotations

import math

from huffterm.coding.exploration import Exploration
from huffterm.coding.huffman import huffman
from huffterm.coding.methods.table import ADAPTIVE, STATIC
from huffterm.coding.numbers import Weight, brief, grouped, rounded
from huffterm.coding.options import Options
from huffterm.coding.sizes import Cost, Figures, total_length
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, flow, pad, width_of, wrap
from huffterm.drawing.words.prices import beside_the_best

FIGURES = Labels(separators=True)


def code_name(exploration: Exploration) -> str:
    options = exploration.options
    if exploration.kept:
        return exploration.known_as or "kept code"
    if exploration.pinned_code or exploration.what_if:
        return "your code"
    if options.adaptive:
        return ADAPTIVE[options.method].title
    return "limited" if exploration.limited else STATIC[options.method].size_label


def size_rows(
    exploration: Exploration, cost: Cost, figures: Figures, width: int, labels: Labels = FIGURES
) -> list[Row]:
    """Return all that there is to say of the sizes, with the saving first."""
    return opening_rows(exploration, cost, width) + figure_rows(
        exploration, cost, figures, width, labels
    )


def opening_rows(exploration: Exploration, cost: Cost, width: int) -> list[Row]:
    """Return the saving, and then in words what the table costs."""
    return wrap(_headline(exploration, cost), width) + _table_rows(cost, width)


def figure_rows(
    exploration: Exploration, cost: Cost, figures: Figures, width: int, labels: Labels
) -> list[Row]:
    rows = flow(_figures(exploration, figures), width)
    rows += flow(_against_other_weights(exploration), width)
    rows += _bars(exploration, cost, width)
    if exploration.kept:
        from huffterm.drawing.words.kept import KeptWords  # not needed for the launch

        rows += wrap(KeptWords(exploration, labels).beside_its_own(), width)
    rows += flow(_prices(exploration, cost, figures), width)
    return rows + flow([_item("variance", rounded(figures.variance, 4)), *_asides(cost)], width)


def brief_size_rows(
    exploration: Exploration, cost: Cost, figures: Figures, width: int, height: int
) -> list[Row]:
    """Return the main things that fit in `height` rows. Each is whole, or else it is left out."""
    main = flow(_figures(exploration, figures), width)
    if len(main) > 1:
        main = flow(_figures(exploration, figures, units=False), width)
    parts = (
        wrap(_headline(exploration, cost), width),
        _table_rows(cost, width),
        main,
        flow(_of_the_text(exploration), width),
        flow(_prices(exploration, cost, figures), width),
        _bars(exploration, cost, width),
    )
    rows: list[Row] = []
    for part in parts:
        rows += part if len(rows + part) <= height else []
    return rows


def size_line(exploration: Exploration, cost: Cost, figures: Figures, width: int) -> Row:
    """Return the fullest wording of the saving and the main figures that fits on one row."""
    saving = _from_to(cost)
    heads = [[*saving, Span(words, "muted")] for words in _after_the_saving(exploration, cost)]
    long, short = (_figures(exploration, figures, units)[:3] for units in (True, False))
    wordings = [
        ([heads[0], *long], " · "),
        *(([head, *short], between) for head in heads for between in (" · ", "  ")),
        ([saving, *short], "  "),
        ([saving, short[0], short[2]], "  "),
        ([saving, short[0]], "  "),
    ]
    rows = (
        [span for item in items for span in (Span(between, "muted"), *item)][1:]
        for items, between in wordings
    )
    return next((row for row in rows if width_of(row) <= width), saving)


def _from_to(cost: Cost) -> Row:
    coded = _amount(cost.coded)
    look = "good bold" if cost.coded < cost.baseline else "bold"
    return [Span(f"{_amount(cost.baseline)} → {coded} {_unit(coded)}", look)]


def _after_the_saving(exploration: Exploration, cost: Cost) -> list[str]:
    """Return what follows the saving on its line, from the fullest wording to the shortest."""
    if cost.assumed:
        length, count = _length(exploration), FIGURES.number(exploration.message_length, 15)
        return [f" for {length}, against a fixed length", f" for {length}", f" per {count}"]
    if not cost.coded_table:
        return [", with no table to send", ", no table"]
    table = _amount(cost.coded_table)
    return [
        f", plus {table} to send the code's table",
        f" + {table} for the table",
        f" +{table} for the table",
        f" +{table} for table",
        f" + table {table}",
    ]


def _headline(exploration: Exploration, cost: Cost) -> Row:
    change = _change(cost.coded, cost.baseline)
    if not cost.assumed:
        return [*_from_to(cost), Span(f": {change}.")]
    than = "from" if cost.coded == cost.baseline else "than"
    return [*_from_to(cost), Span(f" for {_length(exploration)}: {change} {than} fixed-length.")]


def _table_rows(cost: Cost, width: int) -> list[Row]:
    if cost.named:
        return []
    wordings = [wrap([Span(words)], width) for words in _table_cost(cost)]
    return min(wordings, key=len)  # which is the first, unless a later one takes fewer rows


def _length(exploration: Exploration) -> str:
    return FIGURES.plural(exploration.message_length, "symbol")


def _bars(exploration: Exploration, cost: Cost, width: int) -> list[Row]:
    length, fixed = _length(exploration), cost.fixed_in_full
    if cost.assumed:
        sizes = [("fixed", fixed, Span(f"{length} assumed", "muted"), "bar")]
    else:
        sizes = [
            ("plain", cost.plain, Span(length, "muted"), "bar"),
            ("fixed", fixed, Span(_change(fixed, cost.plain), "muted"), "bar"),
        ]
    sizes.append((code_name(exploration), cost.coded, _saving(cost), "good"))
    names = max(len(name) for name, *_ in sizes) + 1
    amounts = max(len(_amount(bits)) for _, bits, *_ in sizes) + 1
    remarks = max(len(remark.text) for _, _, remark, _ in sizes)
    room = max(min(width - names - amounts - len(" bits  ") - remarks, 60), 0)
    largest = max(bits for _, bits, *_ in sizes)
    return [
        [
            Span(pad(name, names), "bold" if look == "good" else ""),
            Span(pad("▇" * math.ceil(bits * room / largest), room), look),
            Span(_amount(bits).rjust(amounts), "bold"),
            Span(f" {_unit(_amount(bits)):<6}", "muted"),
            remark,
        ]
        for name, bits, remark, look in sizes
    ]


def _amount(bits: Weight) -> str:
    """Write a number of bits. A message scaled from probabilities need not come to whole bits."""
    return (
        grouped(brief(round(bits), 15)) if bits.denominator == 1 or bits > 1e4 else rounded(bits, 1)
    )


def _unit(figure: str, noun: str = "bit") -> str:
    """Return the noun to follow a figure as it is shown, which may have been rounded to 1."""
    return noun if figure == "1" else f"{noun}s"


def _item(name: str, value: str, unit: str = "") -> Row:
    return [Span(name + " ", "muted"), Span(value, "bold"), Span(unit, "muted")]


def _change(size: Weight, baseline: Weight) -> str:
    if size == baseline:
        return "no change"
    if size > 100 * baseline:
        return "far larger"
    percent = abs(float(100 * (size - baseline) / baseline))
    places = 1 if percent < 1 else 0
    return f"{percent:.{places}f}% {'smaller' if size < baseline else 'larger'}"


def _saving(cost: Cost) -> Span:
    look = "good" if cost.coded < cost.baseline else ""
    return Span(_change(cost.coded, cost.baseline), look)


def _table_cost(cost: Cost) -> list[str]:
    """Return the wordings of what the table costs, the fullest first."""
    if cost.escapes is not None:
        spell = "spells a new symbol" if cost.escapes == 1 else "spell new symbols"
        return [f"No table is sent. Of these bits, {_amount(cost.escapes)} {spell}."]
    if cost.shared:
        return ["No table is sent, since both ends know the code."]
    whole, table = cost.coded + cost.coded_table, _amount(cost.coded_table)
    adds = f"adds {table} {_unit(table)}, making {_amount(whole)}"
    outcome = "no saving yet" if whole >= cost.baseline else _change(whole, cost.baseline)
    return [
        f"The decoder needs the code's table too, which {adds}: {outcome}.",
        f"Sending the code's table {adds}: {outcome}.",
        f"Sending the code's table {adds}.",
    ]


def _prices(exploration: Exploration, cost: Cost, figures: Figures) -> list[Row]:
    """Return what the options in force cost or save."""
    options, items = exploration.options, []
    if exploration.what_if:
        best = FIGURES.number(exploration.best_length, 15)
        items.append([Span(f"{beside_the_best(exploration, FIGURES)} {best}", "bold")])
    elif options.max_length and not exploration.pinned_code:
        free = exploration.best_length
        extra = FIGURES.plural(figures.total_length - free, options.digit)
        against = f": {FIGURES.number(figures.total_length)} against {FIGURES.number(free)}"
        items.append(_item(f"the limit of {options.max_length} costs", extra, against))
    if options.adaptive:
        weights = exploration.weights
        static = total_length(weights, huffman(weights, Options()).tree.codewords)
        taken = _amount(static)
        items.append(_item("static Huffman takes", taken, f" {_unit(taken)}, and a table"))
    if options.canonical and not cost.named:
        against = f", not {_amount(cost.codeword_table)}"
        items.append(_item("lengths-only table", FIGURES.plural(cost.coded_table, "bit"), against))
    if options.radix > 2:
        count, worth = _amount(cost.coded_digits), _amount(cost.coded)
        digits = f"{count} {_unit(count, options.digit)}"
        items.append(_item("the message is", digits, f", worth {worth} {_unit(worth)}"))
    return items


def _figures(exploration: Exploration, figures: Figures, units: bool = True) -> list[Row]:
    digit = exploration.options.digit
    average, entropy = rounded(figures.average_per_symbol), rounded(figures.entropy_per_symbol)
    items = [
        _item("average", average, f" {_unit(average, digit)}/symbol" if units else ""),
        _item("entropy", entropy, "" if digit == "bit" else f" {_unit(entropy, digit)}"),
        _item("efficiency", f"{figures.efficiency:.1%}"),
    ]
    if exploration.weights_meet_a_text:
        items[0].insert(0, Span("for the weights: " if units else "weights: ", "muted"))
    if exploration.options.block > 1:
        block = rounded(figures.average)
        items.append(_item("average", block, f" {_unit(block, digit)}/block"))
    return items


def _of_the_text(exploration: Exploration) -> list[Row]:
    """Return the text's own figures, where the main ones are for given weights."""
    if not exploration.weights_meet_a_text:
        return []
    from huffterm.coding.keeping import text_figures  # not needed for the launch

    if (figures := text_figures(exploration)) is None:
        return []
    average = rounded(figures.average_per_symbol)
    unit = f" {_unit(average, exploration.options.digit)}/symbol"
    entropy = rounded(figures.entropy_per_symbol)
    return [_item("for this text: average", average, unit), _item("entropy", entropy)]


def _against_other_weights(exploration: Exploration) -> list[Row]:
    """Return the figures of a text that is sent with a code for other weights."""
    if not (exploration.weights_meet_a_text or exploration.code_weights):
        return []
    from huffterm.coding.keeping import mismatch  # not needed for the launch

    items = _of_the_text(exploration)
    if found := mismatch(exploration):
        for name, bits in found.named:
            finite = math.isfinite(bits)
            items.append(_item(name, rounded(bits), " bits") if finite else _item(name, "infinite"))
    return items


def _asides(cost: Cost) -> list[Row]:
    if cost.named:
        return []
    sizes = {
        "fixed and table": None if cost.letters else cost.fixed + cost.fixed_table,
        "plain": cost.plain if cost.assumed else None,
        "7-bit ASCII": cost.ascii,
        "UTF-16": None if cost.assumed else cost.utf16,
    }
    known = {name: size for name, size in sizes.items() if size is not None}
    return [[Span(f"{name} {_amount(size)}", "muted")] for name, size in known.items()]
