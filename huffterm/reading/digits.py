"""A string of bits, or of other digits, as people type it."""

from __future__ import annotations

import re

from huffterm.coding.bitstream.bit_order import unpack
from huffterm.coding.errors import quote
from huffterm.coding.tree import DIGITS
from huffterm.reading.places import error_at

PLAIN_HEX = re.compile(r"0x[0-9A-F]*+")
LABEL = re.compile(r"\s*+[A-Za-z][A-Za-z_ ]{0,40}+[:=]|\s*+(?:bitarray(?=\()|b(?=['\"]))")


def read_bits(text: str, radix: int) -> str:
    """Return the digits in `text`, without spacing or brackets. Hex after `0x` becomes bits."""
    if text.isascii() and not text.encode().translate(None, DIGITS[:radix].encode()):
        return text  # as a program writes them, perhaps by the million
    if radix == 2 and len(text) % 2 == 0 and PLAIN_HEX.fullmatch(text):  # perhaps megabytes
        return unpack(bytes.fromhex(text[2:]), "msb")
    text = _bare_digits(text)
    hexadecimal = radix == 2 and re.match(r"\s*+0[xX]", text)
    allowed = "0-9a-fA-F" if hexadecimal else DIGITS[:radix]
    prefix = "0[xX]" if hexadecimal else "0b"
    if radix == 2:
        text = re.sub(rf"(?<![^\s,]){prefix}", "  ", text)  # blanked, so that places stay right
    if bad := re.search(rf"[^\s,_{allowed}]", text):
        if hexadecimal:
            cause = f"{quote(bad[0])} is not a hex digit"
        elif bad[0] in DIGITS:
            highest = "" if re.search(r"[^\s,_0-9]", text) else max(re.findall("[0-9]", text))
            cause = digit_outside_radix(bad[0], radix, highest)
        else:
            sample = "0110, or hex as 0x6A" if radix == 2 else "0110"
            cause = f"{quote(bad[0])} is not a digit; write {sample}"
        raise error_at(text[: bad.end()], bad.start(), cause, "bits")
    digits = text.translate({ord(blank): None for blank in set(text) if not blank.isalnum()})
    return f"{int(digits, 16):0{4 * len(digits)}b}" if hexadecimal and digits else digits


def _bare_digits(text: str) -> str:
    """Replace labels, brackets and quotes with spaces, and dots and dashes with 0 and 1."""
    if label := LABEL.match(text):
        text = " " * label.end() + text[label.end() :]
    if re.fullmatch(r"[\s/]*+[-.][-.\s/]*+", text):
        return text.translate(str.maketrans(".-/", "01 "))
    if re.fullmatch(r"[01\s]++(?:[-·/.][01\s]*+)++", text):
        return text.translate(str.maketrans("-·/.", "    "))
    return text.translate(str.maketrans("０１()[]{}'\"‘’“”|;$", "01" + " " * 15))


def digit_outside_radix(digit: str, radix: int, highest: str) -> str:
    """Advise the radix that has the `highest` digit, which is empty if no radix would help."""
    advice = f", or set --radix {int(highest) + 1}" if highest else ""
    return f"the digit {digit}, which radix {radix} lacks; mend it{advice}"
