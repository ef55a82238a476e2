"""The gesture of `hand.py` in practice, where putting a node down gives a typed answer."""

from __future__ import annotations

from dataclasses import replace

from huffterm.coding.errors import HufftermError
from huffterm.coding.moves import Swap
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.targets import Button
from huffterm.drawing.words.moves import MoveWords
from huffterm.practice.merging import letters_of
from huffterm.state.hand import planned
from huffterm.state.remarks import price_of
from huffterm.state.view import View

MOVE_KEY = "m"  # which is no symbol of any problem


def swap_in_hand(view: View) -> Swap | None:
    """Return the swap that putting the hand down would make. Raises as `planned` does."""
    plan = planned(view)
    return plan if isinstance(plan, Swap) else None


def as_answer(swap: Swap) -> str:
    return " ".join(map(letters_of, swap.nodes))


def put_back(view: View) -> View:
    return replace(view, choice=None, hand=None)


def hand_remarks(view: View) -> list[Row]:
    """Return what to say of the chosen node or the held one: two rows if there is a price."""
    if view.choice is None or (chosen := view.node_of(view.choice)) is None:
        return []
    words, back = MoveWords(view.exploration, view.labels), _offer("esc", "leave", "puts it back.")
    if not view.hand or (held := view.node_of(view.hand[0])) is None:
        pick = _offer(MOVE_KEY, "move", f"or a click on it picks up {words.name(chosen)}.")
        return [[*pick, Span("The arrows choose.", "muted")]]
    try:
        swap = swap_in_hand(view)
    except HufftermError as error:
        return [[Span(f"They cannot swap: {error}. ", "warn"), *back]]
    if swap is None or not (totals := price_of(view, swap)):
        choose = Span("Choose another node, with the arrows or a click.")
        return [[Span(f"Holding {words.name(held)}. ", "bold"), choose]]
    return [
        [Span(words.swap(swap))],
        [Span(f"{totals}. ", "bold"), *_offer(MOVE_KEY, "move", "swaps them."), *back],
    ]


def _offer(key: str, command: str, words: str) -> Row:
    return [Span(key, "key", Button(command)), Span(f" {words} ", "muted", Button(command))]
