"""A JPEG's 8x8 block as it fills, and the small picture that shows where it is."""

from __future__ import annotations

from functools import lru_cache

from huffterm.drawing.spans import Row, Span
from huffterm.formats.jpeg.zigzag import ZIGZAG
from huffterm.formats.parsing.findings import Colour, InBlock, Picture
from huffterm.formats.parsing.parsed_file import ParsedFile

SHADES = " .:-=+*#%@"  # from dark to light, where there is no colour


def block_at(parsed: ParsedFile, position: int) -> tuple[InBlock, InBlock] | None:
    """Return the block being read, as it stands at `position` and as far on as its page goes."""
    if not parsed.reach:
        return None
    page = parsed.page_at(min(position, parsed.reach - 1))
    if position and page[0].start == position:
        page = parsed.page_at(position - 1) + page
    fields = [(field, field.detail) for field in page if isinstance(field.detail, InBlock)]
    begun = [(field, block) for field, block in fields if field.start < position]
    if not fields:
        return None
    field, block = begun[-1] if begun else fields[0]
    same = [(each, state) for each, state in fields if state[:3] == block[:3]]
    if field.end > position:
        done = [state for each, state in same if each.end <= position]
        before = done[-1] if done else block._replace(settled=block.band.start)
        block = before._replace(touched=block.touched if begun else None)
    return block, same[-1][1]


def block_rows(block: InBlock, later: InBlock, ascii: bool) -> list[Row]:
    """Draw the block in eight rows.

    Columns are as wide as `later` needs, so that they hold still.
    """
    grid = [Span("")] * 64
    widths = [3, 2, 2, 1, 1, 1, 1, 1]
    for place, value in enumerate(block.values):
        pending = place >= block.band.stop or (place in block.band and place >= block.settled)
        text, look = str(value), "bold" if value and not pending else "muted"
        if pending and not value:
            text = "." if ascii else "·"
        natural = ZIGZAG[place]
        grid[natural] = Span(text, "path lit" if place == block.touched else look)
        widths[natural % 8] = max(widths[natural % 8], len(text), len(str(later.values[place])))
    return [
        [
            span
            for cell, width in zip(grid[8 * y : 8 * y + 8], widths, strict=True)
            for span in (Span(" " * (width + 1 - len(cell.text))), cell)
        ]
        for y in range(8)
    ]


@lru_cache(maxsize=2)
def _pixels(picture: Picture, columns: int, rows: int) -> list[list[Colour]]:
    return picture.thumbnail(columns, rows)


def picture_rows(
    picture: Picture, pixel: tuple[int, int] | None, width: int, height: int, coloured: bool
) -> list[Row]:
    """Draw the picture as large as fits. A cell holds two pixels, one above the other."""
    scale = min(width / picture.width, 2 * height / max(picture.height, 1))
    columns, rows = max(int(picture.width * scale), 1), max(round(picture.height * scale / 2), 1)
    pixels = _pixels(picture, columns, 2 * rows)
    drawn = [
        [_cell(top, bottom, coloured) for top, bottom in zip(*pixels[y : y + 2], strict=True)]
        for y in range(0, 2 * rows, 2)
    ]
    if pixel:
        x = min(pixel[0] * columns // picture.width, columns - 1)
        y = min(pixel[1] * rows // max(picture.height, 1), rows - 1)
        drawn[y][x] = Span("+", "path lit")
    return drawn


def _cell(top: Colour, bottom: Colour, coloured: bool) -> Span:
    if coloured:
        return Span("▀", f"#{bytes(top).hex()}/#{bytes(bottom).hex()}")
    return Span(SHADES[sum(top + bottom) * len(SHADES) // (6 * 256)])
