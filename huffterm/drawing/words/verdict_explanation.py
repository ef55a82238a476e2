"""A verdict in a student's words: correct or not, and then what differs from our code."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from typing import cast

from huffterm.coding.checking.difference import Difference
from huffterm.coding.checking.fitting import fitting_weights, needless_branch
from huffterm.coding.checking.verdict import Verdict
from huffterm.coding.exploration import Exploration
from huffterm.coding.lengths import lengths_of
from huffterm.coding.numbers import brief, plural, rounded
from huffterm.coding.options import flag
from huffterm.coding.symbols import Codewords, Symbol
from huffterm.coding.tree import Tree
from huffterm.drawing.captions import Captions
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.drawing.table import sorted_symbols
from huffterm.drawing.words.completion import LONGEST_SHOWN, completion_in_words, free_in_words
from huffterm.drawing.words.prices import price_in_full
from huffterm.drawing.words.verdict_reasons import listed, prefix_in_words, two_readings

MOST_ROWS = 40
MOST_WEIGHTS = 12
TO_JUDGE = "To judge its length, give weights or a text that it fits."
NEVER_BUILT = "A prefix code, but not a Huffman code"
CONVENTIONS = {
    ("ties", "merged"): "in a tie, merged nodes go before leaves",
    ("ties", "leaf"): "in a tie, leaves go before merged nodes",
    ("order", "alpha"): "equal leaves go in alphabetical order",
    ("order", "reverse"): "equal leaves go in reverse order",
    ("order", "appearance"): "equal leaves go in the order given",
    ("zero", "light"): "the lighter node gets 0",
    ("zero", "heavy"): "the heavier node gets 0",
}


def explain(exploration: Exploration, labels: Labels, with_flags: bool = False) -> list[str]:
    """Return sentences, of which the first begins with "Correct", "Not correct" or "Completed".


    A code that came of asking "what if" gets its price instead, and one without weights is told
    whether it could be Huffman's. `with_flags` adds the flags that give the same code.
    """
    if (verdict := exploration.verdict) is None:
        return []
    if exploration.asked:
        return completion_in_words(exploration, labels)
    if exploration.known_as and not verdict.pair:  # whose branches that look free may not be
        return [price_in_full(exploration, labels)]
    if exploration.what_if:
        why = reasons(exploration, labels) if verdict.kind not in ("huffman", "prefix-free") else []
        return why if verdict.pair else [price_in_full(exploration, labels), *why[1:]]
    if not verdict.passed:
        first, *rest = reasons(exploration, labels)
        return [f"Not correct. {first}", *rest]
    if verdict.difference is None or verdict.replay is None:
        return [*_could_be_huffmans(exploration, labels), TO_JUDGE]
    captions = Captions(labels, spare="an unused branch")
    if verdict.kind == "huffman":
        return list(_another_run(exploration, verdict, verdict.difference, captions, with_flags))
    first, *rest = reasons(exploration, labels)
    return [f"Correct. {first}", *rest]


def reasons(exploration: Exploration, labels: Labels) -> list[str]:
    """Return sentences on why the code is not one that Huffman's algorithm builds."""
    if (verdict := exploration.verdict) is None:
        return []
    if verdict.pair:
        return list(_not_prefix_free(exploration.code, verdict, verdict.pair, labels))
    captions = Captions(labels, spare="an unused branch")
    sentences = [_length(exploration, verdict, labels)]
    for wrong in verdict.replay.wrong_merges[:1] if verdict.replay else ():
        if verdict.wasteful and any(node.spare for node in wrong.taken + wrong.lightest):
            break  # the unused branch is the plainer fault
        taken, lightest = listed(wrong.taken, captions), listed(wrong.lightest, captions)
        sentences.append(f"Merge {wrong.merge} joins {taken}, but the lightest are {lightest}.")
    if idle := [symbol for symbol in exploration.code if symbol not in exploration.weights]:
        sentences.append(
            f"It has codewords for symbols of no weight: {text_of(labels.some(idle))}."
        )
    elif verdict.wasteful:
        sentences.append(f"A branch is unused, so a codeword could be shorter {_kraft(verdict)}.")
    if verdict.kraft < 1:
        sentences.append(_free(exploration))
    return sentences


def side_by_side(exploration: Exploration, labels: Labels) -> list[list[str]]:
    """Return a heading, and for each symbol the given codeword, ours, and the change in length."""
    verdict = exploration.verdict
    if (
        exploration.asked
        or not (verdict and verdict.difference)
        or verdict.difference.ours == exploration.code
    ):
        return []
    symbols, digit = sorted_symbols(exploration), exploration.options.digit
    rows = [["Symbol", "Yours", "Ours", "Length"]]
    for symbol in islice(symbols, MOST_ROWS):
        given, ours = exploration.code[symbol], verdict.difference.ours.get(symbol, "")
        excess, remark = len(given) - len(ours), "same"
        if excess:
            remark = f"{plural(abs(excess), digit)} {'longer' if excess > 0 else 'shorter'}"
        rows.append([labels.text(symbol), given, ours or "none", remark if ours else ""])
    if len(symbols) > MOST_ROWS:
        rows.append(["...", "", "", f"and {len(symbols) - MOST_ROWS:,} more"])
    return rows


