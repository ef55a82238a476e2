"""Cut the literals of Python, Java, C and MATLAB into nested lists. Nothing is evaluated."""

from __future__ import annotations

import ast
import re
import warnings
from typing import NamedTuple, TypeAlias

from huffterm.coding.limits import check_symbol_count
from huffterm.reading.notation import in_quotes

Value: TypeAlias = "str | list[Value]"  # `key: value` is a list of the two
DEEPEST = 8

STRING = r"""b?(?:"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')"""
COMMENT = r"(?://|[#%][ %])[^\n]*+|/\*[^*]*+\*/"
GAP = re.compile(rf"(?:[\s,;]++|\.\.\.\n|{COMMENT}|<class '\w++'>|dtype=[\w<']++)*+")
OPEN = re.compile(r"(?:new [\w<>]++(?:\[\])*+ *+|[A-Za-z_][\w.:<>]{1,40}+(?=\())?([(\[{])")
ATOM = re.compile(rf"""{STRING}|[^\s,;:=()\[\]{{}}'"]++(?: / [0-9.]++)?""")
JOIN = re.compile(r"\s*+(?:=>|[:=])\s*+")
LABEL = re.compile(r"([^\n='\"{(]{1,80}+)=\s*+|([^\W\d][\w ]{1,60}+):\s*+")
RANGE = re.compile(r"([0-9]{1,5}):([0-9]{1,5})(?![^;\s])")
CLOSER = {"(": ")", "[": "]", "{": "}"}


class Statement(NamedTuple):
    label: str
    value: Value


class _NotLiteralError(Exception):
    pass


def statements(text: str) -> list[Statement]:
    """Each `label = value` or lone bracket. Empty if the text holds anything else."""
    found: list[Statement] = []
    at = _skip(text, 0)
    try:
        while at < len(text):
            label = None if OPEN.match(text, at) and text[at] != "[" else LABEL.match(text, at)
            if label:
                at = label.end()
            elif not OPEN.match(text, at):
                return []
            value: Value
            if span := RANGE.match(text, at):
                if len(found) > DEEPEST:
                    return []
                value, at = [str(n) for n in range(int(span[1]), int(span[2]) + 1)], span.end()
            else:
                value, at = _value(text, at, 0)
            found.append(Statement((label[1] or label[2]).strip() if label else "", value))
            at = _skip(text, at)
    except _NotLiteralError:
        return []
    return found


def _skip(text: str, at: int) -> int:
    gap = GAP.match(text, at)
    return gap.end() if gap else at


def _value(text: str, at: int, depth: int) -> tuple[Value, int]:
    if not (opening := OPEN.match(text, at)):
        if not (atom := ATOM.match(text, at)):
            raise _NotLiteralError
        return _atom(atom[0]), atom.end()
    if depth > DEEPEST:
        raise _NotLiteralError
    items: list[Value] = []
    at = _skip(text, opening.end())
    while not text.startswith(CLOSER[opening[1]], at):
        item, at = _value(text, at, depth + 1)
        if join := JOIN.match(text, at):
            value, at = _value(text, join.end(), depth + 1)
            item = [item, value]
        items.append(item)
        check_symbol_count(len(items), "the list")
        at = _skip(text, at)
    if opening[0].endswith("Fraction("):
        return "/".join(map(str, items)), at + 1
    return items[0] if opening[1] == "(" and len(items) == 1 else items, at + 1


def _atom(token: str) -> str:
    """A string comes back in double quotes, and a number without its type's suffix."""
    if token[-1] not in "'\"":
        return token[:-1] if re.fullmatch(r"[0-9.]++[fFLdu]", token) else token
    token = token.removeprefix("b")
    if "\\" not in token:
        return in_quotes(token[1:-1])
    try:
        with warnings.catch_warnings(action="ignore"):  # of an escape that Python lacks
            return in_quotes(ast.literal_eval(token))
    except (SyntaxError, ValueError):
        raise _NotLiteralError from None
