"""What a click or a drag does to the model, by the target of the span that was pressed."""

from __future__ import annotations

from dataclasses import replace

from huffterm.coding.tree import Node
from huffterm.drawing.bitstream import Digits
from huffterm.drawing.targets import Button, EdgeTo, ListRow, SymbolRow
from huffterm.state.activities.options import Setting
from huffterm.state.commands import explore, jump, switch, toggle_stub
from huffterm.state.hand import dragged, is_held, pointed_at, why_no_move
from huffterm.state.model import Model
from huffterm.state.offer import Offer


def click(model: Model, target: object, offset: int) -> None:
    """Act on a click, `offset` cells into a span that has this target."""
    view = model.view
    match target:
        case Button(command):
            model.display.run(command)
        case Offer():
            model.display.run("accept")
        case Digits(start, scale):
            model.show_view(view.go(start + (offset + 1) * scale))
        case Setting():
            switch(model, target)
        case Node() | EdgeTo() | SymbolRow():
            _tap(model, target)
        case ListRow(number):
            (jump if view.front == "outline" else explore)(model, number)


def _tap(model: Model, target: object) -> None:
    """Choose a node. A second tap picks it up or puts the hand down, unless it folds the tree."""
    view, picture = model.view, model.picture
    model.show_view(chosen := pointed_at(view, target))
    node = chosen.choice and chosen.node_of(chosen.choice)
    is_foldable = bool(picture and picture.fitter.folded and not picture.scrolls)
    if is_foldable and node and node.children and not (view.hand or view.stepper.waiting_trees):
        toggle_stub(model)
    elif node and chosen.choice == view.choice and not why_no_move(view):
        model.display.run("move")


def drag(model: Model, source: object, target: object, dropped: bool) -> None:
    """Hold one node over another. Letting go makes the move, unless it is back where it was."""
    model.show_view(view := dragged(model.view, source, target))
    if dropped and view.hand and view.choice:
        if is_held(view, view.choice):
            model.show_view(replace(view, hand=None))
        else:
            model.display.run("move")
