"""The one gesture for asking "what if": pick up a node, choose another, and put it down there.

In a finished tree the two swap, and among the waiting trees of the Build view they merge. The
view's `hand` holds what has been picked up, and its `choice` is where that would go. While the hand
is in use, even if it is still empty, the arrows go from node to node.

Everything here turns one view into another, so that practice can use the gesture too.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Literal

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.moves import Merge, Swap
from huffterm.coding.tree import Node
from huffterm.drawing.targets import EdgeTo, SymbolRow
from huffterm.drawing.trees.picture import TreePicture
from huffterm.state.choice import Choice
from huffterm.state.view import NOT_UP_TO_DATE, View

Direction = Literal["left", "right", "up", "down"]
# In a tree that is drawn sideways, the root is on the left.
TURNED: dict[Direction, Direction] = {"left": "up", "right": "down", "up": "left", "down": "right"}


def why_no_move(view: View) -> str:
    """Say why nothing can be picked up just now, or return an empty string."""
    exploration, stepper = view.exploration, view.stepper
    if refusal := view.mode.refusal("move"):
        return refusal
    if view.stale or view.loading:
        return NOT_UP_TO_DATE
    if exploration.undecodable:
        return "only a prefix-free code is a tree whose nodes can be moved"
    if stepper.waiting_trees:
        return _why_no_merge(exploration)
    if stepper.tree is None:
        return "moving a node needs a finished tree, or the waiting trees of Huffman's merges"
    return ""


def _why_no_merge(exploration: Exploration) -> str:
    options, verdict = exploration.options, exploration.pinned_code and exploration.verdict
    if options.max_length or options.method != "huffman":
        return "merging by hand needs the method huffman, with no max-length; see Options"
    if verdict and (verdict.wasteful or len(exploration.code) > len(exploration.weights)):
        return "merging by hand starts from a leaf for each weight, and this code has more"
    return ""


def planned(view: View) -> Swap | Merge | None:
    """Return the move that putting the hand down would make, or None if it needs more nodes.

    Raises `HufftermError` if that move cannot be made.
    """
    hand, choice, tree = view.hand, view.choice, view.stepper.tree
    if not hand or choice is None or is_held(view, choice):
        return None
    if tree and hand[0].path is not None and choice.path is not None:
        return Swap.between(tree, hand[0].path, choice.path)
    nodes = [each.waiting for each in (*hand, choice) if each.waiting]
    if (build := view.stepper.build) is None or len(nodes) < build.options.radix:
        return None
    return Merge(build, view.stepper.at, nodes)


def is_held(view: View, choice: Choice) -> bool:
    return any(each.spot == choice.spot for each in view.hand or ())


def picked_up(view: View) -> View:
    """Pick up the chosen node, or put it back if it is held. With none chosen, begin to choose."""
    if why := why_no_move(view):
        raise HufftermError(why)
    view, choice = replace(view, playing=False), view.choice
    if choice is None or choice.spot is None:
        return replace(_first_choice(view), hand=view.hand or ())
    if is_held(view, choice):
        others = tuple(each for each in view.hand or () if each.spot != choice.spot)
        return replace(view, hand=others or None)
    return replace(view, hand=(*(view.hand or ()), choice))


def _first_choice(view: View) -> View:
    """Choose the node that is lit, or else the first waiting tree, or the highest leaf."""
    if waiting := view.stepper.waiting_trees:
        return view.choose_node(waiting[0])
    return view.choose_path(view.lit_path or min(view.exploration.code.values(), key=len))


def walked(view: View, picture: TreePicture, direction: Direction) -> View:
    """Choose the neighbour of the chosen node: its parent, its first child, or the next across."""
    if view.choice is None or view.choice.spot is None:
        return _first_choice(view)
    if view.stepper.waiting_trees:
        return view.choose_next_node(1 if direction in ("right", "down") else -1, None)
    direction, path = direction if picture.top_down else TURNED[direction], view.choice.path or ""
    node = picture.scene.tree.trail(path)[-1]
    if direction == "up":
        return view.choose_path(path[:-1] or path)
    if direction == "down":
        return view.choose_path(path + "0" if node.children else path)
    # From a leaf or a stub, go along all of those; from an open node, along its own level.
    fold = picture.fold
    depth = len(path) if fold.children(node) and path else math.inf
    across = [
        way
        for way, each in fold.paths()
        if len(way) == depth or (len(way) < depth and not fold.children(each))
    ]
    at = across.index(path) if path in across else -1
    return view.choose_path(across[(at + (1 if direction == "right" else -1)) % len(across)])


def pointed_at(view: View, target: object) -> View:
    """Choose the node or the table's row that is under the pointer, if that is what it is."""
    match target:
        case (Node() as node) | EdgeTo(node):
            return view.choose_node(node)
        case SymbolRow(symbol):
            return view.choose(symbol)
    return view


def dragged(view: View, source: object, target: object) -> View:
    """Return the view with `source` in the hand, held over `target`."""
    start = pointed_at(view, source)
    if start.choice is None or start.choice.spot is None:  # it is no part of the tree in view
        return view
    if not is_held(view, start.choice):
        adds_to_the_hand = view.stepper.waiting_trees and _has_room(view)
        start = picked_up(start if adds_to_the_hand else replace(start, hand=None))
    return pointed_at(start, target)


def _has_room(view: View) -> bool:
    """Say whether a merge still needs two more nodes, as one of a higher radix may."""
    return len(view.hand or ()) + 2 <= view.exploration.options.radix
