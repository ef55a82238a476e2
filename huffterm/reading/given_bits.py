"""Bits as a program left them: digits, hex or packed bytes, perhaps after a header.

Packed bytes are held as hex, so that they can be read again in the other bit order.
"""

from __future__ import annotations

import re
from contextlib import suppress

from huffterm.coding.bitstream.bit_order import FIRST_BIT, pack, unpack
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.numbers import plural
from huffterm.coding.options import Options
from huffterm.coding.tree import DIGITS
from huffterm.reading.charset.encodings import read_text
from huffterm.reading.digits import read_bits

SAMPLE_BYTES = 4096
HEX_PREFIX = re.compile(r"(?<![0-9A-Za-z])0[xX]")
BARE_HEX = re.compile(r"\s*+(?:[0-9A-Fa-f]{2}[\s,]*+)++")
MOST_TITLES = 20
WORD = re.compile(r"\b[^\W\d]{2,}+\b")
UNDERLINE = re.compile(r"\s*+[-=*#]{3,}+\s*+")
# A label that says that the digits after it are the message: `Encoded text:` or `bits =`.
NAMES_BITS = re.compile(r"(?i)bit|binary|code|compress|data|message|output|stream|string")


def bits_to_decode(text: str, options: Options, notes: list[str]) -> str:
    """Return the digits of `text` in the order that they are read, less those that --skip drops."""
    digits = read_bits(text, options.radix)
    if digits and options.bit_order == "lsb":
        if not HEX_PREFIX.search(text):
            notes.append("--bit-order is for bytes and hex; these digits are read as written")
        elif len(digits) % 8:
            raise HufftermError(
                "bits: --bit-order lsb needs whole bytes, but the hex has an odd number of digits"
            )
        else:
            digits = unpack(pack(digits, "msb"), "lsb")
    if digits and options.skip >= len(digits):
        raise HufftermError(
            f"--skip {options.skip} leaves nothing of the {plural(len(digits), options.digit)} "
            f"given; it counts {options.digit}s, so choose a smaller number"
        )
    return digits[options.skip :]


def tidied(text: str, radix: int) -> str:
    """Return `text` as one word that reads the same under any --bit-order and --skip."""
    digits = read_bits(text, radix)
    if digits and HEX_PREFIX.search(text):
        return f"0x{int(digits, 2):0{len(digits) // 4}X}"
    return digits


def bits_in_file(
    raw: bytes, name: str, encoding: str | None, options: Options, ordered: bool, notes: list[str]
) -> str:
    """Return what a file gives the Bits tab: its text, or its bytes as hex.

    `ordered` says that the user named a bit order, and so expects bytes.
    """
    remarks: list[str] = []
    try:
        text = _without_titles(read_text(raw, name, encoding, remarks), options.radix, remarks)
    except HufftermError:
        if encoding:
            raise
        return _packed(raw, name, options, ordered, notes)
    readable = False
    with suppress(HufftermError):
        readable = bool(read_bits(text, options.radix))
    if ordered and not readable and BARE_HEX.fullmatch(text) and not _mostly_bits(raw):
        text, readable = "0x" + text.lstrip(), True
    # Some bytes read as bits by chance: a dash is Morse code.
    is_text = (readable and re.search("[0-9]", text)) or (
        not ordered and (readable or _printable(raw))
    )
    if raw and not (is_text or encoding or _mostly_bits(raw)):
        return _packed(raw, name, options, ordered, notes)
    notes += remarks
    if ordered and readable:
        reading = "hex" if HEX_PREFIX.search(text) else "digits"
        notes.append(f"{name} is text, so it is read as {reading}, not as packed bytes")
    return text


def _packed(raw: bytes, name: str, options: Options, ordered: bool, notes: list[str]) -> str:
    if options.radix != 2:
        raise HufftermError(f"{name} holds packed bytes, which are bits; drop --radix")
    if not ordered:
        notes.append(
            f"{name} is not text, so it is read as packed bytes, {FIRST_BIT['msb']} bit first; "
            f"--bit-order lsb reads the {FIRST_BIT['lsb']} first"
        )
    return "0x" + raw.hex().upper()


def _printable(raw: bytes) -> bool:
    text = raw[:SAMPLE_BYTES].decode("utf-8-sig", "replace")[: SAMPLE_BYTES // 5]
    return "\ufffd" not in text and re.sub("[\t\r\n]", "", text).isprintable()


def _mostly_bits(raw: bytes) -> bool:
    """Say whether it was meant as digits, so that a slip in it is an error and not a byte."""
    sample = raw[:SAMPLE_BYTES]
    digits = sample.count(b"0") + sample.count(b"1")
    return digits >= 4 and 3 * digits > 2 * len(sample.translate(None, b"\0 \t\r\n"))


def _without_titles(text: str, radix: int, notes: list[str]) -> str:
    """Return `text` with the titles above its bits blanked, and a note for each.

    A line that may hold bits is never a title, so a slip in the first line is still an error.
    """
    lines = text.rstrip().split("\n", MOST_TITLES)
    titled = False
    for at, line in enumerate(lines[:-1]):
        if not line.strip() or (titled and UNDERLINE.fullmatch(line)):
            continue
        if not WORD.search(line):
            break
        try:
            digits = read_bits(line, radix)
        except HufftermError:
            if _may_hold_bits(line, radix):
                break
            notes.append(f"bits, line {at + 1}: {quote(line.strip())} is skipped as a title")
            titled = True
            continue
        if digits:
            if not NAMES_BITS.search(line) and "0x" not in line.lower():
                notes.append(
                    f"bits, line {at + 1}: the digits in {quote(line.strip())} are read as bits; "
                    "if that is a title, remove it"
                )
            break
    else:
        at = len(lines) - 1
    return "\n" * at + "\n".join(lines[at:]) if titled else text


def _may_hold_bits(line: str, radix: int) -> bool:
    """Say whether it has digits that are unlike a count or a date: `01`, `0x6A` or `11010`."""
    digit = f"[{DIGITS[:radix]}]"
    unlike_a_count = rf"(?<![^\s'\"(\[=])0(?:[xX]|{digit}++(?![-/:.]))|{digit}{{5}}"
    ends_in_digits = rf"{digit}(?:,? {digit}|{digit}{{2}})\W*+$"
    return bool(re.search(f"{unlike_a_count}|{ends_in_digits}", line))
