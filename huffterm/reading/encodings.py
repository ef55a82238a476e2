"""Find the text in a file's bytes: its encoding, byte-order mark and line ends."""

from __future__ import annotations

import codecs
import re

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.message import Message
from huffterm.coding.symbols import as_text

MARKS = (  # UTF-32 first, because one of its marks begins with one of UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
CODE_PAGES = [
    *(f"cp{number}" for number in (1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 437, 866)),
    *("koi8_r", "mac_roman", "cp932", "euc_jp", "gb18030", "big5", "cp949"),
]
CONTROLS = bytes(set(range(32)) - set(b"\t\n\v\f\r\x1b"))
SAMPLE_BYTES = 1 << 16
PIECE_BYTES = 1 << 20


def read_message(raw: bytes, name: str, encoding: str | None, notes: list[str]) -> Message:
    """The file as a message. It has no text if it is binary."""
    if encoding:
        text = _to_utf8(raw, encoding, name)
    elif (found := _detect(raw, name, notes)) is None:
        return Message(None, raw)
    else:
        text = found
    if text.startswith(codecs.BOM_UTF8):
        text = text.removeprefix(codecs.BOM_UTF8)
        notes.append(f"{name}: the byte-order mark is not counted as text")
    if b"\r" in text:
        text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        notes.append(f"{name}: CRLF and CR line ends are read as LF")
    return Message(text, raw)


def read_text(raw: bytes, name: str, encoding: str | None, notes: list[str]) -> str:
    """A file of weights, codewords or bits, where marks and line ends change nothing."""
    remarks: list[str] = []
    text = read_message(raw, name, encoding, remarks).text
    if text is None:
        raise HufftermError(f"{name} is not text; save it as CSV, or name its --encoding")
    notes += [remark for remark in remarks if "--encoding" in remark]
    return as_text(text)


def _detect(raw: bytes, name: str, notes: list[str]) -> bytes | None:
    sample = raw[:SAMPLE_BYTES]
    marked = next((encoding for mark, encoding in MARKS if raw.startswith(mark)), None)
    if (wide := marked or _bare_utf16(sample)) and (text := _attempt(raw, wide)) is not None:
        if not marked:
            notes.append(f"{name}: read as {wide}, a guess; --encoding overrides it")
        return text
    controls = len(sample) - len(sample.translate(None, CONTROLS))
    if _attempt(raw, "utf-8") is not None:
        return None if controls > max(16, len(sample) / 4) else raw
    if marked or b"\0" in sample or controls > len(sample) / 50:
        return None
    if not (page := _code_page(raw)) or (text := _attempt(raw, page)) is None:
        return None
    notes.append(f"{name}: not UTF-8, so read as {page}, a guess; --encoding overrides it")
    return text


def _bare_utf16(sample: bytes) -> str | None:
    """Without a mark, UTF-16 shows itself by its high bytes, which look like control codes."""
    even, odd = sample[::2], sample[1::2]
    for encoding, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        others = len(high.translate(None, CONTROLS))
        if len(high) > 1 and 0 in high and others < len(high) / 2 and low.count(0) <= len(low) / 50:
            text = sample.decode(encoding, "ignore")
            if "".join(text.split()).isprintable():
                return encoding
    return None


def _code_page(raw: bytes) -> str | None:
    first = re.search(rb"[\x80-\xff]", raw)
    start = raw.rfind(b"\n", 0, first.start()) + 1 if first else 0
    sample = raw[max(start, first.start() - 1000 if first else 0) :][:SAMPLE_BYTES]
    # Statistics misjudge short Western texts, which have accents one or two at a time, and no
    # signs or unassigned bytes in the middle of words.
    foreign = rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]|[A-Za-z][\xa1-\xb3\xb5-\xbf][A-Za-z]"
    if not re.search(foreign, sample):
        return "cp1252"
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    if len(sample) == SAMPLE_BYTES:  # a line end is never half of a two-byte character
        sample = sample[: sample.rfind(b"\n") + 1] or sample
    best = from_bytes(sample, cp_isolation=CODE_PAGES).best()
    return best.encoding if best else "cp1252"


def _attempt(raw: bytes, encoding: str) -> bytes | None:
    try:
        return _to_utf8(raw, encoding, "")
    except HufftermError:
        return None


def _to_utf8(raw: bytes, encoding: str, name: str) -> bytes:
    """Convert piece by piece, so that the whole text is never held as a wide string."""
    try:
        "a".encode(encoding)  # refuses codecs that are not for text, such as hex
        decoder = codecs.getincrementaldecoder(encoding)()
    except (LookupError, ValueError):
        raise HufftermError(
            f"--encoding {quote(encoding)} is not known; try utf-8, utf-16 or cp1252"
        ) from None
    unchanged = codecs.lookup(encoding).name == "utf-8"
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
            raise HufftermError(
                f"{name}, byte {at + 1}: not valid {encoding}; try another --encoding, "
                "or --unit byte"
            ) from None
    return raw if unchanged else b"".join(pieces)
