"""Read the JSON that `encode` and `report` write."""

from __future__ import annotations

import json
import re
from typing import Any, NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import check_symbol_count
from huffterm.coding.methods.table import ADAPTIVE
from huffterm.coding.options import ADAPTIVE_ONLY, Options
from huffterm.coding.symbols import Symbol, Unit
from huffterm.reading.readings import PlacedError
from huffterm.reading.symbol_names import write_symbol
from huffterm.reading.tables.kinds import CODE, WEIGHTS, TableKind
from huffterm.reading.tables.listing import TableEntry

VERSION = 1
# An adaptive code has its own version, so that older releases do not take it for a fixed code.
ADAPTIVE_VERSION = 2
MARKER_VERSION = 3  # likewise, so that they do not print an end marker as a symbol
RULE_KEYS = ("method", *ADAPTIVE_ONLY)
EXPECTED = "expected what `huffterm encode --format json` writes"


class _Decimal(str):
    """This is a JSON number with a fraction, kept as it was written."""


class SavedJson(NamedTuple):
    """This is what a JSON file that huffterm wrote holds."""

    options: dict[str, Any]  # those that the code and the bits cannot be read without
    rows: list[tuple[Symbol, str, str]]  # symbol, weight, codeword
    bits: str | None

    @property
    def adaptive(self) -> bool:
        return "method" in self.options

    def entries(self, kind: TableKind) -> list[TableEntry]:
        """Return the saved weights, codewords or code lengths, whichever `kind` asks for."""
        if self.adaptive and kind is not WEIGHTS:
            raise kind.error("", "this is an adaptive code, which has no fixed codewords")
        entries = []
        for number, (symbol, weight, word) in enumerate(self.rows, 1):
            value = weight if kind is WEIGHTS else word if kind is CODE else str(len(word))
            entries.append(TableEntry(write_symbol(symbol), value, f"symbol {number}"))
        return entries


def is_saved(text: str) -> bool:
    """Say whether `text` is our JSON, and not just a table with a symbol named "version"."""
    if not re.match(r"\s*+\{", text) or not re.search(r'"version"\s*+:', text):
        return False
    return bool(re.search(r'"symbols"\s*+:\s*+\[|"unit"\s*+:\s*+"[a-z]|"bits"\s*+:\s*+"', text))


def read_saved(text: str, name: str) -> SavedJson:
    """Parse JSON that huffterm wrote. `name` is what error messages call the text.

    Raises HufftermError if the JSON is invalid, incomplete, or of a newer version.
    """
    check_symbol_count(max(text.count('"code":'), text.count(",") // 40), name)
    document = parse_json(text, name, f"; {EXPECTED}", parse_float=_Decimal)
    try:
        return _from_document(document)
    except HufftermError as error:
        raise HufftermError(f"{name}: {error}") from None


def parse_json(text: str, name: str, advice: str = "", **hooks: Any) -> Any:
    """Return what `json.loads` does with those `hooks`, or raise an error that names the place."""
    try:
        return json.loads(text, **hooks)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise PlacedError(name, place, f"not valid JSON ({error.msg.lower()}){advice}") from None
    except (RecursionError, ValueError):
        raise PlacedError(name, "", "the JSON is nested too deeply, or has a huge number") from None


def _from_document(document: Any) -> SavedJson:
    version = document.get("version") if isinstance(document, dict) else None
    if type(version) is not int or version < 1:
        raise HufftermError(f'no "version"; {EXPECTED}')
    if version > MARKER_VERSION:
        raise HufftermError(
            f"saved in format version {version}, but this huffterm reads up to version "
            f"{MARKER_VERSION}; upgrade huffterm"
        )
    options = {key: document[key] for key in ("unit", "radix", "block") if key in document}
    if version == ADAPTIVE_VERSION:
        options |= {key: document.get(key, getattr(Options, key)) for key in RULE_KEYS}
        if str(options["method"]) not in ADAPTIVE:
            raise HufftermError(f'version {version} needs a "method" of fgk or vitter')
    if version == MARKER_VERSION:
        if document.get("eof") is not True:
            raise HufftermError(f'version {version} needs "eof": true')
        options["eof"] = True
    unit = Options(**options).unit
    symbols, bits = document.get("symbols"), document.get("bits")
    if not isinstance(symbols, list):
        raise HufftermError('"symbols" must be a list')
    if bits is not None and type(bits) is not str:
        raise HufftermError('"bits" must be a string of digits')
    rows = []
    for number, item in enumerate(symbols, 1):
        if not isinstance(item, dict) or type(item.get("code")) is not str:
            raise HufftermError(f'symbol {number} needs a "code" that is a string of digits')
        weight = item.get("exact_weight", item.get("weight"))
        symbol = _symbol(item.get("symbol"), unit, number)
        rows.append((symbol, "" if weight is None else str(weight), item["code"]))
    return SavedJson(options, rows, bits)


def _symbol(value: object, unit: Unit, number: int) -> Symbol:
    if unit != "byte":
        if type(value) is str and value:
            return value
        raise HufftermError(f'symbol {number} needs a "symbol" that is a string, and not empty')
    values: list[Any] = value if isinstance(value, list) else [value]
    if values and all(type(byte) is int and 0 <= byte < 256 for byte in values):
        return bytes(values)
    raise HufftermError(f'symbol {number} needs a "symbol" from 0 to 255, or a list of those')
