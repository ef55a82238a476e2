"""A terminal's screen as an image."""

from functools import cache

from PIL import Image, ImageColor, ImageDraw, ImageFont

SIZE, WIDTH, HEIGHT, MARGIN = 20, 12, 24, 12
# Drawn as rectangles, since a font leaves seams between them: left, top and right, in eighths.
BLOCKS = {sign: (0, 0, eighths) for eighths, sign in enumerate("▏▎▍▌▋▊▉█", 1)}
BLOCKS |= {"▇": (0, 1, 8), "▐": (4, 0, 8)}


@cache
def font(bold):
    try:
        return ImageFont.truetype(f"DejaVuSansMono{'-Bold' * bold}.ttf", SIZE)
    except OSError:
        raise SystemExit("the pictures need the font DejaVu Sans Mono; install it") from None


def colour(name, default):
    return default if name == "default" else ImageColor.getrgb(f"#{name}")


def picture(screen):
    """`screen` is a pyte screen that was painted in 24-bit colour."""
    paper = colour(screen.buffer[0][0].bg, (0, 0, 0))
    size = screen.columns * WIDTH + 2 * MARGIN, screen.lines * HEIGHT + 2 * MARGIN
    image = Image.new("RGB", size, paper)
    draw = ImageDraw.Draw(image)
    marks = []
    for row in range(screen.lines):
        for column in range(screen.columns):
            cell = screen.buffer[row][column]
            x, y = MARGIN + column * WIDTH, MARGIN + row * HEIGHT
            ink, ground = colour(cell.fg, (224, 224, 224)), colour(cell.bg, paper)
            if cell.reverse:
                ink, ground = ground, ink
            draw.rectangle((x, y, x + WIDTH - 1, y + HEIGHT - 1), ground)
            marks.append((x, y, cell, ink))
    for x, y, cell, ink in marks:  # after all the backgrounds, which would clip wide glyphs
        if cell.data in BLOCKS:
            left, top, right = BLOCKS[cell.data]
            corner = x + left * WIDTH // 8, y + top * HEIGHT // 8
            draw.rectangle((*corner, x + right * WIDTH // 8 - 1, y + HEIGHT - 1), ink)
        else:
            line = "\u2500" <= cell.data <= "\u257f"  # the bold font has gaps among these
            draw.text((x, y), cell.data, ink, font(cell.bold and not line))
    return image
