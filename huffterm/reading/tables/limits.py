"""Refuse a table that is past the limit before any time or memory goes into reading it."""

from __future__ import annotations

import re
from itertools import islice

from huffterm.coding.limits import MAX_SYMBOLS, check_symbol_count
from huffterm.reading.saved_json import is_saved
from huffterm.reading.tables.grid import EXTRA_ROWS
from huffterm.reading.tables.kinds import TableKind

MOST_CELLS = 20 * MAX_SYMBOLS
# A name and the start of its number: `the: 4` or `the, 4`.
NAMED = re.compile(r"""\b([^\W\d]\w*+)['"]?[ \t:=,;|&→>-]++['"]?\.?[0-9]""")
# A name and the separator that ends its cell: `the,` or `the |`.
HEADING = re.compile(r"""\b([^\W\d]\w*+)['" ]*+[,;\t|&]""")


# An entry of a plain list, with or without its name: `s1:4`, `"the", 4` or `4`.
ENTRY = re.compile(r"""(?:([^\s\d,;:={][^\s,;:=]*+)[ \t:=,]++)?[0-9][0-9./]*+(?:[\s,;}]++|$)""")


def check_size(text: str, kind: TableKind) -> None:
    """Raise HufftermError if a quick count of lines, cells or names shows too many symbols."""
    if len(text) <= 2 * MAX_SYMBOLS or is_saved(text):  # which has a check of its own
        return
    only_numbers = not re.search(r"[^\s0-9.,;]", text)
    long_lines = re.findall(rf"(?m)^.{{{2 * MAX_SYMBOLS}}}.*+", text)
    if (
        max(map(text.count, "\n\r,;\t|&:=([{")) > MOST_CELLS
        or _more_than(MOST_CELLS, r"\S++", text)
        or _more_than(2 * MAX_SYMBOLS, r"[0-9]\S*+" if only_numbers else r"\S.*+", text)
        or _entries_of_a_plain_list(text) > MAX_SYMBOLS
        or any(_more_than(4 * MAX_SYMBOLS, r"[0-9][0-9./]*+", line) for line in long_lines)
    ):
        check_symbol_count(MAX_SYMBOLS + 1, kind.name)
    for found in (NAMED.finditer(text), *map(HEADING.finditer, long_lines)):
        names = set()
        for name in found:
            names.add(name[1])
            check_symbol_count(len(names) - EXTRA_ROWS, kind.name)


def _entries_of_a_plain_list(text: str) -> int:
    """Count the entries exactly, if the text holds nothing else. Otherwise return 0."""
    if len(text) > 100 * MAX_SYMBOLS or ENTRY.sub("", text).strip("{ \n"):
        return 0
    names = ENTRY.findall(text)
    if not any(names):  # but numbers in rows and columns may be symbols with their weights
        return (
            len(names) if "," not in text and text.strip().count("\n") in (0, len(names) - 1) else 0
        )
    ends = [name for name in (names[0], names[-1]) if len(name) > 2 and name.isalpha()]
    return len(set(names)) - len(ends)  # which may be a title and a total


def check_rows(text: str, kind: TableKind) -> None:
    """Raise HufftermError if more lines hold a number than a table may have rows."""
    if _more_than(MAX_SYMBOLS, r"(?m)^[^0-9\n]*+[0-9]", text):
        check_symbol_count(MAX_SYMBOLS + 1, kind.name)


def _more_than(limit: int, pattern: str, text: str) -> bool:
    """Say whether `pattern` matches more than `limit` times, besides a few for the headings."""
    return any(islice(re.finditer(pattern, text), limit + EXTRA_ROWS, None))
