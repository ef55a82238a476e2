"""Bits as a program left them: digits, hex or packed bytes, perhaps after a header.

Packed bytes are held as hex, so that they can be read again in the other bit order.
"""

from __future__ import annotations

import re
from contextlib import suppress

from huffterm.coding.bitstream.bit_order import FIRST_BIT, pack, unpack
from huffterm.coding.errors import HufftermError
from huffterm.coding.numbers import plural
from huffterm.coding.options import Options
from huffterm.reading.bit_titles import without_titles
from huffterm.reading.charset.encodings import read_text
from huffterm.reading.digits import read_bits

SAMPLE_BYTES = 4096
PLAIN_HEX = re.compile(r"0x[0-9A-F]*+")
HEX_PREFIX = re.compile(r"(?<![0-9A-Za-z])0[xX]")
BARE_HEX = re.compile(r"\s*+(?:[0-9A-Fa-f]{2}[\s,]*+)++")


def bits_to_decode(text: str, options: Options, notes: list[str]) -> str:
    """Return the digits of `text` in the order that they are read, less those that --skip drops."""
    digits = _as_written(text, options.radix)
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
    digits = _as_written(text, radix)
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
        text = without_titles(read_text(raw, name, encoding, remarks), options.radix, remarks)
    except HufftermError:
        if encoding:
            raise
        return _packed(raw, name, options, ordered, notes)
    readable = False
    with suppress(HufftermError):
        readable = bool(_as_written(text, options.radix))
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


def _as_written(text: str, radix: int) -> str:
    if radix == 2 and len(text) % 2 == 0 and PLAIN_HEX.fullmatch(text):  # perhaps megabytes
        return unpack(bytes.fromhex(text[2:]), "msb")
    return read_bits(text, radix)


def _printable(raw: bytes) -> bool:
    text = raw[:SAMPLE_BYTES].decode("utf-8-sig", "replace")[: SAMPLE_BYTES // 5]
    return "\ufffd" not in text and re.sub("[\t\r\n]", "", text).isprintable()


def _mostly_bits(raw: bytes) -> bool:
    """Say whether it was meant as digits, so that a slip in it is an error and not a byte."""
    sample = raw[:SAMPLE_BYTES]
    digits = sample.count(b"0") + sample.count(b"1")
    return digits >= 4 and 3 * digits > 2 * len(sample.translate(None, b"\0 \t\r\n"))
