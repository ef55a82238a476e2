"""The family of codes as a table with bars, against the entropy."""

from __future__ import annotations

from huffterm.coding.compare import Candidate, Comparison
from huffterm.coding.numbers import brief, grouped, rounded
from huffterm.drawing.spans import Row, Span, pad, wrap
from huffterm.drawing.targets import ListRow
from huffterm.drawing.words.options import without_flags

NAME_WIDTH = 20
COLUMNS = "{:>8} {:>10} {:>7} {:>8} {:>8}"
BLOCKS_NOTE = "  Below that entropy, since blocks also use which symbol follows which."
MORSE_NOTE = "  Morse drops case. Its gap is a third sign, so each sign is worth 1.585 bits."


def comparison_rows(comparison: Comparison, cursor: int, width: int) -> list[Row]:
    """Return a heading, the entropy, and a row for each candidate, which can be clicked."""
    room = max(min(width - NAME_WIDTH - len(COLUMNS.format(*[""] * 5)), 60), 0)
    most = max(candidate.bits_per_symbol for candidate in comparison.candidates) or 1

    def strip(bits: float) -> str:
        """Return a bar that is solid as far as the entropy, and shaded beyond it."""
        whole, needed = (round(min(n / most, 1) * room) for n in (bits, comparison.entropy))
        return pad(("▇" * min(whole, needed)).ljust(whole, "░"), room)

    scale = next(words for words in ("bits a symbol", "per symbol", "") if len(words) <= room)
    heading = pad("  code", NAME_WIDTH) + pad(scale, room)
    rows = [
        [
            Span(
                heading + COLUMNS.format("average", "bits", "table", "longest", "variance"), "muted"
            )
        ],
        [
            Span(pad("  entropy", NAME_WIDTH), "muted"),
            Span(strip(comparison.entropy), "bar"),
            Span(f"{rounded(comparison.entropy):>8}"),
            Span("  for symbols taken singly", "muted"),
        ],
    ]
    for number, candidate in enumerate(comparison.candidates):
        name = pad(("• " if candidate.current else "  ") + candidate.name, NAME_WIDTH - 1)
        target = ListRow(number)
        if candidate.known and not comparison.candidates[number - 1].known:
            rows.append([Span("  codes that everyone knows, which need no table", "muted")])
        row = [Span(name, "lit" if number == cursor else "", target), Span(" ")]
        if candidate.exploration:
            look = "focus" if number == cursor else "good"
            row.append(Span(strip(candidate.bits_per_symbol), look, target))
        rows.append([*row, Span(_figures(candidate), "bold" if number == cursor else "", target)])
        if (
            candidate.options.block > 1
            and 0 < candidate.bits_per_symbol < comparison.entropy - 1e-9
        ):
            rows += wrap([Span(BLOCKS_NOTE, "muted")], width)
    if comparison.candidates[-1].known:
        rows += wrap([Span(MORSE_NOTE, "muted")], width)
    return rows


def _figures(candidate: Candidate) -> str:
    exploration = candidate.exploration
    if not (exploration and exploration.tree and exploration.figures and exploration.cost):
        return without_flags(candidate.refusal)
    options = exploration.options
    longest = str(exploration.tree.depth)
    if exploration.run:
        longest = str(max(exploration.run.lengths))
    if options.radix > 2:
        longest += f" {options.digit}" + ("" if longest == "1" else "s")
    return COLUMNS.format(
        rounded(candidate.bits_per_symbol),
        grouped(brief(round(exploration.cost.coded), 8)),
        "-" if exploration.cost.named else grouped(brief(exploration.cost.coded_table, 6)),
        longest,
        rounded(exploration.figures.variance),
    )
