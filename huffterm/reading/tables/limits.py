"""Refuse a table that is past the limit before any time or memory goes into reading it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import islice

from huffterm.coding.limits import MAX_SYMBOLS, check_symbol_count
from huffterm.reading.saved_json import is_saved
from huffterm.reading.tables.grid import EXTRA_ROWS
from huffterm.reading.tables.vocabulary import TableKind

MOST_CELLS = 20 * MAX_SYMBOLS
# A name and the start of its number: `the: 4` or `the, 4`.
NAMED = re.compile(r"""\b([^\W\d]\w*+)['"]?[ \t:=,;|&→>-]++['"]?\.?[0-9]""")
# A name and the separator that ends its cell: `the,` or `the |`.
HEADING = re.compile(r"""\b([^\W\d]\w*+)['" ]*+[,;\t|&]""")
NUMBER = re.compile(r"[0-9][0-9./]*+")


def check_size(text: str, kind: TableKind) -> None:
    """Raise HufftermError if a quick count of lines, cells or names shows too many symbols."""
    if is_saved(text):
        return  # it has a check of its own
    marks = max(text.count(mark) for mark in "\n\r,;\t|&:=([{")
    if marks > MOST_CELLS or _more_than(MOST_CELLS, r"\S++", text):
        check_symbol_count(MAX_SYMBOLS + 1, kind.name)
    if _more_than(2 * MAX_SYMBOLS + EXTRA_ROWS, r"\S.*+", text):
        check_symbol_count(MAX_SYMBOLS + 1, kind.name)
    if len(text) > 2 * MAX_SYMBOLS:
        _check_names(text, kind)
    for line in re.finditer(rf"(?m)^.{{{2 * MAX_SYMBOLS}}}.*+", text):
        numbers = NUMBER.finditer(text, line.start(), line.end())
        if next(islice(numbers, 4 * MAX_SYMBOLS + EXTRA_ROWS, None), None):
            check_symbol_count(MAX_SYMBOLS + 1, kind.name)
        _check_distinct(HEADING.finditer(text, line.start(), line.end()), kind)


def _check_distinct(found: Iterable[re.Match[str]], kind: TableKind) -> None:
    names = set()
    for name in found:
        names.add(name[1])
        check_symbol_count(len(names) - EXTRA_ROWS, kind.name)


def _check_names(text: str, kind: TableKind) -> None:
    _check_distinct(NAMED.finditer(text), kind)
    if not re.search(r"[^\s0-9.,;]", text) and _more_than(
        2 * MAX_SYMBOLS + EXTRA_ROWS, r"[0-9]\S*+", text
    ):
        check_symbol_count(MAX_SYMBOLS + 1, kind.name)


def check_rows(text: str, kind: TableKind) -> None:
    """Raise HufftermError if more lines hold a number than a table may have rows."""
    if _more_than(MAX_SYMBOLS + EXTRA_ROWS, r"(?m)^[^0-9\n]*+[0-9]", text):
        check_symbol_count(MAX_SYMBOLS + 1, kind.name)


def _more_than(limit: int, pattern: str, text: str) -> bool:
    """Say whether `pattern` matches more than `limit` times. It stops counting there."""
    return (
        len(text) > limit
        and next(islice(re.finditer(pattern, text), limit, None), None) is not None
    )
