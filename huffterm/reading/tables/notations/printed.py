"""One symbol and one value a line, as a program prints them: the symbol may be anything at all."""

from __future__ import annotations

import re
from collections import Counter

from huffterm.reading.symbol_names import QUOTED, in_quotes
from huffterm.reading.tables.grid import NumberedLines, blank_as_space, is_border, numbered_lines
from huffterm.reading.tables.kinds import TITLE, TableKind, is_symbol_heading
from huffterm.reading.tables.listing import Listing, TableEntry, skipped, unused
from huffterm.reading.tables.numbers import looks_numeric

# `45`, `0.45`, `1/8`, `4e-2`, `45 %` or `'010'`.
VALUE = r"(?P<value>\.?[0-9][0-9./]*+(?:[eE]-?[0-9]++)?(?: ?%)?|'[0-9]++'|\"[0-9]++\")"
# What may follow the value: ` times`, ` bits;` or ` (12.5%),`.
END = r"(?: times?| bits?)?(?P<aside> ++\([^()]*+\))?[,;]?\s*+"
# `a`, `' '`, `"the"`, `<space>`, `U+0041`, `\t` or `,`.
SYMBOL = rf"(?P<symbol>'.'|{QUOTED}|[(<\[]\w++[)>\]]|U\+\w++|\\?\w++|\S)"
# What may stand between the symbol and the value. All the lines must use the same one.
JOINS = (r"(?:[:=→]|->)[ \t]*+", r"(?<=[ \t])", ",", ";", r"(?:occurs|appears|occurred|is) ++")
# A whole line, for each of JOINS in turn: `a: 5`, `a 5`, `a,5`, `a;5` and `a occurs 5 times`.
LINE_PATTERNS = [
    re.compile(rf"(?P<indent>[ \t]*+){SYMBOL}??(?P<gap>[ \t]*+){join}{VALUE}{END}")
    for join in JOINS
]
# The first word of a line that follows the table, such as `Entropy` in "Entropy: 2.2".
SUMMARY = re.compile(
    r"(?i)(?:encoded|decoded|entropy|average|efficiency|redundancy|length|size|name|dtype)\b"
)
Matches = list[tuple[int, re.Match[str]]]
# Words before the symbol, such as `The Huffman code for ` in "The Huffman code for a is 010", or
# `Character ` in "Character a: 5".
LEADING_WORDS = re.compile(r"""(?xim) ^
    (?: (?:the[ ])? (?:huffman[ ])? (?:code|codeword|frequency|count|probability) [ ](?:of|for)[ ]
        (?= \D | .[ ]?[:=i] ) )?
    (?: (?:character|char|symbol|letter)[ ]
        (?= (?:'.'|[^-:=→]) [ ]? (?: [:=→][ ]*+[0-9] | is[ ][0-9] | occur | appear ) ) )?
""")


def read(text: str, kind: TableKind) -> list[Listing]:
    text = LEADING_WORDS.sub("", text)
    lines = numbered_lines(text)
    start = next((at for at, (_, line) in enumerate(lines) if not _is_heading(line)), len(lines))
    body = [(n, line) for n, line in lines[start:] if not is_border(line)]
    titles = [number for number, line in lines[:start] if _is_title(line, kind)]
    for join, pattern in zip(JOINS, LINE_PATTERNS, strict=True):
        matches = _matching_lines(body, pattern)
        after = body[len(matches) :]
        if _are_printed_lines(matches, join) and _only_remarks(after, matches):
            notes = [skipped(f"line {number}", "a title") for number in titles]
            notes += [skipped(f"line {number}", "a remark") for number, _ in after]
            notes += unused("bracket", [m["aside"].strip() for _, m in matches if m["aside"]])
            return blank_as_space([Listing(_entries(matches, text.split("\n")), notes)], kind)
    return []


def _matching_lines(lines: NumberedLines, pattern: re.Pattern[str]) -> Matches:
    matches: Matches = []
    for number, line in lines:
        if not (match := pattern.fullmatch(line)) or _is_summary(line, matches):
            break
        matches.append((number, match))
    return matches


def _are_printed_lines(matches: Matches, join: str) -> bool:
    """Say whether these are best read here, and not as a grid of numbers or as ordinary CSV."""
    symbols = [match["symbol"] for _, match in matches if match["symbol"]]
    if not symbols or len(matches) < 2:
        return False
    if join == JOINS[1]:
        return len(symbols) > 1 and not all(map(looks_numeric, symbols))
    return join not in ",;" or join in symbols


def _is_heading(line: str) -> bool:
    """Say whether the line is a border, a title or column headings, rather than a symbol's line."""
    if is_border(line) or (TITLE.match(line) and not re.match(r"\w++ *+[:=]", line)):
        return True
    if re.search(r"[0-9]|[:=]\s*+\S", line):
        return False
    wordy = re.search(r"[^\W\d]{3}", line) and (len(line.split()) > 1 or line.rstrip()[-1] == ":")
    return bool(wordy or re.fullmatch(r"\w{3,}+,\w{3,}+", line))


def _is_summary(line: str, matches: Matches) -> bool:
    """Say whether the line is a summary, such as `Encoded: 0110` after single-character symbols."""
    if len(matches) < 2 or not SUMMARY.match(line):
        return False
    return all(len((match["symbol"] or "").strip("'\"\\")) < 2 for _, match in matches[-9:])


def _only_remarks(after: NumberedLines, matches: Matches) -> bool:
    """Say whether the lines `after` the table are only other output, like `Average length: 2.2`."""
    if not after:
        return True
    first = after[0][1][:200]
    wordy = re.match(r"\s*+[^\W\d]{2,}+ [^\W\d]{2,}+.*?(?:[:=]|\w \w++ \w)", first)
    rows = any(re.match(r"\s*+\S(?:\s*+[:=→,]\s*+|\s++)[0-9.]++\s*+$", line) for _, line in after)
    return len(after) < 12 and not rows and bool(wordy or _is_summary(first, matches))


def _is_title(line: str, kind: TableKind) -> bool:
    return not (is_border(line) or (is_symbol_heading(line) and kind.is_heading(line)))


def _entries(matches: Matches, lines: list[str]) -> list[TableEntry]:
    """Return an entry for each matched line.

    A program prints a space, a tab or a newline as it is, so a line with no visible symbol is told
    by its indent, or by the empty line above it.
    """
    gap = Counter(match["gap"] for _, match in matches if match["symbol"]).most_common(1)[0][0]
    entries = []
    for number, match in matches:
        symbol = match["symbol"] or ""
        if len(symbol) == 3 and symbol[0] == symbol[2] == "'":
            symbol = in_quotes(symbol[1])  # a program does not escape what it puts in quotes
        elif not symbol:
            blank = match["indent"].removesuffix(gap)
            if blank == "\t":
                symbol = "tab"
            elif not blank and number > 1 and not lines[number - 2]:
                symbol = "newline"
            elif blank == " " and match.string.strip() != match["value"]:
                symbol = "space"
        entries.append(TableEntry(symbol, match["value"].strip("'\""), f"line {number}"))
    return entries
