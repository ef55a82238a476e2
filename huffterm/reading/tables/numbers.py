"""Numbers as people write them, read exactly."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from fractions import Fraction

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import MAX_DIGITS, TOO_LARGE
from huffterm.coding.numbers import Weight, log2, simplest

# Anything that is meant as a number, valid or not: `-3`, `0,25`, `1e-3`, `1/8`, `20 %`, `½`.
LOOKS_NUMERIC = re.compile(r"""(?x)
    [-+−]? [.,]? [0-9] [0-9.,'’ \xa0\u202f]*+ (?:[eE][-+]?[0-9]+)? (?:[/^][ ]?-?[0-9]+)? \s?%?
    | [¼-¾⅐-⅞]
""")
# `45`, `.45` or `4.5e-1`.
DECIMAL = re.compile(r"([0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE]([-+]?[0-9]+))?")
# A fraction or a power: `1/8` or `2^-3`.
RATIO = re.compile(r"([0-9]++) ?([/⁄^]) ?(-?[0-9]+)")
# With thousands separators: `1,234,567`, `1 234` or `1.234,5`.
GROUPED = re.compile(
    r"[1-9][0-9]{0,2}([.,'’ \xa0\u202f])[0-9]{3}(?:\1[0-9]{3})*+(?:(?!\1)[.,][0-9]+)?"
)
# The mark in `1,234` or `1.234` may be a thousands separator or a decimal mark.
AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
# The start of a number that has one comma in it, and none just before it.
DECIMAL_COMMA = re.compile(r"(?<![\w,])([0-9]++),(?=[0-9]++(?!,[0-9]))")
# Decimal commas and separating commas in turn: `0,5,0,25,0,25`.
ALTERNATING = re.compile(r"(?<![0-9,])0,[0-9]++(?:,0,[0-9]++)++(?!,?[0-9])")


class UnsureMark(HufftermError):
    """A comma or a point could be either a thousands separator or the decimal mark."""


def has_digit(text: str) -> bool:
    return bool(re.search("[0-9]", text))


def looks_numeric(text: str) -> bool:
    return bool(LOOKS_NUMERIC.fullmatch(text))


def with_decimal_points(text: str) -> str | None:
    """Return `text` with points for the commas that could be decimal ones; None if few could."""
    if re.search(r"[0-9]\.[0-9]", text):
        return None
    pointed, count = DECIMAL_COMMA.subn(
        r"\1.", ALTERNATING.sub(lambda run: re.sub("(0,[0-9]++),", r"\1 ", run[0]), text)
    )
    return pointed if count > 1 else None


def read_column(texts: Sequence[str], european: bool = False) -> list[Weight]:
    mark = decimal_mark(texts)
    return [read_number(text, mark, european) for text in texts]


def decimal_mark(texts: Iterable[str]) -> str | None:
    """Return the decimal mark, "." or ",", if all the unambiguous numbers agree on one."""
    marks = set()
    for text in (text.rstrip("% ") for text in texts):
        if AMBIGUOUS.fullmatch(text):
            continue
        if grouped := GROUPED.fullmatch(text):
            marks |= {".": {","}, ",": {"."}}.get(grouped[1], set())
        else:
            marks |= {".", ","} & set(text)
    return marks.pop() if len(marks) == 1 else None


def read_number(text: str, mark: str | None = None, european: bool = False) -> Weight:
    """Return the exact value of text such as `45`, `0.2`, `20%`, `1/5` or `2^-3`.

    `mark` is the decimal mark of the other numbers in its column. `european` says that it stands in
    a table with semicolons, where 1.234 may well mean 1234. Raises HufftermError if the text is
    negative, ambiguous, too long or not a number.
    """
    if len(text) > 4 * MAX_DIGITS:
        raise _too_long(text)
    body = text.removesuffix("%").strip().removeprefix("+")
    if body.startswith(("-", "−")) and looks_numeric(body):
        raise HufftermError(f"{quote(text)} is negative; a weight is 0 or more")
    if len(body) == 1 and looks_numeric(body):
        body = unicodedata.normalize("NFKC", body)  # ½

    value = _evaluate(_ungrouped(body, text, mark, european).replace(",", "."), text)
    value = simplest(Fraction(value, 100) if text.endswith("%") else value)
    if max(value.numerator, value.denominator) >= TOO_LARGE:
        raise _too_long(text)
    return value


def _ungrouped(body: str, text: str, mark: str | None, european: bool) -> str:
    """Return `body` without its thousands separators. An error quotes the original `text`."""
    if not (ambiguous := AMBIGUOUS.fullmatch(body)):
        return body.replace(grouped[1], "") if (grouped := GROUPED.fullmatch(body)) else body
    if ambiguous[1] == mark or (ambiguous[1] == "." and not european):
        return body
    whole = body.replace(ambiguous[1], "")
    if mark:
        return whole
    decimal = body.replace(",", ".").removesuffix("0")
    if european and body[-1] != "0":
        decimal += "0"  # or it would be as ambiguous
    cause = f"{quote(text)} may have a thousands separator or a decimal mark"
    raise UnsureMark(f"{cause}; write {whole} or {decimal}")


def _evaluate(body: str, text: str) -> Weight:
    """Return the value of `body`. Sizes are checked first, since 1e999999999 would take minutes."""
    if decimal := DECIMAL.fullmatch(body):
        exponent = int(decimal[2] or 0)
        if abs(exponent) > 2 * MAX_DIGITS:
            raise _too_long(text)
        return int(body) if body.isdigit() else Fraction(decimal[1]) * Fraction(10) ** exponent
    if ratio := RATIO.fullmatch(body):
        left, right = int(ratio[1]), int(ratio[3])
        if ratio[2] == "^" and left:
            if abs(right) > 4 * MAX_DIGITS or abs(right) * log2(left) > 4 * MAX_DIGITS:
                raise _too_long(text)
            return Fraction(left) ** right
        if ratio[2] != "^" and right > 0:
            return Fraction(left, right)
    raise HufftermError(f"{quote(text)} is not a number; write 0.2, 20% or 1/5")


def _too_long(text: str) -> HufftermError:
    cause = f"{quote(text)} passes the limit of {MAX_DIGITS:,} digits"
    return HufftermError(f"{cause}; scale the weights")
