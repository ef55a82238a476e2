"""Cut a text into symbols, numbers and other words, and take off what may stand round a table.

The *shape* of some cells has S, N or W for each of them, so `k-9, m-4 times` is SNSNW.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from huffterm.reading.symbol_names import NAMES, QUOTED
from huffterm.reading.tables.kinds import TableKind, is_symbol_heading

UNSPACED = "\u3040-\u30ff\u4e00-\u9fff"  # Chinese and Japanese, which put no spaces between words
LETTER = rf"[^\W{UNSPACED}]"
CELL = re.compile(rf"""(?xm)
    (?P<number>
        (?: (?<![\w'")\]>-]) (?<![^\W\d][ ]) [-−] )?        # a minus, unless it follows a symbol
        (?: (?<![\w.]) \. | √ )? [0-9]++                    # `5` or `.5`; a root stays too
        (?: (?:[./]|\^-?|[eE]-) [0-9]++ )*+ (?:[ ]?%)?      # `0.5`, `1/2`, `2^-1` or `50 %`
        {LETTER}*+                                          # a slip, as in `5o`, stays to be found
      | ['"] (?:[0-9]{{2,}}+|[01]) ['"] | [¼-¾⅐-⅞] )
    | (?P<counter> (?<=[0-9]) [{UNSPACED}] )                # the unit in `9次`
    | '.' | (?<!\w){QUOTED} | U\+\w++ | \\?{LETTER}++(?:['’]{LETTER}++)? | [{UNSPACED}]++
    | [^\s,;:=|()\[\]{{}}<>.&*/'"•…→←⇒↦–—−，；：＝、。（）│─+-]  # a sign that parts nothing
    # Any other sign is a symbol only where a symbol belongs:
    | ^ . (?=[:=]?$)                                        # alone on its line
    | ^ [^\w\n] (?=[ ]?[:=(|][ ]?[0-9])                     # before its value, as in `,: 3`
    | (?: (?<=[0-9][:=]) | (?<=[0-9 ][:=>][ ]) | (?<=[0-9]\s)(?=\S) ) [^\w\n] $  # or after it
    | (?<=,[ ]) [^\w\s] (?=,|$)                             # in a list, as in `a, +, b`
    | (?: (?<=\w{{3}}=) | (?<=\w{{3}}:)(?=\S) | (?<=[^\W\d]{{2}}[\w ][:=][ ]) )
      [^\w\n] (?=[ \t,;|]++[^\W\d]{{3}})                    # in a field, as in `Char: ; Count: 3`
""")
STATISTIC = re.compile(r"[HL] [0-9]++\.[0-9]")  # an entropy or an average length: `H = 1.3`


class Cell(NamedTuple):
    shape: str
    text: str
    line: int
    gap: str  # what stands between it and the cell before


class Attempt(NamedTuple):
    """These cells may be the table."""

    cells: list[Cell]
    words_are_symbols: bool
    remarks: list[list[Cell]]  # what was taken off


def cut(text: str) -> Iterator[Cell]:
    line, end = 1, 0
    for found in CELL.finditer(text):
        gap, end = text[end : found.start()], found.end()
        line += gap.count("\n")
        if found["number"]:
            yield Cell("N", found[0].strip("'\""), line, gap)
        else:
            shape = "S" if is_symbol(found[0]) and not found["counter"] else "W"
            yield Cell(shape, found[0], line, gap)


def is_symbol(text: str) -> bool:
    """Say whether this is plainly a symbol, and no word: `a`, `x1`, `"the"` or `space`."""
    return text in NAMES or bool(
        re.fullmatch(rf"'.'|{QUOTED}|\\?.(?:_?[0-9]++)?|U\+\w++|EOF", text)
    )


def shape_of(cells: list[Cell]) -> str:
    return "".join(cell.shape for cell in cells)


def texts(cells: list[Cell]) -> list[str]:
    return [cell.text for cell in cells]


def attempts(cells: list[Cell], kind: TableKind) -> Iterator[Attempt]:
    """Yield the cells to try, first with words as mere labels and then with words as symbols."""
    lines = [list(line) for _, line in groupby(cells, lambda cell: cell.line)]
    bodies = _one_to_a_line(cells, kind) if len(lines) == len(cells) else _below_title(cells)
    yield from (Attempt(body, False, []) for body in bodies)
    # Above a list of words, a title of one word may be a symbol that lacks its value.
    yield from (Attempt(body, True, []) for body in bodies if len(body) != len(cells) - 1)

    brackets = [at for at, cell in enumerate(cells) if "(" in cell.gap]
    if len(brackets) == 1:  # as in `k:9 m:4 (13 in all)`
        body, aside = cells[: brackets[0]], cells[brackets[0] :]
        if "WW" in shape_of(aside) and "SN" not in shape_of(aside):
            yield Attempt(body, False, [aside])

    times_first = Counter(line[0].text for line in lines)
    remarks = [line for line in lines if times_first[line[0].text] == 1 and _is_wordy(line)]
    dropped = {line[0].line for line in remarks}
    body = [cell for cell in cells if cell.line not in dropped]
    if body and remarks and not any(body[0].line < line < body[-1].line for line in dropped):
        yield from (Attempt(body, words, remarks) for words in (False, True))


def _is_wordy(line: list[Cell]) -> bool:
    return line[0].shape == "W" or bool(STATISTIC.match(" ".join(texts(line))))


def _one_to_a_line(cells: list[Cell], kind: TableKind) -> list[list[Cell]]:
    """Return the cells of a table from a PDF, as copied row by row or column by column."""
    words = {cell.text for cell in cells if cell.shape == "W"}
    headings = {word for word in words if is_symbol_heading(word) or kind.is_heading(word)}
    rest = [cell for cell in cells if cell.text not in headings]
    half, is_odd = divmod(len(rest), 2)
    rows = [] if is_odd else zip(rest[:half], rest[half:], strict=True)
    return [rest, [cell for row in rows for cell in row]]


def _below_title(cells: list[Cell]) -> list[list[Cell]]:
    """Return the cells, and the same without a title, or a request that leads in to them."""
    has_title = cells[0].shape == "W" or is_symbol_heading(cells[0].text)
    first_number = shape_of(cells[:30]).find("N") if has_title else -1
    starts = [at for at in range(1, first_number + 1) if _ends_title(cells[at])][:1]
    # The article in "Build a Huffman code for k-9, m-4" is no symbol.
    request = re.match("W++SW{3,}+(?=SN)", shape_of(cells[:30]))
    if request and cells[request[0].index("S")].text == "a":
        starts.append(request.end())
    return [cells[at:] for at in [0, *starts]]


def _ends_title(cell: Cell) -> bool:
    """Say whether a title may end before `cell`. A word before a colon and a number is a symbol."""
    return "\n" in cell.gap or (cell.shape != "N" and bool(re.search("[:：]", cell.gap)))


def without_words(cells: list[Cell]) -> list[Cell]:
    """Move the words into the gaps. Return nothing if one may be a symbol that lacks its value."""
    times = Counter(cell.text[:3].lower() for cell in cells)  # `time` and `times` count as one
    kept: list[Cell] = []
    label = ""
    for at, cell in enumerate(cells):
        if cell.shape != "W":
            kept.append(cell._replace(gap=label + cell.gap))
            label = ""
            continue
        stands_alone = not label and (at + 1 == len(cells) or cells[at + 1].gap.strip())
        if kept and stands_alone and times[cell.text[:3].lower()] == 1:
            return []
        label += cell.gap + cell.text
    return kept
