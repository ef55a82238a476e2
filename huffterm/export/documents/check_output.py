"""The text that `check` prints."""

from __future__ import annotations

from collections.abc import Iterator

from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, aligned
from huffterm.drawing.words.completion import free_in_words
from huffterm.drawing.words.moves import WHY_NOTHING_BEATS_IT, MoveWords
from huffterm.drawing.words.verdict_explanation import NEVER_BUILT, explain, side_by_side


def verdict_rows(exploration: Exploration, ascii: bool, with_flags: bool = True) -> Iterator[Row]:
    """Yield the verdict and its reasons.

    Scripts rely on it starting with the verdict's word and a colon.
    """
    if (verdict := exploration.verdict) is None:
        return
    labels = Labels(ascii)
    first, *rest = explain(exploration, labels, with_flags)
    if verdict.kind == "huffman" and verdict.kraft < 1 and not exploration.asked:
        rest.append(free_in_words(exploration.code.values(), exploration.options.radix))
    is_no_mark = exploration.what_if or first.startswith(NEVER_BUILT)
    look = "good bold" if verdict.passed or exploration.asked else "error bold"
    yield [Span(f"{verdict.kind}: {first}", "bold" if is_no_mark else look)]
    yield from ([Span("  " + sentence)] for sentence in rest)
    for row in aligned(side_by_side(exploration, labels)):
        yield [Span("  "), *row]


def exchange_rows(exploration: Exploration, ascii: bool) -> list[Row]:
    lines, conclusion = MoveWords(exploration, Labels(ascii)).argument(exploration)
    numbered = [[Span(f"  {number}. {line}")] for number, line in enumerate(lines, 1)]
    return [[], [Span(f"{WHY_NOTHING_BEATS_IT}:", "bold")], *numbered, [Span(f"  {conclusion}")]]
