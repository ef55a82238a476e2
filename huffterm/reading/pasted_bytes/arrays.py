"""Find the numbers in a list or an array, without its brackets, casts and separators.

There may be millions, so they stay in their text, and each question about them is one search.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from huffterm.coding.errors import quote
from huffterm.reading.brackets import with_plain_brackets
from huffterm.reading.places import blanked, error_at, only

TYPE = r"(?:(?:un)?signed[ ])?(?:std::)?(?:s?byte|char|u?int8(?:_t)?|[ui]8)"
CAST = re.compile(rf"""(?xi)
    \([ ]?{TYPE}[ ]?\) | \bstatic_cast<{TYPE}> | \b{TYPE}(?=\(-?\d\w*\))  # before a number
    | \.toU?Byte\(\) | \bas[ ][ui]8\b | (?<=[0-9a-f]) _?(?:[ui]8|u)\b     # after one
""")
INNERMOST = re.compile(r"\[[^][{}]*+\]|\{[^][{}]*+\}")
# These brackets give a size or a type, and not the bytes.
SIZE = re.compile(r"\[\s*+\w*+\s*+\](?=\s*[={A-Za-z])|\[\s*[ui]8\s*(?:;\s*\w+\s*)?\]")
# A number that begins the text outside the brackets, or a row of them anywhere in it.
STRAY = re.compile(r"""(?xi)
    (?: ^[\s,]*+ | \b (?=(?:[0-9a-f]{2}[ ,]++){3}) )
    ( (?:0x)?[0-9a-f]{1,2} | \d++ ) \b (?!\s*[=(:[])  # but not a name, as in `a = [`
""")
SEPARATORS = ",;:_|.%$()"
# A minus is a sign only where it cannot be the dash between two bytes.
SIGN, DASH = re.compile(r"(?<![^\s,(])-\w"), re.compile(r"(?<=[^\s,(])-|-(?!\w)")


class Numbers(NamedTuple):
    """These are the numbers, with what their surroundings say about them."""

    text: str  # with white space in place of all else, so that each keeps its line and column
    listed: bool = False  # they were in brackets
    in_braces: bool = False
    in_code: bool = False  # a name or a cast shows that they are source code
    has_commas: bool = False
    holder: str = ""  # the name of an object that is always printed in hex

    @property
    def several(self) -> bool:
        return bool(re.match(r"\s*+\S++\s++\S", self.text))

    def all(self, pattern: str, after_first: str = "") -> bool:
        """Say whether each matches `pattern`, after one that matches `after_first` if given."""
        each = rf"(?i)\s*+{after_first}\s*+(?:(?:{pattern})(?!\S)\s*+)*+"
        return bool(re.fullmatch(each, self.text))

    def some(self, pattern: str) -> bool:
        return bool(re.search(rf"(?i)(?<!\S)(?:{pattern})(?!\S)", self.text))

    def words(self) -> Iterator[re.Match[str]]:
        return re.finditer(r"\S++", self.text)

    def digits(self) -> str:
        """Return all of them as one run of hex."""
        unwanted = {ord(each): None for each in set(self.text) if not each.isalnum()}
        return self.text.lower().replace("0x", "").translate(unwanted)


def numbers_in(text: str) -> Numbers:
    casts = 0
    if re.search("[iuyhIUYH]", text):  # every cast has one of these, and this search is quicker
        text, casts = CAST.subn(lambda cast: blanked(cast[0]), text)
    if cut := re.search(r"\.\.\.|…", text):
        raise error_at(text, cut.start(), "some bytes are left out here; print all of them")
    if node := re.search(r"<Buffer\b([^<>]*+)>", text):
        return Numbers(_spaced(only(text, *node.span(1))), holder="a Buffer of Node's")
    inside, before = _unwrapped(with_plain_brackets(text))
    in_code = bool(casts or re.search(r"[A-Za-z]\d*+[_\s]*+[]=(<[{]|[A-Za-z]_\w{1,40} ?=", before))
    return Numbers(_spaced(inside), bool(before), before.endswith("{"), in_code, "," in inside)


def _spaced(text: str) -> str:
    text = DASH.sub(" ", text) if SIGN.search(text) else text.replace("-", " ")
    return text.translate(str.maketrans(SEPARATORS, " " * len(SEPARATORS)))


def _unwrapped(text: str) -> tuple[str, str]:
    """Return what is inside an array's brackets, and what leads up to that if it is an array."""
    bare = SIZE.sub(lambda size: f"]{blanked(size[0][1:])}", text)
    arrays = (each for each in INNERMOST.finditer(bare) if re.search(r"\w", each[0]))
    array = next(arrays, None) or re.search(r"\([^()]*+\)(?=[\s;)]*+$)", text)
    if not array:
        return text, ""
    if second := next(arrays, None):
        raise error_at(text, second.start(), "a second list starts here; give only one")
    start, stop = array.span()
    # Whatever is outside is passed over, so it must not be more of the bytes.
    for outside in (text[:start], only(text, stop, len(text))):
        if stray := STRAY.search(outside):
            raise error_at(text, stray.start(1), f"{quote(stray[1])} is outside the brackets")
    return only(text, start + 1, stop - 1), bare[: start + 1]
