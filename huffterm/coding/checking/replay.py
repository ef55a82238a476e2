"""Put a given tree together bottom-up, noting where that departs from the conventions."""

from __future__ import annotations

from collections.abc import Iterable
from heapq import heappop, heappush
from typing import NamedTuple

from huffterm.coding.huffman import Build, Priority, in_digit_order, priority
from huffterm.coding.options import Options
from huffterm.coding.symbols import Symbol, in_order
from huffterm.coding.tree import Node, Tree, preorder


class Departure(NamedTuple):
    merge: int  # counted from 1
    taken: list[Node]
    lightest: list[Node]  # what the conventions would have taken


class Replay(NamedTuple):
    build: Build
    tie_choices: list[Departure]  # other nodes, but just as light
    wrong_merges: list[Departure]  # heavier nodes than were on offer
    swaps: list[Node]  # the same nodes, on other branches


def replay(tree: Tree, appearance: Iterable[Symbol], options: Options) -> Replay:
    """Build the prefix-free `tree` again, always making the lightest merge that it has ready.

    If any run of Huffman's algorithm builds the tree, this is one: merges of equal nodes can be
    made in any order, because a parent is heavier than each of its children.
    """
    everything = list(preorder(tree.root))
    parents = {child: node for node in everything for child in node.children}
    leaves = {node.symbol: node for node in everything if node.symbol is not None}
    symbols = in_order(dict.fromkeys([*appearance, *leaves]), options.order)

    nodes: list[Node] = []
    priorities: dict[Node, Priority] = {}
    queue: list[Priority] = []
    ready: list[tuple[object, list[Priority]]] = []

    def add(node: Node) -> None:
        priorities[node] = priority(node, len(nodes), options)
        nodes.append(node)
        heappush(queue, priorities[node])
        if node in parents and all(child in priorities for child in parents[node].children):
            group = sorted(priorities[child] for child in parents[node].children)
            heappush(ready, ([weight for weight, *_ in group], group))

    for leaf in [*(n for n in everything if n.spare), *(leaves[symbol] for symbol in symbols)]:
        add(leaf)

    first_merge = len(nodes)
    tie_choices: list[Departure] = []
    wrong_merges: list[Departure] = []
    swaps = []
    while ready:
        taken = [nodes[number] for *_, number in heappop(ready)[1]]
        lightest: list[Node] = []
        while len(lightest) < len(taken):
            node = nodes[heappop(queue)[-1]]
            if parents[node] not in priorities:  # else an earlier merge took it out of turn
                lightest.append(node)
        for node in lightest:
            if node not in taken:
                heappush(queue, priorities[node])
        if taken != lightest:
            as_light = [n.weight for n in taken] == [n.weight for n in lightest]
            departure = Departure(len(nodes) - first_merge + 1, taken, lightest)
            (tie_choices if as_light else wrong_merges).append(departure)
        parent = parents[taken[0]]
        if list(parent.children) != in_digit_order(taken, options):
            swaps.append(parent)
        add(parent)
    return Replay(Build(tuple(nodes), options), tie_choices, wrong_merges, swaps)
