"""Lists as they are typed: `a:45 b:13`, `a=0.45, b=0.13`, `a .45`, or bare values."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.coding.errors import quote
from huffterm.coding.limits import check_symbol_count
from huffterm.reading.symbol_names import QUOTED, read_symbol
from huffterm.reading.tables.grid import (
    NumberedLines,
    has_comma_header,
    most_data_lines,
    numbered_lines,
)
from huffterm.reading.tables.kinds import TITLE, TableKind, is_symbol_heading
from huffterm.reading.tables.listing import Listing, TableEntry, skipped
from huffterm.reading.tables.numbers import has_digit

# What stands between a symbol and its value: `:`, `=`, `->` or `→`.
JOIN = r"\s*+(?:->|→|[:=])\s*+"
WORD = r"(?:(?!->)[^\s,;:=→])++"
# A comma between digits belongs to the number, unless the digits after it name the next symbol.
# So `0,25` and `20 %` are each one value, but "a:1,2:5" is two pairs.
VALUE = (
    rf"{WORD}(?:(?<=[0-9]),[0-9]{WORD.replace('++', '*+')}(?!{JOIN}))*+(?:[ ]%(?![^\s,;]|{JOIN}))?"
)
# A symbol, a joining sign, and the value if there is one: `a:45`, `"," = 3` or `b ->`.
# The colon in `"fig:" 3` is inside the quotes, so it joins nothing.
PAIR = re.compile(rf"({QUOTED}|(?!\"[^\s\"]++\" ){WORD}|[,;:=→]){JOIN}({VALUE})?")
TOKEN = re.compile(rf"{QUOTED}|{WORD}")
BARE_VALUE = re.compile(VALUE)
# A symbol that is no number, and then any value, with no sign to join them: `a .45`.
SPACED_PAIR = re.compile(rf"""(?x)
    (?! \? (?: [\s,;]++ (?: \? | [01]++ ) )*+ [\s,;]*+ $ )  # a ? among bare codewords is one too
    (?! [-+−]?\.?[0-9] | [¼-¾⅐-⅞](?!{WORD}) ) ( (?> {QUOTED} | {WORD} ) )
    (?: [\s,;]++ (?= \?(?!{WORD}) | (?:(?![0-9])[^\s,;:=→])*? [0-9¼-¾] )  # a lone ?, or a digit
        ({VALUE}) )?
""")
# What parts two entries. A comma or a semicolon that stands alone before a sign is a symbol.
GAP = re.compile(rf"\s|(?<=[^\s,;])[,;]|[,;](?!{JOIN})")
# A pair whose symbol is a space without quotes, such as ` :7` after "a:5,".
BLANK_SYMBOL = re.compile(
    r"(?:(?<=[0-9][,;])|(?<=[0-9][,;] )|(?<=[0-9] )|^) [:=] ?([0-9.]++)(?=[,; ]|$)"
)

NUMBER = r"[-+]?[.0-9][^\s,;]*+(?:,[0-9]++%?)?"
# The start of a pair, up to the first character of its number: `a: 4`.
STARTS_WITH_PAIR = re.compile(rf"\s*+(?:{QUOTED}|(?!\"){WORD}|\S){JOIN}[-+.0-9]")
# A line of pairs with only spaces inside them: `a .45, b .13`.
ALL_SPACED = re.compile(rf"(?: *+(?:{QUOTED}|(?![-+.]?[0-9])[^\s,;]++) ++{NUMBER}[,;]?)++\s*+")


def read(text: str, kind: TableKind) -> list[Listing]:
    lines = numbered_lines(text)
    spaced = most_data_lines(lines, ALL_SPACED.fullmatch) and not has_comma_header(lines)
    is_list = len(lines) < 2 or not has_digit(text) or spaced or holds_pairs(lines)
    return read_list(lines, kind) if is_list else []


def holds_pairs(lines: NumberedLines) -> bool:
    """Say whether most lines start as `a: 5` does. `Symbol: a b c` begins a sideways table."""
    labels = (re.match(r"\s*+(\w\w++):\s++\S++\s++\S", line) for _, line in lines[:5])
    labelled = len(lines) > 1 and any(label and is_symbol_heading(label[1]) for label in labels)
    return most_data_lines(lines, STARTS_WITH_PAIR.match) and not labelled


def read_list(lines: NumberedLines, kind: TableKind) -> list[Listing]:
    """Read the entries on the lines, any number to a line. Titles above them are skipped."""
    entries: list[TableEntry] = []
    notes = []
    for number, line in lines:
        if not entries and number != lines[-1][0] and _is_title(line):
            notes.append(skipped(f"line {number}", "a title"))
            continue
        where = f"line {number}, " if len(lines) > 1 else ""
        for entry in _alternating(line, where) or _entries(line, where, kind):
            entries.append(entry)
            check_symbol_count(len(entries) - 1, kind.name)  # the last may be a total
    return [Listing(entries, notes, "a list")]


def _is_title(line: str) -> bool:
    if TITLE.match(line) and not STARTS_WITH_PAIR.match(line):
        return True
    words = line.split()
    if has_digit(line) or re.search(r"\S[:=]\S|^\s*\S{1,3}\s*[:=]", line):
        return False
    return len(line.strip()) > 3 and (len(words) > 1 or read_symbol(words[0], "char") == words[0])


def _alternating(line: str, where: str) -> list[TableEntry]:
    """Return the entries of a line in which single characters and numbers alternate, or else [].

    In `a 5 b 2 , 3 7 1`, only their position shows that the comma and the 7 are symbols.
    """
    if not re.fullmatch(r"(?: *+\S [0-9][0-9.]*+(?!\S)){3,}+\s*+", line):
        return []
    pairs = list(re.finditer(r"(\S) (\S++)", line))
    if sum(pair[1].isalpha() for pair in pairs) < 2:
        return []
    return [TableEntry(pair[1], pair[2], f"{where}column {pair.start() + 1}") for pair in pairs]


def _entries(line: str, where: str, kind: TableKind) -> Iterator[TableEntry]:
    """Yield the entries of one line, from left to right. `where` starts the place of each."""
    # Bare numbers have decimal commas only if something else parts them: `0,5; 0,25` or `0,5 0,25`.
    bare_value = BARE_VALUE if re.search(r"[0-9%](?:\s*+;|\s)\s*+[0-9]", line) else TOKEN
    at = 0
    while at < len(line):
        place = f"{where}column {at + 1}"
        if blank := BLANK_SYMBOL.match(line, at):
            yield TableEntry("space", blank[1], place)
            at = blank.end()
        elif gap := GAP.match(line, at):
            at = gap.end()
        elif pair := PAIR.match(line, at) or SPACED_PAIR.match(line, at):
            if pair[2] is None or _starts_an_entry(line, pair.start(2)):
                raise kind.error_with_sample(place, f"{quote(pair[1])} has no {kind.noun}")
            yield TableEntry(pair[1], pair[2], place)
            at = pair.end()
        elif bare := bare_value.match(line, at):
            yield TableEntry(None, bare[0], place)
            at = bare.end()
        else:
            raise kind.error_with_sample(place, "a symbol is missing here")


def _starts_an_entry(line: str, at: int) -> bool:
    """Say whether the next symbol stands where a value should, as b does in `a: b:2`."""
    return line[at - 1].isspace() and bool(PAIR.match(line, at))
