"""Small real files, made afresh by other libraries."""

import gzip
import io
import zipfile

from PIL import Image

from tests.support import prose


def gzipped(text=None):
    return gzip.compress((text or prose()).encode(), mtime=0)


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, text in members.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def picture(format, **settings):
    image = Image.effect_mandelbrot((48, 32), (-2, -1, 1, 1), 30).convert("RGB")
    image.save(buffer := io.BytesIO(), format, **settings)
    return buffer.getvalue()


def assortment():
    return {
        "a.gz": gzipped() + gzipped("[b]again[/] \x1b[2J"),
        "cut.gz": gzipped()[:200],
        "a.zip": zipped({"one\x1b[2J": prose(), "[/]two": "ab" * 40}),
        "a.png": picture("PNG"),
        "a.jpg": picture("JPEG"),
        "b.jpg": picture("JPEG", progressive=True, restart_marker_blocks=2),
        "head.gz": gzipped()[:10],
        "empty.deflate": b"",
    }
