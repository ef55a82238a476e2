"""A dump: lines of an offset, some cells of one or more bytes, and perhaps those bytes as text.

A dump says most things twice. The offsets check the count of bytes, and the text their order.
"""

from __future__ import annotations

import re
from functools import partial
from typing import NamedTuple

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import MAX_BYTES
from huffterm.reading.readings import Reading, TwoReadings, survivors

_LINE = re.compile(r"""(?x) \s*+ (?:0x)?
    (?P<offset> [0-9A-Fa-f]{4,16} | [0-9A-Fa-f]{1,3} (?=:(?!\s*+\w\w?:)) )  # not as in `1f:8b:08`
    (?P<colon>:?) (?P<rest>\s.*|)
""")
WIDEST = 256  # bytes on a line that has their text beside them
_ADVICE = "dump it with xxd or hexdump -C"


class Cells(NamedTuple):
    """This is one way in which a dump may write its bytes."""

    pattern: str
    base: int
    size: int  # in bytes
    low_first: bool
    reading: str

    def data(self, cell: str) -> bytes:
        size = len(cell.removeprefix("0x")) // 2 if self.base == 16 else self.size
        number = int(cell, self.base) % (1 << 8 * size)
        return number.to_bytes(size, "little" if self.low_first else "big")


class Row(NamedTuple):
    line: int
    offset: str
    data: bytes
    after_star: bool  # whether the row before it repeats up to here
    confirmed: bool  # whether the text beside it agrees


def begins_like_dump(text: str) -> bool:
    """Say whether the first number can hardly be anything but an offset."""
    first = _first_line(text)
    if first is None:
        return False
    return _is_set_apart(first) or (_is_wider(first) and int(first["offset"], 16) == 0)


def read_dump(text: str) -> list[Reading[bytes]]:
    """Return a reading for each kind of cell that fits, or none if the text is no dump."""
    if not (first := _first_line(text)) or not (_is_set_apart(first) or _is_wider(first)):
        return []
    lines = [(n, line.rstrip()) for n, line in enumerate(text.split("\n"), 1) if line.strip()]
    if len(lines) == 1 and not _is_set_apart(first):
        if int(first["offset"], 16):
            return []
        cause = f"{first['offset']} could be an offset or the first bytes"
        advice = "put a colon after it if it is an offset, and otherwise leave out the space"
        raise TwoReadings("", "", f"{cause}; {advice}")
    try:
        return _readings(lines, first)
    except HufftermError:
        if begins_like_dump(text):
            raise
        return []


def _first_line(text: str) -> re.Match[str] | None:
    first = _LINE.fullmatch(text.lstrip().partition("\n")[0].rstrip())
    return first if first and first["rest"] else None


def _is_set_apart(first: re.Match[str]) -> bool:
    offset, colon, rest = first.groups()
    return bool(colon) or (offset[0] == "0" and (len(offset) == 7 or rest[1] == " "))


def _is_wider(first: re.Match[str]) -> bool:
    """Say whether the first number differs in width from the next two."""
    return len(first["offset"]) not in map(len, first["rest"].split(None, 2)[:2])


def _readings(lines: list[tuple[int, str]], first: re.Match[str]) -> list[Reading[bytes]]:
    def attempt(cells: Cells) -> tuple[Cells, list[Row], int]:
        rows = _rows(lines, cells)
        return cells, rows, sum(row.confirmed for row in rows)

    choices = survivors(partial(attempt, cells) for cells in _likely_cells(lines, first))
    most = max(confirmed for _, _, confirmed in choices)
    best = [(cells, rows) for cells, rows, confirmed in choices if confirmed == most]
    cells, rows = best[0]
    if cells.size > 1 and (cells.size == 2 if first["colon"] else len(first["offset"]) in (6, 7)):
        del best[1:]  # this is just how xxd, od or hexdump writes them
    if cells.low_first and not best[1:] and not first["colon"] and rows[-1].data.endswith(b"\0"):
        cause = "the last 00 could be a byte or filling"
        advice = "add the dump's last line, which gives its length"
        raise TwoReadings("", f"line {rows[-1].line}", f"{cause}; {advice}")
    dilemma = f"no text stands beside the cells (to get that, {_ADVICE})"
    return [Reading(_by_offsets(rows, each), each.reading, dilemma=dilemma) for each, rows in best]


