"""A program's data: a dict, a list of pairs or records, or arrays of symbols and of values."""

from __future__ import annotations

import re
from functools import partial

from huffterm.coding.errors import quote
from huffterm.reading.readings import NoteKind, TwoReadings, all_of
from huffterm.reading.symbol_names import in_quotes, read_symbol
from huffterm.reading.tables.kinds import CODE, TableKind, is_symbol_heading
from huffterm.reading.tables.listing import Listing, TableEntry, noted, paired, unused
from huffterm.reading.tables.notations.syntax import Statement, Value, statements
from huffterm.reading.tables.numbers import has_digit, looks_numeric
from huffterm.reading.tables.shapes import likely_columns


def read(text: str, kind: TableKind) -> list[Listing]:
    if not re.search(r"[(\[{]", text) or re.fullmatch(r"""\s*+[\[{][^'"(\[{]*+""", text):
        return []  # one plain bracket may hold decimal commas, so it is read as if typed
    found, passed_over = statements(text)
    if not found and re.search(r"""['"]: ?[0-9.]++ [-+*/]++ [0-9]""", text):
        cause = f"arithmetic is not worked out; write each {kind.noun} as a number"
        raise TwoReadings(kind.name, "", cause)
    lists = [value for _, value in found if isinstance(value, list)]
    if not lists or not all(lists):
        return []
    if len(found) == 1:
        listings = _read_items(lists[0], kind)
    elif items := _as_one_list(found, kind):
        listings = _read_items(items, kind)
    else:
        listings = _read_arrays(found, kind)
    return noted(listings, unused("text", passed_over, NoteKind.LEFT_OUT))


def _as_one_list(found: list[Statement], kind: TableKind) -> list[Value]:
    """Return the statements as items, if each is one symbol with its value."""
    labels, values = [label for label, _ in found], [value for _, value in found]
    if any(labels) or not all(isinstance(value, list) for value in values):
        spelt_out = set(map(len, labels)) == {1} and all(map(_is_number_list, values))
        return [[label, value] for label, value in found] if spelt_out and kind is CODE else []
    if kind is CODE and set(map(len, values)) == {1}:  # MATLAB's {'a'} {[1 0]}
        return _in_twos([value[0] for value in values])
    return [] if _side_by_side(values) else values


def _in_twos(items: list[Value]) -> list[Value]:
    return [items[at : at + 2] for at in range(0, len(items), 2)]


def _unquoted(value: Value) -> str:
    """Return a string without its quotes, or "" for a list."""
    return value.strip('"') if isinstance(value, str) else ""


def _is_number_list(value: Value) -> bool:
    return isinstance(value, list) and all(looks_numeric(_unquoted(item)) for item in value)


def _side_by_side(values: list[Value]) -> bool:
    """Say whether these are a list of symbols and a list of numbers, and not two pairs."""
    if len(values) != 2 or not _is_number_list(values[1]) or isinstance(values[0], str):
        return False
    return len(values[0]) > 2 or not any(looks_numeric(_unquoted(item)) for item in values[0])


def _read_items(items: list[Value], kind: TableKind) -> list[Listing]:
    """Read one list of numbers, of pairs or of records."""
    if len(items) == 1 and _is_number_list(items[0]):
        items = list(items[0])  # in double brackets
    if _is_number_list(items):
        return [Listing(paired([None] * len(items), map(_unquoted, items)), form="a list")]
    if all(isinstance(item, str) for item in items):  # as in a MATLAB cell array
        alternate = len(items) % 2 == 0 and _is_number_list(items[1::2])
        return _read_pairs(_in_twos(items), kind) if alternate else []
    if _side_by_side(items):
        return _read_arrays([Statement("", item) for item in items], kind)
    return _read_pairs(items, kind)


def _read_pairs(items: list[Value], kind: TableKind) -> list[Listing]:
    if any(isinstance(item, str) or len(item) < 2 for item in items):
        return []
    if not has_digit(str(items[0])):
        return []  # it is a header, which the readers of tables know
    if all(isinstance(field, list) and len(field) == 2 for item in items for field in item):
        return _read_records(items, kind)
    if set(map(len, items)) != {2}:
        raise kind.error("", f"each item must be a symbol and its {kind.noun}, and nothing more")
    symbols = [item[0] for item in items]
    values = [_codeword(item[1]) if kind is CODE else item[1] for item in items]
    if _value_comes_first(symbols, values, kind):
        symbols, values = values, symbols
    if any(isinstance(part, list) for part in symbols + values):
        return []
    return [Listing(paired(map(str, symbols), map(_unquoted, values)))]


