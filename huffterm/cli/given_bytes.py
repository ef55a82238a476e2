"""The bytes of a real stream as the command line gives them: after --hex, or in a file of text."""

from __future__ import annotations

import re

from huffterm.coding.errors import HufftermError
from huffterm.formats.signatures import format_of
from huffterm.formats.table import NAMES
from huffterm.formats.unread import unread_format


def read_hex(text: str, notes: list[str]) -> bytes:
    from huffterm.reading.pasted_bytes import read_pasted_bytes

    try:
        pasted = read_pasted_bytes(text)
    except HufftermError as error:
        raise HufftermError(f"--hex, {error}") from None
    if not pasted.plain:
        notes.append(pasted.note("--hex"))
    return pasted.data


def written_out(data: bytes, name: str, notes: list[str]) -> bytes | None:
    """Return the bytes that a file of text spells.

    If it is text and spells none, a note says why.
    """
    from huffterm.reading.pasted_bytes import read_pasted_bytes

    utf16 = data.startswith((b"\xff\xfe", b"\xfe\xff"))  # as Windows PowerShell redirects
    try:
        text = data.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        return None
    # A stream of a few bytes can be all letters by chance.
    short = len(text) < 16 and not re.fullmatch(r"[\w\s,:\\[\]{}=+/-]{4,}\n|[0-9a-f ]{6,}", text)
    if short or not "".join(text[:4096].split()).isprintable():
        return None
    try:
        pasted = read_pasted_bytes(text)
    except HufftermError as error:
        notes.append(f"{name} is text, but is taken byte for byte, since it spells none ({error})")
        return None
    notes.append(pasted.note(f"{name} is text, and"))
    return pasted.data


def stream_written_out(data: bytes, name: str, notes: list[str]) -> tuple[bytes, str] | None:
    """Do as `written_out`, with the name of the format, where a signature tells it."""
    remarks: list[str] = []
    if (spelt := written_out(data, name, remarks)) and (format := format_of(spelt)):
        notes += remarks
        return spelt, format
    return None


def unknown_format(data: bytes, name: str) -> HufftermError:
    if format := unread_format(data):
        return HufftermError(
            f"{name} is in the {format} format, which huffterm does not decode; "
            f"it reads {', '.join(NAMES)}"
        )
    return HufftermError(
        f"{name} is not in a format that can be told by its first bytes; "
        f"name it with --as {'|'.join(NAMES)}. If your own compressor wrote it, add --original FILE"
    )