def _likely_cells(lines: list[tuple[int, str]], first: re.Match[str]) -> list[Cells]:
    """Return the kinds of cell that this dump could have. The usual reading comes first."""
    rest, cell = first["rest"], first["rest"].split()[0]
    body = "".join(found["rest"] for _, line in lines if (found := _LINE.fullmatch(line)))
    if not first["colon"] and re.fullmatch(r"(?: [ 0-9]{2}[0-9])++", body):
        octal = Cells("[0-3][0-7]{2}", 8, 1, False, "a dump of octal bytes")
        decimal = Cells("25[0-5]|2[0-4][0-9]|1?[0-9]{1,2}", 10, 1, False, "a dump of decimal bytes")
        words = {word[0] for word in re.finditer(r"\S++", body)}
        fitting = [c for c in (octal, decimal) if all(re.fullmatch(c.pattern, w) for w in words)]
        return fitting or [decimal]
    if re.fullmatch("(?:0x)?[0-9A-Fa-f]{2}", cell):
        return [Cells("(?:0x)?[0-9A-Fa-f]{2}", 16, 1, False, "a hex dump")]
    if first["colon"] and re.match(r"(?: [01]{8}){6}  ", rest):
        return [Cells("[01]{8}", 2, 1, False, "a dump of bits")]
    if not first["colon"] and re.fullmatch(r"(?:\s+[01][0-7]{5})+", rest):
        return [Cells("[01][0-7]{5}", 8, 2, True, "a dump of octal words, low byte first")]
    if re.fullmatch("(?:[0-9A-Fa-f]{2})+", cell) and not re.fullmatch(r"(?: {2}\d+)+", rest):
        size = len(cell) // 2
        pattern = f"(?:[0-9A-Fa-f]{{2}}){{1,{size}}}"
        in_order = Cells(pattern, 16, size, False, "a hex dump")
        swapped = Cells(pattern, 16, size, True, f"a dump of {8 * size}-bit words, low byte first")
        return [in_order, swapped] if first["colon"] else [swapped, in_order]
    raise HufftermError(f"line {lines[0][0]}: {quote(cell)} is not a byte in hex; {_ADVICE}")


def _rows(lines: list[tuple[int, str]], cells: Cells) -> list[Row]:
    rows: list[Row] = []
    star = False
    for number, line in lines:
        if line.strip() == "*" and rows:
            star = True
            continue
        if not (found := _LINE.fullmatch(line)):
            raise HufftermError(f"line {number}: {quote(line.strip())} has no offset in front")
        data, confirmed = _row(found["rest"], cells, number)
        rows.append(Row(number, found["offset"], data, star, confirmed))
        star = False
    if star:
        raise HufftermError(f"line {lines[-1][0]}: no offset follows to say how far * repeats")
    return rows


def _row(rest: str, cells: Cells, line: int) -> tuple[bytes, bool]:
    """Return its bytes, and whether the text agrees. That text may itself look like cells."""
    cell = re.compile(rf"(?:\s+|-)({cells.pattern})(?![^\s-])")
    data, at = bytearray(), 0
    while found := cell.match(rest, at):
        data += cells.data(found[1])
        at = found.end()
        apart = rest.startswith("  ", at) or not cell.match(rest, at)
        if apart and len(data) <= WIDEST and _shows(rest[at:].strip(), data):
            return bytes(data), True
    text = rest[at:].strip()
    if text and not (rest.startswith("  ", at) and len(text) <= len(data) + 2):
        raise HufftermError(f"line {line}: {quote(text.split()[0])} is not a byte; {_ADVICE}")
    return bytes(data), False


def _shows(text: str, data: bytearray) -> bool:
    if text and len(text) <= 2 * len(data) + 2:
        shown = "".join(chr(byte) if 32 <= byte < 127 else "." for byte in data).replace(" ", "")
        return text.replace(" ", "").replace("·", ".") in (shown, f"|{shown}|", f">{shown}<")
    return False


def _by_offsets(rows: list[Row], cells: Cells) -> bytes:
    """Join the rows as their offsets direct. Those are hex, but od writes octal or decimal."""
    joined = {base: _joined(rows, cells, base) for base in (16, 8, 10)}
    results = {base: data for base, data in joined.items() if isinstance(data, bytes)}
    if not results:
        line = max(each for each in joined.values() if isinstance(each, int))
        cause = "the offset does not follow from the bytes before it"
        raise HufftermError(f"line {line}: {cause}; is a line missing or cut short?")
    if len(set(results.values())) == 1 or (len(rows[0].offset) != 7 and 16 in results):
        return next(iter(results.values()))
    if 8 in results and (16 not in results or (cells.base, cells.size) in ((16, 1), (8, 2))):
        return results[8]  # only od writes these cells after seven digits
    cause = "the offsets could be hex, from hexdump, or octal, from od, so the length is unsure"
    raise TwoReadings("", "", f"{cause}; add -v to either command")


def _joined(rows: list[Row], cells: Cells, base: int) -> bytes | int:
    """Return the bytes, or else the first line whose offset is wrong in this base."""
    data, before = bytearray(), b""
    for row in rows:
        try:
            gap = int(row.offset, base) - int(rows[0].offset, base) - len(data)
        except ValueError:
            return row.line
        if row.after_star and before and 0 < gap <= MAX_BYTES - len(data):
            data += before * (gap // len(before))
            gap %= len(before)
        if not row.data and -cells.size < gap < 0 and not any(data[gap:]):
            del data[gap:]  # zeros that filled the last word
        elif gap:
            return row.line
        data += row.data
        before = row.data
    return bytes(data)
