"""How one symbol is written in a list or a table. Whatever is written here reads back."""

from __future__ import annotations

import re
import unicodedata

from huffterm.coding.errors import HufftermError, printable, quote
from huffterm.coding.symbols import Symbol, Unit, as_bytes
from huffterm.reading.tables.kinds import TOTAL_WORDS

# An escaped quote opens nothing. Without that rule, a search would start afresh at each one.
QUOTED = r"""(?<!\\)(?:"(?:[^"\\\n]|\\.)++"|'(?:[^'\\\n]|\\.)++')"""
NAMES = {"space": " ", "tab": "\t", "newline": "\n", "comma": ",", "colon": ":"}
NAMES |= {"semicolon": ";", "equals": "=", "quote": '"', "backslash": "\\"}
# In brackets, a space may be named in another language.
SPACE = re.compile(r"(?i)[(<\[](?:espa(?:ce|cio|ço)|spa(?:zio|tie|cja)|leer\w*|пробел|空格)[)>\]]")
LABELS = {"␣": " ", "SP": " ", r"\n": "\n", r"\t": "\t", r"\r": "\r", "NUL": "\0", "ESC": "\x1b"}
LABELS |= {"LF": "\n", "CR": "\r"}
ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "0": "\0"}
# A backslash escape inside quotes: `\t`, `\x41` or `\u00e9`.
ESCAPE = re.compile(r"\\(x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|.)")
CODE_POINT = re.compile(r"U\+([0-9a-fA-F]{4,6})")
HEX_BYTES = re.compile(r"0x((?:[0-9a-fA-F]{2})+)")
# The first four of these would start a formula in a spreadsheet; the rest are punctuation here.
NEEDS_QUOTES = re.compile(r"""^[=+\-@]|[\s,;:="'\\|`*#{}\[\]()<>→]|^[‘’“„].+[’”“]$""")
# A carriage return that a program printed as a symbol: in a map, or at the start of a line.
PRINTED_CR = re.compile(r"""(?x)
    (?: (?<=\{) | (?<=,[ ]) ) \r (?= [ ]?[:=][ ]?[0-9] )
    | (?<![^\n]) \r (?= [ \t]*+ (?:[:=→,\t]|-++>|(?<=[ ])) [ \t]*+ [0-9][^\r\n]*+ (?:\r?\n|\Z) )
""")


def fold_line_ends(text: str) -> str:
    """Return a table with LF for every line end. A CR that is a symbol is named instead."""
    text = PRINTED_CR.sub("CR", text).replace("'\r'", r"'\r'")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_symbol(token: str, unit: Unit) -> Symbol:
    """Return the symbol that `token` stands for: `a`, `"a b"`, `space`, `U+00E9` or `0xFF`."""
    if unit != "byte" and token.isalnum():  # most are, and a table may have 100,000
        return LABELS.get(token) or NAMES.get(token.lower(), token)
    if unit == "byte" and (match := HEX_BYTES.fullmatch(token)):
        return bytes.fromhex(match[1])
    if re.fullmatch(QUOTED, token):
        text = ESCAPE.sub(_unescape, token[1:-1])
    elif SPACE.fullmatch(token):
        text = " "
    elif match := CODE_POINT.fullmatch(token):
        text = _character(match[1])
    else:
        text = LABELS.get(token) or NAMES.get(token.strip("()<>[]").lower(), token)
    if not text or re.search("[\ud800-\udfff]", text):
        raise HufftermError(f"{quote(token)} is not a symbol; write a character, or a name")
    return as_bytes(text) if unit == "byte" else text


def write_symbol(symbol: Symbol) -> str:
    """Return a token that `read_symbol` reads back as `symbol`, in quotes only if it needs them."""
    if isinstance(symbol, bytes):
        if len(symbol) > 1 or not (symbol.isascii() and symbol.decode().isprintable()):
            return f"0x{symbol.hex().upper()}"
        symbol = symbol.decode()
    if symbol in (" ", "\t", "\n"):
        return next(name for name, text in NAMES.items() if text == symbol)
    if len(symbol) == 1 and not _visible(symbol):
        return f"U+{ord(symbol):04X}"
    reserved = symbol in LABELS or symbol.lower() in NAMES or symbol.lower() in TOTAL_WORDS
    if reserved or CODE_POINT.match(symbol) or NEEDS_QUOTES.search(symbol):
        return in_quotes(symbol)
    return symbol if all(map(_visible, symbol)) else in_quotes(symbol)


def in_quotes(text: str) -> str:
    escaped = printable(text.replace("\\", "\\\\").replace('"', '\\"'))
    return f'"{escaped}"'


def as_token(written: str) -> str:
    """Put a lone character in quotes, so that it stands for itself. A word may still be a name."""
    return in_quotes(written) if len(written) == 1 else written


def name_for(place: int, count: int) -> str:
    """Return the default symbol for value number `place` of `count`: A to Z, or s01 and so on."""
    return chr(ord("A") + place) if count <= 26 else f"s{place + 1:0{len(str(count))}}"


def _visible(character: str) -> bool:
    return unicodedata.category(character)[0] not in "CMZ"


def _unescape(match: re.Match[str]) -> str:
    escape = match[1]
    return _character(escape[1:]) if len(escape) > 1 else ESCAPES.get(escape, escape)


def _character(digits: str) -> str:
    if int(digits, 16) > 0x10FFFF:
        raise HufftermError(f"U+{digits} is not a character; the last is U+10FFFF")
    return chr(int(digits, 16))
