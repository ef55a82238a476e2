"""Fold a tree until it fits, and keep the picture as still as the moving path allows.

At rest, nodes are opened heaviest first, for as long as there is room. A step that needs a stub
opened closes the lightest nodes off its path to make room, and any other step changes nothing.
After an edit, the new tree is opened in the places where the last one was open.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence, Set
from functools import cache
from heapq import heappop, heappush
from typing import NamedTuple

from huffterm.coding.caching import cached_property
from huffterm.coding.tree import Node
from huffterm.drawing.scene import Scene
from huffterm.drawing.trees.fold import Fold
from huffterm.drawing.trees.ladder import Ladder
from huffterm.drawing.trees.outline import Outline
from huffterm.drawing.trees.spacing import Spacing
from huffterm.drawing.trees.style import Space, Style, choose_style, folded_top_down
from huffterm.drawing.trees.topdown import TopDown
from huffterm.drawing.trees.whole import WholeLayout, fit, stretch
from huffterm.drawing.trees.wrapped_forest import WrappedForest

Layout = WholeLayout | WrappedForest | Outline | Ladder
Draw = Callable[[Set[Node]], TopDown | WrappedForest | Outline]
SECOND_TRIES = 5  # nodes that may find no room, before lighter ones are no longer tried


class Folds(NamedTuple):
    """This is what one picture of a folded tree hands on to the next."""

    shown: TopDown | WrappedForest | Outline | None = None
    opened: tuple[Node, ...] = ()  # parents before their children
    opened_by_user: frozenset[Node] = frozenset()  # these are the last to be closed
    stub_to_open: Node | None = None
    levels: int = 0  # how many share the rows; closing the deepest moves nothing up
    resting: bool = False
    inherited: Sequence[Node] = ()  # in the places that were open before an edit

    def showing(self, layout: TopDown | WrappedForest | Outline) -> Folds:
        fold = layout.fold
        opened = tuple([node for node in fold.nodes() if fold.children(node)])
        return self._replace(shown=layout, opened=opened, levels=max(self.levels, fold.depth))

    def moved_to(self, root: Node) -> Folds:
        """Return the folds for an edited tree, which is to be open in the same places."""
        if self.shown is None:
            return Folds()
        pairs, found = [(self.shown.fold.roots[0], root)], []
        for old, new in pairs:
            if self.shown.fold.children(old) and new.children:
                found.append(new)
                pairs += zip(old.children, new.children, strict=False)
        return Folds(inherited=found)


class TreeFitter:
    """A fitter lays out one tree, or forest, in one size of pane. It never changes."""

    def __init__(self, scene: Scene, space: Space, held: Style | None = None) -> None:
        """Choose a style for the tree. If it comes from an edit, `held` is that of the last one."""
        self._scene, self.space = scene, space
        self._width, self._height = space.width, space.height
        self.style, self._whole = choose_style(scene, space, held)
        if isinstance(self._whole, TopDown) and len(scene.roots) == 1:
            self._whole = stretch(self._whole, self._height) if space.tall else self._whole
            self._whole.centre_root(self._width)
        self._spacing = self.style.spacing

    @property
    def folded(self) -> bool:
        return self._whole is None

    @cached_property
    def unfolded(self) -> WholeLayout:
        scene = self._scene
        return fit(scene.roots, scene.captions, self._width, self._height, self.space.top_down)

    def suits(self, scene: Scene, space: Space) -> bool:
        """Say whether `scene` differs from this fitter's own only in what is lit."""
        own = self._scene
        same_labels = scene.captions.labels == own.captions.labels
        return space == self.space and same_labels and list(scene.roots) == list(own.roots)

    def fit(self, scene: Scene, folds: Folds) -> tuple[Layout, Folds]:
        """Return a layout that shows the trails of `scene`, and is as like `folds` as possible."""
        if self._whole:
            return self._whole, folds
        if len(scene.roots) > 1:
            shown, wanted = folds.shown, {trail[0] for trail in scene.trails}
            if shown is None or not wanted <= set(shown.fold.roots):
                shown = self._forest(scene)
            return shown, folds._replace(shown=shown)
        needed = dict.fromkeys(node for trail in scene.trails for node in trail[:-1])
        if folds.stub_to_open and folds.stub_to_open is scene.trails[0][-1]:
            needed[folds.stub_to_open] = None
        afresh = not folds.opened or (scene.at_rest and not folds.resting)
        folds = folds._replace(resting=scene.at_rest, levels=0 if afresh else folds.levels)
        if folds.shown and not afresh and needed.keys() <= set(folds.opened):
            return folds.shown, folds
        draw = self._drawing(folds)
        if not self._fits(draw(needed.keys())):  # a rare, long path: the usual picture can wait
            return self._for_a_long_path(scene, needed.keys()), folds
        if afresh:
            opened = self._opened_afresh(draw, needed.keys(), folds.inherited)
            folds = folds._replace(opened_by_user=frozenset(), inherited=())
        else:
            by_user = folds.opened_by_user
            kept = sorted(folds.opened, key=lambda node: (node not in by_user, -node.weight))
            opened = self._as_many_as_fit(draw, needed, kept)
        layout = draw(opened)
        if isinstance(layout, TopDown):
            if isinstance(folds.shown, TopDown) and not afresh:
                layout.keep_columns_of(folds.shown, self._width)
            else:
                layout.centre_root(self._width)
        return layout, folds.showing(layout)

    def _for_a_long_path(self, scene: Scene, needed: Set[Node]) -> Layout:
        if self._spacing and self._fits(self._outline(needed)):
            draw = _remembering(self._outline)
            return draw(self._as_many_as_fit(draw, needed, self._heaviest_first()))
        fold = Fold(scene.roots, needed)
        return Ladder(fold, scene.trails[0], scene.captions, self._width, self._height)

    def _opened_afresh(self, draw: Draw, needed: Set[Node], inherited: Sequence[Node]) -> set[Node]:
        if self._spacing and self._spacing.weights != "all":
            guess = len(inherited) - len(needed) if inherited else None
            return self._as_many_as_fit(draw, needed, self._leaf_by_leaf(), guess=guess)
        if not inherited:
            return self._as_many_as_fit(draw, needed, self._heaviest_first(), SECOND_TRIES)
        wanted = sorted(inherited, key=lambda node: -node.weight) + self._heaviest_first()
        return self._as_many_as_fit(draw, needed, wanted, guess=len({*inherited} - needed))

    def toggled(self, folds: Folds, trail: Sequence[Node]) -> Folds:
        """Return `folds` with the stub at the end of `trail` opened, or the node there closed."""
        node, by_user = trail[-1], folds.opened_by_user
        if self._whole or not node.children or len(trail) == 1:
            return folds
        if node not in folds.opened and node is not folds.stub_to_open:
            return folds._replace(
                resting=False, stub_to_open=node, opened_by_user=by_user | {*trail}
            )
        folds = folds._replace(resting=False, stub_to_open=None, opened_by_user=by_user - {node})
        layout = self._drawing(folds)(set(folds.opened) - {node})
        if not self._fits(layout):  # a stub can be wider than the leaves that it stands for
            return folds.showing(layout)._replace(shown=None)
        if isinstance(layout, TopDown) and isinstance(folds.shown, TopDown):
            layout.keep_columns_of(folds.shown, self._width)
        return folds.showing(layout)

    # Which kind of picture

    def _fits(self, layout: Layout) -> bool:
        return layout.height <= self._height and layout.width <= self._width

    def _drawing(self, folds: Folds) -> Draw:
        """Return the function that lays out the tree in its style, given the nodes to open."""
        if (spacing := self._spacing) is None:
            return _remembering(self._outline)
        scene, height = self._scene, self._height
        return _remembering(
            lambda opened: folded_top_down(scene, opened, spacing, height, folds.levels)
        )

    def _outline(self, opened: Set[Node]) -> Outline:
        scene, tree = self._scene, self._scene.tree
        indent = max(1, min((self._width - 28) // min(tree.depth, self._height), 3))
        fold = Fold(scene.roots, opened)
        return Outline(fold, scene.captions, self._width, indent, len(tree.codewords))

    def _forest(self, scene: Scene) -> WrappedForest:
        """Lay out a forest on shelves.

        Room goes first to the roots of the scene's trails and to opening its newest nodes, then to
        the other roots in order, and last to opening more nodes.
        """
        spacing = Spacing(1, 0 if scene.tree.radix == 2 else 1)
        needed = dict.fromkeys(trail[0] for trail in scene.trails)

        def shelves(roots: Set[Node], opened: Set[Node]) -> WrappedForest:
            fold = Fold([root for root in scene.roots if root in roots], opened)
            left_out = [root for root in scene.roots if root not in roots]
            return WrappedForest(fold, scene.captions, spacing, self._width, left_out)

        inside = self._as_many_as_fit(
            lambda opened: shelves(needed.keys(), opened), [], scene.newest
        )
        front = scene.roots[: self._width * self._height // 8]
        roots = self._as_many_as_fit(lambda roots: shelves(roots, inside), needed, front)
        if len(roots) == len(scene.roots):
            inside = self._as_many_as_fit(
                lambda opened: shelves(roots, opened), inside, self._heaviest_first(), SECOND_TRIES
            )
        return shelves(roots, inside)

    # How much of it

    def _leaf_by_leaf(self) -> list[Node]:
        """Return the inner nodes in an order that shows many leaves, and leaves few stubs.

        The way to a deepest leaf is first, so that the levels keep their rows from key to key.
        Then come the ways to the other leaves, from the highest. A pair of leaves is opened with
        its parent, since a stub for it would save only one cell.
        """
        tree, current = self._scene.tree, self._scene.trails[0]
        paths = sorted(tree.codewords.values(), key=lambda path: (len(path), path))
        deepest = current if len(current) > tree.depth else tree.trail(paths[-1])
        wanted = []
        for trail in (current, deepest, *map(tree.trail, paths[: self._width])):
            for node in trail[:-1]:
                wanted += [node, *filter(_has_only_leaves, node.children)]
        return wanted

    def _heaviest_first(self) -> list[Node]:
        """Return the heaviest inner nodes, as many as any picture of this size could open."""
        found: list[Node] = []
        heap: list[tuple[object, int, Node]] = []
        waiting, pushed = self._scene.roots, 0
        while len(found) < max(self._height, self._width // 3):
            for node in waiting:
                if node.children:
                    heappush(heap, (-node.weight, pushed := pushed + 1, node))
            if not heap:
                break
            found.append(heappop(heap)[-1])
            waiting = found[-1].children
        return found

    def _as_many_as_fit(
        self,
        draw: Draw,
        needed: Iterable[Node],
        wanted: Sequence[Node],
        more_tries: int = 0,
        guess: int | None = None,
    ) -> set[Node]:
        """Return `needed`, and as many nodes from the front of `wanted` as `draw` has room for.

        With `more_tries`, later nodes are tried one by one, until that many have failed to fit.
        A `guess` at how many will fit saves time when it is near.
        """
        chosen = set(needed)
        wanted = [node for node in dict.fromkeys(wanted) if node not in chosen]

        if len(self._scene.roots) == 1 and isinstance(draw(chosen), Outline):
            # Each open node adds a row for every child but one, so most often one try settles it.
            spare = self._height - 1 - len(chosen) * (self._scene.tree.radix - 1)
            full = chosen.union(wanted[: max(spare, 0) // max(self._scene.tree.radix - 1, 1)])
            if (layout := draw(full)).height == self._height and self._fits(layout):
                return full

        def overflows(last: int) -> bool:
            return not self._fits(draw(chosen.union(wanted[: last + 1])))

        count = _first_that(overflows, len(wanted), guess)
        chosen.update(wanted[:count])
        refused: set[Node] = set()  # with all beneath them
        for number, node in enumerate(wanted[count:] if more_tries else []):
            if number and node not in refused and self._fits(draw(chosen | {node})):
                chosen.add(node)
                continue
            if node not in refused and (more_tries := more_tries - 1) < 0:
                break
            refused.update(node.children)
        return chosen


def _remembering(draw: Draw) -> Draw:
    """Return `draw`, made to lay out each set of open nodes only once."""
    remembered = cache(draw)
    return lambda opened: remembered(frozenset(opened))


def _has_only_leaves(node: Node) -> bool:
    return bool(node.children) and not any(child.children for child in node.children)


def _first_that(holds: Callable[[int], bool], stop: int, guess: int | None) -> int:
    """Return the least number below `stop` for which `holds` is true, or else `stop`.

    It is a binary search. With a `guess`, the bounds are first found in widening steps from that.
    """
    low, high, step = 0, stop, 1
    while guess is not None and low <= guess < high:
        if holds(guess):
            high, guess = guess, guess - step
        else:
            low, guess = guess + 1, guess + step
        step *= 2
    return bisect_left(range(stop), True, low, high, key=holds)
