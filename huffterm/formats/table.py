"""The formats that can be stepped through. Each is described by `format.py` in its folder."""

from huffterm.coding.errors import HufftermError, quote
from huffterm.formats.deflate.format import DEFLATE
from huffterm.formats.description import Format
from huffterm.formats.gzip.format import GZIP
from huffterm.formats.homemade.format import HOMEMADE
from huffterm.formats.hpack.format import HPACK, HPACK_BLOCK
from huffterm.formats.jpeg.format import JPEG
from huffterm.formats.png.format import PNG
from huffterm.formats.zip.format import ZIP
from huffterm.formats.zlib.format import ZLIB

FORMATS: tuple[Format, ...] = (
    DEFLATE,
    GZIP,
    ZLIB,
    HPACK,
    HPACK_BLOCK,
    ZIP,
    PNG,
    JPEG,
    HOMEMADE,
)
NAMES = tuple(format.name for format in FORMATS if not format.needs_original)  # for --as
TEXT_FORMATS = tuple(format.name for format in FORMATS if format.pack)  # a text can be packed in


def format_named(name: str) -> Format:
    """Return the format of that name.

    Raises `HufftermError` if there is none, as in a damaged saved file.
    """
    for format in FORMATS:
        if format.name == name:
            return format
    raise HufftermError(f"there is no format {quote(str(name))}; choose {', '.join(NAMES)}")
