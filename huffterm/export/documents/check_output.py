"""The text that `check` prints."""

from __future__ import annotations

from collections.abc import Iterator

from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, aligned
from huffterm.drawing.words.completion import free_in_words
from huffterm.drawing.words.verdict_explanation import explain, side_by_side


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
    yield [
        Span(
            f"{verdict.kind}: {first}",
            "good bold" if verdict.passed or exploration.asked else "error bold",
        )
    ]
    yield from ([Span("  " + sentence)] for sentence in rest)
    for row in aligned(side_by_side(exploration, labels)):
        yield [Span("  "), *row]
