"""Bytes as numbers: plain hex, or a list in any base, perhaps as an array in source code."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial

from huffterm.coding.errors import quote
from huffterm.coding.numbers import plural
from huffterm.reading.pasted_bytes.arrays import Numbers, numbers_in
from huffterm.reading.places import error_at
from huffterm.reading.readings import Reading, survivors

PREFIXED = r"-?(?:0x[0-9a-f]++|0o[0-7]++|0b[01]{8})"
DECIMAL = r"-?(?:0|[1-9][0-9]{0,8}+)"
OCTAL = r"0[0-3][0-7]{2}"  # as C writes a byte
PAIRS = r"(?:[0-9a-f]{2})++"
# What C prints for a char above 127, unless it is unsigned.
EXTENDED = r"f{6}(?:f{8})?[89a-f][0-9a-f]"
HEX_OR_DECIMAL = "these numbers could be hex or decimal, unless they are in bytes([...])"
OCTAL_OR_DECIMAL = "these numbers could be octal or decimal"
BYTE_OR_HALF = "each digit could be a byte, or half of one"
PLAIN_HEX = "hex"
HEX_LIST = "a list of hex numbers"

Attempt = Callable[[], Reading[bytes]]
_in_hex = partial(int, base=16)


def read_numbers(text: str) -> list[Reading[bytes]]:
    """Return a reading for each base that the numbers could be in."""
    numbers = numbers_in(text)
    if numbers.holder:
        return [_hex(numbers)._replace(form=numbers.holder)]
    return survivors(_attempts(numbers))


def _attempts(numbers: Numbers) -> Iterator[Attempt]:
    """Yield an attempt for each base and form that the shape of the numbers allows."""
    each = partial(_each, numbers)
    if numbers.some(f"(?:0x)?{EXTENDED}") and numbers.some(r"(?:0x)?\w\w?"):
        yield partial(each, _without_sign, "hex from a signed char, with each ffffff dropped")
    elif numbers.some(OCTAL) and numbers.listed and numbers.all(f"0[0-7]*+|{PREFIXED}|{DECIMAL}"):
        yield partial(each, _as_c_reads, "a list of numbers, in octal after a 0")
        if not numbers.in_braces and numbers.all(PAIRS):
            yield partial(_hex, numbers)
    elif numbers.some(PREFIXED):
        yield from _literals(numbers)
    elif numbers.all(DECIMAL) and (numbers.listed or numbers.several) and numbers.some(DECIMAL):
        yield from _decimals(numbers)
    elif numbers.several and numbers.all("[0-9]{3}"):
        yield partial(each, partial(int, base=8), "octal")
        yield partial(each, int, "a list of decimal numbers", OCTAL_OR_DECIMAL)
    elif numbers.several and numbers.all("[0-9a-f]") and not len(numbers.digits()) % 2:
        yield partial(each, _in_hex, "a byte for each digit", BYTE_OR_HALF)
        yield lambda: Reading(bytes.fromhex(numbers.digits()), "a byte for two digits")
    else:
        yield partial(_hex, numbers)


def _literals(numbers: Numbers) -> Iterator[Attempt]:
    """Read numbers of which some have a prefix. To a compiler, those without one are decimal."""
    sure = numbers.listed or numbers.in_code
    plain = numbers.all(f"0x{PAIRS}") or numbers.all(PAIRS, after_first=f"0x{PAIRS}")
    one_run = not numbers.several and numbers.all("0x[0-9a-f]{3,}+")
    if not numbers.all(f"{PREFIXED}|{DECIMAL}") or (not sure and (plain or one_run)):
        yield partial(_hex, numbers)
        return
    form = HEX_LIST if numbers.all(r"-?0x\w+") else "a list of numbers, as in code"
    yield partial(_each, numbers, partial(int, base=0), form)
    if not sure and numbers.some("[1-9][0-9]") and not numbers.some("[0-9]{3,}"):
        yield partial(_each, numbers, _in_hex, PLAIN_HEX, HEX_OR_DECIMAL)


def _decimals(numbers: Numbers) -> Iterator[Attempt]:
    """Read numbers that have no letter and no leading zero, and yet may be hex."""
    decimal = partial(_each, numbers, int, "a list of decimal numbers")
    listed, long = numbers.listed or numbers.has_commas, numbers.some("[0-9]{4,}")
    if numbers.some(r"-\d+"):
        yield partial(_each, numbers, int, "a list of signed decimal numbers")
    elif long and numbers.all(PAIRS) and not numbers.in_code:
        yield partial(_hex, numbers)
    elif numbers.in_code or numbers.some("[0-9]{3}") or (listed and not numbers.all("..")):
        yield decimal
    elif listed or numbers.some("[0-9]"):
        yield from (partial(_each, numbers, _in_hex, PLAIN_HEX, HEX_OR_DECIMAL), decimal)
    else:
        form = "hex (if it is decimal, write bytes([...]) round it)"
        yield lambda: _hex(numbers) if long else _hex(numbers)._replace(form=form)


def _without_sign(word: str) -> int:
    return int(re.sub(r"(?i)f{6,}(?=..$)", "", word), 16)


def _as_c_reads(word: str) -> int:
    return int(word, 8 if re.fullmatch("0[0-7]+", word) else 0)


def _each(
    numbers: Numbers, value_of: Callable[[str], int], form: str, dilemma: str = ""
) -> Reading[bytes]:
    """Read each number as one byte, which may be a signed one."""
    data = bytearray()
    for word in numbers.words():
        try:
            value = value_of(word[0])
        except ValueError:
            raise error_at(word.string, word.start(), f"{quote(word[0])} is not a number") from None
        if not -128 <= value <= 255:
            why = f"{quote(word[0])} does not fit in a byte; give each byte as a number of its own"
            raise error_at(word.string, word.start(), why)
        data.append(value % 256)
    return Reading(bytes(data), form, dilemma=dilemma)


def _hex(numbers: Numbers) -> Reading[bytes]:
    text = numbers.text
    if bad := re.search(r"(?i)(?<!\S)-?+(?:0x)?+[0-9a-f]*+(\S)", text):
        raise error_at(text, bad.start(1), f"{quote(bad[1])} is not a hex digit")
    digits, form = numbers.digits(), PLAIN_HEX
    if odd := re.search(r"(?i)(?<!\S)-?+(?:0x)?+((?:\w\w)*+\w)", text):
        if numbers.several and numbers.all(r"-?+(?:0x)?+(?:[^0\s]\w|\w)"):
            form = HEX_LIST if numbers.listed else "hex numbers without leading zeros"
            return _each(numbers, _in_hex, form)
        if len(digits) % 2 or re.search(r"(?i)(?<!\S)(?:0x)?+\w\w?\s++\S", text):
            why = f"{quote(odd[0])} has {plural(len(odd[1]), 'digit')}; a byte takes two"
            raise error_at(text, odd.start(), why)
        form = "one run of hex, with the breaks left out"
    elif numbers.several and numbers.all("[01]{8}"):
        form = "hex (if it is binary, put 0b before each)"
    doubts = tuple(_doubts(numbers, digits))
    return Reading(bytes.fromhex(digits), HEX_LIST if numbers.listed else form, doubts=doubts)


def _doubts(numbers: Numbers, digits: str) -> Iterator[str]:
    as_chars = f"(?i)(?:{EXTENDED}|[0-7].){{2,}}+"
    if re.search("(?i)f{6}[89a-e]", digits) and re.fullmatch(as_chars, digits):
        yield "each ffffff may be no more than the sign of a char"
    if len(digits) >= 16 and numbers.all(OCTAL) and numbers.some("0[1-3][1-7][1-7]"):
        yield "the numbers look like octal, which needs braces round it"
