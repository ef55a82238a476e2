"""The signs that a list or a table has been misread. Most only count against a reading."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.reading.readings import NoteKind
from huffterm.reading.symbol_names import QUOTED, read_symbol
from huffterm.reading.tables.kinds import CODE, WEIGHTS, TableKind
from huffterm.reading.tables.listing import Listing
from huffterm.reading.tables.portions import Portion
from huffterm.reading.tables.shapes import is_prefix_code

# A word with a quote, a bracket or a separator at one end, which the reader failed to take off.
STRAY_SIGN = re.compile(rf"(?!{QUOTED}\Z)(?:['\"(\[{{<,;:=|].*+|.*[\"(\[{{)\]}},;:=|]|.*[:=→].*+)")
# The heading of a column or a row of ranks, which unlike a symbol has no one value after it.
RANK = re.compile(r"(?i)\branks?\b(?![^\w\n]*+[0-9][0-9.]*+(?![^\w\n]*+[0-9]))")
# A number, or a symbol that has swallowed one after a space or a Chinese word.
HOLDS_NUMBER = re.compile(r"^[0-9]+$|( |[^\x00-\u3000]).*[0-9]")
LIKE_BITS = re.compile("0[01]{2,}+|[01]{7,}+")


def refuse_unlikely(listing: Listing, symbols: int, kind: TableKind, portion: Portion) -> None:
    """Raise HufftermError if the entries are valid, but can hardly be what the user meant."""
    entries = listing.entries
    if RANK.search(portion.table, 0, 2000) and not entries[0].headed:
        count_up = {each.value for each in entries} == {str(n + 1) for n in range(len(entries))}
        if count_up or len(re.findall(r"(?<!\w)[0-9][0-9.]*+", portion.table)) <= len(entries):
            cause = f"a rank is not a {kind.noun}; add the {kind.noun}s"
            raise kind.error(entries[0].place, cause)
    # A table of one symbol is rare, so a guess that leads to one was most likely wrong.
    passed_over = [n for n in (*portion.notes, *listing.notes) if n.kind is not NoteKind.ASSUMED]
    guessed = portion.notes or not entries[0].headed
    if symbols == 1 and (portion.bits or passed_over) and guessed:
        raise kind.error(
            passed_over[0].place if passed_over else "",
            f"this is not a symbol with its {kind.noun}, and skipping it would leave only one "
            f"symbol; write {kind.sample}, or remove it if one symbol is meant",
        )


def doubts_about(
    listing: Listing, kind: TableKind, portion: Portion, partly_read: bool
) -> Iterator[str]:
    """Yield each sign that `listing`, whose entries are all valid, is a misreading of `portion`."""
    tokens = [entry.symbol for entry in listing.entries if entry.symbol]
    values = [entry.value for entry in listing.entries]
    last_line = portion.ending.rpartition("\n")[2].strip()
    if last_line.isdecimal() and len(last_line) > 3 and last_line not in values:
        yield "the digits at its end are not used"
    if not listing.entries[0].headed:
        yield from _of_symbols(tokens, portion.table)
    if kind is WEIGHTS:
        yield from _of_weights(values, portion.table, partly_read)
    elif kind is CODE and not listing.is_tree:
        yield from _of_codewords(values, tokens, partly_read)


def _of_symbols(tokens: list[str], text: str) -> Iterator[str]:
    words = [token for token in tokens if _is_word(token)]
    if any(map(STRAY_SIGN.fullmatch, words)):
        yield "a symbol has a stray sign"
    is_joined = re.search("[:=]", text)
    if len(tokens) == 1 and HOLDS_NUMBER.search(tokens[0]) and not is_joined:
        yield "its only symbol is a number, or has one in it"
    if len(tokens) > 2 and words == tokens[-1:] and words[0].isalpha() and words != ["EOF"]:
        yield "a word follows symbols that are single characters"


def _is_word(token: str) -> bool:
    return len(token) > 1 and len(read_symbol(token, "char")) > 1


def _of_codewords(values: list[str], tokens: list[str], partly_read: bool) -> Iterator[str]:
    *others, last = map(len, values)
    too_long, is_prefix = 2 * len(values) + 8, is_prefix_code(values)
    if not tokens and max(others, default=0) > too_long:
        yield "a codeword is far longer than so few symbols need"
    if partly_read and others and not is_prefix and set("".join(values)) <= set("01"):
        yield "only a part of the text is read, and that is no prefix code"
    elif tokens and not _is_word(tokens[-1]) and (is_prefix or not others):
        return  # a single character may have any codeword
    elif last > too_long or (last > 2 * max(others, default=1) + 1 and not is_prefix):
        yield "the last codeword is as long as a message"


def _of_weights(values: list[str], text: str, partly_read: bool) -> Iterator[str]:
    if partly_read and is_prefix_code(values):
        yield "only a part of the text is read, and that looks like a code"
    if LIKE_BITS.fullmatch(values[-1]) and not any(map(LIKE_BITS.fullmatch, values[:-1])):
        yield "the last weight looks like bits"
    if re.search("[0-9],[0-9]", text) and all(map(str.isdecimal, values)):
        if 3 * values.count("0") >= len(values) or any(re.match("0.", value) for value in values):
            yield "many weights are 0, as if decimal commas had cut them in two"
        if len(re.findall(r"[^\W\d]-0,[0-9]", text)) == len(values):
            yield "each symbol ends in 0, as if a decimal comma had cut its weight in two"
        if re.search("[0-9],[0-9]++ *+; *+[0-9]", text):
            yield "semicolons part the numbers, so the commas do not"
