"""`python -m screenshots.sample_jpeg`: draw the app's example JPEG, a sun over hills."""

from pathlib import Path

from PIL import Image, ImageDraw

TARGET = Path(__file__).parent.parent / "huffterm" / "examples" / "sample.jpg"
WIDTH, HEIGHT = 96, 64
SCALE = 4  # drawn large and then shrunk, for smooth edges


def scene():
    image = Image.new("RGB", (WIDTH * SCALE, HEIGHT * SCALE))
    draw = ImageDraw.Draw(image)
    for y in range(image.height):
        haze = y / image.height
        draw.line((0, y, image.width, y), (int(40 + 190 * haze), int(120 + 130 * haze), 240))
    for box, colour in [
        ((-6, 4, 30, 13), "white"),  # a cloud in the first block gives it some ACs to step through
        ((60, 4, 84, 28), "gold"),
        ((34, 36, 130, 100), "darkgreen"),
        ((-36, 42, 66, 104), "limegreen"),
        ((16, 40, 32, 56), "crimson"),
    ]:
        draw.ellipse([SCALE * edge for edge in box], colour)
    return image.reduce(SCALE)


if __name__ == "__main__":
    scene().save(TARGET, quality=60, subsampling="4:4:4", optimize=True)
