"""Moves in words: what each does to the total length, in the tree's own numbers, and why."""

from __future__ import annotations

from huffterm.coding.checking.exchange import Exchange, Prune, exchanges_of
from huffterm.coding.exploration import Exploration
from huffterm.coding.huffman import Build
from huffterm.coding.moves import Lift, Merge, Swap, best_from, cost_so_far
from huffterm.coding.numbers import Weight, plural
from huffterm.coding.sizes import total_length
from huffterm.coding.tree import Node
from huffterm.drawing.captions import Captions
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.drawing.words.prices import price_over_huffman
from huffterm.drawing.words.verdict_reasons import listed

WHY_NOTHING_BEATS_IT = "Why nothing beats Huffman's code"
NO_TREE_IS_SHORTER = "Such steps lead from any tree to this length, so no tree is shorter."


class MoveWords:
    """This words the moves on the tree of one exploration."""

    def __init__(self, exploration: Exploration, labels: Labels) -> None:
        self._labels, self._digit = labels, exploration.options.digit
        self._captions = Captions(labels, bool(exploration.weights), spare="a free branch")
        self._counted = exploration.pinned_weights is None  # so a weight is a number of times

    def name(self, node: Node) -> str:
        """Return a leaf's symbol, or the symbols beneath an inner node, in braces."""
        return self._captions.members(node) if node.children else self._captions.name(node)

    def digits(self, count: Weight) -> str:
        return self._labels.plural(count, self._digit)

    def totals(self, before: Weight, after: Weight) -> str:
        return f"{self._labels.number(before, 15)} {self._labels.arrow} {self.digits(after)}"

    def swap(self, swap: Swap, made: bool = False) -> str:
        """Give the reason for a swap's price, as it would be, or as it is once it is `made`."""
        first, second = swap.nodes
        if not swap.levels:
            both = f"{self._subject(first)} and {self.name(second)}"
            return f"{both} are on the same level, so no length changes."
        moving = [
            each for each in ((first, swap.levels), (second, -swap.levels)) if not each[0].spare
        ]
        return " ".join(
            self._shift(node, levels, made, with_units=not number)
            for number, (node, levels) in enumerate(moving)
        )

    def _shift(self, node: Node, levels: int, made: bool, with_units: bool) -> str:
        verb, sign = ("sink", "+") if levels > 0 else ("rise", "-" if self._labels.ascii else "−")
        far, cost = abs(levels), node.weight * abs(levels)
        words = f"{self.name(node)} {verb}s" if made else f"{self.name(node)} would {verb}"
        words += f" {plural(far, 'level') if with_units else far}"
        if not self._captions.weighted:
            return f"{words}."
        if not node.weight:
            return f"{words}, but is not used."
        amount = self.digits(cost) if with_units else self._labels.number(cost, 15)
        return f"{words}, {self._how_often(node.weight)}: {sign}{amount}."

    def _how_often(self, weight: Weight) -> str:
        number = self._labels.number(weight, 15)
        return self._labels.times(weight) if self._counted else f"at weight {number}"

    def _subject(self, node: Node) -> str:
        """Return a name to begin a sentence with. A symbol must keep its own letter case."""
        return "A free branch" if node.spare else self.name(node)

    def merge(self, merge: Merge) -> tuple[str, str]:
        """Say what a merge would add, and what it would do to the best that can be reached."""
        build, captions = merge.build, Captions(self._labels)
        taken = build.in_queue_order(merge.nodes)
        adds = f"Joining {listed(taken, captions)} would add {self.digits(merge.weight)}."
        before, after = best_from(build, merge.done), merge.best_afterwards
        lighter = next((n for n in build.queue(merge.done) if n not in taken), taken[-1])
        why = "No node is lighter."
        if lighter.weight < taken[-1].weight:
            why = f"It skips the lighter {captions.prose(lighter)}."
        return f"{adds} {why}", f"Best from here: {self.totals(before, after)}"

    def progress(self, build: Build, done: int, best: Weight) -> str:
        """Give the cost of the merges so far, and the least that they can still lead to."""
        reachable = best_from(build, done)
        beside = price_over_huffman(reachable - best, self._digit, self._labels)
        spent, least = self.digits(cost_so_far(build, done)), self._labels.number(reachable, 15)
        return (
            f"So far {spent}. Best from here: {least}{f', {beside}' if reachable > best else ''}."
        )

    def exchange(self, step: Exchange) -> str:
        """Say what a step of the exchange argument does, and why that cannot cost more."""
        move, captions = step.move, self._captions
        if isinstance(move, Prune):
            unused = [s for s in move.tree.codewords if s not in move.weights]
            names = text_of(self._labels.some(unused))
            return f"Drop the codewords that are never sent, which costs nothing: {names}"
        if isinstance(move, Lift):
            saved = self.digits(-move.price)
            return f"{self.name(move.node)} has no sibling, so it rises a level and saves {saved}."
        light, heavy = map(captions.prose, move.nodes)
        why = "The lighter one goes down, so that cannot cost more."
        if not move.levels:
            why = "They are on the same level, so that costs nothing."
        which = "next lightest" if step.merged else "lightest"
        return (
            f"The {which}, {listed(step.lightest, captions)}, belong together at the bottom: "
            f"swap {light} with {heavy}. {why}"
        )

    def argument(self, exploration: Exploration) -> tuple[list[str], str]:
        """Return every step of the exchange argument, each with its totals, and the conclusion."""
        lines, total = [], total_length(exploration.weights, exploration.code)
        for step, after in exchanges_of(exploration):
            lines.append(f"{self.exchange(step)} {self.totals(total, after)}")
            total = after
        if not lines:
            return [], "It is a Huffman tree already, so no lift and no swap can gain."
        return (
            lines,
            f"That is a Huffman tree, and no step added to the length. {NO_TREE_IS_SHORTER}",
        )
