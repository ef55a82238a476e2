"""Read and write the three stages that can be pinned: weights, code and bits."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import TypeVar

from huffterm.coding.checking.decodability import prefix_pair
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import (
    MAX_CODEWORD,
    MAX_DIGITS,
    MAX_NODES,
    TOO_LARGE,
    check_symbol_count,
)
from huffterm.coding.numbers import Weight, brief, exact
from huffterm.coding.symbols import ASKED, Codewords, Symbol, Unit, Weights
from huffterm.coding.tree import DIGITS
from huffterm.reading.symbol_names import name_for, read_symbol, write_symbol
from huffterm.reading.tables.char_codes import number_pairs, token_for_number, with_characters
from huffterm.reading.tables.numbers import decimal_mark, read_number
from huffterm.reading.tables.vocabulary import (
    CODE,
    LENGTHS,
    TOTAL_WORDS,
    WEIGHTS,
    TableEntry,
    TableKind,
)

Value = TypeVar("Value")
ENTRIES_A_LINE = 40
# A note that some of the text was not read: `line 1: skipped as` or `did not use the line 3`.
PASSED_OVER = re.compile(
    r", (?P<place>[^:]++): skipped as|did not use the (?:lines? (?P<line>[0-9]++)|text)"
)


def read_weights(
    text: str, unit: Unit, notes: list[str], char_codes: bool = False
) -> dict[Symbol, Weight]:
    """The weight of each symbol in `text`, a list or a table in any notation that we know.

    A final total is skipped. Whatever was skipped or assumed is added to `notes`. Raises
    HufftermError, naming the place, if the text is unreadable or ambiguous. With `char_codes`,
    each symbol is a character's number, and 256 or -1 is the symbol EOF.
    """
    earlier = len(notes)
    entries, european = _read_entries(text, WEIGHTS, unit, notes, char_codes)
    total = entries.pop() if _ends_in_total(entries) else None
    weights = checked_weights(entries, unit, european)
    added = sum(weights.values())
    if total:
        try:
            agrees = read_number(total.value, decimal_mark(e.value for e in entries)) == added
        except HufftermError:
            agrees = False
        if not agrees:
            notes.append(
                f"weights, {total.place}: skipped as a total, though the weights add up to "
                f"{brief(added)}; if it is a symbol, put its name in quotes"
            )
    _refuse_lone_symbol(entries, WEIGHTS, notes[earlier:])
    if any(0 < weight < 1 for weight in weights.values()) and max(weights.values()) <= 1 != added:
        notes.append(
            f"the probabilities add up to {brief(added)}, not 1; they count as proportions"
        )
    return weights


def checked_weights(
    entries: list[TableEntry], unit: Unit, european: bool = False
) -> dict[Symbol, Weight]:
    """Turn entries into exact weights.

    Raises HufftermError for a bad or repeated entry, or if all the weights are zero.
    """
    mark = decimal_mark(entry.value for entry in entries)
    weights = _read_values(entries, WEIGHTS, unit, lambda value: read_number(value, mark, european))
    if not any(weights.values()):
        raise WEIGHTS.error("", "all are zero; at least one symbol needs a weight above 0")
    scale = 1
    for denominator in {weight.denominator for weight in weights.values()}:
        if (scale := math.lcm(scale, denominator)) >= TOO_LARGE:
            cause = (
                f"their common denominator passes the limit of {MAX_DIGITS:,} digits; round them"
            )
            raise WEIGHTS.error("", cause)
    return weights


def read_code(
    text: str,
    unit: Unit,
    radix: int,
    notes: list[str],
    symbols: Sequence[Symbol] = (),
    char_codes: bool = False,
) -> dict[Symbol, str]:
    """The codeword of each symbol in `text`, a table or a tree. The code need not be prefix-free.

    Codewords given without symbols are paired with `symbols`, in order. Whatever was skipped or
    assumed is added to `notes`. Raises HufftermError if the text is unreadable or ambiguous.
    """
    from huffterm.reading.tables.trees.forms import read_tree

    def read_table(remarks: list[str]) -> dict[Symbol, str]:
        entries = _without_total(text, CODE, unit, remarks, char_codes, len(symbols))
        return checked_code(_by_position(entries, CODE, symbols), unit, radix, may_ask=True)

    try:
        tree = read_tree(text, unit, radix, char_codes)
        code = checked_code(tree.entries, unit, radix) if tree else {}
    except HufftermError:
        # A table may look like a broken tree. But a broken tree, with lines skipped, may be read
        # as a table, which then is most unlikely to be a prefix code with named symbols.
        remarks: list[str] = []
        with suppress(HufftermError):
            code = read_table(remarks)
            named = len(code) > 1 and write_symbol(next(iter(code))) != name_for(0, len(code))
            sound = (named or name_for(0, len(code)) in text) and not prefix_pair(code)
            if sound or not any(map(PASSED_OVER.search, remarks)):
                notes += remarks
                return code
        raise
    if tree is None:
        return read_table(notes)
    order = "" if "labels" in tree.form else "; the first branch is 0"
    notes.append(f"code: read as {tree.form}{order}")
    return code


def checked_code(
    entries: list[TableEntry], unit: Unit, radix: int, may_ask: bool = False
) -> dict[Symbol, str]:
    """Turn entries into codewords. Raises HufftermError unless each is digits below `radix`."""

    def read_codeword(value: str) -> str:
        if may_ask and value == ASKED:
            return value
        if not re.fullmatch("[0-9]+", value):
            raise HufftermError(f"{quote(value)} is not a codeword; write digits, as in 101")
        if int(max(value)) >= radix:
            raise HufftermError(f"{quote(value)} has {_digit_outside_radix(max(value), radix)}")
        if len(value) > MAX_CODEWORD:
            raise HufftermError(f"longer than the limit of {MAX_CODEWORD:,} digits")
        return value

    return _read_values(entries, CODE, unit, read_codeword)


def read_lengths(
    text: str,
    unit: Unit,
    notes: list[str],
    symbols: Sequence[Symbol] = (),
    char_codes: bool = False,
) -> dict[Symbol, int]:
    """The code length of each symbol in `text`, read as `read_code` reads codewords.

    As in DEFLATE, a length of 0 means that the symbol is not used, so it is left out.
    """

    def read_length(value: str) -> int:
        if not re.fullmatch("[0-9]{1,9}", value) or int(value) > MAX_CODEWORD:
            raise HufftermError(f"{quote(value)} is not a length from 0 to {MAX_CODEWORD:,}")
        return int(value)

    entries = _without_total(text, LENGTHS, unit, notes, char_codes, len(symbols))
    lengths = _read_values(_by_position(entries, LENGTHS, symbols), LENGTHS, unit, read_length)
    if not any(lengths.values()):
        raise LENGTHS.error("", "all are zero; at least one symbol needs a length above 0")
    if sum(lengths.values()) > 50 * MAX_NODES:
        raise LENGTHS.error("", f"they add up to more than the limit of {50 * MAX_NODES:,}")
    return {symbol: length for symbol, length in lengths.items() if length}


def read_bits(text: str, radix: int) -> str:
    """The digits in `text`, without spacing, brackets or quotes. Hex after `0x` becomes bits.

    Raises HufftermError, naming the column, at a character that is not a digit of `radix`.
    """
    if text.isascii() and not text.encode().translate(None, DIGITS[:radix].encode()):
        return text  # as a program writes them, perhaps by the million
    text = _bare_digits(text)
    hexadecimal = radix == 2 and re.match(r"\s*+0[xX]", text)
    allowed = "0-9a-fA-F" if hexadecimal else DIGITS[:radix]
    prefix = "0[xX]" if hexadecimal else "0b"
    if radix == 2:
        text = re.sub(rf"(?<![^\s,]){prefix}", "  ", text)  # blanked, so that places stay right
    if bad := re.search(rf"[^\s,_{allowed}]", text):
        line = text.count("\n", 0, bad.start()) + 1
        column = bad.start() - text.rfind("\n", 0, bad.start())
        if hexadecimal:
            cause = f"{quote(bad[0])} is not a hex digit"
        elif bad[0] in DIGITS:
            cause = _digit_outside_radix(bad[0], radix)
        else:
            sample = "0110, or hex as 0x6A" if radix == 2 else "0110"
            cause = f"{quote(bad[0])} is not a digit; write {sample}"
        place = f"line {line}, column {column}" if line > 1 else f"column {column}"
        raise HufftermError(f"bits, {place}: {cause}")
    digits = text.translate({ord(blank): None for blank in set(text) if not blank.isalnum()})
    return f"{int(digits, 16):0{4 * len(digits)}b}" if hexadecimal and digits else digits


def _bare_digits(text: str) -> str:
    """Replace labels, brackets and quotes with spaces, so that errors name the right column.

    Morse-style dots and dashes become 0 and 1.
    """
    if label := re.match(
        r"\s*+[A-Za-z][A-Za-z_ ]{0,40}+[:=]|\s*+(?:bitarray(?=\()|b(?=['\"]))", text
    ):
        text = " " * label.end() + text[label.end() :]
    if re.fullmatch(r"[\s/]*+[-.][-.\s/]*+", text):
        return text.translate(str.maketrans(".-/", "01 "))
    if re.fullmatch(r"[01\s]++(?:[-·/.][01\s]*+)++", text):
        return text.translate(str.maketrans("-·/.", "    "))
    return text.translate(str.maketrans("０１()[]{}'\"‘’“”|;$", "01" + " " * 15))


def write_weights(weights: Weights) -> str:
    return _lines(f"{write_symbol(symbol)}:{exact(weight)}" for symbol, weight in weights.items())


def write_code(code: Codewords) -> str:
    return _lines(f"{write_symbol(symbol)}={code[symbol]}" for symbol in sorted(code))


def _read_entries(
    text: str, kind: TableKind, unit: Unit, notes: list[str], char_codes: bool, known: int = 0
) -> tuple[list[TableEntry], bool]:
    """The entries in `text`, and whether they came from a table with semicolons.

    `known` counts the symbols that bare values could be paired with.
    """
    from huffterm.reading.tables.layouts import read_listing  # a plain text need not wait for this

    if char_codes and (pairs := number_pairs(text, kind, notes, known)):
        return with_characters(pairs, kind, unit), False
    entries, european, numbered = read_listing(text, kind, notes)
    if char_codes:
        if entries and entries[0].symbol is None and len(entries) != known:
            cause = "there are no character numbers here; write 97:1 for a:1, or drop --char-codes"
            raise kind.error(entries[0].place, cause)
        entries = with_characters(entries, kind, unit)
    elif numbered:
        entries = [e._replace(symbol=token_for_number(int(e.symbol or 0), unit)) for e in entries]
    return entries, european


def _by_position(
    entries: list[TableEntry], kind: TableKind, symbols: Sequence[Symbol]
) -> list[TableEntry]:
    """If no entry names its symbol, pair the values with `symbols`, in order."""
    if not symbols or not entries or any(entry.symbol is not None for entry in entries):
        return entries
    tokens = [write_symbol(symbol) for symbol in symbols]
    defaults = {name_for(at, len(entries)) for at in range(len(entries))}
    if len(tokens) != len(entries) and (defaults < set(tokens) or defaults > set(tokens)):
        return entries  # the names that they get by default are those of the weights
    if len(tokens) != len(entries):
        cause = f"{len(entries)} {kind.noun}s stand for {len(tokens)} weights"
        raise kind.error("", f"{cause}; give one for each, or write {kind.sample}")
    return [entry._replace(symbol=token) for entry, token in zip(entries, tokens, strict=True)]


def _lines(entries: Iterable[str]) -> str:
    items = list(entries)
    starts = range(0, len(items), ENTRIES_A_LINE)
    return "\n".join(" ".join(items[start : start + ENTRIES_A_LINE]) for start in starts)


def _digit_outside_radix(digit: str, radix: int) -> str:
    return f"the digit {digit}, which radix {radix} lacks; mend it, or set --radix {int(digit) + 1}"


def _ends_in_total(entries: list[TableEntry]) -> bool:
    if len(entries) < 2 or (name := entries[-1].symbol) is None:
        return False
    return not name or name.lower().rstrip(":") in TOTAL_WORDS


def _without_total(
    text: str, kind: TableKind, unit: Unit, notes: list[str], char_codes: bool, known: int
) -> list[TableEntry]:
    earlier = len(notes)
    entries = _read_entries(text, kind, unit, notes, char_codes, known)[0]
    if _ends_in_total(entries):
        notes.append(f"{kind.name}, {entries.pop().place}: skipped as a total")
    _refuse_lone_symbol(entries, kind, notes[earlier:])
    return entries


def _refuse_lone_symbol(entries: list[TableEntry], kind: TableKind, notes: list[str]) -> None:
    """Raise HufftermError if one entry is left because, by the `notes`, the rest was passed over.

    A table of one symbol is rare, so the guess was more likely wrong than right.
    """
    if len(entries) != 1 or entries[0].headed:
        return
    if skip := next(filter(None, map(PASSED_OVER.search, notes)), None):
        raise kind.error(
            skip["place"] or (f"line {skip['line']}" if skip["line"] else ""),
            f"this is not a symbol with its {kind.noun}, and skipping it would leave only one "
            f"symbol; write {kind.sample}, or remove it if one symbol is meant",
        )


def _read_values(
    entries: list[TableEntry], kind: TableKind, unit: Unit, read: Callable[[str], Value]
) -> dict[Symbol, Value]:
    """Map each entry's symbol to `read(value)`. If none has a symbol, they are named A, B, C...

    Raises HufftermError, naming the place, for a missing, repeated or unreadable item.
    """
    if not entries:
        raise kind.error("", f"there are no {kind.noun}s yet; write {kind.sample}")
    check_symbol_count(len(entries), kind.name)
    named = any(entry.symbol is not None for entry in entries)
    values: dict[Symbol, Value] = {}
    for number, (token, value, place, _) in enumerate(entries):
        try:
            if named and not token:
                raise HufftermError(f"{quote(value)} has no symbol; write {kind.sample}")
            symbol = read_symbol(token or name_for(number, len(entries)), unit)
            if symbol in values:
                raise HufftermError(f"{quote(symbol)} is repeated; give each symbol once")
            if not value:
                raise HufftermError(f"{quote(symbol)} has no {kind.noun}")
            values[symbol] = read(value)
        except HufftermError as error:
            raise kind.error(place, error) from None
    return values
