"""Cut a table into cells, whichever way it was saved."""

from __future__ import annotations

import csv
import io
import re
from typing import NamedTuple

from huffterm.reading.notation import QUOTED
from huffterm.reading.vocabulary import Kind

RULE = re.compile(r"[\s|:+=-]*+")
Lines = list[tuple[int, str]]


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def place(self) -> str:
        return f"line {self.line}"

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell.strip()]

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def is_rule(line: str) -> bool:
    return ("--" in line or "|-" in line or "===" in line) and bool(RULE.fullmatch(line))


def markdown_rows(lines: Lines) -> list[Row]:
    """The first pipe table, without the prose around it. Empty if there is none."""
    rows: list[Row] = []
    previous = 0
    for number, line in lines:
        cells = re.findall(r"((?:[^|\\]|\\.?)*+)\|", line.strip().removeprefix("|") + "|")
        if len(cells) < 2 or (rows and number > previous + 1 and _has_rule_after(number, lines)):
            if rows and not is_rule(line):
                break
        elif not is_rule(line):
            rows.append(Row(number, [_markdown_text(cell.strip()) for cell in cells]))
        previous = number
    return rows if len(rows) > 1 else []


def _has_rule_after(number: int, lines: Lines) -> bool:
    return any(other == number + 1 and is_rule(line) for other, line in lines)


def _markdown_text(cell: str) -> str:
    if code := re.fullmatch(r"(`+)(.+?)\1", cell[:200]):
        return (code[2].strip() or code[2]).replace("\\|", "|")
    if bold := re.fullmatch(r"\*\*(.+)\*\*", cell):
        cell = bold[1]
    return re.sub(r"\\([!-/:-@\[-`{-~])", r"\1", cell)


def delimited_rows(text: str, delimiter: str, kind: Kind) -> list[Row]:
    try:
        return _csv_rows(text, delimiter, strict=True)
    except csv.Error:
        try:  # a quotation mark that is itself a symbol, and was not doubled
            return _csv_rows(text, delimiter, strict=False)
        except csv.Error as error:
            raise kind.error("", f"this is not a table ({error})") from None


def _csv_rows(text: str, delimiter: str, strict: bool) -> list[Row]:
    reader = csv.reader(
        io.StringIO(text),
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if strict else csv.QUOTE_NONE,
        strict=True,
    )
    rows = []
    for cells in reader:
        # Padding is trimmed, but a cell of nothing but one blank may be that symbol.
        trimmed = [cell.strip() or cell[:1] for cell in cells]
        if not strict:
            trimmed = [re.sub(r'^"(.+)"$', r"\1", cell) for cell in trimmed]
        if (row := Row(reader.line_num, trimmed)).filled:
            rows.append(row)
    return rows


def spaced_rows(lines: Lines) -> list[Row]:
    """Columns lined up with spaces. A bracketed unit stays with the heading before it."""
    cell = re.compile(rf"{QUOTED}(?!\S)|\S++(?: \([^()]{{1,40}}\)| %(?<=[0-9] %))?")
    return [Row(number, cell.findall(line)) for number, line in lines if not is_rule(line)]