def _value_comes_first(firsts: list[Value], seconds: list[Value], kind: TableKind) -> bool:
    """Say whether the pairs are the other way round, as they are on a heap."""
    quoted = all(map(_is_strings, seconds)) and not any(map(_is_strings, firsts))
    has_symbols_second = (quoted and kind is not CODE) or not _is_number_list(seconds)
    return _is_number_list(firsts) and has_symbols_second


def _codeword(value: Value) -> Value:
    """Join a list of digits, so that `[1, 0]` becomes the codeword 10."""
    digits = isinstance(value, list) and all(len(_unquoted(item)) == 1 for item in value)
    return "".join(map(_unquoted, value)) if digits else value


def _read_records(items: list[Value], kind: TableKind) -> list[Listing]:
    """Read records such as `{"symbol": "a", "count": 5}`, if their fields' names are known."""
    header = [_unquoted(field[0]) for field in items[0]]
    value = kind.best_heading(header, "item 1")
    symbol = next((at for at, name in enumerate(header) if is_symbol_heading(name)), None)
    if symbol is None and value is not None and len(header) == 2:
        symbol = 1 - value
    if value is None or symbol is None or symbol == value:
        return []
    for number, item in enumerate(items, 1):
        if [_unquoted(field[0]) for field in item] != header or isinstance(item[symbol][1], list):
            raise kind.error(f"item {number}", "its fields are not those of the first item")
    symbols = [str(item[symbol][1]) for item in items]
    notes = unused("field", [name for at, name in enumerate(header) if at not in (symbol, value)])
    return [Listing(paired(symbols, (_unquoted(item[value][1]) for item in items)), notes)]


def _read_arrays(found: list[Statement], kind: TableKind) -> list[Listing]:
    """Read separate arrays, such as `chars = ['a', 'b']` and `freq = [5, 2]`."""
    variables = {word for label, _ in found for word in re.findall(r"\w++", label)}

    def is_call(value: Value) -> bool:
        return isinstance(value, list) and set(map(str, value)) <= variables

    def read_array(values: Statement) -> list[Listing]:
        if not (listings := _read_items(list(values.value), kind)) or not listings[0].entries:
            return []
        entries, notes = listings[0][:2]
        others = [each for each in data if each is not values]
        if names := entries[0].symbol is None and _symbol_array(others, kind):
            entries = _with_symbols(entries, names.value, kind)
        idle = [each.label or "(...)" for each in found if each not in (values, names)]
        form = f"the list {quote(values.label)}"
        dilemma = f"it is unclear which list holds the {kind.noun}s"
        return [Listing(entries, [*notes, *unused("statement", idle)], form, dilemma=dilemma)]

    data = [each for each in found if _is_number_list(each.value) or not is_call(each.value)]
    return all_of(partial(read_array, each) for each in _likely_arrays(data, kind))


def _likely_arrays(data: list[Statement], kind: TableKind) -> list[Statement]:
    """Return those that may hold the values: by their names, or else by what they hold."""
    arrays = [each for each in data if _last_column(each.value)]
    arrays = [each for each in arrays if not is_symbol_heading(each.label)] or arrays
    if named := [each for each in arrays if kind.is_heading(each.label)]:
        return named
    if len(data) == len(arrays) == 2 and not data[0].label:
        return arrays[1:]
    columns = [_last_column(each.value) for each in arrays]
    if len(set(map(len, columns))) > 1:
        return arrays
    return [arrays[at] for at in likely_columns(columns, (), kind)]


def _last_column(value: Value) -> list[str]:
    """Return the items of a list of numbers, or the last of each pair in a list of pairs."""
    if _is_number_list(value) or (isinstance(value[0], list) and all(value)):
        return [_unquoted(item if isinstance(item, str) else item[-1]) for item in value]
    return []


def _symbol_array(others: list[Statement], kind: TableKind) -> Statement | None:
    named = [each for each in others if is_symbol_heading(each.label)]
    named = [each for each in named if not looks_numeric(str(each.value))]
    likely = named or [each for each in others if _is_strings(each.value) or not each.label]
    if len(likely) > 1:
        raise kind.error("", "it is unclear which list holds the symbols; keep only that one")
    return likely[0] if likely else None


def _with_symbols(entries: list[TableEntry], symbols: Value, kind: TableKind) -> list[TableEntry]:
    if isinstance(symbols, str):
        symbols = [in_quotes(character) for character in str(read_symbol(symbols, "char"))]
    if len(symbols) != len(entries) or any(isinstance(symbol, list) for symbol in symbols):
        raise kind.mismatch("", len(entries), "beside", len(symbols))
    return paired(map(str, symbols), (entry.value for entry in entries))


def _is_strings(value: Value) -> bool:
    return value.startswith('"') if isinstance(value, str) else not _is_number_list(value)
