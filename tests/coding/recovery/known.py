"""What a search would find, for a code that is known already. No search is run."""

from huffterm.coding.recovery.found import Found
from huffterm.coding.recovery.matching import agreement
from huffterm.coding.recovery.originals import originals_of
from huffterm.coding.recovery.packings import Packing
from tests.formats.homemade.compressors import to_bytes


def found_in(bits, text, code, order="msb", **changes):
    """The file holds `bits`, with zeros to fill its last byte, or else written out as text."""
    packing = Packing(bits.encode() if order == "text" else to_bytes(bits), order, 0)
    matched, end = agreement(text, code, packing.bits, 0)
    original, complete = originals_of(text.encode())[0], matched == len(text)
    found = Found(packing, "", original, code, 0, end, matched, text, "", True, True, complete)
    return found._replace(**changes)


def encoded(text, code):
    return "".join(map(code.get, text))


def told(causes):
    """Map the words of each cause to whether it is proved."""
    return {cause.words: cause.proved for cause in causes}
