"""The pictures between one tree and the next, so that the eye can follow what moves.

The new tree's branches stand still from the first, and are faint until the end. Whatever the two
trees have in common glides over them to its place: a leaf, or a whole subtree with its own lines.
Branches that were stretched between moving nodes would cross and tear, and with no branches at all
the leaves would seem to go nowhere.

`between` is a pure function of two layouts and a fraction of the time. Of the earlier layout it
needs only the *pose*, which says where each subtree is. A motion that is cut short has a pose too,
so the next one can start from there.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.tree import Node, name_of_node
from huffterm.drawing.spans import Row, Span, cells, crop, placed, width_of
from huffterm.drawing.targets import BranchesOf, EdgeTo
from huffterm.drawing.trees.picture import TreePicture
from huffterm.drawing.trees.sideways import Sideways

SIDEWAYS_SHARE = 0.7  # of the time; what only changes sides has settled before the rest arrives
ARRIVAL = 3  # rows that a new leaf rises through


class Spot(NamedTuple):
    x: int  # the middle of a node's caption
    y: int
    depth: int


# A subtree is named by its shape: a leaf by its symbol, and a parent by its children's names.
# A stub is named by the set of its symbols, each of which also has the stub's spot.
Pose = Mapping[Hashable, Spot]


class Traveller(NamedTuple):
    """A traveller is a leaf or a whole subtree, with how far from its place it starts."""

    top: Node
    across: int
    down: int
    stressed: bool  # it rises or sinks, or is new

    def offset(self, fraction: float) -> tuple[int, int]:
        """Return how far it still has to go. It starts and stops gently."""
        time = min(fraction if self.stressed else fraction / SIDEWAYS_SHARE, 1)
        left = 1 - time * time * (3 - 2 * time)
        return round(self.across * left), round(self.down * left)


def can_move(picture: TreePicture) -> bool:
    """Say whether the layout shows its branches, and at least half of its leaves."""
    if picture.scrolls or not (picture.top_down or isinstance(picture.layout, Sideways)):
        return False
    leaves = sum(node.symbol is not None for node in picture.fold.nodes())
    return 2 * leaves >= len(picture.scene.tree.codewords)


def between(start: Pose, end: TreePicture, fraction: float) -> list[Row]:
    """Return the picture at that `fraction` of the way. At 1, it is exactly that of `end`."""
    return Journey(start, end).rows(fraction)


def pose_of(picture: TreePicture) -> Pose:
    return Journey({}, picture).pose(1)


class Journey:
    """A journey holds what all the frames from one pose to one picture have in common."""

    def __init__(self, start: Pose, end: TreePicture) -> None:
        self._start, self.end = start, end
        self._fold = fold = end.fold
        self._names: dict[Node, Hashable] = {}
        self._parents: dict[Node, Node] = {}
        self._depths = dict.fromkeys(fold.roots, 0)
        for node in (nodes := fold.nodes()):
            for child in fold.children(node):
                self._parents[child], self._depths[child] = node, self._depths[node] + 1
        for node in reversed(nodes):
            if children := fold.children(node):
                self._names[node] = node.symbol, *[self._names[child] for child in children]
            else:
                self._names[node] = name_of_node(node) if node.children else node.symbol

    def toward(self, end: TreePicture) -> Journey:
        return Journey(self._start, end)

    @cached_property
    def travellers(self) -> list[Traveller]:
        """Return what moves, with those that are to be drawn on top last."""
        found, waiting = [], list(self._fold.roots)
        for node in waiting:
            name, place = self._names[node], self.end.places.get(node)
            if name is None or place is None:  # an unused branch, which has no identity
                continue
            if spot := self._start.get(name):
                across, down = spot.x - place.centre, spot.y - place.y
                stressed = spot.depth != self._depths[node]
                if abs(across) > 1 or down:  # a nudge of one cell would only look like a tremble
                    found.append(Traveller(node, across, down, stressed))
            elif not node.children:
                found.append(Traveller(node, 0, self._entrance(place.y), stressed=True))
            waiting += () if spot else self._fold.children(node)
        return sorted(found, key=lambda each: (each.stressed, not each.top.children))

    def _entrance(self, y: int) -> int:
        """Return where a new leaf comes from: below, or else above if there is no room there."""
        return min(self.end.fitter.space.height - 1 - y, ARRIVAL) or -min(y, ARRIVAL)

    @cached_property
    def _carriers(self) -> dict[Node, Traveller]:
        """Return the traveller that carries each node that moves."""
        carriers = {each.top: each for each in self.travellers}
        for child, parent in self._parents.items():  # which lists parents first
            if parent in carriers:
                carriers[child] = carriers[parent]
        return carriers

    def pose(self, fraction: float) -> Pose:
        pose: dict[Hashable, Spot] = {}
        for node, place in self.end.places.items():
            if node not in self._names:
                continue
            carrier = self._carriers.get(node) if fraction < 1 else None
            across, down = carrier.offset(fraction) if carrier else (0, 0)
            name = self._names[node]
            pose[name] = spot = Spot(place.centre + across, place.y + down, self._depths[node])
            if isinstance(name, frozenset):
                pose |= dict.fromkeys(name, spot)
        return pose

    def _owner(self, target: object) -> Node | None:
        """Return the node that a span travels with. A branch belongs to the node that it leaves."""
        if isinstance(target, EdgeTo):
            return self._parents.get(target.child)
        if isinstance(target, BranchesOf):
            return target.parent
        return target if isinstance(target, Node) else None

    def _spans(self) -> Iterator[tuple[int, int, Span]]:
        for y, row in enumerate(self.end.rows):
            x = 0
            for span in row:
                is_a_mark = span.role == "bold"  # an arrow, which would only hide a passing leaf
                if span.text.strip() and not is_a_mark:
                    yield x, y, span
                x += cells(span.text)

    @cached_property
    def _layers(self) -> tuple[list[Row], dict[Traveller, list[tuple[int, int, Span]]]]:
        """Return the rows of what stands still, and the spans that each traveller carries."""
        still: list[list[tuple[int, Span]]] = [[] for _ in range(self.end.fitter.space.height)]
        carried: dict[Traveller, list[tuple[int, int, Span]]] = {t: [] for t in self.travellers}
        for x, y, span in self._spans():
            owner = self._owner(span.target)
            if owner and (carrier := self._carriers.get(owner)):
                is_top = span.target is carrier.top and y == self.end.places[owner].y
                if carrier.stressed and is_top and "lit" not in span.role:
                    span = span._replace(role=f"{span.role} lit")
                carried[carrier].append((x, y, span))
            elif isinstance(span.target, Node) or span.role == "path":
                still[y].append((x, span))
            else:
                still[y].append((x, span._replace(role="border")))
        return [placed(pieces) for pieces in still], carried

    def rows(self, fraction: float) -> list[Row]:
        if fraction >= 1 or not self.travellers:
            return self.end.rows
        (still, carried), width = self._layers, self.end.fitter.space.width
        rows = list(still)
        for traveller, spans in carried.items():
            across, down = traveller.offset(fraction)
            for x, y, span in spans:
                if 0 <= y + down < len(rows):
                    rows[y + down] = _overlaid(rows[y + down], x + across, span, width)
        return rows


def _overlaid(row: Row, x: int, span: Span, width: int) -> Row:
    """Return `row` with `span` drawn over it at column `x`, as far as it is within `width`."""
    end = x + cells(span.text)
    if x < 0 or end > width:
        start, end = max(x, 0), min(end, width)
        return (
            _overlaid(row, start, crop([span], start - x, end - start)[0], width)
            if start < end
            else row
        )
    beyond = width_of(row) - end
    return [*crop(row, 0, x), span, *(crop(row, end, beyond) if beyond > 0 else ())]
