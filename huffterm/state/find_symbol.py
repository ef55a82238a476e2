"""Find the symbol that someone means."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Iterator
from contextlib import suppress

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.symbols import Symbol, as_bytes
from huffterm.drawing.labels import label
from huffterm.reading.symbol_names import read_symbol


def find_symbol(answer: str, symbols: Collection[Symbol]) -> Symbol:
    """Find the symbol that the user means.

    The symbol itself comes first, so that the word "space" is found before a space.
    """
    if not answer:
        raise HufftermError("type a symbol, or its name")
    for reading in _readings(answer):
        for symbol in (reading, as_bytes(reading)):
            if symbol in symbols:
                return symbol
    for symbol in symbols:
        if answer.strip() in (label(symbol), label(symbol, ascii=True)):
            return symbol
    raise HufftermError(f"there is no symbol {quote(answer)} here")


def find_symbols(answer: str, symbols: Collection[Symbol]) -> list[Symbol]:
    """Find the one symbol that the answer names; failing that, one for each of its words."""
    try:
        return [find_symbol(answer, symbols)]
    except HufftermError:
        if len(answer.split()) < 2:
            raise
    return [find_symbol(word, symbols) for word in answer.split()]


def _readings(answer: str) -> Iterator[Symbol]:
    name = answer.strip()
    yield from (answer, name)
    for token in (name, name.upper()):
        for unit in ("char", "byte"):
            with suppress(HufftermError):
                if (symbol := read_symbol(token, unit)) not in (token, as_bytes(token)):
                    yield symbol
    with suppress(KeyError, UnicodeError):
        yield unicodedata.lookup(name)
