"""Find the text in a file's bytes: its encoding, byte-order mark and line ends."""

from __future__ import annotations

import codecs
import re

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.message import Message
from huffterm.coding.symbols import as_text

BYTE_ORDER_MARKS = (  # UTF-32 first, because one of its marks begins with one of UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
CONTROLS = bytes(set(range(32)) - set(b"\t\n\v\f\r\x1b"))
LONGEST_TABLE_OF_BYTES = 100_000  # it has no more than 256 rows
SAMPLE_BYTES = 1 << 16
PIECE_BYTES = 1 << 20


def read_message(raw: bytes, name: str, encoding: str | None, notes: list[str]) -> Message:
    """Return a file's bytes as a message, whose text is None if the file is binary.

    The encoding is detected unless it is given. A guess, a dropped byte-order mark and changed line
    ends are added to `notes`. Raises HufftermError if the given encoding is unknown or wrong.
    """
    if (text := _decode(raw, name, encoding, notes)) is None:
        return Message(None, raw)
    if text.startswith(codecs.BOM_UTF8):
        text = text.removeprefix(codecs.BOM_UTF8)
        notes.append(f"{name}: the byte-order mark is not counted as text")
    if b"\r" in text:
        text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        notes.append(f"{name}: CRLF and CR line ends are read as LF")
    return Message(text, raw)


def read_text(
    raw: bytes,
    name: str,
    encoding: str | None,
    notes: list[str],
    advice: str = "save it as plain text",
    of_bytes: bool = False,
) -> str:
    """Return the text of a file of weights, codewords or bits.

    Only a guessed encoding is noted, since a byte-order mark and line ends change nothing here.
    Raises HufftermError, with the `advice`, if the file is binary. But a table `of_bytes` may
    hold any byte as a symbol, and each that is not printable ASCII is then spelt as 0xE9 is.
    """
    if of_bytes and not encoding and _has_raw_bytes(raw):
        notes.append(f"{name} is not UTF-8 text, so each odd byte in it is read as a symbol")
        raw = re.sub(rb"[^\t\n\r -~]", lambda byte: b"0x%02X" % byte[0][0], raw)
    if (data := _decode(raw, name, encoding, notes)) is None:
        raise HufftermError(f"{name} is not text; {advice}, or name its --encoding")
    text = as_text(data).removeprefix("\ufeff")
    if "\r" not in text:
        return text
    from huffterm.reading.symbol_names import fold_line_ends  # the first screen does not need it

    return fold_line_ends(text)


def _has_raw_bytes(raw: bytes) -> bool:
    marks = tuple(mark for mark, _ in BYTE_ORDER_MARKS)
    if len(raw) > LONGEST_TABLE_OF_BYTES or raw.startswith(marks) or _bare_utf16(raw):
        return False
    return raw.translate(None, CONTROLS) != raw or _try_to_utf8(raw, "utf-8") is None


def _decode(raw: bytes, name: str, encoding: str | None, notes: list[str]) -> bytes | None:
    return _to_utf8(raw, encoding, name) if encoding else _detect(raw, name, notes)


def _detect(raw: bytes, name: str, notes: list[str]) -> bytes | None:
    """Convert `raw` to UTF-8 from the encoding that it seems to have. None means binary."""
    sample = raw[:SAMPLE_BYTES]
    marked = next((encoding for mark, encoding in BYTE_ORDER_MARKS if raw.startswith(mark)), None)
    if marked and (text := _try_to_utf8(raw, marked)) is not None:
        return text
    if (wide := _bare_utf16(sample)) and (text := _decode_by_guess(raw, [wide], name, notes)):
        return text
    controls = len(sample) - len(sample.translate(None, CONTROLS))
    is_utf8 = _try_to_utf8(raw, "utf-8") is not None
    if is_utf8 and controls <= len(sample) / 20:
        return raw
    from huffterm.reading.charset.guessing import guess, guess_wide  # which is slow to import

    if controls and (text := _decode_by_guess(raw, guess_wide(raw), name, notes)):
        return text
    if is_utf8:
        return None if controls > max(16, len(sample) / 4) else raw
    if b"\0" in sample or controls > len(sample) / 50:
        return None
    return _decode_by_guess(raw, ["utf-8"] if marked == "utf-8" else guess(raw), name, notes)


def _decode_by_guess(raw: bytes, guesses: list[str], name: str, notes: list[str]) -> bytes | None:
    """Return the text by the first guess that fits the whole file, with a note on what was done."""
    for place, encoding in enumerate(guesses):
        if encoding == "utf-8":
            text: bytes | None = _to_utf8(raw, encoding, name, "replace")
            note = f"{name}, {_first_invalid_byte(raw)}: stray bytes in UTF-8 are read as U+FFFD"
            advice = "--unit byte keeps them, and --encoding names a code page"
        else:
            text = _try_to_utf8(raw, encoding)
            note = f"{name}: not UTF-8, so read as {encoding}, a guess"
            advice = "--encoding overrides it"
        if text is None:
            continue
        if (others := guesses[place + 1 :]) and others[0] != "utf-8":
            advice = f"it could also be --encoding {others[0]}"
        notes.append(f"{note}; {advice}")
        return text
    return None


def _first_invalid_byte(raw: bytes) -> str:
    """Return the line of the first byte that is not UTF-8, and its place in the file."""
    at = 0
    try:
        while at < len(raw):
            piece = raw[at : at + PIECE_BYTES]
            at += codecs.utf_8_decode(piece, "strict", at + len(piece) == len(raw))[1]
    except UnicodeDecodeError as error:
        at += error.start
    ends = raw.count(b"\n", 0, at) + raw.count(b"\r", 0, at) - raw.count(b"\r\n", 0, at)
    return f"line {ends + 1}, byte {at + 1}"


def _bare_utf16(sample: bytes) -> str | None:
    """Name the UTF-16 that has no byte-order mark, by high bytes that look like control codes."""
    even, odd = sample[::2], sample[1::2]
    for encoding, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        others = len(high.translate(None, CONTROLS))
        if len(high) > 1 and 0 in high and others < len(high) / 2 and low.count(0) <= len(low) / 50:
            text = sample.decode(encoding, "ignore")
            if "".join(text.split()).isprintable():
                return encoding
    return None


def _try_to_utf8(raw: bytes, encoding: str) -> bytes | None:
    try:
        return _to_utf8(raw, encoding, "")
    except HufftermError:
        return None


def _to_utf8(raw: bytes, encoding: str, name: str, errors: str = "strict") -> bytes:
    """Convert `raw` to UTF-8 piece by piece, so that it is never held whole as a wide string."""
    try:
        "a".encode(encoding)  # refuses codecs that are not for text, such as hex
        decoder = codecs.getincrementaldecoder(encoding)(errors)
    except (LookupError, ValueError):
        advice = "try utf-8, utf-16 or cp1252"
        raise HufftermError(f"--encoding {quote(encoding)} is not known; {advice}") from None
    unchanged = codecs.lookup(encoding).name == "utf-8" and errors == "strict"
    pieces = []
    for start in range(0, len(raw), PIECE_BYTES):
        stop = min(start + PIECE_BYTES, len(raw))
        try:
            text = decoder.decode(raw[start:stop], final=stop == len(raw))
            pieces.append(b"" if unchanged else text.encode())
        except UnicodeError as error:
            at = start
            if isinstance(error, UnicodeDecodeError):
                at = stop - len(error.object) + error.start
            advice = "try --unit byte, or another --encoding"
            raise HufftermError(f"{name}, byte {at + 1}: not valid {encoding}; {advice}") from None
    return raw if unchanged else b"".join(pieces)
