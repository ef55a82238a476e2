"""Judge a code: is it prefix-free, is it optimal, and could Huffman's algorithm have built it?"""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product

from huffterm.coding.checking.decodability import Ambiguity, find_ambiguity, prefix_pair
from huffterm.coding.checking.difference import Difference, difference
from huffterm.coding.checking.replay import Replay, replay
from huffterm.coding.huffman import dummies, huffman
from huffterm.coding.lengths import kraft_sum
from huffterm.coding.numbers import Weight
from huffterm.coding.options import CHOICES, Finding, Options
from huffterm.coding.sizes import total_length
from huffterm.coding.symbols import Codewords, Symbol, Weights
from huffterm.coding.tree import Tree


@dataclass(frozen=True)
class Verdict:
    kind: Finding
    kraft: Fraction
    total_length: Weight | None = None
    optimal_length: Weight | None = None
    pair: tuple[Symbol, Symbol] | None = None
    ambiguity: Ambiguity | None = None
    replay: Replay | None = None
    wasteful: bool = False  # whether it has branches that no weight needs
    switches: Options | None = None  # conventions that give exactly this code
    difference: Difference | None = None  # from the code that the conventions in force give

    @property
    def passed(self) -> bool:
        return self.kind not in ("suboptimal", "not-prefix-free")


def judge(tree: Tree, weights: Weights, options: Options) -> Verdict:
    """Return the verdict on a code.

    `weights` are positive and all have codewords; if there are none, only form is judged.
    """
    code = tree.codewords
    options = Options(ties=options.ties, order=options.order, zero=options.zero, radix=tree.radix)
    verdict = Verdict("prefix-free", kraft_sum(map(len, code.values()), tree.radix))
    if weights:
        best = huffman(weights, options).tree
        verdict = replace(
            verdict,
            total_length=total_length(weights, code),
            optimal_length=total_length(weights, best.codewords),
            difference=difference(tree, best),
        )
    if pair := prefix_pair(code):
        return replace(verdict, kind="not-prefix-free", pair=pair, ambiguity=find_ambiguity(code))
    if not weights:
        return verdict

    run = replay(tree, weights, options)
    idle_leaves = len(run.build.nodes) - len(run.build.merges) - len(weights)
    needed = dummies(len(weights), tree.radix) if len(weights) > 1 else tree.radix - 1
    verdict = replace(verdict, replay=run, wasteful=idle_leaves > needed)
    if verdict.total_length != verdict.optimal_length:
        return replace(verdict, kind="suboptimal")
    if run.wrong_merges or len(code) > len(weights):
        return replace(verdict, kind="optimal")
    return replace(verdict, kind="huffman", switches=_switches_for(code, weights, options))


def _switches_for(code: Codewords, weights: Weights, options: Options) -> Options | None:
    """Return the conventions nearest to `options` by which the algorithm gives exactly `code`."""
    names = ("ties", "order", "zero")
    settings = sorted(
        (
            dict(zip(names, values, strict=True))
            for values in product(*map(CHOICES.__getitem__, names))
        ),
        key=lambda setting: sum(getattr(options, name) != setting[name] for name in names),
    )
    candidates = map(options.with_values, settings)
    return next(
        (each for each in candidates if huffman(weights, each).tree.codewords == code), None
    )
