"""The parts of a text that may be its table: what is above the bits, or one section of it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from huffterm.coding.numbers import plural
from huffterm.reading.readings import Note, NoteKind
from huffterm.reading.tables.kinds import CODE, LENGTHS, WEIGHTS, TableKind
from huffterm.reading.tables.listing import assumed
from huffterm.reading.tables.numbers import has_digit

RULE = re.compile(r"\s*+[-=*#_~]++\s*+")
COUNTING = "(?![a-z_ ]{0,30}?(?:size|length|total|number|count))"
# Words that announce the bits: `Encoded text:` or `bits =`, but not `Total bits:`.
LABEL = re.compile(
    rf"(?i)[\s#=*-]*+{COUNTING}"
    r"(?=[a-z_ ]{0,30}?(?:bit|binary|code|compress|data|message|output|stream|string))"
    r"[a-z_ ]{1,40}+(?:[:=]|[\s#=*-]*+$)"
)
# A line of digits that is more likely a symbol with its value: `1 10`, or `110 1` for an n.
ROW = re.compile(r"\s*+[0-9]{1,3}+\s++[0-9]++\s*+")
ANOTHER_KIND = "its heading names another kind of table"
SHORT = 20_000  # characters; a longer table is not read just to see that it is whole

# A line that begins a section: words with no number, or words and a colon before anything.
HEADING = re.compile(r"[\s#=*-]*+([^\W\d]{2}[^0-9:=：\n]*+)(?:[:=：]|$)")
# A row for one character, perhaps in quotes.
ROW_OF = re.compile(r"\s*+['\"]?([^\W\d])['\"]?[\s:=,|>-]++\S++\s*+")
LONGEST_PRINTOUT, MOST_SECTIONS = 200_000, 40


class Portion(NamedTuple):
    """This is a text to be read as the table, with any bits that go with it."""

    table: str
    bits: str | None = None
    notes: tuple[Note, ...] = ()
    doubts: tuple[str, ...] = ()
    form: str = ""  # what sets it apart from its rivals
    must_be_tree: bool = False
    ending: str = ""  # the end of `table`, if that could be bits


class Section(NamedTuple):
    first: int  # the number of lines above it
    heading: str
    lines: list[str]


def above_bits(text: str, digits: str, kind: TableKind) -> Iterator[Portion]:
    """Yield each way to cut bits off the end of `text`, the likeliest first."""

    def cut(table: str, bits: str, must_be_tree: bool = False) -> Portion:
        count = plural(len("".join(bits.split())), "digit")
        note = assumed(f"what ends the text, {count}, is read as the bits")
        return Portion(table, bits.strip(), (note,), must_be_tree=must_be_tree)

    text = text.rstrip()
    run = len(text.rstrip(digits + " \t\r\n"))  # from here on there are only digits
    if run == len(text) or kind is LENGTHS:
        return
    if kind is CODE:
        yield from (cut(text[:at], text[at:], True) for at in _ends_of_tree(text, run))
    start = text.rfind("\n", 0, run) + 1
    label = LABEL.match(text[start:run])
    if start and label and not text[start + label.end() : run].strip():
        above, _, last = text[:start].rstrip().rpartition("\n")
        yield cut(above + "\n" if RULE.fullmatch(last) else text[:start], text[run:])
        return
    yield from (cut(text[:at], text[at:]) for at in _lines_that_may_start_bits(text, start, run))
    if start and RULE.fullmatch(text, start, run) and text[run] in " \t\r\n":
        yield cut(text[:start], text[run:])


def _ends_of_tree(text: str, run: int) -> list[int]:
    """Return the places where a tree of one line may end, as it does in `((k m) w) 0110`."""
    if "\n" in text.lstrip():
        return [] if run else [text.find("\n") + 1]  # the tree may itself be bits
    gaps = [gap.start() for gap in re.compile(r"(?<!\s)[ \t]").finditer(text, run)]
    ends = dict.fromkeys(gaps[:1] + gaps[-1:])
    return [end + extra for end in ends for extra in (0, 1)]  # the last leaf may be a space


def _lines_that_may_start_bits(text: str, start: int, run: int) -> list[int]:
    """Return where the bits may start. The digits begin at `run`, on the line at `start`."""
    if not run or not (first := text.find("\n", run) + 1) or RULE.fullmatch(text, start, first):
        return []
    last = text.rfind("\n") + 1
    if text[start:first].strip().isdecimal():  # a column of numbers, which may go on to the end
        return [last] if len(text) < SHORT or len(text) - last > 64 else []
    while first < last and ROW.fullmatch(text, first, end := text.find("\n", first)):
        first = end + 1
    if ROW.fullmatch(text, first):
        return []
    return sorted({first, text.find("\n", first) + 1 or last})


def sections(text: str, digits: str, kind: TableKind) -> list[Portion]:
    """Return each section of a printout that may be the table, with the rest left out."""
    found = _sections(text) if len(text) < LONGEST_PRINTOUT else []
    portions = []
    for section in found if 1 < len(found) <= MOST_SECTIONS else ():
        others = [other for other in found if other is not section]
        # Rows for other symbols would be more of this table, and not another.
        if not all(_symbols_in(other) <= _symbols_in(section) for other in others):
            continue
        lines = f"lines {section.first + 1} to {section.first + len(section.lines)}"
        bits = _bits_among([other for other in others if other.first > section.first], digits)
        left_out = sum(len(other.lines) for other in others if not bits or other is not bits[0])
        only = f"only {lines} are read as the {kind.noun}s"
        notes = [Note(NoteKind.LEFT_OUT, only, lines=left_out)]
        if bits:
            notes.append(assumed("these digits are read as the bits", f"line {bits[0].first + 1}"))
        table = "\n" * section.first + "\n".join(section.lines)
        doubts = (ANOTHER_KIND,) if _names_another(section, kind) else ()
        portions.append(Portion(table, bits and bits[1], tuple(notes), doubts, lines))
    return portions


def _sections(text: str) -> list[Section]:
    found, under_heading = [Section(0, "", [])], False
    for number, line in enumerate(text.split("\n")):
        heading = HEADING.match(line)
        if heading and not (under_heading and not re.search("[0-9:]", line)):
            found.append(Section(number, heading[1], []))
        found[-1].lines.append(line)
        under_heading = bool(heading) and not has_digit(line)
    for section in found:
        while section.lines and not section.lines[-1].strip():
            section.lines.pop()
    return [section for section in found if section.lines]


def _symbols_in(section: Section) -> set[str]:
    return {row[1] for line in section.lines if (row := ROW_OF.fullmatch(line))}


def _names_another(section: Section, kind: TableKind) -> bool:
    named = [each for each in (WEIGHTS, CODE, LENGTHS) if each.is_heading(section.heading)]
    return bool(named) and kind not in named


def _bits_among(found: list[Section], digits: str) -> tuple[Section, str] | None:
    """Return the one section that holds only bits, with those. A heading may settle which."""
    holding = []
    for section in found:
        top, *rest = section.lines
        body = "\n".join([HEADING.sub("", top, 1), *rest] if ":" in top else rest).strip()
        is_count = not re.match(COUNTING, section.heading.lower())
        if re.fullmatch(rf"(?:[{digits}]\s*+){{4,}}+", body) and not is_count:
            holding.append((section, body))
    named = [each for each in holding if re.search("(?i)encod|compress", each[0].heading)]
    return (named or holding)[0] if len(named or holding) == 1 else None