def _could_be_huffmans(exploration: Exploration, labels: Labels) -> Iterator[str]:
    tree = cast(Tree, exploration.tree)
    if weights := fitting_weights(tree):
        shown = [f"{labels.text(s)}:{brief(weights[s], 20)}" for s in islice(weights, MOST_WEIGHTS)]
        more = ", and so on" if len(weights) > MOST_WEIGHTS else ""
        yield "Correct as a prefix code, and it can be a Huffman code."
        yield f"His algorithm can build it for the weights {' '.join(shown)}{more}."
    else:
        free = needless_branch(tree) or ""
        why = "so a codeword could be made shorter"
        if tree.radix > 2 and len(free) == tree.depth:
            why = "and he leaves as few of those as he can, all at his first merge"
        yield f"{NEVER_BUILT}: his algorithm never builds it, whatever the weights."
        yield f"The branch {free[:LONGEST_SHOWN]} is free, {why}."
    yield _free(exploration)


def _length(exploration: Exploration, verdict: Verdict, labels: Labels) -> str:
    if verdict.passed:
        return "It is as short as Huffman's code, though his algorithm cannot build it."
    total, best, digit = (
        verdict.total_length or 0,
        verdict.optimal_length or 0,
        exploration.options.digit,
    )
    weight = sum(exploration.weights.values())
    averages = [Fraction(each, weight) for each in (total, best)]
    given, least = (rounded(each, 4) for each in averages)
    if given == least:
        given, least = (rounded(each, 12) for each in averages)
    digits = digit if given == "1" else f"{digit}s"
    text = f"It averages {given} {digits}, and Huffman's code {least}"
    if weight == 1:
        return text + "."
    return f"{text}: {labels.plural(total - best, digit)} too long in all."


def _another_run(
    exploration: Exploration,
    verdict: Verdict,
    found: Difference,
    captions: Captions,
    with_flags: bool,
) -> Iterator[str]:
    code, options = exploration.code, exploration.options
    if code == found.ours:
        yield "Correct. It is the same as our Huffman code."
        return
    if lengths_of(code) != lengths_of(found.ours):
        yield "Correct. A tie is settled another way, so the lengths differ, but not their average."
    elif found.regrouped or not found.swapped:
        yield "Correct. It has the same lengths; a tie is settled another way."
    else:
        yield f"Correct. It has the same lengths; {_swaps(exploration, found, captions)}."
    if found.regrouped and verdict.replay:
        for choice in verdict.replay.tie_choices[:1]:
            taken, ours = listed(choice.taken, captions), listed(choice.lightest, captions)
            yield f"Merge {choice.merge} joins {taken}; we join {ours}, which weigh the same."
    if switches := verdict.switches:
        chosen = [(name, getattr(switches, name)) for name in ("ties", "order", "zero")]
        changed = [(name, value) for name, value in chosen if value != getattr(options, name)]
        rules = "; ".join(CONVENTIONS[each] for each in changed)
        flags = " ".join(f"{flag(name)} {value}" for name, value in changed)
        yield f"Your rule is as good as ours: {rules}{f' ({flags})' if with_flags else ''}."
    elif found.regrouped and found.swapped:
        yield f"Also, {_swaps(exploration, found, captions)}."


def _swaps(exploration: Exploration, found: Difference, captions: Captions) -> str:
    what = "0 and 1 are swapped" if exploration.options.radix == 2 else "the digits are reordered"
    if found.mirrored:
        return f"{what} at every node"
    if len(found.swapped) > 3:
        return f"{what} at {len(found.swapped):,} of its {found.forks:,} nodes"
    root = exploration.tree.root if exploration.tree else None
    places = ["the root" if node is root else captions.prose(node) for node in found.swapped]
    return f"{what} at {' and at '.join(places)}"


def describe(exploration: Exploration, labels: Labels) -> list[str]:
    """Explain the code that a question gave, in words that cannot be taken for a mark."""
    if (verdict := exploration.verdict) is None:
        return []
    if verdict.passed:
        kind = "a Huffman code" if verdict.kind == "huffman" else "a prefix code"
        return [f"The question's code is {kind}: no codeword begins another."]
    why, *rest = reasons(exploration, labels)
    return [f"The question's code is not a Huffman code. {why}", *rest]


def _free(exploration: Exploration) -> str:
    return free_in_words(exploration.code.values(), exploration.options.radix)


def _kraft(verdict: Verdict) -> str:
    return f"(Kraft sum {brief(verdict.kraft, 15)}: the share of a tree that the codewords need)"


def _not_prefix_free(
    code: Codewords, verdict: Verdict, pair: tuple[Symbol, Symbol], labels: Labels
) -> Iterator[str]:
    trouble = "them apart" if code[pair[0]] == code[pair[1]] else "its end"
    yield f"{prefix_in_words(code, pair, labels)}, so a decoder cannot tell {trouble}."
    if verdict.ambiguity:
        yield two_readings(verdict.ambiguity, labels)
    else:
        yield "It is still uniquely decodable, but only by looking ahead."
    kraft = _kraft(verdict)
    if verdict.kraft > 1:
        yield f"No code with such short codewords can be decoded {kraft}."
    else:
        yield f"A prefix-free code with these lengths exists {kraft}."
