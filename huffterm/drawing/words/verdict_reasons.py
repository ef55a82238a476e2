"""A verdict as JSON and the Python API word it. For people, see `verdict_explanation.py`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from huffterm.coding.checking.decodability import Ambiguity
from huffterm.coding.checking.replay import Departure
from huffterm.coding.checking.verdict import Verdict
from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import brief, plural
from huffterm.coding.options import Finding, Options
from huffterm.coding.symbols import Codewords, Symbol
from huffterm.coding.tree import Node, preorder
from huffterm.drawing.captions import Captions
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.drawing.words.narration import with_and

MOST_LISTED = 6
FINDINGS: dict[Finding, str] = {
    "huffman": "a run of Huffman's algorithm builds this tree",
    "optimal": "as short as Huffman's code, but no run of the algorithm builds it",
    "prefix-free": "no codeword begins another; give weights or a text to judge its length",
    "not-prefix-free": "one codeword begins another",
}


def headline(verdict: Verdict, digit: str, labels: Labels) -> str:
    if verdict.kind != "suboptimal":
        return f"{verdict.kind}: {FINDINGS[verdict.kind]}"
    total, best = verdict.total_length or 0, verdict.optimal_length or 0
    return (
        f"suboptimal: {labels.plural(total - best, digit)} too long, "
        f"costing {labels.number(total, 15)} against Huffman's {labels.number(best, 15)}"
    )


def reasons(exploration: Exploration, verdict: Verdict, labels: Labels) -> list[str]:
    if verdict.pair:
        lines = list(_prefix_reasons(exploration, verdict, verdict.pair, labels))
    else:
        lines = list(_merge_reasons(exploration, verdict, labels))
    if verdict.kraft == 1:
        meaning = "every branch is used"
    else:
        meaning = (
            "some branches are unused" if verdict.kraft < 1 else "above 1, so too short to decode"
        )
    if verdict.pair and verdict.kraft <= 1:
        meaning = "a prefix-free code with these lengths exists"
    kraft = f"Kraft sum {brief(verdict.kraft, 15)}: {meaning}."
    if verdict.passed and verdict.total_length is not None:
        cost = labels.plural(verdict.total_length, exploration.options.digit)
        kraft += f" It costs {cost}, the least possible."
    return [*lines, kraft]


def listed(nodes: Sequence[Node], captions: Captions) -> str:
    names = [captions.prose(node) for node in nodes[:MOST_LISTED]]
    if len(nodes) > MOST_LISTED:
        names.append(f"{len(nodes) - MOST_LISTED} more")
    return with_and(names)


def two_readings(ambiguity: Ambiguity, labels: Labels) -> str:
    one, other = (text_of(labels.some(each, 40)) for each in ambiguity.readings)
    return f"Not uniquely decodable: {ambiguity.digits} reads as {one} and as {other}."


def prefix_in_words(code: Codewords, pair: tuple[Symbol, Symbol], labels: Labels) -> str:
    first, second = (f"{labels.text(symbol)}={code[symbol]}" for symbol in pair)
    relation = "is the same as" if code[pair[0]] == code[pair[1]] else "is a prefix of"
    return f"{first} {relation} {second}"


def _prefix_reasons(
    exploration: Exploration, verdict: Verdict, pair: tuple[Symbol, Symbol], labels: Labels
) -> Iterator[str]:
    yield f"{prefix_in_words(exploration.code, pair, labels)}."
    if verdict.ambiguity:
        yield two_readings(verdict.ambiguity, labels)
    else:
        yield "Still uniquely decodable (Sardinas-Patterson), but only by looking ahead."


def _merge_reasons(exploration: Exploration, verdict: Verdict, labels: Labels) -> Iterator[str]:
    if not (run := verdict.replay):
        return
    captions = Captions(labels, spare="an unused branch")

    def instead(departure: Departure) -> str:
        taken, lightest = (listed(nodes, captions) for nodes in departure[1:])
        return f"merge {departure.merge} joins {taken}, not {lightest}"

    if verdict.switches:
        yield f"Reproduced by {_switches(verdict.switches)}."
    elif verdict.kind == "huffman":
        for choice in run.tie_choices[:MOST_LISTED]:
            yield f"A tie settled another way: {instead(choice)}."
        if more := len(run.tie_choices[MOST_LISTED:]):
            yield f"{plural(more, 'more tie')} likewise."
        if run.swaps:
            binary, root = exploration.options.radix == 2, run.build.nodes[-1]
            swap = "0 and 1 are swapped" if binary else "Digits are reordered"
            below = [node for node in run.swaps if node is not root]
            places = [listed(below, captions)] if below else []
            if root in run.swaps:
                places.append("the root")
            yield f"{swap} at {', and at '.join(places)}."
        yield f"The rest follows {_switches(exploration.options)}; no switches alone give it."
    else:
        if run.wrong_merges:
            yield f"The first wrong merge: {instead(run.wrong_merges[0])}, which are the lightest."
        if idle := [symbol for symbol in exploration.code if symbol not in exploration.weights]:
            yield f"Codewords go to symbols that have no weight: {text_of(labels.some(idle))}."
        elif verdict.wasteful and any(node.spare for node in preorder(run.build.nodes[-1])):
            yield "Branches are left unused, so some codewords could be shorter."


def _switches(options: Options) -> str:
    return f"--ties {options.ties} --order {options.order} --zero {options.zero}"
