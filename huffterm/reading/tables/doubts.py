"""Signs that a list or a table has been misread. None is proof, so each only counts against it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from huffterm.reading.symbol_names import QUOTED, read_symbol
from huffterm.reading.tables.portions import Portion
from huffterm.reading.tables.shapes import is_prefix_code
from huffterm.reading.tables.vocabulary import CODE, WEIGHTS, Listing, TableKind

# A word with a quote, a bracket or a separator at one end, which the reader failed to take off.
STRAY_SIGN = re.compile(rf"(?!{QUOTED}\Z)(?:['\"(\[{{<,;:=|].*+|.*[\"(\[{{)\]}},;:=|]|.*[:=→].*+)")
LIKE_BITS = re.compile("0[01]{2,}+|[01]{7,}+")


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
    if (
        len(tokens) == 1
        and re.search("^[0-9]+$| .*[0-9]", tokens[0])
        and not re.search("[:=]", text)
    ):
        yield "its only symbol is a number, or has one in it"
    if len(tokens) > 2 and words == tokens[-1:] and words[0].isalpha() and words != ["EOF"]:
        yield "a word follows symbols that are single characters"


def _is_word(token: str) -> bool:
    return len(token) > 1 and len(read_symbol(token, "char")) > 1


def _of_codewords(values: list[str], tokens: list[str], partly_read: bool) -> Iterator[str]:
    *others, last = map(len, values)
    if not tokens and max(others, default=0) > 2 * len(values) + 8:
        yield "a codeword is far longer than so few symbols need"
    is_prefix = is_prefix_code(values)
    if partly_read and others and not is_prefix and set("".join(values)) <= set("01"):
        yield "only a part of the text is read, and that is no prefix code"
    elif tokens and not _is_word(tokens[-1]) and (is_prefix or not others):
        return  # a single character may have any codeword
    elif last > 2 * len(values) + 8 or (
        last > 2 * max(others, default=1) + 1 and not (is_prefix and others)
    ):
        yield "the last codeword is as long as a message"


def _of_weights(values: list[str], text: str, partly_read: bool) -> Iterator[str]:
    if partly_read and is_prefix_code(values):
        yield "only a part of the text is read, and that looks like a code"
    if LIKE_BITS.fullmatch(values[-1]) and not any(map(LIKE_BITS.fullmatch, values[:-1])):
        yield "the last weight looks like bits"
    if re.search("[0-9],[0-9]", text) and all(map(str.isdecimal, values)):
        if 3 * values.count("0") >= len(values) or any(re.match("0.", value) for value in values):
            yield "many weights are 0, as if decimal commas had cut them in two"
        if re.search("[0-9],[0-9]++ *+; *+[0-9]", text):
            yield "semicolons part the numbers, so the commas do not"
