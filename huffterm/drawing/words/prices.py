"""What a code costs beside Huffman's, in words that mark nobody wrong for asking."""

from __future__ import annotations

from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight
from huffterm.drawing.labels import Labels


def beside_the_best(exploration: Exploration, labels: Labels) -> str:
    """Return "12 bits more than Huffman's" or the like; with no weights, an empty string."""
    if exploration.figures is None:
        return ""
    extra = exploration.figures.total_length - exploration.best_length
    return price_over_huffman(extra, exploration.options.digit, labels)


def price_over_huffman(extra: Weight, digit: str, labels: Labels) -> str:
    if not extra:
        return "as short as Huffman's"
    amount, way = (extra, "more") if extra > 0 else (-extra, "fewer")
    return f"{labels.plural(amount, digit)} {way} than Huffman's"


def price_in_full(exploration: Exploration, labels: Labels) -> str:
    """Return a sentence with the code's total length, and how that stands beside the best."""
    if exploration.figures is None:
        return "With no weights and no text, this tree has no price."
    total = labels.plural(exploration.figures.total_length, exploration.options.digit)
    whose = " for the weights" if exploration.weights_meet_a_text else ""
    return f"This tree needs {total}{whose}: {beside_the_best(exploration, labels)}."
