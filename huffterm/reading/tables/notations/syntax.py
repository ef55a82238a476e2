"""Cut the literals of Python, Java, C and MATLAB into nested lists. Nothing is evaluated."""

from __future__ import annotations

import ast
import re
import warnings
from typing import NamedTuple, TypeAlias

from huffterm.coding.limits import check_symbol_count
from huffterm.reading.symbol_names import in_quotes

Value: TypeAlias = "str | list[Value]"  # `key: value` is a list of the two
MAX_DEPTH = 8

# `"a"`, `'a'` or `b'a'`.
STRING = r"""b?(?:"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')"""
# `// note`, `# note`, `% note` or `/* note */`.
COMMENT = r"(?://|[#%][ %])[^\n]*+|/\*[^*]*+\*/"
# What is skipped between values: commas, spaces, comments, `<class 'int'>` and `dtype=int64`.
GAP = re.compile(rf"(?:[\s,;]++|\.\.\.\n|{COMMENT}|<class '\w++'>|dtype=[\w<']++)*+")
# An opening bracket, with any constructor before it: `[`, `Counter(` or `new int[] {`.
OPEN = re.compile(r"(?:new [\w<>]++(?:\[\])*+ *+|(?:c|[A-Za-z_][\w.:<>]{1,40}+)(?=\())?([(\[{])")
# A value that is not a list: `'a'`, `0.45` or `1 / 8`.
ATOM = re.compile(rf"""{STRING}|[^\s,;:=()\[\]{{}}'"]++(?: / [0-9.]++)?""")
JOIN = re.compile(r"\s*+(?:=>|[:=])\s*+")
# What names a value.
LABEL = re.compile(r"""(?x)
    ([^\n='\"{(]{1,80}+) = \s*+         # `int freq[] = `
    | (\w{1,40}+) [ ]?<-[ ]?            # `freq <- `
    | ([^\W\d][\w ]{0,60}+) : \s*+      # `Counts: `
    | \w++<[\w, ]++> [ ] (\w++) (?=\{)  # `vector<int> freq{`
""")
# Code that holds no data: `import heapq`, `int n = sizeof(a) / sizeof(a[0]);` or `return 0;`.
NOT_DATA = re.compile(r"""(?xm)
    (?=[^\n]*?[^\W\d]{3}) [^0-9\n]++$  # a word, and no digit
    | [^\n]{0,80}? (?: sizeof | cell[ ]array | \.length ) [^\n]*+
    | return[ ]0; | \}$
""")
# After a list, a number that divides each item: ` / 100` or `./100`.
DIVISOR = re.compile(r" ?\.?/ ?([0-9]++)")
NO_OPERATOR_NEXT = re.compile(r"(?! *+[-+*/^.] ?[\w(]| *+=)")
FEW = 10
# MATLAB's range of whole numbers: `1:6`.
RANGE = re.compile(r"([0-9]{1,5}):([0-9]{1,5})(?![^;\s])")
CLOSER = {"(": ")", "[": "]", "{": "}"}


class Statement(NamedTuple):
    label: str
    value: Value


class _NotLiteralError(Exception):
    """The text at this place is no literal, so it is passed over or left to another reader."""


def statements(text: str) -> tuple[list[Statement], list[str]]:
    """Return each `label = value` or lone bracket in `text`, and the few lines skipped as not data.

    Both lists are empty if the text holds anything else.
    """
    found: list[Statement] = []
    skipped: list[str] = []
    at = _skip(text, 0)
    while at < len(text):
        try:
            statement, end = _statement(text, at, ranges=len(found) < FEW)
            found.append(statement)
            check_symbol_count(len(found) // 2, "the list")
        except _NotLiteralError:
            if len(skipped) > FEW or not (aside := NOT_DATA.match(text, at)):
                return [], []
            skipped.append(aside[0])
            end = aside.end()
        at = _skip(text, end)
    return found, skipped


def _statement(text: str, at: int, ranges: bool) -> tuple[Statement, int]:
    """Return the statement that starts at `at`, and where it ends."""
    label = None if OPEN.match(text, at) and text[at] != "[" else LABEL.match(text, at)
    name = ""
    if label:
        name, at = (label[1] or label[2] or label[3] or label[4]).strip(), label.end()
    elif not OPEN.match(text, at):
        raise _NotLiteralError
    if label and "\n" in label[0] and "cell array" in text[at : at + 30]:
        raise _NotLiteralError  # MATLAB's heading, and no value
    if ranges and (span := RANGE.match(text, at)):
        return Statement(name, [str(n) for n in range(int(span[1]), int(span[2]) + 1)]), span.end()
    value, at = _value(text, at, 0)
    if isinstance(value, list) and (divisor := DIVISOR.match(text, at)):
        value, at = [f"{item}/{divisor[1]}" for item in value], divisor.end()
    if not NO_OPERATOR_NEXT.match(text, at):
        raise _NotLiteralError
    return Statement(name, value), at


def _skip(text: str, at: int) -> int:
    gap = GAP.match(text, at)
    return gap.end() if gap else at


def _value(text: str, at: int, depth: int) -> tuple[Value, int]:
    """Return the atom or list that starts at `at`, and where it ends."""
    if not (opening := OPEN.match(text, at)):
        if not (atom := ATOM.match(text, at)):
            raise _NotLiteralError
        return _atom(atom[0]), atom.end()
    if depth > MAX_DEPTH:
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
    """Return a string in double quotes, or a number without its type's suffix."""
    if token in ("*", "**", "+", "/", "-"):
        raise _NotLiteralError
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
