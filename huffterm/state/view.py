"""The view, which is all that the panes draw from.

A `View` holds an *activity* for each tab of the bottom pane that has been opened. Each has the
exploration and a cursor in it. The view adds what the user has chosen, such as a symbol or the
order of the table, and from all that it answers one question for every pane: what is lit?

A view never changes. Each method returns a copy that shares the exploration, so a step rebuilds
nothing, and a pane can tell by identity that it has nothing new to draw.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar, cast

from huffterm.coding.change import Change
from huffterm.coding.exploration import Exploration
from huffterm.coding.options import Options
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree, paths, preorder, symbols_under
from huffterm.drawing.labels import Labels
from huffterm.drawing.scene import Scene, Tallies
from huffterm.drawing.spans import Row
from huffterm.drawing.table import SORTS, Sort
from huffterm.drawing.trees.fold import Fold
from huffterm.state.activities.activity import Activity, Stepper
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.choice import Choice, Told
from huffterm.state.keys.keymap import Keymap
from huffterm.state.modes import STATIC_MODE, Mode, StreamMode, mode_of
from huffterm.state.offer import Offer

Kind = TypeVar("Kind", bound=Activity)

NOT_UP_TO_DATE = "the picture is not up to date; mend the input, or let it load"


def _idle_activities() -> dict[str, Activity]:
    return {"decode": DecodeSteps(Exploration(), Labels())}


@dataclass(frozen=True, eq=False)
class View:
    activities: Mapping[str, Activity] = field(default_factory=_idle_activities)  # once opened
    front: str = "decode"  # the one in the bottom pane
    mode: Mode = STATIC_MODE
    options: Options = field(default_factory=Options)  # as asked for, even if they cannot be met
    stale: bool = False  # the input has an error, so the exploration is the last good one
    loading: str = ""
    choice: Choice | None = None
    hand: tuple[Choice, ...] | None = None  # what has been picked up; None if it is not in use
    told: Told | None = None  # about the last move
    change: Change | None = None  # what the last edit did, until a step takes the lights back
    edited: bool = False  # the exploration was typed on from the last one, so its style is kept
    greeting: bool = False  # until the first key, the screen says what huffterm is
    playing: bool = False
    sort: Sort = "count"
    top_down: bool | None = None
    unfolded: bool = False
    shaded: bool = True  # a real stream's output, by cost
    gaps: bool = False  # between the codewords that are not yet read
    bytes_toggled: bool = False  # a real file's bytes are shown where there is room, unless so
    counts: bool = False  # on a real file's trees
    parsing: str = ""  # how far the rest of a real file has been read
    presenting: bool = False  # only the tree and the present step are on the screen
    offer: Offer | None = None
    keys: Keymap = field(default_factory=Keymap)

    def with_exploration(self, exploration: Exploration) -> View:
        """Return the same settings on another exploration, with the cursors back at the start."""
        labels = self.labels.for_alphabet(exploration.alphabet, self.exploration.alphabet)
        activities, mode = {}, mode_of(exploration)
        for name in self.activities.keys() & mode.tabs:
            kind, earlier = mode.activity(name), self.activities[name]
            begin = earlier.restart if type(earlier) is kind else kind.start
            activities[name] = begin(exploration, labels)
        front = self.front if self.front in activities else "decode"
        view = replace(self, mode=mode, activities=activities, front=front)
        return replace(view.unlit(), stale=False, loading="", playing=False, edited=False)

    def unlit(self) -> View:
        """Return a copy in which the stepper has the lights again."""
        return replace(self, choice=None, hand=None, told=None, change=None)

    def with_labels(self, labels: Labels) -> View:
        activities = {name: replace(each, labels=labels) for name, each in self.activities.items()}
        return replace(self, activities=activities)

    # The activities

    def activity(self, kind: type[Kind]) -> Kind:
        """Return the activity of that kind as it was left, or a new one if it was never opened."""
        return cast(Kind, self._named(kind.name))

    def _named(self, name: str) -> Activity:
        if name in self.activities:
            return self.activities[name]
        return self.mode.activity(name).start(self.exploration, self.labels)

    def refusal(self, command: str) -> str:
        """Say why the command means nothing for this input; empty if it can be run."""
        if not self.keys.offers(command):
            return "that has no meaning in a browser"
        return self.mode.refusal(command)

    def with_activity(self, activity: Activity) -> View:
        return replace(self, activities={**self.activities, activity.name: activity})

    def with_tab(self, name: str) -> View:
        """Return a copy with that tab of the bottom pane in front."""
        opened = self._named(name).opened(self.activity(DecodeSteps))
        presenting = self.presenting and isinstance(opened, Stepper)
        view = replace(self.with_activity(opened), front=name, playing=False, presenting=presenting)
        if name == self.front:
            return view
        # A node in one view's tree or forest means nothing in another's.
        view = replace(view, choice=self.choice and self.choice._replace(waiting=None))
        view = replace(view, hand=None, told=None)
        return view.choose(symbol) if view.choice and (symbol := view.choice.symbol) else view

    def toggle_presenting(self) -> View:
        return replace(self.with_tab(self.stepper.name), presenting=not self.presenting)

    @property
    def front_activity(self) -> Activity:
        return self.activities[self.front]

    @property
    def stepper(self) -> Stepper:
        """Return the stepper that is in front. Behind a list, decoding goes on."""
        if isinstance(self.front_activity, Stepper):
            return self.front_activity
        return self.activity(DecodeSteps).behind_a_list

    @property
    def exploration(self) -> Exploration:
        return self.front_activity.exploration

    @property
    def labels(self) -> Labels:
        return self.front_activity.labels

    @property
    def judging(self) -> bool:
        """Say whether there is a code of the user's own to give a verdict on, beside the steps."""
        return self.exploration.is_answer and isinstance(self.front_activity, Stepper)

    def offer_in(self, pane: str) -> Row:
        """Return the offer if `pane` is its place. The input has it if its own pane is busy."""
        if self.offer is None or not self.offer.fact:  # the Decode view words that one itself
            return []
        free = {
            "decode": self.front == "decode" and not self.exploration.trace,
            "verdict": self.judging,
        }
        place = self.offer.pane if free.get(self.offer.pane) else "input"
        return self.offer.row(self.keys, roomy=place != "input") if place == pane else []

    # What is lit

    @property
    def lit_change(self) -> Change | None:
        """Return the last edit, if the panes show it. The other views have lights of their own."""
        return (
            self.change if self.choice is None and isinstance(self.stepper, DecodeSteps) else None
        )

    @property
    def lit_path(self) -> str | None:
        if (change := self.lit_change) and change.subject is not None:
            return self.exploration.code[change.subject]
        return self.choice.path if self.choice else self.stepper.path

    @property
    def lit_symbol(self) -> Symbol | None:
        if change := self.lit_change:
            return change.subject
        return self.choice.symbol if self.choice else self.stepper.symbol

    @property
    def _in_a_file(self) -> bool:
        return isinstance(self.mode, StreamMode) and isinstance(self.stepper, DecodeSteps)

    @property
    def drawn_tree(self) -> Tree | None:
        """Return the stepper's tree. A real file's has no counts, unless they are asked for."""
        tree = self.stepper.tree
        if tree and self._in_a_file:
            from huffterm.drawing.files.tables import without_counts
            from huffterm.state.activities.decode_file import FileSteps

            if not self.counts or self.activity(FileSteps).in_a_table:
                return without_counts(tree)
        return tree

    @property
    def scene(self) -> Scene | None:
        if self.choice and (tree := self.drawn_tree):
            scene: Scene | None = Scene.chosen(tree, self.choice.path, self.labels)
        elif self.told and (tree := self.drawn_tree):
            scene = Scene.after_move(tree, self.told.paths, self.change, self.labels)
        elif (change := self.lit_change) and (tree := self.drawn_tree):
            scene = Scene.after_edit(tree, change, self.labels)
        elif self._in_a_file and (tree := self.drawn_tree):
            scene = Scene.walked(tree, self.stepper.path, self.labels)
        else:
            scene = self.stepper.scene
        if scene and self.choice and self.choice.waiting:
            scene = scene.pointing_at(self.choice.waiting)
        if scene and self.hand:
            trails = [
                (e.waiting,) if e.waiting else scene.tree.trail(e.path or "") for e in self.hand
            ]
            scene = scene.holding(trails)
        if scene and self._in_a_file and scene.captions.weighted:
            scene = scene._replace(captions=Tallies(self.labels, spare=scene.captions.spare))
        if scene and (difference := self.exploration.difference):
            return scene._replace(captions=replace(scene.captions, starred=difference.nodes))
        return scene

    # Stepping

    def with_stepper(self, stepper: Stepper) -> View:
        """Return a copy after a step, which takes the lights back from an edit or a choice."""
        return self.with_activity(stepper).unlit()

    def go(self, to: int) -> View:
        return self.with_stepper(self.stepper.go(to))

    def by(self, steps: int) -> View:
        return self.with_stepper(self.stepper.by(steps))

    def stride(self, direction: int) -> View:
        return self.with_stepper(self.stepper.stride(direction))

    def leap(self, direction: int) -> View:
        return self.with_stepper(self.stepper.leap(direction))

    def to_end(self) -> View:
        return self.go(self.stepper.last)

    def toggle_play(self) -> View:
        if self.playing:
            return replace(self, playing=False)
        start = self.go(0) if self.stepper.at_end else self.unlit()
        return replace(start, playing=not start.stepper.at_end)

    def tick(self) -> View:
        moved = self.by(1)
        return replace(moved, playing=not moved.stepper.at_end)

    def faster(self, notches: int) -> View:
        return self.with_activity(self.stepper.faster(notches))

    # Choosing

    def _chosen(self, choice: Choice) -> View:
        return replace(self, choice=choice, told=None, playing=False)

    def choose(self, symbol: Symbol) -> View:
        """Choose a symbol's leaf; in a forest, the waiting tree that holds it."""
        waiting = self.stepper.waiting_trees
        holder = next((root for root in waiting if symbol in symbols_under(root)), None)
        return self._chosen(Choice(symbol, self.stepper.table.code.get(symbol), holder))

    def choose_path(self, path: str) -> View:
        tree = self.drawn_tree
        return self._chosen(Choice(tree.trail(path)[-1].symbol, path)) if tree else self

    def choose_node(self, node: Node) -> View:
        for root in self.stepper.waiting_trees:
            if node in preorder(root):
                return self._chosen(Choice(root.symbol, None, root))
        if (tree := self.drawn_tree) is None:
            return self if node.symbol is None else self.choose(node.symbol)
        path = next((path for path, each in paths(tree.root) if each is node), None)
        return self._chosen(Choice(node.symbol, path))

    def node_of(self, choice: Choice) -> Node | None:
        tree = self.drawn_tree
        return tree.trail(choice.path)[-1] if tree and choice.path is not None else choice.waiting

    def choose_row(self, steps: int) -> View:
        if not (symbols := self.stepper.table.symbols(self.sort)):
            return self
        at = symbols.index(self.lit_symbol) if self.lit_symbol in symbols else -1
        return self.choose(symbols[max(0, min(at + steps, len(symbols) - 1))])

    def choose_next_node(self, steps: int, fold: Fold | None) -> View:
        """Choose the next among the nodes that `fold` shows."""
        if waiting := list(self.stepper.waiting_trees):
            chosen = self.choice and self.choice.waiting
            return self.choose_node(
                waiting[(waiting.index(chosen) + steps) % len(waiting) if chosen else 0]
            )
        if (tree := self.drawn_tree) is None:
            return self.by(steps)
        if fold is None or list(fold.roots) != [tree.root]:
            fold = Fold([tree.root])
        order = list(fold.paths())
        at = next((n for n, (path, _) in enumerate(order) if path == self.lit_path), -1)
        return self.choose_path(order[(at + steps) % len(order)][0])

    def toggle_unfolded(self) -> View:
        return replace(self, unfolded=not self.unfolded)

    def toggle_shaded(self) -> View:
        return replace(self, shaded=not self.shaded)

    @property
    def sort_in_force(self) -> Sort:
        """Return the order that the table is shown in. With no counts, it cannot be by them."""
        uncounted = self.sort == "count" and not any(self.stepper.table.weights.values())
        return "symbol" if uncounted else self.sort

    def next_sort(self) -> View:
        return replace(self, sort=SORTS[(SORTS.index(self.sort_in_force) + 1) % len(SORTS)])
