"""A link's fragment, the part after the #: flags without their dashes, written as a form is."""

from __future__ import annotations

import re
from collections.abc import Mapping
from urllib.parse import quote_plus, unquote_plus

from huffterm.coding.errors import HufftermError, quote

LONGEST_LINK = 30_000  # characters of the fragment

Fields = Mapping[str, str | None]  # a switch, such as `canonical`, has no value


def write_fragment(fields: Fields) -> str:
    """Return the fragment of a link, with its #.

    It holds nothing that a shell acts on between double quotes.
    """
    fragment = "&".join(
        name if value is None else f"{name}={_encoded(value)}" for name, value in fields.items()
    )
    if len(fragment) > LONGEST_LINK:
        raise too_long()
    # Mail and chat programs take punctuation at the end for part of the sentence.
    return "#" + re.sub(r"[.,:]$", lambda last: f"%{ord(last[0]):02X}", fragment)


def too_long() -> HufftermError:
    return HufftermError(
        f"this is too long for a link, which holds {LONGEST_LINK:,} characters; share it as a file"
    )


def _encoded(value: str) -> str:
    try:
        return quote_plus(value, safe=":,=/")
    except UnicodeEncodeError:
        raise HufftermError("a link cannot hold text that is not valid UTF-8") from None


def read_fragment(link: str) -> Fields:
    """Return the fields of a link. Whatever stands before the # is ignored."""
    fragment = link.partition("#")[2]
    if len(fragment) > LONGEST_LINK:
        raise HufftermError(f"it has {len(fragment):,} characters; the limit is {LONGEST_LINK:,}")
    fields: dict[str, str | None] = {}
    for field in filter(None, fragment.split("&")):
        name, equals, value = field.partition("=")
        name = _decoded(name, "a name")
        if name in fields:
            raise HufftermError(f"{quote(name)} is given twice; keep one")
        fields[name] = _decoded(value, f"the value of {quote(name)}") if equals else None
    return fields


def _decoded(text: str, what: str) -> str:
    if stray := re.search(r"%(?![0-9A-Fa-f]{2}).{0,2}", text):
        raise HufftermError(
            f"{what} has {quote(stray[0])}, but % needs two hex digits; write % itself as %25"
        )
    try:
        text.encode()  # an argument's invalid bytes arrive as surrogates
        return unquote_plus(text, errors="strict")
    except UnicodeError:
        raise HufftermError(f"{what} is not valid UTF-8") from None
