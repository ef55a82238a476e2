"""Parse a file as the format of a given name."""

from __future__ import annotations

from huffterm.coding.message import Progress
from huffterm.formats.parsing.parsed_file import ParsedFile, PreviewComplete
from huffterm.formats.parsing.reader import FormatError
from huffterm.formats.table import format_named


def parse(
    data: bytes,
    format: str,
    progress: Progress | None = None,
    preview: bool = False,
    original: bytes = b"",
) -> ParsedFile:
    """Damage is told in the result's `fault`. What we will not read raises `HufftermError`."""
    parsed = ParsedFile(data, format, progress, preview, original)
    try:
        format_named(format).parse(parsed)
    except FormatError as error:
        parsed.fail(error)
    except PreviewComplete:
        pass
    return parsed
