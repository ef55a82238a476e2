"""What the bottom pane says of a chosen node, a held one or a move, in place of its own words."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

from huffterm.coding.errors import HufftermError
from huffterm.coding.moves import Merge, Swap
from huffterm.coding.numbers import rounded
from huffterm.coding.symbols import Symbol
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.table import share
from huffterm.drawing.targets import Button
from huffterm.drawing.words.narration import with_and
from huffterm.state.choice import Choice
from huffterm.state.hand import is_held, planned, why_no_move
from huffterm.state.keys.needs import Need
from huffterm.state.view import View

if TYPE_CHECKING:
    from huffterm.drawing.words.moves import MoveWords


def key_offer(view: View, command: str, words: str) -> Row:
    """Return a command's key and what it does. Both can be clicked, or tapped."""
    key, button = view.keys.label(command) or "Clicking here", Button(command)
    return [Span(key, "key", button), Span(f" {words}", "muted", button)]


def remarks(view: View) -> list[Row]:
    """Return a row for each sentence, or none if the pane should say what it usually does."""
    if view.choice is None:
        return list(view.told.rows) if view.told else []
    if view.hand:
        return _while_holding(view, view.hand)
    if view.choice.spot is None:
        return []
    rows = [_about(view, view.choice)]
    if not why_no_move(view):
        aim = "merge it with another" if view.stepper.waiting_trees else "swap it with another node"
        rows.append(key_offer(view, "move", f"picks it up, to {aim}."))
        if view.hand is not None:
            rows[-1] += [Span(" The arrows choose.", "muted")]
    return [row for row in rows if row]


def move_words(view: View) -> MoveWords:
    from huffterm.drawing.words.moves import MoveWords  # not needed for the launch

    return MoveWords(view.exploration, view.labels)


def _about(view: View, choice: Choice) -> Row:
    labels, digit = view.labels, view.stepper.table.digit
    if choice.waiting:
        weight = labels.number(choice.waiting.weight)
        return [Span(f"{move_words(view).name(choice.waiting)} weighs {weight}.")]
    path = Span(choice.path or "", "path")
    if choice.symbol is not None:
        length = labels.plural(len(path.text), digit)
        ending = Span(f": {length}{_what_it_deserves(view, choice.symbol)}.")
        return [labels.span(choice.symbol), Span(" has the codeword "), path, ending]
    if view.mode.refusal("move") or not (path.text and (node := view.node_of(choice))):
        return []
    if node.spare and view.exploration.known_as:
        return [Span("No codeword in use begins with "), path, Span(", so the rest is not drawn.")]
    if node.spare:
        return [Span("No codeword begins with "), path, Span(", so this branch is free.")]
    return [
        Span(f"The codewords of {move_words(view).name(node)} all begin with "),
        path,
        Span("."),
    ]


def _what_it_deserves(view: View, symbol: Symbol) -> str:
    exploration = view.exploration
    weight, figures = exploration.weights.get(symbol), exploration.figures
    if not (weight and figures and view.mode.meets(Need.STATIC_CODE)):
        return ""
    from huffterm.drawing.shares import deserved

    ideal = rounded(deserved(weight, figures.total_weight, exploration.options.radix), 2)
    source = "weights" if exploration.pinned_weights else "text"
    return f", where its {share(weight, figures.total_weight, 0)} of the {source} deserves {ideal}"


def _while_holding(view: View, hand: tuple[Choice, ...]) -> list[Row]:
    words = move_words(view)
    put_back = [Span(" "), *key_offer(view, "leave", "puts it back.")]
    try:
        plan = planned(view)
    except HufftermError as error:
        return [[Span(f"They cannot swap: {error}.", "warn")], [Span("Choose another."), *put_back]]
    if plan is None:
        held = with_and([words.name(node) for each in hand if (node := view.node_of(each))])
        if view.choice and not is_held(view, view.choice):
            more = f"A merge joins {view.exploration.options.radix} nodes. "
            return [
                [Span(f"Holding {held}.")],
                [Span(more), *key_offer(view, "move", "adds this one.")],
            ]
        ways = f"with the arrows, {view.keys.label('find') or 'the table'} or a click"
        first = [Span(f"Holding {held}. ", "bold"), Span(f"Choose another node, {ways}.")]
        return [first, put_back[1:]]
    if isinstance(plan, Merge):
        reason, price = words.merge(plan)
    else:
        reason, price = words.swap(plan), price_of(view, plan)
    doing = key_offer(view, "move", "merges them." if isinstance(plan, Merge) else "swaps them.")
    return [[Span(reason)], [Span(price and f"{price}. ", "bold"), *doing, *put_back]]


def price_of(view: View, swap: Swap) -> str:
    """Return the total length before a swap and after it; with no weights, an empty string."""
    if (figures := view.exploration.figures) is None:
        return ""
    return move_words(view).totals(figures.total_length, figures.total_length + swap.price)


def hand_in_brief(view: View) -> Row:
    """Return what the tree's own border says of the hand, for when the tree fills the screen."""
    with suppress(HufftermError):
        if isinstance(plan := planned(view), Swap) and (price := price_of(view, plan)):
            return [Span(price, "bold", Button("move"))]
    return []
