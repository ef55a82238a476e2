"""Where a real file's bits went, and how well its tables suit it."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import get_args
from weakref import WeakKeyDictionary

from huffterm.coding.numbers import grouped, plural
from huffterm.coding.trace import Field, Purpose
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, aligned, crop, flow, pad, shorten, width_of, wrap
from huffterm.drawing.table import share
from huffterm.drawing.words.narration import sentence
from huffterm.formats.parsing.findings import Part, TableCost
from huffterm.formats.parsing.parsed_file import ParsedFile

PURPOSES: tuple[Purpose, ...] = get_args(Purpose)
WORDS = {"extra": "extra bits"}

_wastes: WeakKeyDictionary[ParsedFile, float | None] = WeakKeyDictionary()  # keeps no file alive


def place_of(field: Field, index: int) -> str:
    """Say where the bit at `index` is in the file. Within a byte, bit 0 is the lowest."""
    byte, along = divmod(index, 8)
    bit, end = (along, "low") if field.low_first else (7 - along, "high")
    return f"bit {bit} of the byte at offset 0x{byte:X} (read from the {end} end)"


def waste(costs: Iterable[TableCost]) -> float | None:
    """Return the share of the codewords' bits that the best tables would save."""
    spent = least = 0
    for cost in costs:
        spent, least = spent + cost.spent, least + cost.least
    return 1 - least / spent if spent else None


def _total_waste(parsed: ParsedFile) -> Row:
    if parsed not in _wastes:
        _wastes[parsed] = waste(parsed.table_costs)
    if (share := _wastes[parsed]) is None:
        if parsed.recovery:
            is_tree = not parsed.recovery.found or parsed.recovery.found.decodable
            return [Span("the code is not all known" if is_tree else "no tree", "muted")]
        verb = "is used" if parsed.is_all_read else "was read"
        return [Span(f"no Huffman table {verb}", "muted")]
    words = "these tables waste " if len(parsed.table_costs) > 1 else "this table wastes "
    return [Span(words, "muted"), Span(_how_much(share), "bold")]


def _how_much(share: float) -> str:
    if not share:
        return "no bits"
    return f"{share:.1%}" if share >= 0.001 else "under 0.1%"


def _size(parsed: ParsedFile) -> Row:
    row = [Span(f"{len(parsed.data):,}", "bold"), Span(" bytes", "muted")]
    if parsed.picture:
        return [*row, Span(f" for {parsed.picture.width} × {parsed.picture.height}", "muted")]
    output = parsed.plain_size + sum(stream.size for stream in parsed.streams)
    verb = " hold " if parsed.is_all_read else " gave "
    return [*row, Span(verb, "muted"), Span(f"{output:,}", "bold")]


def _shares(parsed: ParsedFile) -> list[tuple[str, int]]:
    """Return the bits that were spent on each purpose, largest first."""
    words = WORDS | {"stored": "undecoded"} if parsed.undecoded else WORDS
    shares = [(words.get(kind, kind), bits) for kind, bits in parsed.spent.most_common() if bits]
    unread = len(parsed) - parsed.spent.total()
    return [*shares, ("unread", unread)] if unread else shares


def spent_line(parsed: ParsedFile, width: int) -> Row:
    """Return the fullest wording that fits on one row."""
    shares = [
        [Span(f"{name} ", "muted"), Span(share(bits, len(parsed), 0), "bold")]
        for name, bits in _shares(parsed)
    ]
    rows = (
        flow([_size(parsed), *shares[:count], _total_waste(parsed)], 10**6)[0]
        for count in range(len(shares), -1, -1)
    )
    return next((row for row in rows if width_of(row) <= width), _total_waste(parsed))


def table_costs_from(parsed: ParsedFile, part: Part, count: int) -> list[TableCost]:
    """Return the costs of the first `count` tables that are used in `part` or after it."""
    first = bisect_left(parsed.table_costs, part.start, key=lambda cost: cost.start)
    return parsed.table_costs[first : first + count]


