"""The worked solution for an adaptive code: for each symbol, the bits, the swaps and the tree."""

from __future__ import annotations

from collections.abc import Iterator

from huffterm.coding.adaptive.escapes import Escapes, FixedWidth, Utf8
from huffterm.coding.adaptive.run import Run
from huffterm.coding.bitstream.encoding import Sent
from huffterm.coding.exploration import Exploration
from huffterm.coding.methods.table import ADAPTIVE
from huffterm.coding.numbers import plural
from huffterm.coding.options import Options
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.drawing.words.adaptive_updates import (
    EXCHANGES,
    exchanges_in_brief,
    move_in_words,
    sending_in_words,
)
from huffterm.drawing.words.narration import sentence
from huffterm.export.documents import messages
from huffterm.export.documents.blocks import (
    Block,
    Bullets,
    Figure,
    Grid,
    Heading,
    Paragraph,
    Verbatim,
)
from huffterm.export.documents.sums import (
    MOST_TERMS,
    average_ratio,
    efficiency_ratio,
    entropy_sum,
    size_sums,
)

MOST_LISTED, MOST_WORKED = 500, 60  # symbols


def adaptive_solution(exploration: Exploration, run: Run, labels: Labels) -> Iterator[Block]:
    yield from (Heading("Worked solution", 1), Heading("Problem"))
    if exploration.pinned_bits:
        yield from messages.given_digits(exploration.pinned_bits, "bit")
    else:
        yield from messages.given_message(exploration, labels)
    yield Heading("Method")
    yield from map(Paragraph, method_in_words(exploration.options, run.rules.escapes))
    if run.count:
        yield from (Heading("Bits sent"), sent_table(run, labels))
        if run.count > MOST_LISTED:
            yield Paragraph(f"The list is cut after {MOST_LISTED} of the {run.count:,} symbols.")
        for sent in run.sent(0, MOST_WORKED):
            yield from _worked(run, sent, labels)
        if run.count > MOST_WORKED:
            yield Paragraph(f"The trees stop after {MOST_WORKED} of the {run.count:,} symbols.")
    yield from _result(exploration, run, labels)


def _place_in_words(letters: int) -> str:
    """Describe Sayood's code for 2^e + r letters, with the figures put in."""
    e = letters.bit_length() - 1
    r = letters - 2**e
    place = f"its place among the {plural(letters, 'letter')}, counted from 0"
    if not r:
        return f"{place}, in {plural(max(e, 1), 'bit')}"
    return (
        f"{place} (a place below {2 * r} is written in {plural(e + 1, 'bit')}; from any other, "
        f"{r} is taken away, and the rest is written in {plural(e, 'bit')})"
    )


def method_in_words(options: Options, escapes: Escapes) -> list[str]:
    if isinstance(escapes, Utf8):
        escape = "its bytes in UTF-8"
    elif isinstance(escapes, FixedWidth):
        escape = f"its number in {plural(escapes.longest, 'bit')}"
    elif options.alphabet:
        escape = _place_in_words(len(escapes.code))
    else:
        escape = "its entry in the given table"
    first = "empty" if options.first_nyt == "empty" else options.first_nyt
    return [
        "The tree starts as one leaf, NYT (not yet transmitted). Left is 0 and right is 1. A "
        "symbol in the tree is sent as its codeword. A new one is sent as NYT's codeword, which is "
        f"{first} at first, and then an escape: {escape}. NYT then splits into a new NYT on the "
        "left and the symbol on the right.",
        f"After each symbol the tree is updated. {ADAPTIVE[options.method].rule} "
        "A node's number follows the # sign, and a swap exchanges two nodes' places "
        "and numbers.",
    ]


def step_lines(run: Run, labels: Labels) -> Iterator[str]:
    """Yield a sentence on each symbol that is sent, for JSON, which is never cut short."""
    for sent, exchanges in exchanges_in_brief(run, run.count):
        swaps = f" Swaps: {', '.join(exchanges)}." if exchanges else ""
        yield text_of(sending_in_words(sent, labels)) + swaps


def sent_table(run: Run, labels: Labels) -> Grid:
    rows = [["Step", "Symbol", "Codeword", "Escape", "Swaps"]]
    for sent, exchanges in exchanges_in_brief(run, MOST_LISTED):
        symbol, swaps = labels.text(sent.symbol), ", ".join(exchanges)
        rows.append([str(sent.number + 1), symbol, sent.codeword, sent.escape, swaps])
    return Grid(rows, "r")


def _worked(run: Run, sent: Sent, labels: Labels) -> Iterator[Block]:
    """Yield the section on one symbol: what is sent, the swaps, and the tree after them."""
    yield Heading(f"Step {sent.number + 1}: {labels.text(sent.symbol)}")
    told = [
        move_in_words(move, run.picture(sent.number, made), labels)
        for made, move in enumerate(run.moves(sent), 1)
        if move[0] in EXCHANGES
    ]
    sending = text_of(sending_in_words(sent, labels))
    yield Paragraph(sending if told else f"{sending} No swap is needed.")
    if told:
        yield Bullets(told)
    yield Figure.of(run.picture(sent.number + 1), labels)


def _result(exploration: Exploration, run: Run, labels: Labels) -> Iterator[Block]:
    yield Heading("Result")
    first = run.sent(0, MOST_LISTED)
    cut = f", cut after {MOST_LISTED} symbols" if run.count > MOST_LISTED else ""
    if not exploration.pinned_bits:
        yield Paragraph(f"The message takes {plural(len(run), 'bit')}{cut}:")
        yield Verbatim("".join(sent.digits for sent in first))
    elif first:
        yield Paragraph(f"The decoded message{cut}:")
        yield Verbatim("".join(labels.inline(sent.symbol) for sent in first))
    if run.fault:
        yield Paragraph(sentence(run.fault), strong=True)
    if (figures := exploration.figures) and exploration.cost:
        yield average_ratio(figures)
        yield entropy_sum(exploration, figures, MOST_TERMS)
        yield efficiency_ratio(figures)
        yield Bullets(size_sums(exploration, exploration.cost))
