"""Guess the encoding of bytes that have no byte-order mark and are not plain UTF-8."""

from __future__ import annotations

import codecs
import re

from huffterm.reading.charset.oddness import oddness

CODE_PAGES = (  # the more usual first, which settles a tie
    *("cp1252", "cp1250", "cp1251", "cp1254", "cp1257", "iso8859-2", "cp1253", "cp1255", "cp1256"),
    *("koi8-r", "cp932", "gb18030", "big5", "cp949", "euc_jp", "cp874", "cp866", "koi8-u"),
    *("cp437", "mac-roman"),
)
RARE_PAGES = {"cp437", "mac-roman"}
LATIN_PAGES = ("cp1252", "cp1250", "cp1254", "cp1257", "iso8859-2")
WIDE = ("utf-16-le", "utf-16-be")
SAMPLE_BYTES = 1 << 12
TOSS_UP = 1.0  # readings this close in oddness are both believable
HIGH_BYTE = re.compile(rb"[\x80-\xff]")
WORD_END = re.compile(rb"[\x00-\x2f]|\Z")  # no code page has these inside a character


def guess_wide(raw: bytes) -> list[str]:
    """Return the byte orders in which `raw` is believable UTF-16, the best first."""
    scores = {}
    for encoding in WIDE:
        text = _decode(raw[:SAMPLE_BYTES], encoding, final=len(raw) <= SAMPLE_BYTES)
        if len(raw) % 2 or not text or len(set(text)) < 2:
            continue
        if (score := oddness(text)) < 0.7 * len(text):
            scores[encoding] = score
    return sorted(scores, key=scores.__getitem__)


def guess(raw: bytes) -> list[str]:
    """Return the best encoding, then the runner-up if it is a toss-up. Binary data has none."""
    sample = _sample(raw)
    if len(sample) > 16 and len(set(sample)) < 3:  # padding, as in a blank disk image
        return []
    as_utf8 = codecs.getincrementaldecoder("utf-8")("replace").decode(sample, sample == raw)
    strays = as_utf8.count("\ufffd")
    valid = sum(not char.isascii() for char in as_utf8) - strays
    if valid >= 3 * max(strays, 1):  # a code page seldom spells UTF-8 by chance
        return ["utf-8"]
    readings: dict[str, str] = {}
    for page in LATIN_PAGES if _is_latin(sample) else CODE_PAGES:
        text = _decode(sample, page, final=sample == raw)
        if text and text not in readings.values():
            readings[page] = text
    scores = {page: oddness(text) for page, text in readings.items()}
    for page in scores.keys() & RARE_PAGES:
        scores[page] += TOSS_UP / 2
    # Here too, the characters that are valid count in favour of UTF-8.
    scores["utf-8"] = oddness(as_utf8) - (valid if valid >= strays else 0)
    for encoding in guess_wide(raw):
        if len(raw) <= SAMPLE_BYTES:
            scores[encoding] = oddness(raw.decode(encoding))
        else:
            return [encoding]
    least = min(scores.values())
    if least > max(4, 0.55 * len(sample)):
        return []
    close = [name for name in scores if scores[name] <= least + TOSS_UP]
    return _by_statistics(sample, sorted(close, key=scores.__getitem__), scores)[:2]


def _is_latin(sample: bytes) -> bool:
    """Say whether only Latin code pages are worth trying.

    That is so if the bytes beyond ASCII are too few to spell a word in another script: just one, or
    a few lone ones in a table of a, b and c.
    """
    high = len(HIGH_BYTE.findall(sample))
    has_word = re.search(rb"[\x80-\xff]{2}", sample)
    has_latin_row = re.search(rb"(?m)^[A-Za-z][\t ,:;=]", sample)
    return high < 2 or bool(high < 12 and has_latin_row and not has_word)


def _by_statistics(sample: bytes, close: list[str], scores: dict[str, float]) -> list[str]:
    """Reorder `close` by letter frequencies, if their oddness ties and there is enough text."""
    tied = [name for name in close if scores[name] - scores[close[0]] < TOSS_UP / 2]
    # Statistics misjudge Western texts, whose accents are few.
    if len(tied) < 2 or close[0] == "cp1252" or len(HIGH_BYTE.findall(sample)) < 12:
        return close
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=tied).best()
    winner = codecs.lookup(best.encoding).name if best else None
    return sorted(close, key=lambda name: codecs.lookup(name).name != winner)


def _sample(raw: bytes) -> bytes:
    """Return the stretches that are not ASCII, wherever they lie, up to a fixed size."""
    if len(raw) <= SAMPLE_BYTES:
        return raw
    sample, stop = b"", 0
    while len(sample) < SAMPLE_BYTES and (high := HIGH_BYTE.search(raw, stop)):
        start = max(stop, high.start() - 20)
        end = WORD_END.search(raw, high.start() + 20, high.start() + SAMPLE_BYTES)
        stop = end.start() if end else len(raw)
        sample += raw[start:stop]
    return sample


def _decode(sample: bytes, encoding: str, final: bool) -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(sample, final)
    except UnicodeError:
        return None
