"""A tree as it was written, and the codewords that it spells. Nothing here recurses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import MAX_CODEWORD, MAX_NODES, check_symbol_count
from huffterm.coding.tree import DIGITS
from huffterm.reading.tables.kinds import CODE
from huffterm.reading.tables.listing import Listing, TableEntry, assumed

WEIGHT = r"(?:[0-9]++(?:[./][0-9]++)?|\.[0-9]++)%?"
NOTHING = {"None", "null", "NULL", "nil"}  # what a program prints for a missing child


@dataclass(slots=True, eq=False, repr=False)
class Branch:
    """A leaf has a token, a fork has children, and an unused branch has neither."""

    place: str
    token: str | None = None  # as `read_symbol` reads it
    children: list[Branch] = field(default_factory=list)
    number: str = ""  # written beside it: its weight, or perhaps its codeword
    digit: int | None = None  # the label on the edge above it

    def adds_up(self) -> bool | None:
        """Say whether each fork weighs what its children do. None means that none shows it."""
        answer, waiting = None, [self]
        for fork in waiting:
            waiting += fork.children
            if fork.number and fork.children and all(child.number for child in fork.children):
                whole, *parts = (_value(branch.number) for branch in (fork, *fork.children))
                rounding = 0 if fork.number.isdecimal() and whole > 1 else Fraction(1, 50)
                if abs(whole - sum(parts)) > rounding * max(whole, Fraction(1)):
                    return False
                answer = True
        return answer


def refusal(place: str, cause: str) -> HufftermError:
    advice = "in brackets, a tree is written ((a b) c)"
    return CODE.error(place, f"this looks like a tree, but {cause}; {advice}")


def listing_of(root: Branch, radix: int, form: str, doubts: Sequence[str] = ()) -> Listing:
    """Return the codewords of a tree, with a note on the `form` that it was read in."""
    leaves = _codewords(root, radix)
    entries = [TableEntry(leaf.token, word, leaf.place) for leaf, word in leaves.items()]
    if not _are_codewords(leaves, radix) and root.adds_up() is False:
        doubts = [*doubts, "the weights in the tree do not add up"]
    by_position = "" if root.children[0].digit is not None else "; the first branch is 0"
    return Listing(entries, [assumed(f"read as {form}{by_position}")], form, doubts, is_tree=True)


def _value(number: str) -> Fraction:
    try:
        return Fraction(number[:40].rstrip("%"))
    except (ValueError, ZeroDivisionError):
        return Fraction(0)


def _codewords(root: Branch, radix: int) -> dict[Branch, str]:
    """Return the codeword of each leaf, from left to right."""
    leaves, digits = {}, 0
    stack = [(root, "")]
    while stack:
        branch, path = stack.pop()
        if len(path) > MAX_CODEWORD or (digits := digits + len(path)) > 200 * MAX_NODES:
            raise refusal(branch.place, "it is too deep")
        if branch.token is not None:
            leaves[branch] = path
            check_symbol_count(len(leaves), CODE.name)
        below = zip(branch.children, _edges(branch, radix), strict=True)
        stack += reversed([(child, path + DIGITS[edge]) for child, edge in below])
    if not leaves or not root.children:
        raise refusal(root.place, "it has no fork with a symbol below it")
    return leaves


def _edges(fork: Branch, radix: int) -> list[int]:
    """Return the digit of each branch. One with no label takes the digit of its position."""
    edges = [at if child.digit is None else child.digit for at, child in enumerate(fork.children)]
    if edges and (needed := max(edges) + 1) > radix:
        advice = f" (if that is meant, set --radix {needed})" if needed <= len(DIGITS) else ""
        raise refusal(fork.place, f"this fork has {needed} branches{advice}")
    if len(set(edges)) < len(edges):
        raise refusal(fork.place, "two branches of this fork have the same label")
    return edges


def _are_codewords(leaves: dict[Branch, str], radix: int) -> bool:
    """Numbers that fit the leaves as codewords are no weights, so they must agree with the tree."""
    numbers = {leaf.number for leaf in leaves if not leaf.number.strip(DIGITS[:radix])}
    if len(numbers) < len(leaves) or any(len(leaf.number) != len(leaves[leaf]) for leaf in leaves):
        return False
    for leaf, word in leaves.items():
        if leaf.number != word:
            cause = f"this leaf is marked {quote(leaf.number)} and lies at {quote(word)}"
            raise refusal(leaf.place, cause)
    return True
