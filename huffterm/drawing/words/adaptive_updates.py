"""An adaptive code in words: what is sent for a symbol, and each move of the update."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from huffterm.coding.adaptive.run import Run
from huffterm.coding.adaptive.updates import Move
from huffterm.coding.bitstream.encoding import Sent
from huffterm.coding.numbers import plural
from huffterm.coding.tree import Node, Tree
from huffterm.drawing.captions import Captions
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span

EXCHANGES = ("swap", "swap leaf", "slide")
NUMBERS = "The # numbers rank the nodes by weight"


def moved_nodes(move: Move, after: Tree) -> tuple[Node, Node]:
    """Return the node that a move is about and the other one, as they stand `after` it."""
    numbers = after.numbers or {}
    by_place = sorted(numbers, key=numbers.__getitem__, reverse=True)
    return by_place[move[1]], by_place[move[2]]


def move_in_words(move: Move, after: Tree, labels: Labels) -> str:
    """Return what a move did and why, in the past tense, since the picture shows it made."""
    captions = Captions.of(after, labels)
    node, other = moved_nodes(move, after)
    here, there = captions.number(node), captions.number(other)
    name, others = (captions.name(each) or f"({each.weight})" for each in (node, other))
    match move[0]:
        case "grow":
            return f"NYT splits: {there} gets a new NYT on its left, and {name} on its right."
        case "swap" | "swap leaf":
            equals = "nodes" if move[0] == "swap" else "leaves"
            return (
                f"{name} has swapped with {others}, from {there} to {here}. {NUMBERS}, so "
                f"{name} passes the other {equals} of weight {node.weight} before it gains 1."
            )
        case "stay":
            return (
                f"{name} stays at {here}: the highest-numbered node of weight {node.weight} "
                f"is its parent, {there}."
            )
        case "put aside":
            return f"{name} is NYT's sibling, so it waits until last. Start at its parent, {there}."
        case "slide":
            why = "a leaf passes internal nodes of its own weight"
            if node.children:
                why = "an internal node passes leaves that weigh 1 more"
            return (
                f"{name} has slid from {there} to {here}, past {others}. "
                f"{NUMBERS}, so {why} before it gains 1."
            )
    what = "the root" if node is after.root else captions.name(node) or "the node"
    return f"Add 1 to {what} at {here}, which makes {node.weight}."


def exchanges_in_brief(run: Run, count: int) -> Iterator[tuple[Sent, list[str]]]:
    """Describe the updates for the first `count` symbols, by the numbers in each swap or slide."""
    tree = run.tree_after(0)
    for sent in run.sent(0, count):
        told: list[str] = []
        for deed, group in groupby(run.rules.update(tree, sent.symbol), key=itemgetter(0)):
            if deed in EXCHANGES:
                moves = list(group)
                old, new = run.top - moves[0][2], run.top - moves[-1][1]
                told.append(f"#{old} {'to' if deed == 'slide' else 'with'} #{new}")
        yield sent, told


def sending_in_words(sent: Sent, labels: Labels) -> Row:
    symbol, codeword = labels.span(sent.symbol), Span(sent.codeword, "path")
    if not sent.escape:
        return [symbol, Span(" is in the tree, so send its codeword, "), codeword, Span(".")]
    nyt = [Span("NYT's codeword, "), codeword, Span(", then ")] if sent.codeword else []
    escape = [Span("its escape, "), Span(sent.escape, "path"), Span(".")]
    return [symbol, Span(" is new, so send "), *nyt, *escape]


def reading_in_words(sent: Sent, read: int, tree: Tree, labels: Labels) -> Row:
    """Describe the decoder after `read` of the bits of `sent`, and short of its end."""
    row = [Span("Read "), Span(sent.digits[read - 1], "path")]
    if (spelt := read - len(sent.codeword)) > 0:
        so_far = Span(sent.escape[:spelt][-32:], "path")
        return [*row, Span(" of the escape, which spells a new symbol. So far "), so_far, Span(".")]
    path = Span(sent.codeword[:read], "path")
    node = tree.trail(path.text)[-1]
    if node.spare:
        return [*row, Span(": "), path, Span(" is NYT, so a new symbol is spelt out next.")]
    caption = Captions.of(tree, labels).text(node)
    return [*row, Span(f" and moved to {caption}. So far "), path, Span(".")]


def arrival_in_words(sent: Sent, tree: Tree, moves: list[Move] | None, labels: Labels) -> Row:
    """Describe the arrival of a symbol, with any `moves` of its update that have been made."""
    symbol, bits = labels.span(sent.symbol), Span(sent.escape[:32] or sent.codeword, "path")
    row = [Span("The escape "), bits, Span(" spells ")] if sent.escape else [bits, Span(" is ")]
    if moves is None:
        return [*row, symbol, Span(". Next, the tree is updated.")]
    swaps = sum(move[0] in EXCHANGES for move in moves)
    update = f". After the update, with {plural(swaps, 'swap') if swaps else 'no swap'}, "
    now = Span(tree.codewords[sent.symbol], "path")
    return [*row, symbol, Span(update), symbol, Span(" is "), now, Span(".")]


def trace_rows(run: Run, labels: Labels) -> Iterator[Row]:
    """Yield a row for each symbol received."""
    place = len(str(len(run)))
    for sent, exchanges in exchanges_in_brief(run, run.count):
        yield [
            Span(f"bit {sent.start + 1:>{place}}  ", "muted"),
            Span(f"{sent.codeword} {sent.escape}".strip().ljust(16) + "  ", "bold"),
            labels.span(sent.symbol),
            Span("  new" if sent.escape else "", "muted"),
            Span(f"  swaps {', '.join(exchanges)}" if exchanges else "", "muted"),
        ]