def spent_rows(parsed: ParsedFile, width: int, present: TableCost | None = None) -> list[Row]:
    """Return a bar for each purpose that bits went to. `present` is the table at the cursor."""
    items = [_size(parsed), _total_waste(parsed)]
    if present and len(parsed.table_costs) > 1:
        here = _how_much(waste([present]) or 0)
        if here != items[-1][-1].text:  # or else it would only say the same again
            items.append([Span("the one at the cursor wastes ", "muted"), Span(here, "bold")])
    rows = flow(items, width)
    shares = _shares(parsed)
    figures = len(f"{len(parsed):,}") + 1
    room = max(min(width - figures - 24, 60), 0)
    for name, bits in shares:
        strip = "▇" * math.ceil(room * bits / max(bits for _, bits in shares))
        rows.append(
            [
                Span(pad(name, 11)),
                Span(pad(strip, room), "good" if name == "codewords" else "bar"),
                Span(f"{bits:,}".rjust(figures), "bold"),
                Span(f" bits {share(bits, len(parsed)):>6}", "muted"),
            ]
        )
    return rows


def account_rows(parsed: ParsedFile, width: int, labels: Labels) -> list[Row]:
    """Return what was found in a home-made file, verdict first. Other formats have no such rows."""
    if parsed.recovery is None:
        return []
    from huffterm.drawing.words.homemade import account

    (verdict,), *paragraphs = account(parsed.recovery, len(parsed.data), labels)
    rows = wrap([Span(verdict, "warn bold" if parsed.failures else "bold")], width)
    for sentences in filter(None, paragraphs):
        rows += [[], *(row for each in sentences for row in wrap([Span(each)], width))]
    return rows


def remark_rows(parsed: ParsedFile, width: int, most: int = 200) -> list[Row]:
    """Return the faults, and then the notes."""
    remarks = [Span(sentence(failure.fault), "warn") for failure in parsed.failures[:most]]
    remarks += [Span(sentence(note)) for note in parsed.notes[:most]]
    return [row for remark in remarks for row in wrap([remark], width)]


def table_cost_rows(parsed: ParsedFile, costs: Sequence[TableCost]) -> list[Row]:
    """Return each table against the best one for the symbols that it coded."""
    grid = [["table", "in", "codeword bits", "at best", "waste"]]
    for cost in costs:
        where = parsed.parts[parsed.part_at(cost.start)].title.partition(":")[0]
        grid.append(
            [cost.name, where, f"{cost.spent:,}", f"{cost.least:,}", f"{waste([cost]) or 0:.1%}"]
        )
    return aligned(grid) if costs else []


def with_tables(parts: Iterable[Part]) -> list[Part]:
    """Return `parts`, with a line beneath each block for the code tables that it sends."""
    lines = []
    for part in parts:
        lines.append(part)
        if part.tables is not None and part.coded is not None:
            lines.append(
                Part(part.tables, "code tables", part.level + 1, bits=part.coded - part.tables)
            )
    return lines


def outline_row(
    parsed: ParsedFile, parts: Sequence[Part], number: int, width: int, look: str = ""
) -> Row:
    part = parts[number]
    later = (parts[n] for n in range(number + 1, len(parts)))
    end = next((each.start for each in later if each.level <= part.level), parsed.reach)
    bits = part.bits or max(end - part.start, 0)
    size = plural(bits // 8, "byte") if bits % 8 == 0 else plural(bits, "bit")
    size = " ".join(map(grouped, size.split()))
    place = f"0x{part.start // 8:X}".rjust(len(f"0x{len(parsed.data):X}")) + "  "
    room = max(min(width - len(place) - 16, 64), 1)
    title = crop(shorten([Span("  " * part.level + part.title, look)], room), 0, room)
    return [Span(place, "muted"), *title, Span(size.rjust(16), "muted")]
