"""The last resort: find the pattern that accounts for a text's cells, whatever parts them.

It may be records, such as `9 k, 4 m`; lists, such as `k, m: 9, 4`; or groups, such as `2: k, m`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from huffterm.reading.readings import Note
from huffterm.reading.symbol_names import as_token
from huffterm.reading.tables.cells import Cell, attempts, cut, shape_of, texts, without_words
from huffterm.reading.tables.kinds import CODE, LENGTHS, WEIGHTS, TableKind
from huffterm.reading.tables.listing import Listing, paired, skipped
from huffterm.reading.tables.shapes import Column, is_prefix_code, is_whole, likely_columns

MOST_FIELDS = 12  # in one record


class Pattern(NamedTuple):
    symbols: Column  # empty if the numbers stand alone
    columns: Sequence[Column]  # each has one number for every symbol
    labels: list[str]  # the words before each column


def read(text: str, kind: TableKind) -> list[Listing]:
    """Return the readings of the first attempt that has any."""
    every_cell = list(cut(text))
    for cells, words, remarks in attempts(every_cell, kind) if every_cell else ():
        notes = [_note_on(remark, cells) for remark in remarks]
        must_be_whole = any(_may_be_row(remark, words) for remark in remarks)
        bare = cells if words else without_words(cells)
        listings = []
        for pattern in (*_records(bare, kind), *_lists(cells, words), *_groups(bare, kind, words)):
            for at in _likely_values(pattern, kind):
                values = pattern.columns[at]
                symbols = (
                    map(as_token, pattern.symbols) if pattern.symbols else [None] * len(values)
                )
                if not must_be_whole or is_whole(values, kind):
                    form = f"number {at + 1} of each symbol"
                    listings.append(Listing(paired(symbols, values), notes, form))
        if listings:
            return listings
    return []


def _may_be_row(remark: list[Cell], words: bool) -> bool:
    """Say whether a remark may be a row after all, as `padding 5` or `fig NaN` may."""
    lacks_value = words and (len(remark) == 1 or (len(remark) == 2 and remark[0].line > 1))
    return lacks_value or bool(re.fullmatch("WN+|.*SN+|SNW*", shape_of(remark)))


def _note_on(remark: list[Cell], table: list[Cell]) -> Note:
    is_aside = bool(table) and remark[0].line == table[-1].line
    return skipped(f"{'the end of ' if is_aside else ''}line {remark[0].line}", "a remark")


def _likely_values(pattern: Pattern, kind: TableKind) -> list[int]:
    """Return the columns that can be the values, by their labels or else by what they hold."""
    if (named := kind.best_heading(pattern.labels, "")) is not None:
        return [named]
    likely = likely_columns(pattern.columns, pattern.symbols, kind)
    return [at for at in likely if kind is not CODE or is_prefix_code(pattern.columns[at])]


def _records(cells: list[Cell], kind: TableKind) -> Iterator[Pattern]:
    """Find a run of fields that repeats: one symbol, its numbers, and labels that never change."""
    for size in range(2, min(MOST_FIELDS, len(cells) // 2) + 1):
        fields = [cells[at::size] for at in range(size)] if len(cells) % size == 0 else []
        numbers = [field for field in fields if set(shape_of(field)) == {"N"}]
        varying = [field for field in fields if field not in numbers and len(set(texts(field))) > 1]
        if len(varying) != 1 or 2 * shape_of(varying[0]).count("N") >= len(varying[0]):
            continue
        has_decimal_commas = kind is WEIGHTS and any(field[0].gap == "," for field in numbers[1:])
        if _are_alike(fields) and not has_decimal_commas:
            ranks = [str(rank + 1) for rank in range(max(3, len(fields[0])))]
            numbers = numbers[1:] if texts(fields[0]) == ranks else numbers
            labels = [field[-1].gap for field in numbers]
            yield Pattern(texts(varying[0]), list(map(texts, numbers)), labels)
        return


def _are_alike(fields: list[list[Cell]]) -> bool:
    """Say whether each record has the same signs inside it, so that no minus is lost."""
    if "\n" in fields[1][0].gap and "\n" not in fields[0][1].gap:
        return False  # the records would start in the middle of a line
    signs = [{frozenset(re.findall(r"[^\w \t]", cell.gap)) for cell in field} for field in fields]
    return all(len(kinds) == 1 for kinds in signs[1:])


def _lists(cells: list[Cell], words: bool) -> Iterator[Pattern]:
    """Find lists of numbers that are all as long as the one list of symbols, if there is one."""
    lists, columns, labels, label = [], [], [], ""
    rows = {cell.line for cell in cells if cell.shape == "N"}
    for run in _runs(cells, words):
        could_be_symbols = run[0].line not in rows if words else run[0].shape == "S"
        if run[0].shape == "N":
            columns.append(texts(run))
            labels.append(label)
            label = ""
        elif could_be_symbols and len(run) > 1 and "(" not in run[1].gap:  # `P(X)` is a label
            lists.append(run)
            label = ""
        else:
            label = " ".join(texts(run))
    has_minus = any(cell.shape == "N" and cell.gap.endswith(("-", "−")) for cell in cells)
    if has_minus or len(set(map(len, columns))) != 1 or (count := len(columns[0])) < 2:
        return
    is_one_phrase = all(cell.gap in " " for cell in cells[: 1 - count])
    if len(lists) == 1:
        has_corner = all(labels) and (lists[0][0].shape == "W" or lists[0][0].text in "xX")
        symbols = lists[0][-count:]
        has_label = any(re.search("=|^: ", cell.gap) for cell in symbols[1:])  # as in `S = "km", f`
        if len(lists[0]) in (count, count + has_corner) and not has_label:
            yield Pattern(texts(symbols), columns, labels)
    elif is_one_phrase and re.fullmatch("W+N{3,}", shape_of(cells)):
        yield Pattern([], columns, labels)


def _runs(cells: list[Cell], words: bool) -> Iterator[list[Cell]]:
    """Yield each run of cells that have one shape and are on one line."""
    runs = groupby(cells, lambda cell: (cell.shape == "N" if words else cell.shape, cell.line))
    return (list(run) for _, run in runs)


def _groups(cells: list[Cell], kind: TableKind, words: bool) -> Iterator[Pattern]:
    """Find numbers that each go with several symbols, which all follow it or all precede it."""
    shape = shape_of(cells).replace("W", "S")
    one_group = "NS*+" if shape.startswith("N") else "S++N"
    if kind is CODE or "SS" not in shape or not re.fullmatch(f"(?:{one_group}){{2,}}+", shape):
        return
    groups = [cells[found.start() : found.end()] for found in re.finditer(one_group, shape)]
    one_to_a_line = len({cell.line for cell in cells}) == len(groups)
    for group in groups:
        if group[0].line != group[-1].line or (len(group) == 1 and not one_to_a_line):
            return
    numbers = [cell.text for cell in cells if cell.shape == "N"]
    values = [number for number, group in zip(numbers, groups, strict=True) for _ in group[1:]]
    have_colons = all(any(":" in cell.gap for cell in group[1:]) for group in groups)
    if is_whole(values, kind) or (one_to_a_line and not words and (kind is LENGTHS or have_colons)):
        yield Pattern([cell.text for cell in cells if cell.shape != "N"], [values], [""])
