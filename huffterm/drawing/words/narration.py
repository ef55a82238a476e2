"""Plain sentences on what the decoder has just done."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice

from huffterm.coding import limits
from huffterm.coding.bitstream.damage import DamagedStream
from huffterm.coding.end_marker import is_marker
from huffterm.coding.symbols import Symbol
from huffterm.coding.trace import Trace
from huffterm.coding.tree import Tree, symbols_under
from huffterm.drawing.captions import Captions
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, width_of
from huffterm.drawing.trees.fold import members
from huffterm.drawing.words.options import without_flags


def sentence(text: str) -> str:
    if limits.IN_BROWSER:  # which has no command line, so no sentence there may ask for a flag
        text = without_flags(text)
    return text[:1].upper() + text[1:] + "."


def with_and(items: Sequence[str]) -> str:
    """Join one or more items as a sentence lists them: "a, b and c"."""
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))


def step_sentence(
    trace: Trace, position: int, digit: str, labels: Labels, weighted: bool = True
) -> Row:
    """Describe the step just taken. Nodes are named by weight only if the tree is `weighted`."""
    step = trace.step(position)
    if step.field is None:
        return [Span(f"At the root, with no {digit}s read. Each one picks a branch.")]
    if position == step.field.end and step.field.fault:
        return [Span(sentence(step.field.fault), "warn")]
    if not (step.tree and step.field.tree) or (position == step.field.end and step.field.meaning):
        meaning = step.field.meaning
        if step.field.tree:
            return [Span(step.path, "path"), Span(f": {meaning}.")]
        return [Span(sentence(meaning))]
    path = Span(step.path if len(step.path) <= 20 else "..." + step.path[-17:], "path")
    row = [Span("Read "), Span(step.path[-1], "path")]
    if step.symbol is not None:
        after = f"That was the last {digit}." if position == len(trace) else "Back to the root."
        symbol = labels.span(step.symbol)
        return [*row, Span(" and reached a leaf: "), path, Span(" is "), symbol, Span(f". {after}")]
    captions = Captions.of(step.tree, labels)
    here = step.tree.trail(step.path)[-1]
    move = f"moved to {captions.text(here)}" if weighted else "took that branch"
    left = list(islice(symbols_under(here), 3))
    if len(left) == 2:
        options = [labels.span(left[0]), Span(" or "), labels.span(left[1])]
    elif len(left) > 2:
        options = [Span("one of "), *members([here], captions, 18)]
    else:
        options = labels.some(left)
    return [*row, Span(f" and {move}. So far "), path, Span(": it will be "), *options]


def decoded_row(trace: Trace, position: int, width: int, labels: Labels) -> Row:
    """Return the end of the text decoded so far."""
    title = Span("decoded: ", "muted")
    room = width - len(title.text) - 1
    fields = trace.decoded_before(position, most := max(room, 1))
    row: Row = []
    for field in reversed(fields):
        symbol = field.output or ""
        wrong = trace.is_wrong(field)
        look = "error underlined" if wrong else ""
        if field.end == position:
            look = f"{look or labels.role(symbol)} lit"
        span = Span(labels.inline(symbol), look)
        if (room := room - width_of([span])) < 0:
            break
        row.append(span)
    if len(row) < len(fields) or (len(fields) == most and fields[0].start > 0):
        row.append(Span("…", "muted"))
    return [title, *reversed(row)]


def damage_sentence(stream: DamagedStream, position: int, digit: str, labels: Labels) -> Row:
    damage = stream.damage_near(position)
    flip = min(at for at in stream.flips if at >= damage.start)
    if stream.field_at(flip).kind == "padding":
        title = f"{digit.capitalize()} {flip + 1} flipped: "
        return [Span(title, "error"), Span("it is padding, so nothing changes.")]
    sent, got = (
        _running(each.output(damage.start, damage.end), labels) for each in (stream.sent, stream)
    )
    if damage.recovered:
        outcome = f"back in step after {digit} {damage.end}"
    elif is_marker(stream.field_at(damage.end - 1).symbol):
        outcome = f"a false end marker stops it at {digit} {damage.end}"
    elif damage.end == len(stream) or stream.field_at(damage.end - 1).fault:
        outcome = "never back in step"
    else:
        outcome = f"still out of step at {digit} {damage.end}"
    return [
        Span(f"{digit.capitalize()} {flip + 1} flipped: ", "error"),
        Span(sent, "bold"),
        Span(" now reads "),
        Span(got, "error"),
        Span(f"; {outcome}."),
    ]


def trace_row(tree: Tree, digits: str, labels: Labels) -> Row:
    """Return one codeword's way from the root to its leaf."""
    captions = Captions.of(tree, labels)
    root, *nodes = tree.trail(digits)
    row = [Span(captions.text(root))]
    for digit, node in zip(digits, nodes, strict=True):
        look = "" if node.symbol is None else labels.role(node.symbol)
        row += [Span(f" ─{digit}→ ", "path"), Span(captions.text(node), look)]
    return row


def _running(symbols: Iterable[Symbol], labels: Labels) -> str:
    first = list(islice(symbols, 13))
    text = "".join(labels.inline(symbol) for symbol in first[:12])
    if len(first) > 12:
        text += "..."
    return f'"{text}"' if first else "nothing"
