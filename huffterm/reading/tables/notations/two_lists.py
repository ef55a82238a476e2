"""A list of symbols and a list of values, with any words round them, in any language.

For example, "A source emits a, b and c with probabilities 0.6, 0.3 and 0.1, respectively."
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.reading.readings import Note, NoteKind
from huffterm.reading.symbol_names import QUOTED
from huffterm.reading.tables.cells import LETTER, UNSPACED, is_symbol
from huffterm.reading.tables.kinds import TableKind
from huffterm.reading.tables.listing import Listing, paired
from huffterm.reading.tables.shapes import likely_columns

LONGEST = 5000  # characters; a longer text is no sentence
COMMA = r" *+[,;，；、] *+"
NUMBER = r"[-−]?\.?[0-9]++(?:(?:[./]|\^-?|[eE]-)[0-9]++)*+(?: ?%)?"
SYMBOL = rf"(?:{QUOTED}|{LETTER}++|[^\s,;:=(){{}}\[\]，；、.])"
# Numbers with commas between them. A short word may stand before the last, as "and" does.
NUMBERS = re.compile(
    rf"(?<![.,^/])(?<!{LETTER}){NUMBER}(?:{COMMA}{NUMBER})*+"
    rf"(?:,?(?P<and> [^\W\d]{{1,4}}+ |[{UNSPACED}]){NUMBER})?(?!{LETTER})"
)
SPACED_IN_BRACKETS = re.compile(r"(?<=[(\[{])\s*+[\w./%]++(?: ++[\w./%]++)++")


def read(text: str, kind: TableKind) -> list[Listing]:
    if len(text) > LONGEST or len(re.findall(r"[0-9].*+", text)) > 4:
        return []
    rows = text.strip().splitlines()
    if len(rows) > 2 and len({len(re.findall(COMMA, row)) for row in rows}) == 1:
        return []  # they are the rows of a table
    text = SPACED_IN_BRACKETS.sub(lambda items: ", ".join(items[0].split()), text)
    lists = list(filter(_is_list, NUMBERS.finditer(text)))
    columns = [re.findall(NUMBER, found[0]) for found in lists]
    if len(set(map(len, columns))) != 1:
        return []
    conjunction = "|".join({" and ", *(found["and"] for found in lists if found["and"])})
    words = NUMBERS.sub(lambda found: "\n" if _is_list(found) else found[0], text)
    if not (symbols := _symbols(words, conjunction, len(columns[0]), kind)):
        return []
    notes = list(_left_out(words, symbols))
    if len(lists) > 1:
        notes.append(Note(NoteKind.UNUSED, f"only the list that looks like {kind.noun}s is used"))
    dilemma = f"it is unclear which list holds the {kind.noun}s"
    return [
        Listing(paired(symbols, columns[at]), notes, f"list {at + 1}", dilemma=dilemma)
        for at in likely_columns(columns, symbols, kind)
    ]


def _left_out(words: str, symbols: list[str]) -> Iterator[Note]:
    """Yield a note if the words round the lists hold other numbers, or other quoted symbols."""
    if set(re.findall("[0-9]+", re.sub(rf"{QUOTED}|\w*[^\W\d]\w*+", "", words))) - set(symbols):
        yield Note(NoteKind.LEFT_OUT, "the numbers outside the two lists are not used")
    if any(len(each) == len("'a'") and each not in symbols for each in re.findall(QUOTED, words)):
        yield Note(NoteKind.LEFT_OUT, "the symbols outside the two lists are not used")


def _is_list(numbers: re.Match[str]) -> bool:
    return len(re.findall(NUMBER, numbers[0])) > 1


def _symbols(words: str, conjunction: str, count: int, kind: TableKind) -> list[str]:
    """Return the one list in `words` that is made of symbols, or none if there is no such list."""
    middle = rf"{COMMA}(?!(?:{conjunction.replace(' ', '')}) ){SYMBOL}"
    pattern = rf"(?<!{LETTER}){SYMBOL}(?:{middle})*+(?:,?(?:{conjunction}){SYMBOL})?"
    lists = []
    for found in re.finditer(pattern, words):
        items = re.findall(SYMBOL, re.sub(rf"(?:{conjunction})(?={SYMBOL}\Z)", ",", found[0]))
        if len(items := _without_prose(items, count)) > 1:
            lists.append(items)
    fitting = [items for items in lists if len(items) == count]
    fitting = [items for items in fitting if all(map(is_symbol, items))] or fitting
    if len(lists) == 1 and not fitting and all(map(is_symbol, lists[0])):
        raise kind.mismatch("", count, "beside", len(lists[0]))
    return fitting[0] if fitting and all(items == fitting[0] for items in fitting) else []


def _without_prose(items: list[str], count: int) -> list[str]:
    """Drop a word that only a comma parts from the symbols, as in "Here, a, b, c, whose..."."""
    first = next((at for at, item in enumerate(items) if is_symbol(item)), 0)
    short = [item for item in items if is_symbol(item)]
    in_a_row = items[first : first + len(short)] == short
    return short if short and in_a_row and len(items) > count else items
