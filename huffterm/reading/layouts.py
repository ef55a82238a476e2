"""Tell which way a list or table is laid out, and hand it to the reader for that."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from typing import NamedTuple

from huffterm.coding.errors import quote
from huffterm.coding.limits import MAX_SYMBOLS, check_symbol_count
from huffterm.reading.grid import Lines, delimited_rows, is_rule, markdown_rows, spaced_rows
from huffterm.reading.notation import in_quotes
from huffterm.reading.pairs import ALL_SPACED, STARTS_JOINED, read_pairs
from huffterm.reading.saved import is_saved, read_saved
from huffterm.reading.tables import read_table
from huffterm.reading.vocabulary import Entry, Kind, heads_symbols

# The fence round a table that was copied from a page, and comments. Their line ends stay.
WRAPPING = re.compile(r"(?m)^(?:```[a-z]*+ *+|(?://|#) [^\W\d]{2}.*+)$")


class Listing(NamedTuple):
    entries: list[Entry]
    european: bool = False  # a table with semicolons


def read_listing(text: str, kind: Kind, notes: list[str]) -> Listing:
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    text = WRAPPING.sub("", text)
    if re.match(r'\s*+\{\s*+["}]', text):
        return Listing(_json_entries(text, kind))
    if wrapped := re.fullmatch(r"(?s)(\s*+)(?:\{(?!\s*[:=])(.*)\}|\[([\s0-9.].*)\])\s*+", text):
        text = f"{wrapped[1]} {wrapped[2] or wrapped[3] or ''}"  # a list or dict from a program
    if len(re.findall(r"\S.*", text[: 400 * MAX_SYMBOLS])) > MAX_SYMBOLS + 50:
        check_symbol_count(MAX_SYMBOLS + 1, kind.name)
    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip()]
    data = [line for _, line in lines if re.search("[0-9]", line)]

    def most(test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(line)) for line in data) > len(data)

    joined = most(STARTS_JOINED.match) and not _labelled_rows(lines)
    piped = any("|" in line and is_rule(line) for _, line in lines) or most(lambda s: "|" in s)
    if piped and not joined and (rows := markdown_rows(lines)):
        return Listing(read_table(rows, kind, notes))
    headed = any("," in line for _, line in lines[:3] if not re.search("[0-9]", line))
    if joined or len(lines) < 2 or not data or (most(ALL_SPACED.fullmatch) and not headed):
        return Listing(read_pairs(lines, kind, notes))
    one_comma = most(lambda line: re.fullmatch(r"[0-9]++,[0-9]++", line.strip()))
    if one_comma and len(data) == len(lines):
        if not all(line.strip().startswith("0") for line in data):
            raise kind.error(
                f"line {lines[0][0]}",
                f"{quote(data[0])} may be one number or a symbol and its {kind.noun}; "
                f"write {data[0].replace(',', '.')[:20]} or {data[0].replace(',', ':')[:20]}",
            )
        return Listing(read_table(spaced_rows(lines), kind, notes))

    if most(lambda line: "\t" in line):
        rows = delimited_rows(text, "\t", kind)
    elif most(lambda line: ";" in line):
        return Listing(read_table(delimited_rows(text, ";", kind), kind, notes), european=True)
    elif most(lambda line: "," in line) and (headed or not most(_only_decimal_commas)):
        rows = delimited_rows(text, ",", kind)
    else:
        rows = spaced_rows(lines)
    return Listing(read_table(rows, kind, notes))


def _labelled_rows(lines: Lines) -> bool:
    """`Symbol: a b c` above `Weight: 1 2 3` is a sideways table, in spite of its colons."""
    labels = (re.match(r"\s*+(\w\w++):\s++\S++\s++\S", line) for _, line in lines[:5])
    return len(lines) > 1 and any(label and heads_symbols(label[1]) for label in labels)


def _only_decimal_commas(line: str) -> bool:
    return " " in line.strip() and not re.search("(?<![0-9]),|,(?![0-9])", line)


def _json_entries(text: str, kind: Kind) -> list[Entry]:
    if is_saved(text):
        return read_saved(text, kind.name).entries(kind)
    try:
        # Numbers stay as written, so 0.1 is exactly a tenth; pairs keep a repeated key visible.
        pairs = json.loads(text, object_pairs_hook=tuple, parse_float=str, parse_int=str)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise kind.error(place, f"not valid JSON: {error.msg.lower()}") from None
    except RecursionError:
        raise kind.error("", "the JSON is nested too deeply") from None
    inner = [value for key, value in pairs if type(value) is tuple and kind.rank(key) is not None]
    entries = []
    for key, value in inner[0] if inner else pairs:
        if not isinstance(value, str) or not key:
            cause = f'expected a symbol and its {kind.noun}, as in {{"a": "10"}}'
            raise kind.error(f"key {quote(key)}", cause)
        entries.append(Entry(in_quotes(key), value.strip(), f"key {quote(key)}"))
    return entries
