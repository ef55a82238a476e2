"""A real file's bytes in hex, and how one field is taken from them."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from huffterm.coding.trace import Field
from huffterm.drawing.spans import Row, Span, pad, shorten, width_of
from huffterm.formats.parsing.findings import InBlock

MARKED = "path underlined"
SO_FAR, NEXT = ", so far", " is the next bit"


def byte_rows(data: bytes, field: Field, width: int, ascii: bool = False) -> list[Row]:
    """Return two rows, with the hex on the left, and beside it the field's bytes and digits."""
    own = range(field.start // 8, (field.end + 7) // 8)
    across = 4 if width < 100 else 8 if width < 140 else 16
    first = own.start - own.start % (across // 2)
    if own.stop > first + across:
        first = own.start
    shown = range(first, min(first + max(across, min(len(own), 8)), len(data)))
    address = f"at 0x{first:0{max(len(f'{len(data):X}'), 2)}X}  "
    dump, marks = [Span(address, "muted")], " " * len(address)
    for at in shown:
        dump += [Span(f"{data[at]:02X}", "path" if at in own else "muted"), Span(" ")]
        marks += ("^^ " if ascii else "▔▔ ") if at in own else "   "
    left = len(address) + 3 * max(across, len(shown)) + 1
    dump.append(Span(" " * (left - width_of(dump))))
    room = width - left
    return [
        dump + _fitting(_spellings(data, field, own), room),
        [Span(pad(marks, left), "path"), *_fitting(_workings(field, "->" if ascii else "→"), room)],
    ]


def as_far_as_read(field: Field, position: int) -> Field:
    """Return `field` cut short at `position` if it is a codeword, whose end is not yet known.

    Before any of it is read, it is cut to the bit that comes next.
    """
    if field.tree is None or position >= field.end:
        return field
    count = max((position - field.start) // field.scale, 1)
    end, caption = field.start + count * field.scale, SO_FAR if position > field.start else NEXT
    return field._replace(end=end, digits=field.digits[:count], caption=caption)


def _fitting(choices: Sequence[Row], room: int) -> Row:
    return next((row for row in choices if width_of(row) <= room), shorten(choices[-1], room))


def _spellings(data: bytes, field: Field, own: range) -> list[Row]:
    """Return the field's bytes in binary, with its bits marked. The fullest wording comes first."""
    if field.scale > 1:
        if field.digits.strip("01"):
            return [[Span("white space, which holds no digit")]]
        return [[Span('each byte is a digit, as text: 30 is "0", 31 is "1"')], [Span("30 is 0")]]
    side = "right" if field.low_first else "left"
    choices = []
    for gap, words in (" ", f"read from the {side}"), ("", f"from the {side}"):
        row: Row = []
        for at in own:
            row.append(Span(f"{data[at]:02X}{gap}={gap}"))
            for column, digit in enumerate(f"{data[at]:08b}"):
                index = 8 * at + (7 - column if field.low_first else column)
                look = MARKED if field.start <= index < field.end else "muted"
                row += [Span(gap if column == 4 else ""), Span(digit, look)]
            row.append(Span(", " if gap else " "))
        choices.append([*(span for span in row if span.text), Span(words)])
    return [*choices, [Span(f"each byte is read from the {side}")]]


def _workings(field: Field, arrow: str) -> list[Row]:
    """Return how the pieces from each byte join, and what they make. The fullest comes first."""
    digits = field.before + field.digits
    if digits.strip("01") or not digits:
        return [[]]
    pieces = [field.digits]
    if field.scale == 1:
        cuts = [0, *range(8 - field.start % 8, len(field.digits), 8), len(field.digits)]
        pieces = [field.digits[start:stop] for start, stop in pairwise(cuts)]
    if field.before:
        pieces.insert(0, f"{field.before} (earlier)")
    joining = [Span(f"{' + '.join(pieces)} {arrow} ")] if pieces[1:] else []
    whole, outcomes = Span(digits, "path"), _outcomes(field, digits)
    return [
        *([*joining, whole, Span(outcome)] for outcome in outcomes),
        *([whole, Span(outcome)] for outcome in outcomes),
        *([Span(f"the {len(digits)} bits{outcome}")] for outcome in outcomes),
    ]


def _outcomes(field: Field, digits: str) -> list[str]:
    """Return what follows the digits, in a long wording and perhaps a short one."""
    if field.caption in (SO_FAR, NEXT):
        return [field.caption]
    if field.caption == "…":
        return [", and it goes on after a break", ", so far"]
    if field.tree and field.symbol is not None:
        return [", a codeword: a branch for each bit", ", a codeword"]
    if (value := field.value) is None:
        return [""]
    if len(digits) == 1 and not isinstance(field.detail, InBlock):
        return [f" = {value}"]
    if field.low_first:
        binary = digits[::-1]
        return [
            f", lowest bit first: turned round, {binary} = {value:,}",
            f", turned round: {binary} = {value:,}",
            f", lowest first = {value:,}",
        ]
    if int(digits, 2) != value:
        return [
            f", lowest byte first: 0x{value:0{len(digits) // 4}X} = {value:,}",
            f", lowest byte first = {value:,}",
        ]
    most = (1 << len(digits)) - 1
    if isinstance(field.detail, InBlock) and field.caption == str(value - most):
        working = f"{value} - {most} = {value - most}"
        return [f" = {value}; a first 0 means negative: {working}", f" = {value}; {working}"]
    return [f" = {value:,}"]
