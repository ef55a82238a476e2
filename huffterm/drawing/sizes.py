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
    exploration: Exploration,
    cost: Cost,
    figures: Figures,
    width: int,
    labels: Labels = FIGURES,
    in_full: bool = True,
) -> list[Row]:
    """Return the figures that a course asks for, and then in words what the table costs."""
    rows = flow(_figures(exploration, figures), width)
    if in_full or exploration.weights_meet_a_text:
        rows += flow(_against_other_weights(exploration), width)
    rows += _bars(exploration, cost, width)
    rows += [] if cost.named else wrap([Span(_table_cost(cost))], width)
    if exploration.kept and in_full:
        from huffterm.drawing.words.kept import KeptWords  # not needed for the launch

        rows += wrap(KeptWords(exploration, labels).beside_its_own(), width)
    rows += flow(_prices(exploration, cost, figures), width)
    if in_full:
        rows += flow([_item("variance", rounded(figures.variance, 4)), *_asides(cost)], width)
    return rows


def size_line(exploration: Exploration, cost: Cost, figures: Figures, width: int) -> Row:
    """Return the fullest wording of the main figures that fits on one row."""
    average, entropy, efficiency = _figures(exploration, figures)[:3]
    short, (sizes, saving, briefly) = average[:-1], _outcome(exploration, cost)
    wordings = (
        [average, entropy, efficiency, sizes, saving],
        [short, entropy, efficiency, sizes, saving],
        [average, entropy, efficiency, saving],
        [short, entropy, efficiency, saving],
        [short, entropy, efficiency, briefly],
        [short, efficiency, briefly],
        [short, briefly],
    )
    rows = [flow(items, 10**6)[0] for items in wordings]
    return next((row for row in rows if width_of(row) <= width), rows[-1])


def _outcome(exploration: Exploration, cost: Cost) -> tuple[Row, Row, Row]:
    """Return the sizes, and the saving in a long wording and in a short one.

    A text cannot be decoded without its table, so its saving counts that in.
    """
    coded = _amount(cost.coded)
    sizes = [Span(coded, "bold"), Span(f" {_unit(coded)}", "muted")]
    size, wordings = cost.coded, ("", "")
    if cost.assumed:
        sizes.insert(0, Span(f"per {_length(exploration)}: ", "muted"))
        wordings = (" from fixed",) * 2 if size == cost.baseline else (" than fixed",) * 2
    elif cost.escapes is not None or cost.shared:
        wordings = ", with no table", ", no table"
    elif not cost.named:
        sizes.append(Span(f" + {_amount(cost.coded_table)} for the table", "muted"))
        size, wordings = cost.coded + cost.coded_table, (" with its table", " with table")
    sizes.append(
        Span(f", {'fixed' if cost.assumed else 'plain'} {_amount(cost.baseline)}", "muted")
    )
    change = Span(_change(size, cost.baseline), "good" if size < cost.baseline else "")
    long, short = (Span(words, "muted") for words in wordings)
    return sizes, [change, long], [change, short]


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
    """Return the saving of the codewords alone. It is green only if the table leaves some of it."""
    table = 0 if cost.assumed or cost.named else cost.coded_table
    return Span(
        _change(cost.coded, cost.baseline), "good" if cost.coded + table < cost.baseline else ""
    )


def _table_cost(cost: Cost) -> str:
    if cost.escapes is not None:
        spell = "spells a new symbol" if cost.escapes == 1 else "spell new symbols"
        return f"No table is sent. Of these bits, {_amount(cost.escapes)} {spell}."
    if cost.shared:
        return "No table is sent, since both ends know the code."
    whole = cost.coded + cost.coded_table
    table = _amount(cost.coded_table)
    text = f"Sending its table too adds {table} {_unit(table)}, making {_amount(whole)}"
    if whole >= cost.baseline:
        return f"{text}: no saving at this size."
    return f"{text}: {_change(whole, cost.baseline)}."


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


def _figures(exploration: Exploration, figures: Figures) -> list[Row]:
    digit = exploration.options.digit
    average, entropy = rounded(figures.average_per_symbol), rounded(figures.entropy_per_symbol)
    items = [
        _item("average", average, f" {_unit(average, digit)}/symbol"),
        _item("entropy", entropy, "" if digit == "bit" else f" {_unit(entropy, digit)}"),
        _item("efficiency", f"{figures.efficiency:.1%}"),
    ]
    if exploration.weights_meet_a_text:
        items[0].insert(0, Span("for the weights: ", "muted"))
    if exploration.options.block > 1:
        block = rounded(figures.average)
        items.append(_item("average", block, f" {_unit(block, digit)}/block"))
    return items


def _against_other_weights(exploration: Exploration) -> list[Row]:
    """Return the figures of a text that is sent with a code for other weights."""
    if not (exploration.weights_meet_a_text or exploration.code_weights):
        return []
    from huffterm.coding.keeping import mismatch, text_figures  # not needed for the launch

    items, digit = [], exploration.options.digit
    if figures := text_figures(exploration):
        average = rounded(figures.average_per_symbol)
        items.append(_item("for this text: average", average, f" {_unit(average, digit)}/symbol"))
        items.append(_item("entropy", rounded(figures.entropy_per_symbol)))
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
