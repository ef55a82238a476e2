"""A JSON object of symbols and values, or the JSON that huffterm saves."""

from __future__ import annotations

import re

from huffterm.coding.errors import quote
from huffterm.coding.limits import check_symbol_count
from huffterm.reading.saved_json import is_saved, parse_json, read_saved
from huffterm.reading.symbol_names import in_quotes
from huffterm.reading.tables.kinds import TableKind
from huffterm.reading.tables.listing import Listing, TableEntry, unused


def read(text: str, kind: TableKind) -> list[Listing]:
    if not re.match(r'\s*+\{\s*+["}]', text):
        return []
    if is_saved(text):
        return [Listing(read_saved(text, kind.name).entries(kind))]
    # Numbers stay as written, so 0.1 is exactly a tenth; pairs keep a repeated key visible.
    pairs = parse_json(text, kind.name, object_pairs_hook=tuple, parse_float=str, parse_int=str)
    inner = [pair for pair in pairs if type(pair[1]) is tuple and kind.is_heading(pair[0])]
    notes = unused("key", [pair[0] for pair in pairs if inner and pair is not inner[0]])
    pairs = inner[0][1] if inner else pairs
    check_symbol_count(len(pairs), kind.name)
    entries = []
    for key, value in pairs:
        if not isinstance(value, str) or not key:
            cause = f'expected a symbol and its {kind.noun}, as in {{"a": "10"}}'
            raise kind.error(f"key {quote(key)}", cause)
        entries.append(TableEntry(in_quotes(key), value.strip(), f"key {quote(key)}"))
    return [Listing(entries, notes)]
