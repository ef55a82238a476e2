"""Faults as fields: the bits that cannot be right, and those that lead up to them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress

from huffterm.coding.trace import Field
from huffterm.formats.parsing.reader import FormatError, digits_of

PASSED_OVER = "passed over after the fault"


def fault_field(data: bytes, error: FormatError, where: str = "") -> Field:
    """Return the field of a fault, which may have no digits. `where` names the member or chunk."""
    place = f"bit {error.end}, in byte 0x{max(error.end - 1, 0) // 8:X}"
    return Field(
        start=error.start,
        end=error.end,
        digits=digits_of(data, error.start, error.end, error.low_first),
        tree=error.tree,
        meaning=error.why,
        fault=f"{place}, in {where}: {error.why}" if where else f"{place}: {error.why}",
        caption="?",
        kind="codewords" if error.tree else "container",
        low_first=error.low_first,
        before=error.before,
    )


def plain_bits(data: bytes, start: int, stop: int, low_first: bool, meaning: str) -> list[Field]:
    """Return one field, or none if there are no bits."""
    if start >= stop:
        return []
    digits = digits_of(data, start, stop, low_first)
    return [Field(start, stop, digits, meaning=meaning, low_first=low_first)]


def fields_before(
    data: bytes, read: Callable[[], Iterable[Field]], start: int, failure: Field
) -> list[Field]:
    """Return the page that `read` gives from bit `start`.

    If it meets `failure`, it ends just before.
    """
    page: list[Field] = []
    with suppress(FormatError):
        for field in read():
            if field.end > failure.start:
                break
            page.append(field)
        else:
            if page and page[-1].end < failure.start:
                return page
    low_first = failure.low_first or (bool(page) and page[-1].low_first)
    reached = page[-1].end if page else start
    meaning = "these bits lead up to the fault"
    return page + plain_bits(data, reached, failure.start, low_first, meaning)


def fault_page(data: bytes, failure: Field) -> list[Field]:
    """Return the page for a fault that reading goes on from, with the rest of its last byte."""
    stop = failure.end + -failure.end % 8
    rest = plain_bits(data, failure.end, stop, failure.low_first, f"bits {PASSED_OVER}")
    return [failure._replace(fault=""), *rest] if failure.digits else rest
