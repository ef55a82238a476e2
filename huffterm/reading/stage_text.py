"""Write the weights or a code as text that reads back under the options in force."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TypeVar

from huffterm.coding.end_marker import end_marker
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.numbers import exact
from huffterm.coding.options import Options
from huffterm.coding.symbols import Codewords, Symbol, Weights
from huffterm.reading.symbol_names import write_symbol

Value = TypeVar("Value")
ENTRIES_A_LINE = 40


def write_weights(weights: Weights) -> str:
    return _lines(f"{write_symbol(symbol)}:{exact(weight)}" for symbol, weight in weights.items())


def write_code(code: Codewords) -> str:
    return _lines(f"{write_symbol(symbol)}={code[symbol]}" for symbol in sorted(code))


def _lines(entries: Iterable[str]) -> str:
    items = list(entries)
    starts = range(0, len(items), ENTRIES_A_LINE)
    return "\n".join(" ".join(items[start : start + ENTRIES_A_LINE]) for start in starts)


def weights_text(weights: Weights, options: Options) -> str:
    return write_weights(_named(weights, options))


def code_text(code: Codewords, options: Options) -> str:
    return write_code(_named(code, options))


def _named(table: Mapping[Symbol, Value], options: Options) -> Mapping[Symbol, Value]:
    if not options.char_codes:
        return table
    return {str(_number(symbol, options)): value for symbol, value in table.items()}


def _number(symbol: Symbol, options: Options) -> int:
    if symbol == end_marker(options.unit):
        return 256
    if len(symbol) > 1 or ord(symbol) == 256:  # which would be read as EOF
        raise HufftermError(f"{quote(symbol)} has no character number; drop --char-codes")
    return ord(symbol)
