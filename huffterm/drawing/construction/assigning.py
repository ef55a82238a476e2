"""A tree that fills up as each symbol is given its whole codeword."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from huffterm.coding.caching import cached_property
from huffterm.coding.lengths import lengths_of
from huffterm.coding.methods.working import Assignments
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree, preorder, tree_of
from huffterm.drawing.captions import Captions
from huffterm.drawing.construction.frame import Frame
from huffterm.drawing.table import CodeTable


@dataclass(frozen=True)
class Assigning:
    assignments: Assignments
    tree: Tree
    captions: Captions
    afterwards: str = ""
    from_lengths: bool = False  # the lengths are given, so the table lists those

    verb = "codeword"
    start = "no codewords"

    def __len__(self) -> int:
        return len(self.assignments.code)

    @property
    def pseudocode(self) -> Sequence[str]:
        return self.assignments.pseudocode

    @cached_property
    def symbols(self) -> list[Symbol]:
        """Return the symbols in the order that they get their codewords."""
        return list(self.assignments.code)

    @cached_property
    def _numbers(self) -> dict[Symbol, int]:
        return {symbol: number for number, symbol in enumerate(self.symbols, 1)}

    @cached_property
    def lengths_table(self) -> CodeTable:
        code = self.assignments.code
        return CodeTable(lengths_of(code), code, None, "length", title="Lengths", of_lengths=True)

    def frame(self, done: int) -> Frame:
        code, radix = self.assignments.code, self.tree.radix
        # Half a tree has no true weights, and its free branches may yet be used.
        captions = replace(self.captions, weighted=False, spare="?")
        if done == 0:
            root = Node(0, tuple(Node(0) for _ in range(radix)))
            first = self.captions.labels.text(self.symbols[0])
            sentence = f"The first symbol to get a codeword is {first}."
            return Frame(self.tree, [root], captions, (0,), sentence, aside=self.assignments.aside)
        lines: tuple[int, ...]
        tree, lines, sentence = self.tree, (4,), f"{self.told(done)}. {self.afterwards}".strip()
        if done < len(self):
            tree = tree_of({symbol: code[symbol] for symbol in self.symbols[:done]}, {}, radix)
            lines, sentence = (2, 3), f"{self.told(done)}."
        else:
            captions = self.captions
        path = tree.trail(code[self.symbols[done - 1]])
        return Frame(self.tree, [tree.root], captions, lines, sentence, [path], path[-1], path)

    def newest(self, done: int) -> Node | None:
        return self._trail(self.symbols[done - 1])[-1] if done else None

    def existing(self, done: int) -> set[Node]:
        """Return the nodes of the finished tree that are there after `done` codewords."""
        if done == len(self):
            return set(preorder(self.tree.root))
        return {self.tree.root}.union(*map(self._trail, self.symbols[:done]))

    def known(self, symbol: Symbol, done: int) -> str:
        return self.assignments.code[symbol] if self._numbers[symbol] <= done else "…"

    def told(self, number: int) -> str:
        """Say how a symbol gets its codeword. The first symbol has the `number` 1."""
        symbol = self.symbols[number - 1]
        return self.assignments.reason(symbol, self.captions.labels.text(symbol))

    def _trail(self, symbol: Symbol) -> list[Node]:
        return self.tree.trail(self.assignments.code[symbol])
