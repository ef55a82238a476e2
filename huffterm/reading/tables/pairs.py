"""Lists as they are typed: `a:45 b:13`, `a=0.45, b=0.13`, `a .45`, or bare values."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.coding.errors import quote
from huffterm.coding.limits import check_symbol_count
from huffterm.reading.symbol_names import QUOTED, read_symbol
from huffterm.reading.tables.numbers import looks_numeric
from huffterm.reading.tables.vocabulary import TITLE, Listing, TableEntry, TableKind, skipped

# What stands between a symbol and its value: `:`, `=`, `->` or `→`.
JOIN = r"\s*+(?:->|→|[:=])\s*+"
WORD = r"(?:(?!->)[^\s,;:=→])++"
# A comma between digits belongs to the number, unless the digits after it name the next symbol.
# So `0,25` and `20 %` are each one value, but "a:1,2:5" is two pairs.
VALUE = (
    rf"{WORD}(?:(?<=[0-9]),[0-9]{WORD.replace('++', '*+')}(?!{JOIN}))*+(?: %(?![^\s,;]|{JOIN}))?"
)
# A symbol, a joining sign, and the value if there is one: `a:45`, `"," = 3` or `b ->`.
# The colon in `"fig:" 3` is inside the quotes, so it joins nothing.
PAIR = re.compile(rf"({QUOTED}|(?!\"[^\s\"]++\" ){WORD}|[,;:=→]){JOIN}({VALUE})?")
TOKEN = re.compile(rf"{QUOTED}|{WORD}")
BARE_VALUE = re.compile(VALUE)
SPACED_VALUE = re.compile(rf"[\s,;]++({VALUE})")
# A pair whose symbol is a space without quotes, such as ` :7` after "a:5,".
BLANK_SYMBOL = re.compile(
    r"(?:(?<=[0-9][,;])|(?<=[0-9][,;] )|(?<=[0-9] )|^) [:=] ?([0-9.]++)(?=[,; ]|$)"
)

NUMBER = r"[-+]?[.0-9][^\s,;]*+(?:,[0-9]++%?)?"
# The start of a pair, up to the first character of its number: `a: 4`.
STARTS_WITH_PAIR = re.compile(rf"\s*+(?:{QUOTED}|(?!\"){WORD}|\S){JOIN}[-+.0-9]")
# A line of pairs with only spaces inside them: `a .45, b .13`.
ALL_SPACED = re.compile(rf"(?: *+(?:{QUOTED}|(?![-+.]?[0-9])[^\s,;]++) ++{NUMBER}[,;]?)++\s*+")


def read_pairs(lines: list[tuple[int, str]], kind: TableKind) -> Listing:
    """Return the entries on numbered `lines`, any number to a line. Titles above them are skipped.

    Raises HufftermError, naming the column, where a symbol or its value is missing.
    """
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
    return Listing(entries, notes, "a list")


def _is_title(line: str) -> bool:
    if TITLE.match(line) and not STARTS_WITH_PAIR.match(line):
        return True
    words = line.split()
    if re.search("[0-9]", line) or re.search(r"\S[:=]\S|^\s*\S{1,3}\s*[:=]", line):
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
    decimal_commas = bool(re.search(r"[0-9%](?:\s*+;|\s)\s*+[0-9]", line))
    at = 0
    while at < len(line):
        place = f"{where}column {at + 1}"
        after_gap = at == 0 or line[at - 1].isspace()
        if blank := BLANK_SYMBOL.match(line, at):
            yield TableEntry("space", blank[1], place)
            at = blank.end()
        elif line[at].isspace():
            at += 1
        elif (line[at] not in ",;" or after_gap or line[at - 1] in ",;") and (
            pair := PAIR.match(line, at)
        ):
            if pair[2] is None or _starts_an_entry(line, pair.start(2)):
                raise kind.error(place, _no_value(pair[1], kind))
            yield TableEntry(pair[1], pair[2], place)
            at = pair.end()
        elif line[at] in ",;":
            at += 1
        elif not (token := TOKEN.match(line, at)):
            raise kind.error(place, f"a symbol is missing here; write {kind.sample}")
        elif re.match(r"[-+−]?\.?[0-9]", token[0]) or looks_numeric(token[0]):
            bare = (BARE_VALUE.match(line, at) if decimal_commas else None) or token
            yield TableEntry(None, bare[0], place)
            at = bare.end()
        elif (value := SPACED_VALUE.match(line, token.end())) and re.search(
            r"[0-9¼-¾]|^\?$", value[1]
        ):
            if _starts_an_entry(line, value.start(1)):
                raise kind.error(place, _no_value(token[0], kind))
            yield TableEntry(token[0], value[1], place)
            at = value.end()
        else:
            raise kind.error(place, _no_value(token[0], kind))


def _starts_an_entry(line: str, at: int) -> bool:
    """In `a: b:2`, b is the next symbol and not a's value."""
    return line[at - 1].isspace() and bool(PAIR.match(line, at))


def _no_value(symbol: str, kind: TableKind) -> str:
    return f"{quote(symbol)} has no {kind.noun}; write {kind.sample}"
