"""Sentences on the free branches of a code, and on the codewords that were found in them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import islice

from huffterm.coding.completion import free_branches
from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight, rounded
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.narration import with_and

MOST_LISTED = 12
LONGEST_SHOWN = 40  # digits of a codeword


def free_in_words(codewords: Iterable[str], radix: int) -> str:
    """Return a sentence that names the branches that these prefix-free codewords leave free."""
    free = free_branches(codewords, radix, MOST_LISTED + 1)
    if not free:
        return "No branch is free, so no codeword can be added."
    if len(free) == 1:
        return f"The only free branch is {_listed(free)}."
    return f"The free branches, shortest first, are {_listed(free)}."


def completion_in_words(exploration: Exploration, labels: Labels) -> list[str]:
    """Return what was found for the codewords that were left as ?, and why that is the best."""
    code, asked, options = exploration.pinned_code or {}, exploration.asked, exploration.options
    found = _listed(
        [f"{labels.text(symbol)}={code[symbol]}" for symbol in asked[: MOST_LISTED + 1]]
    )
    given = [word for symbol, word in code.items() if symbol not in asked]
    sentences = [f"Completed: {found}.", free_in_words(given, options.radix)]
    if any(exploration.code[symbol] != word for symbol, word in code.items()):
        renumbered = [
            f"{labels.text(s)}={exploration.code[s]}" for s in islice(code, MOST_LISTED + 1)
        ]
        sentences[0] = f"Completed, and renumbered as a canonical code: {_listed(renumbered)}."
        sentences[1] = f"Before that renumbering, t{sentences[1][1:]}"
    verdict = exploration.verdict
    if not (verdict and verdict.total_length and verdict.optimal_length):
        return [*sentences, "With no weights, the symbols count equally."]
    total, best = (
        _amount(exploration, length, labels)
        for length in (verdict.total_length, verdict.optimal_length)
    )
    sentences.append(f"It needs {total}, the least that the given codewords allow.")
    if verdict.total_length > verdict.optimal_length:
        sentences.append(f"Huffman's code, which is not bound by them, needs {best}.")
    return sentences


def _amount(exploration: Exploration, length: Weight, labels: Labels) -> str:
    """Return a total for counts, and an average for any other weights, such as probabilities."""
    weights, digit = exploration.weights.values(), exploration.options.digit
    if all(weight.denominator == 1 for weight in weights):
        return f"{labels.plural(length, digit)} in all"
    average = rounded(Fraction(length) / sum(weights), 4)
    noun = "symbol" if exploration.options.block == 1 else "block"
    return f"{average} {digit}{'' if average == '1' else 's'} a {noun} on average"


def _listed(items: Sequence[str]) -> str:
    shown = [each if len(each) <= LONGEST_SHOWN else each[:LONGEST_SHOWN] + "..." for each in items]
    if len(shown) > MOST_LISTED:
        shown[MOST_LISTED:] = ["others"]
    return with_and(shown)
