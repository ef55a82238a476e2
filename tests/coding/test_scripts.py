"""Merges that the user dictates, and those that the algorithm makes after them."""

import random
from heapq import heapify, heappop, heappush

import pytest

from huffterm.coding.conventions import Conventions
from huffterm.coding.huffman import dummies, huffman


def random_script(chance, leaves, radix):
    waiting, script = list(range(leaves)), []
    for _ in range(chance.randrange((leaves - 1) // (radix - 1) + 1)):
        chance.shuffle(waiting)
        script.append(tuple(waiting[:radix]))
        waiting[:radix] = [leaves + len(script) - 1]
    return tuple(script)


def merges_by_heap(weights, script, radix, ties):
    """The numbers of the nodes that each merge joins, lightest first after the script."""
    weights, merges = list(weights), list(script)
    leaves = len(weights)

    def entry(number):
        return weights[number], (number >= leaves) != (ties == "merged"), number

    for merge in script:
        weights.append(sum(weights[number] for number in merge))
    heap = [entry(n) for n in range(len(weights)) if not any(n in merge for merge in script)]
    heapify(heap)
    while len(heap) > 1:
        merges.append(tuple(heappop(heap)[2] for _ in range(radix)))
        weights.append(sum(weights[number] for number in merges[-1]))
        heappush(heap, entry(len(weights) - 1))
    return tuple(merges)


@pytest.mark.parametrize("ties", ["merged", "leaf"])
@pytest.mark.parametrize("radix", [2, 3, 4, 10])
def test_after_any_script_the_lightest_nodes_are_merged(radix, ties):
    chance = random.Random(radix)
    for _ in range(300):
        count = chance.randint(2, 26)
        weights = {chr(97 + n): chance.randint(1, chance.choice([4, 60])) for n in range(count)}
        leaves = [0] * dummies(count, radix) + list(weights.values())
        script = random_script(chance, len(leaves), radix)
        build = huffman(weights, Conventions(radix=radix, ties=ties), script)
        made = build.script(node.children for node in build.merges)
        assert made == merges_by_heap(leaves, script, radix, ties)


def test_a_light_merge_does_not_wait_behind_a_heavy_one_of_the_script():
    weights = dict(zip("abcdef", [1, 2, 3, 10, 20, 21], strict=True))
    build = huffman(weights, Conventions(), ((0, 5),))
    assert [node.weight for node in build.merges] == [22, 5, 15, 35, 57]
