"""A tree grown from its root, a split at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from huffterm.coding.caching import cached_property
from huffterm.coding.methods.working import Splits
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree, preorder
from huffterm.drawing.captions import Captions
from huffterm.drawing.construction.frame import Frame, capitalised
from huffterm.drawing.words.verdict_reasons import listed


@dataclass(frozen=True)
class Splitting:
    splits: Splits
    tree: Tree
    captions: Captions
    afterwards: str = ""

    verb = "split"
    start = "all symbols in one group"

    @property
    def pseudocode(self) -> Sequence[str]:
        return self.splits.pseudocode

    def __len__(self) -> int:
        return len(self.forks)

    @cached_property
    def forks(self) -> list[Node]:
        """Return the node that each step cuts."""
        return [node for node in preorder(self.tree.root) if node.children]

    @cached_property
    def _numbers(self) -> dict[Node, int]:
        return {node: number for number, node in enumerate(self.forks, 1)}

    def frame(self, done: int) -> Frame:
        shown = {node: Node(node.weight) for node in self.forks[done:]}
        captions = replace(self.captions, groups={leaf: node for node, leaf in shown.items()})
        parents = {}
        for node in reversed(self.forks[:done]):
            shown[node] = Node(node.weight, tuple(shown.get(c, c) for c in node.children))
            parents.update(dict.fromkeys(node.children, node))
        roots = [shown[self.tree.root]]
        newest = shown[self.forks[done - 1]] if done else None
        if done == len(self):
            sentence = f"Every group is one symbol, so the tree is finished. {self.afterwards}"
            return Frame(self.tree, roots, captions, (4,), sentence.strip(), newest=newest)
        trail = [self.forks[done]]
        while trail[-1] in parents:
            trail.append(parents[trail[-1]])
        return Frame(
            self.tree,
            roots,
            captions,
            lines=(2, 3) if done else (0,),
            sentence=f"Next, {self._cut(trail[0])}.",
            upcoming=[[shown[node] for node in reversed(trail)]],
            newest=newest,
            aside="" if done else self.splits.aside,
        )

    def newest(self, done: int) -> Node | None:
        return self.forks[done - 1] if done else None

    def existing(self, done: int) -> set[Node]:
        """Return the nodes of the finished tree that are there after `done` splits."""
        return {self.tree.root, *(child for fork in self.forks[:done] for child in fork.children)}

    def known(self, symbol: Symbol, done: int) -> str:
        """Return the digits of a codeword that `done` splits have settled: its first ones."""
        word = self.tree.codewords[symbol]
        settled = sum(1 for node in self.tree.trail(word)[:-1] if self._numbers[node] <= done)
        return word if settled == len(word) else word[:settled] + "…"

    def told(self, number: int) -> str:
        """Return a split in words, counted from 1."""
        return capitalised(self._cut(self.forks[number - 1]))

    def _cut(self, node: Node) -> str:
        return f"cut {self.captions.prose(node)} into {listed(node.children, self.captions)}"
