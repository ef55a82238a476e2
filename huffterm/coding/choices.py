"""The freedom that Huffman's algorithm leaves: which tied node to take, and which gets 0."""

from __future__ import annotations

from huffterm.coding.huffman import Build, Script, in_digit_order
from huffterm.coding.tree import Node


def tied_nodes(build: Build, done: int) -> list[Node]:
    """Return the equal nodes that the next merge must choose among, if it has a choice."""
    queue, radix = build.queue(done), build.options.radix
    if len(queue) <= radix or queue[radix].weight != queue[radix - 1].weight:
        return []
    return [node for node in queue if node.weight == queue[radix].weight]


def take_another(build: Build, done: int) -> Script:
    """Return the script that settles the tie after `done` merges in the next possible way."""
    tied, children = tied_nodes(build, done), build.merges[done].children
    picks = [place for place, node in enumerate(tied) if node in children]
    taken = [node for node in children if node not in tied]
    taken += [tied[place] for place in _next_combination(picks, len(tied))]
    group = in_digit_order(build.in_queue_order(taken), build.options)
    return build.script([*(node.children for node in build.merges[:done]), group])


def swap_at(build: Build, node: Node) -> Script:
    """Return the script that builds the same tree with the branches of `node` reversed."""
    return build.script(each.children[:: -1 if each is node else 1] for each in build.merges)


def _next_combination(picks: list[int], count: int) -> list[int]:
    """Return the choice from `range(count)` that follows `picks`, wrapping round after the last."""
    for place in reversed(range(len(picks))):
        rest = len(picks) - place
        if picks[place] + rest < count:
            return [*picks[:place], *range(picks[place] + 1, picks[place] + 1 + rest)]
    return list(range(len(picks)))
