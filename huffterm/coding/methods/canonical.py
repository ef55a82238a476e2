"""The working that leads from lengths to canonical codewords, as in RFC 1951 and JPEG."""

from __future__ import annotations

from collections import Counter

from huffterm.coding.conventions import digit_name
from huffterm.coding.methods.working import Assignments
from huffterm.coding.numbers import plural
from huffterm.coding.symbols import Codewords, Symbol
from huffterm.coding.tree import DIGITS

MOST_COUNTS = 16  # lengths whose codewords are counted at the start


def numbering(code: Codewords, radix: int) -> Assignments | None:
    """Return how `code` follows from its lengths, or None if it is not canonical."""
    symbols = sorted(code, key=lambda symbol: (len(code[symbol]), code[symbol]))
    words = [code[symbol] for symbol in symbols]
    before = dict(zip(symbols, ["", *words], strict=False))
    if any(code[s] != _plus_one(before[s], radix).ljust(len(code[s]), "0") for s in symbols):
        return None
    digit = digit_name(radix)

    def reason(symbol: Symbol, label: str) -> str:
        word, last = code[symbol], before[symbol]
        needs = f"{label} needs {plural(len(word), digit)}"
        if not last:
            return f"The first codeword is all zeros. {needs}: {word}"
        counted = f"After {last} comes {_plus_one(last, radix)}"
        if not (more := len(word) - len(last)):
            return f"{counted}. {needs} too, so that is its codeword: {word}"
        return f"{counted}. {needs}, so add {'a 0' if more == 1 else f'{more} zeros'}: {word}"

    return Assignments(
        code=dict(zip(symbols, words, strict=True)),
        rule="List the symbols by length, shortest first. The first codeword is all zeros. For "
        "each of the others, add 1 to the one before, and then add zeros until it is long enough.",
        pseudocode=(
            "list symbols, shortest first",
            "for each, from all zeros on:",
            "  add 1 to the last codeword",
            "  add zeros up to its length",
            "each symbol has a codeword",
        ),
        aside=_counts(words, digit),
        reason=reason,
        headings=("Length", "Last codeword + 1"),
        cells=lambda symbol: [str(len(code[symbol])), _plus_one(before[symbol], radix)],
    )


def _plus_one(word: str, radix: int) -> str:
    """Return the next number with as many digits, or an empty string if there is none."""
    kept = word.rstrip(DIGITS[radix - 1])
    return kept and (kept[:-1] + DIGITS[int(kept[-1]) + 1]).ljust(len(word), "0")


def _counts(words: list[str], digit: str) -> str:
    """Return the number of codewords of each length, which is how a JPEG sends its lengths."""
    (length, count), *rest = Counter(map(len, words)).items()
    listed = [f"{plural(count, 'codeword')} of {plural(length, digit)}"]
    listed += [f"{count} of {length}" for length, count in rest]
    return f"The whole code has {', '.join(listed)}." if len(listed) <= MOST_COUNTS else ""
