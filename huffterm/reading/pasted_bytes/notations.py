"""Tell which notation some pasted bytes are in."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from huffterm.coding.errors import HufftermError, quote
from huffterm.reading.pasted_bytes.dumps import begins_like_dump, read_dump
from huffterm.reading.pasted_bytes.numbers import PLAIN_HEX, read_numbers
from huffterm.reading.pasted_bytes.strings import QUOTED, read_base64, unescaped
from huffterm.reading.places import blanked, error_at, only
from huffterm.reading.readings import Note, NoteKind, Reader, Reading, choose

Readings = list[Reading[bytes]]

_AROUND = re.compile(r"^(?:```\w*|\$ [a-z]{2,}\b.*[ /].*)[ \r]*$", re.M)  # a fence, or a command
_COMMENT = re.compile(rf"{QUOTED.pattern}|(?P<comment>/\*.*?(?:\*/|\Z)|(?://|#)[^\n]*)", re.S)
_ARGUMENTS = ("hex", "base64", "base64url", "binary", "latin1", "latin-1", "B", "type", "Buffer")
_ESCAPES = "a string with escapes"
_TIME = r"(?<![0-9A-Fa-f:])[012][0-9]:[0-5][0-9](?::[0-5][0-9])?+(?:[.,][0-9]++)?+Z?(?![\w:])"
# What a log puts before the bytes on a line: a time, and perhaps words up to a colon or the like.
_LOG_PREFIX = re.compile(rf"(?m)^.{{0,60}}?{_TIME}(?:[^\n\"'{{]{{0,140}}[:\]>|])?(?=[ \t]++\S)")


class PastedBytes(NamedTuple):
    data: bytes
    reading: str  # a phrase, such as "a list of decimal numbers"
    remarks: tuple[str, ...] = ()  # on what was left out, or is in doubt

    @property
    def plain(self) -> bool:
        """Say whether it is hex that has no other reading, and so needs no remark."""
        return self.reading == PLAIN_HEX and not self.remarks

    def note(self, name: str) -> str:
        count = "1 byte" if len(self.data) == 1 else f"{len(self.data):,} bytes"
        return "; ".join([f"{name} is read as {self.reading}: {count}", *self.remarks])


def read_pasted_bytes(text: str) -> PastedBytes:
    """Read bytes that are written as text. It is an error if there is no reading, or several."""
    text = _AROUND.sub(lambda found: blanked(found[0]), text.replace("\xa0", " "))
    reading = choose(_readers(text.replace("\ufeff", " ")), _written, may_leave_out=True)[0]
    return PastedBytes(reading.result, reading.form, tuple(reading.remarks("")))


def _written(data: bytes) -> str:
    return " ".join(f"0x{byte:02x}" for byte in data) if len(data) < 10_000 else data.hex()


def _readers(text: str) -> Iterator[Reader[bytes]]:
    prefix = _LOG_PREFIX.match(text.lstrip()[:1000]) if "\\" not in text[:60] else None
    yield partial(read_dump, text)
    yield partial(read_base64, text)
    doubts = ["its lines begin like those of a dump"] if begins_like_dump(text) else []
    if prefix:
        doubts.append("it has a time of day in it")
    yield lambda: [each._replace(doubts=(*each.doubts, *doubts)) for each in _in_code(text)]
    if prefix:
        yield partial(_in_log, text, prefix[0])


def _in_log(text: str, first_prefix: str) -> Readings:
    rest, lines = _LOG_PREFIX.subn(lambda found: blanked(found[0]), text)
    others = ", and the like on later lines" if lines > 1 else ""
    note = Note(NoteKind.LEFT_OUT, f"{quote(first_prefix)} is skipped as a log's prefix{others}")
    return [each._replace(notes=(*each.notes, note)) for each in choose(_readers(rest), _written)]


def _in_code(text: str) -> Readings:
    """Read a string or some numbers, as they might stand in source code."""
    if "\\" in text and not re.match(r"""[^\\]*?(?:^|[\s=(]|\b[bB])["'`]""", text.lstrip()):
        return _bare_escapes(text)
    if re.search(r"""[][{("'`]|0x""", text):
        text = _COMMENT.sub(lambda found: blanked(found[0]) if found["comment"] else found[0], text)
    strings = [each for each in QUOTED.finditer(text) if each["body"] not in (*_ARGUMENTS, "data")]
    return _quoted(text, strings) if strings else read_numbers(text)


def _bare_escapes(text: str) -> Readings:
    if re.fullmatch(r"\s*+\\x[0-9A-Fa-f\s]*+|(?:[\s,:_]*+\\x[0-9A-Fa-f]{2})++[\s,]*+", text):
        return read_numbers(text.replace("\\x", "0x" if text.count("\\") == 1 else "  "))
    form = _ESCAPES + (", less the spaces round it" if text.strip("\r\n") != text.strip() else "")
    escaped = _escaped(text, [(len(text) - len(text.lstrip()), len(text.rstrip()))], form)
    if re.fullmatch(r"(?:\s*+\\x(?:[0-9A-Fa-f]{2})++)++\s*+", text):
        dilemma = "the digits after an escape's first two could be more hex, or letters"
        return [Reading(bytes.fromhex(text.replace("\\x", "")), "hex", dilemma=dilemma), *escaped]
    return escaped


def _escaped(text: str, spans: list[tuple[int, int]], form: str) -> Readings:
    data = b"".join(unescaped(text, *span) for span in spans)
    if "\\\\x" in text and "\\" not in text.replace("\\\\", ""):  # as in JSON, or a log of a repr
        return [Reading(unescaped(data.decode(), 0, len(data)), "a string that is escaped twice")]
    return [Reading(data, form)]


def _quoted(text: str, strings: list[re.Match[str]]) -> Readings:
    """Join strings that stand side by side. With no escape, they may hold any other notation."""
    start, stop = strings[0].start(), strings[-1].end()
    literal = text[start - 1 : start] in ("b", "B")
    spans = [each.span("body") for each in strings]
    between = QUOTED.sub(lambda found: blanked(found[0]), only(text, start, stop))
    if stray := re.search(r"[^\s+,bB\\]", between) or re.compile(r"\.\.\.|…").search(text, stop):
        raise error_at(text, stray.start(), "this is not part of the string; give the bytes alone")
    if stray := re.search(r"\\[x0-7]", text[:start]) or re.compile(r"\\[x0-7]").search(text, stop):
        raise error_at(text, stray.start(), "this is outside the quotes; put them round all of it")
    if any("\\" in each["body"] for each in strings):
        return _escaped(text, spans, "a bytes literal" if literal else _ESCAPES)
    if "," in between:  # a list of strings, such as Python's hex() gives
        return read_numbers(re.sub("[\"'`]", " ", text))
    inside = blanked(text[: spans[0][0]]) + "".join(each["body"] for each in strings)
    declared = bool(re.search("(?i)b(?:ase)?64|atob", text[:start] + text[stop:]))
    if not literal or "hex" in text[:start]:
        return _in_quotes(inside, declared)
    found = []
    with suppress(HufftermError):
        found = _in_quotes(inside, declared)
    if found and (declared or len(found[0].result) >= 6):  # too many to be so by chance
        return found
    dilemma = "these few characters could spell bytes, or be the bytes themselves"
    return [*found, _escaped(text, spans, "a bytes literal")[0]._replace(dilemma=dilemma)]


def _in_quotes(inside: str, declared: bool) -> Readings:
    found = read_base64(inside, declared) or read_numbers(inside)
    return [each._replace(form=f"{each.form}, in quotes") for each in found]
