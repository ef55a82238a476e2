"""A tree built from its leaves, a merge at a time."""

from __future__ import annotations

from dataclasses import dataclass

from huffterm.coding.choices import tied_nodes
from huffterm.coding.huffman import Build
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree, preorder, symbols_under
from huffterm.drawing.captions import Captions
from huffterm.drawing.construction.frame import Frame, capitalised
from huffterm.drawing.words.verdict_reasons import listed


@dataclass(frozen=True)
class Merging:
    build: Build
    captions: Captions
    afterwards: str = ""
    verb = "merge"
    start = "a leaf for each symbol"

    def __len__(self) -> int:
        return len(self.build.merges)

    @property
    def tree(self) -> Tree:
        return self.build.tree

    @property
    def forks(self) -> list[Node]:
        """Return the node that each step makes."""
        return self.build.merges

    @property
    def pseudocode(self) -> tuple[str, ...]:
        radix = self.build.options.radix
        return (
            "queue a leaf for each symbol",
            "while more than one is left:",
            f"  take the {'two' if radix == 2 else radix} lightest",
            "  join them; queue their sum",
            "the last node is the root",
        )

    def frame(self, done: int) -> Frame:
        tree, queue = self.build.tree, self.build.queue(done)
        newest = self.newest(done)
        if done == len(self):
            sentence = f"One node is left, so the tree is finished. {self.afterwards}".strip()
            return Frame(tree, queue, self.captions, (4,), sentence, newest=newest)
        parent = self.build.merges[done]
        taken = self.build.in_queue_order(parent.children)
        lightest = queue[: len(taken)]
        warning = tie = ""
        if [node.weight for node in taken] != [node.weight for node in lightest]:
            warning = f"Huffman would take {listed(lightest, self.captions)}, the lightest."
        elif tied := tied_nodes(self.build, done):
            tie = f"A tie between {listed(tied, self.captions)}."
        lines, last_step = self._after_merge(done) if done else ((0,), "")
        return Frame(
            tree,
            queue,
            self.captions,
            lines=lines,
            sentence=f"Next, {self._sum(parent)}.",
            upcoming=[[node] for node in taken],
            newest=newest,
            path=(newest, *newest.children) if newest else (),
            warning=warning,
            tie=tie,
            last_step=last_step,
        )

    def _after_merge(self, done: int) -> tuple[tuple[int, ...], str]:
        """Return the lines of the pseudocode that the last merge followed, and its sentence."""
        made = self.forks[done - 1]
        lightest = self.build.queue(done - 1)[: len(made.children)]
        if made.weight > sum(node.weight for node in lightest):
            return (3,), f"Just made {self.captions.prose(made)}, not of the lightest."
        return (2, 3), f"Just made {self.captions.prose(made)}, in heavy lines."

    def question(self, done: int) -> Frame:
        """Return the frame with no sign of the next merge, not even in the queue's order."""
        frame, radix = self.frame(done), self.build.options.radix
        roots = sorted(frame.roots, key=lambda root: sorted(symbols_under(root))[:1])
        asked = f"Which {'two' if radix == 2 else radix} should be joined next?"
        return frame._replace(roots=roots, sentence=asked, upcoming=(), warning="", tie="")

    def newest(self, done: int) -> Node | None:
        return self.forks[done - 1] if done else None

    def existing(self, done: int) -> set[Node]:
        """Return the nodes of the finished tree that are there after `done` merges."""
        return set(preorder(self.tree.root)) - set(self.forks[done:])

    def known(self, symbol: Symbol, done: int) -> str:
        """Return the digits of a codeword that `done` merges have settled: its last ones."""
        word = self.build.tree.codewords[symbol]
        if not self.forks:  # a lone symbol, whose codeword no merge makes
            return word
        above = self.build.tree.trail(word)[:-1]
        settled = sum(1 for node in above if self.build.merge_number(node) <= done)
        return word if settled == len(word) else "…" + word[len(word) - settled :]

    def told(self, number: int) -> str:
        """Return a merge in words, counted from 1."""
        return capitalised(self._sum(self.forks[number - 1]))

    def _sum(self, parent: Node) -> str:
        taken = self.build.in_queue_order(parent.children)
        number = self.captions.labels.number
        terms = " + ".join(number(node.weight) for node in taken)
        return f"join {listed(taken, self.captions)}: {terms} = {number(parent.weight)}"
