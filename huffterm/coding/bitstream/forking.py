"""Decoding with a code that is not prefix-free, by following every reading at once.

A *reading* is a way of cutting the digits so far into codewords, with perhaps an unfinished one at
its tail. Each walks down the tree as usual. On a node that is a codeword and also begins others, it
*forks*: one copy takes the symbol and goes back to the root, and one goes on. On an unused branch
it *dies*.

The readings can double with every digit, so they are never all listed. Those on one node have the
same future, and one `Walker` stands for them all, with their number.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from huffterm.coding.bitstream.stream import BRANCH
from huffterm.coding.end_marker import is_marker
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree


class Walker(NamedTuple):
    start: int  # where the codeword that these readings are in began
    node: Node
    readings: int


class Moment(NamedTuple):
    """This is all that the decoder knows after some digits."""

    position: int
    walkers: list[Walker]  # those that can take another digit; one on the root comes last
    arrived: list[Walker]  # where the last digit led, before any went back to the root
    died: list[Walker]  # those that it led to an unused branch
    whole: int  # how many readings have just finished a codeword, and are back at the root
    stopped: int  # how many have come to an end marker, now or earlier

    @property
    def alive(self) -> int:
        return sum([walker.readings for walker in self.walkers], self.stopped)


class Parse(NamedTuple):
    """This is one reading spelt out, from the digit at `start` on."""

    start: int
    symbols: tuple[Symbol, ...]
    tail: str = ""  # the digits of its unfinished codeword


class ForkingDecoder:
    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        owners: dict[str, list[Symbol]] = {}
        for symbol, word in tree.codewords.items():
            owners.setdefault(word, []).append(symbol)
        # A node holds only the first of the symbols that share its codeword.
        self._owners: dict[Symbol | None, list[Symbol]] = {
            symbol: sharers for sharers in owners.values() for symbol in sharers
        }
        self.marked = any(map(is_marker, tree.codewords))
        self.most_sharers = max(map(len, owners.values()))
        self.outset = Moment(0, [Walker(0, tree.root, 1)], [], [], whole=1, stopped=0)

    def symbols_at(self, node: Node) -> list[Symbol]:
        return self._owners.get(node.symbol, [])

    def forks_at(self, node: Node) -> bool:
        return len(self.symbols_at(node)) + bool(node.children) > 1

    def advance(self, moment: Moment, digit: str) -> Moment:
        """Move every reading down the branch for one more digit."""
        position, branch = moment.position + 1, BRANCH[digit]
        walkers, arrived, died = [], [], []
        whole, stopped = 0, moment.stopped
        for start, parent, readings in moment.walkers:
            walker = Walker(start, node := parent.children[branch], readings)
            if node.children:
                walkers.append(walker)
            elif node.symbol is None:
                died.append(walker)
                continue
            arrived.append(walker)
            ways = len(symbols := self.symbols_at(node))
            if self.marked and any(map(is_marker, symbols)):
                stopped, ways = stopped + readings, ways - 1
            if ways:
                more = readings if ways == 1 else readings * ways  # to copy a huge number is slow
                whole = whole + more if whole else more
        if whole:
            walkers.append(Walker(position, self.tree.root, whole))
        return Moment(position, walkers, arrived, died, whole, stopped)

    def finished(self, moment: Moment) -> int:
        """Return how many readings there are if the digits end here."""
        return moment.stopped if self.marked else moment.whole

    def parses(self, digits: str, since: Moment, final: bool) -> Iterator[Parse]:
        """Yield the readings that are alive after `digits`, with the longer codewords first.

        Each is spelt only from the codeword that it was in at `since`. If the digits are `final`,
        an unfinished reading does not count.
        """
        # Going backward, keep only the choices that lead on to the end, so none is tried in vain.
        choices: dict[int, list[tuple[int, Symbol | None]]] = {}
        starts = [walker.start for walker in since.walkers]
        for start in reversed([*starts, *range(since.position + 1, len(digits) + 1)]):
            if found := [
                (end, symbol)
                for end, symbol in self._choices(digits, start, final)
                if symbol is None
                or (end > since.position and (is_marker(symbol) or end in choices))
            ]:
                choices[start] = found[::-1]
        for first in starts:
            symbols: list[Symbol] = []
            stack = [(first, iter(choices.get(first, ())))]
            while stack:
                start, rest = stack[-1]
                if (choice := next(rest, None)) is None:
                    del stack[-1], symbols[-1:]
                elif (symbol := choice[1]) is None:
                    yield Parse(first, tuple(symbols), digits[start:])
                elif is_marker(symbol):
                    yield Parse(first, (*symbols, symbol))
                else:
                    symbols.append(symbol)
                    stack.append((choice[0], iter(choices[choice[0]])))

    def _choices(self, digits: str, start: int, final: bool) -> Iterator[tuple[int, Symbol | None]]:
        """Yield the end and symbol of each codeword from `start`; and None, if it can be a tail."""
        node = self.tree.root
        for end in range(start + 1, len(digits) + 1):
            node = node.children[BRANCH[digits[end - 1]]]
            for symbol in reversed(self.symbols_at(node)):
                yield end, symbol
            if not node.children:
                return
        if not final or (start == len(digits) and not self.marked):
            yield len(digits), None
