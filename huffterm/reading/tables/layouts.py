"""The readers of lists and tables, in order from the strictest notation to the loosest."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial

from huffterm.coding.errors import HufftermError
from huffterm.reading.readings import Note
from huffterm.reading.symbol_names import QUOTED, fold_line_ends
from huffterm.reading.tables import by_shape
from huffterm.reading.tables.grid import numbered_lines
from huffterm.reading.tables.kinds import CODE, TableKind
from huffterm.reading.tables.limits import check_rows
from huffterm.reading.tables.listing import Listing, TableEntry, assumed, noted
from huffterm.reading.tables.notations import (
    aligned,
    character_numbers,
    delimited,
    jpeg_table,
    json_object,
    latex,
    literals,
    pairs,
    piped,
    printed,
    prose,
    signs,
    two_lists,
    unquoted,
)

Notation = Callable[[str, TableKind], list[Listing]]
Lister = Callable[[], list[Listing]]  # a notation's reader, with its text

# These have a syntax of their own, so they see the text as it came.
FORMAL = (jpeg_table.read, latex.read, unquoted.read, literals.read, character_numbers.read)
# These see it without bullets and the like.
INFORMAL: tuple[Notation, ...] = (
    signs.read,
    printed.read,
    piped.read,
    pairs.read,
    delimited.read,
    aligned.read,
)

# A Markdown code fence, such as ```csv, or a comment line. Line ends stay, to keep line numbers.
# Comments look like `# letter counts` or `// letter counts`.
FENCE_OR_COMMENT = re.compile(r"(?m)^(?:```[a-z]*+ *+|(?://|#) [^\W\d]{2}.*+)$")
# One pair of brackets round the whole text: `{a: 5, b: 2}` or `[0.5, 0.25, 0.25]`.
BRACKETS = re.compile(r"(?s)(\s*+)(?:\{(?!\s*+[:=])(.*)\}|\[((?:[\s0-9.]|\w++ ?[:=]).*)\])\s*+")
# A first line that counts the symbols: `6`, `n = 6` or `Enter the number of symbols: 6`.
COUNT_LINE = re.compile(r"""(?xi) (\s*+)
    (?: [a-z ]{0,20}? number[ ]of[ ] [a-z ]{1,30}+ [:=][ ]*+ | n[ ]?=[ ]? (?=[^=]*+\Z) )?
    ([1-9][0-9]{0,5}) [ \t]*+ (?=\n)
""")
# What `write_weights` and `write_code` give. No character in it is decoration to be removed.
# For example, `a:45 b:1/3 ",":2` or `a=0 space=10`.
BARE_SYMBOL = r"""(?![‘’“„]\S+[’”“][:=])[^\s,;:="'\\|(){}\[\]<>→]++"""
OWN_PAIR = rf"(?:{QUOTED}|{BARE_SYMBOL})[:=][0-9][0-9./]*+(?<!\.)"
OWN_NOTATION = re.compile(rf"(?:{OWN_PAIR}(?:\s++|\Z))++")


def listers(text: str, kind: TableKind, shape_only: bool = False) -> Iterator[Lister]:
    """Yield a reader of `text` for each notation. The later ones see it with more taken off."""
    text = FENCE_OR_COMMENT.sub("", fold_line_ends(text.removeprefix("\ufeff")))
    if OWN_NOTATION.fullmatch(text):
        yield partial(pairs.read_list, numbered_lines(text), kind)
        return
    if shape_only:
        text = latex.plain(text) if latex.MATHEMATICS.search(text) else text
        text, notes = prose.strip_decoration(prose.straight_quotes(text), kind)
        yield partial(_with_notes, by_shape.read, text, kind, notes)
        if count := COUNT_LINE.match(text):
            yield partial(_after_count, by_shape.read, count, kind, notes)
        return
    if header := delimited.OWN_HEADER.match(text):  # in which no sign is decoration either
        check_rows(text, kind)
        yield partial(delimited.read_with, header[1], text, kind)
        return
    yield partial(json_object.read, text, kind)
    text = prose.straight_quotes(text)
    yield from (partial(notation, text, kind) for notation in FORMAL)
    if latex.MATHEMATICS.search(text):
        text = latex.plain(text)
        yield partial(literals.read, text, kind)
    yield partial(two_lists.read, text, kind)
    if wrapped := BRACKETS.fullmatch(text):
        text = f"{wrapped[1]} {wrapped[2] or wrapped[3] or ''}"
    text, notes = prose.strip_decoration(re.sub(r"(?m)^'\n'", r"'\\n'", text), kind)
    check_rows(text, kind)
    if count := COUNT_LINE.match(text):
        yield from (partial(_after_count, notation, count, kind, notes) for notation in INFORMAL)
    yield from (partial(_with_notes, notation, text, kind, notes) for notation in INFORMAL)


def _with_notes(notation: Notation, text: str, kind: TableKind, notes: list[Note]) -> list[Listing]:
    return noted(notation(text, kind), notes)


def _after_count(
    notation: Notation, count: re.Match[str], kind: TableKind, notes: list[Note]
) -> list[Listing]:
    """Read a list whose first line may count its symbols, as in programming exercises."""
    try:
        listings = notation(count[1] + count.string[count.end() :], kind)
    except HufftermError:
        return []
    listings = noted([each for each in listings if len(each.entries) == int(count[2])], notes)
    if listings and (entries := listings[0].entries)[0].symbol is None:
        if kind is CODE and set(count[2]) <= set("".join(entry.value for entry in entries)):
            return []  # it is as good a codeword as the others
        if len(entries) < 10 and kind is not CODE:
            advice = f"if {count[2]} is the count of those that follow, remove it"
            note = assumed(f"the first line is read as a {kind.noun}; {advice}")
            return [Listing([TableEntry(None, count[2], "the first line"), *entries], [note])]
    note = assumed(f"the first line, {count[2]}, is read as the count of symbols")
    return noted(listings, [note])
