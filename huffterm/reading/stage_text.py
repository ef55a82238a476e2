"""Write the weights or a code as text that reads back under the options in force."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import TypeVar

from huffterm.coding.caching import cached_property
from huffterm.coding.end_marker import end_marker
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import MAX_CODEWORD
from huffterm.coding.numbers import exact
from huffterm.coding.options import Options
from huffterm.coding.symbols import Codewords, Symbol, Weights
from huffterm.reading.symbol_names import write_symbol

Value = TypeVar("Value")
ENTRIES_A_LINE = 40


def write_weights(weights: Weights) -> str:
    return _lines(f"{write_symbol(symbol)}:{exact(weight)}" for symbol, weight in weights.items())


def write_code(code: Codewords) -> str:
    symbols = tuple(sorted(code))
    return _form_for(symbols) % tuple(map(code.__getitem__, symbols))


@lru_cache(maxsize=1)  # a swap changes some codewords, and none of the symbols
def _form_for(symbols: tuple[Symbol, ...]) -> str:
    """Return the text of a code for these symbols, with `%s` in place of each codeword."""
    return _lines(write_symbol(symbol).replace("%", "%%") + "=%s" for symbol in symbols)


def _lines(entries: Iterable[str]) -> str:
    items = list(entries)
    starts = range(0, len(items), ENTRIES_A_LINE)
    return "\n".join(" ".join(items[start : start + ENTRIES_A_LINE]) for start in starts)


def weights_text(weights: Weights, options: Options) -> str:
    return write_weights(_named(weights, options))


def code_text(code: Codewords, options: Options) -> str:
    return write_code(_named(code, options))


class WrittenCode(str):
    """This is the text of a code that we wrote, which keeps its codewords to save parsing it.

    Any edit gives a plain string, and so does saving it and opening it again.
    """

    _codewords: Codewords
    _options: Options

    @classmethod
    def of(cls, code: Codewords, options: Options) -> WrittenCode:
        if list(code) != (symbols := sorted(code)):  # the order in which they are written
            code = {symbol: code[symbol] for symbol in symbols}
        text = cls(code_text(code, options))
        text._codewords, text._options = code, options
        return text

    def codewords(self, options: Options) -> Codewords | None:
        """Return what parsing the text would give, or None if only parsing can tell."""
        then = self._options
        alike = (then.unit, then.radix, then.eof) == (options.unit, options.radix, options.eof)
        numbered = then.char_codes or options.char_codes  # which are listed in another order
        return self._codewords if alike and not numbered and self._within_limit else None

    @cached_property
    def _within_limit(self) -> bool:
        return 0 < max(map(len, self._codewords.values()), default=0) <= MAX_CODEWORD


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
