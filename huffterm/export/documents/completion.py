"""The part of a worked solution that completes a partial code."""

from __future__ import annotations

from collections.abc import Iterator

from huffterm.coding.completion import free_branches
from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.completion import completion_in_words
from huffterm.export.documents.blocks import Block, Grid, Heading, Paragraph


def completion(exploration: Exploration, labels: Labels) -> Iterator[Block]:
    code, asked, options = exploration.pinned_code or {}, exploration.asked, exploration.options
    _, named_branches, *outcome = completion_in_words(exploration, labels)
    given = [word for symbol, word in code.items() if symbol not in asked]
    free = free_branches(given, options.radix, len(asked))
    yield Heading("Free branches")
    yield Paragraph(
        "A new codeword may neither begin a given one nor start with one, so it must lie in a "
        f"branch that holds none of them. {named_branches}"
    )
    yield Paragraph(
        "A branch is one codeword, or is split to hold several. Of all the ways to do that, this "
        "has the least total length. The heaviest symbols get the shortest of them."
    )
    rows = [["Symbol", "Weight", "Free branch", "Codeword"]]
    for symbol in sorted(asked, key=lambda symbol: (len(code[symbol]), code[symbol])):
        weight = exploration.weights.get(symbol, 0) if exploration.weights else 1
        branch = next(path for path in free if code[symbol].startswith(path))
        rows.append([labels.text(symbol), labels.number(weight), branch, code[symbol]])
    yield Grid(rows)
    yield Paragraph(" ".join(outcome))
