"""What a real stream has put out so far, shaded by cost, with a copy's source lit."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Mapping

from huffterm.coding.trace import Field
from huffterm.drawing.labels import label
from huffterm.drawing.spans import Row, Span, cells
from huffterm.formats.parsing.findings import DecodedStream, OutputBytes
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import quantity

COSTS = (2, 4, 7)  # bits a byte, from which the next shade starts
MOST_PAGES = 6  # no more are read again for their costs
SIGNS = {10: "↵", 9: "→"}


def legend() -> Row:
    names = ("0", *map(str, COSTS[:-1]), f"{COSTS[-1]}+")
    shades = [Span(f" {name} ", f"cost{shade}") for shade, name in enumerate(names)]
    return [Span("bits a byte ", "muted"), *shades]


def recent_output(
    parsed: ParsedFile, position: int, wanted: int
) -> list[tuple[Field, OutputBytes]]:
    """Return the fields that made the last `wanted` bytes or so of one output, the latest first."""
    found: list[tuple[Field, OutputBytes]] = []
    before = position
    for _ in range(MOST_PAGES):
        if not before or (found and found[0][1].at - found[-1][1].at > wanted):
            break
        page = parsed.page_at(before - 1)
        for field in reversed(page):
            if field.end <= position and isinstance(made := field.detail, OutputBytes):
                if found and made.stream is not found[0][1].stream:
                    return found
                found.append((field, made))
        before = page[0].start
    return found


def output_rows(
    parsed: ParsedFile, position: int, width: int, height: int, shaded: bool, ascii: bool
) -> list[Row]:
    """Draw the output so far, which gives no rows if there is none yet."""
    if not (found := recent_output(parsed, position, width * height)):
        return []
    field, last = found[0]
    end = last.at + last.length
    layout = ByteLayout(last.stream, width, ascii)
    first = max(end // layout.across - height, 0) * layout.across

    looks: dict[int, str] = {}
    for _, made in found if shaded else ():
        look = f"cost{bisect_right(COSTS, made.cost / made.length)}"
        looks.update(dict.fromkeys(range(max(made.at, first), made.at + made.length), look))
    source = last.at - last.distance
    if field.end == position:
        if last.distance:
            looks.update(dict.fromkeys(range(source, source + last.length), "focus lit"))
        looks.update(dict.fromkeys(range(last.at, end), "path lit"))

    rows = layout.rows(first, end, looks)[-height:]
    if field.end == position and source < rows[0][0] and last.distance and height > 2:
        start = max(source - max((layout.across - last.length) // 2, 2), 0)
        excerpt = layout.rows(start, min(start + layout.across, end), looks, breaks=False)[0][1]
        gap = [Span(f"… {quantity(last.distance, 'byte')} back", "muted")]
        return [excerpt, gap, *(row for _, row in rows[2 - height :])]
    return [row for _, row in rows]


class ByteLayout:
    """This lays bytes out as running text, or in hex if they are not text."""

    def __init__(self, stream: DecodedStream, width: int, ascii: bool) -> None:
        sample = stream.read(0, 512).decode(errors="replace")
        odd = sum(c == "\ufffd" or (c < " " and c not in "\t\n\r") for c in sample)
        self._stream, self._width, self._ascii = stream, width, ascii
        self._in_hex = odd > len(sample) // 10
        self.across = max((width + 1) // 3 if self._in_hex else width, 1)  # bytes to a row

    def rows(
        self, start: int, stop: int, looks: Mapping[int, str], breaks: bool = True
    ) -> list[tuple[int, Row]]:
        """Return the lines, each after the offset of its first byte."""
        rows: list[tuple[int, Row]] = []
        room = 0
        for at, text in self._characters(start, stop):
            if cells(text.rstrip() or text) > room:
                rows.append((at, []))
                room = self._width
            row, look = rows[-1][1], looks.get(at, "")
            if row and row[-1].role == look:
                row[-1] = Span(row[-1].text + text, look)
            else:
                row.append(Span(text, look))
            room = 0 if breaks and text == SIGNS[10] else room - cells(text)
        return rows

    def _characters(self, at: int, stop: int) -> Iterator[tuple[int, str]]:
        first, data = at, self._stream.read(at, stop)
        while at < stop:
            byte, size = data[at - first], 1
            if self._in_hex:
                text = f"{byte:02X} "
            elif byte < 0x80:
                text = chr(byte) if 32 <= byte < 127 else SIGNS.get(byte, "·")
            else:
                text = data[at - first : at - first + 4].decode(errors="replace")[0]
                if text == "\ufffd" or label(text, self._ascii) != text:
                    text = "·"
                else:
                    size = len(text.encode())
            yield at, text
            at += size
