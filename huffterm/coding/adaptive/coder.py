"""Sending and receiving. Both send first and update after, and so keep the same tree."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from huffterm.coding.adaptive.escapes import EscapeError, Escapes
from huffterm.coding.adaptive.tree import GrowingTree
from huffterm.coding.adaptive.updates import Update
from huffterm.coding.errors import quote
from huffterm.coding.symbols import Symbol

SymbolBits = tuple[Symbol, str, str]  # a symbol, its codeword or NYT's, and its escape if it is new


class Rules(NamedTuple):
    """The rules are what the sender and the receiver have agreed on."""

    update: Update
    escapes: Escapes
    first: str = ""  # NYT's codeword while it is the whole tree
    top: int = 0  # the least number for the root, which changes no bit


class AdaptiveDecodeError(Exception):
    """A symbol never arrives. The error holds the bits that were read of it, and the cause."""

    def __init__(self, codeword: str, escape: str, cause: str) -> None:
        self.codeword, self.escape, self.cause = codeword, escape, cause


def encode(symbols: Iterable[Symbol], tree: GrowingTree, rules: Rules) -> Iterator[SymbolBits]:
    """Yield what is sent for each symbol.

    Every symbol must have an escape. `tree` is updated before each is yielded.
    """
    for symbol in symbols:
        if symbol in tree.leaves:
            codeword, escape = tree.codeword(tree.leaves[symbol]), ""
        else:
            codeword = tree.codeword(tree.nyt) or rules.first
            escape = rules.escapes.spell(symbol) or ""
        deque(rules.update(tree, symbol), maxlen=0)
        yield symbol, codeword, escape


def decode(bits: str, tree: GrowingTree, rules: Rules) -> Iterator[SymbolBits]:
    """Yield what `bits` spell as far as they can be read, and then raise any error in them."""
    start = 0
    while start < len(bits):
        codeword, symbol = _read_codeword(bits, start, tree, rules)
        escape = ""
        if symbol is None:
            escape, symbol = _read_escape(bits, start, codeword, tree, rules.escapes)
        deque(rules.update(tree, symbol), maxlen=0)
        yield symbol, codeword, escape
        start += len(codeword) + len(escape)


def _read_codeword(
    bits: str, start: int, tree: GrowingTree, rules: Rules
) -> tuple[str, Symbol | None]:
    if not tree.leaves:
        if not bits.startswith(rules.first):
            raise AdaptiveDecodeError(
                bits[0], "", f"bit 1 is {bits[0]}, but --first-nyt says that it is {rules.first}"
            )
        return rules.first, None
    content, end = tree.contents[0], start
    while isinstance(content, int):
        if end == len(bits):
            raise AdaptiveDecodeError(
                bits[start:],
                "",
                f"the stream ends at bit {end} inside a codeword: {bits[start:]}, "
                f"from bit {start + 1}, reaches no leaf",
            )
        content = tree.contents[content if bits[end] == "1" else content + 1]
        end += 1
    return bits[start:end], content


def _read_escape(
    bits: str, start: int, codeword: str, tree: GrowingTree, escapes: Escapes
) -> tuple[str, Symbol]:
    start += len(codeword)
    ahead = bits[start : start + escapes.longest]
    try:
        if (reading := escapes.read(ahead)) is None:
            cause = f"the stream ends at bit {len(bits)}, before the escape for a new symbol does"
            raise AdaptiveDecodeError(codeword, ahead, cause)
        symbol, used = reading
        if symbol in tree.leaves:
            raise EscapeError(used, f"spells {quote(symbol)}, which is not new")
    except EscapeError as bad:
        escape = ahead[: bad.used]
        cause = f"the escape {escape[:32]}, from bit {start + 1}, {bad.cause}"
        raise AdaptiveDecodeError(codeword, escape, cause) from None
    return ahead[:used], symbol
