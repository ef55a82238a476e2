"""Advice that was worded for the command line, put in the app's own terms."""

from __future__ import annotations

import re
from dataclasses import fields

from huffterm.coding import limits
from huffterm.coding.options import CHOICES, Options, flag

# The flags that have a row under Options, with the name of that row.
NAMES = {flag(each.name): each.name for each in fields(Options) if each.name != "message_length"}
QUOTED = r'"[^"]*"'  # the user's own text, which is left as it is
FLAG = r"(?<![^\s(])--[a-z][a-z-]*"
QUALIFIED = re.compile(rf"(?:another|smaller|Switch|Set) (?:{FLAG} or )?$")


def without_flags(text: str) -> str:
    """Return `text` with the name of an option in place of each flag.

    A flag that is no option of the app's stays in a terminal. In a browser nobody could give it,
    so the advice to do so is left out.
    """
    if "--" not in text:
        return text
    if limits.IN_BROWSER:
        text = re.sub(rf"{QUOTED}|(?:[;,] | \()[^;,()\"]*?({FLAG})[^;,()\"]*\)?", _if_usable, text)
    return re.sub(rf"{QUOTED}|({FLAG})( [\w-]+)?", _named, text)


def _if_usable(clause: re.Match[str]) -> str:
    if not clause[1] or clause[1] in NAMES:
        return clause[0]
    return ")" if clause[0].endswith(")") and not clause[0].startswith(" (") else ""


def _named(found: re.Match[str]) -> str:
    given, following = found[1], found[2] or ""
    if not given or (given not in NAMES and not limits.IN_BROWSER):
        return found[0]
    name = NAMES.get(given, given[2:])
    shown, value = name.replace("_", "-"), following.strip()
    if given not in NAMES or QUALIFIED.search(found.string, 0, found.start()):
        return shown + following
    if value.isdigit() or value in CHOICES.get(name, ()) or (name == "format" and value != "to"):
        is_last = "--" not in found.string[found.end() :]
        return shown + following + (" (under Options)" if is_last else "")
    return f"the {shown} option{following}"
