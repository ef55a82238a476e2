"""What `inspect` writes about a real file: a summary, JSON, a line a field, or the contents."""

from __future__ import annotations

import json
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import takewhile

from huffterm.coding.errors import HufftermError
from huffterm.coding.numbers import plural
from huffterm.coding.trace import Field
from huffterm.drawing.files.summary import (
    PURPOSES,
    account_rows,
    outline_row,
    spent_rows,
    table_cost_rows,
    waste,
)
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, aligned, wrap
from huffterm.export.documents.homemade import probe_tree_rows, recovery_keys
from huffterm.formats.parsing.findings import DecodedStream
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.table import format_named

MOST_LINES = 60  # the summary cuts each list here


def chosen_streams(parsed: ParsedFile, stream: int | None) -> list[DecodedStream]:
    """Return the streams that were asked for. `stream` counts from 1; None is all of them."""
    if stream is None:
        return parsed.streams
    if not 1 <= stream <= len(parsed.streams):
        count = plural(len(parsed.streams), format_named(parsed.format).stream_noun)
        raise HufftermError(f"--stream {stream}: this file has {count}, counted from 1")
    return [parsed.streams[stream - 1]]


def _extent(parsed: ParsedFile, stream: int | None) -> range:
    """Return the bits of the member, chunk or scan that holds a stream."""
    if stream is None:
        return range(parsed.reach)
    coded = chosen_streams(parsed, stream)[0].coded
    starts = [0, *(part.start for part in parsed.parts if not part.level), parsed.reach]
    after = min(bisect_right(starts, coded), len(starts) - 1)
    return range(starts[after - 1], starts[after])


def summary_rows(parsed: ParsedFile, name: str, stream: int | None, width: int) -> Iterator[Row]:
    extent, streams = _extent(parsed, stream), chosen_streams(parsed, stream)
    format = format_named(parsed.format)
    yield [Span(f"{name}: {format.title}", "bold")]
    if parsed.recovery:
        yield from (*account_rows(parsed, width, Labels()), [])
        yield from probe_tree_rows(parsed.recovery, width)
    yield from spent_rows(parsed, width)
    parts = [number for number, part in enumerate(parsed.parts) if part.start in extent]
    yield from _section(
        "Outline",
        [outline_row(parsed, parsed.parts, n, width) for n in parts[:MOST_LINES]],
        len(parts),
    )
    if columns := format.stream_columns:
        grid = [[format.stream_noun, "name", *(column.heading for column in columns)]]
        for number, decoded in enumerate(streams[:MOST_LINES], stream or 1):
            counts = [f"{column.count(decoded):,}" for column in columns]
            grid.append([str(number), decoded.title, *counts])
        yield from _section(format.streams_key.capitalize(), aligned(grid), len(streams))
    if len(parsed.failures) > parsed.stopped:  # or else the outline plainly ends at the fault
        faults = [Span(each.fault, "warn") for each in parsed.failures if each.end - 1 in extent]
        rows = [row for fault in faults[:MOST_LINES] for row in wrap([fault], width)]
        yield from _section("Faults", rows, len(faults))
    costs = [cost for cost in parsed.table_costs if cost.start in extent]
    yield from _section("Tables", table_cost_rows(parsed, costs[:MOST_LINES]), len(costs))


def _section(title: str, rows: list[Row], count: int) -> Iterator[Row]:
    if count:
        yield from ([], [Span(title, "bold")], *rows)
    if count > MOST_LINES:
        yield [Span(f"and {count - MOST_LINES:,} more; --format json lists them all", "muted")]


def write_json(parsed: ParsedFile, stream: int | None) -> Iterator[str]:
    spent: dict[str, int] = {kind: parsed.spent[kind] for kind in PURPOSES}
    if unread := len(parsed) - parsed.spent.total():
        spent["unread"] = unread
    document = {"version": 1, "format": parsed.format, "bytes": len(parsed.data), "spent": spent}
    document |= {**parsed.facts, "waste": waste(parsed.table_costs)}
    if parsed.recovery:
        document |= recovery_keys(parsed.recovery)
    if parsed.failure:
        document["fault"] = {"bit": parsed.failure.end, "why": parsed.failure.fault}
    lists: dict[str, Iterable[object]] = {
        format_named(parsed.format).streams_key: (
            each.facts for each in chosen_streams(parsed, stream)
        ),
        "tables": (cost._asdict() for cost in parsed.table_costs),
        "outline": ({"start": part.start, "title": part.title} for part in parsed.parts),
    }
    if parsed.failures:
        lists["faults"] = ({"bit": each.end, "why": each.fault} for each in parsed.failures)
    yield "{\n" + ",\n".join(f'  "{key}": {json.dumps(document[key])}' for key in document)
    for key, items in lists.items():  # an item to a line, and never all of them in one string
        yield f',\n  "{key}": ['
        for number, item in enumerate(items):
            yield ("," if number else "") + "\n    " + json.dumps(item)
        yield "\n  ]"
    yield "\n}\n"


def _fields(parsed: ParsedFile, stream: int | None) -> Iterator[Field]:
    extent = _extent(parsed, stream)
    fields = parsed.fields(extent.start) if extent else ()
    return takewhile(lambda field: field.start < extent.stop, fields)


def trace_lines(parsed: ParsedFile, stream: int | None, as_json: bool = False) -> Iterator[str]:
    """Yield a line for each field: its place, its digits as they are read, and its meaning."""
    bits, places = len(str(len(parsed))), len(f"{len(parsed.data):X}")
    for field in _fields(parsed, stream):
        if as_json:
            names = ("start", "digits", "low_first", "kind", "meaning")
            yield json.dumps({name: getattr(field, name) for name in names}) + "\n"
            continue
        order = "low " if field.low_first else "high"
        place = f"{field.start:>{bits}}  0x{field.start // 8:0{places}X} {order}"
        yield f"{place}  {field.kind:<9}  {field.digits:<16}  {field.meaning}\n"


def extracted(parsed: ParsedFile, stream: int | None) -> Iterator[bytes]:
    if stream is not None and (why := format_named(parsed.format).why_not_extract_one):
        raise HufftermError(f"{why}; drop --stream")
    if parsed.extract and stream is None:
        yield from parsed.extract()
        return
    for decoded in chosen_streams(parsed, stream):
        yield from decoded.pieces()
