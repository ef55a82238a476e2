"""The short names and odd bytes of real formats, put into words where a step meets them."""

from __future__ import annotations

import re

from huffterm.coding.numbers import plural
from huffterm.coding.trace import Field
from huffterm.formats.parsing.findings import InBlock, LengthsSoFar, OutputBytes
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.png.rows import filter_in_words

RUNS = {
    "repeat": 'The symbol "repeat" gives the last length again, 3 to 6 times.',
    "zeros3+": "The symbol zeros3+ means that 3 to 10 symbols are unused.",
    "zeros11+": "The symbol zeros11+ means that 11 to 138 symbols are unused.",
}


def gloss(parsed: ParsedFile, field: Field) -> str:
    """Return a sentence to follow the meaning of `field`; empty if that needs none."""
    detail, name = field.detail, field.symbol
    if isinstance(detail, OutputBytes) and parsed.format == "png":
        return filter_in_words(parsed, detail)
    if isinstance(detail, LengthsSoFar):
        if name is None and detail.new == 1:  # one of the code-length code's own lengths
            name = detail.symbols[len(detail.lengths) - 1]
            if isinstance(name, str) and name in RUNS:
                return RUNS[name]
        if isinstance(name, str) and re.fullmatch(r"L\d+", name):
            length = int(name[1:])
            means = f"a length of {plural(length, 'bit')}" if length else "no codeword"
            return f'The symbol {name} means "{means}".'
    if isinstance(detail, InBlock) and isinstance(name, str):
        if found := re.match(r"(\d+)/(\d+)", name):
            zeros, size = plural(int(found[1]), "zero"), plural(int(found[2]), "bit")
            return f"The symbol {found[0]} means {zeros}, then {size}."
        if found := re.match(r"size([1-9]\d*)", name):
            return f"The symbol {found[0]} means that {plural(int(found[1]), 'bit')} must be read."
    return ""


def awaited_output(parsed: ParsedFile, key: str) -> str:
    """Return the words for the Output pane, while it is empty. `key` steps a field."""
    if parsed.format == "png":
        return (
            "Rows of pixels appear here. Each starts with a filter byte, which says how its "
            "pixels are predicted."
        )
    text = f"Press {key} to decode. The bytes appear here."
    if parsed.blocks:
        text += " A leaf such as len3 copies 3 earlier bytes."
    return text
